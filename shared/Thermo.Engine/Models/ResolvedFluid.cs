using Thermo.Engine.Compounds;
using Thermo.Engine.Models.Mixing;

namespace Thermo.Engine.Models;

/// <summary>A definition that has been checked, with every name looked up and every parameter settled.</summary>
internal sealed class ResolvedFluid
{
    public ResolvedFluid(FluidDefinition definition)
    {
        if (definition.Components.Count == 0)
        {
            throw new InvalidInputException("components", "is empty, but a fluid needs at least one.");
        }

        var mixing = VanDerWaalsMixing.Model;
        Definition = definition with { Components = [.. definition.Components], Interactions = [.. definition.Interactions] };
        Components = [.. Definition.Components.Select(Resolve)];
        Interactions = new(Definition, Components, mixing);
        Model = new(
            Cubic,
            mixing,
            [.. Components.Select(component => component.Constants)],
            [.. Components.Select(component => component.CubicComponent)],
            Interactions.Parameters);
        Warnings = [.. InteractionWarnings()];
    }

    public FluidDefinition Definition { get; }

    public ResolvedComponent[] Components { get; }

    public InteractionTable Interactions { get; }

    public MixtureModel Model { get; }

    /// <summary>What the reference state adds to each ideal gas's enthalpy and entropy. It is set once, as the fluid is made.</summary>
    public CaloricValues[]? ReferenceOffsets { get; set; }

    /// <summary>What holds for every result with this fluid.</summary>
    public IReadOnlyList<Warning> Warnings { get; }

    private Cubic Cubic => (Cubic)Definition.EquationOfState;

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

    private ResolvedComponent Resolve(Component component, int index)
    {
        try
        {
            return new(component, Cubic);
        }
        catch (InvalidInputException fault)
        {
            throw fault.Within(Invariant($"components[{index}]"));
        }
    }

    private IEnumerable<Warning> InteractionWarnings()
    {
        var taken = Interactions.IndexPairs.Where(p => Interactions[p.I, p.J]!.Origin == InteractionOrigin.Databank).ToList();
        if (Names(taken.Where(p => Databank.IsEstimate(Interactions[p.I, p.J]!.Source))) is { Length: > 0 } estimated)
        {
            yield return new("ESTIMATED_KIJ", $"The databank's kij is an estimate, not a fit to data, for {estimated}.");
        }

        if (Names(taken.Where(p => Components[p.I].DiffersFromDatabank || Components[p.J].DiffersFromDatabank)) is { Length: > 0 } changed)
        {
            yield return new(
                "KIJ_FOR_OTHER_CONSTANTS", $"The databank's kij was made with other constants or another alpha, for {changed}.");
        }

        string Names(IEnumerable<(int I, int J)> pairs) =>
            Require.List(pairs.Select(pair => $"{Components[pair.I].Name} with {Components[pair.J].Name}"));
    }
}
