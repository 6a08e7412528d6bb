using Thermo.Engine.Models;
using Thermo.Engine.Numerics;

namespace Thermo.Engine.Equilibrium;

/// <summary>Where a single phase starts to split.</summary>
internal enum SaturationSearch
{
    /// <summary>A liquid, as its pressure falls or its temperature rises.</summary>
    Bubble,

    /// <summary>A vapour, as its pressure rises or its temperature falls.</summary>
    Dew,

    /// <summary>A vapour, as its pressure falls or its temperature rises.</summary>
    RetrogradeDew,
}

/// <summary>
/// One saturation point: the zero of the least tangent-plane distance, by Newton's method inside a bracket. Its variable u rises
/// towards the denser state: ln P on an isotherm, and −8 ln T on an isobar, which has much the same effect. The feed itself is never
/// taken for the answer. Past the critical composition the search ends at the boundary of the other kind. Whether a boiling liquid
/// would rather split into two liquids is left to the caller.
/// </summary>
internal sealed class SaturationSolver(PhaseModel model, StabilityTest stability, SolverMonitor monitor)
{
    private const int MaxIterations = 200;
    private const double Tolerance = 1e-10;
    private const double LongestStep = 4;
    private const double BlindStep = 0.7;
    private const double ScanStep = 0.02;
    private const int ScanSteps = 50;

    /// <summary>Wilson's estimate runs wild for light gases, and the search is surest from below.</summary>
    private const double HighestStartPa = 5e6;

    private const double PerLnT = -8;

    private readonly TrialPhase _trial = new(model, new(model), monitor);
    private readonly PhasePoint _feed = new(model.ComponentCount);
    private readonly ComponentVector _lnK = new(model.ComponentCount);
    private readonly ComponentVector _scratch = new(model.ComponentCount);
    private SaturationSearch _kind;
    private bool _isIsotherm;
    private bool _hasIncipient;

    /// <summary>The first drop or bubble, after a search that succeeded.</summary>
    public PhasePoint Incipient => _trial.Point;

    public PhasePoint Feed => _feed;

    public bool IsBubblePoint => Incipient.ReducedDensity < _feed.ReducedDensity;

    /// <summary>The largest difference in ln f between the two.</summary>
    public double Residual
    {
        get
        {
            _feed.LnFugacityGapTo(Incipient, _scratch);
            return _scratch.MaxAbs();
        }
    }

    /// <summary>Whether the single phase lies above the boundary.</summary>
    private bool IsUpper => _kind != SaturationSearch.Dew;

    private double Lowest => _isIsotherm ? Math.Log(Require.MinPressurePa) : PerLnT * Math.Log(Require.MaxTemperatureK);

    private double Highest => _isIsotherm ? Math.Log(Require.MaxPressurePa) : PerLnT * Math.Log(Require.MinTemperatureK);

    /// <returns>The pressure in Pa; null if there is no such point.</returns>
    public double? FindPressure(ComponentVector feed, double temperatureK, SaturationSearch kind, double? nearPa, bool thorough)
    {
        model.SetTemperature(temperatureK);
        Begin(feed, kind, isIsotherm: true);
        var wilson = WilsonLnP();
        var (found, last) = Search(nearPa is { } near ? Math.Log(near) : wilson);

        // Near a critical point the two-phase range can be narrow, and lie to one side of where the search closed in.
        for (var k = 1; k <= 2 * ScanSteps && thorough && found is null; k++)
        {
            var u = Math.Clamp(last + ScanStep * (k % 2 == 0 ? k / 2 : -(k + 1) / 2), Lowest, Highest);
            MoveTo(u);
            if (_hasIncipient = FeedIsUnstable())
            {
                found = Search(u).Found;
                break;
            }
        }

        return found is { } lnP ? Math.Exp(lnP) : null;
    }

    /// <summary>One search from Wilson's estimate. If it succeeds, the model is left at the point.</summary>
    public bool TryFind(ComponentVector feed, Line line, SaturationSearch kind)
    {
        var (temperatureK, pressurePa) = line.At(0);
        model.SetTemperature(temperatureK);
        model.PressurePa = pressurePa;
        Begin(feed, kind, line.IsIsotherm);
        return Search(line.IsIsotherm ? WilsonLnP() : WilsonOnIsobar()).Found is not null;
    }

    private void Begin(ComponentVector feed, SaturationSearch kind, bool isIsotherm)
    {
        (_kind, _isIsotherm, _hasIncipient) = (kind, isIsotherm, false);
        _feed.SetComposition(feed);
    }

    private (double? Found, double Last) Search(double u)
    {
        var (low, high, hasBeenInside, step) = (Lowest, Highest, false, 0.0);
        for (var iteration = 0; iteration < MaxIterations && high - low > (hasBeenInside ? Tolerance : 1e-7); iteration++)
        {
            MoveTo(u);
            _hasIncipient = (_hasIncipient && LeavesFeed(Incipient.Branch, isResumed: true))
                || FromWilson() || FeedIsUnstable(thorough: !hasBeenInside) || FromOtherMinimum();
            var (distance, slope) = _hasIncipient ? (_trial.Distance, Slope()) : (0, 0);
            monitor.Report("saturation", iteration, Math.Abs(distance), Math.Abs(step));
            var newton = (IsUpper ? slope > 0 : slope < 0) ? -distance / slope : double.NaN;
            if (Math.Abs(newton) < Tolerance || (Math.Abs(newton) < 1e-6 && Math.Abs(distance) < _trial.Noise))
            {
                if ((_kind == SaturationSearch.Bubble && IsBubblePoint) || !FeedIsUnstable())
                {
                    return (u + newton, u);
                }

                // Another phase has formed before this one, so the boundary lies further out.
                (low, high) = (Lowest, Highest);
                continue;
            }

            hasBeenInside |= distance < 0;
            var isAbove = distance < 0 ? !IsUpper
                : hasBeenInside ? IsUpper
                : _hasIncipient ? slope > 0
                : _feed.Branch == Root.Liquid;
            (low, high) = isAbove ? (low, u) : (u, high);

            // Beside a thin gas the distance is straight, with a slope of about 1. Where it is flatter it is also curved.
            var longest = Math.Clamp(LongestStep * Math.Abs(slope), 0.5 * BlindStep, LongestStep);
            step = double.IsNaN(newton) ? (isAbove ? -BlindStep : BlindStep) : Math.Clamp(newton, -longest, longest);
            step = u + step > low && u + step < high ? step : 0.5 * (low + high) - u;
            u += step;
        }

        return (null, u);
    }

    private void SetConditions(double u)
    {
        if (_isIsotherm)
        {
            model.PressurePa = Math.Exp(u);
        }
        else
        {
            model.SetTemperature(Math.Exp(u / PerLnT));
        }
    }

    private void MoveTo(double u)
    {
        SetConditions(u);
        model.Evaluate(_feed, _kind == SaturationSearch.Bubble ? Root.Liquid : Root.Vapor);
        _trial.SetPlane(_feed);
    }

    private bool FromWilson()
    {
        Incipient.LnX.Set(1, _feed.LnX, _kind == SaturationSearch.Bubble ? 1 : -1, _lnK);
        return LeavesFeed(_kind == SaturationSearch.Bubble ? Root.Vapor : Root.Liquid);
    }

    /// <summary>If it is, the phase that the full test found becomes the incipient one.</summary>
    private bool FeedIsUnstable(bool thorough = true)
    {
        if (!stability.FindsNewPhase([_feed], thorough))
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
            if (IsBubblePoint == (_kind == SaturationSearch.Bubble))
            {
                return LeavesFeed(Incipient.Branch);
            }
        }

        return false;
    }

    /// <summary>The descent is as precise as the distance is small, which is all that Newton's method needs.</summary>
    private bool LeavesFeed(Root root, bool isResumed = false) =>
        _trial.Descend(root, precise: false, isResumed) && !Incipient.IsTrivial(_feed);

    /// <summary>d tpd/du. The trial is at a minimum, so its own movement adds nothing.</summary>
    private double Slope() => (_isIsotherm ? model.PressurePa : model.TemperatureK / PerLnT) * (Change(Incipient) - Change(_feed));

    private double Change(PhasePoint phase)
    {
        if (_isIsotherm)
        {
            model.PressureDerivatives(phase, _scratch);
        }
        else
        {
            model.TemperatureDerivatives(phase, _scratch);
        }

        return Incipient.X.Dot(_scratch);
    }

    private double WilsonLnP()
    {
        model.PressurePa = 1;
        return Math.Clamp(RaoultLnPressureRatio(), Lowest + 1, Math.Log(HighestStartPa));
    }

    private double WilsonOnIsobar()
    {
        var (low, high) = (Lowest, Highest);
        while (high - low > 0.05)
        {
            var middle = 0.5 * (low + high);
            SetConditions(middle);
            (low, high) = RaoultLnPressureRatio() > 0 ? (middle, high) : (low, middle);
        }

        return 0.5 * (low + high);
    }

    /// <summary>ln(saturation pressure/P) by Raoult's law: ln Σ z K at the bubble point, and −ln Σ z/K at the dew point.</summary>
    private double RaoultLnPressureRatio()
    {
        var sign = IsUpper ? 1 : -1;
        model.EstimateLnK(_lnK);
        _scratch.Set(1, _feed.LnX, sign, _lnK);
        var largest = _scratch.Max();
        _scratch.Add(-largest);
        _scratch.SetExp(_scratch);
        return sign * (largest + Math.Log(_scratch.Sum()));
    }
}
