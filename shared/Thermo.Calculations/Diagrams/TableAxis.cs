using Thermo.Calculations.Mapping;
using Thermo.Engine;

namespace Thermo.Calculations.Diagrams;

internal static class TableAxis
{
    private const int DefaultCount = 50;

    /// <param name="axis">The message.</param>
    /// <param name="critical">What a reduced value is a multiple of.</param>
    /// <param name="check">Refuses a value that is out of bounds, under the name of its field.</param>
    public static double[] Values(V1.Axis axis, double critical, Func<double, string, double> check)
    {
        var unit = axis.Reduced ? critical : 1;
        if (axis.Values.Count > 0)
        {
            Limits.Check(axis.Values.Count, Limits.TableRows, "values", "values");
            return axis is { HasFrom: false, HasTo: false, Count: 0, Logarithmic: false }
                ? [.. axis.Values.Select((value, k) => check(unit * value, Invariant($"values[{k}]")))]
                : throw Errors.Invalid("values", "an axis takes either these, or from and to.");
        }

        var from = check(unit * OptionalFields.Required(axis.HasFrom, axis.From, "from"), "from");
        var to = check(unit * OptionalFields.Required(axis.HasTo, axis.To, "to"), "to");
        var steps = (int)Require.InRange(axis.Count == 0 ? DefaultCount : axis.Count, 2, Limits.TableRows, "count") - 1;
        double At(double share) => axis.Logarithmic ? from * Math.Pow(to / from, share) : double.Lerp(from, to, share);
        return [.. Enumerable.Range(0, steps).Select(k => At(k / (double)steps)), to];
    }
}
