using System.Globalization;
using System.Text.RegularExpressions;
using Thermo.Engine.Compounds;
using Thermo.Engine.Models;

namespace Thermo.Engine.Petroleum;

/// <summary>A line of a laboratory's analysis.</summary>
/// <param name="Name">Such as C7 or C20+.</param>
/// <param name="Cut">Its amount, molar mass and density.</param>
/// <param name="SplitInto">For a plus fraction, the number of groups; 0 to keep it whole.</param>
/// <param name="FirstCarbonNumber">Of a plus fraction; by default from the names.</param>
internal sealed record AssayCut(string Name, Cut Cut, int SplitInto = 0, int? FirstCarbonNumber = null);

/// <summary>Turns petroleum cuts into pseudo-components, and gives their kij with defined compounds.</summary>
internal sealed partial class Characterization
{
    public const int MostGroups = 50;

    private readonly Cubic _cubic;
    private readonly List<Warning> _warnings = [];

    public Characterization(IReadOnlyList<AssayCut> cuts, Cubic cubic, bool prefersRiaziDaubert, bool hasEqualMoles)
    {
        if (cubic != Cubic.PengRobinson && cubic != Cubic.SoaveRedlichKwong)
        {
            throw new InvalidInputException("equationOfState", $"must be PR or SRK, for which the correlations were made, but is {cubic}.");
        }

        _cubic = cubic;
        Require.Each(cuts, "cuts", Check);
        var names = cuts.Where(cut => cut.SplitInto == 0).Select(cut => cut.Name).ToHashSet(StringComparer.OrdinalIgnoreCase);
        var all = new List<(PseudoComponent Component, double Moles)>();
        foreach (var (k, cut) in cuts.Index())
        {
            // A cut of no amount still has its properties.
            var (field, one) = (Invariant($"cuts[{k}]"), cut with { Cut = cut.Cut with { Moles = 1 } });
            var before = k > 0 ? cuts[k - 1] : null;
            List<Cut>[] Lumps() => PlusFraction.Lump(Split(one, before), cut.SplitInto, each => hasEqualMoles ? each.Moles : each.Mass);
            var groups = cut.SplitInto == 0 ? [[one.Cut]] : Require.Within(field, Lumps);
            foreach (var group in groups)
            {
                var component = Build(cut.SplitInto == 0 ? cut.Name : NameOf(group, names), group, prefersRiaziDaubert, field);
                all.Add((component, component.Whole.Moles * cut.Cut.Moles));
            }
        }

        Components = all;
        _warnings.AddRange(
            from each in all
            from words in each.Component.Extrapolations()
            group each.Component.Name by words into concerned
            select new Warning("CORRELATION_EXTRAPOLATED", $"{concerned.Key}, and not for {Require.List(concerned)}."));

        var heavy = Require.List(all.Where(each => each.Component.HasPedersen).Select(each => each.Component.Name));
        if (prefersRiaziDaubert && heavy.Length > 0)
        {
            Warn("HEAVY_CUTS_BY_PEDERSEN", $"Riazi-Daubert with Edmister fails above 300 g/mol, so the heavier take Pedersen's: {heavy}.");
        }
    }

    public IReadOnlyList<(PseudoComponent Component, double Moles)> Components { get; }

    public IReadOnlyList<Warning> Warnings => _warnings;

    /// <summary>
    /// With each pseudo-component, the compound's kij with the databank's n-alkane of the nearest molar mass that has one.
    /// </summary>
    public IEnumerable<Interaction> Interactions(Compound compound)
    {
        var known = (from identity in Databank.Search(family: "n-alkanes")
                     let record = identity == compound.Identity ? null : Databank.Kij(compound.Identity!, identity)
                     where record is not null
                     let kij = _cubic == Cubic.PengRobinson ? record.PengRobinson : record.SoaveRedlichKwong
                     select (MolarMass: Databank.Find(identity.Name).MolarMassKgPerMol!.Value, Kij: kij)).ToList();

        // Only a neighbour of the cuts will do: a pair with methane or ethane says nothing of one with an oil.
        known.RemoveAll(each => each.MolarMass < 0.07);
        return from each in Components
               where known.Count > 0
               let own = each.Component.Component.Compound
               select new Interaction(compound.Name, own.Name)
               {
                   Kij = known.MinBy(alkane => Math.Abs(alkane.MolarMass - own.MolarMassKgPerMol!.Value)).Kij,
               };
    }

    private static void Check(AssayCut cut)
    {
        Require.Name(cut.Name, "name");
        Require.InRange(cut.Cut.MolarMassGPerMol / 1000, 0.06, 2, "molarMassKgPerMol");
        Require.InRange(cut.Cut.DensityGPerCm3 * 1000, 550, 1300, "densityKgPerM3");
        Require.InRange(cut.SplitInto, 0, MostGroups, "splitInto");
        Require.InRange(cut.FirstCarbonNumber ?? 6, 6, PlusFraction.LastCarbonNumber - 1, "firstCarbonNumber");
        if (cut is { SplitInto: 0, FirstCarbonNumber: not null })
        {
            throw new InvalidInputException("firstCarbonNumber", "goes only with splitInto.");
        }
    }

    private static string NameOf(List<Cut> group, HashSet<string> taken)
    {
        var (first, last) = (group[0].CarbonNumber, group[^1].CarbonNumber);
        var name = first == last ? Invariant($"C{first}") : Invariant($"C{first}-C{last}");
        return Enumerable.Range(1, 1000).Select(k => k == 1 ? name : Invariant($"{name} ({k})")).First(taken.Add);
    }

    private static int? NumberIn(string name, Regex pattern) =>
        pattern.Match(name) is { Success: true } match ? int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture) : null;

    /// <summary>Where C20+, "C20 plus" or C20 starts.</summary>
    [GeneratedRegex(@"(?<!-\s?)\bn?C\s?([0-9]{1,2})\s*(?:\+|plus|p\b|$)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex FirstNumber();

    /// <summary>Where C9, C7-C9 or C7-9 ends.</summary>
    [GeneratedRegex(@"\bn?C\s?(?:[0-9]+\s?-\s?)?([0-9]{1,2})$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex LastNumber();

    private static int FirstCarbonNumber(AssayCut plus, AssayCut? before)
    {
        var last = before is null ? (int?)null : NumberIn(before.Name, LastNumber()) ?? PlusFraction.CarbonNumberOf(before.Cut);
        return (plus.FirstCarbonNumber ?? NumberIn(plus.Name, FirstNumber()) ?? last + 1) is { } first
            ? (int)Require.InRange(first, 6, PlusFraction.LastCarbonNumber - 1, "firstCarbonNumber")
            : throw new InvalidInputException("firstCarbonNumber", "is missing, and neither a name such as C7+ nor a cut before tells it.");
    }

    private void Warn(string code, string message) => _warnings.Add(new(code, message));

    private Cut[] Split(AssayCut plus, AssayCut? before)
    {
        var (first, own) = (FirstCarbonNumber(plus, before), plus.Cut);
        var (lightest, heaviest) = (PlusFraction.MolarMassOf(first), PlusFraction.MolarMassOf(PlusFraction.LastCarbonNumber));
        if (own.MolarMassGPerMol < lightest + 0.5 || own.MolarMassGPerMol > heaviest - 0.5)
        {
            var range = Invariant($"those of C{first} and C80, {lightest / 1000} and {heaviest / 1000}");
            throw new InvalidInputException(
                "molarMassKgPerMol", Invariant($"must lie between {range}, to be split, but is {own.MolarMassGPerMol / 1000:G9}."));
        }

        if (own.MolarMassGPerMol > (lightest + heaviest) / 2)
        {
            Warn("UNUSUAL_PLUS_FRACTION", $"{plus.Name} is so heavy that its amounts must rise with the carbon number, up to C80.");
        }

        // The densities rise from that of the cut before, at its own carbon number: it may be a wide cut, or leave a gap.
        var (number, density) = before is { SplitInto: 0, Cut: var lighter } && PlusFraction.CarbonNumberOf(lighter) <= first
            ? (Math.Min(PlusFraction.CarbonNumberOf(lighter), first - 1), lighter.DensityGPerCm3)
            : (first - 1, PlusFraction.UsualDensityOf(first - 1));
        if (density > own.DensityGPerCm3)
        {
            Warn("UNUSUAL_PLUS_FRACTION", $"{plus.Name} is less dense than what comes before it, so all its groups have one density.");
        }

        return PlusFraction.Split(own, first, (number, Math.Min(density, own.DensityGPerCm3)));
    }

    private PseudoComponent Build(string name, List<Cut> group, bool prefersRiaziDaubert, string field)
    {
        try
        {
            return new(name, group, _cubic, prefersRiaziDaubert);
        }
        catch (InvalidInputException fault)
        {
            var cause = $"its {fault.Field.Split('.')[^1]} {fault.Problem}";
            throw new InvalidInputException(field, $"has a molar mass and density that the correlations cannot take together: {cause}");
        }
    }
}
