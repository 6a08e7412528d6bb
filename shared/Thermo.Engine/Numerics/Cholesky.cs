using System.Runtime.InteropServices;

namespace Thermo.Engine.Numerics;

/// <summary>M = Uᵀ D⁻¹ U in place, with D the diagonal of U. Only the upper triangle of M is read.</summary>
internal static class Cholesky
{
    /// <returns>False if the matrix is not positive definite; it is then spoilt.</returns>
    public static bool TryFactor(SymmetricMatrix matrix)
    {
        var size = matrix.Size;
        for (var pivot = 0; pivot < size; pivot++)
        {
            var pivotRow = matrix.Row(pivot);
            var values = MemoryMarshal.Cast<Block, double>(pivotRow);
            if (!(values[pivot] > 0))
            {
                return false;
            }

            var inverse = 1 / values[pivot];
            for (var i = pivot + 1; i < size; i++)
            {
                var row = matrix.Row(i);
                var factor = values[i] * inverse;
                for (var k = i / ComponentVector.Lanes; k < row.Length; k++)
                {
                    row[k] -= factor * pivotRow[k];
                }
            }
        }

        return true;
    }

    /// <summary>Replaces b by the solution of M x = b.</summary>
    public static void Solve(SymmetricMatrix factored, Span<double> b)
    {
        b = b[..factored.Size];
        for (var i = 0; i < b.Length; i++)
        {
            var row = factored.Values(i);
            var factor = b[i] / row[i];
            for (var j = i + 1; j < b.Length; j++)
            {
                b[j] -= factor * row[j];
            }
        }

        for (var i = b.Length - 1; i >= 0; i--)
        {
            var row = factored.Values(i);
            var sum = b[i];
            for (var j = b.Length - 1; j > i; j--)
            {
                sum -= row[j] * b[j];
            }

            b[i] = sum / row[i];
        }
    }
}
