using System.Runtime.InteropServices;
using Thermo.Engine.Models;
using Thermo.Engine.Numerics;

namespace Thermo.Engine.Equilibrium;

/// <summary>
/// Newton's step on the Gibbs energy of a split. Each component stays in balance through the phase that holds most of it, and
/// its amounts in the others are the unknowns, scaled so that an ideal Hessian has a unit diagonal (Michelsen 1982).
/// </summary>
internal sealed class SplitNewtonStep(PhaseModel model)
{
    private const double SmallestAmount = 1e-280;

    private readonly int _n = model.ComponentCount;

    /// <summary>The unknowns come in one padded run of components for each phase but one.</summary>
    private readonly int _run = ComponentVector.BlocksFor(model.ComponentCount) * ComponentVector.Lanes;

    private readonly List<SymmetricMatrix> _phi = [];

    /// <summary>[phase][run]: the moles that the phase gains for a unit of each unknown.</summary>
    private readonly List<List<ComponentVector>> _gains = [];
    private readonly SymmetricMatrix _hessian = new(0);
    private readonly ComponentVector _scratch = new(model.ComponentCount);
    private readonly ComponentVector _change = new(model.ComponentCount);
    private readonly ComponentVector _imbalance = new(model.ComponentCount);
    private readonly ComponentVector _feed = new(model.ComponentCount);
    private Block[] _unknowns = [];

    /// <summary>Turns the substitution steps in ln x, which are the negative gradient, into Newton's.</summary>
    public bool TryImprove(ReadOnlySpan<PhasePoint> phases, ReadOnlySpan<double> beta, ReadOnlySpan<ComponentVector> steps, double residual)
    {
        var runs = phases.Length - 1;
        Reserve(phases.Length);
        ChooseUnknowns(phases, beta);
        for (var p = 0; p < phases.Length; p++)
        {
            model.CompositionDerivatives(phases[p], _phi[p]);
        }

        var shift = 0.0;
        while (!TryFactor(phases, beta, shift))
        {
            if ((shift = HessianShift.Next(shift, residual)) > HessianShift.Largest)
            {
                return false;
            }
        }

        for (var a = 0; a < runs; a++)
        {
            _change.Fill(0);
            for (var p = 0; p < phases.Length; p++)
            {
                _scratch.SetProduct(_gains[p][a], steps[p]);
                _change.Add(1, _scratch);
            }

            _change.Blocks.CopyTo(Unknowns(a));
        }

        Cholesky.Solve(_hessian, MemoryMarshal.Cast<Block, double>(_unknowns.AsSpan()));

        // (1 + λ) Δln x = c − g − Φ Δn/β gives the step of a trace without dividing by its amount. The part c, which all
        // phases share, follows from the balance.
        _imbalance.Fill(0);
        _feed.Fill(0);
        for (var p = 0; p < phases.Length; p++)
        {
            _change.Fill(0);
            for (var a = 0; a < runs; a++)
            {
                Unknowns(a).CopyTo(_scratch.Blocks);
                _scratch.SetProduct(_scratch, _gains[p][a]);
                _change.Add(1 / beta[p], _scratch);
            }

            _phi[p].Multiply(_change, _scratch);
            steps[p].Set(1 / (1 + shift), steps[p], -1 / (1 + shift), _scratch);
            _scratch.SetProduct(phases[p].X, steps[p]);
            _scratch.Add(_change.Sum(), phases[p].X);
            _imbalance.Add(beta[p], _scratch);
            _feed.Add(beta[p], phases[p].X);
        }

        _feed.SetReciprocal(_feed);
        _imbalance.SetProduct(_imbalance, _feed);
        foreach (var step in steps[..phases.Length])
        {
            step.Add(-1, _imbalance);
        }

        return true;
    }

    private Span<Block> Unknowns(int run) => _unknowns.AsSpan(run * _scratch.Blocks.Length, _scratch.Blocks.Length);

    private static double Amount(PhasePoint phase, double beta, int component) =>
        double.MaxNative(beta * phase.X[component], SmallestAmount);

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

    /// <summary>H = Σp Gpᵀ Mp Gp, with the gains G and Mp,ik = (Φik + (1 + λ)(δik/xi − 1))/βp. Only the upper triangle is built.</summary>
    private bool TryFactor(ReadOnlySpan<PhasePoint> phases, ReadOnlySpan<double> beta, double shift)
    {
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
                    Span<Block> target = _hessian.Row(row).Slice(b * blocks, blocks), phi = _phi[p].Row(i), gains = other.Blocks;
                    for (var k = b == a ? i / ComponentVector.Lanes : 0; k < target.Length; k++)
                    {
                        target[k] += weight * gains[k] * (phi[k] - ideal);
                    }

                    _hessian[row, b * _run + i] += (1 + shift) * gain * other[i] / Amount(phases[p], beta[p], i);
                }
            }
        }

        return Cholesky.TryFactor(_hessian);
    }

    private void Reserve(int phaseCount)
    {
        if (_phi.Count >= phaseCount)
        {
            return;
        }

        while (_phi.Count < phaseCount)
        {
            _phi.Add(new(_n));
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
