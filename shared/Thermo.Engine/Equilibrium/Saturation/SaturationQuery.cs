namespace Thermo.Engine.Equilibrium;

/// <summary>An isotherm or an isobar to search. Give the temperature or the pressure.</summary>
public sealed record SaturationQuery
{
    /// <summary>That of an isotherm. By default it is searched from 1e-10 Pa to 1 GPa.</summary>
    public double? TemperatureK { get; init; }

    /// <summary>
    /// That of an isobar. By default it is searched from 0.35 times the lowest critical temperature, or half the lowest boiling point
    /// if that is less, to 1.3 times the highest critical temperature; but from no less than 0.03 times the highest.
    /// </summary>
    public double? PressurePa { get; init; }

    /// <summary>
    /// Only points of this kind. <see cref="SaturationKind.Bubble"/> and <see cref="SaturationKind.Dew"/> take a fast path, and include
    /// the boiling of a pure substance or azeotrope; the first includes three-phase bubble points too.
    /// <see cref="SaturationKind.Solid"/> includes melting and sublimation.
    /// </summary>
    public SaturationKind? Kind { get; init; }

    /// <summary>Where the search starts: a pressure in Pa on an isotherm, a temperature in K on an isobar.</summary>
    public double? From { get; init; }

    /// <summary>Where it ends.</summary>
    public double? To { get; init; }

    /// <summary>
    /// 2 is the quick mode, for a <see cref="Kind"/> of bubble or dew: one point of the feed as a single phase, not tested for stability.
    /// </summary>
    public int? MaxPhases { get; init; }

    /// <summary>A pore that holds the feed; by default it is in bulk. Not with the quick mode.</summary>
    public Pore? Pore { get; init; }
}
