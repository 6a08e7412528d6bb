using Google.Protobuf;
using Microsoft.Extensions.Caching.Memory;
using Thermo.Calculations.Mapping;

namespace Thermo.Calculations;

/// <summary>An engine fluid, with what every response says about it. Responses share these messages and never change them.</summary>
internal sealed class PreparedFluid(Engine.Fluid fluid)
{
    private readonly string[] _componentNames = [.. fluid.Definition.Components.Select(component => component.Compound.Name)];
    private readonly V1.ResolvedInteraction[] _interactions = [.. fluid.Interactions.Select(PairMapping.ToMessage)];
    private readonly V1.ResolvedActivityPair[] _activityPairs = [.. fluid.ActivityPairs.Select(PairMapping.ToMessage)];
    private readonly V1.Warning[] _warnings = [.. fluid.Warnings.Select(DiagnosticsMapping.ToMessage)];

    public Engine.Fluid Fluid => fluid;

    public int ComponentCount => _componentNames.Length;

    /// <summary>Adds what concerns the fluid to a response.</summary>
    public T Describe<T>(T response)
        where T : V1.IAboutFluid
    {
        response.Warnings.Add(_warnings);
        response.ComponentNames.Add(_componentNames);
        response.Interactions.Add(_interactions);
        response.ActivityPairs.Add(_activityPairs);
        return response;
    }

    /// <summary>The same for a flash, and then only what its mask wants is kept.</summary>
    public V1.FlashResponse Describe(V1.FlashResponse response, FlashMask mask)
    {
        var isWanted = mask.OfFlash >> V1.FlashResponse.WarningsFieldNumber != 0;
        return mask.Trim(isWanted ? Describe(response) : response);
    }

    /// <summary>The amounts as moles. The engine checks and normalises them.</summary>
    public double[] Moles(IEnumerable<double> amounts, V1.CompositionBasis basis) => FluidMapping.Moles(fluid.Definition, amounts, basis);

    /// <summary>For what many items share, so that a fault in it is found once.</summary>
    public double[] CheckedMoles(IEnumerable<double> amounts, V1.CompositionBasis basis) =>
        Engine.Properties.Composition.FromMoles(Moles(amounts, basis), ComponentCount);
}

/// <summary>A fluid's activity model alone.</summary>
internal sealed record PreparedSolution(Engine.Models.FluidDefinition Definition)
{
    public Engine.LiquidSolution Solution { get; } = Errors.Within("fluid", () => Engine.LiquidSolution.Of(Definition));
}

/// <summary>Keeps the fluids that callers keep sending, with their workspaces, within a bound on memory.</summary>
internal sealed class FluidCache : IDisposable
{
    private const long BudgetBytes = 256 << 20;

    private readonly MemoryCache _cache = new(new MemoryCacheOptions { SizeLimit = BudgetBytes, CompactionPercentage = 0.25 });

    public PreparedFluid Get(V1.Fluid? message) => Get(Packed(message));

    public PreparedFluid Get(ByteString packed) => Get(packed, message => new PreparedFluid(FluidMapping.ToEngine(message)));

    public PreparedSolution GetSolution(V1.Fluid? message) =>
        Get(Packed(message), message => new PreparedSolution(FluidMapping.Definition(message)));

    public void Dispose() => _cache.Dispose();

    private static ByteString Packed(V1.Fluid? message) => (message ?? throw Errors.Missing("fluid")).ToByteString();

    private static V1.Fluid Unpacked(ByteString packed)
    {
        try
        {
            return V1.Fluid.Parser.ParseFrom(packed);
        }
        catch (InvalidProtocolBufferException fault)
        {
            throw Errors.Invalid("packedFluid", $"is not a serialised Fluid. {fault.Message}");
        }
    }

    private T Get<T>(ByteString packed, Func<V1.Fluid, T> prepare)
        where T : class
    {
        var key = new Key(packed, typeof(T));
        var known = _cache.Get<T>(key);
        SolverMetrics.LookedUp("fluid", known is not null);
        if (known is not null)
        {
            return known;
        }

        // A rough size: its messages, and a workspace for three phases on each core. An activity model's formulas are far larger.
        var message = Unpacked(packed);
        var (n, perPair) = (message.Components.Count + 4, message.ActivityModel is null && message.MixingRule is null ? 150 : 3000);
        var bytes = 2L * packed.Length + n * n * (500L + perPair * Environment.ProcessorCount) + n * 2000L * Environment.ProcessorCount;
        return _cache.Set(key, prepare(message), new MemoryCacheEntryOptions { Size = bytes });
    }

    /// <summary>A byte string's own hash takes a byte at a time.</summary>
    private sealed record Key(ByteString Packed, Type Kind)
    {
        public override int GetHashCode()
        {
            var hash = default(HashCode);
            hash.AddBytes(Packed.Span);
            return hash.ToHashCode();
        }
    }
}
