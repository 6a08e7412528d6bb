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

    public ComponentVector(int count)
    {
        Count = count;
        Blocks = new Block[BlocksFor(count)];
        var lane = Block.Indices + Vector256.Create((double)(Lanes * (Blocks.Length - 1)));
        Tail = Vector256.LessThan(lane, Vector256.Create((double)count)) & Block.One;
    }

    public int Count { get; }

    public Block[] Blocks { get; }

    public int BlockCount => Blocks.Length;

    /// <summary>1 in the lanes of the last block that hold a component, 0 in the rest.</summary>
    public Block Tail { get; }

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
        BlockRun result = this;
        for (int k = 0, count = BlockCount; k < count - 1; k++)
        {
            result[k] = Vector256.Create(value);
        }

        result[BlockCount - 1] = value * Tail;
    }

    /// <summary>this = a·x</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(double a, ComponentVector x)
    {
        BlockRun result = this, xs = x;
        for (int k = 0, count = BlockCount; k < count; k++)
        {
            result[k] = a * xs[k];
        }
    }

    /// <summary>this = a·x + b·y</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(double a, ComponentVector x, double b, ComponentVector y)
    {
        BlockRun result = this, xs = x, ys = y;
        for (int k = 0, count = BlockCount; k < count; k++)
        {
            result[k] = Fma(b, ys[k], a * xs[k]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void CopyFrom(ComponentVector x)
    {
        BlockRun result = this, xs = x;
        for (int k = 0, count = BlockCount; k < count; k++)
        {
            result[k] = xs[k];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Scale(double factor) => Set(factor, this);

    /// <summary>this += a·x</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(double a, ComponentVector x) => Set(1, this, a, x);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(double constant)
    {
        BlockRun result = this;
        for (int k = 0, count = BlockCount; k < count - 1; k++)
        {
            result[k] += Vector256.Create(constant);
        }

        result[BlockCount - 1] += constant * Tail;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SetProduct(ComponentVector x, ComponentVector y)
    {
        BlockRun result = this, xs = x, ys = y;
        for (int k = 0, count = BlockCount; k < count; k++)
        {
            result[k] = xs[k] * ys[k];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SetMax(ComponentVector x, ComponentVector y)
    {
        BlockRun result = this, xs = x, ys = y;
        for (int k = 0, count = BlockCount; k < count; k++)
        {
            result[k] = Vector256.MaxNative(xs[k], ys[k]);
        }
    }

    public void SetReciprocal(ComponentVector x)
    {
        BlockRun result = this, xs = x;
        for (int k = 0, count = BlockCount; k < count - 1; k++)
        {
            result[k] = Block.One / xs[k];
        }

        result[BlockCount - 1] = Tail / (xs[BlockCount - 1] + (Block.One - Tail));
    }

    public void SetSqrt(ComponentVector x)
    {
        BlockRun result = this, xs = x;
        for (int k = 0, count = BlockCount; k < count; k++)
        {
            result[k] = Vector256.Sqrt(xs[k]);
        }
    }

    public void SetExp(ComponentVector x)
    {
        BlockRun result = this, xs = x;
        for (int k = 0, count = BlockCount; k < count; k++)
        {
            result[k] = Exp(xs[k]);
        }

        result[BlockCount - 1] *= Tail;
    }

    public void SetLog(ComponentVector x)
    {
        BlockRun result = this, xs = x;
        for (int k = 0, count = BlockCount; k < count - 1; k++)
        {
            result[k] = Vector256.Log(xs[k]);
        }

        result[BlockCount - 1] = Vector256.Log(xs[BlockCount - 1] + (Block.One - Tail));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Dot(ComponentVector y)
    {
        BlockRun xs = this, ys = y;
        var sum = Block.Zero;
        for (int k = 0, count = BlockCount; k < count; k++)
        {
            sum = Fma(xs[k], ys[k], sum);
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
        BlockRun xs = this;
        var largest = xs[BlockCount - 1] + double.MinValue * (Block.One - Tail);
        for (int k = 0, count = BlockCount; k < count - 1; k++)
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
}
