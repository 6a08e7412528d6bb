using Thermo.Engine.Compounds;
using Thermo.Engine.Models;
using Thermo.Engine.Numerics;

namespace Thermo.Engine.Properties;

/// <summary>Partial molar properties from the derivatives of ln φ. It belongs to one thread.</summary>
internal sealed class DerivativeCalculator(ResolvedFluid fluid)
{
    private readonly PhaseModel _model = fluid.Model.CreatePhaseModel();

    public PhaseDerivatives? Of(PhaseState state, double[] x)
    {
        var (t, p, n) = (state.TemperatureK, state.PressurePa, x.Length);
        if (!(p > 0) || state.Residual.IsobaricHeatCapacityJPerMolK is null)
        {
            return null;
        }

        var (point, volumes) = (PhasePoint.Known(x, state.MolarVolumeM3PerMol, state.Branch), new ComponentVector(n));
        var (byT, byP, byN) = (new ComponentVector(n), new ComponentVector(n), new SymmetricMatrix(n));
        _model.SetTemperature(t);
        _model.PressurePa = p;
        _model.TemperatureDerivatives(point, byT);
        _model.PressureDerivatives(point, byP);
        _model.PartialVolumes(point, volumes);
        _model.CompositionDerivatives(point, byN);

        // h̄ = h° − RT² ∂ln φ/∂T and μ = g° + RT ln(x φ P/P°), with the pure ideal gas at P° = 1 bar.
        var components = Enumerable.Range(0, n);
        var ideal = fluid.Components.Any(c => c.HeatCapacity is null) ? [] : components.Select(i => fluid.IdealGas(i, t)!.Value).ToArray();
        double[] enthalpies = [.. ideal.Select((gas, i) => gas.Enthalpy - R * t * t * byT[i])];
        double[] potentials = [.. ideal.Select((gas, i) => gas.Enthalpy - t * gas.Entropy
            + R * t * (Math.Log(x[i]) + state.LnFugacityCoefficients[i] + Math.Log(p / IdealGasHeatCapacity.ReferencePressurePa)))];
        return new()
        {
            PartialMolarVolumesM3PerMol = volumes.Values.ToArray(),
            PartialMolarEnthalpiesJPerMol = enthalpies,
            PartialMolarEntropiesJPerMolK = [.. enthalpies.Zip(potentials, (h, mu) => Math.Min((h - mu) / t, double.MaxValue))],
            ChemicalPotentialsJPerMol = [.. potentials.Select(mu => Math.Max(mu, double.MinValue))],
            LnPhiByTemperaturePerK = byT.Values.ToArray(),
            LnPhiByPressurePerPa = byP.Values.ToArray(),
            LnPhiByComposition = [.. components.Select(i => byN.Values(i)[..n].ToArray())],
        };
    }
}
