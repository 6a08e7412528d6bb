using Thermo.Engine.Models.Alphas;
using Thermo.Engine.Models.Mixing;

namespace Thermo.Engine.Models;

/// <summary>Every model. The API's list, the parameters that a fit may vary and the derivative test all read this.</summary>
internal static class ModelCatalog
{
    public static IReadOnlyList<Cubic> Cubics { get; } =
    [
        Cubic.VanDerWaals,
        Cubic.RedlichKwong,
        Cubic.SoaveRedlichKwong,
        Cubic.PengRobinson,
    ];

    public static IReadOnlyList<AlphaModel> Alphas { get; } =
    [
        ConstantAlpha.Model,
        RedlichKwongAlpha.Model,
        SoaveAlpha.Model,
        SoaveAlpha.PengRobinsonModel,
        MathiasAlpha.Model,
        StryjekVeraAlpha.Model,
    ];

    public static IReadOnlyList<MixingModel> MixingRules { get; } =
    [
        VanDerWaalsMixing.Model,
    ];

    /// <summary>The entry of this name, in any letter case.</summary>
    public static T Named<T>(this IReadOnlyList<T> entries, string name, string field)
        where T : class, ICatalogEntry =>
        entries.FirstOrDefault(entry => entry.Name.Equals(name.Trim(), StringComparison.OrdinalIgnoreCase))
        ?? throw new InvalidInputException(
            field, $"{Require.Quote(name)} is not one of {string.Join(", ", entries.Select(entry => entry.Name))}.");
}

/// <summary>Something that a request chooses by name.</summary>
internal interface ICatalogEntry
{
    string Name { get; }

    string Description { get; }
}

/// <summary>A number that a model takes, with the range that it accepts.</summary>
internal record ModelParameter(string Name, string Description, double Min, double Max) : ICatalogEntry;
