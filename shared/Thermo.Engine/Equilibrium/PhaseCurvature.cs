using Thermo.Engine.Models;
using Thermo.Engine.Numerics;

namespace Thermo.Engine.Equilibrium;

/// <summary>The Hessian of one phase's Gibbs energy, I + √x Φ √x, which is I for an ideal solution (Michelsen 1982).</summary>
internal sealed class PhaseCurvature(PhaseModel model)
{
    private const int InverseIterations = 3;

    private readonly SymmetricMatrix _phi = new(model.ComponentCount);
    private readonly SymmetricMatrix _hessian = new(model.ComponentCount);
    private readonly ComponentVector _rootX = new(model.ComponentCount);
    private readonly ComponentVector _scaled = new(model.ComponentCount);

    /// <summary>Newton's step in ln x for the gradient g: ((1 + λ) I + Φ X) step = −g.</summary>
    public void NewtonStep(PhasePoint point, ComponentVector gradient, ComponentVector step)
    {
        var shift = Factor(point, gradient.MaxAbs());
        _scaled.SetProduct(_rootX, gradient);
        Cholesky.Solve(_hessian, _scaled.Values);

        // Substituting the solution back gives the step of a trace without dividing by its √x.
        _scaled.SetProduct(_scaled, _rootX);
        _phi.Multiply(_scaled, step);
        step.Set(1 / (1 + shift), step, -1 / (1 + shift), gradient);
    }

    /// <summary>The least eigenvalue, by inverse iteration: 0 on the spinodal, and negative inside it.</summary>
    /// <param name="point">An evaluated phase.</param>
    /// <param name="direction">A guess at its softest direction in ln x; then that direction, with Σ x d² = 1.</param>
    public double Softest(PhasePoint point, ComponentVector direction)
    {
        var shift = Factor(point, 0.01);
        _scaled.CopyFrom(direction);
        _scaled.Add(-point.X.Dot(direction));
        _scaled.SetProduct(_scaled, _rootX);
        var growth = Math.Sqrt(_scaled.Dot(_scaled));
        for (var iteration = 0; iteration < InverseIterations; iteration++)
        {
            _scaled.Scale(1 / growth);
            Cholesky.Solve(_hessian, _scaled.Values);
            growth = Math.Sqrt(_scaled.Dot(_scaled));
        }

        direction.SetReciprocal(_rootX);
        direction.SetProduct(direction, _scaled);
        direction.Scale(1 / growth);
        return 1 / growth - shift;
    }

    /// <returns>The λ that made the Hessian positive definite.</returns>
    private double Factor(PhasePoint point, double residual)
    {
        model.CompositionDerivatives(point, _phi);
        _rootX.SetSqrt(point.X);
        for (var shift = 0.0; shift < HessianShift.Largest; shift = HessianShift.Next(shift, residual))
        {
            _hessian.SetScaled(1, _rootX, _phi);
            _hessian.AddToDiagonal(1 + shift);
            if (Cholesky.TryFactor(_hessian))
            {
                return shift;
            }
        }

        throw model.NotConverged("The curvature of a phase is not finite");
    }
}
