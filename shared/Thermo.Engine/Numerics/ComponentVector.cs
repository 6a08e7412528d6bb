using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Thermo.Engine.Numerics;

/// <summary>
/// One number for each component, in blocks of four. The lanes past the last component hold 0, and every operation keeps
/// them so. Where the processor has no 256-bit instructions, the runtime does the same arithmetic on narrower ones.
/// </summary>
internal sealed class ComponentVector
{
    public const int Lanes = 4;

    /// <summary>Exponentials stop at 1e-200, so that their products stay clear of subnormal numbers.</summary>
    private const double LowestExponent = -460;

    /// <summary>1 in the lanes of the last block that hold a component, 0 in the rest.</summary>
    private readonly Block _tail;

    public ComponentVector(int count)
    {
        Count = count;
        Blocks = new Block[BlocksFor(count)];
        var lane = Block.Indices + Vector256.Create((double)(Lanes * (Blocks.Length - 1)));
        _tail = Vector256.LessThan(lane, Vector256.Create((double)count)) & Block.One;
    }

    public int Count { get; }

    public Block[] Blocks { get; }

    public Span<double> Values =>
        MemoryMarshal.CreateSpan(ref Unsafe.As<Block, double>(ref MemoryMarshal.GetArrayDataReference(Blocks)), Count);

    public ref double this[int component] => ref Values[component];

    public static int BlocksFor(int count) => (count + Lanes - 1) / Lanes;

    public static ComponentVector Of(params ReadOnlySpan<double> values)
    {
        var vector = new ComponentVector(values.Length);
        values.CopyTo(vector.Values);
        return vector;
    }

    public void Fill(double value)
    {
        Blocks.AsSpan().Fill(Vector256.Create(value));
        Blocks[^1] *= _tail;
    }

    /// <summary>this = a·x</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(double a, ComponentVector x)
    {
        Block[] result = Blocks, xs = x.Blocks;
        for (var k = 0; k < result.Length; k++)
        {
            result[k] = a * xs[k];
        }
    }

    /// <summary>this = a·x + b·y</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(double a, ComponentVector x, double b, ComponentVector y)
    {
        Block[] result = Blocks, xs = x.Blocks, ys = y.Blocks;
        for (var k = 0; k < result.Length; k++)
        {
            result[k] = a * xs[k] + b * ys[k];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void CopyFrom(ComponentVector x) => Set(1, x);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Scale(double factor) => Set(factor, this);

    /// <summary>this += a·x</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(double a, ComponentVector x) => Set(1, this, a, x);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(double constant)
    {
        var result = Blocks;
        for (var k = 0; k < result.Length - 1; k++)
        {
            result[k] += Vector256.Create(constant);
        }

        result[^1] += constant * _tail;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SetProduct(ComponentVector x, ComponentVector y)
    {
        Block[] result = Blocks, xs = x.Blocks, ys = y.Blocks;
        for (var k = 0; k < result.Length; k++)
        {
            result[k] = xs[k] * ys[k];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SetMax(ComponentVector x, ComponentVector y)
    {
        Block[] result = Blocks, xs = x.Blocks, ys = y.Blocks;
        for (var k = 0; k < result.Length; k++)
        {
            result[k] = Vector256.MaxNative(xs[k], ys[k]);
        }
    }

    public void SetReciprocal(ComponentVector x)
    {
        Block[] result = Blocks, xs = x.Blocks;
        for (var k = 0; k < result.Length - 1; k++)
        {
            result[k] = Block.One / xs[k];
        }

        result[^1] = _tail / (xs[^1] + (Block.One - _tail));
    }

    public void SetSqrt(ComponentVector x)
    {
        Block[] result = Blocks, xs = x.Blocks;
        for (var k = 0; k < result.Length; k++)
        {
            result[k] = Vector256.Sqrt(xs[k]);
        }
    }

    public void SetExp(ComponentVector x)
    {
        Block[] result = Blocks, xs = x.Blocks;
        for (var k = 0; k < result.Length; k++)
        {
            result[k] = Vector256.Exp(Vector256.MaxNative(xs[k], Vector256.Create(LowestExponent)));
        }

        result[^1] *= _tail;
    }

    public void SetLog(ComponentVector x)
    {
        Block[] result = Blocks, xs = x.Blocks;
        for (var k = 0; k < result.Length - 1; k++)
        {
            result[k] = Vector256.Log(xs[k]);
        }

        result[^1] = Vector256.Log(xs[^1] + (Block.One - _tail));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Dot(ComponentVector y)
    {
        Block[] xs = Blocks, ys = y.Blocks;
        var sum = Block.Zero;
        for (var k = 0; k < xs.Length; k++)
        {
            sum += xs[k] * ys[k];
        }

        return Vector256.Sum(sum);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Sum()
    {
        var sum = Block.Zero;
        foreach (var block in Blocks)
        {
            sum += block;
        }

        return Vector256.Sum(sum);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Max()
    {
        var xs = Blocks;
        var largest = xs[^1] + double.MinValue * (Block.One - _tail);
        for (var k = 0; k < xs.Length - 1; k++)
        {
            largest = Vector256.MaxNative(largest, xs[k]);
        }

        return LargestLane(largest);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double MaxAbs()
    {
        var largest = Block.Zero;
        foreach (var block in Blocks)
        {
            largest = Vector256.MaxNative(largest, Vector256.Abs(block));
        }

        return LargestLane(largest);
    }

    public int IndexOfMax() => Values.IndexOf(Max());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double LargestLane(Block block)
    {
        var pair = Vector128.MaxNative(block.GetLower(), block.GetUpper());
        return double.MaxNative(pair[0], pair[1]);
    }
}
