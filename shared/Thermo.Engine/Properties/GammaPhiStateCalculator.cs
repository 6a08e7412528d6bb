using Thermo.Engine.Compounds;
using Thermo.Engine.Models;
using Thermo.Engine.Models.GammaPhi;

namespace Thermo.Engine.Properties;

/// <summary>
/// The vapour of γ-φ has a Helmholtz function. Its liquid has Gʳ(T, P), whose slopes give it the heat of vaporisation that its vapour
/// pressures imply, and the heat of mixing of its activity model.
/// </summary>
internal sealed class GammaPhiStateCalculator(ResolvedFluid fluid, GammaPhiModel model) : StateCalculator(fluid)
{
    private readonly GammaPhiPhase _phase = new(model);
    private readonly PhasePoint _point = new(fluid.Components.Length);

    public override PhaseState AtPressure(double[] moleFractions, double temperatureK, double pressurePa, Root root)
    {
        moleFractions.CopyTo(_point.X.Values);
        _phase.SetTemperature(temperatureK);
        _phase.PressurePa = pressurePa;
        _phase.Evaluate(_point, root);
        return _point.Branch == Root.Liquid
            ? Liquid(moleFractions, temperatureK, pressurePa)
            : base.At(moleFractions, temperatureK, pressurePa, _point.VolumeM3PerMol, Root.Vapor);
    }

    public override PhaseState At(double[] moleFractions, double temperatureK, double pressurePa, double volume, Root branch) =>
        branch == Root.Liquid
            ? AtPressure(moleFractions, temperatureK, pressurePa, branch)
            : base.At(moleFractions, temperatureK, pressurePa, volume, branch);

    protected override Root BranchAt(double volume) => Root.Vapor;

    protected override double Pressure(double[] moleFractions, double temperatureK, double volume) => throw new InvalidInputException(
        "molarVolumeM3PerMol", "does not fix a state of γ-φ, whose liquid cannot be compressed. Give temperatureK and pressurePa.");

    private PhaseState Liquid(double[] x, double t, double p)
    {
        var ((g, gT, gTT), (v, vT, _)) = _phase.Liquid(_point);
        var (rt, ideal, lnPhi) = (R * t, IdealGas(x, t), _point.LnPhi.Values.ToArray());
        var (enthalpy, entropy, cp, work) = (-rt * t * gT, -R * (g + t * gT), -rt * (2 * gT + t * gTT), p * v - rt);
        return new PhaseState
        {
            TemperatureK = t,
            PressurePa = p,
            Composition = x,
            Branch = Root.Liquid,
            Compressibility = p * v / rt,
            MolarVolumeM3PerMol = v,
            MolarMassKgPerMol = Fluid.MolarMass(x),
            LnFugacityCoefficients = lnPhi,
            FugacitiesPa = [.. lnPhi.Select((value, i) => Math.Min(Math.Exp(Math.Log(x[i] * p) + value), double.MaxValue))],
            Residual = new()
            {
                EnthalpyJPerMol = enthalpy,
                InternalEnergyJPerMol = enthalpy - work,
                EntropyJPerMolK = entropy,
                GibbsEnergyJPerMol = rt * g,
                HelmholtzEnergyJPerMol = rt * g - work,
                IsobaricHeatCapacityJPerMolK = cp,
            },
            EnthalpyJPerMol = ideal?.Enthalpy + enthalpy,
            EntropyJPerMolK = ideal?.Entropy - R * Math.Log(p / IdealGasHeatCapacity.ReferencePressurePa) + entropy,
            IsobaricHeatCapacityJPerMolK = ideal?.HeatCapacity + cp,

            // Without the Poynting factor the pressure has no effect on the liquid.
            JouleThomsonCoefficientKPerPa = Fluid.Definition.Poynting ? (t * vT - v) / (ideal?.HeatCapacity + cp) : null,
        };
    }
}
