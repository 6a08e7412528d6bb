using Thermo.Engine.Equilibrium;
using Thermo.Engine.Tests.Support;

namespace Thermo.Engine.Tests.Equilibrium;

/// <summary>Random mixtures, each judged by an independent search of the tangent plane.</summary>
[Trait("Category", "Sweep")]
public class FlashPropertyTests
{
    public static TheoryData<MixtureKind> Kinds => [.. Enum.GetValues<MixtureKind>()];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_flash_is_sound_at_random_points(MixtureKind kind) =>
        Sweep.Run(Seeds(kind, 1500), seed => [Judge(RandomCase.Of(kind, seed))]);

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_flash_is_sound_beside_a_phase_boundary(MixtureKind kind) =>
        Sweep.Run(Seeds(kind, 150), seed => Walks.ToPhaseBoundary(RandomCase.Of(kind, seed), seed).Select(Judge));

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_flash_is_sound_beside_a_critical_point(MixtureKind kind) => Sweep.Run(
        Seeds(kind, kind == MixtureKind.Databank ? 240 : 60), seed => Walks.ToCriticalPoint(RandomCase.Of(kind, seed), seed).Select(Judge));

    [Theory]
    [MemberData(nameof(Kinds))]
    public void The_quick_mode_balances_at_most_two_phases_of_equal_fugacity(MixtureKind kind) => Sweep.Run(Seeds(kind, 500), seed =>
    {
        var sample = RandomCase.Of(kind, seed);
        var result = sample.Flash(new() { MaxPhases = 2 });
        var isRight = result is { Phases.Count: <= 2, Diagnostics.Stability: StabilityCheck.FeedOnly };
        return [isRight ? FlashJudge.Fault(sample.Fluid, result, testStability: false) : $"{result.Diagnostics}: {sample}"];
    });

    [Fact]
    public void The_order_of_the_components_and_those_of_zero_amount_change_nothing() => Sweep.Run(500, seed =>
    {
        var sample = RandomCase.Of(MixtureKind.Plant, seed);
        var kept = sample.Fluid.Definition.Components.Zip(sample.Feed).Where(each => each.Second > 0).Reverse().ToList();
        var other = sample with
        {
            Fluid = Fluid.Of(sample.Fluid.Definition with { Components = [.. kept.Select(each => each.First)] }),
            Feed = [.. kept.Select(each => each.Second)],
        };
        var (first, second) = (sample.Flash(), other.Flash());
        var same = first.Phases.Count == second.Phases.Count
            && Math.Abs(first.EnthalpyJPerMol!.Value - second.EnthalpyJPerMol!.Value) < 1e-3
            && first.Phases.Zip(second.Phases, (a, b) => a.Kind == b.Kind && Math.Abs(a.Fraction - b.Fraction) < 1e-7).All(
                agrees => agrees);
        return [same ? null : sample.ToString()];
    });

    /// <summary>Each of these needs one of the solver's safeguards, and lies beyond the seeds of an ordinary run.</summary>
    [Theory]
    [InlineData(MixtureKind.RandomKij, 43477)] // Substitution leaps over a liquid that a negative kij makes.
    [InlineData(MixtureKind.RandomKij, 56219)] // The first step of the split turns the new phase into the feed.
    [InlineData(MixtureKind.RandomKij, 3058)] // Substitution oscillates, too little for the Gibbs energy to show it.
    [InlineData(MixtureKind.RandomKij, 1493)] // Three phases in what is almost a binary.
    [InlineData(MixtureKind.RandomKij, 324298)] // A liquid of two components that attract, which no pure start leads to.
    [InlineData(MixtureKind.Compressible, 320855)] // The same, above the critical temperature of both.
    [InlineData(MixtureKind.Plant, 1456)] // Two phases merge in the last step.
    [InlineData(MixtureKind.ColdSourGas, 2462)] // Newton's step returns to the trivial solution.
    [InlineData(MixtureKind.Compressible, 57469)] // A liquid of almost the vapour's composition, which the vapour has no root for.
    [InlineData(MixtureKind.Compressible, 6879)] // A shallow minimum beside a flat one.
    [InlineData(MixtureKind.Extreme, 2023)] // A liquid so cold that V − B loses digits.
    [InlineData(MixtureKind.Extreme, 4963)] // Logarithms so large that their rounding exceeds the tolerance.
    [InlineData(MixtureKind.DeepTraces, 50019)] // A phase too small to show in the Gibbs energy, beside two liquids.
    [InlineData(MixtureKind.DeepTraces, 111781)] // A phase of two components only, hidden among three liquids.
    [InlineData(MixtureKind.DeepTraces, 125051)] // A trace phase grows into liquid nitrogen beside its vapour.
    public void Hard_cases_are_sound(MixtureKind kind, int seed)
    {
        var sample = RandomCase.Of(kind, seed);
        Assert.All(
            Walks.ToPhaseBoundary(sample, seed).Concat(Walks.ToCriticalPoint(sample, seed)).Prepend(sample).Select(Judge), Assert.Null);
    }

    [Fact]
    public void The_judge_finds_a_missing_phase()
    {
        var fluid = Fluid.Of("methane", "n-hexane", "water");
        Assert.NotNull(FlashJudge.Fault(fluid, fluid.Flash([1, 1, 1], 300, 1e6, new() { MaxPhases = 2 })));
    }

    private static int Seeds(MixtureKind kind, int usual) => kind == MixtureKind.Large ? usual / 12 : usual;

    private static string? Judge(RandomCase sample) =>
        FlashJudge.Fault(sample.Fluid, sample.Flash()) is { } fault ? $"{fault}: {sample}" : null;
}
