using Thermo.Engine.Models.Cubics;
using Thermo.Engine.Numerics;

namespace Thermo.Engine.Models.Mixing;

/// <summary>What mixing rules are written in. Like the formulas that it gives, it belongs to one thread.</summary>
internal sealed class MixingTerms(CubicModel model)
{
    private readonly Remembered[] _rootsOfAttraction =
        [.. model.Components.Select(component => new Remembered(t => component.RootOfA(t) * Jet.Pow(R * t, -0.5)))];

    public MoleFractions X { get; } = new(model.Components.Count);

    /// <summary>The rule's own, in the order of its list.</summary>
    public IReadOnlyList<double> Constants => model.MixingConstants;

    /// <summary>b = Σ xi bi</summary>
    public Formula LinearCovolume => field ??= X.Mean(B);

    /// <summary>θ° = Σ xi θi</summary>
    public Formula MeanTheta => field ??= X.Mean(Theta);

    /// <summary>S = Σ xi ln(b/bi)</summary>
    public Formula SizeTerm => field ??= Formula.Log(LinearCovolume / B(0)) - X.Mean(i => Math.Log(B(i) / B(0)));

    /// <summary>g = Gᴱ/RT of the activity model.</summary>
    public Formula ExcessGibbs => field ??= model.Solution!.ExcessGibbs(X);

    /// <summary>bi</summary>
    public double B(int i) => model.Components[i].Covolume;

    /// <summary>√(ai/RT)</summary>
    public Jet RootOfAttraction(int i, Jet t) => _rootsOfAttraction[i].At(t);

    /// <summary>θi = ai/(bi RT)</summary>
    public Jet Theta(int i, Jet t) => 1 / B(i) * (RootOfAttraction(i, t) * RootOfAttraction(i, t));

    public Interaction Pair(int i, int j) => model.Pair(i, j);

    /// <summary>
    /// The θ whose excess Helmholtz energy at infinite pressure is this: Λ θ = Σ xi Λi θi − excess. Only in RK-PR do the Λ differ.
    /// </summary>
    public Formula ThetaAtInfinitePressure(Formula excess)
    {
        if (model.Cubic.Shape is { } shape)
        {
            return MeanTheta - excess / shape.Lambda;
        }

        var lambdas = model.Components.Select(component => component.Shape.Lambda).ToArray();
        var lambda = X.Mean(i => model.Components[i].Shape.Delta1)
            .Through(delta1 => CubicShape.Attraction(1, 1, delta1, CubicShape.RkprDelta2(delta1)));
        return (X.Mean((i, t) => lambdas[i] * Theta(i, t)) - excess) / lambda;
    }
}
