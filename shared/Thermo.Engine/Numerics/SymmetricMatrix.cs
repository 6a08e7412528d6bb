using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Thermo.Engine.Numerics;

/// <summary>A symmetric matrix, stored in full with its rows padded as a <see cref="ComponentVector"/> is.</summary>
internal sealed class SymmetricMatrix
{
    private Block[] _blocks = [];
    private int _stride;

    public SymmetricMatrix(int size) => Reset(size);

    public int Size { get; private set; }

    public ref double this[int row, int column] => ref Values(row)[column];

    public Span<Block> Row(int row) => _blocks.AsSpan(row * _stride, _stride);

    public BlockRun Run(int row) => new(ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(_blocks), (uint)(row * _stride)));

    public Span<double> Values(int row) => MemoryMarshal.Cast<Block, double>(Row(row));

    /// <summary>Makes this a zero matrix of the given size. It allocates only to grow.</summary>
    public void Reset(int size)
    {
        (Size, _stride) = (size, ComponentVector.BlocksFor(size));
        if (_blocks.Length < size * _stride)
        {
            _blocks = new Block[size * _stride];
        }

        _blocks.AsSpan(0, size * _stride).Clear();
    }

    /// <summary>result = M·x</summary>
    public void Multiply(ComponentVector x, ComponentVector result)
    {
        BlockRun blocks = Run(0), xs = x, into = result;
        var (size, stride, k) = (Size, _stride, 0);

        // Sums side by side hide the latency of an addition.
        for (; k + 3 < stride; k += 4)
        {
            Block first = default, second = default, third = default, fourth = default;
            for (int j = 0, at = k; j < size; j++, at += stride)
            {
                var factor = xs.Value(j);
                (first, second) = (Fma(factor, blocks[at], first), Fma(factor, blocks[at + 1], second));
                (third, fourth) = (Fma(factor, blocks[at + 2], third), Fma(factor, blocks[at + 3], fourth));
            }

            (into[k], into[k + 1], into[k + 2], into[k + 3]) = (first, second, third, fourth);
        }

        for (; k < stride; k++)
        {
            Block even = default, odd = size % 2 == 0 ? default : xs.Value(size - 1) * blocks[(size - 1) * stride + k];
            for (int j = 0, at = k; j + 1 < size; j += 2, at += 2 * stride)
            {
                (even, odd) = (Fma(xs.Value(j), blocks[at], even), Fma(xs.Value(j + 1), blocks[at + stride], odd));
            }

            into[k] = even + odd;
        }
    }

    /// <summary>Mij = weight · si · Aij · sj</summary>
    public void SetScaled(double weight, ComponentVector s, SymmetricMatrix a)
    {
        BlockRun scales = s, into = Run(0), source = a.Run(0);
        for (int i = 0, at = 0, size = Size, stride = _stride; i < size; i++)
        {
            var factor = weight * scales.Value(i);
            for (var k = 0; k < stride; k++, at++)
            {
                into[at] = factor * scales[k] * source[at];
            }
        }
    }

    /// <summary>M += weight · A</summary>
    public void Add(double weight, SymmetricMatrix a)
    {
        for (var k = 0; k < Size * _stride; k++)
        {
            _blocks[k] += weight * a._blocks[k];
        }
    }

    /// <summary>M += a·x·yᵀ + b·u·vᵀ, which the caller makes symmetric.</summary>
    public void AddProducts(double a, ComponentVector x, ComponentVector y, double b, ComponentVector u, ComponentVector v)
    {
        BlockRun xs = x, ys = y, us = u, vs = v, into = Run(0);
        for (int i = 0, at = 0, size = Size, stride = _stride; i < size; i++)
        {
            var (first, second) = (a * xs.Value(i), b * us.Value(i));
            for (var k = 0; k < stride; k++, at++)
            {
                into[at] = Fma(first, ys[k], Fma(second, vs[k], into[at]));
            }
        }
    }

    /// <summary>A block at a time, as a load stalls behind a store of one of its lanes.</summary>
    public void AddToDiagonal(double value)
    {
        for (var i = 0; i < Size; i++)
        {
            var (block, lane) = Math.DivRem((uint)i, ComponentVector.Lanes);
            Run(i)[(int)block] += Vector256.Equals(Vector256<long>.Indices, Vector256.Create((long)lane))
                .AsDouble() & Vector256.Create(value);
        }
    }
}
