using Thermo.Engine.Models;

namespace Thermo.Engine.Equilibrium;

/// <summary>
/// The stable phase boundaries on a line. Each lies between two flashes, or has passed the same test, so none is metastable.
/// </summary>
internal static class PhaseBoundaries
{
    private const double LargestResidual = 1e-5;

    public static SaturationResult Find(IsothermalFlash flash, SaturationQuery query)
    {
        var whole = LineOf(query, flash.Solvers);
        if (query.Pore is { } pore)
        {
            return query.MaxPhases is null
                ? PoreBoundaries.Find(new(flash, pore), whole, query.Kind)
                : throw new InvalidInputException("maxPhases", "cannot go with a pore.");
        }

        return query.MaxPhases is not null && Classical(flash, whole, query.Kind) is { } point
            ? new([point], whole)
            : whole.Search(line => Find(flash, line, query.Kind));
    }

    public static SaturationResult Find(IsothermalFlash flash, Line line, SaturationKind? kind)
    {
        var hasFastPath = kind is SaturationKind.Bubble or SaturationKind.Dew && flash.Solvers.Solids is null;
        var points = (hasFastPath ? Quickly(flash, line, kind!.Value) : null) ?? Among(flash, line, LineScan.Of(flash, line).Run());
        return new([.. points.Where(point => Answers(point.Kind, kind)).OrderBy(point => line.Variable(point.Equilibrium))], line);
    }

    /// <summary>One end of the two-phase region, whether or not it is stable; null if one search does not find it.</summary>
    public static FlashResult? Unchecked(IsothermalFlash flash, Line line, SaturationSearch search) =>
        flash.Solvers.Saturation.TryFind(flash.Solvers.Feed, line, search)
            ? Found(flash, line, new() { Stability = StabilityCheck.FeedOnly })
            : null;

    /// <summary>The feed's own bubble point, or its dew point from the dilute side; null, for the full search, if there is none.</summary>
    private static SaturationPoint? Classical(IsothermalFlash flash, Line line, SaturationKind? kind)
    {
        try
        {
            var isBubble = kind == SaturationKind.Bubble;
            return Unchecked(flash, line, isBubble ? SaturationSearch.Bubble : SaturationSearch.Dew) is { } found
                && !IsNearCritical(flash.Solvers.Saturation)
                && Classify(flash, found, appearsOnExpansion: isBubble, boilsAtOnce: false) is var point && Answers(point.Kind, kind)
                    ? point
                    : null;
        }
        catch (CalculationException failure) when (failure.Failure != Failure.IterationLimit)
        {
            return null;
        }
    }

    public static bool Answers(SaturationKind found, SaturationKind? wanted) => found == (wanted ?? found) || (found, wanted)
        is (SaturationKind.Pure or SaturationKind.Azeotrope, SaturationKind.Bubble or SaturationKind.Dew)
        or (SaturationKind.ThreePhaseBubble, SaturationKind.Bubble)
        or (SaturationKind.Melting or SaturationKind.Sublimation, SaturationKind.Solid);

    private static Line LineOf(SaturationQuery query, MixtureSolvers solvers)
    {
        // A solute freezes out far below its melting point, and some melt far below where they boil.
        var wantsSolids = query.Kind is null or SaturationKind.Solid or SaturationKind.Melting or SaturationKind.Sublimation;
        var startsByK = (wantsSolids ? 0.4 * solvers.Fusions.Min(fusion => fusion?.TripleK) : null) ?? double.MaxValue;
        var line = query switch
        {
            { TemperatureK: { } temperatureK, PressurePa: null } => Line.Isotherm(temperatureK, solvers.Mixture),
            { TemperatureK: null, PressurePa: { } pressurePa } => Line.Isobar(pressurePa, solvers.Mixture, startsByK),
            _ => throw new InvalidInputException("temperatureK", "a saturation search takes exactly one of temperatureK and pressurePa."),
        };
        if (query.Kind is { } kind && !Enum.IsDefined(kind))
        {
            throw new InvalidInputException("kind", $"must be one of {string.Join(", ", Enum.GetNames<SaturationKind>())}, but is {kind}.");
        }

        if (query is { MaxPhases: not null } and not { MaxPhases: 2, Kind: SaturationKind.Bubble or SaturationKind.Dew })
        {
            throw new InvalidInputException("maxPhases", "can only be 2, the quick mode, and only for a kind of bubble or dew.");
        }

        Func<double, string, double> check = line.IsIsotherm ? Require.Pressure : Require.Temperature;
        var (min, max) = line.IsIsotherm
            ? ("range.minPressurePa", "range.maxPressurePa")
            : ("range.minTemperatureK", "range.maxTemperatureK");
        line = line with { From = check(query.From ?? line.From, min), To = check(query.To ?? line.To, max) };
        return line.From < line.To ? line : throw new InvalidInputException(query.From is null ? max : min, $"the range {line} is empty.");
    }

    private static IEnumerable<SaturationPoint> Among(IsothermalFlash flash, Line line, List<LineSample> samples) =>
        from pair in samples.Zip(samples.Skip(1))
        where pair.Second.Position - pair.First.Position <= LineScan.Touching
        from point in line.IsIsotherm
            ? Between(flash, line, pair.Second.Result, pair.First.Result)
            : Between(flash, line, pair.First.Result, pair.Second.Result)
        select point;

    /// <summary>
    /// The side with fewer phases, or else the compressed side, with what only the other side has as its incipient phase.
    /// </summary>
    private static IEnumerable<SaturationPoint> Between(IsothermalFlash flash, Line line, FlashResult compressed, FlashResult expanded)
    {
        var appearsOnExpansion = compressed.Phases.Count <= expanded.Phases.Count;
        var (known, other) = appearsOnExpansion ? (compressed, expanded) : (expanded, compressed);
        if (Appearing(flash, line, known, other, appearsOnExpansion) is not { } point)
        {
            yield break;
        }

        yield return point;

        // Where a fluid takes a solid's place at once, as water does that of ice under a gas, the solid appears from the other side.
        static int Solids(FlashResult side) => side.Phases.Count(phase => phase.Kind == PhaseKind.Solid);
        var isReplaced = known.Phases.Count == other.Phases.Count && Solids(known) > Solids(other);
        if (isReplaced && !Answers(point.Kind, SaturationKind.Solid) && Appearing(flash, line, other, known, false) is { } ofSolid)
        {
            yield return ofSolid;
        }
    }

    private static SaturationPoint? Appearing(
        IsothermalFlash flash, Line line, FlashResult known, FlashResult other, bool appearsOnExpansion)
    {
        var pairs = PhaseMatching.Pairs(known, other);

        // Near a critical point a phase moves by more than that as its twin appears, but then one is left over anyway.
        pairs.RemoveAll(pair => !PhaseMatching.IsOnePhase(pair) && known.Phases.Count == other.Phases.Count);
        var incipient = other.Phases.Except(pairs.Select(pair => pair.B)).ToList();
        if (incipient.Count == 0)
        {
            return null;
        }

        var outward = Math.Sign(line.Variable(known) - line.Variable(other));
        var (edge, first) = Sharpen(flash, line, known, incipient[0].Share with { Fraction = 0 }, outward);
        var further = incipient.Skip(1).Select(phase => phase.Share with { Fraction = 0 });
        PhaseShare[] shares = [.. edge.Phases.Select(phase => phase.Share), first, .. further];
        var equilibrium = flash.Assemble((edge.TemperatureK, edge.PressurePa), shares, edge.Diagnostics);

        // Where the model's Gibbs energy jumps, the phases change without ever being in equilibrium.
        return equilibrium.Diagnostics.FugacityResidual <= LargestResidual
            ? Classify(flash, equilibrium, appearsOnExpansion, boilsAtOnce: known.Phases.Count == 1 && other.Phases.Count == 1)
            : throw flash.Solvers.Mixture.NotConverged("The phases change without an equilibrium", edge.TemperatureK, edge.PressurePa);
    }

    /// <summary>
    /// A flash sees a phase only once it is a little below the plane, and near a critical point or beside a trace there is much of it by
    /// then. This gives the phase its first composition, and moves out by secant steps to where its distance is 0.
    /// </summary>
    private static (FlashResult Edge, PhaseShare Incipient) Sharpen(
        IsothermalFlash flash, Line line, FlashResult edge, PhaseShare incipient, int outward)
    {
        var (position, step, lastDistance) = (Math.Log(line.Variable(edge)), 1e-8 * outward, double.NaN);
        var (best, least) = ((edge, incipient), double.MaxValue);
        for (var iteration = 0; iteration < 5 && Math.Abs(step) is > LineScan.Touching and < 1e-3; iteration++, position += step)
        {
            var state = flash.At(line.At(position).TemperatureK, line.At(position).PressurePa);
            if (state.Phases.Count != edge.Phases.Count || flash.Solvers.Incipient(best.incipient) is not var (phase, distance))
            {
                break;
            }

            (best, least) = Math.Abs(distance) < least ? ((state, phase), Math.Abs(distance)) : (best, least);
            (step, lastDistance) = (iteration == 0 ? step : -step * distance / (distance - lastDistance), distance);
            if (least < 1e-12)
            {
                break;
            }
        }

        return best;
    }

    public static SaturationPoint Classify(IsothermalFlash flash, FlashResult equilibrium, bool appearsOnExpansion, bool boilsAtOnce)
    {
        if (OfSolids(equilibrium, isPure: flash.Solvers.Feed.Count == 1) is { } ofSolids)
        {
            return new(ofSolids, isRetrograde: false, equilibrium);
        }

        var isBubble = equilibrium.Phases.Any(phase => phase is { Fraction: 0, Kind: PhaseKind.Vapor });
        var isOnePhase = equilibrium.Phases.Count(phase => phase is { Fraction: > 0, Kind: not PhaseKind.Solid }) == 1;
        var kind = flash.Solvers.Feed.Count == 1 || (boilsAtOnce && flash.Solvers.Feed.Max() > 1 - 1e-6) ? SaturationKind.Pure
            : boilsAtOnce ? SaturationKind.Azeotrope
            : isBubble ? (isOnePhase ? SaturationKind.Bubble : SaturationKind.ThreePhaseBubble)
            : equilibrium.VaporFraction > 0 ? (isOnePhase ? SaturationKind.Dew : SaturationKind.ThreePhaseDew)
            : SaturationKind.Cloud;
        var isRetrograde = kind is not (SaturationKind.Cloud or SaturationKind.Pure or SaturationKind.Azeotrope)
            && isBubble != appearsOnExpansion;
        return new(kind, isRetrograde, equilibrium);
    }

    /// <returns>Null where a fluid appears in a fluid, whether or not solids stand by.</returns>
    public static SaturationKind? OfSolids(FlashResult point, bool isPure)
    {
        var phases = point.Phases;
        if (!phases.Any(phase => phase.Kind == PhaseKind.Solid))
        {
            return null;
        }

        if (isPure || phases.All(phase => phase.Kind == PhaseKind.Solid || phase.Fraction == 0))
        {
            return phases.Any(IsThinVapor) ? SaturationKind.Sublimation : SaturationKind.Melting;
        }

        return phases.Any(phase => phase is { Kind: PhaseKind.Solid, Fraction: 0 }) ? SaturationKind.Solid : null;
    }

    /// <summary>A solid sublimes only into this. Above Tc it melts, though the dense fluid be called a vapour.</summary>
    public static bool IsThinVapor(Phase phase) => phase is { Kind: PhaseKind.Vapor, Share.Branch: Root.Vapor };

    /// <summary>The ends of the two-phase region by Newton's method; null, for the scan to take over, unless all is as usual.</summary>
    private static List<SaturationPoint>? Quickly(IsothermalFlash flash, Line line, SaturationKind wanted)
    {
        try
        {
            // Phases that stay apart at the compressed end of the line may make more boundaries than these.
            var (temperatureK, pressurePa) = line.At(Math.Log(line.IsIsotherm ? line.To : line.From));
            var end = flash.At(temperatureK, pressurePa);
            return End(flash, line, SaturationSearch.Bubble) switch
            {
                { Kind: SaturationKind.Pure } pure => [pure],

                // A liquid that boils to a thin vapour does so at one pressure only, whatever liquids it splits into higher up.
                { Kind: SaturationKind.Bubble, Equilibrium.Phases: [{ Share.Branch: Root.Vapor }, _] } bubble
                    when wanted == SaturationKind.Bubble && line.IsIsotherm && (end.Phases.Count == 1 || end.VaporFraction == 0) =>
                        [bubble],

                // So do several liquids.
                null when wanted == SaturationKind.Bubble && line.IsIsotherm && end.VaporFraction == 0 => OfLiquids(flash, line),

                // Otherwise only the other end shows that there is no second point of the kind.
                { Kind: SaturationKind.Bubble or SaturationKind.Dew } upper
                    when end.Phases.Count == 1 && End(flash, line, SaturationSearch.Dew) is { Kind: SaturationKind.Dew } lower =>
                        [lower, upper],
                _ => null,
            };
        }
        catch (CalculationException failure) when (failure.Failure != Failure.IterationLimit)
        {
            return null;
        }
    }

    private static List<SaturationPoint>? OfLiquids(IsothermalFlash flash, Line line) =>
        Unchecked(flash, line, SaturationSearch.Bubble) is { } ofOne
        && BoilingLiquids.Find(flash, line.Fixed, ofOne.PressurePa) is { } found
        && found.PressurePa >= line.From && found.PressurePa <= line.To
        && Classify(flash, found, appearsOnExpansion: true, boilsAtOnce: false) is { Kind: SaturationKind.ThreePhaseBubble } point
            ? [point]
            : null;

    private static SaturationPoint? End(IsothermalFlash flash, Line line, SaturationSearch search)
    {
        var (solvers, solver) = (flash.Solvers, flash.Solvers.Saturation);
        if (!solver.TryFind(solvers.Feed, line, search) || solvers.Stability.FindsNewPhase([solver.Feed], thorough: true)
            || IsNearCritical(solver))
        {
            return null;
        }

        var stability =
            new FlashDiagnostics { Stability = StabilityCheck.Stable, LowestTangentPlaneDistance = solvers.Stability.LowestDistance };
        return Found(flash, line, stability) is { } equilibrium
            ? Classify(flash, equilibrium, appearsOnExpansion: search == SaturationSearch.Bubble, boilsAtOnce: false)
            : null;
    }

    /// <summary>So near a critical point the distance is too flat to tell on which side of the feed the new phase lies.</summary>
    private static bool IsNearCritical(SaturationSolver solver) =>
        solver.Incipient.HasVolumeNear(solver.Feed, 0.02) && solver.Incipient.Separation(solver.Feed) is > 0 and < 1e-4;

    /// <summary>The point that the saturation solver has just found; null if it lies beyond the line.</summary>
    private static FlashResult? Found(IsothermalFlash flash, Line line, FlashDiagnostics stability)
    {
        var equilibrium = flash.Saturated(flash.Solvers.Saturation.Feed, flash.Solvers.Saturation.Incipient, stability);
        return line.Variable(equilibrium) >= line.From && line.Variable(equilibrium) <= line.To ? equilibrium : null;
    }
}
