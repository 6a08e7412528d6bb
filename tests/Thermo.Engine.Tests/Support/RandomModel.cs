using Thermo.Engine.Compounds;
using Thermo.Engine.Models;
using static Thermo.Engine.Tests.Support.RandomCase;

namespace Thermo.Engine.Tests.Support;

public enum ModelKind
{
    /// <summary>Solvents by an activity model, with any vapour.</summary>
    GammaPhi,

    /// <summary>Solvents by a cubic with an activity model in its mixing rule.</summary>
    ExcessGibbs,

    /// <summary>Gases and solvents by PSRK.</summary>
    Psrk,

    /// <summary>Gases and oil by TST, RK-PR, fitted alphas, volume shifts, E-PPR78 or Mathias-Klotz-Prausnitz.</summary>
    OtherCubics,

    /// <summary>A little oil in a gas, liquefied or hot. A second liquid has few of the oil's molecules but much of their volume.</summary>
    Asymmetric,
}

/// <summary>Random cases of the models beyond the plain cubics.</summary>
internal static class RandomModel
{
    private static readonly string[] Solvents =
    [
        "water", "methanol", "ethanol", "2-propanol", "1-butanol", "acetone", "2-butanone", "ethyl acetate", "acetonitrile", "chloroform",
        "benzene", "toluene", "n-hexane", "n-heptane", "cyclohexane", "n-decane", "diethyl ether", "nitromethane", "aniline",
    ];

    private static readonly string[] GasesAndSolvents =
        ["hydrogen", "nitrogen", "methane", "carbon dioxide", "ethane", "propane", "n-hexane", "benzene", "methanol", "ethanol", "water"];

    private static readonly string[] GasesAndOil =
        ["nitrogen", "methane", "carbon dioxide", "ethane", "hydrogen sulfide", "propane",
            "n-pentane", "toluene", "n-decane", "n-hexadecane"];

    private static readonly string[] Activities =
        ["ideal", "margules", "wilson", "t-k-wilson", "nrtl", "nrtl", "uniquac", "unifac", "unifac", "unifac-dortmund"];

    private static readonly string[] Rules = ["huron-vidal", "wong-sandler", "wong-sandler", "hvos", "mhv1", "mhv2", "lcvm"];

    public static RandomCase Of(ModelKind kind, int seed)
    {
        var random = new Random(unchecked(seed * 1_000_003 + (int)kind * 7919 + 101) ^ (seed >> 7));
        if (kind == ModelKind.Asymmetric)
        {
            return Asymmetric(random);
        }

        var fluid = Draw(kind, random);
        var temperaturesK = fluid.Resolved.Components.Select(component => component.Constants.TemperatureK).ToList();
        var temperatureK = kind == ModelKind.GammaPhi
            ? Between(random, 270, 430)
            : Between(random, Math.Max(0.5 * temperaturesK.Min(), 0.4 * temperaturesK.Max()), 1.03 * temperaturesK.Max());

        // Solvents boil within a narrow range of pressure, which most cases are to be near.
        var feed = RandomFeed(random, temperaturesK.Count);
        var boilingPa = IJudgedModel.Of(fluid, temperatureK, 1).LnK.Zip(feed, (lnP, z) => z * Math.Exp(lnP)).Sum();
        var pressurePa = kind is ModelKind.GammaPhi or ModelKind.ExcessGibbs
            ? boilingPa * Math.Exp(0.2 + 0.6 * Normal(random))
            : LogBetween(random, 1e4, 5e7);
        return new(fluid, feed, temperatureK, pressurePa);
    }

    private static RandomCase Asymmetric(Random random)
    {
        string[] ids =
        [
            .. Pick(random, ["nitrogen", "methane", "ethane", "carbon dioxide", "propane"], 1, 2),
            .. Pick(random, ["n-hexane", "toluene", "n-decane", "n-hexadecane", "n-eicosane", "nC30"], 1, 2),
        ];
        var fluid = Fluid.Of(ids).With(random.Next(4) switch { 0 => Cubic.PengRobinson, 1 => Cubic.SoaveRedlichKwong, _ => Cubic.Rkpr })
            .WithInteractions(
                IndexPairs.Of(ids.Length).Select(pair => new Interaction(ids[pair.I], ids[pair.J]) { Kij = 0.03 + 0.04 * Normal(random) }));
        var solvent = fluid.Resolved.Components[0].Constants;
        var temperatureK = solvent.TemperatureK * Between(random, 0.55, 1.1);
        double[] feed = [.. ids.Select((_, i) => i == 0 ? 1 : LogBetween(random, 1e-4, 0.1))];
        var pressurePa = Math.Exp(solvent.LnVaporPressureEstimate(temperatureK) + Between(random, -0.1, 1.5));
        if (random.Next(2) == 0)
        {
            temperatureK = fluid.Resolved.Components[^1].Constants.TemperatureK * Between(random, 0.5, 0.95);
            pressurePa = LogBetween(random, 3e5, 4e7);
        }

        return new(fluid, [.. feed.Select(amount => amount / feed.Sum())], temperatureK, pressurePa);
    }

    /// <summary>Draws again where the tables lack a pair of groups.</summary>
    private static Fluid Draw(ModelKind kind, Random random)
    {
        for (var attempt = 0; ; attempt++)
        {
            try
            {
                return Fluid.Of(Definition(kind, random));
            }
            catch (InvalidInputException) when (attempt < 20)
            {
            }
        }
    }

    private static FluidDefinition Definition(ModelKind kind, Random random)
    {
        var ids = Pick(
            random, kind switch { ModelKind.Psrk => GasesAndSolvents, ModelKind.OtherCubics => GasesAndOil, _ => Solvents }, 2, 5);
        var plain = new FluidDefinition { Components = [.. ids.Select(id => new Component(Databank.Find(id)))] };
        FluidDefinition With(Func<Component, Component> change) => plain with { Components = [.. plain.Components.Select(change)] };
        Interaction[] Pairs(double mean, double spreadOfLambda) =>
        [
            .. IndexPairs.Of(ids.Length).Select(pair => new Interaction(ids[pair.I], ids[pair.J])
            {
                Kij = mean + 0.05 * Normal(random),
                Lambdaij = spreadOfLambda * Normal(random),
            }),
        ];

        var name = Activities[random.Next(Activities.Length)];
        var activity =
            new ActivityModel(name) { Estimator = ModelCatalog.ActivityModels.Named(name, "").PairParameters.Count > 0 ? "unifac" : null };
        var rule = Rules[random.Next(Rules.Length)];
        return (kind, random.Next(5)) switch
        {
            (ModelKind.GammaPhi, var k) =>
                plain with { ActivityModel = activity, VaporModel = k < 2 ? Cubic.PengRobinson : null, Poynting = k % 2 == 0 },
            (ModelKind.ExcessGibbs, _) => With(each => each with { Alpha = new("prsv") }) with
            {
                ActivityModel = activity,
                MixingRule = new(rule),
                Interactions = rule == "wong-sandler" ? Pairs(0.2, 0) : [],
            },
            (ModelKind.Psrk, _) => plain with { MixingRule = new("psrk") },
            (_, 0) => plain with { EquationOfState = Cubic.TwuSimTassone, Interactions = Pairs(0.05, 0) },
            (_, 1) => plain with { EquationOfState = Cubic.Rkpr, Interactions = Pairs(0.05, 0) },
            (_, 2) => With(each => each with { Alpha = new("twu") }) with { VolumeTranslation = VolumeTranslation.Databank },
            (_, 3) => plain with { KijEstimator = new("e-ppr78") },
            _ => plain with { MixingRule = new("mathias-klotz-prausnitz"), Interactions = Pairs(0.05, 0.05) },
        };
    }
}
