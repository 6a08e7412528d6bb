using Thermo.Engine.Models;

namespace Thermo.Engine.Regression;

/// <summary>A caller's bounds for a parameter; null keeps the model's own.</summary>
internal sealed record ParameterBounds(string Name, double? Min, double? Max);

/// <summary>What a caller may choose about any fit.</summary>
internal sealed record FitSettings
{
    /// <summary>The names of the free parameters; none for the model's usual ones.</summary>
    public IReadOnlyList<string> Parameters { get; init; } = [];

    public IReadOnlyList<ParameterBounds> Bounds { get; init; } = [];

    public Loss Loss { get; init; }

    /// <summary>The named parameters among those that the model has, or else the usual ones, within the caller's bounds.</summary>
    public FreeParameter[] Choose(IReadOnlyList<FreeParameter> known, IEnumerable<string> usual)
    {
        FreeParameter[] free =
            [.. (Parameters.Count > 0 ? Parameters : usual).Select((name, k) => known.Named(name, Invariant($"parameters[{k}]")))];
        if (free.Distinct().Count() < free.Length)
        {
            throw new InvalidInputException("parameters", "names a parameter twice.");
        }

        Require.Each(Bounds, "bounds", bounds =>
        {
            var k = free.IndexOf(free.Named(bounds.Name, "name"));
            var lower = Require.InRange(bounds.Min ?? free[k].Lower, free[k].Lower, free[k].Upper, "min");
            var upper = Require.InRange(bounds.Max ?? free[k].Upper, Math.BitIncrement(lower), free[k].Upper, "max");
            free[k] = free[k] with { Lower = lower, Upper = upper };
        });
        return free;
    }
}

/// <summary>A parameter that a fit may vary.</summary>
/// <param name="Name">As requests name it.</param>
/// <param name="Initial">Its value in the caller's fluid.</param>
/// <param name="Lower">The least value.</param>
/// <param name="Upper">The greatest.</param>
/// <param name="Scale">A change that matters to the model.</param>
internal sealed record FreeParameter(string Name, double Initial, double Lower, double Upper, double Scale) : ICatalogEntry
{
    public string Description => "";

    /// <summary>The values over which starts are spread; null to start only from the fluid's own.</summary>
    public (double Low, double High)? Starts { get; init; }

    /// <summary>Parameters of one family add up to one term, so that only the first needs its starts spread.</summary>
    public string Family { get; init; } = Name;
}
