using Thermo.Engine.Numerics;

namespace Thermo.Engine.Regression;

/// <summary>
/// Moves along a model's equilibria, by Gauss and Newton, to the one nearest to a measurement. The objectives differ only in what may move
/// and in what steers. Nothing moves for a bubble pressure; T moves, steered by P, for a bubble temperature; and T and x move,
/// steered by all that was measured, for maximum likelihood (Anderson, Abrams and Grens 1978).
/// </summary>
/// <param name="Observations">What was measured.</param>
/// <param name="MovesT">Whether the temperature may move.</param>
/// <param name="MovesA">Whether the liquid's composition may.</param>
/// <param name="SteersByHeld">Whether only the held observations steer. Otherwise all do.</param>
internal sealed record Projection(Observation[] Observations, bool MovesT, bool MovesA, bool SteersByHeld)
{
    private const int MaxIterations = 40;
    private const int MaxHalvings = 8;
    private const double LongestLnT = 0.05;
    private const double LongestA = 2;
    private const double LargestA = 100;

    public double Distance(BinaryState state) => Observations.Where(Steers).Sum(each => Math.Pow(each.Residual(state).Value, 2));

    /// <returns>The nearest point, with the last step taken along the tangent; under another model it moves to stay the nearest.</returns>
    public Locus From(Locus start, Func<BinaryState, Locus?> solve)
    {
        var locus = start;
        for (var iteration = 0; iteration < MaxIterations && (MovesT || MovesA); iteration++)
        {
            var (step, distance) = (Step(locus, locus.State), Distance(locus.State));
            if (Observations.Where(Steers).Sum(each => Math.Pow(Slope(each, locus, step), 2)) < 1e-10 * (1 + distance))
            {
                var (last, under) = (locus, locus.Under);
                BinaryState Nearest(BinaryState state) => state + Step(last, state);
                return locus with { State = locus.State + step, Under = other => Nearest(under(other)) };
            }

            step = Math.Min(1, Math.Min(LongestLnT / Math.Abs(step.LnT), LongestA / Math.Abs(step.A))) * step;
            var next = Enumerable.Range(0, MaxHalvings)
                .Select(halvings => locus.State + Math.ScaleB(1, -halvings) * step)
                .Where(state => Math.Abs(state.A) < LargestA && state.LnP is > -46 and < 23)
                .Select(solve)
                .FirstOrDefault(trial => trial is not null && Distance(trial.State) < distance);
            if (next is null)
            {
                break;
            }

            locus = next;
        }

        return locus;
    }

    /// <summary>The share of a degree of freedom that an observation keeps: 1 less what the move takes up of a change in it.</summary>
    public double Freedom(Locus locus, int index) => !(MovesT || MovesA) || !Steers(Observations[index])
        ? 1
        : Math.Clamp(1 + Slope(Observations[index], locus, Step(locus, k => k == index ? 1 : 0)), 0, 1);

    private static double Slope(Observation each, Locus locus, BinaryState direction) =>
        each.Residual(locus.State).First * direction[each.What];

    private bool Steers(Observation each) => each.IsHeld || !SteersByHeld;

    private BinaryState Step(Locus locus, BinaryState from) => Step(locus, k => Observations[k].Residual(from).Value);

    private BinaryState Step(Locus locus, Func<int, double> residual)
    {
        double tt = MovesT ? 1e-200 : 1, ta = 0, aa = MovesA ? 1e-100 : 1, tr = 0, ar = 0;
        for (var k = 0; k < Observations.Length; k++)
        {
            if (Steers(Observations[k]))
            {
                var (t, a) =
                    (MovesT ? Slope(Observations[k], locus, locus.ByLnT) : 0, MovesA ? Slope(Observations[k], locus, locus.ByA) : 0);
                (tt, ta, aa, tr, ar) = (tt + t * t, ta + t * a, aa + a * a, tr + t * residual(k), ar + a * residual(k));
            }
        }

        var (lnT, logit) = Linear.Solve(tt, ta, ta, aa, -tr, -ar);
        return lnT * locus.ByLnT + logit * locus.ByA;
    }
}
