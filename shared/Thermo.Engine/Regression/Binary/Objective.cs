namespace Thermo.Engine.Regression;

/// <summary>How a vapour-liquid point is compared with the model.</summary>
internal enum Objective
{
    /// <summary>The bubble temperature for a data set at one pressure, and the bubble pressure for any other.</summary>
    Natural,
    BubblePressure,
    BubbleTemperature,
    FlashDistance,
    MaximumLikelihood,
}

/// <summary>What each objective compares, and what it lets move.</summary>
internal static class Objectives
{
    /// <summary>
    /// In a flash distance the pressure gives this little way. That keeps a point in the fit, smoothly, where it lies beyond the model's
    /// azeotrope or critical pressure.
    /// </summary>
    private const double FlashSlack = 1e-3;

    public static Projection OfVaporLiquid(MeasuredPoint point, Objective objective)
    {
        var (t, p, x, y) = Observe(point);

        // A dew point alone may lie past the nose of the model's curve, so its y gives way too; and y may be a trace.
        var isDew = point.X1 is null;
        y = isDew ? Dilute(y, point.Uncertainty.Y1) : y;
        Observation?[] all = objective switch
        {
            Objective.BubbleTemperature => [t, Held(p), isDew ? Held(y) : y],
            Objective.FlashDistance => [Held(p!.Value with { Sigma = FlashSlack }), x, y],
            Objective.MaximumLikelihood => [t, p, x, y],
            _ => [p, isDew ? Held(y) : y],
        };
        return new(
            Given(all),
            MovesT: objective is Objective.BubbleTemperature or Objective.MaximumLikelihood,
            MovesA: isDew || objective is Objective.FlashDistance or Objective.MaximumLikelihood,
            SteersByHeld: objective == Objective.BubbleTemperature && !isDew);
    }

    /// <summary>A critical line may be steep or flat in any of its variables, so all give way.</summary>
    public static Projection OfCritical(MeasuredPoint point) =>
        Observe(point) is var (t, p, x, _) ? new(Given([t, p, x]), MovesT: false, MovesA: true, SteersByHeld: false) : null!;

    /// <summary>
    /// The critical point nearest in T and x. It meets the bubble curve where that ends, so the residuals go on smoothly.
    /// </summary>
    public static Projection OfStandIn(MeasuredPoint point) =>
        Observe(point) is var (t, p, x, y) ? new(Given([Held(t), p, Held(x), y]), MovesT: false, MovesA: true, SteersByHeld: true) : null!;

    public static Projection OfLiquids(MeasuredPoint point)
    {
        Observation? Liquid(Measurand what) => Dilute(point[what] is { } x1 ? new(what, x1, 0) : null, point.Uncertainty.X1);
        return new(Given([Liquid(Measurand.X1), Liquid(Measurand.SecondLiquidX1)]), MovesT: false, MovesA: false, SteersByHeld: false);
    }

    /// <summary>Maximum likelihood rests on the ratios of the uncertainties, so none may be left to a default.</summary>
    public static void RequireUncertainties(MeasuredPoint point)
    {
        var stated = point.Uncertainty;
        var lacking = stated.X1 is null && point.X1 is not null ? "x1"
            : point.Kind == PointKind.LiquidLiquid ? null
            : stated.TemperatureK is null ? "temperatureK"
            : (stated.PressurePa ?? stated.RelativePressure) is null && point.PressurePa is not null ? "pressurePa"
            : stated.Y1 is null && point is { Y1: not null, Kind: PointKind.VaporLiquid } ? "y1"
            : null;
        if (lacking is not null)
        {
            throw new InvalidInputException(
                $"{point.Field}.uncertainty.{lacking}",
                "is missing, and maximum likelihood needs it. Give it here, for the data set or for the fit.");
        }
    }

    private static (Observation? T, Observation? P, Observation? X, Observation? Y) Observe(MeasuredPoint point) => (
        new(Measurand.Temperature, point.TemperatureK, point.Uncertainty.TemperatureK ?? UsualUncertainty.TemperatureK),
        point.PressurePa is { } p ? new(Measurand.Pressure, p, point.Uncertainty.OfLnPressure(p) ?? UsualUncertainty.Relative) : null,
        point.X1 is { } x ? new(Measurand.X1, x, point.Uncertainty.X1 ?? UsualUncertainty.MoleFraction) : null,
        point.Y1 is { } y ? new(Measurand.Y1, y, point.Uncertainty.Y1 ?? UsualUncertainty.MoleFraction) : null);

    private static Observation? Dilute(Observation? fraction, double? stated) =>
        fraction is { } each ? each with { Sigma = stated ?? UsualUncertainty.Logit, IsLogit = stated is null } : null;

    private static Observation? Held(Observation? observation) => observation is { } each ? each with { IsHeld = true } : null;

    private static Observation[] Given(Observation?[] all) => [.. all.OfType<Observation>()];
}
