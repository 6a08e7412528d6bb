using Thermo.Frontend.Units;

namespace Thermo.Frontend.Reports;

internal sealed class CatalogReports(UnitSystem units)
{
    public static Report Of(ListCompoundsResponse list) => new(
        "Compounds",
        [
            Table.Of(
                "Compounds",
                list.Compounds,
                ("Name", c => c.Name),
                ("Formula", c => c.Formula),
                ("CAS", c => c.Cas),
                ("Family", c => c.Family),
                ("File", c => c.File)).Trimmed(),
        ],
        []);

    public static Report Of(ListModelsResponse models) => new(
        "Models",
        [
            .. from field in ListModelsResponse.Descriptor.Fields.InDeclarationOrder()
               select Table.Of(
                   Words.OfName(field.JsonName),
                   (IEnumerable<Model>)field.Accessor.GetValue(models),
                   ("Name", model => model.Name),
                   ("Description", model => model.Description),
                   ("Parameters", model => string.Join(", ", model.Parameters.Select(parameter => parameter.Name)))).Trimmed(),
        ],
        []);

    public Report Of(Compound compound)
    {
        (string Label, string Text)[] identity =
        [
            ("Formula", compound.Formula), ("CAS", compound.Cas), ("Family", compound.Family),
            ("Other names", string.Join("; ", compound.Synonyms)),
            ("Source of the critical point", compound.ConstantsSource), ("File", compound.File),
        ];
        var correlations = from field in Correlations.Descriptor.Fields.InDeclarationOrder()
                           let correlation = compound.Correlations is { } all ? (Correlation?)field.Accessor.GetValue(all) : null
                           where correlation is not null
                           select (units.Of(field.JsonName).Label, Correlation: correlation);
        var t = units.Of("temperatureK");
        return new(
            compound.Name,
            [
                new(
                    compound.Name,
                    ["Property", "Value"],
                    [
                        .. identity.Where(each => each.Text.Length > 0).Select(each => new object?[] { each.Label, each.Text }),
                        .. Reporter.Numbers([compound], [], units),
                    ])
                { IsMain = true },
                Table.Of(
                    "Correlations",
                    correlations,
                    ("Property", each => each.Label),
                    ("Form", each => each.Correlation.Form),
                    ($"From ({t.Unit!.Symbol})", each => each.Correlation.HasMinK ? t.Of(each.Correlation.MinK) : null),
                    ($"To ({t.Unit.Symbol})", each => each.Correlation.HasMaxK ? t.Of(each.Correlation.MaxK) : null),
                    ("Source", each => each.Correlation.Source)),
            ],
            []);
    }

    public Report Of(CharacterizeResponse oil) => new(
        "Characterisation",
        [
            Table.Of(
                "Components",
                oil.Fluid.Components,
                [
                    ("Component", component => component.Id + component.Name),
                    ("Mole fraction", component => oil.Composition[oil.Fluid.Components.IndexOf(component)]),
                    .. Fields.Columns<Component>(
                        units, "molarMassKgPerMol", "criticalTemperatureK", "criticalPressurePa", "acentricFactor"),
                ]),
        ],
        oil.Warnings);
}
