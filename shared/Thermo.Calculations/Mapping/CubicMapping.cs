using Thermo.Engine;
using Thermo.Engine.Models;
using Thermo.Engine.Properties;
using static Thermo.Calculations.Mapping.OptionalFields;

namespace Thermo.Calculations.Mapping;

internal static class CubicMapping
{
    private const string IdealGas = "ideal";

    /// <returns>Null for what is not named, and for the ideal gas.</returns>
    public static (Cubic? EquationOfState, Cubic? VaporModel) ToEngine(V1.Fluid fluid)
    {
        var custom = fluid.CustomCubic is { } given ? Errors.Within("customCubic", () => ToEngine(given)) : null;
        var isIdeal = Is(fluid.VaporModel, IdealGas);
        if (isIdeal && (fluid.ActivityModel is null || fluid.MixingRule is not null))
        {
            throw Errors.Invalid("vaporModel", ModelChoice.OnlyGammaPhi);
        }

        var (whole, vapor) = (Named(fluid.EquationOfState, "equationOfState"), isIdeal ? null : Named(fluid.VaporModel, "vaporModel"));
        return custom is null || whole == custom || vapor == custom
            ? (whole, vapor)
            : throw Errors.Invalid("customCubic", $"counts only where equationOfState or vaporModel is {Cubic.CustomName}.");

        Cubic? Named(string name, string field) => name.Length == 0 ? null
            : Is(name, Cubic.CustomName) ? custom ?? throw Errors.Missing("customCubic")
            : ModelCatalog.Cubics.Named(name, field, field == "vaporModel" ? [Cubic.CustomName, IdealGas] : [Cubic.CustomName]);
    }

    public static VolumeTranslation ToEngine(V1.VolumeTranslation value) => Errors.Defined(value, "volumeTranslation") switch
    {
        V1.VolumeTranslation.Databank => VolumeTranslation.Databank,
        V1.VolumeTranslation.Rackett => VolumeTranslation.Rackett,
        _ => VolumeTranslation.None,
    };

    public static RkprOptions ToEngine(V1.RkprOptions message) => new()
    {
        Delta1 = Optional(message.HasDelta1, message.Delta1),
        CompressibilityRatio = Optional(message.HasCompressibilityRatio, message.CompressibilityRatio),
        LiquidDensity = message.LiquidDensity is { } liquid
            ? new(Optional(liquid.HasTemperatureK, liquid.TemperatureK), Optional(liquid.HasDensityMolPerM3, liquid.DensityMolPerM3))
            : null,
        VaporPressure = message.VaporPressure is { } point
            ? new(
                Required(point.HasTemperatureK, point.TemperatureK, "rkpr.vaporPressure.temperatureK"),
                Required(point.HasPressurePa, point.PressurePa, "rkpr.vaporPressure.pressurePa"))
            : null,
    };

    /// <returns>Null for a phase that no cubic describes.</returns>
    public static V1.CubicParameters? ToMessage(Fluid fluid, PhaseState state) =>
        state.Branch == Root.Solid || (fluid.Resolved.Choice.IsGammaPhi && state.Branch == Root.Liquid)
        || fluid.CubicParameters([.. state.Composition], state.TemperatureK) is not { } mixture ? null : new()
        {
            APaM6PerMol2 = mixture.APaM6PerMol2,
            BM3PerMol = mixture.BM3PerMol,
            Delta1 = mixture.Delta1,
            Delta2 = mixture.Delta2,
            VolumeShiftM3PerMol = mixture.VolumeShiftM3PerMol,
            Components = { mixture.Components.Select(ToMessage) },
            Kij = { mixture.Kij },
        };

    private static bool Is(string text, string name) => text.Trim().Equals(name, StringComparison.OrdinalIgnoreCase);

    private static Cubic ToEngine(V1.CustomCubic message) => Cubic.Custom(
        Required(message.HasU, message.U, "u"),
        Required(message.HasW, message.W, "w"),
        Optional(message.HasOmegaA, message.OmegaA),
        Optional(message.HasOmegaB, message.OmegaB));

    private static V1.ComponentParameters ToMessage(ComponentParameters component) => new V1.ComponentParameters
    {
        APaM6PerMol2 = component.APaM6PerMol2,
        BM3PerMol = component.BM3PerMol,
        Delta1 = component.Delta1,
        Delta2 = component.Delta2,
        VolumeShiftM3PerMol = component.VolumeShiftM3PerMol,
        CriticalAPaM6PerMol2 = component.CriticalAPaM6PerMol2,
        Alpha = component.Alpha,
        AlphaFunction = new() { Name = component.AlphaFunction.Name, Parameters = { component.AlphaFunction.Parameters } },
    }.With(component.K, (m, value) => m.K = value);
}
