using Thermo.Engine.Numerics;

namespace Thermo.Engine.Diagrams;

/// <summary>What makes a curve of coexisting phases, beyond their equilibrium.</summary>
/// <param name="Feed">What the phases make up. The fraction of the first is held, which on an envelope is 0.</param>
/// <param name="HoldsT">At one temperature.</param>
/// <param name="HoldsP">At one pressure.</param>
/// <param name="IsAzeotropic">Two phases of a binary with one composition.</param>
internal sealed record Constraints(double[]? Feed = null, bool HoldsT = false, bool HoldsP = false, bool IsAzeotropic = false);

/// <summary>
/// Any number of phases with equal fugacities, and the constraints that leave one degree of freedom. After ln T and ln P, each phase
/// has the variables ln x and s, and then come the fractions.
/// </summary>
internal sealed class Coexistence : PhaseCurve
{
    private readonly PhaseEquations _phase;
    private readonly Constraints _constraints;
    private readonly Coexisting _start;
    private readonly int _n;
    private readonly int _count;
    private readonly bool _isFeedAlone;
    private readonly double[] _lnFeed;

    /// <summary>What the first phase adds to each equation of fugacity, as a row of the Jacobian and then the residual.</summary>
    private readonly double[][] _ofFirst;

    /// <param name="phase">The model.</param>
    /// <param name="constraints">What else holds.</param>
    /// <param name="start">Gives the number of phases, and the values that are held.</param>
    public Coexistence(PhaseEquations phase, Constraints constraints, Coexisting start)
        : base(2 + start.Phases.Length * (phase.ComponentCount + 1) + (constraints.Feed is null ? 0 : start.Phases.Length - 1))
    {
        (_phase, _constraints, _start, _n, _count) = (phase, constraints, start, phase.ComponentCount, start.Phases.Length);
        _isFeedAlone = constraints.Feed is not null && start.Phases is [{ Fraction: 0 }, _];
        _lnFeed = Array.ConvertAll(constraints.Feed ?? [], Math.Log);
        _ofFirst = [.. Enumerable.Range(0, _n).Select(_ => new double[_n + 4])];
    }

    public override bool PassesCriticalPoints => _constraints.Feed is not null && _start.Phases[0].Fraction == 0;

    public override IEnumerable<Limit> Limits => _constraints.Feed is not null
        ? Enumerable.Range(1, _count - 1).Select(j => new Limit(x => x[Fraction(j)] / Largest(x, j), CurveEnd.Junction, j))
        : Enumerable.Range(0, _n).Select(i => new Limit(x => Enumerable.Range(0, _count).Max(j => x[LnX(j, i)]) - LnTrace, CurveEnd.Edge));

    public int LnX(int phase, int component) => 2 + phase * (_n + 1) + component;

    public int S(int phase) => LnX(phase, _n);

    public int Fraction(int phase) => LnX(_count, phase - 1);

    public override double[] Variables(Coexisting state) =>
    [
        state.LnT,
        state.LnP,
        .. state.Phases.SelectMany(phase => phase.LnX.Append(phase.S)),
        .. _constraints.Feed is null ? [] : state.Phases.Skip(1).Select(phase => phase.Fraction),
    ];

    public override Coexisting StateAt(double[] x)
    {
        var phases = new PhaseSample[_count];
        for (var j = 0; j < _count; j++)
        {
            var fraction = j == 0 || _constraints.Feed is null ? _start.Phases[j].Fraction : Math.Max(x[Fraction(j)], 0);
            phases[j] = new(x[LnX(j, 0)..S(j)], x[S(j)], fraction);
        }

        return new(x[LnT], x[LnP], phases);
    }

    public override void Scales(double[] x, double[] result)
    {
        base.Scales(x, result);
        for (var j = 0; j < _count; j++)
        {
            for (var i = 0; i < _n; i++)
            {
                result[LnX(j, i)] = ScaleOfLnX(x[LnX(j, i)], _constraints.Feed is null ? 0.025 : 0.1);
            }

            result[S(j)] = _n == 1 ? Math.Max(0.1, 0.06 * Math.Abs(x[S(0)] - x[S(1)])) : Math.Max(0.3, result[LnP]);
            if (j > 0 && _constraints.Feed is not null)
            {
                result[Fraction(j)] = 0.15 * Largest(x, j);
            }
        }
    }

    public override Merger? NearestMerger(double[] x)
    {
        Merger? nearest = null;
        for (var a = 1; a < _count; a++)
        {
            for (var b = 0; b < (PassesCriticalPoints ? 1 : a); b++)
            {
                var (gap, sum) = (new Coordinate(S(a), S(b)), Math.Pow(x[S(a)] - x[S(b)], 2));
                for (var i = 0; i < _n && sum < 1; i++)
                {
                    // A trace tells two phases apart too, though far less than the bulk does.
                    var each = new Coordinate(LnX(a, i), LnX(b, i));
                    sum += (1e-2 / _n + Math.Exp(Math.Max(x[each.Plus], x[each.Minus]))) * each.Of(x) * each.Of(x);
                    gap = Math.Abs(each.Of(x)) > Math.Abs(gap.Of(x)) ? each : gap;
                }

                nearest = Math.Sqrt(sum) < (nearest?.Separation ?? 0.6) ? new(gap, Math.Sqrt(sum)) : nearest;
            }
        }

        return nearest;
    }

    public override bool Evaluate(double[] x, double[] residuals, LuMatrix jacobian)
    {
        _phase.SetConditions(Math.Exp(x[LnT]), Math.Exp(x[LnP]));
        var row = 0;
        for (var j = 0; j < _count; j++)
        {
            if (!AddPhase(x, j, residuals, jacobian, ref row))
            {
                return false;
            }
        }

        for (var i = 0; i < _lnFeed.Length; i++, row++)
        {
            residuals[row] = Balance(x, i, jacobian.Row(row));
        }

        if (_constraints.HoldsT)
        {
            residuals[row] = x[LnT] - _start.LnT;
            jacobian.Row(row++)[LnT] = 1;
        }

        if (_constraints.HoldsP)
        {
            residuals[row] = x[LnP] - _start.LnP;
            jacobian.Row(row++)[LnP] = 1;
        }

        if (_constraints.IsAzeotropic)
        {
            // ln(x1/x2) − ln(y1/y2)
            var slopes = jacobian.Row(row);
            residuals[row] = x[LnX(0, 0)] - x[LnX(0, 1)] - x[LnX(1, 0)] + x[LnX(1, 1)];
            slopes[LnX(0, 0)] = slopes[LnX(1, 1)] = 1;
            slopes[LnX(0, 1)] = slopes[LnX(1, 0)] = -1;
        }

        return true;
    }

    /// <summary>The fraction at which a phase would hold all of some component.</summary>
    private double Largest(double[] x, int phase)
    {
        var least = 0.0;
        for (var i = 0; i < _n; i++)
        {
            least = Math.Min(least, _lnFeed[i] - x[LnX(phase, i)]);
        }

        return Math.Exp(least);
    }

    /// <summary>Σ β x/z − 1, or for the feed alone ln(x/z).</summary>
    private double Balance(double[] x, int i, Span<double> slopes)
    {
        if (_isFeedAlone)
        {
            slopes[LnX(1, i)] = 1;
            return x[LnX(1, i)] - _lnFeed[i];
        }

        var sum = -1.0;
        for (var j = 0; j < _count; j++)
        {
            var share = Math.Exp(x[LnX(j, i)] - _lnFeed[i]);
            var fraction = j == 0 ? _start.Phases[0].Fraction : x[Fraction(j)];
            slopes[LnX(j, i)] = fraction == 0 ? 0 : fraction * share;
            sum += slopes[LnX(j, i)];
            if (j > 0)
            {
                slopes[Fraction(j)] = share;
            }
        }

        return sum;
    }

    /// <summary>The rows of one phase: ln fi equal to that of the first, its root h = 0, and ln Σ x = 0.</summary>
    private bool AddPhase(double[] x, int j, double[] residuals, LuMatrix jacobian, ref int row)
    {
        var (p, first, isFeed) = (_phase.For(x[S(j)]), LnX(j, 0), _isFeedAlone && j == 1);
        x.AsSpan(first, _n).CopyTo(p.X.Values);
        p.X.SetExp(p.X);
        var total = p.X.Sum();
        p.X.Scale(1 / total);
        if (!p.Evaluate(ref x[S(j)]))
        {
            return false;
        }

        // The feed's own composition never moves, so its slopes would only fill the matrix.
        var fractions = isFeed ? [] : p.X.Values;
        for (var i = 0; i < _n; i++)
        {
            var own = j == 0 ? _ofFirst[i] : jacobian.Row(row);
            var curvature = p.Curvature.Values(i);
            for (var k = 0; k < fractions.Length; k++)
            {
                own[first + k] = fractions[k] * (curvature[k] + p.Dilation[i]) + (k == i ? 1 : 0);
            }

            (own[LnT], own[LnP], own[S(j)]) = (p.ByLnT[i], p.ByLnP(i), p.ByS[i]);
            if (j == 0)
            {
                own[_n + 3] = x[first + i] + p.LnF[i];
                continue;
            }

            for (var k = 0; k < _n + 3; k++)
            {
                own[k] -= _ofFirst[i][k];
            }

            residuals[row++] = x[first + i] + p.LnF[i] - _ofFirst[i][_n + 3];
        }

        Span<double> root = jacobian.Row(row), sum = jacobian.Row(row + 1);
        (residuals[row], root[LnT], root[LnP], root[S(j)]) = p.H;
        for (var k = 0; k < fractions.Length; k++)
        {
            (root[first + k], sum[first + k]) = (fractions[k] * p.HByX[k], fractions[k]);
        }

        // For the feed alone the fraction is what the sum would have fixed.
        residuals[row + 1] = isFeed ? x[Fraction(1)] - 1 : Math.Log(total);
        if (isFeed)
        {
            sum[Fraction(1)] = 1;
        }

        row += 2;
        return true;
    }
}
