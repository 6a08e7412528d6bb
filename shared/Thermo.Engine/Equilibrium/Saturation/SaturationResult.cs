namespace Thermo.Engine.Equilibrium;

/// <summary>What appears at a phase boundary, and in what.</summary>
public enum SaturationKind
{
    /// <summary>A vapour, in one liquid.</summary>
    Bubble,

    /// <summary>A liquid, in a vapour.</summary>
    Dew,

    /// <summary>A liquid, in one liquid or more.</summary>
    Cloud,

    /// <summary>A vapour, in two liquids or more.</summary>
    ThreePhaseBubble,

    /// <summary>A further liquid, in a vapour and one liquid or more.</summary>
    ThreePhaseDew,

    /// <summary>A pure substance boils, or one so nearly pure that it has no boiling range to resolve.</summary>
    Pure,

    /// <summary>A mixture boils with no range between its bubble and dew points.</summary>
    Azeotrope,

    /// <summary>A solid, in a mixture that has a fluid phase.</summary>
    Solid,

    /// <summary>A pure substance melts, or a mixture that is all solids begins to.</summary>
    Melting,

    /// <summary>The same with a vapour in place of the liquid.</summary>
    Sublimation,
}

/// <summary>A stable phase boundary.</summary>
public sealed class SaturationPoint
{
    internal SaturationPoint(SaturationKind kind, bool isRetrograde, FlashResult equilibrium) =>
        (Kind, IsRetrograde, Equilibrium) = (kind, isRetrograde, equilibrium);

    /// <summary>What appears there.</summary>
    public SaturationKind Kind { get; }

    /// <summary>Whether a liquid appears as the pressure falls or the temperature rises, or a vapour as they do the opposite.</summary>
    public bool IsRetrograde { get; }

    /// <summary>The conditions and the phases. The one that appears has a fraction of 0.</summary>
    public FlashResult Equilibrium { get; }
}

/// <summary>The phase boundaries on an isotherm or isobar.</summary>
public sealed class SaturationResult
{
    internal SaturationResult(IReadOnlyList<SaturationPoint> points, Line line, params Warning[] warnings) =>
        (Points, From, To, Warnings) = (points, line.From, line.To, line.Cut is { } cut ? [cut, .. warnings] : warnings);

    /// <summary>By rising pressure or temperature. There may be none.</summary>
    public IReadOnlyList<SaturationPoint> Points { get; }

    /// <summary>The start of the range that was searched: Pa on an isotherm, K on an isobar.</summary>
    public double From { get; }

    /// <summary>Its end.</summary>
    public double To { get; }

    /// <summary>What to know about the search, besides the warnings of its fluid and of each point.</summary>
    public IReadOnlyList<Warning> Warnings { get; }
}
