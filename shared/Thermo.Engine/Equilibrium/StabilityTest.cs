using Thermo.Engine.Models;
using Thermo.Engine.Numerics;

namespace Thermo.Engine.Equilibrium;

/// <summary>
/// Looks for a composition below the tangent plane of phases in equilibrium. A descent finds only the minimum whose basin it
/// starts in, so there is a start for each way in which a new phase is known to arise.
/// </summary>
internal sealed class StabilityTest
{
    /// <summary>A phase with less curvature than this is near enough to a critical point to have a close neighbour.</summary>
    private const double SoftCurvature = 0.5;

    /// <summary>The logarithm of the share that the other components have in a start from a pure one.</summary>
    private const double LnImpurity = -20;

    /// <summary>
    /// A liquid rich in a component is likely only if its fugacity is within a factor of about 3 of Wilson's vapour pressure.
    /// </summary>
    private const double LikelyLnActivity = -1.2;

    private readonly PhaseModel _model;
    private readonly SolverMonitor _monitor;
    private readonly TrialPhase _trial;
    private readonly ComponentVector _lnK;

    /// <summary>Volatility is the guess at a softest direction, with this tilt for components that share one.</summary>
    private readonly ComponentVector _tilt;
    private bool _isSurveying;

    public StabilityTest(PhaseModel model, SolverMonitor monitor)
    {
        (_model, _monitor, _trial, _lnK) = (model, monitor, new(model, new(model), monitor), new(model.ComponentCount));
        _tilt = ComponentVector.Of([.. Enumerable.Range(1, model.ComponentCount).Select(k => 0.1 / k)]);
    }

    /// <summary>The phase that the last search found below the plane.</summary>
    public PhasePoint NewPhase => _trial.Point;

    /// <summary>The lowest distance that the last search met. The phases themselves are at 0.</summary>
    public double LowestDistance { get; private set; }

    /// <summary>The least curvature of the phases that were last found stable; 0 at a critical point.</summary>
    public double LeastSoftness { get; private set; }

    /// <summary>A distance below this is an instability. It stays clear of the error in the plane itself.</summary>
    public double Threshold => -Math.Max(1e-9, 10 * _monitor.Tolerance) - 100 * _trial.Noise;

    /// <summary>The phases that were tested, and then the minima above their plane that the last search met.</summary>
    public KnownMinima Known => _trial.Known;

    private ComponentVector Start => _trial.Point.LnX;

    /// <param name="phases">Evaluated phases with equal fugacities.</param>
    /// <param name="thorough">False tries only the likeliest starts.</param>
    public bool FindsNewPhase(ReadOnlySpan<PhasePoint> phases, bool thorough)
    {
        (LowestDistance, LeastSoftness) = (0, 1);
        _trial.SetPlane(phases);
        if (_model.ComponentCount == 1)
        {
            // Among fluids the stable root is all there is to choose.
            return (phases[0].IsSolid || phases[^1].IsSolid) && (AsVapor() || AsLiquid());
        }

        _model.EstimateLnK(_lnK);
        Known.Guess.Set(1, _lnK, 1, _tilt);
        foreach (var phase in phases)
        {
            Known.Add(phase, 0);
        }

        return AsVaporOrLiquid(phases[0])
            || NearPhases(phases)
            || FromPureLiquids(thorough ? double.MinValue : LikelyLnActivity)
            || (thorough && (FromAttractingPairs() || BetweenMinima() || (phases.Length >= 3 && TowardsPureLiquids(phases))));
    }

    /// <summary>Tries every start and converges each, so that <see cref="Known"/> ends with all the minima, below the plane too.</summary>
    public void Survey(PhasePoint phase)
    {
        try
        {
            _isSurveying = true;
            FindsNewPhase([phase], thorough: true);
        }
        finally
        {
            _isSurveying = false;
        }
    }

    /// <summary>Converges <see cref="NewPhase"/>, from where the caller has put it, against the plane of these phases.</summary>
    /// <returns>Its distance; null if it has fallen into one of the phases.</returns>
    public double? Refine(ReadOnlySpan<PhasePoint> phases, Root root)
    {
        _trial.SetPlane(phases);
        if (!_trial.Descend(root, precise: true))
        {
            return null;
        }

        foreach (var phase in phases)
        {
            if (NewPhase.IsTrivial(phase))
            {
                return null;
            }
        }

        return _trial.Distance;
    }

    /// <summary>The ideal gas with these fugacities, and the ideal solution by Wilson's vapour pressures.</summary>
    private bool AsVaporOrLiquid(PhasePoint phase) =>
        phase.Branch == Root.Liquid ? AsVapor() || AsLiquid() : AsLiquid() || AsVapor();

    private bool AsVapor()
    {
        Start.CopyFrom(_trial.Plane);
        return Try(Root.Vapor);
    }

    private bool AsLiquid()
    {
        Start.Set(1, _trial.Plane, -1, _lnK);
        return Try(Root.Liquid);
    }

    /// <summary>
    /// Each phase on its other root, as near an azeotrope; at its mirrored density, where that root needs a slightly different
    /// composition; and either way along its softest direction, as near a critical point.
    /// </summary>
    private bool NearPhases(ReadOnlySpan<PhasePoint> phases)
    {
        for (var j = 0; j < phases.Length; j++)
        {
            var phase = phases[j];
            if (phase.IsSolid)
            {
                continue;
            }

            var otherRoot = phase.Branch == Root.Liquid ? Root.Vapor : Root.Liquid;
            Start.CopyFrom(phase.LnX);
            if (Try(otherRoot) || (_model.TryMirror(phase, Start) && Try(otherRoot)))
            {
                return true;
            }

            var (softness, direction) = Known.Softest(j);
            LeastSoftness = Math.Min(LeastSoftness, softness);
            if (softness < SoftCurvature && (Displaced(phase, direction, 1) || Displaced(phase, direction, -1)))
            {
                return true;
            }
        }

        return false;
    }

    private bool Displaced(PhasePoint phase, ComponentVector direction, int sign)
    {
        Start.Set(1, phase.LnX, sign * Math.Min(0.5, 3 / direction.MaxAbs()), direction);
        return Try(phase.Branch);
    }

    /// <summary>A liquid rich in one component: water, an acid gas, a heavy oil.</summary>
    private bool FromPureLiquids(double leastLnActivity)
    {
        for (var i = 0; i < _model.ComponentCount; i++)
        {
            if (_trial.Plane[i] - _lnK[i] >= leastLnActivity)
            {
                Start.Fill(LnImpurity);
                Start[i] = 0;
                if (Try(Root.Liquid))
                {
                    return true;
                }
            }
        }

        return false;
    }

    /// <summary>A liquid of two components that neither would form alone.</summary>
    private bool FromAttractingPairs()
    {
        foreach (var (first, second) in _model.AttractingPairs)
        {
            Start.Fill(LnImpurity);
            Start[first] = Start[second] = 0;
            if (Try(Root.Liquid))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>A phase that lies between two minima, which hide it from every start beyond them.</summary>
    private bool BetweenMinima()
    {
        for (var p = 1; p < Known.Count; p++)
        {
            for (var q = 0; q < p; q++)
            {
                if (Between(p, q, 0.5) || Between(p, q, 0.1) || Between(p, q, 0.9))
                {
                    return true;
                }
            }
        }

        return false;
    }

    private bool Between(int p, int q, double share)
    {
        Start.Set(share, Known[p].X, 1 - share, Known[q].X);
        Start.SetLog(Start);
        return Try(Root.Liquid);
    }

    /// <summary>
    /// Where several liquids barely mix, one of them and a single component can make a phase that holds none of the rest.
    /// </summary>
    private bool TowardsPureLiquids(ReadOnlySpan<PhasePoint> phases)
    {
        foreach (var phase in phases)
        {
            for (var i = 0; i < _model.ComponentCount && phase.Branch == Root.Liquid; i++)
            {
                // A quarter of the start is a solute that this phase dissolves a little of.
                Start.CopyFrom(phase.LnX);
                Start[i] = -1;
                if (phase.LnX[i] is < -2 and > -12 && Try(Root.Liquid))
                {
                    return true;
                }
            }
        }

        return false;
    }

    private bool Try(Root root)
    {
        if (!_trial.Descend(root, precise: _isSurveying))
        {
            return false;
        }

        LowestDistance = Math.Min(LowestDistance, _trial.Distance);
        if (_trial.Distance < Threshold && !_isSurveying)
        {
            return true;
        }

        if (Known.Count < 2 * PhaseSplit.MostPhases && !Known.HasNeighborOf(_trial.Point, _isSurveying ? 1e-8 : 1e-3))
        {
            Known.Add(_trial.Point, _trial.Distance);
        }

        return false;
    }
}
