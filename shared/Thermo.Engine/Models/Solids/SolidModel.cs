namespace Thermo.Engine.Models.Solids;

/// <summary>
/// A formula for U = ln(f solid/f liquid) of a pure substance, in t = Tt/T. Its parameters are fields of a <see cref="Solid"/>.
/// </summary>
internal sealed record SolidModel(string Name, string Description, IReadOnlyList<ModelParameter> Parameters) : ICatalogEntry
{
    public static ModelParameter Temperature { get; } = new(
        "triplePointTemperatureK", "Tt.", Require.MinTemperatureK, Require.MaxTemperatureK);

    public static ModelParameter Pressure { get; } = new("triplePointPressurePa", "Pt.", 0, 1e9);

    public static ModelParameter Enthalpy { get; } = new("fusionEnthalpyJPerMol", "Δh, the heat of fusion.", 10, 1e6);

    public static ModelParameter HeatCapacity { get; } = new("liquidMinusSolidHeatCapacityJPerMolK", "ΔCp.", -1e3, 1e4);

    public static ModelParameter Volume { get; } = new("solidMinusLiquidVolumeM3PerMol", "Δv.", -1e-3, 1e-4);

    public static ModelParameter[] LineConstants { get; } = ModelParameter.Coefficients(-1e13, 1e13, "c1Pa", "c2Pa", "c3Pa");

    public static SolidModel WithHeatCapacity { get; } = new(
        "heat-capacity", "U = Δh/(R Tt) (1 − t) + ΔCp/R (t − 1 − ln t) (Prausnitz et al. 1999)", [Temperature, Enthalpy, HeatCapacity]);

    public static SolidModel WithVolume { get; } =
        new("volume", "U = Δh/(R Tt) (1 − t) + Δv (P − Pt)/(RT)", [Temperature, Pressure, Enthalpy, Volume]);

    public static SolidModel WithMeltingLine { get; } = new(
        "melting-line",
        "U = Δv/(R Tt) (C1 (1 − t) + C2 (t − 1 − ln t) + C3 (1/(2t) + t/2 − 1) + t (P − Pt)) (Rodriguez-Reartes et al. 2011)",
        [Temperature, Pressure, Enthalpy, Volume, .. LineConstants]);
}
