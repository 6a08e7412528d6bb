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
        if (data.Points.Count(point => point.IsMixture && point.Weight > 0) < folds)
        {
            throw Errors.Invalid("points", Invariant($"must have a point of a mixture for each of the {folds} folds."));
        }

        BinaryFit.RequirePoints(data.Points, objective);
        var works = Require.Each(message.Models, "models", model => new BinaryFitWork(
            model.Fluid, model.FitAlphas, data, Settings(model, Errors.Defined(message.Loss, "loss")), objective));
        RequireOneBinary(works, data);
        return (report, cancellation) =>
        {
            var run = new FitRun(report, works.Sum(work => work.FitCount), cancellation);
            var outcomes = works.Select((work, k) => Score(work, Name(message.Models[k], work.Definition), folds, run)).ToList();
            return new() { ModelComparison = Ranked(outcomes) };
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

    private static string Name(V1.CandidateModel model, FluidDefinition fluid) => model.Name.Length > 0
        ? model.Name
        : string.Join(
            " + ", new[] { new ModelChoice(fluid).Cubic?.Name, fluid.MixingRule?.Name, fluid.ActivityModel?.Name }.OfType<string>());

    private static (V1.RankedModel Message, ModelScore? Score) Score(BinaryFitWork work, string name, int folds, FitRun run)
    {
        try
        {
            var (fit, score) = work.Run(
                run, (fit, follow, token) => ModelScore.Of(fit, folds, follow, token) is var each ? (each.Fit, each) : default);
            var errors = FitMapping.ErrorsOf(score.HeldOut);
            return (new() { Name = name, Fit = fit, Aic = score.Aic, CrossValidatedRms = score.CrossValidatedRms, CrossValidatedErrors = errors }, score);
        }
        catch (Exception failure) when (Errors.OfItem(failure, "model") is { } error)
        {
            return (new() { Name = name, Error = error }, null);
        }
    }

    private static V1.ModelComparisonResult Ranked(List<(V1.RankedModel Message, ModelScore? Score)> outcomes)
    {
        var fitted = outcomes.Where(each => each.Score is not null).OrderBy(each => each.Score!.Aic).ToList();
        var weights = ModelScore.AkaikeWeights([.. fitted.Select(each => each.Score!)]);
        foreach (var (k, (message, _)) in fitted.Index())
        {
            (message.AicRank, message.AkaikeWeight) = (k + 1, weights[k]);
            message.CrossValidationRank = 1 + fitted.Count(other => other.Message.CrossValidatedRms < message.CrossValidatedRms);
        }

        return new() { Models = { fitted.Concat(outcomes.Where(each => each.Score is null)).Select(each => each.Message) } };
    }
}
