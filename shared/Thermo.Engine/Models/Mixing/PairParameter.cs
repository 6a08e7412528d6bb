namespace Thermo.Engine.Models.Mixing;

/// <summary>A field of an <see cref="Interaction"/>, so that it can be checked, read and set by name.</summary>
internal sealed record PairParameter(
    string Name, string Description, double Min, double Max, Func<Interaction, double> Get, Func<Interaction, double, Interaction> With)
    : ModelParameter(Name, Description, Min, Max)
{
    public const double LargestKij = 3;

    public static PairParameter Kij { get; } =
        new("kij", "Weakens the pair's attraction.", -LargestKij, LargestKij, pair => pair.Kij, (pair, value) => pair with { Kij = value });

    public static PairParameter Lij { get; } =
        new("lij", "Shrinks the pair's covolume.", -0.9, 0.9, pair => pair.Lij, (pair, value) => pair with { Lij = value });

    public static PairParameter Lambdaij { get; } = new(
        "lambdaij", "Makes kij depend on the composition.", -3, 3, pair => pair.Lambdaij, (pair, value) => pair with { Lambdaij = value });

    /// <summary>B to E of kij(T) = kij + B T + C/T + D exp(−T/E).</summary>
    public static IReadOnlyList<PairParameter> KijWithTemperature { get; } =
    [
        new("kijLinearPerK", "Adds this times T.", -0.1, 0.1, p => p.KijLinearPerK, (p, value) => p with { KijLinearPerK = value }),
        new("kijInverseK", "Adds this over T.", -1e4, 1e4, p => p.KijInverseK, (p, value) => p with { KijInverseK = value }),
        new(
            "kijExponential",
            "Adds this times exp(−T/E).",
            -1e3,
            1e3,
            p => p.KijExponential,
            (p, value) => p with { KijExponential = value }),
        new("kijDecayK", "That E.", 0, 1e5, p => p.KijDecayK, (p, value) => p with { KijDecayK = value }),
    ];

    public static IReadOnlyList<PairParameter> All { get; } = [Kij, Lij, Lambdaij, .. KijWithTemperature];
}
