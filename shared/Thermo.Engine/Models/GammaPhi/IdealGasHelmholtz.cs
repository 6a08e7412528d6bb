using Thermo.Engine.Numerics;

namespace Thermo.Engine.Models.GammaPhi;

/// <summary>F = 0</summary>
internal sealed class IdealGasHelmholtz(int componentCount) : ResidualHelmholtz(componentCount)
{
    private double _temperatureK;

    public override double LeastVolume => 0;

    public override double PseudoCriticalVolume => 0;

    public override void SetTemperature(double temperatureK) => _temperatureK = temperatureK;

    public override void SetComposition(ComponentVector moleFractions)
    {
    }

    public override void SetVolume(double volumeM3PerMol)
    {
    }

    public override double SetPressure(double pressurePa, Root root) => R * _temperatureK / pressurePa;

    public override HelmholtzDerivatives Derivatives() => default;

    public override double Fv() => 0;

    public override double Fvv() => 0;

    public override void Fn(ComponentVector result) => result.Fill(0);

    public override void Fnv(ComponentVector result) => result.Fill(0);

    public override void Fnt(ComponentVector result) => result.Fill(0);

    public override void Fnn(SymmetricMatrix result) => result.Reset(ComponentCount);
}
