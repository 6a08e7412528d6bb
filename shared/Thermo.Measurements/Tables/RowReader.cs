namespace Thermo.Measurements.Tables;

/// <summary>Makes a point of one row.</summary>
internal sealed class RowReader(Row row, Table table, Layout layout, ChemicalSystem system, ReadContext context)
{
    /// <summary>Columns that were converted with a rounded factor, such as 14.7 psi to the atmosphere, still agree.</summary>
    private const double RelativeAgreement = 5e-4;

    /// <summary>Why the row gives no point: the first fault that was met.</summary>
    public string? Problem { get; private set; }

    public MeasuredPoint? Read()
    {
        Problem = table.Misalignment(row);
        if (Problem is not null)
        {
            return null;
        }

        var point = new MeasuredPoint();
        Set(Agreed(Quantity.Temperature)?.Si ?? layout.Constant(Dimension.Temperature), value => point.TemperatureK = value);
        Set(Agreed(Quantity.Pressure)?.Si ?? layout.Constant(Dimension.Pressure), value => point.PressurePa = value);
        Set(Agreed(Quantity.Density)?.Si, value => point.LiquidDensityMolPerM3 = value);
        Set(Agreed(Quantity.Enthalpy)?.Si, value => point.VaporizationEnthalpyJPerMol = value);
        Set(Agreed(Quantity.Weight)?.Si, value => point.Weight = value);

        var (kind, liquid, second, vapor) = (Kind(), Agreed(Quantity.Liquid), Agreed(Quantity.SecondLiquid), Agreed(Quantity.Vapor));
        var isMoved = false;
        if (kind == RowKind.Dew && system.IsBinary && vapor is null)
        {
            // Where one column has every composition, that of a dew point is the vapour's.
            var given = Agreed(Quantity.Overall);
            (vapor, liquid, isMoved) = (given ?? (layout.Has(Quantity.Vapor) ? null : liquid), given is null ? null : liquid, true);
            Problem ??= vapor is null ? "It is a dew point without the vapour's composition." : null;
        }
        else if (kind == RowKind.Critical)
        {
            (liquid, vapor) = (liquid ?? Agreed(Quantity.Overall) ?? vapor, null);
        }
        else if (kind is RowKind.VaporLiquid or RowKind.LiquidLiquid && !layout.Has(Quantity.Liquid))
        {
            liquid = Agreed(Quantity.Overall);
        }

        Points.SetLiquids(point, liquid?.Si, second?.Si);
        Set(vapor?.Si, value => point.Y1 = value);
        point.Kind = kind switch
        {
            RowKind.Critical => PointKind.Critical,
            RowKind.LiquidLiquid when second is not null || vapor is null || !layout.Has(Quantity.SecondLiquid) => PointKind.LiquidLiquid,
            _ when kind == RowKind.Unstated || !system.IsBinary => PointKind.Unspecified,
            _ => PointKind.VaporLiquid,
        };
        point.Uncertainty = Uncertainty(liquid ?? second, vapor, isMoved && liquid is null);
        Problem ??= Points.Problem(point, system.IsBinary);
        return Problem is null ? point : null;
    }

    private static void Set(double? value, Action<double> set)
    {
        if (value is { } given)
        {
            set(given);
        }
    }

    private RowKind Kind()
    {
        foreach (var column in layout[Quantity.Kind].Where(column => !row[column.Index].IsMissing))
        {
            if (Vocabulary.Kind(row[column.Index].Text) is { } kind)
            {
                return kind;
            }

            Fault(column, "is not bubble, dew, VLE, critical or LLE");
        }

        return layout.DefaultKind;
    }

    /// <summary>The value of a quantity from its most precise column, if all of its columns agree within their rounding.</summary>
    private Value? Agreed(Quantity quantity)
    {
        // A mass that cannot be converted is no loss where another column has the moles.
        var hasMoles = layout[quantity].Any(column => column.Unit?.Basis == Basis.Mole);
        Value? best = null;
        foreach (var column in layout[quantity].Where(column => column.Unit?.Basis != Basis.Mass || system.HasMolarMasses || !hasMoles))
        {
            if (Convert(column) is not { } value)
            {
                continue;
            }

            var slack = column.Quantity == Quantity.Temperature ? 1e-6 : RelativeAgreement * value.Si;
            if (best is not null && Math.Abs(value.Si - best.Si) > ((value.Step + best.Step) / 2) + Math.Abs(slack))
            {
                var clash = $"{Spelling.Quote(row[best.Column.Index].Text)} in {best.Column} and "
                    + $"{Spelling.Quote(row[column.Index].Text)} in {column} "
                    + (best.Column.Component == column.Component ? "disagree" : "do not add up to the whole");
                Problem ??= best.Column.Component != column.Component ? $"{clash}." : throw UnreadableException.Needs(
                    "columns", $"In {table.Sheet.Place(row)}, {clash}. Skip one of the columns with \"-\", and keep the others with \"\".");
            }

            best = best is null || value.Step < best.Step ? value : best;
        }

        return best;
    }

    private Value? Convert(Column column)
    {
        if (Number(column) is not var (number, unit))
        {
            return null;
        }

        var (si, step) = unit is null ? (number.Value, number.Step) : (unit.ToSi(number.Value), number.Step * unit.Scale);
        switch (unit)
        {
            case { Dimension: Dimension.Fraction } when column.Component > 1 || si is < 0 or > 1:
                if (si != 0)
                {
                    Fault(column, column.Component > 1 ? "is of a third compound" : $"is not a possible {unit.Name}");
                }

                return null;
            case { Dimension: Dimension.Fraction }:
                var (x1, slope) = system.MoleFraction(si + 0.0, column.Component, unit.Basis);
                return new(column, x1, step * slope, slope);
            case { Basis: Basis.Mass }:
                var factor = unit.Dimension == Dimension.Density ? 1 / system.MolarMassKgPerMol(0) : system.MolarMassKgPerMol(0);
                return new(column, si * factor, step * factor);
            case { Dimension: Dimension.Pressure } when unit.IsGauge || column.Heading.IsGauge:
                return new(column, si + ColumnUnits.AmbientPa(context), step);
            default:
                return new(column, si, step);
        }
    }

    private (Numeral Number, Unit? Unit)? Number(Column column)
    {
        if (row[column.Index].IsMissing)
        {
            return null;
        }

        var number = layout.Marks.Read(row, column.Index);
        if (number is null || (number.Unit is { } own && own.Dimension != (column.Unit?.Dimension ?? column.Heading.Dimension)))
        {
            Fault(column, number is null ? "is not a number" : "has a unit of another quantity");
            return null;
        }

        // The sign in "25%" tells the scale, and the column tells of what.
        var isBarePercent = number.Unit is { Dimension: Dimension.Fraction, Basis: Basis.Unstated };
        return (number, isBarePercent ? Units.Fraction(column.Unit!.Basis, number.Unit!.Scale < 1) : number.Unit ?? column.Unit);
    }

    private Uncertainty? Uncertainty(Value? liquid, Value? vapor, bool isVaporInLiquidColumn)
    {
        var result = new Uncertainty();
        foreach (var column in layout.Uncertainties)
        {
            if (Number(column) is not var (number, unit) || number.Value == 0)
            {
                continue;
            }

            var u = Unit.Tidy(number.Value * unit!.Scale / (column.Heading.IsExpanded ? context.Hints.CoverageFactor!.Value : 1));
            if (u is not (> 0 and < 1e10))
            {
                Fault(column, "is not a possible uncertainty");
            }
            else if (column.Quantity == Quantity.Temperature)
            {
                result.TemperatureK = u;
            }
            else if (column.Quantity == Quantity.Pressure)
            {
                Set(u, column.Heading.IsRelative ? value => result.RelativePressure = value : value => result.PressurePa = value);
            }
            else if (column.Quantity == Quantity.Vapor || isVaporInLiquidColumn)
            {
                Set(u * vapor?.Slope, value => result.Y1 = value);
            }
            else
            {
                // Two liquids share one field, so it takes the larger.
                Set(u * liquid?.Slope, value => result.X1 = Math.Max(result.X1, value));
            }
        }

        return result.CalculateSize() > 0 ? result : null;
    }

    private void Fault(Column column, string what) => Problem ??= $"{Spelling.Quote(row[column.Index].Text)} in {column} {what}.";

    /// <summary>A value and the worth of its last digit, both in SI; of a fraction, also the slope of x1 by what the cell has.</summary>
    private sealed record Value(Column Column, double Si, double Step, double Slope = 1);
}
