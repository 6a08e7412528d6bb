using Thermo.Engine.Numerics;

namespace Thermo.Engine.Petroleum;

/// <summary>Splits a plus fraction into carbon numbers N (Pedersen et al. 1984), and lumps those into groups.</summary>
internal static class PlusFraction
{
    public const int LastCarbonNumber = 80;

    public static double MolarMassOf(int carbonNumber) => 14 * carbonNumber - 4;

    public static int CarbonNumberOf(Cut cut) => (int)Math.Round((cut.MolarMassGPerMol + 4) / 14);

    /// <summary>That of a usual oil's cut of this carbon number (Riazi and Al-Sahhaf 1996).</summary>
    public static double UsualDensityOf(int carbonNumber) => 1.07 - Math.Exp(3.56073 - 2.93886 * Math.Pow(MolarMassOf(carbonNumber), 0.1));

    /// <summary>ln z is linear in N, and ρ in ln N. Both are set to keep the whole's moles, mass and volume.</summary>
    /// <param name="plus">The whole, whose molar mass lies between those of its first and last carbon numbers.</param>
    /// <param name="first">Its lightest carbon number.</param>
    /// <param name="before">A lighter carbon number and its density, which is no more than the whole's.</param>
    public static Cut[] Split(Cut plus, int first, (int CarbonNumber, double Density) before)
    {
        Cut[] With(double slope, double densitySlope)
        {
            var numbers = Enumerable.Range(first, LastCarbonNumber - first + 1).ToList();
            var weights = numbers.ConvertAll(n => Math.Exp(slope * (n - (slope < 0 ? first : LastCarbonNumber))));
            var perWeight = plus.Moles / weights.Sum();
            double Density(int n) => before.Density + densitySlope * Math.Log((double)n / before.CarbonNumber);
            return [.. numbers.Zip(weights, (n, weight) => new Cut(perWeight * weight, MolarMassOf(n), Density(n)) { CarbonNumber = n })];
        }

        double ExcessMolarMass(double slope) => Cut.Together(With(slope, 0)).MolarMassGPerMol - plus.MolarMassGPerMol;
        var ofAmounts = Bracket.Zero(ExcessMolarMass, -20, 20, 1e-14)!.Value;
        double ExcessDensity(double slope) => Cut.Together(With(ofAmounts, slope)).DensityGPerCm3 - plus.DensityGPerCm3;
        return With(ofAmounts, Bracket.Zero(ExcessDensity, -1e-9, 100, 1e-13)!.Value);
    }

    /// <summary>Groups of exactly equal size, so that two may share a carbon number.</summary>
    public static List<Cut>[] Lump(Cut[] cuts, int count, Func<Cut, double> size)
    {
        var (groups, share, before) = (new List<Cut>[count], cuts.Sum(size) / count, 0.0);
        foreach (var cut in cuts)
        {
            for (var k = 0; k < count; k++)
            {
                // Measured from the cut's own start, so that one far smaller than the sum before it is not lost.
                var from = Math.Max(k * share - before, 0);
                var to = k == count - 1 ? size(cut) : Math.Min((k + 1) * share - before, size(cut));
                var part = to - from;
                if (part > 0)
                {
                    (groups[k] ??= []).Add(cut with { Moles = cut.Moles * (part / size(cut)) });
                }
            }

            before += size(cut);
        }

        return groups;
    }
}
