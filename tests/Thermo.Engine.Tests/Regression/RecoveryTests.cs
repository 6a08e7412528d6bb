using Thermo.Engine.Compounds;
using Thermo.Engine.Equilibrium;
using Thermo.Engine.Models;
using Thermo.Engine.Regression;
using static Thermo.Engine.Tests.Support.Synthetic;

namespace Thermo.Engine.Tests.Regression;

/// <summary>Known parameters of every model come back from exact data, with no start given.</summary>
public class RecoveryTests
{
    private const string First = "acetone";
    private const string Second = "water";

    public static IEnumerable<object?[]> Models =>
        from rule in ModelCatalog.MixingRules.Where(each => each.UsesActivityModel).Select(string? (each) => each.Name).Prepend(null)
        from activity in ModelCatalog.ActivityModels
        where activity.PairParameters.Count > 0 || activity.GroupScheme is not null || rule is "wong-sandler" or "mhv1"
        select new object?[] { rule, activity.Name };

    [Theory]
    [MemberData(nameof(Models))]
    public void Every_activity_model_alone_and_in_every_rule(string? rule, string name)
    {
        var model = ModelCatalog.ActivityModels.Named(name, "");
        var known = name switch
        {
            "redlich-kister" => new Dictionary<string, double> { ["b0K"] = 450, ["b1K"] = -60 },
            "uniquac" => new() { ["energy12K"] = 230, ["energy21K"] = -50 },
            "nrtl" => new() { ["energy12K"] = 150, ["energy21K"] = 380 },
            _ => model.PairParameters.Count > 0 ? new() { ["energy12K"] = 330, ["energy21K"] = 460 } : [],
        };
        var alpha = rule is null ? null : new Alpha("twu");
        var unknown = new FluidDefinition
        {
            Components = [.. new[] { First, Second }.Select(id => new Component(Databank.Find(id)) { Alpha = alpha })],
            MixingRule = rule is null ? null : new(rule),
            ActivityModel = new(name),
            UseDatabankInteractions = false,
        };
        var truth = unknown with
        {
            ActivityModel = new(name)
            {
                Pairs = known.Count > 0 ? [new(First, Second) { Parameters = known.Concat(model.Usual).ToDictionary() }] : [],
                GroupInteractions = model.GroupScheme is null
                    ? []
                    : [Changed(unknown, "CH2CO", "H2O", 300), Changed(unknown, "H2O", "CH2CO", -220)],
            },
        };
        if (model.GroupScheme is not null)
        {
            known = new() { ["aK(CH2CO,H2O)"] = 300, ["aK(H2O,CH2CO)"] = -220 };
        }

        if (rule == "wong-sandler")
        {
            (known["kij"], truth) = (0.25, truth with { Interactions = [new(First, Second) { Kij = 0.25 }] });
        }
        else if (known.Count == 0)
        {
            (known["q1"], truth) =
                (-0.6, truth with { MixingRule = new(rule!) { Constants = new Dictionary<string, double> { ["q1"] = -0.6 } } });
        }

        AssertRecovered(truth, unknown, known, [330, 440]);
    }

    [Theory]
    [InlineData("van-der-waals", "kij", 0.05, "lij", 0.02)]
    [InlineData("van-der-waals", "kij", -0.02, "kijLinearPerK", 2e-4)]
    [InlineData("van-der-waals", "kij", 0.1, "kijInverseK", -20)]
    [InlineData("mathias-klotz-prausnitz", "kij", 0.04, "lambdaij", -0.03)]
    public void The_rules_with_a_kij(string rule, string one, double first, string other, double second)
    {
        var (known, unknown) =
            (new Dictionary<string, double> { [one] = first, [other] = second }, Pair(First, "n-hexane") with { MixingRule = new(rule) });
        var pair = known.Aggregate(
            new Interaction(First, "n-hexane"), (each, value) =>
                Engine.Models.Mixing.PairParameter.All.Named(value.Key, "").With(each, value.Value));
        AssertRecovered(unknown with { Interactions = [pair] }, unknown, known, [320, 420]);
    }

    [Fact]
    public void Five_parameters_of_nrtl_with_their_dependence_on_temperature()
    {
        var known = new Dictionary<string, double> { ["a12"] = -0.8, ["b12K"] = 246, ["a21"] = 3.46, ["b21K"] = -586, ["alpha"] = 0.35 };
        AssertRecovered(Solution("ethanol", "water", "nrtl", known), Solution("ethanol", "water", "nrtl"), known, [300, 340, 380]);
    }

    private static GroupInteraction Changed(FluidDefinition fluid, string first, string second, double aK) =>
        Fluid.Of(fluid).Resolved.Activity!.Solution.Groups!.Interaction(first, second) with { AK = aK };

    private static void AssertRecovered(
        FluidDefinition truth, FluidDefinition unknown, Dictionary<string, double> known, double[] temperaturesK)
    {
        // Where the truth splits the liquid there is no such tie line to measure.
        var fluid = Fluid.Of(truth);
        var points = (
            from t in temperaturesK
            from k in Enumerable.Range(0, 12)
            from point in fluid.Saturation([k + 0.5, 11.5 - k], new() { TemperatureK = t, Kind = SaturationKind.Bubble }).Points
            where point.Equilibrium.Phases.Count == 2
            select new MeasuredPoint(t, point.Equilibrium.PressurePa, (k + 0.5) / 12, point.Equilibrium.Phases[0].Composition[0])).ToList();
        var fit = new BinaryFit(unknown, points, new() { Parameters = [.. known.Keys] });
        var result = fit.Run(null, default);

        Assert.True(points.Count >= 6);
        Near.Equal([.. known.Values], result.Values, 1e-5);
        Near.Equal(
            fluid.State([1, 2], 350, 1e6).LnFugacityCoefficients,
            Fluid.Of(fit.FluidOf(result)).State([1, 2], 350, 1e6).LnFugacityCoefficients,
            0,
            1e-6);
    }
}
