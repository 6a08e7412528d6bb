using Thermo.Engine.Models.Activity;
using Thermo.Engine.Models.Cubics;
using Thermo.Engine.Models.Mixing;
using Thermo.Engine.Numerics;

namespace Thermo.Engine.Models;

/// <summary>A cubic with its mixing rule.</summary>
/// <param name="Cubic">The cubic.</param>
/// <param name="Components">Their a, b and δ.</param>
/// <param name="Pair">The binary parameters of i with j, in that order.</param>
/// <param name="Mixing">The rule.</param>
/// <param name="MixingConstants">Its constants, in the order of its list.</param>
/// <param name="Solution">The activity model, if the rule takes one.</param>
internal sealed record CubicModel(
    Cubic Cubic,
    IReadOnlyList<CubicComponent> Components,
    Func<int, int, Interaction> Pair,
    MixingModel Mixing,
    IReadOnlyList<double> MixingConstants,
    Solution? Solution) : MixtureModel
{
    private const double AttractingKij = -0.03;

    public override IReadOnlyList<CriticalConstants> Constants => [.. Components.Select(component => component.Constants)];

    public override bool HasActivityModel => Solution is not null;

    public override IEnumerable<double> KinksK => Components.Where(each => each.HasKink).Select(each => each.Constants.TemperatureK);

    private IEnumerable<Interaction> Pairs => IndexPairs.Of(Components.Count).Select(each => Pair(each.I, each.J));

    /// <summary>The van der Waals rule with constant kij.</summary>
    private bool IsClassical => Mixing == VanDerWaalsMixing.Model && Pairs.All(pair => pair.IsKijConstant);

    public override string? Breakdown(double temperatureK, double pressurePa) =>
        (Mixing.Caveat?.Invoke(Components.Select(each => each.Theta(temperatureK).Value)) ?? Solution?.Caveat(temperatureK, _ => true))?.Message;

    public override PhaseModel CreatePhaseModel() =>
        IsClassical && Cubic.Shape is { } shape && shape.Delta1 - shape.Delta2 > 0.1 && Pairs.All(pair => pair.Lij == 0)
            ? new ClassicalCubicPhase(this, shape)
            : new EquationOfStatePhase(this);

    public override ResidualHelmholtz CreateHelmholtz()
    {
        var helmholtz = Cubic.Shape is { } shape
            ? new CubicHelmholtz(shape, CreateMixture())
            : new RkprHelmholtz(ComponentVector.Of([.. Components.Select(component => component.Shape.Delta1)]), CreateMixture());
        return Components.Any(component => component.VolumeShift != 0)
            ? new TranslatedHelmholtz(helmholtz, ComponentVector.Of([.. Components.Select(component => component.VolumeShift)]))
            : helmholtz;
    }

    public CubicMixture CreateMixture() =>
        IsClassical ? new VanDerWaalsMixture(Components, Pair) : new FormulaMixture(Mixing.Mix(new(this)));

    public override bool MayAttract(int i, int j) =>
        HasActivityModel || Pair(i, j) is not { IsKijConstant: true, Lambdaij: 0, Kij: >= AttractingKij };

    public override CubicModel Subset(int[] indices) => this with
    {
        Components = Array.ConvertAll(indices, i => Components[i]),
        Pair = (i, j) => Pair(indices[i], indices[j]),
        Solution = Solution?.Subset(indices),
    };
}
