using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Thermo.Engine.Numerics;

namespace Thermo.Engine.Models.Cubics;

/// <summary>
/// A cubic with van der Waals mixing and constant kij, which most flashes use. It gives what <see cref="EquationOfStatePhase"/> would, in a
/// third of the time. With si = √(ai/RT), di = si Σj (1 − kij) sj xj and D = Σ xi di, it is
/// ln φi = (Z − 1 + D f) bi/B − 2 f di − ln(Z − BP/RT) − ci P/RT, where f is that of <see cref="CubicHelmholtz"/>.
/// </summary>
internal sealed class ClassicalCubicPhase : PhaseModel
{
    private readonly CubicShape _shape;
    private readonly AttractionRoots _roots;
    private readonly WilsonEstimate _wilson;
    private readonly SymmetricMatrix _oneLessKij;
    private readonly ComponentVector _covolumes;
    private readonly ComponentVector _shifts;
    private readonly ComponentVector _ones;
    private readonly bool _isShifted;

    // Of the composition that was last mixed: Σj (1 − kij) sj xj, and di.
    private readonly ComponentVector _sums;
    private readonly ComponentVector _d;

    /// <summary>(∂P/∂ni)/RT</summary>
    private readonly ComponentVector _pn;
    private readonly ComponentVector _scratch;
    private double _inverseRT;

    public ClassicalCubicPhase(CubicModel model, CubicShape shape)
        : base(model)
    {
        var n = ComponentCount;
        (_shape, _roots, _wilson, _oneLessKij) = (shape, new(model.Components), new(model.Constants), new(n));
        (_sums, _d, _pn, _scratch, _ones) = (new(n), new(n), new(n), new(n), new(n));
        _covolumes = ComponentVector.Of([.. model.Components.Select(each => each.Covolume)]);
        _shifts = ComponentVector.Of([.. model.Components.Select(each => each.VolumeShift)]);
        _isShifted = _shifts.MaxAbs() > 0;
        _ones.Fill(1);
        for (var k = 0; k < n * n; k++)
        {
            _oneLessKij[k / n, k % n] = 1 - model.Pair(k / n, k % n).Kij;
        }
    }

    public override void SetTemperature(double temperatureK)
    {
        base.SetTemperature(temperatureK);
        _inverseRT = 1 / (R * temperatureK);
        _roots.SetTemperature(temperatureK);
    }

    public override void Evaluate(PhasePoint point, Root root) => Solve(point, root);

    public override void Evaluate(PhasePoint point, Root root, ComponentVector byT, ComponentVector byP, SymmetricMatrix byAmounts)
    {
        var slopes = SlopesAt(Solve(point, root));
        ByTemperature(point, slopes, byT);
        ByPressure(slopes, byP);
        ByAmounts(slopes, byAmounts);
    }

    public override void CompositionDerivatives(PhasePoint point, SymmetricMatrix result) => ByAmounts(SlopesAt(MoveTo(point)), result);

    public override void PressureDerivatives(PhasePoint point, ComponentVector result) => ByPressure(SlopesAt(MoveTo(point)), result);

    public override void TemperatureDerivatives(PhasePoint point, ComponentVector result) =>
        ByTemperature(point, SlopesAt(MoveTo(point)), result);

    /// <summary>One substitution at the mirrored volume: ln wi = ln fi − ∂F/∂ni, less what all components share.</summary>
    public override bool TryMirror(PhasePoint point, ComponentVector lnAmounts)
    {
        if (MirroredDensity(point) is not { } density)
        {
            return false;
        }

        var (b, d) = Mix(point.X);
        var v = (_shape.CriticalVolumeOverB * b - Shift(point)) / density + Shift(point);
        var f = Attraction(v, b);
        var fB = (v / ((v + _shape.Delta1 * b) * (v + _shape.Delta2 * b)) - f) / b;
        lnAmounts.Set(d * fB - 1 / (v - b), _covolumes, 2 * f, _d);
        lnAmounts.Add(PressurePa * _inverseRT, _shifts);
        lnAmounts.Add(1, point.LnPhi);
        lnAmounts.Add(1, point.LnX);
        return true;
    }

    public override void EstimateLnK(ComponentVector result) => _wilson.LnK(TemperatureK, PressurePa, result);

    private double Shift(PhasePoint point) => _isShifted ? _shifts.Dot(point.X) : 0;

    private double Attraction(double v, double b) =>
        Math.Log((v + _shape.Delta1 * b) / (v + _shape.Delta2 * b)) / ((_shape.Delta1 - _shape.Delta2) * b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (double B, double D) Mix(ComponentVector moleFractions)
    {
        _scratch.SetProduct(_roots.S, moleFractions);
        _oneLessKij.Multiply(_scratch, _sums);
        BlockRun x = moleFractions, s = _roots.S, covolumes = _covolumes, sums = _sums, d = _d;
        Block sumB = default, sumD = default;
        for (int k = 0, count = _d.BlockCount; k < count; k++)
        {
            d[k] = s[k] * sums[k];
            (sumB, sumD) = (Fma(x[k], covolumes[k], sumB), Fma(x[k] * s[k], sums[k], sumD));
        }

        return (Vector256.Sum(sumB), Vector256.Sum(sumD));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Volume Solve(PhasePoint point, Root root)
    {
        var (b, d) = Mix(point.X);
        var (density, shift, inverseB) = (PressurePa * _inverseRT, Shift(point), 1 / b);
        var (e1, e2, idealVolume) = ((1 + _shape.Delta1) * density * b, (1 + _shape.Delta2) * density * b, 1 / density);
        var y = CubicRoots.FreeVolume(d * density, e1, e2, root);
        var f = Math.Log((y + e1) / (y + e2)) * (inverseB / (_shape.Delta1 - _shape.Delta2));
        var (lnY, ofCovolume, free) = (Math.Log(y), (y + b * density - 1 + d * f) * inverseB, y * idealVolume);
        BlockRun lnPhi = point.LnPhi, covolumes = _covolumes, attractions = _d, shifts = _shifts, ones = _ones;
        for (int k = 0, count = _d.BlockCount; k < count; k++)
        {
            lnPhi[k] = Fma(-lnY, ones[k], Fma(ofCovolume, covolumes[k], Fma(-2 * f, attractions[k], -density * shifts[k])));
        }

        point.VolumeM3PerMol = b + free - shift;
        point.ReducedDensity = (_shape.CriticalVolumeOverB * b - shift) / (b + free - shift);
        return new(b, d, free, f);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Volume MoveTo(PhasePoint point)
    {
        var ((b, d), v) = (Mix(point.X), point.VolumeM3PerMol + Shift(point));
        return new(b, d, v - b, Attraction(v, b));
    }

    /// <summary>Fills <see cref="_pn"/> too.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Slopes SlopesAt(Volume at)
    {
        var (b, d, free, f) = at;
        var (v, u, w) = (b + free, _shape.Delta1 + _shape.Delta2, _shape.Delta1 * _shape.Delta2);
        var (inverseFree, inverseB, fV) = (1 / free, 1 / b, -1 / (v * (v + u * b) + w * b * b));
        var (fB, fBV, repulsion) = (-(f + v * fV) * inverseB, (u * v + 2 * w * b) * fV * fV, inverseFree * inverseFree);
        var ofCovolume = repulsion + d * fBV;
        BlockRun pn = _pn, covolumes = _covolumes, attractions = _d, ones = _ones;
        for (int k = 0, count = _d.BlockCount; k < count; k++)
        {
            pn[k] = Fma(ofCovolume, covolumes[k], Fma(2 * fV, attractions[k], inverseFree * ones[k]));
        }

        return new(f, fV, fB, inverseFree, repulsion + d * (2 * fB + v * fBV) * inverseB, 1 / (d * (2 * v + u * b) * fV * fV - repulsion));
    }

    /// <summary>
    /// Φij = Fij + 1 + Pi Pj/Pv, with Fij = −2 f si sj (1 − kij) + pi bj + bi pj and pi = 1/(v − B) − 2 fB di + ½ FBB bi.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void ByAmounts(in Slopes at, SymmetricMatrix result)
    {
        BlockRun p = _scratch, b = _covolumes, s = _roots.S, d = _d, pn = _pn, ones = _ones, pairs = _oneLessKij.Run(0), phi = result.Run(
            0);
        var (n, count, weight, inversePv) = (ComponentCount, _d.BlockCount, -2 * at.F, at.InversePv);
        for (var k = 0; k < count; k++)
        {
            p[k] = Fma(0.5 * at.Fbb, b[k], Fma(-2 * at.FB, d[k], at.InverseFreeVolume * ones[k]));
        }

        for (var k = 0; k < count; k++)
        {
            Block one = ones[k], bj = b[k], pj = p[k], sj = weight * s[k], pnj = inversePv * pn[k];
            for (int i = 0, entry = k; i < n; i++, entry += count)
            {
                phi[entry] = Fma(s.Value(i) * sj, pairs[entry], Fma(p.Value(i), bj, Fma(b.Value(i), pj, Fma(pn.Value(i), pnj, one))));
            }
        }
    }

    /// <summary>v̄i/RT − 1/P, with v̄i = −Pi/Pv − ci.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void ByPressure(in Slopes at, ComponentVector result)
    {
        var (ofPn, inverseP) = (-at.InversePv * _inverseRT, 1 / PressurePa);
        BlockRun into = result, pn = _pn, shifts = _shifts, ones = _ones;
        for (int k = 0, count = _d.BlockCount; k < count; k++)
        {
            into[k] = Fma(ofPn, pn[k], Fma(-_inverseRT, shifts[k], -inverseP * ones[k]));
        }
    }

    /// <summary>FiT + 1/T − v̄i (∂P/∂T)/RT, with FiT = −fB DT bi − 2 f ∂di/∂T.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void ByTemperature(PhasePoint point, in Slopes at, ComponentVector result)
    {
        _scratch.SetProduct(_roots.ByT, point.X);
        _oneLessKij.Multiply(_scratch, result);
        var (dT, inverseT) = (2 * _scratch.Dot(_sums), R * _inverseRT);
        var ideal = PressurePa * _inverseRT * inverseT;
        var (ofPn, ofCovolume, ofAttraction) = ((ideal + at.FV * dT) * at.InversePv, -at.FB * dT, -2 * at.F);
        BlockRun into = result, s = _roots.S, sT = _roots.ByT, sums = _sums, pn = _pn, b = _covolumes, shifts = _shifts, ones = _ones;
        for (int k = 0, count = _d.BlockCount; k < count; k++)
        {
            var rest = Fma(ofPn, pn[k], Fma(ofCovolume, b[k], Fma(ideal, shifts[k], inverseT * ones[k])));
            into[k] = Fma(ofAttraction, Fma(s[k], into[k], sT[k] * sums[k]), rest);
        }
    }

    private readonly record struct Volume(double B, double D, double Free, double F);

    /// <summary>f with its derivatives by V and B, 1/(v − B), ∂²F/∂B², and RT/(∂P/∂V).</summary>
    private readonly record struct Slopes(double F, double FV, double FB, double InverseFreeVolume, double Fbb, double InversePv);
}
