using Google.Protobuf;
using Thermo.Frontend.Reports;
using Thermo.Frontend.Units;

namespace Thermo.Cli.Input;

/// <summary>A quantity that fixes a state, as an option and as a column of a table.</summary>
/// <param name="Field">Of the request.</param>
/// <param name="Name">Of the option, without its hyphens.</param>
/// <param name="Symbol">Its letter.</param>
/// <param name="Dimension">Null for a plain number.</param>
/// <param name="Example">For the help.</param>
internal sealed record Condition(string Field, string Name, string Symbol, Dimension? Dimension, string Example)
{
    public Option Option() => Session.Option($"--{Name}", Dimension is null ? "number" : "quantity", $"Such as {Example}", $"-{Symbol}");

    public double? Typed(Session session) => Dimension is null ? session.Number($"--{Name}") : session.Quantity($"--{Name}", Dimension);
}

internal static class Conditions
{
    public static Condition T { get; } = new("temperatureK", "temperature", "T", Dimension.Temperature, "300K, -80C or 60F");

    public static Condition P { get; } = new("pressurePa", "pressure", "P", Dimension.Pressure, "30bar, 1atm, 150psia or 5barg");

    public static Condition V { get; } = new("molarVolumeM3PerMol", "volume", "V", Dimension.Volume, "0.5L/mol");

    public static Condition[] All { get; } =
    [
        T, P, V,
        new("enthalpyJPerMol", "enthalpy", "H", Dimension.Energy, "-5kJ/mol"),
        new("entropyJPerMolK", "entropy", "S", Dimension.Entropy, "-40J/mol/K"),
        new("internalEnergyJPerMol", "internal-energy", "U", Dimension.Energy, "-5kJ/mol"),
        new("vaporFraction", "vapor-fraction", "Q", null, "0.5"),
    ];

    /// <summary>Each that is typed replaces the request's own.</summary>
    public static TRequest Fill<TRequest>(Session session, TRequest request)
        where TRequest : IMessage
    {
        foreach (var condition in All.Where(each => session.Has($"--{each.Name}")))
        {
            Fields.Set(request, condition.Field, condition.Typed(session));
        }

        return request;
    }
}
