using Thermo.Engine.Tests.Support;

namespace Thermo.Engine.Tests.Equilibrium;

/// <summary>The solvers' own checks, on the models beyond the plain cubics.</summary>
[Trait("Category", "Sweep")]
public class EveryModelTests
{
    public static TheoryData<ModelKind> Kinds => [.. Enum.GetValues<ModelKind>()];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_flash_is_the_equilibrium(ModelKind kind) => Sweep.Run(kind == ModelKind.Asymmetric ? 2000 : 300, seed =>
    {
        var sample = RandomModel.Of(kind, seed);
        return [FlashJudge.Fault(sample.Fluid, sample.Flash()) is { } fault ? $"{fault}: {sample}" : null];
    });

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Every_other_specification_gives_the_same_state(ModelKind kind) =>
        Sweep.Run(30, seed => RoundTrips.BySpecification(RandomModel.Of(kind, seed)));

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Boundaries_are_where_flashes_change_and_none_is_left_out(ModelKind kind) =>
        Sweep.Run(20, seed => RoundTrips.OfBoundaries(RandomModel.Of(kind, seed), isIsotherm: seed % 2 == 0, scanPoints: 500));
}
