using Thermo.Engine.Compounds;
using Thermo.Engine.Models.Alphas;
using Thermo.Engine.Models.Cubics;

namespace Thermo.Engine.Models;

/// <summary>A component that has been checked against its cubic, with its functions built.</summary>
internal sealed class ResolvedComponent
{
    public ResolvedComponent(Component component, Cubic cubic)
    {
        Compound = component.Compound;
        if (string.IsNullOrWhiteSpace(Name) || Name.Length > CompoundIndex.LongestId)
        {
            throw new InvalidInputException("name", Invariant($"must have from 1 to {CompoundIndex.LongestId} characters."));
        }

        var alpha = ModelCatalog.Alphas.Named(component.Alpha?.Name ?? cubic.DefaultAlpha, "alpha.name");
        if (!alpha.Suits(cubic))
        {
            throw new InvalidInputException("alpha.name", $"{alpha.Name} is for {string.Join(" and ", alpha.Cubics!)}, not for {cubic}.");
        }

        Constants = new(
            Constant(Compound.CriticalTemperatureK, Require.MinTemperatureK, Require.MaxTemperatureK, "criticalTemperatureK"),
            Constant(Compound.CriticalPressurePa, 1e3, Require.MaxPressurePa, "criticalPressurePa"),
            Constant(Compound.AcentricFactor ?? (alpha.UsesAcentricFactor ? null : 0), -1, 5, "acentricFactor"));
        if (Compound.MolarMassKgPerMol is { } molarMass)
        {
            Require.InRange(molarMass, 1e-3, 10, "molarMassKgPerMol");
        }

        Require.InRange(Compound.FormationEnthalpyJPerMol ?? 0, -1e9, 1e9, "formationEnthalpyJPerMol");
        Require.InRange(Compound.AbsoluteEntropyJPerMolK ?? 0, 0, 1e6, "absoluteEntropyJPerMolK");
        var parameters = AlphaParameters(alpha, component.Alpha?.Parameters ?? [], cubic);
        CubicComponent = new(cubic, Constants, alpha.Create(new(cubic, Constants.AcentricFactor, parameters)));
        DiffersFromDatabank = Compound.HasOverriddenConstants || alpha.Name != cubic.DefaultAlpha;
        PropertyCurve.ValidateAll(Compound);
        HeatCapacity = IdealGasHeatCapacity.Of(Compound);
    }

    public Compound Compound { get; }

    public string Name => Compound.Name;

    public CriticalConstants Constants { get; }

    public CubicComponent CubicComponent { get; }

    public IdealGasHeatCapacity? HeatCapacity { get; }

    /// <summary>Whether a constant or the alpha is not the one that the databank's kij were made with.</summary>
    public bool DiffersFromDatabank { get; }

    private double Constant(double? value, double min, double max, string field) => Require.InRange(
        value ?? throw new InvalidInputException(field, $"is missing for {Require.Quote(Name)}, and the model needs it."),
        min,
        max,
        field);

    private double[] AlphaParameters(AlphaModel alpha, IReadOnlyList<double> given, Cubic cubic)
    {
        const string Field = "alpha.parameters";
        var names = string.Join(", ", alpha.Parameters.Select(parameter => parameter.Name));
        if (given.Count == 0 && alpha.Parameters.Count > 0)
        {
            var fitted = Compound.Origin?.FittedAlpha(cubic.Name, alpha.Name) ?? throw new InvalidInputException(
                Field, $"the databank has no {alpha.Name} parameters for {Require.Quote(Name)} with {cubic}. Give [{names}].");
            return !Compound.HasOverriddenConstants ? fitted : throw new InvalidInputException(
                Field, $"the databank's hold only with its own Tc, Pc and ω, which are overridden. Give [{names}].");
        }

        if (given.Count != alpha.Parameters.Count)
        {
            throw new InvalidInputException(
                Field, Invariant($"{alpha.Name} takes {alpha.Parameters.Count} [{names}], but {given.Count} are given."));
        }

        return [.. alpha.Parameters.Select((p, i) => Require.InRange(given[i], p.Min, p.Max, Invariant($"{Field}[{i}]")))];
    }
}
