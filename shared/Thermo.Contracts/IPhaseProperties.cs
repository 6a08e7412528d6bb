using Google.Protobuf.Collections;

namespace Thermo.V1;

/// <summary>The fields that a phase and a state share, so that one piece of code fills both.</summary>
internal interface IPhaseProperties
{
    RepeatedField<double> Composition { get; }

    RepeatedField<double> LnFugacityCoefficients { get; }

    RepeatedField<double> FugacitiesPa { get; }

    ResidualProperties Residual { set; }

    double Compressibility { set; }

    double MolarVolumeM3PerMol { set; }

    double MolarMassKgPerMol { set; }

    double DensityKgPerM3 { set; }

    double EnthalpyJPerMol { set; }

    double EntropyJPerMolK { set; }

    double InternalEnergyJPerMol { set; }

    double GibbsEnergyJPerMol { set; }

    double HelmholtzEnergyJPerMol { set; }

    double IsobaricHeatCapacityJPerMolK { set; }

    double IsochoricHeatCapacityJPerMolK { set; }

    double SpeedOfSoundMPerS { set; }

    double JouleThomsonCoefficientKPerPa { set; }
}

public sealed partial class Phase : IPhaseProperties;

public sealed partial class StateResponse : IPhaseProperties;
