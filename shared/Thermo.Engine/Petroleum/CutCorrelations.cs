using Thermo.Engine.Compounds;
using Thermo.Engine.Models;

namespace Thermo.Engine.Petroleum;

/// <summary>What a cut's molar mass M, in g/mol, and density ρ, in g/cm³, tell of it.</summary>
internal static class CutCorrelations
{
    /// <summary>Above this Edmister's ω collapses.</summary>
    public const double HeaviestForRiaziDaubert = 300;

    /// <summary>Here the parachor's parabola turns over.</summary>
    public const double HeaviestForParachor = 734;

    private const double AtmospherePa = 101_325;
    private const double PaPerPsi = 6894.757293168;
    private const double RankinePerK = 1.8;

    /// <summary>Tc, Pc and the cubic's m (Pedersen et al. 1989, 2004). Past C80 m would turn negative, and is held.</summary>
    public static CriticalConstants Pedersen(Cut cut, Cubic cubic)
    {
        var (m, rho) = (cut.MolarMassGPerMol, cut.DensityGPerCm3);
        var held = Math.Min(m, PlusFraction.MolarMassOf(PlusFraction.LastCarbonNumber));
        if (cubic == Cubic.PengRobinson)
        {
            var criticalK = 73.4043 * rho + 97.3562 * Math.Log(m) + 0.618744 * m - 2059.32 / m;
            var lnAtm = 0.0728462 + 2.18811 * Math.Pow(rho, 0.25) + 163.910 / m - 4043.23 / (m * m);
            var slope = 0.373765 + 5.49269e-3 * held + 1.17934e-2 * rho - 4.93049e-6 * held * held;
            return new(criticalK, AtmospherePa * Math.Exp(lnAtm), AcentricFactor(slope, 0.37464, 1.54226, 0.26992));
        }
        else
        {
            var criticalK = 163.12 * rho + 86.052 * Math.Log(m) + 0.43475 * m - 1877.4 / m;
            var lnAtm = -0.13408 + 2.5019 * rho + 208.46 / m - 3987.2 / (m * m);
            var slope = 0.7431 + 4.8122e-3 * held + 9.6707e-3 * rho - 3.7184e-6 * held * held;
            return new(criticalK, AtmospherePa * Math.Exp(lnAtm), AcentricFactor(slope, 0.480, 1.574, 0.176));
        }
    }

    /// <summary>Tc, Tb and Pc as a M^b ρ^c exp(dM + eρ + fMρ) (Riazi and Daubert 1987), and ω from them (Edmister 1958).</summary>
    public static CriticalConstants RiaziDaubert(Cut cut)
    {
        var (m, rho) = (cut.MolarMassGPerMol, cut.DensityGPerCm3);
        double Of(double a, double b, double c, double d, double e, double f) =>
            a * Math.Pow(m, b) * Math.Pow(rho, c) * Math.Exp(d * m + e * rho + f * m * rho);
        var criticalK = Of(554.4, 0.2998, 1.0555, -1.3478e-4, -0.61641, 0) / RankinePerK;
        var boilingK = Of(6.77857, 0.401673, -1.58262, 3.77409e-3, 2.984036, -4.25288e-3) / RankinePerK;
        var criticalPa = Of(45203, -0.8063, 1.6015, -1.8078e-3, -0.3084, 0) * PaPerPsi;
        return new(criticalK, criticalPa, 3.0 / 7 * Math.Log10(criticalPa / AtmospherePa) / (criticalK / boilingK - 1) - 1);
    }

    /// <summary>Firoozabadi et al. 1988. Past its top it goes on in proportion to M.</summary>
    public static double Parachor(Cut cut)
    {
        var m = Math.Min(cut.MolarMassGPerMol, HeaviestForParachor);
        return (-11.4 + 3.23 * m - 0.0022 * m * m) * cut.MolarMassGPerMol / m;
    }

    /// <summary>Kesler and Lee's (1976), in the SI form of Riazi (2005). Watson's K is held to their range, 10 to 12.8.</summary>
    public static Correlation IdealGasHeatCapacity(Cut cut, double omega)
    {
        var k = Math.Clamp(WatsonK(cut), 10, 12.8);
        var c = Math.Pow((12.8 - k) * (10 - k) / (10 * Math.Max(omega, 0.2)), 2);
        double[] perGram =
        [
            -1.41779 + 0.11828 * k - c * (1.09223 - 2.48245 * omega),
            -(6.99724 - 8.69326 * k + 0.27715 * k * k) * 1e-4 + c * (3.434 - 7.14 * omega) * 1e-3,
            -2.2582e-6 + c * (7.2661 - 9.2561 * omega) * 1e-7,
        ];
        return new()
        {
            Form = "dippr-100",
            Coefficients = Array.ConvertAll(perGram, each => each * cut.MolarMassGPerMol),
            MinK = 255,
            MaxK = 922,
            Source = "kesler-lee-estimate",
        };
    }

    /// <summary>∛(Tb/°R)/ρ, with Søreide's (1989) boiling point, which holds for heavy cuts too.</summary>
    public static double WatsonK(Cut cut)
    {
        var (m, rho) = (cut.MolarMassGPerMol, cut.DensityGPerCm3);
        var exponent = -4.922e-3 * m - 4.7685 * rho + 3.462e-3 * m * rho;
        var boilingRankine = 1928.3 - 1.695e5 * Math.Pow(m, -0.03522) * Math.Pow(rho, 3.266) * Math.Exp(exponent);
        return Math.Cbrt(boilingRankine) / rho;
    }

    /// <summary>The lesser root of m = a + bω − cω².</summary>
    private static double AcentricFactor(double m, double a, double b, double c) => (b - Math.Sqrt(b * b - 4 * c * (m - a))) / (2 * c);
}
