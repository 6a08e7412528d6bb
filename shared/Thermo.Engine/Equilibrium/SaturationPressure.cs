using Thermo.Engine.Models;
using Thermo.Engine.Numerics;

namespace Thermo.Engine.Equilibrium;

/// <summary>Where a single phase starts to split.</summary>
internal enum SaturationKind
{
    /// <summary>A liquid, as its pressure falls.</summary>
    Bubble,

    /// <summary>A vapour, as its pressure rises.</summary>
    Dew,

    /// <summary>A vapour, as its pressure falls.</summary>
    RetrogradeDew,
}

/// <summary>
/// A saturation pressure at the model's temperature: the zero in ln P of the least tangent-plane distance, by Newton's method
/// inside a bracket. The feed itself is never taken for the answer. Past the critical composition the search ends at the
/// boundary of the other kind. Whether a boiling liquid would rather split into two liquids is left to the caller.
/// </summary>
internal sealed class SaturationPressure(PhaseModel model, StabilityTest stability, SolverMonitor monitor)
{
    private const int MaxIterations = 200;
    private const double Tolerance = 1e-9;
    private const double LongestStep = 4;
    private const double BlindStep = 0.7;
    private const double ScanStep = 0.02;
    private const int ScanSteps = 50;

    /// <summary>Wilson's estimate runs wild for light gases, and the search is surest from below.</summary>
    private const double HighestStartPa = 5e6;

    private static readonly double LowestLnP = Math.Log(Require.MinPressurePa);
    private static readonly double HighestLnP = Math.Log(Require.MaxPressurePa);

    private readonly TrialPhase _trial = new(model, new(model), monitor);
    private readonly PhasePoint _feed = new(model.ComponentCount);
    private readonly ComponentVector _lnK = new(model.ComponentCount);
    private readonly ComponentVector _scratch = new(model.ComponentCount);
    private SaturationKind _kind;
    private bool _hasIncipient;

    /// <summary>The first drop or bubble, after a search that succeeded.</summary>
    public PhasePoint Incipient => _trial.Point;

    public bool IsBubblePoint => Incipient.ReducedDensity < _feed.ReducedDensity;

    /// <summary>Whether the single phase lies above the boundary.</summary>
    private bool IsUpper => _kind != SaturationKind.Dew;

    /// <returns>The pressure in Pa; null if there is no such point.</returns>
    public double? Find(ComponentVector feed, SaturationKind kind, double? nearPa = null)
    {
        (_kind, _hasIncipient) = (kind, false);
        _feed.SetComposition(feed);
        var wilsonLnP = WilsonLnP();
        var (pressurePa, lastLnP) = Search(nearPa is { } near ? Math.Log(near) : wilsonLnP);

        // Near a critical point the two-phase range can be narrow, and lie to one side of where the search closed in.
        for (var k = 1; k <= 2 * ScanSteps && pressurePa is null; k++)
        {
            var lnP = Math.Clamp(lastLnP + ScanStep * (k % 2 == 0 ? k / 2 : -(k + 1) / 2), LowestLnP, HighestLnP);
            MoveTo(lnP);
            if (_hasIncipient = FeedIsUnstable())
            {
                return Search(lnP).PressurePa;
            }
        }

        return pressurePa;
    }

    private (double? PressurePa, double LastLnP) Search(double lnP)
    {
        var (low, high, hasBeenInside, step) = (LowestLnP, HighestLnP, false, 0.0);
        for (var iteration = 0; iteration < MaxIterations && high - low > (hasBeenInside ? Tolerance : 1e-7); iteration++)
        {
            MoveTo(lnP);
            _hasIncipient = (_hasIncipient && LeavesFeed(Incipient.Branch)) || FromWilson() || FeedIsUnstable() || FromOtherMinimum();
            var (distance, slope) = _hasIncipient ? (_trial.Distance, Slope()) : (0, 0);
            monitor.Report("saturation", iteration, Math.Abs(distance), Math.Abs(step));
            var newton = (IsUpper ? slope > 0 : slope < 0) ? -distance / slope : double.NaN;
            if (Math.Abs(newton) < Tolerance || (Math.Abs(newton) < 1e-6 && Math.Abs(distance) < _trial.Noise))
            {
                if ((_kind == SaturationKind.Bubble && IsBubblePoint) || !FeedIsUnstable())
                {
                    return (Math.Exp(lnP + newton), lnP);
                }

                // Another phase has formed before this one, so the boundary lies further out.
                (low, high) = (LowestLnP, HighestLnP);
                continue;
            }

            hasBeenInside |= distance < 0;
            var isAbove = distance < 0 ? !IsUpper
                : hasBeenInside ? IsUpper
                : _hasIncipient ? slope > 0
                : _feed.Branch == Root.Liquid;
            (low, high) = isAbove ? (low, lnP) : (lnP, high);
            step = double.IsNaN(newton) ? (isAbove ? -BlindStep : BlindStep) : Math.Clamp(newton, -LongestStep, LongestStep);
            step = lnP + step > low && lnP + step < high ? step : 0.5 * (low + high) - lnP;
            lnP += step;
        }

        return (null, lnP);
    }

    private void MoveTo(double lnP)
    {
        model.PressurePa = Math.Exp(lnP);
        model.Evaluate(_feed, _kind == SaturationKind.Bubble ? Root.Liquid : Root.Vapor);
        _trial.SetPlane(_feed);
    }

    private bool FromWilson()
    {
        Incipient.LnX.Set(1, _feed.LnX, _kind == SaturationKind.Bubble ? 1 : -1, _lnK);
        return LeavesFeed(_kind == SaturationKind.Bubble ? Root.Vapor : Root.Liquid);
    }

    /// <summary>If it is, the phase that the full test found becomes the incipient one.</summary>
    private bool FeedIsUnstable()
    {
        if (!stability.FindsNewPhase([_feed], thorough: true))
        {
            return false;
        }

        Incipient.CopyFrom(stability.NewPhase);
        return LeavesFeed(Incipient.Branch);
    }

    /// <summary>A phase of the expected kind that the full test met above the plane, and Wilson's start missed.</summary>
    private bool FromOtherMinimum()
    {
        for (var k = 1; k < stability.Known.Count; k++)
        {
            Incipient.CopyFrom(stability.Known[k]);
            if (IsBubblePoint == (_kind == SaturationKind.Bubble))
            {
                return LeavesFeed(Incipient.Branch);
            }
        }

        return false;
    }

    private bool LeavesFeed(Root root)
    {
        _trial.Descend(root, precise: true);
        return !Incipient.HasVolumeNear(_feed, 1e-3) || Incipient.Separation(_feed) > 1e-7;
    }

    /// <summary>d tpd/d ln P. The trial is at a minimum, so its own movement adds nothing.</summary>
    private double Slope()
    {
        model.PressureDerivatives(Incipient, _scratch);
        var own = Incipient.X.Dot(_scratch);
        model.PressureDerivatives(_feed, _scratch);
        return model.PressurePa * (own - Incipient.X.Dot(_scratch));
    }

    /// <summary>Raoult's law: P = Σ z Psat at the bubble point, and 1/P = Σ z/Psat at the dew point.</summary>
    private double WilsonLnP()
    {
        var sign = IsUpper ? 1 : -1;
        model.PressurePa = 1;
        model.EstimateLnK(_lnK);
        _scratch.Set(1, _feed.LnX, sign, _lnK);
        var largest = _scratch.Max();
        _scratch.Add(-largest);
        _scratch.SetExp(_scratch);
        return Math.Clamp(sign * (largest + Math.Log(_scratch.Sum())), LowestLnP + 1, Math.Log(HighestStartPa));
    }
}
