using Google.Protobuf.Collections;

namespace Thermo.V1;

/// <summary>The fields in which every response tells of its fluid.</summary>
internal interface IAboutFluid
{
    RepeatedField<Warning> Warnings { get; }

    RepeatedField<string> ComponentNames { get; }

    RepeatedField<ResolvedInteraction> Interactions { get; }

    RepeatedField<ResolvedActivityPair> ActivityPairs { get; }
}

public sealed partial class FlashResponse : IAboutFluid;

public sealed partial class BatchFlashResponse : IAboutFluid;

public sealed partial class StateResponse : IAboutFluid;

public sealed partial class SaturationResponse : IAboutFluid;

public sealed partial class BatchSaturationResponse : IAboutFluid;

public sealed partial class StabilityResponse : IAboutFluid;

public sealed partial class CriticalPointsResponse : IAboutFluid;

public sealed partial class ActivityResponse : IAboutFluid;

public sealed partial class PhaseDiagram : IAboutFluid;

public sealed partial class PropertyTableResult : IAboutFluid;

public sealed partial class SolubilityResponse : IAboutFluid;
