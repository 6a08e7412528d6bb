using System.Runtime.CompilerServices;
using Thermo.Calculations.Mapping;
using Thermo.Engine;
using Thermo.Engine.Equilibrium;

namespace Thermo.Calculations;

/// <summary>One flash, a batch of them on all cores, or a stream.</summary>
internal sealed class FlashCalculation(FluidCache fluids)
{
    private const string Solver = "flash";

    /// <summary>A chunk of flashes at T and P takes milliseconds.</summary>
    private const int ComponentsTimesPointsInAChunk = 512;

    /// <summary>How many cores a batch may use; −1 for all.</summary>
    public int MaxCores { get; init; } = -1;

    public V1.FlashResponse Flash(V1.FlashRequest request, CancellationToken cancellation)
    {
        var prepared = request.PackedFluid.IsEmpty ? fluids.Get(request.Fluid)
            : request.Fluid is null ? fluids.Get(request.PackedFluid)
            : throw Errors.Invalid("packedFluid", "cannot stand beside fluid.");
        var (moles, mask) = (prepared.Moles(request.Composition, request.Basis), FlashMask.Of(request.ReadMask));
        var (options, pore) = (FlashMapping.ToEngine(request.MaxPhases, request.Solver), PoreMapping.Of(request.Pore, request.Tension));
        var history = new List<V1.SolverIteration>();
        var result = SolverSpan.Run(Solver, prepared.ComponentCount, request.IncludeHistory ? Remember : null, observer =>
            prepared.Fluid.Flash(
                moles, FlashMapping.ToEngine(request), options with { Observer = observer, Pore = pore.Pore }, cancellation));

        var response = Respond(prepared, result, mask, pore, request.IncludeDerivatives);
        for (var j = 0; request.IncludeCubicParameters && mask.NeedsStates && j < response.Phases.Count; j++)
        {
            response.Phases[j].CubicParameters = CubicMapping.ToMessage(prepared.Fluid, result.Phases[j].State);
        }

        response.Diagnostics?.History.Add(history);
        return prepared.Describe(response, mask);

        void Remember(SolverIteration iteration)
        {
            if (history.Count < Limits.HistoryIterations)
            {
                history.Add(DiagnosticsMapping.ToMessage(iteration));
            }
        }
    }

    public async Task<V1.BatchFlashResponse> BatchAsync(V1.BatchFlashRequest request, CancellationToken cancellation)
    {
        var count = request.Points.Count;
        Limits.Check(count, Limits.BatchPoints, "points", "points");
        var prepared = fluids.Get(request.Fluid);
        var n = prepared.ComponentCount;
        Limits.Check((long)count * n, Limits.BatchPointsTimesComponents, "points", "points times components");
        if (request.IncludeDerivatives)
        {
            Limits.Check(
                (long)count * n * n, Limits.BatchPointsTimesComponents, "points", "points times components squared, with derivatives");
        }

        var shared = new Shared(prepared, request, needsComposition: request.Points.All(point => point.Composition.Count == 0));
        var results = await Batch.RunAsync(
            "flash batch", prepared, count, ComponentsTimesPointsInAChunk / n, Point, cancellation, MaxCores);
        return prepared.Describe(new V1.BatchFlashResponse { Results = { results } });

        V1.FlashOutcome Point(int k) => shared.Flash(request.Points[k], k, cancellation);
    }

    /// <summary>Reads a point only when the outcome of the last has been taken, so that neither end can bury the other.</summary>
    public async IAsyncEnumerable<V1.FlashOutcome> StreamAsync(
        IAsyncEnumerable<V1.StreamFlashRequest> requests, [EnumeratorCancellation] CancellationToken cancellation)
    {
        var (shared, count, isDescribed) = (default(Shared), 0L, false);
        await foreach (var request in requests.WithCancellation(cancellation))
        {
            if (shared is null == request.Setup is null || request.Setup?.Points.Count > 0)
            {
                throw Errors.Invalid("setup", "belongs in the first message of a stream, in no other, and has no points.");
            }

            shared ??= Errors.Within("setup", () => new Shared(fluids.Get(request.Setup!.Fluid), request.Setup, needsComposition: false));
            if (request.Point is not null || request.Setup is null)
            {
                var outcome = shared.Flash(request.Point ?? new(), count++, cancellation);
                if (!isDescribed && outcome.Flash is not null)
                {
                    (outcome.Flash, isDescribed) = (shared.Prepared.Describe(outcome.Flash, shared.Mask), true);
                }

                yield return outcome;
            }
        }
    }

    private static V1.FlashResponse Respond(
        PreparedFluid prepared, FlashResult result, FlashMask mask, PoreMapping pore, bool includeDerivatives)
    {
        SolverMetrics.Iterated(Solver, result.Diagnostics.Iterations);
        var response = FlashMapping.ToMessage(result, mask);
        pore.AddInterfaces(response, result);
        for (var j = 0; includeDerivatives && mask.NeedsStates && j < response.Phases.Count; j++)
        {
            response.Phases[j].Derivatives = PhaseMapping.ToMessage(prepared.Fluid.Derivatives(result.Phases[j].State));
        }

        return response;
    }

    /// <summary>
    /// What the points of a batch or stream share. A fault in it fails the call, where a fault in a point fails only that point.
    /// </summary>
    private sealed class Shared
    {
        private readonly V1.BatchFlashRequest _request;
        private readonly FlashOptions _options;
        private readonly PoreMapping _pore;

        public Shared(PreparedFluid prepared, V1.BatchFlashRequest request, bool needsComposition)
        {
            (Prepared, _request, _pore) = (prepared, request, PoreMapping.Of(request.Pore, request.Tension));
            _options = FlashMapping.ToEngine(request.MaxPhases, request.Solver) with { Pore = _pore.Pore };
            Mask = FlashMask.Of(request.ReadMask);
            Errors.Defined(request.Basis, "basis");
            if (request.Composition.Count > 0 || needsComposition)
            {
                prepared.CheckedMoles(request.Composition, request.Basis);
            }
        }

        public PreparedFluid Prepared { get; }

        public FlashMask Mask { get; }

        public V1.FlashOutcome Flash(V1.FlashPoint point, long index, CancellationToken cancellation)
        {
            try
            {
                var moles = Prepared.Moles(point.Composition.Count > 0 ? point.Composition : _request.Composition, _request.Basis);
                var result = Prepared.Fluid.Flash(moles, FlashMapping.ToEngine(point), _options, cancellation);
                return new() { Flash = Mask.Trim(Respond(Prepared, result, Mask, _pore, _request.IncludeDerivatives)) };
            }
            catch (Exception exception) when (Errors.OfItem(exception, Invariant($"points[{index}]")) is { } error)
            {
                SolverMetrics.Failed(Solver, exception);
                return new() { Error = error };
            }
        }
    }
}
