using Google.Protobuf;
using Microsoft.Extensions.Caching.Memory;
using Thermo.Calculations.Mapping;

namespace Thermo.Calculations;

/// <summary>An engine fluid, with what every response says about it. Responses share these messages and never change them.</summary>
internal sealed class PreparedFluid(Engine.Fluid fluid)
{
    public Engine.Fluid Fluid => fluid;

    public string[] ComponentNames { get; } = [.. fluid.Definition.Components.Select(component => component.Compound.Name)];

    public V1.ResolvedInteraction[] Interactions { get; } = [.. fluid.Interactions.Select(FluidMapping.ToMessage)];

    public V1.Warning[] Warnings { get; } = [.. fluid.Warnings.Select(DiagnosticsMapping.ToMessage)];

    /// <summary>The amounts as moles. The engine checks and normalises them.</summary>
    public double[] Moles(IEnumerable<double> amounts, V1.CompositionBasis basis) =>
        Errors.Defined(basis, "basis") == V1.CompositionBasis.Mass ? fluid.MoleFractionsFromMasses([.. amounts]) : [.. amounts];
}

/// <summary>Keeps the fluids that callers keep sending, with their workspaces, within a bound on memory.</summary>
internal sealed class FluidCache : IDisposable
{
    private const long BudgetBytes = 256 << 20;

    private readonly MemoryCache _cache = new(new MemoryCacheOptions { SizeLimit = BudgetBytes, CompactionPercentage = 0.25 });

    public PreparedFluid Get(V1.Fluid? message)
    {
        var key = (message ?? throw Errors.Missing("fluid")).ToByteString();
        var known = _cache.Get<PreparedFluid>(key);
        SolverMetrics.LookedUp("fluid", known is not null);
        if (known is not null)
        {
            return known;
        }

        // A rough size: its messages, and a workspace for three phases on each core.
        var n = message.Components.Count + 4;
        var bytes = 2L * key.Length + n * n * (300L + 150 * Environment.ProcessorCount) + n * 2000L * Environment.ProcessorCount;
        return _cache.Set(key, new PreparedFluid(FluidMapping.ToEngine(message)), new MemoryCacheEntryOptions { Size = bytes });
    }

    public void Dispose() => _cache.Dispose();
}
