using System.Xml.Linq;

namespace Thermo.Measurements.ThermoML;

/// <summary>One PureOrMixtureData element: which system and equilibrium it is about, and whether a fit can use it.</summary>
internal sealed class Block
{
    private const int MostFields = 32;

    private readonly IReadOnlyDictionary<string, int> _compounds;

    /// <param name="element">The block.</param>
    /// <param name="number">Counted from 1.</param>
    /// <param name="compounds">The place of each compound in the file, by its keys.</param>
    public Block(XElement element, int number, IReadOnlyDictionary<string, int> compounds)
    {
        (Element, Number, _compounds) = (element, number, compounds);
        Components = [.. element.All("Component")
            .Select(each => compounds.GetValueOrDefault(each.CompoundKeys().FirstOrDefault() ?? "", -1))];
        var fields = element.Elements().Where(child => child.Name.LocalName is "Property" or "Variable" or "Constraint").ToList();
        ReadLimits.Check(fields.Count, MostFields, "quantities in a block");
        var all = fields.ConvertAll(field => new Field(field));
        var phases = element.All("PhaseID").Select(phase => phase.First("ePhase").Text())
            .Concat(all.Where(field => field.IsProperty || field.IsFraction).Select(field => field.Phase))
            .Where(phase => phase != "").ToHashSet();
        Fields = all.FindAll(field => !field.IsProperty || IsUsable(field));
        Unused = [.. all.Except(Fields).Select(field => Spelling.Quote(field.Name))];
        Kind = phases.Contains("Liquid mixture 2") || phases.Contains("Liquid mixture 1") ? PointKind.LiquidLiquid
            : Fields.Exists(field => field.IsCritical) ? PointKind.Critical
            : Components.Length == 2 ? PointKind.VaporLiquid
            : PointKind.Unspecified;
        Problem = FindProblem(phases);
    }

    public XElement Element { get; }

    public int Number { get; }

    public string Place => Invariant($"block {Number}");

    /// <summary>Places in the file's list of compounds.</summary>
    public int[] Components { get; }

    /// <summary>The variables, the constraints, and the properties that a fit can use.</summary>
    public List<Field> Fields { get; }

    /// <summary>The quoted names of the other properties.</summary>
    public List<string> Unused { get; }

    public PointKind Kind { get; }

    public string? Problem { get; }

    public int CompoundOf(Field field) => _compounds.GetValueOrDefault(field.CompoundKey, -1);

    private bool IsUsable(Field property) => property.Unit is not null && property.Slot switch
    {
        Slot.Density => Components.Length == 1 && property.Phase == "Liquid",
        Slot.Enthalpy => Components.Length == 1,
        _ => Components.Length > 1 || !(property.IsCritical || property.IsFraction),
    };

    private string? FindProblem(HashSet<string> phases)
    {
        var properties = string.Join(", ", Fields.Where(field => field.IsProperty).Select(field => Spelling.Quote(field.Name)).Take(3));
        var other = phases.FirstOrDefault(phase => phase is not ("Liquid" or "Gas" or "Liquid mixture 1" or "Liquid mixture 2")
            && !(Kind == PointKind.Critical && phase.StartsWith("Fluid", StringComparison.Ordinal)));
        return this switch
        {
            _ when properties.Length == 0 =>
                $"It has {string.Join(", ", Unused.Take(3).DefaultIfEmpty("no property"))}, which no fit uses.",
            { Components.Length: not (1 or 2) } => Invariant($"It has {Components.Length} compounds, and only one or two are read."),
            _ when Components.Contains(-1) || Components.Distinct().Count() < Components.Length
                || Fields.Exists(field => field.IsFraction && !Components.Contains(CompoundOf(field))) =>
                "It refers to a compound that the file or the block does not list once.",
            _ when other?.StartsWith("Crystal", StringComparison.Ordinal) is true => phases.Contains("Gas") && !phases.Contains("Liquid")
                ? "It is of sublimation, and only fluid phases are fitted."
                : "It has a solid, and only fluid phases are fitted.",
            _ when other is not null => $"It has the phase {Spelling.Quote(other)}, which is not a liquid or its vapour.",
            _ when Fields.Find(field => field.Unit is null) is { } unknown =>
                $"It depends on {Spelling.Quote(unknown.Name)}, which is not read.",
            { Kind: PointKind.LiquidLiquid } when Fields.Exists(field => field.IsCritical) => "It is the critical point of two liquids.",
            { Kind: PointKind.VaporLiquid or PointKind.Unspecified } when !phases.IsSupersetOf(["Liquid", "Gas"]) =>
                $"It has {properties} of one phase, not at saturation.",
            _ when Fields.Exists(field => field.IsFraction
                && (Components.Length == 1 || (field.Phase == "" && Kind == PointKind.VaporLiquid))) =>
                "It has a composition, but does not say of which phase of a mixture.",
            _ when Fields.DistinctBy(field => field.Slot).Count() < Fields.Count => "It gives one quantity twice.",
            _ => null,
        };
    }
}
