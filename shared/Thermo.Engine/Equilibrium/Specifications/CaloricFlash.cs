using Thermo.Engine.Compounds;

namespace Thermo.Engine.Equilibrium;

/// <summary>
/// The fast way to a state at P and H or S: carry the phases along in T until they have it, test them, and go on with any phase that the
/// test finds. Only the end is tested in full, and so the answer is as sure as that of the bracketed search, which takes over if
/// this fails or a solid forms.
/// </summary>
internal sealed class CaloricFlash(IsothermalFlash flash, double pressurePa, double? enthalpyJPerMol, double? entropyJPerMolK)
{
    private const int MaxRounds = 5;
    private const double Tolerance = 1e-10;

    private readonly MixtureSolvers _solvers = flash.Solvers;

    /// <summary>d excess/d ln T, as it was last seen; at first that of the ideal gas.</summary>
    private double _slope;
    private double _lnT;
    private int _iteration;

    public FlashResult? TrySolve(double startK)
    {
        try
        {
            // One phase has a jump where its root changes, so it gets few steps. That jump lies among the states of two phases.
            var hasConverged = Search(Probe(Math.Log(startK), phaseCount: 1), phaseCount: 1, maxSteps: 9);
            for (var round = 0; round < MaxRounds; round++)
            {
                if (!_solvers.Stability.FindsNewPhase(_solvers.Split.Phases, thorough: true))
                {
                    return hasConverged && _solvers.NewSolid(_solvers.Split.Phases) is null ? flash.Stable() : null;
                }

                _solvers.Split.Add(_solvers.Stability.NewPhase);
                _slope = 0;
                var excess = Excess();
                _slope *= 3; // Heat of vaporisation adds to the heat capacity.
                hasConverged = Search(excess, _solvers.Split.Count, maxSteps: 25);
            }
        }
        catch (CalculationException failure) when (failure.Failure != Failure.IterationLimit)
        {
            // A step may have gone where the model fails, though the answer does not lie there.
        }

        return null;
    }

    /// <summary>The secant method in ln T, inside a bracket once there is one.</summary>
    private bool Search(double excess, int phaseCount, int maxSteps)
    {
        var (low, high) = (Math.Log(Require.MinTemperatureK), Math.Log(Require.MaxTemperatureK));
        var longest = phaseCount == 1 ? 0.5 : 0.1;
        for (var count = 0; count < maxSteps && Math.Abs(excess) > Tolerance; count++)
        {
            var (from, before) = (_lnT, excess);
            (low, high) = excess > 0 ? (low, from) : (from, high);
            var to = from + Math.Clamp(-excess / _slope, -longest, longest);
            excess = Probe(to > low && to < high ? to : 0.5 * (low + high), phaseCount);

            // The enthalpy's measure is over RT, which changes between the two.
            var rise = excess - before * (enthalpyJPerMol is null ? 1 : Math.Exp(from - _lnT));
            _slope = rise / (_lnT - from) is > 0 and var slope ? slope : _slope;
            _solvers.Monitor.Report("specification", _iteration++, Math.Abs(excess), Math.Abs(_lnT - from));
        }

        return Math.Abs(excess) <= Tolerance;
    }

    /// <summary>Moves the phases to this temperature. If one is lost on the way, the likeliest trials look for it again.</summary>
    private double Probe(double lnT, int phaseCount)
    {
        var split = _solvers.Split;
        _lnT = lnT;
        if (phaseCount > 1 && split.Count > 1)
        {
            _solvers.Model.SetTemperature(Math.Exp(lnT));
            split.Follow();
        }

        if (phaseCount == 1 || split.Count == 1)
        {
            _solvers.MoveTo(Math.Exp(lnT), pressurePa);
        }

        if (split.Count < phaseCount && _solvers.Stability.FindsNewPhase(split.Phases, thorough: false))
        {
            split.Add(_solvers.Stability.NewPhase);
        }

        return Excess();
    }

    /// <summary>ΔH/RT or ΔS/R, with Hʳ/RT = −T Σ x ∂ln φ/∂T and S/R = S°/R − ln(P/P°) + Hʳ/RT − Σ x ln(x φ).</summary>
    private double Excess()
    {
        var (split, t, ideal) = (_solvers.Split, _solvers.Model.TemperatureK, default(CaloricValues));
        foreach (var i in _solvers.Present)
        {
            ideal += flash.Feed[i] * flash.Fluid.IdealGas(i, t)!.Value;
        }

        var (residual, gibbsEnergy) = (0.0, 0.0);
        for (var j = 0; j < split.Count; j++)
        {
            _solvers.Model.TemperatureDerivatives(split.Phases[j], _solvers.Scratch);
            residual -= split.Fractions[j] * t * split.Phases[j].X.Dot(_solvers.Scratch);
            gibbsEnergy += split.Fractions[j] * split.Phases[j].GibbsEnergy;
        }

        _slope = _slope > 0 ? _slope : Math.Max(ideal.HeatCapacity / R, 1) + Math.Min(Math.Abs(residual), 4);
        return residual + (enthalpyJPerMol is { } enthalpy
            ? (ideal.Enthalpy - enthalpy) / (R * t)
            : (ideal.Entropy - entropyJPerMolK!.Value) / R - Math.Log(pressurePa / IdealGasHeatCapacity.ReferencePressurePa) - gibbsEnergy);
    }
}
