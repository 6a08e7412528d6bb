namespace Thermo.Calculations.Mapping;

/// <summary>Generated messages have no nullable numbers. These go between their Has properties and the engine's nulls.</summary>
internal static class OptionalFields
{
    public static double? Optional(bool isSet, double value) => isSet ? value : null;

    public static double Required(bool isSet, double value, string field) => isSet ? value : throw Errors.Missing(field);

    /// <summary>Sets an optional field if there is a value. A property that diverges, as Cp does at a critical point, has none.</summary>
    public static T With<T>(this T message, double? value, Action<T, double> set)
    {
        if (value is { } number && double.IsFinite(number))
        {
            set(message, number);
        }

        return message;
    }

    public static T With<T>(this T message, string? value, Action<T, string> set)
    {
        if (value is not null)
        {
            set(message, value);
        }

        return message;
    }
}
