using Thermo.Engine.Models.Cubics;
using Thermo.Engine.Numerics;

namespace Thermo.Engine.Models.Mixing;

/// <summary>B = n b and D = n² a/RT of a mixture, with their derivatives, for one mole. It belongs to one thread.</summary>
internal abstract class MixingRule(int componentCount)
{
    public int ComponentCount => componentCount;

    public double B { get; protected set; }

    public double D { get; protected set; }

    /// <summary>∂B/∂ni</summary>
    public ComponentVector Bn { get; } = new(componentCount);

    /// <summary>∂D/∂ni</summary>
    public ComponentVector Dn { get; } = new(componentCount);

    public abstract void SetTemperature(double temperatureK);

    /// <summary>Brings B, D, Bn and Dn up to date.</summary>
    public abstract void SetComposition(ComponentVector moleFractions);

    public abstract (double First, double Second) TemperatureDerivativesOfD();

    /// <summary>∂²D/∂ni∂T</summary>
    public abstract void Dnt(ComponentVector result);

    /// <summary>weightOfB · ∂²B/∂ni∂nj + weightOfD · ∂²D/∂ni∂nj</summary>
    public abstract void WeightedSecondDerivatives(double weightOfB, double weightOfD, SymmetricMatrix result);
}

/// <summary>A mixing rule's entry in the catalogue.</summary>
internal sealed record MixingModel(
    string Name,
    string Description,
    IReadOnlyList<PairParameter> Parameters,
    Func<IReadOnlyList<CubicComponent>, Func<int, int, PairParameters>, MixingRule> Create) : ICatalogEntry;

/// <summary>The binary parameters of one pair of components.</summary>
internal readonly record struct PairParameters(double Kij, double Lij);

/// <summary>One of the <see cref="PairParameters"/>, so that a fit can read and set it by name.</summary>
internal sealed record PairParameter(
    string Name,
    string Description,
    double Min,
    double Max,
    Func<PairParameters, double> Get,
    Func<PairParameters, double, PairParameters> With) : ModelParameter(Name, Description, Min, Max);
