using Thermo.Engine.Compounds;
using Thermo.Engine.Models;

namespace Thermo.Engine.Tests.Models;

public class InteractionTests
{
    private static readonly Fluid Sour = Fluid.Of("methane", "carbon dioxide");

    [Theory]
    [InlineData("PR")]
    [InlineData("SRK")]
    public void An_unlisted_pair_takes_the_databank_kij_of_its_cubic_in_either_order(string cubic)
    {
        var row = TestFiles.Json("shared/Thermo.Engine/Compounds/Data/interactions.json")["kij"]!.AsArray()
            .Single(pair => (string?)pair!["first"] == "124-38-9" && (string?)pair["second"] == "74-82-8")!;
        foreach (var fluid in new[] { Sour, Fluid.Of("CO2", "CH4") })
        {
            var pair = Assert.Single(fluid.With(ModelCatalog.Cubics.Named(cubic, "")).Interactions);
            Assert.Equal(
                ((double)row[cubic]!, InteractionOrigin.Databank, (string?)row["source"]),
                (pair.Interaction.Kij, pair.Origin, pair.Source));
        }
    }

    [Fact]
    public void A_listed_pair_takes_nothing_from_the_databank_and_may_use_any_id()
    {
        var pair = Assert.Single(Sour.WithInteractions(new Interaction("124-38-9", "CH4") { Lij = 0.01 }).Interactions);
        Assert.Equal(new("methane", "carbon dioxide") { Lij = 0.01 }, pair.Interaction);
        Assert.Equal(InteractionOrigin.Caller, pair.Origin);
    }

    [Fact]
    public void The_kij_is_0_for_other_cubics_for_defined_compounds_and_when_switched_off()
    {
        var defined =
            new Compound { Name = "carbon dioxide", CriticalTemperatureK = 304.2, CriticalPressurePa = 7.38e6, AcentricFactor = 0.22 };
        Fluid[] fluids =
        [
            Sour.With(Cubic.RedlichKwong),
            Fluid.Of(Sour.Definition with { Components = [Sour.Definition.Components[0], new(defined)] }),
            Fluid.Of(Sour.Definition with { UseDatabankInteractions = false }),
        ];
        Assert.All(fluids, fluid => Assert.Equal(
            (0, InteractionOrigin.Default), (fluid.Interactions[0].Interaction.Kij, fluid.Interactions[0].Origin)));
    }

    [Fact]
    public void A_databank_kij_beside_a_changed_constant_or_alpha_gives_a_warning()
    {
        var (methane, other) = (Sour.Definition.Components[0], Sour.Definition.Components[1]);
        Assert.Empty(Sour.Warnings);
        Assert.All(
            [methane with { Compound = methane.Compound with { AcentricFactor = 0.02 } }, methane with { Alpha = new("prsv") }],
            changed => Assert.Equal(
                "KIJ_FOR_OTHER_CONSTANTS", Assert.Single(Fluid.Of(Sour.Definition with { Components = [changed, other] }).Warnings).Code));
    }

    [Fact]
    public void An_estimated_kij_gives_a_warning_that_names_the_pair()
    {
        var warning = Assert.Single(Fluid.Of("water", "n-decane").Warnings);
        Assert.Equal("ESTIMATED_KIJ", warning.Code);
        Assert.Contains("water with n-decane", warning.Message);
    }

    /// <summary>By hand from the critical points of methane (190.564 K, Zc 0.2863) and n-decane (617.7 K, Zc 0.2495).</summary>
    [Fact]
    public void Gao_s_kij_takes_the_place_of_the_databank_s_unless_that_is_asked_for_too()
    {
        var definition = Fluid.Of("methane", "n-decane").Definition with { KijEstimator = new("Gao") };
        var pair = Assert.Single(Fluid.Of(definition).Interactions);
        Near.Equal(1 - Math.Pow(2 * Math.Sqrt(190.564 * 617.7) / (190.564 + 617.7), (0.2863 + 0.2495) / 2), pair.Interaction.Kij, 0.003);
        Assert.Equal((InteractionOrigin.Estimated, "gao"), (pair.Origin, pair.Source));
        Assert.Equal(InteractionOrigin.Databank, Fluid.Of(definition with { UseDatabankInteractions = true }).Interactions[0].Origin);
    }

    [Fact]
    public void Where_e_ppr78_runs_wild_the_databank_s_kij_stands_or_the_fluid_is_refused()
    {
        var outcomes = new List<string>();
        foreach (var alkene in Databank.Search(family: "alkenes").Select(each => Databank.Find(each.Name)).Where(c => c.Name != "ethylene"))
        {
            try
            {
                var fluid = Fluid.Of(Fluid.Of("ethylene", alkene.Name).Definition with { KijEstimator = new("e-ppr78") });
                var temperatureK = Math.Min(0.7 * alkene.CriticalTemperatureK!.Value, 350);
                Assert.InRange(fluid.CubicParameters([1, 1], temperatureK)!.Kij[0], -0.3, 1);
                outcomes.AddRange(fluid.Warnings.Select(warning => warning.Code));
            }
            catch (InvalidInputException refusal)
            {
                Assert.Matches("groups|implausible", refusal.Message);
            }
        }

        Assert.Contains("IMPLAUSIBLE_KIJ", outcomes);
    }
}
