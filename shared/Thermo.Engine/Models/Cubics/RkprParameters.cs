using Thermo.Engine.Compounds;
using Thermo.Engine.Models.Alphas;
using Thermo.Engine.Numerics;

namespace Thermo.Engine.Models.Cubics;

/// <summary>The δ1 and k of RK-PR (Cismondi and Mollerup 2005).</summary>
internal static class RkprParameters
{
    /// <summary>A cubic that had the true critical volume would have liquids that are too dense.</summary>
    private const double UsualCompressibilityRatio = 1.168;

    /// <summary>Here δ2 equals δ1, and Zc has its greatest value.</summary>
    private static readonly double LeastDelta1 = Math.Sqrt(2) - 1;

    public static void RefuseWhatIsUnused(RkprOptions options, Cubic cubic, bool solvesK)
    {
        var ways = new object?[] { options.Delta1, options.CompressibilityRatio, options.LiquidDensity }.Count(way => way is not null);
        var problem = ways > 1 ? "takes only one of delta1, compressibilityRatio and liquidDensity."
            : ways > 0 && cubic != Cubic.Rkpr ? $"sets δ1, which is fixed in {cubic}."
            : options.VaporPressure is not null && !solvesK ? "has a vaporPressure, which goes only with the alpha rkpr without its k."
            : null;
        if (problem is not null)
        {
            throw new InvalidInputException("rkpr", problem);
        }
    }

    /// <param name="compound">Its critical volume and density.</param>
    /// <param name="constants">Tc, Pc and ω.</param>
    /// <param name="options">The way to take.</param>
    /// <param name="trial">The component that a δ1 would make, with its k found anew.</param>
    public static double Delta1(
        Compound compound, CriticalConstants constants, RkprOptions options, Func<CubicShape, CubicComponent> trial) =>
        options switch
        {
            { Delta1: { } given } => Require.InRange(given, 0, CubicShape.LargestDelta, "rkpr.delta1"),
            { LiquidDensity: { } liquid } => FromDensity(compound, constants, liquid, trial),
            _ => FromCriticalVolume(compound, constants, options.CompressibilityRatio ?? UsualCompressibilityRatio),
        };

    /// <summary>The k with which the cubic boils at a point; by default at 0.7 Tc, where Psat = Pc 10^(−1 − ω).</summary>
    public static double Exponent(CubicShape shape, CriticalConstants constants, VaporPressurePoint? point)
    {
        const string Field = "rkpr.vaporPressure";
        var (tc, pc, omega) = constants;
        var (tr, pr) = point is null
            ? (0.7, Math.Pow(10, -1 - omega))
            : (Subcritical(point.TemperatureK, tc, Field) / tc, Require.InRange(point.PressurePa, 1e-10, pc, $"{Field}.pressurePa") / pc);

        // β = Ωb Pr/Tr and θ = (Ωa/Ωb) α/Tr
        var k = RkprAlpha.Exponent((shape.SaturationTheta(shape.OmegaB * pr / tr) ?? double.NaN) * tr * shape.OmegaB / shape.OmegaA, tr);
        return k >= RkprAlpha.Model.Parameters[0].Min && k <= RkprAlpha.Model.Parameters[0].Max
            ? k
            : throw new InvalidInputException(point is null ? "acentricFactor" : Field, "is met by no k of the alpha rkpr.");
    }

    private static double FromCriticalVolume(Compound compound, CriticalConstants constants, double ratio)
    {
        const string Field = "criticalVolumeM3PerMol";
        var volume = compound.CriticalVolumeM3PerMol ?? throw Require.Missing(Field, compound.Name);
        var target =
            Require.InRange(ratio, 0.5, 2, "rkpr.compressibilityRatio") * constants.PressurePa * volume / (R * constants.TemperatureK);
        return Solve(shape => shape.CriticalCompressibility - target) ?? throw new InvalidInputException(
            Field,
            Invariant($"asks for a Zc of {target:G4} for {Require.Quote(compound.Name)}, but RK-PR's is from 0.09 to 0.3384. ")
            + "Give rkpr.delta1 or rkpr.liquidDensity.");
    }

    private static double FromDensity(
        Compound compound, CriticalConstants constants, SaturatedLiquid liquid, Func<CubicShape, CubicComponent> trial)
    {
        const string Field = "rkpr.liquidDensity";
        var temperatureK = Subcritical(liquid.TemperatureK ?? 0.7 * constants.TemperatureK, constants.TemperatureK, Field);
        var density = Require.InRange(
            liquid.DensityMolPerM3 ?? PropertyCurve.Of(compound, Correlation.LiquidDensity)?.At(temperatureK).Value
                ?? throw Require.Missing($"{Field}.densityMolPerM3", compound.Name),
            10,
            1e6,
            $"{Field}.densityMolPerM3");
        return Solve(shape =>
        {
            var component = trial(shape);
            var theta = component.Theta(temperatureK).Value;
            var volumeOverB = shape.SaturationBeta(theta) is { } beta ? shape.VolumeOverB(theta, beta, Root.Liquid) : null;
            return Math.Log((volumeOverB ?? double.NaN) * component.Covolume * density);
        }) ?? throw new InvalidInputException(Field, Invariant(
            $"no δ1 gives {Require.Quote(compound.Name)} {density:G6} mol/m³ at {temperatureK:G6} K. Give rkpr.delta1."));
    }

    private static double Subcritical(double temperatureK, double criticalK, string field) =>
        Require.InRange(temperatureK, 0.1 * criticalK, 0.999 * criticalK, $"{field}.temperatureK");

    private static double? Solve(Func<CubicShape, double> miss) =>
        Bracket.Zero(delta1 => miss(CubicShape.Rkpr(delta1)), LeastDelta1, CubicShape.LargestDelta, 1e-11);
}
