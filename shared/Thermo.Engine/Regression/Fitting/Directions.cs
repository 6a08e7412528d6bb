using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;

namespace Thermo.Engine.Regression;

/// <summary>The singular values of a Jacobian, and the directions in the parameters that go with them.</summary>
internal sealed class Directions
{
    /// <summary>A singular value below this share of the largest is the noise of the derivatives.</summary>
    private const double Negligible = 1e-7;

    private readonly Svd<double> _svd;

    public Directions(Matrix<double> jacobian)
    {
        // R of J = QR has the same singular values, and is small. Rows of zeros make J tall.
        var count = jacobian.ColumnCount;
        _svd = jacobian.Stack(Matrix<double>.Build.Dense(count, count)).QR(QRMethod.Thin).R.Svd();
        Rank = _svd.S.Count(value => value > Negligible * _svd.S[0]);
    }

    /// <summary>How many combinations of the parameters the residuals depend on.</summary>
    public int Rank { get; }

    /// <summary>(JᵀJ)⁻¹ within those.</summary>
    public Matrix<double> Inverse(double damping = 0) => _svd.VT.TransposeThisAndMultiply(Matrix<double>.Build.DenseOfDiagonalVector(
        _svd.S.MapIndexed((k, s) => k < Rank ? 1 / (s * s + damping * _svd.S[0] * _svd.S[0]) : 0, Zeros.Include)) * _svd.VT);

    public Vector<double> Solve(Vector<double> right, double damping) => Inverse(damping) * right;

    /// <summary>Whether the parameter has no part in a combination that leaves the residuals as they are.</summary>
    public bool Determines(int parameter) => _svd.VT.Column(parameter).Skip(Rank).All(share => Math.Abs(share) < 1e-3);
}
