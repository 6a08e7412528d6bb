namespace Thermo.Engine.Regression;

internal enum PointKind
{
    VaporLiquid,
    LiquidLiquid,
    Critical,
}

/// <summary>Standard uncertainties; null where none is stated.</summary>
internal readonly record struct Uncertainty(double? TemperatureK, double? PressurePa, double? RelativePressure, double? X1, double? Y1)
{
    public Uncertainty Validated()
    {
        Require.InRange(TemperatureK ?? 1, 1e-6, 100, "uncertainty.temperatureK");
        Require.InRange(PressurePa ?? 1, 1e-12, 1e9, "uncertainty.pressurePa");
        Require.InRange(RelativePressure ?? 1, 1e-8, 1, "uncertainty.relativePressure");
        Require.InRange(X1 ?? 1, 1e-15, 1, "uncertainty.x1");
        Require.InRange(Y1 ?? 1, 1e-15, 1, "uncertainty.y1");
        return this;
    }

    /// <summary>These, and the other's for the quantities that have none.</summary>
    public Uncertainty Or(Uncertainty other) => ((PressurePa ?? RelativePressure) is null ? other : this) with
    {
        TemperatureK = TemperatureK ?? other.TemperatureK,
        X1 = X1 ?? other.X1,
        Y1 = Y1 ?? other.Y1,
    };

    /// <summary>That of ln P.</summary>
    public double? OfLnPressure(double pressurePa) =>
        (PressurePa ?? RelativePressure) is null ? null : double.Hypot((PressurePa ?? 0) / pressurePa, RelativePressure ?? 0);
}

/// <summary>
/// A binary's equilibrium, with the first component's mole fraction in the liquid and the vapour, or a pure compound at saturation. The
/// model's own points have the same shape.
/// </summary>
internal sealed record MeasuredPoint(double TemperatureK, double? PressurePa, double? X1 = null, double? Y1 = null)
{
    public PointKind Kind { get; init; }

    public double? SecondLiquidX1 { get; init; }

    public double? LiquidDensityMolPerM3 { get; init; }

    public double? VaporizationEnthalpyJPerMol { get; init; }

    public double Weight { get; init; } = 1;

    public Uncertainty Uncertainty { get; init; }

    /// <summary>Tells the points of one data set from those of another.</summary>
    public int DataSet { get; init; }

    /// <summary>Its path in the input, for messages.</summary>
    public string Field { get; init; } = "points";

    /// <summary>A pure compound's vapour pressure says nothing about a pair.</summary>
    public bool IsMixture => (X1 ?? Y1) is > 0 and < 1;

    /// <summary>What was measured, which is equal for copies of a point.</summary>
    public MeasuredPoint Reading => this with { Weight = 1, DataSet = 0, Field = "" };

    public double? this[Measurand what] => what switch
    {
        Measurand.Temperature => TemperatureK,
        Measurand.Pressure => PressurePa,
        Measurand.X1 => X1,
        Measurand.Y1 => Y1,
        Measurand.SecondLiquidX1 => SecondLiquidX1,
        Measurand.LiquidDensity => LiquidDensityMolPerM3,
        _ => VaporizationEnthalpyJPerMol,
    };

    /// <summary>Those that have a weight. A copy is no new measurement, so it only adds its weight to the first.</summary>
    public static List<MeasuredPoint> Merged(IEnumerable<MeasuredPoint> points) =>
    [
        .. from point in points
           where point.Weight > 0
           group point by point.Reading into copies
           select copies.First() with { Weight = copies.Sum(each => each.Weight) },
    ];

    public void RequireBinary()
    {
        RequireRanges();
        var (name, problem) = this switch
        {
            { LiquidDensityMolPerM3: not null } or { VaporizationEnthalpyJPerMol: not null } =>
                ("", "is of a pure compound, for an alphaFit."),
            { Kind: PointKind.VaporLiquid, X1: null, Y1: null } => ("", "needs x1, y1 or both."),
            { Kind: not PointKind.VaporLiquid, X1: not (> 0 and < 1) } => (".x1", "must be given, and between 0 and 1, for this kind."),
            { Kind: PointKind.LiquidLiquid, SecondLiquidX1: 0 or 1 } => (".secondLiquidX1", "must be between 0 and 1, or left out."),
            { Kind: PointKind.LiquidLiquid, Y1: not null } => (".y1", "cannot go with two liquids. Give the vapour as a point of its own."),
            { Kind: not PointKind.LiquidLiquid, SecondLiquidX1: not null } => (".secondLiquidX1", "goes only with two liquids."),
            { Kind: PointKind.Critical, Y1: { } y1 } when y1 != X1 => (".y1", "must equal x1 at a critical point, or be left out."),
            { X1: 0 or 1, Y1: { } y1 } when Math.Abs(y1 - X1.Value) > UsualUncertainty.MoleFraction =>
                (".x1", "is that of a pure liquid, but y1 is not. Give the trace in the liquid, or leave out x1 for a dew point."),
            { Kind: PointKind.LiquidLiquid } when X1 == SecondLiquidX1 => (".secondLiquidX1", "must differ from x1, or be left out."),
            { Kind: PointKind.VaporLiquid, PressurePa: null } => (".pressurePa", "is missing."),
            _ => ("", null),
        };
        if (problem is not null)
        {
            throw new InvalidInputException(Field + name, problem);
        }
    }

    public void RequirePure()
    {
        RequireRanges();
        if ((X1 ?? Y1) == 0)
        {
            throw new InvalidInputException(Field, "is of a second compound, as its mole fraction is 0. Leave out x1 and y1 to fit it.");
        }

        if (IsMixture || Kind != PointKind.VaporLiquid || (PressurePa ?? LiquidDensityMolPerM3 ?? VaporizationEnthalpyJPerMol) is null)
        {
            throw new InvalidInputException(
                Field, "must be of a pure compound, with pressurePa, liquidDensityMolPerM3 or vaporizationEnthalpyJPerMol.");
        }
    }

    private void RequireRanges() => Require.Within(Field, () =>
    {
        Require.Temperature(TemperatureK);
        Require.Pressure(PressurePa ?? 1);
        Require.InRange(X1 ?? 0, 0, 1, "x1");
        Require.InRange(Y1 ?? 0, 0, 1, "y1");
        Require.InRange(SecondLiquidX1 ?? 0, 0, 1, "secondLiquidX1");
        Require.InRange(LiquidDensityMolPerM3 ?? 1e3, 10, 1e6, "liquidDensityMolPerM3");
        return Require.InRange(VaporizationEnthalpyJPerMol ?? 1, 1, 1e7, "vaporizationEnthalpyJPerMol");
    });
}
