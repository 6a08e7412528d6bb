using Google.Protobuf;
using Google.Protobuf.Reflection;
using Google.Protobuf.WellKnownTypes;

namespace Thermo.Calculations.Mapping;

/// <summary>The fields of a flash and of its phases that a caller wants, as a bit for each field number.</summary>
internal readonly record struct FlashMask(ulong OfFlash, ulong OfPhase)
{
    /// <summary>What a phase has without its state being worked out.</summary>
    private const ulong Bare = 1 << V1.Phase.KindFieldNumber | 1 << V1.Phase.FractionFieldNumber | 1 << V1.Phase.CompositionFieldNumber
        | 1 << V1.Phase.MolarVolumeM3PerMolFieldNumber | 1 << V1.Phase.PressurePaFieldNumber;

    private static readonly FieldDescriptor[] FlashFields = [.. V1.FlashResponse.Descriptor.Fields.InFieldNumberOrder()];
    private static readonly FieldDescriptor[] PhaseFields = [.. V1.Phase.Descriptor.Fields.InFieldNumberOrder()];
    private static readonly Dictionary<string, FlashMask> ByPath = Paths().DistinctBy(each => each.Path).ToDictionary();

    public static FlashMask All { get; } = new(ulong.MaxValue, ulong.MaxValue);

    public bool NeedsStates => (OfPhase & ~Bare) != 0;

    public static FlashMask Of(FieldMask? message)
    {
        var mask = message?.Paths.Count > 0 ? default : All;
        foreach (var path in message?.Paths ?? [])
        {
            mask = ByPath.TryGetValue(path, out var one)
                ? new(mask.OfFlash | one.OfFlash, mask.OfPhase | one.OfPhase)
                : throw Errors.Invalid(
                "readMask",
                $"{Errors.Quote(path)} is not one of {Names(FlashFields)}, or \"phases.\" and one of {Names(PhaseFields)}.");
        }

        return mask;
    }

    public bool Has(int flashField) => (OfFlash >> flashField & 1) != 0;

    /// <summary>Clears whatever came along with the fields that are wanted, but no warning that this is not the one equilibrium.</summary>
    public V1.FlashResponse Trim(V1.FlashResponse flash)
    {
        Clear(flash, FlashFields, ~(OfFlash | 1 << V1.FlashResponse.WarningsFieldNumber));
        for (var k = flash.Warnings.Count - 1; k >= 0 && !Has(V1.FlashResponse.WarningsFieldNumber); k--)
        {
            if (flash.Warnings[k].Code is not ("MORE_PHASES_STABLE" or "OTHER_SOLUTIONS"))
            {
                flash.Warnings.RemoveAt(k);
            }
        }

        for (var j = 0; j < flash.Phases.Count; j++)
        {
            Clear(flash.Phases[j], PhaseFields, ~OfPhase & (NeedsStates ? ulong.MaxValue : Bare));
        }

        return flash;
    }

    private static void Clear(IMessage message, FieldDescriptor[] fields, ulong unwanted)
    {
        for (var k = 0; k < fields.Length && unwanted != 0; k++)
        {
            if ((unwanted >> fields[k].FieldNumber & 1) != 0)
            {
                fields[k].Accessor.Clear(message);
            }
        }
    }

    private static string Names(FieldDescriptor[] fields) => string.Join(", ", fields.Select(field => field.JsonName));

    /// <summary>Each as the proto spells it and as JSON does.</summary>
    private static IEnumerable<(string Path, FlashMask Mask)> Paths()
    {
        const int Phases = V1.FlashResponse.PhasesFieldNumber;
        static string[] Spellings(FieldDescriptor field) => [field.Name, field.JsonName];
        return
        [
            .. from field in FlashFields
               from name in Spellings(field)
               select (name, new FlashMask(1UL << field.FieldNumber, field.FieldNumber == Phases ? ulong.MaxValue : 0)),
            .. from field in PhaseFields
               from name in Spellings(field)
               select ($"phases.{name}", new FlashMask(1UL << Phases, 1UL << field.FieldNumber)),
        ];
    }
}
