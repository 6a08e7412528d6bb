using Thermo.Engine.Compounds;
using Thermo.Engine.Equilibrium;
using Thermo.Engine.Models;

namespace Thermo.Engine.Tests.Support;

public enum MixtureKind
{
    /// <summary>Any compounds of the databank, with its kij.</summary>
    Databank,

    /// <summary>Gases, water and oil, as plants have them.</summary>
    Plant,

    /// <summary>Cold, wet, sour gas, which has up to five phases.</summary>
    ColdSourGas,

    /// <summary>Random kij of either sign, which give azeotropes and many liquids.</summary>
    RandomKij,

    /// <summary>Components so alike that they boil within a narrow range, near their own boiling curve.</summary>
    NarrowBoiling,

    /// <summary>Anywhere in the range of temperature and pressure that plants could reach, and beyond.</summary>
    Extreme,

    /// <summary>From 12 to 30 components.</summary>
    Large,

    /// <summary>Near the feed's pseudo-critical point, where a small change of composition changes the density greatly.</summary>
    Compressible,

    /// <summary>Cold, with traces down to 1e-90, some of which form phases of their own.</summary>
    DeepTraces,
}

/// <summary>A fluid, a feed and conditions that follow from a seed.</summary>
internal sealed record RandomCase(Fluid Fluid, double[] Feed, double TemperatureK, double PressurePa)
{
    private static readonly string[] All = [.. Databank.Search().Select(identity => identity.Name)];

    private static readonly string[] Plant =
    [
        "hydrogen", "helium", "nitrogen", "oxygen", "carbon monoxide", "methane", "ethylene", "ethane", "carbon dioxide",
        "hydrogen sulfide", "propane", "ammonia", "isobutane", "n-butane", "n-pentane", "n-hexane", "benzene", "toluene", "methanol",
        "water", "ethylene glycol", "n-decane", "n-hexadecane", "n-eicosane", "nC30",
    ];

    private static readonly string[] Sour =
        ["methane", "water", "hydrogen sulfide", "carbon dioxide", "nitrogen", "ethane", "n-hexane", "n-decane", "n-hexadecane"];

    private static readonly Cubic[] Cubics =
        [.. Enumerable.Repeat(Cubic.PengRobinson, 3), .. Enumerable.Repeat(Cubic.SoaveRedlichKwong, 2),
            Cubic.RedlichKwong, Cubic.VanDerWaals];

    public static RandomCase Of(MixtureKind kind, int seed)
    {
        var random = new Random(unchecked(seed * 1_000_003 + (int)kind * 7919) ^ (seed >> 7));
        var names = kind switch
        {
            MixtureKind.Databank => Pick(random, All, 2, 8),
            MixtureKind.Plant => Pick(random, Plant, 2, 10),
            MixtureKind.ColdSourGas => Pick(random, Sour, 4, 9),
            MixtureKind.NarrowBoiling => Neighbours(random),
            MixtureKind.Compressible when seed % 3 != 0 => Neighbours(random),
            MixtureKind.Large => [.. Pick(random, Plant, 8, 15).Union(Pick(random, All, 4, 15))],
            _ => [.. Pick(random, Plant, 1, 3).Union(Pick(random, random.Next(2) == 0 ? All : Plant, 2, 3))],
        };
        var fluid = Fluid.Of(names).With(Cubics[random.Next(Cubics.Length)]);
        if (kind is MixtureKind.RandomKij or MixtureKind.NarrowBoiling or MixtureKind.Compressible)
        {
            var spread = kind == MixtureKind.NarrowBoiling ? 0.04 : 0.15;
            fluid = fluid.WithInteractions(
                fluid.Interactions.Select(pair => pair.Interaction with { Kij = spread * (0.4 + Normal(random)) }));
        }

        var feed = RandomFeed(random, names.Length);
        if (kind == MixtureKind.DeepTraces)
        {
            feed = [.. feed.Select(
                (z, i) => i > 0 && random.Next(3) == 0 ? LogBetween(random, random.Next(3) == 0 ? 1e-90 : 1e-30, 1e-12) : z)];
            return new(fluid, feed, LogBetween(random, 40, 250), LogBetween(random, 1e3, 1e7));
        }

        if (kind == MixtureKind.Compressible)
        {
            return NearPseudoCriticalPoint(random, fluid, feed);
        }

        var compounds = fluid.Definition.Components.Select(component => component.Compound).ToArray();
        var (coldest, hottest) = (compounds.Min(c => c.CriticalTemperatureK!.Value), compounds.Max(c => c.CriticalTemperatureK!.Value));
        var temperatureK = kind switch
        {
            MixtureKind.ColdSourGas => Between(random, 100, 260),
            MixtureKind.Extreme => LogBetween(random, 20, 3000),
            _ => Between(random, Math.Max(0.5 * coldest, 0.25 * hottest), 1.03 * hottest),
        };
        var pressurePa = kind switch
        {
            MixtureKind.Extreme => LogBetween(random, 1e-2, 1e9),
            MixtureKind.NarrowBoiling =>
                Math.Exp(0.15 * Normal(random) + new PlainCubic(fluid, temperatureK, 1).LnK.Zip(feed, (lnP, z) => lnP * z).Sum()),
            _ => random.Next(2) == 0 ? LogBetween(random, 1e3, 1e8) : Between(random, 1e5, 1.5e7),
        };
        return new(fluid, feed, temperatureK, pressurePa);
    }

    /// <summary>Box and Muller.</summary>
    public static double Normal(Random random) =>
        Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(Math.Tau * random.NextDouble());

    public FlashResult Flash(FlashOptions? options = null)
    {
        try
        {
            return Fluid.Flash(Feed, TemperatureK, PressurePa, options);
        }
        catch (CalculationException failure)
        {
            failure.Data[nameof(RandomCase)] = this;
            throw;
        }
    }

    /// <summary>The fluid of its first components; null if it has too few.</summary>
    public Fluid? First(int count)
    {
        var components = Fluid.Definition.Components.Take(count).ToList();
        bool IsKept(string name) => components.Exists(component => component.Compound.Name == name);
        return components.Count < count ? null : Fluid.Of(Fluid.Definition with
        {
            Components = components,
            Interactions = [.. Fluid.Definition.Interactions.Where(pair => IsKept(pair.First) && IsKept(pair.Second))],
        });
    }

    public override string ToString() =>
        $"{Fluid.Resolved.Choice.Cubic} {Fluid.Definition.MixingRule?.Name} {Fluid.Definition.ActivityModel?.Name} "
        + $"{string.Join("; ", Fluid.Definition.Components.Select((c, i) => $"{c.Compound.Name} {Feed[i]:G4}"))} "
        + $"at {TemperatureK} K, {PressurePa} Pa";

    /// <summary>Halves its way to the temperature at which the isotherm is flat at 3.9 covolumes, and strays a little from there.</summary>
    private static RandomCase NearPseudoCriticalPoint(Random random, Fluid fluid, double[] feed)
    {
        var volume = 3.9 * fluid.Resolved.Cubic!.Components.Zip(feed, (component, z) => z * component.Covolume).Sum();
        double Pressure(double t, double v) => fluid.StateAtTemperatureAndVolume(feed, t, v).PressurePa;
        var (cold, hot) = (2.0, 2000.0);
        while (hot - cold > 0.01)
        {
            var middle = (cold + hot) / 2;
            (cold, hot) = Pressure(middle, 1.001 * volume) > Pressure(middle, volume) ? (middle, hot) : (cold, middle);
        }

        var temperatureK = hot * Math.Exp(0.015 * Normal(random));
        return new(fluid, feed, temperatureK, Math.Max(1e4, Pressure(temperatureK, volume * Between(random, 0.6, 1.8))));
    }

    /// <summary>One amount in twelve is 0 and one in eight a trace, but never the first.</summary>
    public static double[] RandomFeed(Random random, int count)
    {
        double[] amounts = [.. Enumerable.Range(0, count).Select(i => (i == 0 ? 24 : random.Next(24)) switch
        {
            < 2 => 0,
            < 5 => LogBetween(random, 1e-14, 1e-3),
            _ => Math.Exp(1.2 * Normal(random)),
        })];
        return [.. amounts.Select(amount => amount / amounts.Sum())];
    }

    public static string[] Pick(Random random, string[] names, int least, int most) =>
        [.. names.OrderBy(_ => random.Next()).Take(random.Next(least, most + 1)).Select(name => Databank.Find(name).Name)];

    private static string[] Neighbours(Random random)
    {
        var temperatureK = Databank.Find(All[random.Next(All.Length)]).CriticalTemperatureK!.Value;
        return Pick(
            random, [.. Compounds.OrderBy(c => Math.Abs(c.CriticalTemperatureK!.Value - temperatureK)).Take(12).Select(c => c.Name)], 2, 4);
    }

    private static Compound[] Compounds => field ??= [.. All.Select(Databank.Find)];

    public static double Between(Random random, double low, double high) => low + (high - low) * random.NextDouble();

    public static double LogBetween(Random random, double low, double high) => Math.Exp(Between(random, Math.Log(low), Math.Log(high)));
}
