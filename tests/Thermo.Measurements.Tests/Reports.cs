namespace Thermo.Measurements.Tests;

/// <summary>Writes ThermoML about water (1), ethanol (2) and a compound that no databank has (3).</summary>
internal static class Reports
{
    public const string T = "Temperature, K";
    public const string P = "Pressure, kPa";
    public const string VaporPressure = "Vapor or sublimation pressure, kPa";
    public const string X = "Mole fraction";

    public static string Report(params string[] blocks) => $"""
        <?xml version="1.0" encoding="UTF-8"?>
        <DataReport xmlns="http://www.iupac.org/namespaces/ThermoML">
        <Compound>{Reference(1)}<sStandardInChIKey>XLYOFNOQVPJJNP-UHFFFAOYSA-N</sStandardInChIKey>
          <sCommonName>oxidane</sCommonName></Compound>
        <Compound><RegNum><nCASRNum>64175</nCASRNum><nOrgNum>2</nOrgNum></RegNum><sCommonName>spirit</sCommonName></Compound>
        <Compound>{Reference(3)}<sCommonName>tar</sCommonName></Compound>
        {string.Concat(blocks)}
        </DataReport>
        """;

    /// <summary>Each row has the values of the variables, then that of the property, which may be followed by ± and an element.</summary>
    public static string Block(int[] compounds, string[] phases, string[] fields, params string[] rows) => "<PureOrMixtureData>"
        + string.Concat(compounds.Select(compound => $"<Component>{Reference(compound)}</Component>"))
        + string.Concat(fields)
        + string.Concat(phases.Select(phase => $"<PhaseID><ePhase>{phase}</ePhase></PhaseID>"))
        + string.Concat(rows.Select(Values))
        + "</PureOrMixtureData>";

    public static string Property(string name, string phase, int? compound = null, string more = "") =>
        $"<Property><nPropNumber>1</nPropNumber><Property-MethodID><PropertyGroup><Group><ePropName>{name}</ePropName></Group>"
        + $"</PropertyGroup>{Reference(compound)}</Property-MethodID><PropPhaseID><ePropPhase>{phase}</ePropPhase></PropPhaseID>"
        + $"{more}</Property>";

    public static string Variable(int number, string name, string phase = "", int? compound = null) =>
        $"<Variable><nVarNumber>{number}</nVarNumber><VariableID><VariableType><e>{name}</e></VariableType>{Reference(compound)}"
        + $"</VariableID><VarPhaseID><eVarPhase>{phase}</eVarPhase></VarPhaseID></Variable>";

    public static string Constraint(string name, int value) =>
        $"<Constraint><ConstraintID><ConstraintType><e>{name}</e></ConstraintType></ConstraintID>"
        + $"<nConstraintValue>{value}</nConstraintValue></Constraint>";

    private static string Reference(int? compound) => compound is null ? "" : $"<RegNum><nOrgNum>{compound}</nOrgNum></RegNum>";

    private static string Values(string row)
    {
        var parts = row.Split('±');
        var values = parts[0].Split(' ');
        var variables = values[..^1].Select((value, k) =>
            $"<VariableValue><nVarNumber>{k + 1}</nVarNumber><nVarValue>{value}</nVarValue></VariableValue>");
        return $"<NumValues>{string.Concat(variables)}<PropertyValue><nPropNumber>1</nPropNumber><nPropValue>{values[^1]}</nPropValue>"
            + $"{parts.ElementAtOrDefault(1)}</PropertyValue></NumValues>";
    }
}
