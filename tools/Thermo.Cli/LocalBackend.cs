using Google.Protobuf;
using Thermo.Calculations;
using Thermo.Calculations.Fits;
using Thermo.Frontend.Calls;

namespace Thermo.Cli;

/// <summary>The service's own calculations, in this process. Jobs run at once, and are not kept.</summary>
internal sealed class LocalBackend : Backend
{
    private readonly FluidCache _fluids = new();

    public LocalBackend(OwnDatabank databank) => databank.Load();

    public override Task<IMessage> CallAsync(IMessage request, CancellationToken cancellation) =>
        GuardAsync<IMessage>(async () => request switch
    {
        FlashRequest flash => new FlashCalculation(_fluids).Flash(flash, cancellation),
        BatchFlashRequest batch => await new FlashCalculation(_fluids).BatchAsync(batch, cancellation),
        StateRequest state => new StateCalculation(_fluids).State(state, cancellation),
        ActivityRequest activity => new ActivityCalculation(_fluids).Activity(activity),
        SaturationRequest saturation => new SaturationCalculation(_fluids).Saturation(saturation, cancellation),
        BatchSaturationRequest table => await new SaturationCalculation(_fluids).BatchAsync(table, cancellation),
        SolubilityRequest solubility => new SaturationCalculation(_fluids).Solubility(solubility, cancellation),
        StabilityRequest stability => new StabilityCalculation(_fluids).Stability(stability, cancellation),
        CriticalPointsRequest critical => new StabilityCalculation(_fluids).CriticalPoints(critical, cancellation),
        GetCompoundRequest compound => Catalog.GetCompound(compound),
        ListCompoundsRequest compounds => Catalog.ListCompounds(compounds),
        ListModelsRequest => ModelList.All(),
        PurePropertiesRequest properties => PureProperties.Evaluate(properties, cancellation),
        CharacterizeRequest analysis => FluidCharacterization.Characterize(analysis),
        ReadMeasurementsRequest file => MeasurementFiles.Read(file, cancellation),
        CheckConsistencyRequest data => ConsistencyCheck.Run(data, cancellation),
        _ => throw new Fault("Only a service keeps jobs. Name one with --server; thermo serve starts one at http://127.0.0.1:5080."),
    });

    public override Task<Job[]> RunAsync(IReadOnlyList<SubmitJobRequest> work, Action<int, Job> progress, CancellationToken cancellation) =>
        GuardAsync(async () =>
    {
        var ready = work is [var only] ? [JobWork.Prepare(only)] : Engine.Require.Each(work, "requests", JobWork.Prepare);
        var jobs = work.Select(each => new Job { Kind = JobWork.Kind(each), Labels = { each.Labels }, State = JobState.Running }).ToArray();
        await Parallel.ForAsync(0, jobs.Length, cancellation, (k, token) =>
        {
            try
            {
                (jobs[k].Result, jobs[k].State) =
                    (ready[k](now => progress(k, new() { State = JobState.Running, Progress = now }), token), JobState.Succeeded);
            }
            catch (Exception exception) when (Errors.ToStatus(exception) is { } status)
            {
                (jobs[k].Error, jobs[k].State) = (status, JobState.Failed);
            }

            progress(k, jobs[k]);
            return ValueTask.CompletedTask;
        });
        return jobs;
    });

    public override void Dispose() => _fluids.Dispose();

    private static async Task<T> GuardAsync<T>(Func<Task<T>> call)
    {
        try
        {
            return await call();
        }
        catch (Exception exception) when (Errors.ToStatus(exception) is { } status)
        {
            throw Fault.Of(status);
        }
    }
}
