namespace Thermo.V1;

/// <summary>The fields that a flash request and a point of a batch share.</summary>
internal interface IFlashSpecification
{
    bool HasTemperatureK { get; }

    double TemperatureK { get; }

    bool HasPressurePa { get; }

    double PressurePa { get; }

    bool HasEnthalpyJPerMol { get; }

    double EnthalpyJPerMol { get; }

    bool HasEntropyJPerMolK { get; }

    double EntropyJPerMolK { get; }

    bool HasInternalEnergyJPerMol { get; }

    double InternalEnergyJPerMol { get; }

    bool HasMolarVolumeM3PerMol { get; }

    double MolarVolumeM3PerMol { get; }

    bool HasVaporFraction { get; }

    double VaporFraction { get; }
}

public sealed partial class FlashRequest : IFlashSpecification;

public sealed partial class FlashPoint : IFlashSpecification;
