namespace Thermo.Engine.Equilibrium;

/// <summary>
/// Two quantities that fix an equilibrium: T with P, v, S or the vapour fraction; P with H, S or the vapour fraction; or U with v.
/// They are for all phases together. H, S and U need ideal-gas heat capacities, and count from the fluid's reference state.
/// </summary>
public sealed record FlashSpecification
{
    /// <summary>T.</summary>
    public double? TemperatureK { get; init; }

    /// <summary>P.</summary>
    public double? PressurePa { get; init; }

    /// <summary>H.</summary>
    public double? EnthalpyJPerMol { get; init; }

    /// <summary>S. Where several pressures have it at one T, the result is that of the lowest, and a warning gives the others.</summary>
    public double? EntropyJPerMolK { get; init; }

    /// <summary>U.</summary>
    public double? InternalEnergyJPerMol { get; init; }

    /// <summary>v.</summary>
    public double? MolarVolumeM3PerMol { get; init; }

    /// <summary>
    /// From 0, a bubble point, to 1, a dew point. Where several states have it, the result is that of the lowest pressure or the
    /// highest temperature, and a warning gives the others.
    /// </summary>
    public double? VaporFraction { get; init; }

    /// <summary>Whether nothing is given but T and P.</summary>
    internal bool IsTemperatureAndPressure =>
        (EnthalpyJPerMol ?? EntropyJPerMolK ?? InternalEnergyJPerMol ?? MolarVolumeM3PerMol ?? VaporFraction) is null;

    /// <summary>The quantities that are given, as requests name them.</summary>
    internal List<(string Name, double Value)> Given()
    {
        (string Name, double? Value)[] all =
        [
            ("temperatureK", TemperatureK), ("pressurePa", PressurePa), ("enthalpyJPerMol", EnthalpyJPerMol),
            ("entropyJPerMolK", EntropyJPerMolK), ("internalEnergyJPerMol", InternalEnergyJPerMol),
            ("molarVolumeM3PerMol", MolarVolumeM3PerMol), ("vaporFraction", VaporFraction),
        ];
        return [.. all.Where(each => each.Value is not null).Select(each => (each.Name, Require.Finite(each.Value!.Value, each.Name)))];
    }
}
