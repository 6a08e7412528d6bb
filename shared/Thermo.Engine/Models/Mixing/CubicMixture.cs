using Thermo.Engine.Numerics;

namespace Thermo.Engine.Models.Mixing;

/// <summary>B = n b and D = n² a/RT of a mixture, with their derivatives, for one mole. It belongs to one thread.</summary>
internal abstract class CubicMixture(int componentCount)
{
    public int ComponentCount => componentCount;

    public double B { get; protected set; }

    public double D { get; protected set; }

    /// <summary>∂B/∂ni</summary>
    public ComponentVector Bn { get; } = new(componentCount);

    /// <summary>∂D/∂ni</summary>
    public ComponentVector Dn { get; } = new(componentCount);

    public abstract void SetTemperature(double temperatureK);

    /// <summary>Brings B, D, Bn and Dn up to date. B is NaN where the rule gives no positive covolume.</summary>
    public abstract void SetComposition(ComponentVector moleFractions);

    /// <summary>B and D with their temperature derivatives.</summary>
    public abstract (Jet B, Jet D) ByTemperature();

    /// <summary>weightOfB · ∂²B/∂ni∂T + weightOfD · ∂²D/∂ni∂T, after <see cref="ByTemperature"/>.</summary>
    public abstract void WeightedTemperatureDerivatives(double weightOfB, double weightOfD, ComponentVector result);

    /// <summary>weightOfB · ∂²B/∂ni∂nj + weightOfD · ∂²D/∂ni∂nj</summary>
    public abstract void WeightedSecondDerivatives(double weightOfB, double weightOfD, SymmetricMatrix result);
}
