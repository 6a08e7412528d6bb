using Thermo.Engine.Numerics;

namespace Thermo.Engine.Models;

/// <summary>F and its derivatives with respect to T and V, for one mole.</summary>
internal readonly record struct HelmholtzDerivatives(double F, double Fv, double Fvv, double Ft, double Ftt, double Ftv);

/// <summary>
/// An equation of state as its reduced residual Helmholtz energy, F(n, T, V) = Aʳ/RT (Michelsen and Mollerup 2007).
/// Set the temperature, then the composition, then the volume or pressure, and read derivatives for one mole in all.
/// An instance holds scratch memory, so it belongs to one thread.
/// </summary>
internal abstract class ResidualHelmholtz(int componentCount)
{
    public int ComponentCount => componentCount;

    /// <summary>The volume in m³/mol at which the pressure becomes infinite.</summary>
    public abstract double LeastVolume { get; }

    /// <summary>The volume in m³/mol that parts the liquid branch of this composition from its vapour branch.</summary>
    public abstract double PseudoCriticalVolume { get; }

    public abstract void SetTemperature(double temperatureK);

    /// <summary>The mole fractions must stay as they are while derivatives are read.</summary>
    public abstract void SetComposition(ComponentVector moleFractions);

    public abstract void SetVolume(double volumeM3PerMol);

    /// <summary>Sets the volume that has this pressure, and returns it in m³/mol; NaN where the model has no such phase.</summary>
    public abstract double SetPressure(double pressurePa, Root root);

    public abstract HelmholtzDerivatives Derivatives();

    /// <summary>∂F/∂V, which is cheaper alone than among <see cref="Derivatives"/>.</summary>
    public abstract double Fv();

    /// <summary>∂²F/∂V², likewise.</summary>
    public abstract double Fvv();

    /// <summary>∂F/∂ni</summary>
    public abstract void Fn(ComponentVector result);

    /// <summary>∂²F/∂ni∂V</summary>
    public abstract void Fnv(ComponentVector result);

    /// <summary>∂²F/∂ni∂T</summary>
    public abstract void Fnt(ComponentVector result);

    /// <summary>∂²F/∂ni∂nj</summary>
    public abstract void Fnn(SymmetricMatrix result);
}
