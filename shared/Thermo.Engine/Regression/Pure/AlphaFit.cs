using Thermo.Engine.Compounds;
using Thermo.Engine.Models;
using Thermo.Engine.Models.Alphas;
using Thermo.Engine.Models.Cubics;

namespace Thermo.Engine.Regression;

/// <summary>
/// Fits a compound's alpha function, RK-PR's δ1 and the volume shift to its saturated states. Making one checks its input.
/// </summary>
internal sealed class AlphaFit
{
    private const string Delta1 = "delta1";
    private const string Shift = "volumeShiftM3PerMol";

    private readonly FluidDefinition _fluid;
    private readonly CubicComponent _own;
    private readonly CubicComponent _before;
    private readonly FreeParameter[] _all;
    private readonly FreeParameter[] _free;
    private readonly Loss _loss;
    private readonly bool _isFromCorrelations;

    /// <param name="fluid">One component, with the alpha function to fit.</param>
    /// <param name="points">The measurements; none to take the compound's correlations.</param>
    /// <param name="settings">What to fit.</param>
    /// <param name="range">Where to take the correlations; by default wherever they hold.</param>
    public AlphaFit(
        FluidDefinition fluid, IReadOnlyList<MeasuredPoint> points, FitSettings settings, (double? MinK, double? MaxK) range = default)
    {
        (_fluid, _loss, _isFromCorrelations) = (fluid, settings.Loss, points.Count == 0);
        (_own, _before) = Require.Within("fluid", () => Resolve(fluid));
        ModelParameter[] ofAlpha = [.. _own.Alpha.Parameters, .. _own.Alpha.Constants];
        _all =
        [
            .. ofAlpha.Select(
                (p, k) => new FreeParameter(p.Name, _own.AlphaParameters[k], p.Min, p.Max, Scale: 1) { Starts = (-0.5, 2.5) }),
            new(Shift, _own.VolumeShift, -10 * _own.Covolume, 0.6 * _own.Covolume, 0.3 * _own.Covolume),
            .. IsRkpr
                ? [new(Delta1, _own.Shape.Delta1, Math.Sqrt(2) - 1, CubicShape.LargestDelta, Scale: 2) { Starts = (0.5, 6) }]
                : Array.Empty<FreeParameter>(),
        ];
        var usual = _own.Alpha.Parameters.Count > 0 ? _own.Alpha.Parameters : _own.Alpha.Constants;
        _free = settings.Choose(_all, usual.Select(parameter => parameter.Name));
        var needsDensities = _free.Any(each => each.Name is Shift or Delta1);
        Points = _isFromCorrelations ? CorrelationPoints.Of(fluid.Components[0].Compound, needsDensities, range) : points;
        RequireFittable();
    }

    public IReadOnlyList<MeasuredPoint> Points { get; }

    /// <summary>If it is given, α is kept positive, falling and convex from the coldest point up to this multiple of Tc.</summary>
    public double? PhysicalUpToTr { get; init; }

    private bool IsRkpr => _fluid.EquationOfState == Cubic.Rkpr;

    /// <summary>The caller's component with the fitted values.</summary>
    public Component ComponentOf(FitResult result)
    {
        var (fitted, component) = (Build(result.Values), _fluid.Components[0]);
        return component with
        {
            Alpha = new(fitted.Alpha.Name, fitted.AlphaParameters),
            VolumeShiftM3PerMol = _free.Any(each => each.Name == Shift) ? fitted.VolumeShift : component.VolumeShiftM3PerMol,
            Rkpr = IsRkpr ? new() { Delta1 = fitted.Shape.Delta1 } : null,
        };
    }

    public FitResult Run(Action<SolverIteration>? report, CancellationToken cancellation)
    {
        var problem = new PureProblem(_free, Build, cancellation);
        var fitter = new Fitter<CubicComponent>(problem, Points, _ => true, _loss, report);
        var (minimum, tc) = (fitter.Minimize(), _own.Constants.TemperatureK);
        var (coldestK, hottestK) = (Math.Min(Points.Min(point => point.TemperatureK), 0.9 * tc), (PhysicalUpToTr ?? 1) * tc);
        double[] grid = [.. Enumerable.Range(0, 81).Select(k => coldestK * Math.Pow(hottestK / coldestK, k / 80.0)), tc, tc * (1 + 1e-9)];
        bool IsPhysical() => Build(minimum.Values) is var fitted && grid.All(t => t > hottestK * (1 + 1e-12) || fitted.IsPhysical(t));

        // A penalty that starts light lets the parameters slide along the constraint.
        var isConstrained = PhysicalUpToTr is not null && !IsPhysical();
        foreach (var weight in isConstrained ? [1, 10, 100, 1e3, 1e4, 1e5] : Array.Empty<double>())
        {
            problem.Physical = (grid, weight);
            minimum = weight == 10 ? fitter.Minimize() : fitter.Descend(minimum.Values, fitter.Counted);
        }

        var result = fitter.Summarize(minimum, _before);
        var (known, unphysical) = (PureCompound.Of(_fluid.Components[0].Compound), Invariant($"from {coldestK:F0} to {hottestK:F0} K"));
        (bool Holds, Warning Warning)[] own =
        [
            (_isFromCorrelations,
                new("FITTED_TO_CORRELATION", "The points are a correlation's, so the intervals tell only of the form's misfit.")),
            (_isFromCorrelations && Points.Any(point => known.VaporPressurePa(point.TemperatureK).IsExtrapolated),
                new("VAPOR_PRESSURE_EXTRAPOLATED", "Some of the points lie beyond the range of the correlation.")),
            (isConstrained, new("CONSTRAINT_ACTIVE", "Keeping α physical holds the fit back, and the intervals do not allow for that.")),
            (!IsPhysical(), new("UNPHYSICAL_ALPHA", $"α is not positive, falling and convex all the way {unphysical}.")),
        ];
        return result with { Warnings = [.. result.Warnings, .. own.Where(each => each.Holds).Select(each => each.Warning)] };
    }

    /// <returns>
    /// The component to start from, and that which the caller has now: with the cubic's own alpha if the named one has no values.
    /// </returns>
    private static (CubicComponent Own, CubicComponent Before) Resolve(FluidDefinition fluid)
    {
        if (fluid.Components is not [var component] || fluid is { ActivityModel: not null, MixingRule: null })
        {
            throw new InvalidInputException("components", "must be one component, of a cubic, for an alpha fit.");
        }

        CubicComponent With(Alpha? alpha) =>
            new ResolvedFluid(fluid with { Components = [component with { Alpha = alpha }] }).Components[0].Cubic!;
        var (cubic, compound) = (new ModelChoice(fluid).Cubic!, component.Compound);
        if (component.Alpha is not { Parameters.Count: 0 } named
            || ModelCatalog.Alphas.Named(named.Name, "components[0].alpha.name") is var model && (model == RkprAlpha.Model
                || (model.Suits(cubic) && model.Parameters.Count == 0)
                || (compound.Origin?.FittedAlpha(cubic.Name, model.Name) is not null && !compound.HasOverriddenConstants)))
        {
            return With(component.Alpha) is var own ? (own, own) : default;
        }

        // A cubic that has no constants for this alpha starts from those of one that has.
        var omega = compound.AcentricFactor ?? 0.3;
        var constants = model.KnownConstants(cubic, omega) ?? model.KnownConstants(ModelCatalog.Cubics.First(model.Suits), omega)!;
        var start = With(new(model.Name, [.. model.Parameters.Select(each => each.Min > 0 ? 1.0 : 0), .. constants]));
        return (start, compound.AcentricFactor is null || cubic.DefaultAlpha is null ? start : With(null));
    }

    private void RequireFittable()
    {
        foreach (var point in Points)
        {
            point.RequirePure();
        }

        var counted = MeasuredPoint.Merged(Points);
        var values = counted.Sum(
            point => new[] { point.PressurePa, point.LiquidDensityMolPerM3, point.VaporizationEnthalpyJPerMol }.Count(v => v > 0));
        var (field, problem) = _free.Length == 0 ? ("parameters", $"is empty, and {_own.Alpha.Name} has none to fit.")
            : values < _free.Length ? ("points", Invariant($"has {values} values, but needs one for each parameter: {_free.Length}."))
            : _free.Any(each => each.Name == Shift) && counted.All(point => point.LiquidDensityMolPerM3 is null)
                ? ("points", "has no liquid density, and nothing else depends on the volume shift.")
            : ("", null);
        if (problem is not null)
        {
            throw new InvalidInputException(field, problem);
        }
    }

    private CubicComponent Build(double[] values)
    {
        double[] all =
            [.. _all.Select(each => Array.FindIndex(_free, free => free.Name == each.Name) is >= 0 and var k ? values[k] : each.Initial)];
        var count = _own.AlphaParameters.Count;
        return new CubicComponent(IsRkpr ? CubicShape.Rkpr(all[^1]) : _own.Shape, _own.Constants, _own.Alpha, all[..count]).Shifted(
            all[count]);
    }
}
