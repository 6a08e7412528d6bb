using Thermo.Engine.Models.Cubics;
using Thermo.Engine.Models.Mixing;

namespace Thermo.Engine.Models;

/// <summary>A fluid's model with every parameter settled. It is immutable, and makes the evaluators that threads use.</summary>
internal sealed record MixtureModel(
    Cubic Cubic,
    MixingModel Mixing,
    IReadOnlyList<CriticalConstants> Constants,
    IReadOnlyList<CubicComponent> Components,
    Func<int, int, PairParameters> Pair)
{
    public ResidualHelmholtz CreateHelmholtz() => new CubicHelmholtz(Cubic, Mixing.Create(Components, Pair));

    /// <summary>The model of only these components.</summary>
    public MixtureModel Subset(int[] indices) => this with
    {
        Constants = Array.ConvertAll(indices, i => Constants[i]),
        Components = Array.ConvertAll(indices, i => Components[i]),
        Pair = (i, j) => Pair(indices[i], indices[j]),
    };
}
