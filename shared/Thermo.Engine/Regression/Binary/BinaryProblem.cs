using Thermo.Engine.Models;
using Thermo.Engine.Numerics;

namespace Thermo.Engine.Regression;

/// <summary>Compares each kind of point with a binary's model.</summary>
internal sealed class BinaryProblem(
    FreeParameter[] free, Func<double[], MixtureModel> build, Func<MeasuredPoint, Objective> objectiveOf, CancellationToken cancellation)
    : FitProblem<BinaryModel>(free, cancellation)
{
    /// <summary>Where two liquids are taken to be, if no pressure is given.</summary>
    private const double AtmospherePa = 101_325;

    private static readonly Warning NoBoundary = new("NO_BOUNDARY", "No such equilibrium of the model was found at or near this point.");

    private static readonly Warning PastCritical =
        new("PAST_CRITICAL_POINT", "This liquid has no bubble point in the model, so the nearest critical point stands in.");

    public override FitProblem<BinaryModel> Rough =>
        new BinaryProblem(Parameters, build, _ => Objective.BubblePressure, Cancellation) { IsRough = true };

    private bool IsRough { get; init; }

    public override BinaryModel Build(double[] values) => new(build(values), Cancellation) { IsRough = IsRough };

    public override Comparison<BinaryModel> Compare(BinaryModel model, MeasuredPoint point)
    {
        if (Match(model, point) is not var (projection, locus, problem))
        {
            return Comparison<BinaryModel>.Lost;
        }

        // However far off a critical point is, it cannot overrule the other points by standing in.
        const double Most = Comparison<BinaryModel>.LargestPenalty / 2;
        double Bounded(double r) => problem == PastCritical ? Most * Math.Tanh(r / Most) : r;
        double[] Residuals(BinaryState state) => Array.ConvertAll(projection.Observations, each => Bounded(each.Residual(state).Value));

        // With stated uncertainties every residual of a maximum-likelihood fit is on one scale.
        Measurand Class(Measurand what) => objectiveOf(point) == Objective.MaximumLikelihood ? Measurand.Pressure
            : point.Kind == PointKind.LiquidLiquid ? Measurand.SecondLiquidX1
            : what;
        return new(
            [
                .. Residuals(locus.State)
                    .Select((r, k) => new Residual(Class(projection.Observations[k].What), r, projection.Freedom(locus, k))),
            ],
            other => Residuals(locus.Under(other)),
            IsReached: problem is null);
    }

    public override FittedPoint Report(BinaryModel model, MeasuredPoint point, bool isFinal) =>
        OrNull(() => Match(model, point) is { } match ? Describe(model, point, match, isFinal) : null) ?? new(point, null, [], NoBoundary);

    private static BinaryState StateOf(MeasuredPoint point) => new(
        Math.Log(point.TemperatureK),
        Math.Log(point.PressurePa ?? AtmospherePa),
        Binary.Logit((point.X1 ?? point.Y1)!.Value),
        Binary.Logit((point.SecondLiquidX1 ?? point.Y1 ?? point.X1)!.Value));

    private static FittedPoint Describe(BinaryModel model, MeasuredPoint point, Nearest match, bool isFinal)
    {
        // What the objective let give way a little is shown exactly held, where the model can do that.
        var (projection, locus, problem) = match;
        if (problem is null && projection.Observations.Any(each => each.IsHeld))
        {
            var exact = projection with { SteersByHeld = true };
            var held = projection.SteersByHeld ? locus : exact.From(locus, near => BubbleLocus.At(model, near));
            (locus, problem) = exact.Distance(held.State) < 1e-6
                ? (held, default(Warning))
                : (locus, NoBoundary with { Message = "The model's curve does not reach this point, so its nearest one stands in." });
        }

        var (state, isLiquids) = (locus.State, point.Kind == PointKind.LiquidLiquid);

        // A pure compound's mole fractions are right in any model, and would only dilute the mean errors.
        bool IsTrivial(Measurand what) => !point.IsMixture && what is Measurand.X1 or Measurand.Y1;
        Measurand[] compared =
        [
            .. from each in projection.Observations
               where (problem is not null || !each.IsHeld) && !(IsTrivial(each.What) && problem is null)
               select each.What,
        ];
        double? Shown(Measurand what, double value) =>
            compared.Contains(what) ? value : IsTrivial(what) ? point.X1 ?? point.Y1 : point[what] ?? value;
        var calculated = new MeasuredPoint(
            Shown(Measurand.Temperature, Math.Exp(state.LnT))!.Value,
            isLiquids ? point.PressurePa : Shown(Measurand.Pressure, Math.Exp(state.LnP)),
            Shown(Measurand.X1, Binary.Fraction(state.A)),
            isLiquids ? null : Shown(Measurand.Y1, Binary.Fraction(state.B)))
        {
            Kind = problem == PastCritical ? PointKind.Critical : point.Kind,
            SecondLiquidX1 = isLiquids ? Binary.Fraction(state.B) : null,
        };
        var splits = isFinal && problem is null && point.Kind == PointKind.VaporLiquid && BubbleLocus.Splits(model, state);
        return new(
            point, calculated, compared, splits ? new("METASTABLE", "The model splits this liquid in two before it boils.") : problem);
    }

    private static Nearest? OnCriticalLine(BinaryModel model, MeasuredPoint point, Projection projection, Warning? problem)
    {
        var line = new CriticalLocus(model);
        return model.Mixture is CubicModel && line.Near(StateOf(point)) is { } start
            ? new(projection, projection.From(start, line.At), problem)
            : null;
    }

    private static Nearest? AsLiquids(BinaryModel model, MeasuredPoint point)
    {
        var measured = StateOf(point);
        if (new LiquidSplit(model, measured).Find() is not var (locus, isReached))
        {
            return null;
        }

        // A liquid that was measured alone is the model's on the same side of the middle of the gap.
        static BinaryState Swapped(BinaryState state) => state with { A = state.B, B = state.A };
        var isSwapped = measured.A > (point.SecondLiquidX1 is null ? (locus.State.A + locus.State.B) / 2 : measured.B);
        return new(
            Objectives.OfLiquids(point),
            isSwapped ? locus with { State = Swapped(locus.State), Under = other => Swapped(locus.Under(other)) } : locus,
            isReached ? null : new("NO_LIQUID_SPLIT", "The model has one liquid here. Two about its least stable composition stand in."));
    }

    private Nearest? Match(BinaryModel model, MeasuredPoint point) => point.Kind switch
    {
        PointKind.LiquidLiquid => AsLiquids(model, point),
        PointKind.Critical => OnCriticalLine(model, point, Objectives.OfCritical(point), problem: null),
        _ => OnBubbleSurface(model, point)
            ?? (point.X1 is null ? null : OnCriticalLine(model, point, Objectives.OfStandIn(point), PastCritical)),
    };

    private Nearest? OnBubbleSurface(BinaryModel model, MeasuredPoint point)
    {
        var (projection, measured) = (Objectives.OfVaporLiquid(point, objectiveOf(point)), StateOf(point));
        Locus? Solve(BinaryState near) => BubbleLocus.At(model, near);
        var start = point.X1 is not null
            ? Solve(measured)
            : BubbleLocus.DewStarts(model, measured).Select(Solve).OfType<Locus>().MinBy(each => projection.Distance(each.State));
        return start is null ? null : new(projection, projection.From(start, Solve), Problem: null);
    }

    /// <summary>The model's point for a measured one or, with a problem, what stands in for it.</summary>
    private sealed record Nearest(Projection Projection, Locus Locus, Warning? Problem);
}
