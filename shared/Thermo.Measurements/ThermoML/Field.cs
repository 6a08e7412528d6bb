using System.Xml.Linq;

namespace Thermo.Measurements.ThermoML;

/// <summary>What a field of a block gives to a point.</summary>
internal enum Slot
{
    Temperature,
    Pressure,
    Liquid,
    SecondLiquid,
    Vapor,
    Density,
    Enthalpy,
}

/// <summary>A property, variable or constraint of a block.</summary>
internal sealed class Field
{
    private static readonly Dictionary<string, (Slot Slot, string Unit)> Known = new()
    {
        ["Temperature, K"] = (Slot.Temperature, "K"),
        ["Boiling temperature at pressure P, K"] = (Slot.Temperature, "K"),
        ["Normal boiling temperature, K"] = (Slot.Temperature, "K"),
        ["Liquid-liquid equilibrium temperature, K"] = (Slot.Temperature, "K"),
        ["Critical temperature, K"] = (Slot.Temperature, "K"),
        ["Pressure, kPa"] = (Slot.Pressure, "kPa"),
        ["Vapor or sublimation pressure, kPa"] = (Slot.Pressure, "kPa"),
        ["Critical pressure, kPa"] = (Slot.Pressure, "kPa"),
        ["Mole fraction"] = (Slot.Liquid, "mole fraction"),
        ["Mass fraction"] = (Slot.Liquid, "mass fraction"),
        ["Mass density, kg/m3"] = (Slot.Density, "kg/m3"),
        ["Amount density, mol/m3"] = (Slot.Density, "mol/m3"),
        ["Molar enthalpy of vaporization or sublimation, kJ/mol"] = (Slot.Enthalpy, "kJ/mol"),
    };

    public Field(XElement element)
    {
        (Element, IsProperty) = (element, element.Name.LocalName == "Property");
        var type = element.Deep("VariableType") ?? element.Deep("ConstraintType");
        Name = (IsProperty ? element.Deep("ePropName") : type?.Elements().FirstOrDefault()).Text();
        Number = element.First(IsProperty ? "nPropNumber" : "nVarNumber").Text();
        Phase = (element.Deep("ePropPhase") ?? element.Deep("eVarPhase") ?? element.Deep("eConstraintPhase")).Text();
        CompoundKey = (element.First("Property-MethodID") ?? type?.Parent).CompoundKeys().FirstOrDefault() ?? "";
        if (Known.TryGetValue(Name, out var known) && element.First("ePresentation").Text() is "" or "Direct value, X")
        {
            Unit = Units.Find(known.Unit);
            Slot = (known.Slot, Phase) switch
            {
                (Slot.Liquid, "Gas") => Slot.Vapor,
                (Slot.Liquid, "Liquid mixture 2") => Slot.SecondLiquid,
                _ => known.Slot,
            };
        }
    }

    public XElement Element { get; }

    public bool IsProperty { get; }

    public bool IsConstraint => Element.Name.LocalName == "Constraint";

    public string Name { get; }

    /// <summary>What ties its values to it.</summary>
    public string Number { get; }

    public string Phase { get; }

    public string CompoundKey { get; }

    /// <summary>Null if a fit has no use for it.</summary>
    public Unit? Unit { get; }

    public Slot Slot { get; }

    public bool IsFraction => Unit?.Dimension == Dimension.Fraction;

    public bool IsCritical => Name.StartsWith("Critical", StringComparison.Ordinal);

    public ColumnReading ToReading(string note) => new()
    {
        Heading = IsFraction && Phase.Length > 0 ? $"{Name} ({Phase})" : Name,
        Field = Slot switch
        {
            Slot.Temperature => "temperatureK",
            Slot.Pressure => "pressurePa",
            Slot.Vapor => "y1",
            Slot.Density => "liquidDensityMolPerM3",
            Slot.Enthalpy => "vaporizationEnthalpyJPerMol",
            _ => "x1",
        },
        Unit = Unit!.Name,
        Note = note,
    };
}
