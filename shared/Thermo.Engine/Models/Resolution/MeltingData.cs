using Thermo.Engine.Compounds;
using Thermo.Engine.Models.Solids;

namespace Thermo.Engine.Models;

/// <summary>Checks what a caller gives of a solid, and fills in the rest from its compound.</summary>
internal static class MeltingData
{
    private const double AtmospherePa = 101_325;

    public static Fusion Resolve(Solid given, Compound compound, CriticalConstants constants)
    {
        var known = compound.Origin;
        var tripleK = given.TriplePointTemperatureK ?? known?.TriplePointTemperatureK ?? known?.MeltingPointK
            ?? throw Require.Missing(SolidModel.Temperature.Name, compound.Name);
        Require.InRange(tripleK, Require.MinTemperatureK, HighestTripleK(constants), SolidModel.Temperature.Name);
        var (ownVolume, heat) = (VolumeChange(compound, tripleK), HeatOfFusion(given, compound));
        var model = Checked(given, hasDensities: ownVolume is not null);
        var solid = given with { Model = model.Name, TriplePointTemperatureK = tripleK };
        double Heat() => heat ?? throw Require.Missing(SolidModel.Enthalpy.Name, compound.Name);
        if (model == SolidModel.WithHeatCapacity)
        {
            var change = given.LiquidMinusSolidHeatCapacityJPerMolK ?? HeatCapacityChange(compound, tripleK, Heat() / tripleK);
            return new(solid with { FusionEnthalpyJPerMol = Heat(), LiquidMinusSolidHeatCapacityJPerMolK = change });
        }

        // By Clapeyron's equation, C1 Δv is the heat of fusion.
        var volume = given.SolidMinusLiquidVolumeM3PerMol ?? heat / given.C1Pa ?? ownVolume
            ?? throw Require.Missing(SolidModel.Volume.Name, compound.Name);
        solid = solid with
        {
            SolidMinusLiquidVolumeM3PerMol = Require.InRange(
                volume, -0.5 * LeastLiquidVolume(constants), LeastLiquidVolume(constants), SolidModel.Volume.Name),
            TriplePointPressurePa = given.TriplePointPressurePa ?? TriplePressure(known, tripleK, constants),
        };
        if (model == SolidModel.WithVolume)
        {
            return new(solid with { FusionEnthalpyJPerMol = Heat() });
        }

        var c1 = given.C1Pa ?? Heat() / volume;
        return c1 * volume > 0
            ? new(solid with { FusionEnthalpyJPerMol = null, C1Pa = c1, C2Pa = given.C2Pa ?? 0, C3Pa = given.C3Pa ?? 0 })
            : throw new InvalidInputException(
                "c1Pa", $"must have the sign of {SolidModel.Volume.Name}, as their product is the heat of fusion.");
    }

    /// <summary>A record of over 1 MJ/kg, three times that of ice, is no heat of fusion and is passed over.</summary>
    public static double? HeatOfFusion(Solid given, Compound compound)
    {
        var known = compound.Origin?.FusionEnthalpyJPerMol;
        return given.FusionEnthalpyJPerMol ?? (known / compound.Origin?.MolarMassKgPerMol > 1e6 ? null : known);
    }

    /// <summary>Each value that a solid has, by its parameter.</summary>
    public static IEnumerable<(ModelParameter Parameter, double Value)> Values(Solid solid)
    {
        (ModelParameter Parameter, double? Value)[] all =
        [
            (SolidModel.Temperature, solid.TriplePointTemperatureK), (SolidModel.Pressure, solid.TriplePointPressurePa),
            (SolidModel.Enthalpy, solid.FusionEnthalpyJPerMol), (SolidModel.HeatCapacity, solid.LiquidMinusSolidHeatCapacityJPerMolK),
            (SolidModel.Volume, solid.SolidMinusLiquidVolumeM3PerMol),
            .. SolidModel.LineConstants.Zip([solid.C1Pa, solid.C2Pa, solid.C3Pa]),
        ];
        return all.Where(each => each.Value is not null).Select(each => (each.Parameter, each.Value!.Value));
    }

    /// <summary>Above 27/32 of Tc a cubic may have no liquid at low pressure, from which to reckon the solid.</summary>
    public static double HighestTripleK(CriticalConstants constants) => 27.0 / 32 * constants.TemperatureK;

    /// <summary>About the covolume, which no change of volume on freezing comes near.</summary>
    public static double LeastLiquidVolume(CriticalConstants constants) => 0.08 * R * constants.TemperatureK / constants.PressurePa;

    /// <summary>What a solid does without, for want of data and not by the caller's choice; null if nothing.</summary>
    public static string? Lacks(Solid given, Fusion fusion) => (given, fusion.Values) switch
    {
        (_, { SolidMinusLiquidVolumeM3PerMol: not null }) => null,
        ({ Model: null, LiquidMinusSolidHeatCapacityJPerMolK: null }, _) => "no Δv, so pressure does not move its melting point",
        (_, { LiquidMinusSolidHeatCapacityJPerMolK: null }) => "no ΔCp, which is taken as 0",
        _ => null,
    };

    private static SolidModel Checked(Solid given, bool hasDensities)
    {
        var model = given switch
        {
            { Model: { } name } => ModelCatalog.Solids.Named(name, "model"),
            _ when (given.C1Pa ?? given.C2Pa ?? given.C3Pa) is not null => SolidModel.WithMeltingLine,
            { LiquidMinusSolidHeatCapacityJPerMolK: not null } => SolidModel.WithHeatCapacity,
            _ => hasDensities || given.SolidMinusLiquidVolumeM3PerMol is not null ? SolidModel.WithVolume : SolidModel.WithHeatCapacity,
        };
        foreach (var (parameter, value) in Values(given))
        {
            parameter.Check(value, parameter.Name);
            if (!model.Parameters.Contains(parameter))
            {
                var taken = string.Join(", ", model.Parameters.Select(each => each.Name));
                throw new InvalidInputException(parameter.Name, $"has no part in the model {model.Name}, which takes {taken}.");
            }
        }

        return given is { FusionEnthalpyJPerMol: not null, C1Pa: not null, SolidMinusLiquidVolumeM3PerMol: not null }
            ? throw new InvalidInputException(SolidModel.Enthalpy.Name, "is c1Pa times Δv. Give only two of the three.")
            : model;
    }

    /// <summary>A melting point is that at 1 atm. Pt counts only as Δv Pt, so an estimate will do.</summary>
    private static double TriplePressure(DatabankRecord? known, double tripleK, CriticalConstants constants) =>
        (tripleK == known?.TriplePointTemperatureK ? known.TriplePointPressurePa : tripleK == known?.MeltingPointK ? AtmospherePa : null)
        ?? Math.Exp(constants.LnVaporPressureEstimate(tripleK));

    /// <summary>Only ice floats. For any other compound, densities that say so, or nearly, are too rough to subtract.</summary>
    private static double? VolumeChange(Compound compound, double tripleK)
    {
        var (solid, liquid) = (Near(compound, Correlation.SolidDensity, tripleK), Near(compound, Correlation.LiquidDensity, tripleK));
        return solid / liquid is > 1.01 and < 1.4 || compound.Formula is "H2O" or "D2O" ? 1 / solid - 1 / liquid : null;
    }

    /// <summary>It is of the order of the entropy of fusion. Far from that, the correlation is of another crystal form.</summary>
    private static double? HeatCapacityChange(Compound compound, double tripleK, double fusionEntropy)
    {
        var change = Near(compound, Correlation.LiquidHeatCapacity, tripleK) - Near(compound, Correlation.SolidHeatCapacity, tripleK);
        return change / fusionEntropy is > -0.25 and < 3 ? change : null;
    }

    /// <summary>A correlation's value at Tt, or at the end of its range if that is within 15 %.</summary>
    private static double? Near(Compound compound, string property, double tripleK)
    {
        if (PropertyCurve.Of(compound, property) is not { } curve)
        {
            return null;
        }

        var nearestK = Math.Clamp(tripleK, curve.Correlation.MinK ?? 0, curve.Correlation.MaxK ?? double.MaxValue);
        var value = curve.At(nearestK).Value;
        return Math.Abs(nearestK / tripleK - 1) < 0.15 && value > 0 && double.IsFinite(value) ? value : null;
    }
}
