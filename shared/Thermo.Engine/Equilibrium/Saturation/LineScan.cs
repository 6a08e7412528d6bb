namespace Thermo.Engine.Equilibrium;

/// <summary>A flash on a line, with measures that each fall to 0 where something is about to happen.</summary>
internal sealed record LineSample(double Position, FlashResult Result, double[] Margins);

/// <summary>
/// Flashes along a line until no phase boundary can lie unseen between neighbours. An interval is halved while its ends do not have
/// the same phases, which finds every change, however narrow its region. It is also halved around a dip in a margin, which finds a
/// region with the same state on both sides, as between two dew points just short of the cricondentherm.
/// </summary>
internal sealed class LineScan(Line line, Func<double, double, (FlashResult Result, double[] Margins)> sample)
{
    /// <summary>Neighbours this close have nothing between them.</summary>
    public const double Touching = 1e-12;

    /// <summary>The margin of what is not about to happen.</summary>
    public const double Far = 1;

    private const double LargestChange = 0.1;
    private const double NarrowestDip = 1e-6;
    private const int MaxSamples = 20_000;

    private int _count;

    /// <summary>
    /// The margins: how far the two nearest fluids and each solid lie above the plane, the least curvature, and the two smallest fractions.
    /// </summary>
    public static LineScan Of(IsothermalFlash flash, Line line, Func<FlashResult, double>? ownMargin = null) => new(line, (t, p) =>
    {
        var (result, test, solids) = (flash.At(t, p), flash.Solvers.Stability, flash.Solvers.Solids);
        static IEnumerable<double> LeastTwo(IEnumerable<double> values) => values.Append(Far).Append(Far).Order().Take(2);
        Phase? Frozen(int i) =>
            result.Phases.FirstOrDefault(phase => phase.Kind == PhaseKind.Solid && phase.Composition[flash.Solvers.Present[i]] == 1);
        double OfSolid(int i) => Frozen(i)?.Fraction ?? solids!.Distance(i, flash.Solvers.Split.Phases[0]);
        return (result,
        [
            .. LeastTwo(Enumerable.Range(0, test.Known.Count).Skip(result.Phases.Count).Select(test.Known.DistanceOf)),
            .. LeastTwo(result.Phases.Select(phase => phase.Fraction)),
            .. (solids?.Formers ?? []).Select(OfSolid),
            test.LeastSoftness,
            ownMargin?.Invoke(result) ?? Far,
        ]);
    });

    public List<LineSample> Run()
    {
        List<LineSample> samples = [Sample(Math.Log(line.From))];
        for (var end = Math.Log(line.To); samples[^1].Position < end;)
        {
            Extend(samples, Sample(Math.Min(samples[^1].Position + line.FirstStep(samples[^1].Position), end)));
        }

        for (var before = 0; before != samples.Count;)
        {
            (before, var coarse) = (samples.Count, samples);
            samples = [coarse[0]];
            for (var k = 1; k < coarse.Count; k++)
            {
                var width = coarse[k].Position - coarse[k - 1].Position;
                if (width > NarrowestDip && (MayDipToZero(coarse, k - 1) || MayDipToZero(coarse, k)))
                {
                    Extend(samples, Sample(coarse[k].Position - width / 2));
                }

                Extend(samples, coarse[k]);
            }
        }

        return samples;
    }

    /// <summary>
    /// The same phases, each little changed. One that passes its pseudo-critical density may have jumped, by however little.
    /// </summary>
    private static bool AreJoined(FlashResult a, FlashResult b) => a.Phases.Count == b.Phases.Count
        && PhaseMatching.Pairs(a, b)
        .TrueForAll(pair => pair.Difference < (pair.A.Share.Branch == pair.B.Share.Branch ? LargestChange : PhaseMatching.Same));

    /// <summary>A convex margin stays above the lines through its neighbouring samples. Where those reach 0, it may too.</summary>
    private static bool MayDipToZero(List<LineSample> samples, int k)
    {
        if (k == 0 || k == samples.Count - 1)
        {
            return false;
        }

        var (left, middle, right) = (samples[k - 1], samples[k], samples[k + 1]);
        var ratio = (right.Position - middle.Position) / (middle.Position - left.Position);
        var isOneRegion = left.Result.Phases.Count == middle.Result.Phases.Count && right.Result.Phases.Count == middle.Result.Phases.Count;
        return isOneRegion && middle.Margins.Index().Any(each =>
        {
            var (fall, rise) = (left.Margins[each.Index] - each.Item, right.Margins[each.Index] - each.Item);
            return fall >= 0 && rise >= 0 && 1.5 * Math.Max(fall * ratio, rise / ratio) > Math.Max(each.Item, 1e-10);
        });
    }

    private void Extend(List<LineSample> samples, LineSample next)
    {
        while (next.Position - samples[^1].Position > Touching && !AreJoined(samples[^1].Result, next.Result))
        {
            Extend(samples, Sample(0.5 * (samples[^1].Position + next.Position)));
        }

        samples.Add(next);
    }

    private LineSample Sample(double position)
    {
        if (++_count > MaxSamples)
        {
            throw new CalculationException(Failure.NotConverged, $"The phases {line} could not be resolved.");
        }

        var (temperatureK, pressurePa) = line.At(position);
        var (result, margins) = sample(temperatureK, pressurePa);
        return new(position, result, margins);
    }
}
