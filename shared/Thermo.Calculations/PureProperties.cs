using Google.Protobuf.Reflection;
using Thermo.Calculations.Mapping;
using Thermo.Engine;
using Thermo.Engine.Compounds;

namespace Thermo.Calculations;

/// <summary>Tables of pure-compound properties.</summary>
internal static class PureProperties
{
    public const int MostCompounds = 2_000;
    public const int MostConditions = 10_000;
    public const int MostValues = 250_000;

    private static readonly Property Saturation =
        new(nameof(PureCompound.SaturationTemperatureK), (c, p) => c.SaturationTemperatureK(p), Correlation.VaporPressure);

    private static readonly Property[] AtTemperature =
    [
        new(nameof(PureCompound.VaporPressurePa), (c, t) => c.VaporPressurePa(t)),
        new(nameof(PureCompound.LiquidDensityMolPerM3), (c, t) => c.LiquidDensityMolPerM3(t)),
        new(nameof(PureCompound.LiquidDensityKgPerM3), (c, t) => c.LiquidDensityKgPerM3(t), Correlation.LiquidDensity),
        new(nameof(PureCompound.SolidDensityMolPerM3), (c, t) => c.SolidDensityMolPerM3(t)),
        new(nameof(PureCompound.SolidDensityKgPerM3), (c, t) => c.SolidDensityKgPerM3(t), Correlation.SolidDensity),
        new(nameof(PureCompound.VaporizationEnthalpyJPerMol), (c, t) => c.VaporizationEnthalpyJPerMol(t)),
        new(nameof(PureCompound.IdealGasHeatCapacityJPerMolK), (c, t) => c.IdealGasHeatCapacityJPerMolK(t)),
        new(nameof(PureCompound.LiquidHeatCapacityJPerMolK), (c, t) => c.LiquidHeatCapacityJPerMolK(t)),
        new(nameof(PureCompound.SolidHeatCapacityJPerMolK), (c, t) => c.SolidHeatCapacityJPerMolK(t)),
        new(nameof(PureCompound.SecondVirialM3PerMol), (c, t) => c.SecondVirialM3PerMol(t)),
        new(nameof(PureCompound.LiquidViscosityPaS), (c, t) => c.LiquidViscosityPaS(t)),
        new(nameof(PureCompound.VaporViscosityPaS), (c, t) => c.VaporViscosityPaS(t)),
        new(nameof(PureCompound.LiquidConductivityWPerMK), (c, t) => c.LiquidConductivityWPerMK(t)),
        new(nameof(PureCompound.VaporConductivityWPerMK), (c, t) => c.VaporConductivityWPerMK(t)),
        new(nameof(PureCompound.SurfaceTensionNPerM), (c, t) => c.SurfaceTensionNPerM(t)),
        new(nameof(PureCompound.SolubilityParameterSqrtPa), (c, t) => c.SolubilityParameterSqrtPa(t)),
        new(nameof(PureCompound.LiquidExpansivityPerK), (c, t) => c.LiquidExpansivityPerK(t), Correlation.LiquidDensity),
        new(nameof(PureCompound.FormationEnthalpyJPerMol), (c, t) => c.FormationEnthalpyJPerMol(t)),
        new(nameof(PureCompound.FormationEntropyJPerMolK), (c, t) => c.FormationEntropyJPerMolK(t)),
        new(nameof(PureCompound.FormationGibbsEnergyJPerMol), (c, t) => c.FormationGibbsEnergyJPerMol(t)),
        new(nameof(PureCompound.AbsoluteEntropyJPerMolK), (c, t) => c.AbsoluteEntropyJPerMolK(t)),
    ];

    public static V1.PurePropertiesResponse Evaluate(V1.PurePropertiesRequest request, CancellationToken cancellation)
    {
        var columns = Columns(request);
        var response = new V1.PurePropertiesResponse();
        foreach (var compound in Require.Each(
            request.Compounds, "compounds", each => PureCompound.Of(FluidMapping.ToEngine(each).Compound)))
        {
            var table = new V1.CompoundProperties { Name = compound.Compound.Name };
            foreach (var (property, conditions) in columns)
            {
                cancellation.ThrowIfCancellationRequested();
                property.Field.Accessor.SetValue(table, Series(compound, property, conditions));
            }

            response.Compounds.Add(table);
        }

        Warn("CORRELATION_EXTRAPOLATED", "A correlation is used outside its range", value => value.Extrapolated);
        Warn("ESTIMATED_PROPERTY", "A correlation is an estimate, not a fit to data,", value => value.Estimated);
        Warn("VALUES_LEFT_OUT", "Values are left out, each with its reason,", value => !value.HasValue);
        return response;

        void Warn(string code, string what, Func<V1.PropertyValue, bool> isConcerned)
        {
            var tables = response.Compounds.Where(table =>
                columns.Any(column => ((V1.PropertySeries)column.Property.Field.Accessor.GetValue(table)).Values.Any(isConcerned)));
            if (Require.List(tables.Select(table => table.Name)) is { Length: > 0 } names)
            {
                response.Warnings.Add(new V1.Warning { Code = code, Message = $"{what} for {names}." });
            }
        }
    }

    /// <summary>What to give for each compound, once the request's size and conditions are checked.</summary>
    private static List<(Property Property, IList<double> Conditions)> Columns(V1.PurePropertiesRequest request)
    {
        var (temperatures, pressures) = (request.TemperaturesK, request.PressuresPa);
        Limits.Check(request.Compounds.Count, MostCompounds, "compounds", "compounds");
        Limits.Check(temperatures.Count, MostConditions, "temperaturesK", "temperatures");
        Limits.Check(pressures.Count, MostConditions, "pressuresPa", "pressures");
        Limits.Check(request.Properties.Count, MostConditions, "properties", "names");
        if (request.Compounds.Count == 0)
        {
            throw Errors.Invalid("compounds", "is empty, but at least one is needed.");
        }

        Property[] wanted = request.Properties.Count == 0 ? AtTemperature : [.. request.Properties.Select(Named).Distinct()];
        if (pressures.Count == 0 && wanted.Contains(Saturation))
        {
            throw Errors.Invalid("pressuresPa", $"is empty, but {Saturation.Field.JsonName} needs at least one.");
        }

        if (temperatures.Count == 0 && (pressures.Count == 0 || (request.Properties.Count > 0 && wanted is not [{ IsInverse: true }])))
        {
            throw Errors.Invalid("temperaturesK", "is empty. Without a temperature, only pressuresPa can be answered.");
        }

        var columns = wanted.Union([Saturation])
            .Select(property => (property, Conditions: (IList<double>)(property.IsInverse ? pressures : temperatures)))
            .Where(column => column.Conditions.Count > 0)
            .ToList();
        var values = (long)request.Compounds.Count * columns.Sum(column => column.Conditions.Count);
        Limits.Check(values, MostValues, "compounds", "values to give (compounds × properties × conditions)");
        foreach (var (k, temperatureK) in temperatures.Index())
        {
            Require.Temperature(temperatureK, Invariant($"temperaturesK[{k}]"));
        }

        foreach (var (k, pressurePa) in pressures.Index())
        {
            Require.Pressure(pressurePa, Invariant($"pressuresPa[{k}]"));
        }

        return columns;
    }

    private static Property Named(string name, int index)
    {
        var all = AtTemperature.Append(Saturation);
        return all.FirstOrDefault(each => each.Field.Name == name || each.Field.JsonName.Equals(name, StringComparison.OrdinalIgnoreCase))
            ?? throw Errors.Invalid(
                Invariant($"properties[{index}]"),
                $"{Errors.Quote(name)} is not one of {string.Join(", ", all.Select(each => each.Field.JsonName))}.");
    }

    private static V1.PropertySeries Series(PureCompound compound, Property property, IList<double> conditions)
    {
        var basis = compound.Compound.Correlations.GetValueOrDefault(property.Basis ?? property.Field.JsonName);
        return new V1.PropertySeries { Values = { conditions.Select(condition => ToMessage(property.At(compound, condition))) } }
            .With(basis?.Source, (m, value) => m.Source = value)
            .With(basis?.MinK, (m, value) => m.MinK = value)
            .With(basis?.MaxK, (m, value) => m.MaxK = value);
    }

    private static V1.PropertyValue ToMessage(PropertyValue result) => result.Value is { } value
        ? new() { Value = value, Extrapolated = result.IsExtrapolated, Estimated = result.IsEstimate }
        : new()
        {
            Problem = result.Problem,
            Absence = result.Absence switch
            {
                Absence.NoData => V1.Absence.NoData,
                Absence.NoSuchState => V1.Absence.NoSuchState,
                _ => V1.Absence.FormulaFails,
            },
        };

    /// <param name="Name">That of both the engine's method and the message's field.</param>
    /// <param name="At">Its value at a temperature or a pressure.</param>
    /// <param name="Basis">The one correlation that it follows from, if that has another name.</param>
    private sealed record Property(string Name, Func<PureCompound, double, PropertyValue> At, string? Basis = null)
    {
        public FieldDescriptor Field { get; } =
            V1.CompoundProperties.Descriptor.Fields.InFieldNumberOrder().Single(each => each.PropertyName == Name);

        public bool IsInverse => Name == nameof(PureCompound.SaturationTemperatureK);
    }
}
