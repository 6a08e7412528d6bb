using Thermo.Engine.Compounds;
using Thermo.Engine.Diagrams;
using Thermo.Engine.Equilibrium;
using Thermo.Engine.Models;
using Thermo.Engine.Properties;
using Thermo.Engine.Tests.Support;

namespace Thermo.Engine.Tests.Equilibrium;

public class SolidTests
{
    private const double R = PhysicalConstants.R;

    private static readonly string[] Solvents = ["methane", "nitrogen", "ethane", "propane", "n-hexane", "toluene"];

    private static readonly string[] Freezers =
        ["CO2", "water", "benzene", "naphthalene", "cyclohexane", "n-decane", "n-hexadecane", "n-tetracosane", "H2S", "p-xylene"];

    /// <summary>A name that ends in * may freeze.</summary>
    private static Fluid Of(params IEnumerable<string> names) => Fluid.Of(new FluidDefinition
    {
        Components =
            [.. names.Select(name => new Component(Databank.Find(name.TrimEnd('*'))) { Solid = name.EndsWith('*') ? new() : null })],
    });

    private static Fluid Pure(string name, Solid solid) =>
        Fluid.Of(new FluidDefinition { Components = [new(Databank.Find(name)) { Solid = solid }] });

    private static SaturationPoint[] AtPressure(
        Fluid fluid, double[] feed, double pressurePa, SaturationKind? kind = SaturationKind.Solid) =>
        [.. fluid.Saturation(feed, new() { PressurePa = pressurePa, Kind = kind }).Points];

    [Theory]
    [InlineData("volume")]
    [InlineData("heat-capacity")]
    [InlineData("melting-line")]
    public void Dry_ice_sublimes_at_its_measured_temperature(string model)
    {
        var point = Assert.Single(AtPressure(Pure("CO2", new() { Model = model }), [1], 101_325, kind: null));
        Assert.Equal(SaturationKind.Sublimation, point.Kind);
        Near.Equal(194.7, point.Equilibrium.TemperatureK, 0, 1.5);
    }

    [Fact]
    public void Tetracosane_melts_where_the_reference_has_it()
    {
        var reference = TestFiles.Reference("other")["tetracosaneMelting"]!;
        foreach (var model in (string[])["modelII", "modelIII"])
        {
            double? Given(string name) => (double?)reference[model]![name];
            var fluid = Pure("n-tetracosane", new()
            {
                TriplePointPressurePa = Given("triplePointPressurePa"),
                FusionEnthalpyJPerMol = Given("fusionEnthalpyJPerMol"),
                SolidMinusLiquidVolumeM3PerMol = Given("solidMinusLiquidVolumeM3PerMol"),
                C1Pa = Given("c1Pa"),
                C2Pa = Given("c2Pa"),
                C3Pa = Given("c3Pa"),
            });
            var found = reference["pressurePa"].Numbers().Select(p => Assert.Single(AtPressure(fluid, [1], p)).Equilibrium.TemperatureK);
            Near.Equal(reference["expected"]![$"{model}TemperatureK"].Numbers(), [.. found], 1e-8);
        }
    }

    [Fact]
    public void Ice_melts_colder_under_pressure()
    {
        // 7.4 K for each 100 MPa, at first.
        double MeltingK(double pressurePa) => Assert.Single(AtPressure(Of("water*"), [1], pressurePa)).Equilibrium.TemperatureK;
        Near.Equal(-0.74, MeltingK(1.01e7) - MeltingK(1e5), 0.1);
    }

    [Fact]
    public void An_ideal_solution_follows_Schröder_and_van_Laar()
    {
        var solid = new Solid { TriplePointTemperatureK = 353.4, FusionEnthalpyJPerMol = 19_000, LiquidMinusSolidHeatCapacityJPerMolK = 9 };
        var fluid = Fluid.Of(new FluidDefinition
        {
            Components = [new(Databank.Find("toluene")), new(Databank.Find("naphthalene")) { Solid = solid }],
            ActivityModel = new("ideal"),
        });
        var t = 353.4 / 290;
        var expected = Math.Exp(19_000 / (R * 353.4) * (1 - t) + 9 / R * (t - 1 - Math.Log(t)));
        Near.Equal(expected, fluid.Solubility([1, 0], "naphthalene", 290, 1e5).Composition[1], 1e-8);
        Near.Equal(290, AtPressure(fluid, [1 - expected, expected], 1e5)[^1].Equilibrium.TemperatureK, 1e-9);
        Assert.Equal(
            Failure.NoSuchPoint, Assert.Throws<CalculationException>(() => fluid.Solubility([1, 0], "naphthalene", 354, 1e5)).Failure);
    }

    [Fact]
    public void Naphthalene_dissolves_steeply_through_the_critical_region_of_CO2()
    {
        // Measured at 308 K: about 0.0075 at 87 bar and 0.017 at 200 (McHugh and Paulaitis 1980).
        var fluid = Of("CO2", "naphthalene*").WithInteractions(new Interaction("CO2", "naphthalene") { Kij = 0.095 });
        double At(double bar) => fluid.Solubility([1, 0], "naphthalene", 308.15, bar * 1e5).Composition[1];
        Assert.InRange(At(90) / At(60), 15, 100);
        Assert.InRange(At(200) / At(120), 1, 2);
        Assert.InRange(At(200), 0.01, 0.025);
    }

    [Fact]
    public void A_solid_that_does_not_form_changes_nothing()
    {
        var (plain, allowed, feed) = (Of("methane", "CO2", "benzene"), Of("methane", "CO2*", "benzene*"), new[] { 0.7, 0.2, 0.1 });
        var enthalpy = plain.Flash(feed, 320, 3e6).EnthalpyJPerMol;
        static IEnumerable<double> Amounts(FlashResult r) => r.Phases.SelectMany(phase => phase.Composition.Append(phase.Fraction));
        static double[] All(FlashResult r) => [r.TemperatureK, r.EntropyJPerMolK!.Value, r.Diagnostics.Iterations, .. Amounts(r)];
        FlashSpecification[] all = [new() { TemperatureK = 300, PressurePa = 5e6 }, new() { PressurePa = 2e6, EnthalpyJPerMol = enthalpy }];
        foreach (var given in all)
        {
            Assert.Equal(All(plain.Flash(feed, given)), All(allowed.Flash(feed, given)));
        }

        var boiling = Fluid.Of(Of("CO2*").Definition with { ReferenceState = ReferenceState.NormalBoilingPoint });
        Assert.Equal(
            Fluid.Of(boiling.Definition.WithoutSolids()).Flash([1], 300, 1e5).EnthalpyJPerMol,
            boiling.Flash([1], 300, 1e5).EnthalpyJPerMol);
    }

    [Fact]
    public void Liquid_CO2_makes_snow_behind_a_valve()
    {
        var fluid = Of("CO2*");
        var enthalpy = fluid.Flash([1], 253, 2e6).EnthalpyJPerMol;
        var result = fluid.Flash([1], new FlashSpecification { PressurePa = 101_325, EnthalpyJPerMol = enthalpy });
        Assert.Equal([PhaseKind.Vapor, PhaseKind.Solid], result.Phases.Select(phase => phase.Kind));

        // The heat of sublimation is 25.2 kJ/mol.
        Near.Equal(25_200, result.Phases[0].State.EnthalpyJPerMol - result.Phases[1].State.EnthalpyJPerMol, 0.04);
        Assert.InRange(result.Phases[1].Fraction, 0.4, 0.52);
    }

    [Theory]
    [InlineData("heat-capacity", 170)]
    [InlineData("volume", 170)]
    public void A_solid_has_the_slopes_of_its_Gibbs_energy(string model, double t)
    {
        var fluid = Pure("CO2", new() { Model = model });
        PhaseState At(double temperatureK, double pressurePa) => fluid.State([1], temperatureK, pressurePa, Root.Solid);
        Near.Equal(-Near.Slope(each => At(each, 1e7).GibbsEnergyJPerMol, t, 0.1), At(t, 1e7).EntropyJPerMolK, 1e-7);
        Near.Equal(Near.Slope(each => At(t, each).GibbsEnergyJPerMol, 1e7, 1e5), At(t, 1e7).MolarVolumeM3PerMol, 1e-7);
        Near.Equal(Near.Slope(each => At(each, 1e7).EnthalpyJPerMol, t, 0.1), At(t, 1e7).IsobaricHeatCapacityJPerMolK, 1e-7);
    }

    [Fact]
    public void No_heat_capacity_makes_a_solid_melt_on_cooling()
    {
        var fluid = Pure("water", new() { LiquidMinusSolidHeatCapacityJPerMolK = 100 });
        Assert.All((double[])[60, 120, 200, 272], t => Assert.Equal(PhaseKind.Solid, Assert.Single(fluid.Flash([1], t, 1e5).Phases).Kind));
    }

    [Fact]
    public void Two_solids_melt_together_at_their_eutectic()
    {
        // Benzene and naphthalene: measured at 269.7 K, with about 13 % of naphthalene.
        var points = AtPressure(Of("benzene*", "naphthalene*"), [0.5, 0.5], 1e5);
        Assert.Equal([SaturationKind.Melting, SaturationKind.Solid], points.Select(point => point.Kind));
        Near.Equal(269.7, points[0].Equilibrium.TemperatureK, 0, 1.5);
        Near.Equal(0.13, points[0].Equilibrium.Phases.Single(phase => phase.Kind == PhaseKind.Liquid).Composition[1], 0, 0.025);
    }

    [Theory]
    [InlineData("CO2", 216.58)]
    [InlineData("water", 273.16)]
    public void A_pure_diagram_has_three_lines_from_the_triple_point(string name, double tripleK)
    {
        var diagram = new PureDiagram(Of($"{name}*"), default, [0.95 * tripleK], [1e6]).Trace();
        Assert.Empty(diagram.Warnings);
        Assert.Equal(
            [CurveKind.VaporPressure, CurveKind.Melting, CurveKind.Sublimation], diagram.Curves.Select(curve => curve.Kind).Order());
        Near.Equal(tripleK, Assert.Single(diagram.Junctions).TemperatureK, 1e-4);
        var onIsobar = diagram.InnerLines[1].Points.Select(point => point.Phases[0].Kind);
        Assert.Equal([PhaseKind.Solid, PhaseKind.Liquid, PhaseKind.Vapor], onIsobar.Distinct());
    }

    [Theory]
    [InlineData("solid.c1Pa", """{"Model": "volume", "C1Pa": -1e9}""")]
    [InlineData("solid.c1Pa", """{"SolidMinusLiquidVolumeM3PerMol": -1e-6, "C1Pa": 1e9}""")]
    [InlineData("solid.model", """{"Model": "wax"}""")]
    [InlineData("solid.solidMinusLiquidVolumeM3PerMol", """{"SolidMinusLiquidVolumeM3PerMol": -8e-4}""")]
    [InlineData("solid.triplePointTemperatureK", """{"TriplePointTemperatureK": 290}""")]
    public void Bad_melting_data_are_named(string field, string json)
    {
        var solid = System.Text.Json.JsonSerializer.Deserialize<Solid>(json)!;
        Assert.Equal($"components[0].{field}", Assert.Throws<InvalidInputException>(() => Pure("CO2", solid)).Field);
    }

    [Fact]
    public void A_melting_line_goes_on_above_the_critical_temperature()
    {
        var point = Assert.Single(Of("CO2*").Saturation([1], new() { TemperatureK = 320 }).Points);
        Assert.Equal(SaturationKind.Melting, point.Kind);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void Dry_ice_has_its_vapour_fractions_where_it_sublimes(double fraction)
    {
        var state = Of("CO2*").Flash([1], new FlashSpecification { PressurePa = 101_325, VaporFraction = fraction });
        Near.Equal(194.7, state.TemperatureK, 0, 1.5);
        Assert.Equal(fraction, state.VaporFraction);
    }

    [Fact]
    public void A_gas_is_all_vapour_down_to_its_frost_point()
    {
        // Ice has a vapour pressure of 103 Pa at −20 °C. The cubic's is a quarter less, which is worth 3 K.
        var state = Of("nitrogen", "water*").Flash([1e5 - 103, 103], new FlashSpecification { PressurePa = 1e5, VaporFraction = 1 });
        Assert.Equal([PhaseKind.Vapor, PhaseKind.Solid], state.Phases.Select(phase => phase.Kind));
        Near.Equal(253.15, state.TemperatureK, 0, 4);
    }

    [Fact]
    public void The_first_of_many_waxes_appears_as_it_would_alone()
    {
        string[] waxes = [.. Enumerable.Range(10, 17).Select(n => $"nC{n}")];
        double[] feed = [50, .. waxes.Select(_ => 2.0)];
        var all = Of(waxes.Select(name => $"{name}*").Prepend("n-hexane"));
        var found = all.Saturation(feed, new() { PressurePa = 1e5, Kind = SaturationKind.Solid });
        Assert.Equal("RANGE_CUT_SHORT", Assert.Single(found.Warnings).Code);

        var heaviest = Of(["n-hexane", .. waxes[..^1], "nC26*"]);
        Near.Equal(AtPressure(heaviest, feed, 1e5)[^1].Equilibrium.TemperatureK, found.Points[^1].Equilibrium.TemperatureK, 1e-8);
    }

    [Fact]
    public void An_isobar_reaches_a_melting_point_far_below_the_boiling_point() =>
        Near.Equal(85.5, Assert.Single(AtPressure(Of("propane*"), [1], 1e5)).Equilibrium.TemperatureK, 0, 0.2);

    [Fact]
    public void Default_melting_data_that_cannot_be_right_are_not_used()
    {
        // The records would give an entropy of fusion of 1,700 J/(mol K), a ΔCp of 12 times that entropy, and a Δv of 0.2 %.
        Assert.EndsWith("fusionEnthalpyJPerMol", Assert.Throws<InvalidInputException>(() => Of("acetyl chloride*")).Field);
        Assert.Contains("no ΔCp", Assert.Single(Pure("cyclohexanol", new() { Model = "heat-capacity" }).Warnings).Message);
        Assert.Contains("no Δv", Assert.Single(Of("iodobenzene*").Warnings).Message);
    }

    [Fact]
    public void Ice_appears_where_the_free_water_under_a_gas_freezes()
    {
        var point = Assert.Single(AtPressure(Of("methane", "water*"), [0.95, 0.05], 1e5)).Equilibrium;
        Near.Equal(273.15, point.TemperatureK, 0, 0.05);
        Assert.Equal(PhaseKind.Solid, Assert.Single(point.Phases, phase => phase.Fraction == 0).Kind);
    }

    /// <summary>The judge is the fluid without its solids, and the textbook's formula.</summary>
    [Fact]
    [Trait("Category", "Sweep")]
    public void A_flash_leaves_a_stable_fluid_that_no_solid_lies_below() => Sweep.Run(300, seed =>
    {
        var (random, (fluid, feed)) = (new Random(seed), Mixture(seed));
        var plain = Fluid.Of(fluid.Definition.WithoutSolids());
        return Enumerable.Range(0, 10).Select(_ =>
        {
            var (t, p) = (RandomCase.Between(random, 120, 360), RandomCase.LogBetween(random, 1e3, 1e8));
            var result = fluid.Flash(feed, t, p);
            var lnF = feed.Select((_, i) => Math.Log(result.Phases.Max(phase => phase.State.FugacitiesPa[i]))).ToArray();
            bool IsWrong(int i)
            {
                if (fluid.Resolved.Components[i].Fusion?.Values is not { SolidMinusLiquidVolumeM3PerMol: { } volumeChange } solid)
                {
                    return false;
                }

                var liquid = plain.State([.. feed.Select((_, k) => k == i ? 1.0 : 0)], t, p, Root.Liquid);
                var ofHeat = solid.FusionEnthalpyJPerMol * (t / solid.TriplePointTemperatureK - 1);
                var ofWork = volumeChange * (p - solid.TriplePointPressurePa);
                var gap = Math.Log(liquid.FugacitiesPa[i]) + (ofHeat + ofWork) / (R * t) - lnF[i];
                var isFrozen = result.Phases.Any(phase => phase.Kind == PhaseKind.Solid && phase.Composition[i] == 1);
                return gap < -1e-7 || (gap > 1e-7 && isFrozen);
            }

            var fluids = result.Phases.Where(phase => phase.Kind != PhaseKind.Solid).ToList();
            double[] HeldBy(IEnumerable<Phase> phases) => [.. feed.Select((_, i) => phases.Sum(a => a.Fraction * a.Composition[i]))];
            var again = fluids.Count == 0 ? null : plain.Flash(HeldBy(fluids), t, p);
            var isBalanced = HeldBy(result.Phases).Zip(result.Composition).All(pair => Math.Abs(pair.First - pair.Second) < 1e-10);
            var isStable = again is null || feed.Select((_, i) => Math.Log(again.Phases[0].State.FugacitiesPa[i]) - lnF[i])
                .All(gap => Math.Abs(gap) is < 1e-5 or double.PositiveInfinity);
            return isBalanced && isStable && !Enumerable.Range(0, feed.Length).Any(IsWrong)
                ? null
                : $"Wrong at {t} K and {p} Pa: {isBalanced}, {isStable}.";
        });
    });

    [Fact]
    [Trait("Category", "Sweep")]
    public void A_state_with_solids_comes_back_from_its_enthalpy() => Sweep.Run(60, seed =>
    {
        var (random, (fluid, feed)) = (new Random(seed), Mixture(seed));
        var state = fluid.Flash(feed, RandomCase.Between(random, 150, 320), RandomCase.LogBetween(random, 1e4, 3e7));
        var back = fluid.Flash(feed, new FlashSpecification { PressurePa = state.PressurePa, EnthalpyJPerMol = state.EnthalpyJPerMol });
        return [Math.Abs(back.TemperatureK - state.TemperatureK) < 1e-5 ? null : $"{back.TemperatureK} K is not {state.TemperatureK} K."];
    });

    [Fact]
    [Trait("Category", "Sweep")]
    public void An_envelope_has_every_solid_boundary() => Sweep.Run(16, seed =>
    {
        var (fluid, feed) = Mixture(seed);
        var envelope = new Envelope(fluid, feed, default).Trace();
        return
        [
            .. DiagramJudge.IsWhole(envelope),
            .. DiagramJudge.Separates(fluid, feed, envelope, 9),
            .. DiagramJudge.Covers(fluid, feed, envelope, envelope.Frame, 14),
        ];
    });

    private static (Fluid Fluid, double[] Feed) Mixture(int seed)
    {
        var random = new Random(seed + 77);
        string[] names =
            [.. RandomCase.Pick(random, Solvents, 0, 3), .. RandomCase.Pick(random, Freezers, 1, 3).Select(name => $"{name}*")];
        return (Of(names), [.. names.Select(name => RandomCase.LogBetween(random, name.EndsWith('*') ? 1e-4 : 0.05, 1))]);
    }
}
