using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Thermo.Engine.Numerics;

internal static class BlockMath
{
    /// <summary>Exponentials stop at 1e-200, so that their products stay clear of subnormal numbers.</summary>
    private const double LowestExponent = -460;

    private const double HighestExponent = 700;

    /// <summary>Added to a small number, it leaves the nearest integer, plus the bias of an exponent, in the low bits.</summary>
    private const double Rounder = 6_755_399_441_055_744.0 + 1023;

    /// <summary>a·b + c, in one instruction where there is one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Block Fma(Block a, Block b, Block c) => Vector256.MultiplyAddEstimate(a, b, c);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Block Fma(double a, Block b, Block c) => Fma(Vector256.Create(a), b, c);

    /// <summary>
    /// eˣ = 2ⁿ eʳ with |r| ≤ ½ ln 2, and Taylor's series in Estrin's order. It is the library's to a few roundings, without its special
    /// cases, and so can be inlined.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Block Exp(Block x)
    {
        x = Vector256.MinNative(Vector256.MaxNative(x, Vector256.Create(LowestExponent)), Vector256.Create(HighestExponent));
        var rounded = Fma(1.4426950408889634, x, Vector256.Create(Rounder));
        var n = rounded - Vector256.Create(Rounder);
        var r = Fma(-1.9082149292705877e-10, n, Fma(-0.6931471803691238, n, x));
        var r2 = r * r;
        var r4 = r2 * r2;
        var low = Fma(Line(1.0 / 24, 1.0 / 120, r), r2, Line(1.0 / 2, 1.0 / 6, r));
        var middle = Fma(Line(1.0 / 40_320, 1.0 / 362_880, r), r2, Line(1.0 / 720, 1.0 / 5_040, r));
        var high = Fma(Line(1.0 / 479_001_600, 1.0 / 6_227_020_800, r), r2, Line(1.0 / 3_628_800, 1.0 / 39_916_800, r));
        var power = (rounded.AsInt64() << 52).AsDouble();
        return Fma(Fma(Fma(Fma(high, r4, middle), r4, low), r2, r), power, power);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double LargestLane(Block block)
    {
        var pair = Vector128.MaxNative(block.GetLower(), block.GetUpper());
        return double.MaxNative(pair[0], pair[1]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Block Line(double intercept, double slope, Block x) => Fma(slope, x, Vector256.Create(intercept));
}
