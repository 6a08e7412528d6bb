using System.Xml.Linq;

namespace Thermo.Measurements.ThermoML;

/// <summary>Finds the standard uncertainties of one field's values.</summary>
internal sealed class Uncertainties(Field field, ReadContext context)
{
    private const int MostAssessments = 8;

    private readonly List<XElement> _declared = Assessments(field.Element);

    /// <summary>In the field's unit. A value's own comes before a combined one, which also holds the errors of its variables.</summary>
    public double? Of(XElement value) => Assessments(value).Concat(_declared).Select(Standard).FirstOrDefault(u => u > 0);

    private static List<XElement> Assessments(XElement owner) => [.. owner.Elements()
        .Where(child => child.Name.LocalName.EndsWith("Uncertainty", StringComparison.Ordinal)).Take(MostAssessments)
        .OrderBy(child => child.Name.LocalName == "CombinedUncertainty")];

    /// <summary>The elements of a combined uncertainty are named as the others, with "Comb" after the first letter.</summary>
    private static double? Part(XElement? assessment, string name) =>
        assessment?.Elements().Take(4 * MostAssessments).FirstOrDefault(child => child.Name.LocalName is var local
            && local.EndsWith(name, StringComparison.Ordinal) && local[..^name.Length] is "n" or "nComb").Number();

    private double? Standard(XElement assessment)
    {
        if (Part(assessment, "StdUncertValue") is { } standard)
        {
            return standard;
        }

        if (Part(assessment, "ExpandUncertValue") is not { } expanded)
        {
            return null;
        }

        var declared = _declared.Find(each =>
            each.Name == assessment.Name && Part(each, "UncertAssessNum") == Part(assessment, "UncertAssessNum"));
        if ((Part(declared, "CoverageFactor") ?? context.Hints.CoverageFactor) is >= 1 and var factor)
        {
            return expanded / factor;
        }

        if (Part(declared, "UncertLevOfConfid") is >= 95 and <= 95.5)
        {
            context.Account.Warn(
                "ASSUMED_COVERAGE_FACTOR", "Expanded uncertainties at 95 % that state no coverage factor are divided by 2.");
            return expanded / 2;
        }

        context.Account.Warn(
            "UNCERTAINTY_LEFT_OUT", $"The expanded uncertainties of {Spelling.Quote(field.Name)} need hints.coverageFactor.");
        return null;
    }
}
