using System.Runtime.InteropServices;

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
        Block[] blocks = _blocks, into = result.Blocks;
        var values = x.Values;
        var (stride, k) = (_stride, 0);

        // Four sums side by side hide the latency of an addition.
        for (; k + 3 < stride; k += 4)
        {
            Block first = default, second = default, third = default, fourth = default;
            for (var j = 0; j < values.Length; j++)
            {
                var row = blocks.AsSpan(j * stride + k, 4);
                first += values[j] * row[0];
                second += values[j] * row[1];
                third += values[j] * row[2];
                fourth += values[j] * row[3];
            }

            (into[k], into[k + 1], into[k + 2], into[k + 3]) = (first, second, third, fourth);
        }

        for (; k < stride; k++)
        {
            var sum = Block.Zero;
            for (var j = 0; j < values.Length; j++)
            {
                sum += values[j] * blocks[j * stride + k];
            }

            into[k] = sum;
        }
    }

    /// <summary>Mij = weight · si · Aij · sj</summary>
    public void SetScaled(double weight, ComponentVector s, SymmetricMatrix a)
    {
        var scales = s.Blocks;
        for (var i = 0; i < Size; i++)
        {
            Span<Block> row = Row(i), source = a.Row(i);
            var factor = weight * s[i];
            for (var k = 0; k < row.Length; k++)
            {
                row[k] = factor * scales[k] * source[k];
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
        Block[] ys = y.Blocks, vs = v.Blocks;
        for (var i = 0; i < Size; i++)
        {
            var row = Row(i);
            var (first, second) = (a * x[i], b * u[i]);
            for (var k = 0; k < row.Length; k++)
            {
                row[k] += first * ys[k] + second * vs[k];
            }
        }
    }

    public void AddToDiagonal(double value)
    {
        for (var i = 0; i < Size; i++)
        {
            this[i, i] += value;
        }
    }
}
