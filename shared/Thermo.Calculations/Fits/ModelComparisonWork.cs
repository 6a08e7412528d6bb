using Thermo.Calculations.Mapping;
using Thermo.Engine;
using Thermo.Engine.Models;
using Thermo.Engine.Regression;

namespace Thermo.Calculations.Fits;

/// <summary>Several binary fits to the same data, ranked. A model that cannot be fitted fails alone.</summary>
internal static class ModelComparisonWork
{
    private const int DefaultFolds = 5;

    public static ReadyWork Prepare(V1.ModelComparison message)
    {
        Require.InRange(message.Models.Count, 2, Limits.ComparedModels, "models.count");
        var data = new MeasuredData(message.Points, message.DataSets, message.Uncertainty);
        var (objective, folds) = (BinaryFitWork.ToEngine(message.Objective), message.HasFolds ? message.Folds : DefaultFolds);
        Require.InRange(folds, 2, 20, "folds");
        if (MeasuredPoint.Merged(data.Points.Where(point => point.IsMixture)).Count < folds)
        {
            throw Errors.Invalid("points", Invariant($"must have a different point of a mixture for each of the {folds} folds."));
        }

        BinaryFit.RequirePoints(data.Points, objective);
        var works = Require.Each(message.Models, "models", model => new BinaryFitWork(
            model.Fluid, model.FitAlphas, data, Settings(model, Errors.Defined(message.Loss, "loss")), objective));
        RequireOneBinary(works, data);
        return (report, cancellation) =>
        {
            var run = new FitRun(report, works.Sum(work => work.FitCount), cancellation);
            var outcomes = works.Zip(Names([.. message.Models], works), (work, name) => Score(work, name, folds, run)).ToList();
            return new() { ModelComparison = Ranked(outcomes, isRobust: message.Loss is V1.Loss.Huber or V1.Loss.Cauchy) };
        };
    }

    private static FitSettings? Settings(V1.CandidateModel model, V1.Loss loss) =>
        !model.Fixed ? FitMapping.ToEngine(model.Parameters, model.Bounds, loss)
        : model.Parameters.Count + model.Bounds.Count == 0 ? null
        : throw Errors.Invalid("fixed", "cannot go with parameters or bounds.");

    private static void RequireOneBinary(BinaryFitWork[] works, MeasuredData data)
    {
        foreach (var (k, components) in works.Select(work => work.Definition.Components).Index())
        {
            data.RequireCompounds(components);
            if (components.Zip(works[0].Definition.Components).Any(pair =>
                (pair.First.Compound.Identity, pair.Second.Compound.Identity) is ({ } one, { } other) && one != other))
            {
                throw Errors.Invalid(Invariant($"models[{k}].fluid.components"), "must be those of the first model, in the same order.");
            }
        }
    }

    /// <summary>Models that would have the same default name are told apart by their places.</summary>
    private static IEnumerable<string> Names(List<V1.CandidateModel> models, BinaryFitWork[] works)
    {
        var names = models.Zip(works, (model, work) => Name(model, work.Definition)).ToList();
        return names.Select((name, k) =>
            models[k].Name.Length == 0 && names.Count(other => other == name) > 1 ? Invariant($"{name} (models[{k}])") : name);
    }

    private static string Name(V1.CandidateModel model, FluidDefinition fluid) => model.Name.Length > 0
        ? model.Name
        : string.Join(
            " + ", new[] { new ModelChoice(fluid).Cubic?.Name, fluid.MixingRule?.Name, fluid.ActivityModel?.Name }.OfType<string>());

    private static (V1.RankedModel Message, ModelScore? Score) Score(BinaryFitWork work, string name, int folds, FitRun run)
    {
        try
        {
            var (fit, score) = work.Run(
                run, (fit, follow, token) => fit.Score(folds, follow, token) is var each ? (each.Fit, each) : default);
            return (new() { Name = name, Fit = fit }, score);
        }
        catch (Exception failure) when (Errors.OfItem(failure, "model") is { } error)
        {
            return (new() { Name = name, Error = error }, null);
        }
    }

    private static V1.ModelComparisonResult Ranked(List<(V1.RankedModel Message, ModelScore? Score)> outcomes, bool isRobust)
    {
        List<ModelScore> scores = [.. outcomes.Select(each => each.Score).OfType<ModelScore>()];
        var wild = isRobust ? ModelScore.WildPoints(scores) : [];
        var fitted = outcomes.Where(each => each.Score is not null)
            .Select(each => (each.Message, Score: each.Score!.Without(wild)))
            .OrderBy(each => (each.Score.Aic ?? double.PositiveInfinity, each.Score.CrossValidatedRms))
            .ToList();
        var weights = ModelScore.AkaikeWeights([.. fitted.Select(each => each.Score)]);
        foreach (var (k, (message, score)) in fitted.Index())
        {
            message.With(score.Aic, (m, aic) => (m.Aic, m.AicRank, m.AkaikeWeight) = (aic, k + 1, weights[k]));
            message.CrossValidatedRms = score.CrossValidatedRms;
            message.CrossValidationRank = 1 + fitted.Count(other => other.Score.CrossValidatedRms < message.CrossValidatedRms);
            message.CrossValidatedErrors = FitMapping.ErrorsOf([.. score.Points.Select(point => point.HeldOut)]);
        }

        var failed = outcomes.Where(each => each.Score is null).Select(each => each.Message);
        var result = new V1.ModelComparisonResult { Models = { fitted.Select(each => each.Message), failed } };
        if (wild.Count > 0)
        {
            var points = Require.List(wild.Order().Select(k => scores[0].Points[k].HeldOut.Measured.Field));
            result.Warnings.Add(new V1.Warning { Code = "OUTLIERS", Message = $"No model meets these, so no score has them: {points}." });
        }

        return result;
    }
}
