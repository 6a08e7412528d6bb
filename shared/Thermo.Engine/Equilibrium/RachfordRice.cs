using Thermo.Engine.Numerics;

namespace Thermo.Engine.Equilibrium;

/// <summary>
/// The fractions β ≥ 0 of any number of phases at fixed K-values, as the minimum of the convex function
/// Q = Σj βj − Σi zi ln Ei, with Ei = Σj βj Kij (Michelsen 1994). Then xij = zi Kij/Ei. A phase that should not exist ends at 0.
/// </summary>
internal sealed class RachfordRice(int componentCount)
{
    private const int MaxIterations = 600;

    /// <summary>While no Ei falls by a larger share, Newton's step is sure to lower Q, so Q itself is never needed.</summary>
    private const double LargestFall = 0.6;

    private readonly ComponentVector _e = new(componentCount);
    private readonly ComponentVector _inverseE = new(componentCount);
    private readonly ComponentVector _zOverE = new(componentCount);
    private readonly ComponentVector _weights = new(componentCount);
    private readonly ComponentVector _scratch = new(componentCount);
    private readonly SymmetricMatrix _hessian = new(0);

    /// <summary>zi/Ei at the solution.</summary>
    public ComponentVector FeedOverE => _zOverE;

    /// <param name="feed">z</param>
    /// <param name="k">K of each phase, scaled so that the largest of each component is 1.</param>
    /// <param name="beta">A start, and then the solution.</param>
    public bool TrySolve(ComponentVector feed, ReadOnlySpan<ComponentVector> k, Span<double> beta) =>
        (k.Length == 2 && TwoPhaseRachfordRice.TrySolve(feed, k[0], k[1], beta, _zOverE)) || TryMinimize(feed, k, beta);

    private bool TryMinimize(ComponentVector feed, ReadOnlySpan<ComponentVector> k, Span<double> beta)
    {
        Span<double> gradient = stackalloc double[k.Length];
        Span<double> step = stackalloc double[k.Length];
        var converged = false;
        for (var iteration = 0; iteration < MaxIterations; iteration++)
        {
            UpdateE(feed, k, beta);
            if (converged)
            {
                return true;
            }

            var error = 0.0;
            for (var j = 0; j < k.Length; j++)
            {
                gradient[j] = 1 - k[j].Dot(_zOverE);
                error = Math.Max(error, beta[j] > 0 ? Math.Abs(gradient[j]) : -gradient[j]);
            }

            if (error < 2e-15)
            {
                return true;
            }

            if (!TryNewtonStep(k, beta, gradient, step))
            {
                return false;
            }

            converged = Advance(k, beta, step) < 1e-8 || (error < 1e-13 && iteration > 10);
        }

        return false;
    }

    /// <summary>
    /// No xij exceeds 1 at the solution. A start that puts one far above has its phase raised at once, where Newton would crawl.
    /// </summary>
    private void UpdateE(ComponentVector feed, ReadOnlySpan<ComponentVector> k, Span<double> beta)
    {
        for (var raised = 0; ; raised++)
        {
            Combine(k, beta, _e);
            _scratch.Set(0.25, feed, -1, _e);
            if (!(_scratch.Max() > 0) || raised == componentCount)
            {
                break;
            }

            var i = _scratch.IndexOfMax();
            var richest = 0;
            for (var j = 1; j < k.Length; j++)
            {
                richest = k[j][i] > k[richest][i] ? j : richest;
            }

            beta[richest] += feed[i] - _e[i];
        }

        _inverseE.SetReciprocal(_e);
        _zOverE.SetProduct(feed, _inverseE);
    }

    /// <summary>Newton's step in the phases that exist, and in those at 0 that both the gradient and the step would raise.</summary>
    private bool TryNewtonStep(ReadOnlySpan<ComponentVector> k, Span<double> beta, Span<double> gradient, Span<double> step)
    {
        var held = 0;
        for (var j = 0; j < k.Length; j++)
        {
            held |= beta[j] == 0 && gradient[j] >= 0 ? 1 << j : 0;
        }

        _weights.SetProduct(_zOverE, _inverseE);
        for (var settled = false; !settled;)
        {
            _hessian.Reset(k.Length);
            for (var j = 0; j < k.Length; j++)
            {
                var isHeld = (held >> j & 1) != 0;
                _scratch.SetProduct(_weights, k[j]);
                for (var l = j + 1; l < k.Length && !isHeld; l++)
                {
                    _hessian[j, l] = (held >> l & 1) != 0 ? 0 : _scratch.Dot(k[l]);
                }

                // With more phases than the phase rule allows, Q is flat along a line. The nudge sends the step to its end.
                _hessian[j, j] = _scratch.Dot(k[j]) * (1 + 1e-13) + 1e-30;
                step[j] = isHeld ? 0 : -gradient[j];
            }

            if (!Cholesky.TryFactor(_hessian))
            {
                return false;
            }

            Cholesky.Solve(_hessian, step);
            settled = true;
            for (var j = 0; j < k.Length && settled; j++)
            {
                if (beta[j] == 0 && step[j] < 0)
                {
                    (held, settled) = (held | 1 << j, false);
                }
            }
        }

        return true;
    }

    /// <returns>The largest relative change in an Ei after a full step; infinity after a shortened one.</returns>
    private double Advance(ReadOnlySpan<ComponentVector> k, Span<double> beta, Span<double> step)
    {
        Combine(k, step, _scratch);
        _scratch.SetProduct(_scratch, _inverseE);
        _scratch.Scale(-1);
        var (length, emptied) = (LargestFall / Math.Max(_scratch.Max(), LargestFall), -1);
        for (var j = 0; j < k.Length; j++)
        {
            if (beta[j] + length * step[j] < 0)
            {
                (length, emptied) = (-beta[j] / step[j], j);
            }
        }

        for (var j = 0; j < k.Length; j++)
        {
            beta[j] = j == emptied ? 0 : Math.Max(0, beta[j] + length * step[j]);
        }

        return length < 1 ? double.PositiveInfinity : _scratch.MaxAbs();
    }

    private static void Combine(ReadOnlySpan<ComponentVector> k, Span<double> weights, ComponentVector result)
    {
        result.Set(weights[0], k[0]);
        for (var j = 1; j < k.Length; j++)
        {
            result.Add(weights[j], k[j]);
        }
    }
}
