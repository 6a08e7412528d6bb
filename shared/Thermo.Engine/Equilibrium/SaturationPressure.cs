using Thermo.Engine.Models;
using Thermo.Engine.Numerics;

namespace Thermo.Engine.Equilibrium;

/// <summary>An end of the range of pressure in which a phase splits in two.</summary>
internal enum SaturationEnd
{
    /// <summary>The dew point.</summary>
    Lower = -1,

    /// <summary>The bubble point or, past the critical composition, the retrograde dew point.</summary>
    Upper = 1,
}

/// <summary>
/// Where a single phase starts to split, at the model's temperature: the zero in ln P of the least tangent-plane distance, by
/// Newton's method inside a bracket. The feed itself is never taken for the answer. Whether a third phase is more stable
/// there is left to the caller.
/// </summary>
internal sealed class SaturationPressure(PhaseModel model, SolverMonitor monitor)
{
    private const int MaxIterations = 150;
    private const double Tolerance = 1e-9;
    private const double LongestStep = 4;
    private const double BlindStep = 0.7;
    private const double ScanStep = 0.02;
    private const int ScanSteps = 50;

    /// <summary>Wilson's estimate runs wild for light gases, and the search is surest from below.</summary>
    private const double HighestStartPa = 5e6;

    private readonly TrialPhase _trial = new(model, new(model), monitor);
    private readonly ComponentVector _lnK = new(model.ComponentCount);
    private readonly ComponentVector _scratch = new(model.ComponentCount);
    private bool _continuesLastTrial;

    public PhasePoint Feed { get; } = new(model.ComponentCount);

    /// <summary>The first drop or bubble, after a search that succeeded.</summary>
    public PhasePoint Incipient => _trial.Point;

    /// <summary>Whether the incipient phase is the richer in the volatile components or, if they are alike, the larger.</summary>
    public bool IsBubblePoint => Incipient.Branch != Feed.Branch ? Incipient.Branch == Root.Vapor : Incipient.X.Dot(_lnK) > Feed.X.Dot(_lnK);

    /// <returns>The pressure in Pa; null if the feed has no such point.</returns>
    public double? Find(ComponentVector feed, SaturationEnd end)
    {
        Feed.SetComposition(feed);
        var (pressurePa, lastLnP) = Search(WilsonLnP(end), end);

        // Near a critical point the two-phase range can be narrow, and lie to one side of where the search closed in.
        for (var k = 1; k <= 2 * ScanSteps && pressurePa is null; k++)
        {
            var lnP = lastLnP + ScanStep * (k % 2 == 0 ? k / 2 : -(k + 1) / 2);
            if (FindsIncipientPhase(lnP, end) && _trial.Distance < 0)
            {
                return Search(lnP, end).PressurePa;
            }
        }

        return pressurePa;
    }

    private (double? PressurePa, double LastLnP) Search(double lnP, SaturationEnd end)
    {
        var (lowest, highest) = (Math.Log(Require.MinPressurePa), Math.Log(Require.MaxPressurePa));
        var (low, high, hasBeenInside, step) = (lowest, highest, false, 0.0);
        _continuesLastTrial = false;
        for (var iteration = 0; iteration < MaxIterations && high - low > (hasBeenInside ? Tolerance : 1e-7); iteration++)
        {
            var found = FindsIncipientPhase(lnP, end);
            var (distance, slope) = found ? (_trial.Distance, Slope()) : (0, 0);
            monitor.Report("saturation", iteration, Math.Abs(distance), Math.Abs(step));
            var newton = slope * (int)end > 0 ? -distance / slope : double.NaN;
            if (Math.Abs(newton) < Tolerance || (Math.Abs(newton) < 1e-6 && Math.Abs(distance) < _trial.Noise))
            {
                return (Math.Exp(lnP + newton), lnP);
            }

            hasBeenInside |= distance < 0;
            var isAbove = distance < 0 ? end == SaturationEnd.Lower
                : hasBeenInside ? end == SaturationEnd.Upper
                : found ? slope > 0
                : Feed.Branch == Root.Liquid;
            (low, high) = isAbove ? (low, lnP) : (lnP, high);
            step = double.IsNaN(newton) ? (isAbove ? -BlindStep : BlindStep) : Math.Clamp(newton, -LongestStep, LongestStep);
            step = lnP + step > low && lnP + step < high ? step : 0.5 * (low + high) - lnP;
            lnP += step;
        }

        return (null, lnP);
    }

    /// <summary>Tries the kind of phase expected at this end, and then the other kind.</summary>
    private bool FindsIncipientPhase(double lnP, SaturationEnd end)
    {
        var (feedRoot, expected) = end == SaturationEnd.Upper ? (Root.Liquid, Root.Vapor) : (Root.Vapor, Root.Liquid);
        model.PressurePa = Math.Exp(lnP);
        model.Evaluate(Feed, feedRoot);
        _trial.SetPlane(Feed);
        _continuesLastTrial = (_continuesLastTrial && LeavesFeed(expected)) || FromWilson(expected);
        return _continuesLastTrial || FromWilson(feedRoot);
    }

    private bool FromWilson(Root root)
    {
        Incipient.LnX.Set(1, Feed.LnX, root == Root.Vapor ? 1 : -1, _lnK);
        return LeavesFeed(root);
    }

    private bool LeavesFeed(Root root)
    {
        _trial.Descend(root, precise: true);
        return !Incipient.HasVolumeNear(Feed, 1e-3) || Incipient.Separation(Feed) > 1e-7;
    }

    /// <summary>d tpd/d ln P. The trial is at a minimum, so its own movement adds nothing.</summary>
    private double Slope()
    {
        model.PressureDerivatives(Incipient, _scratch);
        var own = Incipient.X.Dot(_scratch);
        model.PressureDerivatives(Feed, _scratch);
        return model.PressurePa * (own - Incipient.X.Dot(_scratch));
    }

    /// <summary>Raoult's law: P = Σ z Psat at the bubble point, and 1/P = Σ z/Psat at the dew point.</summary>
    private double WilsonLnP(SaturationEnd end)
    {
        model.PressurePa = 1;
        model.EstimateLnK(_lnK);
        _scratch.Set(1, Feed.LnX, (int)end, _lnK);
        var largest = _scratch.Max();
        _scratch.Add(-largest);
        _scratch.SetExp(_scratch);
        var lnP = (int)end * (largest + Math.Log(_scratch.Sum()));
        return Math.Clamp(lnP, Math.Log(Require.MinPressurePa) + 1, Math.Log(HighestStartPa));
    }
}
