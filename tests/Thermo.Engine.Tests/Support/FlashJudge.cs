using Thermo.Engine.Equilibrium;
using Thermo.Engine.Models;

namespace Thermo.Engine.Tests.Support;

/// <summary>Checks a flash against the conditions of equilibrium, by brute force.</summary>
internal static class FlashJudge
{
    private const double Tiny = 1e-290;

    /// <returns>What is wrong; null if nothing is.</returns>
    public static string? Fault(Fluid fluid, FlashResult result, bool testStability = true)
    {
        var model = IJudgedModel.Of(fluid, result.TemperatureK, result.PressurePa);
        var phases = result.Phases;

        // A split that was not tested may have a phase on its metastable root.
        double[] LnPhi(Phase phase) => testStability
            ? model.LnPhi(phase.Composition, Root.Stable)
            : new[] { Root.Liquid, Root.Vapor }.Select(root => model.LnPhi(phase.Composition, root))
                .MinBy(lnPhi => Math.Abs(lnPhi[0] - phase.State.LnFugacityCoefficients[0]))!;
        var lnF = phases
            .Select(p => LnPhi(p).Zip(p.Composition, (lnPhi, x) => lnPhi + Math.Log(x)).ToArray())
            .ToArray();
        var plane = new double[result.Composition.Count];
        foreach (var (i, z) in result.Composition.Index())
        {
            if (!(Math.Abs(phases.Sum(p => p.Fraction * p.Composition[i]) - z) <= 1e-10 * z))
            {
                return $"component {i} is out of balance";
            }

            plane[i] = lnF[phases.Index().MaxBy(each => each.Item.Composition[i]).Index][i];
            if (phases.Index().Any(each => each.Item.Composition[i] > Tiny && !(Math.Abs(lnF[each.Index][i] - plane[i]) < 1e-7)))
            {
                return $"component {i} has unequal fugacities";
            }
        }

        if (phases.Any(p => !(p.Fraction > 0) || !(Math.Abs(p.Composition.Sum() - 1) < 1e-11)))
        {
            return "a phase is empty or not normalised";
        }

        if (phases.Zip(phases.Skip(1)).Any(
            pair => pair.First.MolarVolumeM3PerMol < pair.Second.MolarVolumeM3PerMol || AreTwins(pair.First, pair.Second)))
        {
            return "the phases are out of order, or two are the same";
        }

        var lowest = testStability ? Starts(model, plane, phases)
            .Min(start => Math.Min(Descend(model, plane, start, Root.Liquid), Descend(model, plane, start, Root.Vapor))) : 0;
        return lowest < -1e-8 ? $"a phase lies {lowest} below the tangent plane" : null;
    }

    private static bool AreTwins(Phase a, Phase b) =>
        a.MolarVolumeM3PerMol < 1.00001 * b.MolarVolumeM3PerMol
            && a.Composition.Zip(b.Composition).All(x => Math.Abs(x.First - x.Second) < 1e-6);

    private static IEnumerable<double[]> Starts(IJudgedModel model, double[] plane, IReadOnlyList<Phase> phases)
    {
        var random = new Random(1);
        double[] Start(Func<int, double> lnW) => [.. plane.Select((d, i) => double.IsFinite(d) ? lnW(i) : d)];
        double[] powers = [1, -1, 0.3, -0.3, 0.05, -0.05], shares = [0.15, 0.5, 0.85], rests = [1e-6, 0.1], spreads = [1, 2, 5];
        return
        [
            plane,
            .. from phase in phases from power in powers select Start(i => Math.Log(phase.Composition[i] + Tiny) + power * model.LnK[i]),
            .. from a in phases from b in phases.TakeWhile(b => b != a) from s in shares select Start(
                i => Math.Log(s * a.Composition[i] + (1 - s) * b.Composition[i] + Tiny)),
            .. from k in Enumerable.Range(0, plane.Length) from rest in rests select Start(i => i == k ? 0 : Math.Log(rest / plane.Length)),
            .. from spread in spreads from _ in Enumerable.Range(0, 5) select Start(_ => spread * RandomCase.Normal(random)),
        ];
    }

    /// <summary>The lowest distance met by substitution, damped if it rises. Any value below 0, on any root, disproves the plane.</summary>
    private static double Descend(IJudgedModel model, double[] plane, double[] start, Root root)
    {
        var (lnW, w) = (start.ToArray(), new double[start.Length]);
        var (lowest, last, damping) = (0.0, double.MaxValue, 1.0);
        for (var iteration = 0; iteration < 200; iteration++)
        {
            var (top, total, distance, step) = (lnW.Max(), 0.0, 0.0, 0.0);
            for (var i = 0; i < w.Length; i++)
            {
                total += w[i] = Math.Exp(lnW[i] - top);
            }

            for (var i = 0; i < w.Length; i++)
            {
                w[i] /= total;
            }

            var (lnPhi, lnTotal) = (model.LnPhi(w, root), top + Math.Log(total));
            for (var i = 0; i < w.Length; i++)
            {
                if (double.IsFinite(plane[i]))
                {
                    var change = plane[i] - lnPhi[i] - lnW[i];
                    (distance, step) = (distance - w[i] * (change + lnTotal), Math.Max(step, Math.Abs(change)));
                    lnW[i] += damping * change;
                }
            }

            (lowest, damping, last) =
                (double.MinNumber(lowest, distance), distance > last + 1e-9 && iteration > 3 ? damping / 2 : damping, distance);
            // A step is NaN where the model has no phase.
            if (!(step >= 1e-6))
            {
                break;
            }
        }

        return lowest;
    }
}
