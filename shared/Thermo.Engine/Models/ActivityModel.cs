using System.Collections.ObjectModel;

namespace Thermo.Engine.Models;

/// <summary>An activity model, chosen by name, with its parameters.</summary>
/// <param name="Name">Such as <c>nrtl</c> or <c>unifac</c>, in any letter case.</param>
public sealed record ActivityModel(string Name)
{
    /// <summary>A pair that is not listed takes the databank's parameters or the estimator's. One that has neither is an error.</summary>
    public IReadOnlyList<ActivityPair> Pairs { get; init; } = [];

    /// <summary>A UNIFAC model. An unlisted pair gets the parameters that meet its activity coefficients at infinite dilution.</summary>
    public string? Estimator { get; init; }

    /// <summary>Where the estimator is asked; by default at 298.15 K.</summary>
    public double? EstimateTemperatureK { get; init; }

    /// <summary>For UNIFAC: subgroups to add to its table or to change in it.</summary>
    public IReadOnlyList<Subgroup> Subgroups { get; init; } = [];

    /// <summary>For UNIFAC: interactions to add to its table or to change in it.</summary>
    public IReadOnlyList<GroupInteraction> GroupInteractions { get; init; } = [];
}

/// <summary>The parameters of two components in an activity model.</summary>
/// <param name="First">A component's name, or any id of its compound. It is 1 in the names of the parameters.</param>
/// <param name="Second">Another, which is 2.</param>
public sealed record ActivityPair(string First, string Second)
{
    /// <summary>By the names in the model's list, such as <c>b12K</c> or <c>energy12CalPerMol</c>. One that is left out is 0.</summary>
    public IReadOnlyDictionary<string, double> Parameters { get; init; } = ReadOnlyDictionary<string, double>.Empty;

    /// <summary>If it is given, the pair's two energies are solved for, to meet it.</summary>
    public InfiniteDilution? InfiniteDilution { get; init; }
}

/// <summary>The activity coefficients of a pair, each at infinite dilution in the other.</summary>
/// <param name="Gamma1">Of the first.</param>
/// <param name="Gamma2">Of the second.</param>
/// <param name="TemperatureK">Where they hold.</param>
public sealed record InfiniteDilution(double Gamma1, double Gamma2, double TemperatureK);

/// <summary>A subgroup of UNIFAC.</summary>
/// <param name="Name">What compounds list it by.</param>
/// <param name="MainGroup">The main group that it interacts as; one of the table's, or a new one.</param>
/// <param name="R">Its volume.</param>
/// <param name="Q">Its surface.</param>
public sealed record Subgroup(string Name, string MainGroup, double R, double Q);

/// <summary>One direction between two main groups of UNIFAC: ψ(first, second) = exp(−(a + bT + cT²)/T).</summary>
/// <param name="First">Such as <c>CH2</c>.</param>
/// <param name="Second">Another.</param>
/// <param name="AK">a.</param>
/// <param name="B">b.</param>
/// <param name="CPerK">c.</param>
public sealed record GroupInteraction(string First, string Second, double AK, double B = 0, double CPerK = 0);

/// <summary>The parameters that a fluid's activity model uses for a pair, and their origin.</summary>
public sealed class ResolvedActivityPair
{
    internal ResolvedActivityPair(ActivityPair pair, InteractionOrigin origin, string? source = null) =>
        (Pair, Origin, Source) = (pair, origin, source);

    /// <summary>By the names of the components, with what was solved for among its parameters.</summary>
    public ActivityPair Pair { get; }

    /// <summary>Who gave them.</summary>
    public InteractionOrigin Origin { get; }

    /// <summary>The databank's label for its source, or the estimator's name; otherwise null.</summary>
    public string? Source { get; }
}
