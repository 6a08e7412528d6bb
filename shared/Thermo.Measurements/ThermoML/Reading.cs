namespace Thermo.Measurements.ThermoML;

/// <summary>The values of one NumValues element, in SI and as fractions of the first compound. It may be only part of a point.</summary>
internal sealed record Reading(string Place, Dictionary<Slot, (double Value, double? Uncertainty)> Values)
{
    /// <summary>One bit for each slot that it fills.</summary>
    public int Slots => Values.Keys.Sum(slot => 1 << (int)slot);

    public static List<Reading> Of(Block block, int firstCompound, ChemicalSystem system, ReadContext context)
    {
        var readings = new List<Reading>();
        var fields = block.Fields.ConvertAll(field => (Field: field, Uncertainties: new Uncertainties(field, context)));
        var constants = new Dictionary<Slot, (double, double?)>();
        foreach (var (field, uncertainties) in fields.Where(each => each.Field.IsConstraint))
        {
            constants[field.Slot] = Convert(field, field.Element.First("nConstraintValue").Number(), uncertainties.Of(field.Element))
                ?? throw new UnreadableException($"has no possible value for its constraint {Spelling.Quote(field.Name)}.");
        }

        if (block.Fields.Exists(field => field.Name.StartsWith("Normal boiling", StringComparison.Ordinal)))
        {
            constants[Slot.Pressure] = (Units.AtmospherePa, null);
        }

        foreach (var (k, row) in block.Element.All("NumValues").Index())
        {
            context.Cancellation.ThrowIfCancellationRequested();
            var reading = new Reading(Invariant($"{block.Place}, value {k + 1}"), new(constants));
            var (problem, hasProperty) = ((string?)null, false);
            foreach (var (field, uncertainties) in fields.Where(each => !each.Field.IsConstraint))
            {
                var (element, prefix) = field.IsProperty ? ("PropertyValue", "nProp") : ("VariableValue", "nVar");
                var holder = row.All(element).FirstOrDefault(each => each.First($"{prefix}Number").Text() == field.Number);
                if (holder.First($"{prefix}Value") is not { } written)
                {
                    continue;
                }

                if (Convert(field, written.Number(), uncertainties.Of(holder!)) is { } value)
                {
                    (reading.Values[field.Slot], hasProperty) = (value, hasProperty || field.IsProperty);
                }
                else
                {
                    problem ??= $"{Spelling.Quote(written.Text())} is not a possible value of {Spelling.Quote(field.Name)}.";
                }
            }

            if (problem is null && hasProperty)
            {
                readings.Add(reading);
            }
            else
            {
                context.Account.Lose(reading.Place, problem ?? "It has no measured value, or only a bound.");
            }
        }

        return readings;

        (double, double?)? Convert(Field field, double? written, double? uncertainty)
        {
            if (written is not { } value || (field.IsFraction && value is < 0 or > 1))
            {
                return null;
            }

            var unit = field.Unit!;
            var (si, slope) = field.IsFraction ? system.MoleFraction(value, block.CompoundOf(field) == firstCompound ? 0 : 1, unit.Basis)
                : (unit.ToSi(value) / (unit.Basis == Basis.Mass ? system.MolarMassKgPerMol(0) : 1), unit.Scale);
            return (si, uncertainty * slope is < 1e10 and var u ? Unit.Tidy(u) : null);
        }
    }

    public MeasuredPoint ToPoint(PointKind kind)
    {
        var (point, uncertainty) = (new MeasuredPoint { Kind = kind }, new Uncertainty());
        var isCritical = kind == PointKind.Critical;
        Points.SetLiquids(point, Value(Slot.Liquid) ?? (isCritical ? Value(Slot.Vapor) : null), Value(Slot.SecondLiquid));
        Set(Slot.Temperature, value => point.TemperatureK = value, u => uncertainty.TemperatureK = u);
        Set(Slot.Pressure, value => point.PressurePa = value, u => uncertainty.PressurePa = u);
        Set(Slot.Density, value => point.LiquidDensityMolPerM3 = value, null);
        Set(Slot.Enthalpy, value => point.VaporizationEnthalpyJPerMol = value, null);
        Set(Slot.Liquid, null, SetLiquid);
        Set(Slot.SecondLiquid, null, SetLiquid);
        Set(Slot.Vapor, isCritical ? null : value => point.Y1 = value, isCritical ? SetLiquid : u => uncertainty.Y1 = u);
        point.Uncertainty = uncertainty.CalculateSize() > 0 ? uncertainty : null;
        return point;

        void SetLiquid(double u) => uncertainty.X1 = Math.Max(uncertainty.X1, u);
    }

    public double? Value(Slot slot) => Values.TryGetValue(slot, out var each) ? each.Value : null;

    private void Set(Slot slot, Action<double>? setValue, Action<double>? setUncertainty)
    {
        if (Values.TryGetValue(slot, out var each))
        {
            setValue?.Invoke(each.Value);
            if (each.Uncertainty is { } u)
            {
                setUncertainty?.Invoke(u);
            }
        }
    }
}
