using Thermo.Engine.Models;
using Thermo.Engine.Numerics;

namespace Thermo.Engine.Equilibrium;

/// <summary>Newton's step on the Gibbs energy of a split (Michelsen 1982).</summary>
internal sealed class SplitNewtonStep(PhaseModel model)
{
    private readonly SymmetricMatrix[] _phi = new SymmetricMatrix[PhaseSplit.MostPhases];
    private readonly ComponentVector[] _changes = new ComponentVector[PhaseSplit.MostPhases];
    private readonly ComponentVector _scratch = new(model.ComponentCount);
    private readonly ComponentVector _imbalance = new(model.ComponentCount);
    private readonly TwoPhaseHessian _ofTwo = new(model.ComponentCount);

    private MultiphaseHessian OfMany => field ??= new(model.ComponentCount);

    /// <summary>Turns the substitution steps in ln x, which are the negative gradient, into Newton's.</summary>
    public bool TryImprove(
        ComponentVector feed, ReadOnlySpan<PhasePoint> phases, ReadOnlySpan<double> beta, ReadOnlySpan<ComponentVector> steps, double residual)
    {
        for (var p = 0; p < phases.Length; p++)
        {
            _changes[p] ??= new(model.ComponentCount);
            _phi[p] ??= new(model.ComponentCount);
            if (phases[p].IsSolid)
            {
                _phi[p].Reset(model.ComponentCount);
            }
            else
            {
                model.CompositionDerivatives(phases[p], _phi[p]);
            }
        }

        var (hessian, shift) = (phases.Length == 2 ? _ofTwo : (ISplitHessian)OfMany, 0.0);
        while (!hessian.TryFactor(phases, beta, _phi, shift))
        {
            if ((shift = HessianShift.Next(shift, residual)) > HessianShift.Largest)
            {
                return false;
            }
        }

        hessian.Solve(beta, steps, _changes);

        // (1 + λ) Δln x = c − g − Φ Δn/β gives the step of a trace without dividing by its amount. The part c, which all
        // phases share, follows from the balance.
        _imbalance.Fill(0);
        for (var p = 0; p < phases.Length; p++)
        {
            _phi[p].Multiply(_changes[p], _scratch);
            BlockRun step = steps[p], pull = _scratch, x = phases[p].X, imbalance = _imbalance;
            var (damping, growth) = (1 / (1 + shift), _changes[p].Sum() * Block.One);
            for (int k = 0, count = feed.BlockCount; k < count; k++)
            {
                step[k] = damping * (step[k] - pull[k]);
                imbalance[k] = Fma(beta[p] * x[k], step[k] + growth, imbalance[k]);
            }
        }

        _scratch.SetReciprocal(feed);
        _imbalance.SetProduct(_imbalance, _scratch);
        foreach (var step in steps[..phases.Length])
        {
            step.Add(-1, _imbalance);
        }

        return true;
    }
}

/// <summary>
/// The Hessian of a split's Gibbs energy in the amounts that move between its phases, scaled so that an ideal one has a unit diagonal.
/// Phase p adds (Φik + (1 + λ)(δik/xi − 1))/βp.
/// </summary>
internal interface ISplitHessian
{
    const double SmallestAmount = 1e-280;

    bool TryFactor(ReadOnlySpan<PhasePoint> phases, ReadOnlySpan<double> beta, ReadOnlySpan<SymmetricMatrix> phi, double shift);

    /// <summary>From the substitution steps, Δn/β of each phase.</summary>
    void Solve(ReadOnlySpan<double> beta, ReadOnlySpan<ComponentVector> steps, ReadOnlySpan<ComponentVector> changes);
}
