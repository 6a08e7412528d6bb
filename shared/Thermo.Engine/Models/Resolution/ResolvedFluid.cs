using Thermo.Engine.Compounds;
using Thermo.Engine.Models.Activity;
using Thermo.Engine.Models.GammaPhi;
using Thermo.Engine.Models.Mixing;

namespace Thermo.Engine.Models;

/// <summary>A definition that has been checked, with every name looked up and every parameter settled.</summary>
internal sealed class ResolvedFluid
{
    public ResolvedFluid(FluidDefinition definition)
    {
        Definition = definition with { Components = [.. definition.Components], Interactions = [.. definition.Interactions] };
        (List, Choice) = (new(Definition.Components), new(Definition));
        Components = Require.Each(Definition.Components, "components", each => new ResolvedComponent(each, Choice, Definition));
        Interactions = new(Definition, Choice, List, Components);
        Activity = Choice.Activity is { } activity ? new(activity, List, Definition.UseDatabankInteractions) : null;
        Cubic = Choice.Cubic is { } cubic
            ? new(
                cubic, [.. Components.Select(c => c.Cubic!)], Interactions.Parameters, Choice.Mixing, Choice.MixingConstants, MixedSolution)
            : null;
        Model = Choice.IsGammaPhi
            ? new GammaPhiModel(
                Activity!.Solution, [.. Components.Select(c => c.Liquid!)], Cubic, Components.All(c => c.Liquid!.Volume is not null))
            : Cubic!;
        Warnings = [.. Interactions.Warnings(), .. Activity?.Warnings() ?? [], .. OwnWarnings()];
    }

    public FluidDefinition Definition { get; }

    public ModelChoice Choice { get; }

    public ComponentList List { get; }

    public ResolvedComponent[] Components { get; }

    public InteractionTable Interactions { get; }

    /// <summary>Null without an activity model.</summary>
    public ActivityTable? Activity { get; }

    public MixtureModel Model { get; }

    /// <summary>The model itself; in γ-φ that of the vapour, and null for the ideal gas.</summary>
    public CubicModel? Cubic { get; }

    /// <summary>What the reference state adds to each ideal gas's enthalpy and entropy. It is set once, as the fluid is made.</summary>
    public CaloricValues[]? ReferenceOffsets { get; set; }

    /// <summary>What holds for every result with this fluid.</summary>
    public IReadOnlyList<Warning> Warnings { get; }

    private Solution? MixedSolution => Choice.IsGammaPhi ? null : Activity?.Solution;

    /// <summary>A pure component as an ideal gas at 1 bar; null if it has no heat capacity.</summary>
    public CaloricValues? IdealGas(int component, double temperatureK) =>
        Components[component].HeatCapacity?.At(temperatureK) + (ReferenceOffsets?[component] ?? default);

    /// <summary>In kg/mol; null if a component that is present has none.</summary>
    public double? MolarMass(ReadOnlySpan<double> moleFractions)
    {
        double? sum = 0;
        for (var i = 0; i < moleFractions.Length; i++)
        {
            sum += moleFractions[i] == 0 ? 0 : moleFractions[i] * Components[i].Compound.MolarMassKgPerMol;
        }

        return sum;
    }

    /// <summary>The names of the components that are concerned; null if none is.</summary>
    public string? Names(Func<int, bool> isConcerned)
    {
        List<string>? names = null;
        for (var i = 0; i < Components.Length; i++)
        {
            if (isConcerned(i))
            {
                (names ??= []).Add(Components[i].Name);
            }
        }

        return names is null ? null : Require.List(names);
    }

    private IEnumerable<Warning> OwnWarnings()
    {
        if (Choice.Mixing == HuronVidalMixing.Model && Activity!.Solution is var solution
            && (solution.Model.GroupScheme is not null || Activity.All.Any(pair => pair.Origin != InteractionOrigin.Caller)))
        {
            yield return new(
                "LOW_PRESSURE_PARAMETERS", "Huron and Vidal's rule needs parameters of its own. Those of γ-φ suit mhv1, mhv2 or hvos.");
        }

        if (Choice.Mixing == WongSandlerMixing.Model && Interactions.All.Any(pair => pair.Origin == InteractionOrigin.Default))
        {
            yield return new("KIJ_NOT_GIVEN", "A kij is 0 for want of one. Wong and Sandler's rule needs its own, most often 0.1 to 0.5.");
        }

        string? Lacks(int i) => Components[i].Fusion is { } fusion ? MeltingData.Lacks(Definition.Components[i].Solid!, fusion) : null;
        foreach (var lack in Components.Select((_, i) => Lacks(i)).OfType<string>().Distinct())
        {
            yield return new("MELTING_DATA_INCOMPLETE", $"A solid has {lack}: {Names(i => Lacks(i) == lack)}.");
        }

        if (Names(i => Components[i].Liquid is { Volume: null }) is { } unknown)
        {
            yield return new("NO_LIQUID_VOLUME", $"Every liquid has a volume of 0, as there is none for {unknown}.");
        }
        else if (Names(i => Components[i].Liquid is { Volume.IsEstimate: true }) is { } estimated)
        {
            yield return new("ESTIMATED_LIQUID_VOLUME", $"The liquid's volume is Rackett's estimate for {estimated}.");
        }
    }
}
