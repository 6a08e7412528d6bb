using Google.Protobuf;
using Google.Protobuf.Reflection;
using Thermo.Frontend.Units;

namespace Thermo.Frontend.Reports;

/// <summary>The numbers of any message, by the names that they have in JSON.</summary>
internal static class Fields
{
    public static FieldDescriptor? Find(IMessage message, string name) =>
        message.Descriptor.Fields.InDeclarationOrder().FirstOrDefault(field => field.JsonName == name);

    /// <returns>Null if it is absent.</returns>
    public static double? Number(IMessage? message, string name) =>
        message is not null && Find(message, name) is { } field && (!field.HasPresence || field.Accessor.HasValue(message))
            ? Convert.ToDouble(field.Accessor.GetValue(message), null)
            : null;

    public static void Set(IMessage message, string name, double? value)
    {
        var field = Find(message, name)!.Accessor;
        if (value is null)
        {
            field.Clear(message);
        }
        else
        {
            field.SetValue(message, value);
        }
    }

    public static IEnumerable<(string, Func<T, object?>)> Columns<T>(UnitSystem units, params string[] names)
        where T : IMessage => names.Select(name => units.Column<T>(name, item => Number(item, name)));
}
