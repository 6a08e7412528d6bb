using Thermo.Calculations.Mapping;
using Thermo.Engine;
using Thermo.Engine.Models;
using Thermo.Engine.Regression;

namespace Thermo.Calculations.Fits;

/// <summary>A binary fit that has been checked, on its own or as one model of a comparison.</summary>
internal sealed class BinaryFitWork
{
    private readonly V1.Fluid _fluid;
    private readonly MeasuredData _data;
    private readonly FitSettings? _settings;
    private readonly Objective _objective;
    private readonly AlphasFirst? _alphas;

    /// <param name="fluid">The request's.</param>
    /// <param name="alphas">Null to take the alpha functions as they are.</param>
    /// <param name="data">The measurements.</param>
    /// <param name="settings">Null to fit nothing.</param>
    /// <param name="objective">The request's.</param>
    public BinaryFitWork(V1.Fluid? fluid, V1.AlphasFirst? alphas, MeasuredData data, FitSettings? settings, Objective objective)
    {
        (_fluid, _data, _settings, _objective) = (fluid ?? throw Errors.Missing("fluid"), data, settings, objective);
        _alphas = alphas is not null && fluid.Components.Count == 2 ? new(fluid, alphas, data.Points) : null;
        Definition = FluidMapping.Definition(_alphas?.Placeholder ?? fluid);
        Checked = new(Definition, data.Points, settings, objective);
    }

    public FluidDefinition Definition { get; }

    /// <summary>The fit as it can be set up before any alpha function is fitted.</summary>
    public BinaryFit Checked { get; }

    public int FitCount => 1 + (_alphas?.Count ?? 0);

    public static Objective ToEngine(V1.Objective objective) => Errors.Defined(objective, "objective") == V1.Objective.Unspecified
        ? Objective.Natural
        : Enum.Parse<Objective>(objective.ToString());

    public static ReadyWork Prepare(V1.BinaryFit message)
    {
        var data = new MeasuredData(message.Points, message.DataSets, message.Uncertainty);
        var settings = FitMapping.ToEngine(message.Parameters, message.Bounds, message.Loss);
        var work = new BinaryFitWork(message.Fluid, message.FitAlphas, data, settings, ToEngine(message.Objective));
        data.RequireCompounds(work.Definition.Components);
        if (work.Checked.FreeCount == 0)
        {
            throw Errors.Invalid("parameters", Require.List(work.Checked.KnownNames) is { Length: > 0 } names
                ? $"is empty, and this model has no usual ones. Name some of {names}."
                : "is empty, and this model has none to fit.");
        }

        return (report, cancellation) => new()
        {
            BinaryFit = work.Run(
                new(report, work.FitCount, cancellation),
                (fit, follow, token) => (fit.Run(message.IncludeSurface, follow, token), 0)).Message,
        };
    }

    /// <param name="run">The job's run.</param>
    /// <param name="solve">Runs the fit, and whatever else is wanted of it.</param>
    public (V1.BinaryFitResult Message, T More) Run<T>(
        FitRun run, Func<BinaryFit, Action<SolverIteration>?, CancellationToken, (FitResult Result, T More)> solve)
    {
        var (fluid, alphaFits) = _alphas?.Run(run) ?? (_fluid, []);
        var fit = _alphas is null ? Checked : new(FluidMapping.Definition(fluid), _data.Points, _settings, _objective);
        var ((result, more), history) = run.Fit("binary fit", componentCount: 2, (follow, token) => solve(fit, follow, token));
        var summary = FitMapping.Summary(result, _data);
        var message = new V1.BinaryFitResult
        {
            Parameters = { result.Parameters.Select(FitMapping.ToMessage) },
            Fluid = WithFitted(fluid, fit.FluidOf(result)),
            Points = { FitMapping.Points(result, _data) },
            History = { history },
            Warnings = { result.Warnings.Select(DiagnosticsMapping.ToMessage) },
            Summary = summary,
            AlphaFits = { alphaFits },
            Surface = result.Surface is not { } surface ? null : new()
            {
                First = { surface.First },
                Second = { surface.Second },
                SumsOfSquares = { surface.SumsOfSquares },
                FirstOnPath = { surface.Path.Select(values => values[0]) },
                SecondOnPath = { surface.Path.Select(values => values[1]) },
            },
        };
        message.With(summary.After.RelativePressure?.Mean, (m, value) => m.MeanRelativePressureError = value);
        return (message.With(summary.After.Y1?.Mean, (m, value) => m.MeanY1Error = value), more);
    }

    /// <summary>The components stay as they were sent.</summary>
    private static V1.Fluid WithFitted(V1.Fluid sent, FluidDefinition fitted)
    {
        var fluid = sent.Clone();
        fluid.Interactions.Clear();
        fluid.Interactions.Add(fitted.Interactions.Select(PairMapping.ToMessage));
        fluid.MixingRule = fitted.MixingRule is { } rule ? new() { Name = rule.Name, Constants = { rule.Constants.ToDictionary() } } : null;
        if (fitted.ActivityModel is { } activity)
        {
            var message = fluid.ActivityModel ??= new() { Name = activity.Name };
            message.GroupInteractions.Clear();
            message.GroupInteractions.Add(activity.GroupInteractions.Select(PairMapping.ToMessage));
            if (activity.Pairs is [{ InfiniteDilution: null } pair])
            {
                message.Pairs.Clear();
                message.Pairs.Add(PairMapping.ToMessage(pair));
            }
        }

        return fluid;
    }
}
