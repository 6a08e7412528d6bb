using System.Runtime.Intrinsics;
using Thermo.Engine.Models;
using Thermo.Engine.Numerics;

namespace Thermo.Engine.Equilibrium;

/// <summary>The unknowns are the amounts that move into the second phase, each over √(n1 n2/(n1 + n2)).</summary>
internal sealed class TwoPhaseHessian(int componentCount) : ISplitHessian
{
    private readonly SymmetricMatrix _hessian = new(componentCount);
    private readonly ComponentVector _scales = new(componentCount);

    public bool TryFactor(ReadOnlySpan<PhasePoint> phases, ReadOnlySpan<double> beta, ReadOnlySpan<SymmetricMatrix> phi, double shift)
    {
        BlockRun x1 = phases[0].X, x2 = phases[1].X, scales = _scales, phi1 = phi[0].Run(0), phi2 = phi[1].Run(0), into = _hessian.Run(0);
        var (count, least) = (_scales.BlockCount, Vector256.Create(ISplitHessian.SmallestAmount));
        for (var k = 0; k < count; k++)
        {
            var (n1, n2) = (Vector256.MaxNative(beta[0] * x1[k], least), Vector256.MaxNative(beta[1] * x2[k], least));
            scales[k] = Vector256.Sqrt(n1 * (n2 / (n1 + n2))) * (k < count - 1 ? Block.One : _scales.Tail);
        }

        var (weight1, weight2) = (1 / beta[0], 1 / beta[1]);
        var ideal = Vector256.Create(-(1 + shift) * (weight1 + weight2));
        for (var k = 0; k < count; k++)
        {
            for (int i = 0, entry = k, rows = Math.Min(componentCount, ComponentVector.Lanes * (k + 1)); i < rows; i++, entry += count)
            {
                into[entry] = scales.Value(i) * Fma(weight1, phi1[entry], Fma(weight2, phi2[entry], ideal)) * scales[k];
            }
        }

        _hessian.AddToDiagonal(1 + shift);
        return Cholesky.TryFactor(_hessian);
    }

    public void Solve(ReadOnlySpan<double> beta, ReadOnlySpan<ComponentVector> steps, ReadOnlySpan<ComponentVector> changes)
    {
        var moved = changes[1];
        moved.SetProduct(_scales, steps[1]);
        Cholesky.Solve(_hessian, moved.Values);
        moved.SetProduct(_scales, moved);
        changes[0].Set(-1 / beta[0], moved);
        moved.Scale(1 / beta[1]);
    }
}
