using Google.Protobuf;
using Google.Protobuf.Collections;
using Google.Protobuf.Reflection;
using Thermo.Engine;

namespace Thermo.Calculations.Diagrams;

/// <summary>A state in a table. One that could not be found has no phases, and only what was given.</summary>
internal sealed record TableRow(double TemperatureK, double? PressurePa, double? MolarVolumeM3PerMol, IReadOnlyList<V1.Phase> Phases);

/// <summary>The feed's mole-fraction means of Tc, Pc and vc (Kay 1936).</summary>
internal sealed record PseudoCritical(double TemperatureK, double PressurePa, double VolumeM3PerMol);

/// <summary>
/// What a table can show. The properties of phases are read from the message of a phase, so each new one is here at once.
/// </summary>
/// <param name="Name">As it was asked for.</param>
/// <param name="IsPerComponent">Whether it has a value for each component.</param>
/// <param name="Read">Its value in a row, for a component.</param>
internal sealed record TableProperty(string Name, bool IsPerComponent, Func<TableRow, int, double?> Read)
{
    private static readonly string[] PhaseNames =
        ["vapor", "liquid", "liquid2", "liquid3", "liquid4", "solid", "solid2", "solid3", "solid4"];

    /// <summary>Those whose value for several phases together is the mean of theirs.</summary>
    private static readonly string[] Means =
    [
        "composition", "compressibility", "molarVolumeM3PerMol", "molarMassKgPerMol", "enthalpyJPerMol", "entropyJPerMolK",
        "internalEnergyJPerMol", "gibbsEnergyJPerMol", "helmholtzEnergyJPerMol",
    ];

    private static readonly Dictionary<string, FieldDescriptor[]> OfPhase = Paths(V1.Phase.Descriptor)
        .Where(path => path[0].JsonName is not ("cubicParameters" or "pressurePa") && path[^1].JsonName != "lnPhiByComposition")
        .ToDictionary(path => string.Join('.', path.Select(each => each.JsonName)));

    public static TableProperty Named(string name, PseudoCritical critical, string field = "properties")
    {
        var ofState = OfState(critical);
        if (ofState.TryGetValue(name, out var read))
        {
            return new(name, false, (row, _) => read(row));
        }

        var (phase, own) = name.Split('.', 2) is [var first, var rest] && PhaseNames.Contains(first) ? (first, rest) : (null, name);
        var path = OfPhase.GetValueOrDefault(own) ?? throw Errors.Invalid(
            field,
            $"{Require.Quote(name)} is not one of {string.Join(", ", ofState.Keys.Union(OfPhase.Keys))}. "
            + $"One of a phase may follow {string.Join("., ", PhaseNames)}.");
        return new(name, path[^1].IsRepeated, phase is null
            ? (row, i) => OfAll(row.Phases, path, i)
            : (row, i) => Find(row, phase) is { } found ? Value(found, path, i) : own == "fraction" && row.Phases.Count > 0 ? 0 : null);
    }

    private static Dictionary<string, Func<TableRow, double?>> OfState(PseudoCritical critical) => new()
    {
        ["temperatureK"] = row => row.TemperatureK,
        ["pressurePa"] = row => row.PressurePa,
        ["molarVolumeM3PerMol"] = row => row.MolarVolumeM3PerMol,
        ["reducedTemperature"] = row => row.TemperatureK / critical.TemperatureK,
        ["reducedPressure"] = row => row.PressurePa / critical.PressurePa,
        ["reducedVolume"] = row => row.MolarVolumeM3PerMol / critical.VolumeM3PerMol,
        ["phaseCount"] = row => row.Phases.Count > 0 ? row.Phases.Count : null,
        ["solidFraction"] = row => row.Phases.Count > 0 ? row.Phases.Where(p => p.Kind == V1.PhaseKind.Solid).Sum(p => p.Fraction) : null,
        ["vaporFraction"] = row => row.Phases.Count > 0 ? Find(row, "vapor")?.Fraction ?? 0 : null,
    };

    private static IEnumerable<FieldDescriptor[]> Paths(MessageDescriptor message) =>
        message.Fields.InFieldNumberOrder().SelectMany(field => field.FieldType switch
        {
            FieldType.Double => [[field]],
            FieldType.Message => Paths(field.MessageType).Select(FieldDescriptor[] (path) => [field, .. path]),
            _ => [],
        });

    /// <summary>The phases of a kind count from the lightest.</summary>
    private static V1.Phase? Find(TableRow row, string name)
    {
        var kind = name[0] switch { 'v' => V1.PhaseKind.Vapor, 'l' => V1.PhaseKind.Liquid, _ => V1.PhaseKind.Solid };
        return row.Phases.Where(phase => phase.Kind == kind)
            .OrderBy(phase => phase.DensityKgPerM3)
            .ElementAtOrDefault(char.IsAsciiDigit(name[^1]) ? name[^1] - '1' : 0);
    }

    private static double? OfAll(IReadOnlyList<V1.Phase> phases, FieldDescriptor[] path, int i) => (phases, path[0].JsonName) switch
    {
        ([], _) => null,
        ([var only], _) => Value(only, path, i),
        (_, "densityKgPerM3") => OfAll(phases, OfPhase["molarMassKgPerMol"], i) / OfAll(phases, OfPhase["molarVolumeM3PerMol"], i),
        (_, "fugacitiesPa") => phases.Max(each => Value(each, path, i)),
        (_, var name) =>
            Means.Contains(name) ? phases.Aggregate((double?)0, (sum, each) => sum + each.Fraction * Value(each, path, i)) : null,
    };

    private static double? Value(IMessage? message, ReadOnlySpan<FieldDescriptor> path, int i) =>
        message is null || (path[0].HasPresence && !path[0].Accessor.HasValue(message)) ? null : path[0].Accessor.GetValue(message) switch
        {
            double number => number,
            RepeatedField<double> numbers => numbers.Count > 0 ? numbers[i] : null,
            var inner => Value(inner as IMessage, path[1..], i),
        };
}
