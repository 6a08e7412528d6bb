using System.Runtime.InteropServices;
using Thermo.Engine.Models;
using Thermo.Engine.Numerics;

namespace Thermo.Engine.Equilibrium;

/// <summary>
/// Each component stays in balance through the phase that holds most of it, and its amounts in the others are the unknowns.
/// </summary>
internal sealed class MultiphaseHessian(int componentCount) : ISplitHessian
{
    private readonly int _n = componentCount;

    /// <summary>The unknowns come in one padded run of components for each phase but one.</summary>
    private readonly int _run = ComponentVector.BlocksFor(componentCount) * ComponentVector.Lanes;

    /// <summary>[phase][run]: the moles that the phase gains for a unit of each unknown.</summary>
    private readonly List<List<ComponentVector>> _gains = [];
    private readonly SymmetricMatrix _hessian = new(0);
    private readonly ComponentVector _scratch = new(componentCount);
    private readonly ComponentVector _sum = new(componentCount);
    private Block[] _unknowns = [];

    /// <summary>H = Σp Gpᵀ Mp Gp, with the gains G and each phase's part M. Only the upper triangle is built.</summary>
    public bool TryFactor(ReadOnlySpan<PhasePoint> phases, ReadOnlySpan<double> beta, ReadOnlySpan<SymmetricMatrix> phi, double shift)
    {
        Reserve(phases.Length);
        ChooseUnknowns(phases, beta);
        var (runs, blocks) = (phases.Length - 1, _scratch.Blocks.Length);
        var ideal = Block.One * (1 + shift);
        _hessian.Reset((runs - 1) * _run + _n);
        for (var row = 0; row < _hessian.Size; row++)
        {
            var (a, i) = Math.DivRem(row, _run);
            if (i >= _n)
            {
                _hessian[row, row] = 1;
                continue;
            }

            for (var p = 0; p < phases.Length; p++)
            {
                var gain = _gains[p][a][i];
                for (var b = a; b < runs && gain != 0; b++)
                {
                    var (other, weight) = (_gains[p][b], gain / beta[p]);
                    Span<Block> target = _hessian.Row(row).Slice(b * blocks, blocks), own = phi[p].Row(i), gains = other.Blocks;
                    for (var k = b == a ? i / ComponentVector.Lanes : 0; k < target.Length; k++)
                    {
                        target[k] += weight * gains[k] * (own[k] - ideal);
                    }

                    _hessian[row, b * _run + i] += (1 + shift) * gain * other[i] / Amount(phases[p], beta[p], i);
                }
            }
        }

        return Cholesky.TryFactor(_hessian);
    }

    public void Solve(ReadOnlySpan<double> beta, ReadOnlySpan<ComponentVector> steps, ReadOnlySpan<ComponentVector> changes)
    {
        for (var a = 0; a < beta.Length - 1; a++)
        {
            _sum.Fill(0);
            for (var p = 0; p < beta.Length; p++)
            {
                _scratch.SetProduct(_gains[p][a], steps[p]);
                _sum.Add(1, _scratch);
            }

            _sum.Blocks.CopyTo(Unknowns(a));
        }

        Cholesky.Solve(_hessian, MemoryMarshal.Cast<Block, double>(_unknowns.AsSpan()));
        for (var p = 0; p < beta.Length; p++)
        {
            changes[p].Fill(0);
            for (var a = 0; a < beta.Length - 1; a++)
            {
                Unknowns(a).CopyTo(_scratch.Blocks);
                _scratch.SetProduct(_scratch, _gains[p][a]);
                changes[p].Add(1 / beta[p], _scratch);
            }
        }
    }

    private Span<Block> Unknowns(int run) => _unknowns.AsSpan(run * _scratch.Blocks.Length, _scratch.Blocks.Length);

    private static double Amount(PhasePoint phase, double beta, int component) =>
        double.MaxNative(beta * phase.X[component], ISplitHessian.SmallestAmount);

    private void ChooseUnknowns(ReadOnlySpan<PhasePoint> phases, ReadOnlySpan<double> beta)
    {
        for (var i = 0; i < _n; i++)
        {
            var richest = PhasePoint.Richest(phases, beta, i);
            var most = Amount(phases[richest], beta[richest], i);
            for (var a = 0; a < phases.Length - 1; a++)
            {
                var own = a < richest ? a : a + 1;
                var amount = Amount(phases[own], beta[own], i);
                var scale = Math.Sqrt(amount * (most / (amount + most)));
                for (var p = 0; p < phases.Length; p++)
                {
                    _gains[p][a][i] = p == own ? scale : p == richest ? -scale : 0;
                }
            }
        }
    }

    private void Reserve(int phaseCount)
    {
        if (_gains.Count >= phaseCount)
        {
            return;
        }

        while (_gains.Count < phaseCount)
        {
            _gains.Add([]);
        }

        foreach (var gains in _gains)
        {
            while (gains.Count < phaseCount - 1)
            {
                gains.Add(new(_n));
            }
        }

        _unknowns = new Block[(phaseCount - 1) * _scratch.Blocks.Length];
    }
}
