using Thermo.Engine.Compounds;
using Thermo.Engine.Models.Alphas;
using Thermo.Engine.Models.Cubics;

namespace Thermo.Engine.Models;

/// <summary>Settles a component's alpha function, δ1 and volume shift in a cubic.</summary>
internal static class CubicComponents
{
    private const string ParametersField = "alpha.parameters";
    private const string ShiftField = "volumeShiftM3PerMol";

    public static CubicComponent Resolve(Component component, Cubic cubic, string? defaultAlpha, VolumeTranslation translation)
    {
        var (compound, given, options) = (component.Compound, component.Alpha?.Parameters ?? [], component.Rkpr ?? new());
        var alpha = ModelCatalog.Alphas.Named(
            component.Alpha?.Name ?? defaultAlpha ?? throw new InvalidInputException(
                "alpha", "is missing, and a custom cubic has none of its own. On any cubic, rkpr meets the acentric factor."),
            "alpha.name");
        var solvesK = alpha == RkprAlpha.Model && given.Count == 0;
        var hasConstants = given.Count == alpha.Parameters.Count + alpha.Constants.Count;
        var constants = CriticalConstants.Required(
            compound,
            withAcentricFactor: (solvesK && options.VaporPressure is null)
                || alpha.AcentricFactor == AcentricFactorUse.InFormula
                || (alpha.AcentricFactor == AcentricFactorUse.InConstants && !hasConstants));
        RkprParameters.RefuseWhatIsUnused(options, cubic, solvesK);

        var parameters = solvesK ? null : AlphaParameters(compound, alpha, given, cubic);
        CubicComponent With(CubicShape shape) =>
            new(shape, constants, alpha, parameters ?? [RkprParameters.Exponent(shape, constants, options.VaporPressure)]);
        var plain = With(cubic.Shape ?? CubicShape.Rkpr(RkprParameters.Delta1(compound, constants, options, With)));
        var shift = component.VolumeShiftM3PerMol ?? VolumeShift(compound, cubic, translation);
        return plain.Shifted(Require.InRange(shift, -10 * plain.Covolume, 0.9 * plain.Covolume, ShiftField));
    }

    /// <summary>The parameters, and then the constants.</summary>
    private static double[] AlphaParameters(Compound compound, AlphaModel alpha, IReadOnlyList<double> given, Cubic cubic)
    {
        ModelParameter[] all = [.. alpha.Parameters, .. alpha.Constants];
        static string Names(IEnumerable<ModelParameter> list) => $"[{string.Join(", ", list.Select(parameter => parameter.Name))}]";
        if (given.Count != 0 && given.Count != alpha.Parameters.Count && given.Count != all.Length)
        {
            var withConstants = alpha.Constants.Count > 0 ? $", or with its constants {Names(all)}" : "";
            throw new InvalidInputException(ParametersField, Invariant(
                $"{alpha.Name} takes {alpha.Parameters.Count} {Names(alpha.Parameters)}{withConstants}, but {given.Count} are given."));
        }

        var published = alpha.KnownConstants(cubic, compound.AcentricFactor ?? 0);
        var known = given.Count == all.Length ? [] : published ?? throw new InvalidInputException(
            "alpha.name",
            $"{alpha.Name} has constants for {string.Join(", ", ModelCatalog.Cubics.Where(alpha.Suits))}, not for {cubic}. "
            + $"To use it there, give the parameters {Names(all)}.");
        var own = given.Count > 0 || alpha.Parameters.Count == 0
            ? given.Select((value, k) => all[k].Check(value, Invariant($"{ParametersField}[{k}]")))
            : Fitted(
                compound,
                compound.Origin?.FittedAlpha(cubic.Name, alpha.Name),
                ParametersField,
                $"{alpha.Name} parameters",
                cubic,
                Names(alpha.Parameters));
        return [.. own, .. known];
    }

    private static double VolumeShift(Compound compound, Cubic cubic, VolumeTranslation translation) => translation switch
    {
        VolumeTranslation.None => 0,
        VolumeTranslation.Databank =>
            Fitted(compound, compound.Origin?.FittedVolumeShift(cubic.Name), ShiftField, "volume shift", cubic, "one").GetValueOrDefault(),
        _ => RackettShift(CriticalConstants.Required(compound), cubic),
    };

    /// <summary>c Pc/(R Tc) is linear in Rackett's Z (Péneloux, Rauzy and Fréze 1982, for SRK).</summary>
    private static double RackettShift(CriticalConstants constants, Cubic cubic) => R * constants.TemperatureK / constants.PressurePa * (
        cubic.IsLike(Cubic.SoaveRedlichKwong) ? 0.40768 * (0.29441 - constants.RackettCompressibility)
        : cubic.IsLike(Cubic.PengRobinson) ? 0.50033 * (0.25969 - constants.RackettCompressibility)
        : throw new InvalidInputException(ShiftField, $"has an estimate for SRK and PR, not for {cubic}. Give one."));

    private static T Fitted<T>(Compound compound, T? value, string field, string what, Cubic cubic, string instead) =>
        value is null ? throw new InvalidInputException(
            field, $"the databank has no {what} for {Require.Quote(compound.Name)} with {cubic}. Give {instead}.")
        : compound.HasOverriddenConstants ? throw new InvalidInputException(
            field, $"the databank's hold only with its own Tc, Pc and ω, which are overridden. Give {instead}.")
        : value;
}
