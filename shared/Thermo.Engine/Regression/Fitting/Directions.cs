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

    /// <summary>W, with W Wᵀ = (JᵀJ + damping)⁻¹ within those. The damping is a share of the largest eigenvalue.</summary>
    public Matrix<double> Whitening(double damping = 0) => _svd.VT.Transpose().MapIndexed(
        (_, k, share) => k < Rank ? share / Math.Sqrt(_svd.S[k] * _svd.S[k] + damping * _svd.S[0] * _svd.S[0]) : 0);

    public Vector<double> Solve(Vector<double> right, double damping)
    {
        var whitening = Whitening(damping);
        return whitening * whitening.TransposeThisAndMultiply(right);
    }

    /// <summary>Whether the parameter has no part in a combination that leaves the residuals as they are.</summary>
    public bool Determines(int parameter) => _svd.VT.Column(parameter).Skip(Rank).All(share => Math.Abs(share) < 1e-3);
}
