using System.Runtime.InteropServices;

namespace Thermo.Engine.Numerics;

/// <summary>
/// A square matrix that is factored in place, with partial pivoting. It skips zeros, of which a tracer's Jacobian has many.
/// </summary>
internal sealed class LuMatrix(int size)
{
    private readonly Block[][] _rows = [.. Enumerable.Range(0, size).Select(_ => new Block[ComponentVector.BlocksFor(size)])];
    private readonly double[] _multipliers = new double[size * size];
    private readonly int[] _pivots = new int[size];

    public Span<double> Row(int row) => MemoryMarshal.Cast<Block, double>(_rows[row].AsSpan());

    public void Clear()
    {
        foreach (var row in _rows)
        {
            row.AsSpan().Clear();
        }
    }

    /// <returns>False if it is singular, or not finite.</returns>
    public bool TryFactor()
    {
        for (var k = 0; k < size; k++)
        {
            var (best, largest) = (k, 0.0);
            for (var i = k; i < size; i++)
            {
                (best, largest) = Math.Abs(Row(i)[k]) is var each && each > largest ? (i, each) : (best, largest);
            }

            if (largest is not (> 0 and < double.PositiveInfinity))
            {
                return false;
            }

            (_pivots[k], _rows[k], _rows[best]) = (best, _rows[best], _rows[k]);
            var (pivotRow, inverse) = (_rows[k], 1 / Row(k)[k]);
            for (var i = k + 1; i < size; i++)
            {
                var (row, factor) = (_rows[i], _multipliers[k * size + i] = Row(i)[k] * inverse);
                for (var block = k / ComponentVector.Lanes; factor != 0 && block < row.Length; block++)
                {
                    row[block] -= factor * pivotRow[block];
                }
            }
        }

        return true;
    }

    /// <summary>Replaces b by the solution of M x = b.</summary>
    public void Solve(Span<double> b)
    {
        for (var k = 0; k < size; k++)
        {
            (b[k], b[_pivots[k]]) = (b[_pivots[k]], b[k]);
            var multipliers = _multipliers.AsSpan(k * size, size);
            for (var i = k + 1; i < size; i++)
            {
                b[i] -= multipliers[i] * b[k];
            }
        }

        for (var i = size - 1; i >= 0; i--)
        {
            var row = Row(i);
            var sum = b[i];
            for (var j = i + 1; j < size; j++)
            {
                sum -= row[j] * b[j];
            }

            b[i] = sum / row[i];
        }
    }
}
