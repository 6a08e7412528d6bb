namespace Thermo.Engine.Numerics;

/// <summary>M = Uᵀ D⁻¹ U in place, with D the diagonal of U, where D⁻¹ is kept. Only the upper triangle of M is read.</summary>
internal static class Cholesky
{
    /// <returns>False if the matrix is not positive definite; it is then spoilt.</returns>
    public static bool TryFactor(SymmetricMatrix matrix)
    {
        var (size, stride) = (matrix.Size, ComponentVector.BlocksFor(matrix.Size));
        for (var pivot = 0; pivot < size; pivot++)
        {
            var pivotRow = matrix.Run(pivot);
            if (!(pivotRow.Value(pivot) > 0))
            {
                return false;
            }

            var inverse = 1 / pivotRow.Value(pivot);
            for (int i = pivot + 1, offset = stride; i < size; i++, offset += stride)
            {
                var factor = -pivotRow.Value(i) * inverse;
                for (var k = (int)((uint)i / ComponentVector.Lanes); k < stride; k++)
                {
                    pivotRow[offset + k] = Fma(factor, pivotRow[k], pivotRow[offset + k]);
                }
            }

            pivotRow.Value(pivot) = inverse;
        }

        return true;
    }

    /// <summary>Replaces b by the solution of M x = b.</summary>
    public static void Solve(SymmetricMatrix factored, Span<double> b)
    {
        b = b[..factored.Size];
        var u = factored.Run(0);
        var width = ComponentVector.BlocksFor(b.Length) * ComponentVector.Lanes;
        for (var i = 0; i < b.Length; i++)
        {
            var sum = b[i];
            for (int j = 0, at = i; j < i; j++, at += width)
            {
                sum = double.MultiplyAddEstimate(-u.Value(at), b[j], sum);
            }

            b[i] = sum * u.Value(i * width + i);
        }

        for (var i = b.Length - 2; i >= 0; i--)
        {
            var sum = 0.0;
            for (var j = b.Length - 1; j > i; j--)
            {
                sum = double.MultiplyAddEstimate(u.Value(i * width + j), b[j], sum);
            }

            b[i] -= sum * u.Value(i * width + i);
        }
    }
}
