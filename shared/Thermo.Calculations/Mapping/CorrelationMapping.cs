using Google.Protobuf.Reflection;
using Thermo.Engine.Compounds;
using static Thermo.Calculations.Mapping.OptionalFields;

namespace Thermo.Calculations.Mapping;

/// <summary>The JSON names of the message's fields are the databank's keys.</summary>
internal static class CorrelationMapping
{
    private static IList<FieldDescriptor> Fields => V1.Correlations.Descriptor.Fields.InFieldNumberOrder();

    public static IReadOnlyDictionary<string, Correlation> Overlay(IReadOnlyDictionary<string, Correlation> known, V1.Correlations? given)
    {
        if (given is null)
        {
            return known;
        }

        var all = new Dictionary<string, Correlation>(known);
        foreach (var field in Fields)
        {
            if (field.Accessor.GetValue(given) is V1.Correlation message)
            {
                all[field.JsonName] = ToEngine(message);
            }
        }

        return all;
    }

    public static V1.Correlations ToMessage(IReadOnlyDictionary<string, Correlation> correlations)
    {
        var message = new V1.Correlations();
        foreach (var (property, correlation) in correlations)
        {
            Fields.Single(field => field.JsonName == property).Accessor.SetValue(message, ToMessage(correlation));
        }

        return message;
    }

    private static Correlation ToEngine(V1.Correlation message) => new()
    {
        Form = message.Form,
        Coefficients = [.. message.Coefficients],
        Unit = message.HasUnit ? message.Unit : null,
        MinK = Optional(message.HasMinK, message.MinK),
        MaxK = Optional(message.HasMaxK, message.MaxK),
        ReducingTemperatureK = Optional(message.HasReducingTemperatureK, message.ReducingTemperatureK),
        Source = message.HasSource ? message.Source : null,
    };

    private static V1.Correlation ToMessage(Correlation correlation) =>
        new V1.Correlation { Form = correlation.Form, Coefficients = { correlation.Coefficients } }
            .With(correlation.Unit, (m, value) => m.Unit = value)
            .With(correlation.MinK, (m, value) => m.MinK = value)
            .With(correlation.MaxK, (m, value) => m.MaxK = value)
            .With(correlation.ReducingTemperatureK, (m, value) => m.ReducingTemperatureK = value)
            .With(correlation.Source, (m, value) => m.Source = value);
}
