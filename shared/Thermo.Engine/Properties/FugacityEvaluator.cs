using Thermo.Engine.Models;
using Thermo.Engine.Numerics;

namespace Thermo.Engine.Properties;

/// <summary>
/// ln φ of one phase with all its first derivatives, without allocating. It belongs to one thread, and each result holds until the next
/// <see cref="Evaluate"/>. The phase is not tested for stability.
/// </summary>
public sealed class FugacityEvaluator
{
    private readonly PhaseModel _model;
    private readonly PhasePoint _point;
    private readonly ComponentVector _byT;
    private readonly ComponentVector _byP;
    private readonly SymmetricMatrix _byAmounts;

    internal FugacityEvaluator(MixtureModel mixture)
    {
        _model = mixture.CreatePhaseModel();
        var n = _model.ComponentCount;
        (_point, _byT, _byP, _byAmounts) = (new(n), new(n), new(n), new(n));
    }

    /// <summary>v.</summary>
    public double MolarVolumeM3PerMol => _point.VolumeM3PerMol;

    /// <summary>ln φ; for an absent component, at infinite dilution.</summary>
    public ReadOnlySpan<double> LnPhi => _point.LnPhi.Values;

    /// <summary>At fixed P.</summary>
    public ReadOnlySpan<double> LnPhiByTemperaturePerK => _byT.Values;

    /// <summary>At fixed T.</summary>
    public ReadOnlySpan<double> LnPhiByPressurePerPa => _byP.Values;

    /// <summary>n ∂ln φi/∂nj at fixed T and P, for this i and each j.</summary>
    public ReadOnlySpan<double> LnPhiByComposition(int component) =>
        _byAmounts.Values((uint)component < _byT.Count ? component : throw new ArgumentOutOfRangeException(nameof(component)))[.._byT.Count];

    /// <summary>Moves to a state, given by moles or mole fractions.</summary>
    public void Evaluate(ReadOnlySpan<double> composition, double temperatureK, double pressurePa, Root root = Root.Stable)
    {
        Composition.FromMoles(composition, _point.X.Values);
        _model.SetTemperature(Require.Temperature(temperatureK));
        _model.PressurePa = Require.Pressure(pressurePa);
        _model.Evaluate(_point, Require.Defined(root), _byT, _byP, _byAmounts);
        if (!double.IsFinite(_point.VolumeM3PerMol + _point.LnPhi.Sum()))
        {
            throw new CalculationException(Failure.OutOfRange, Invariant($"The model has no finite state at {temperatureK} K."));
        }
    }
}
