namespace Thermo.Engine.Petroleum;

/// <summary>An amount of a petroleum fraction, in the units of its correlations.</summary>
/// <param name="Moles">In any unit.</param>
/// <param name="MolarMassGPerMol">M.</param>
/// <param name="DensityGPerCm3">At 60 °F and 1 atm. It also stands for the specific gravity, which is 0.1 % more.</param>
internal sealed record Cut(double Moles, double MolarMassGPerMol, double DensityGPerCm3)
{
    /// <summary>That of a single carbon number from a plus fraction; otherwise 0.</summary>
    public int CarbonNumber { get; init; }

    public double Mass => Moles * MolarMassGPerMol;

    public double Volume => Mass / DensityGPerCm3;

    /// <summary>All of them as one, with their moles, mass and volume.</summary>
    public static Cut Together(IReadOnlyList<Cut> cuts)
    {
        var (moles, mass) = (cuts.Sum(cut => cut.Moles), cuts.Sum(cut => cut.Mass));
        return new(moles, mass / moles, mass / cuts.Sum(cut => cut.Volume));
    }
}
