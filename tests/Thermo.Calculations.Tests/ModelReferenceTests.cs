using System.Text.Json.Nodes;
using Thermo.V1;

namespace Thermo.Calculations.Tests;

/// <summary>The models' values in tests/data/reference, to the tolerances that those files state.</summary>
public class ModelReferenceTests
{
    private const double R = 8.31446261815324;

    private static readonly JsonNode Other = TestFiles.Reference("other");

    public static IEnumerable<object[]> Cases(string section) =>
        TestFiles.Reference("models")[section]!["cases"]!.AsArray().Select(each => new object[] { section, (string)each!["name"]! });

    [Theory]
    [MemberData(nameof(Cases), "activityModels")]
    public void An_activity_model_agrees(string section, string name) => ForEachPoint(section, name, (fluid, point, expected) =>
    {
        var request = Requests.Parse<ActivityRequest>(fluid, point);
        Check(request.Run());

        // The case brings its own groups, and the embedded tables must have the same.
        request.Fluid.ActivityModel.Subgroups.Clear();
        request.Fluid.ActivityModel.GroupInteractions.Clear();
        Check(request.Run());

        void Check(ActivityResponse response)
        {
            Near.Equal(expected["lnActivityCoefficients"].Numbers(), response.LnActivityCoefficients, 0, 1e-8);
            Near.Equal((double)expected["excessGibbsOverRT"]!, response.ExcessGibbsEnergyJPerMol / (R * request.TemperatureK), 0, 1e-8);
            Near.Equal((double)expected["excessEnthalpyJPerMol"]!, response.ExcessEnthalpyJPerMol, 1e-8, 1e-9);
        }
    });

    [Theory]
    [MemberData(nameof(Cases), "mixingRules")]
    [MemberData(nameof(Cases), "volumeTranslation")]
    public void A_state_agrees(string section, string name) => ForEachPoint(section, name, (fluid, point, expected) =>
    {
        var request = Requests.Parse<StateRequest>(fluid, point);
        Check(request.Run(), expected);
        if (expected.Parent!["expectedWithoutShift"] is { } plain)
        {
            request.Fluid.Components.ToList().ForEach(component => component.ClearVolumeShiftM3PerMol());
            Check(request.Run(), plain);
        }

        // The case brings its rule's constants, and the catalogue must have the same.
        request.Fluid.MixingRule?.Constants.Clear();
        Check(request.Run(), expected.Parent["expectedWithoutShift"] ?? expected);

        static void Check(StateResponse state, JsonNode expected)
        {
            ReferenceTests.AssertState(expected, state, 1e-8);
            Near.Equal((double)expected["residualEnthalpyJPerMol"]!, state.Residual.EnthalpyJPerMol, 1e-8);
        }
    });

    [Theory]
    [MemberData(nameof(Cases), "bubblePoints")]
    public void A_bubble_point_agrees(string section, string name) => ForEachPoint(section, name, (fluid, point, expected) =>
    {
        foreach (var kind in (string[])["{}", """{"kind": "SATURATION_KIND_BUBBLE"}"""])
        {
            var points = Requests.Parse<SaturationRequest>(fluid, point, kind).Run().Points;
            var bubble = Assert.Single(points, each => each.Kind == SaturationKind.Bubble);
            Near.Equal((double?)expected["pressurePa"] ?? bubble.PressurePa, bubble.PressurePa, 1e-7);
            Near.Equal((double?)expected["temperatureK"] ?? bubble.TemperatureK, bubble.TemperatureK, 1e-7);
            Near.Equal(expected["vapor"].Numbers(), bubble.Phases.Single(phase => phase.Kind == PhaseKind.Vapor).Composition, 0, 1e-7);
        }
    });

    [Theory]
    [MemberData(nameof(Cases), "ppr78")]
    public void A_kij_by_groups_agrees(string section, string name) => ForEachPoint(section, name, (fluid, point, expected) =>
    {
        var request = Requests.Parse<StateRequest>(
            fluid, point, """{"composition": [1, 1], "pressurePa": 1e5, "includeCubicParameters": true}""");
        Near.Equal([(double)expected["kij"]!], request.Run().CubicParameters.Kij, 0, 1e-8);
        request.Fluid.KijEstimator.GroupInteractions.Clear();
        Near.Equal([(double)expected["kij"]!], request.Run().CubicParameters.Kij, 0, 1e-8);
    });

    [Fact]
    public void The_parameters_of_rkpr_follow_from_the_critical_volume() =>
        Assert.All(Other["rkprParameters"]!["fromCriticalVolume"]!.AsArray(), each =>
    {
        // The source's pressures are in atm, though it reads them as bar and takes a ratio of 1.
        var (printed, volume) = ((double)each!["printedCriticalPressure"]!, (double)each["criticalVolumeM3PerMol"]!);
        AssertRkpr(each, "expected", new() { CriticalPressurePa = printed * 101_325, CriticalVolumeM3PerMol = volume });
        AssertRkpr(
            each, "imitated",
                new() { CriticalPressurePa = printed * 1e5, CriticalVolumeM3PerMol = volume, Rkpr = new() { CompressibilityRatio = 1 } });
    });

    [Fact]
    public void The_parameters_of_rkpr_follow_from_a_density_or_from_delta1() =>
        Assert.All(Other["rkprParameters"]!["fromSaturatedLiquidDensity"]!.AsArray(), each =>
        {
            var liquid = new SaturatedLiquid
            {
                TemperatureK = (double)each!["temperatureK"]!,
                DensityMolPerM3 = (double)each["liquidDensityMolPerM3"]!
            };
            Assert.All(
                new RkprOptions[] { new() { LiquidDensity = liquid }, new() { Delta1 = (double)each["expected"]!["delta1"]! } },
                options =>
                    AssertRkpr(each, "expected", new() { CriticalPressurePa = (double)each["criticalPressurePa"]!, Rkpr = options }));
        });

    [Fact]
    public void The_four_components_by_nrtl_agree()
    {
        var (reference, request) = (Other["nrtl"]!, new ActivityRequest { Fluid = new() { ActivityModel = new() { Name = "NRTL" } } });
        (request.TemperatureK, var x) = ((double)reference["temperatureK"]!, reference["composition"].Numbers());
        request.Composition.Add(x);
        for (var i = 0; i < x.Length; i++)
        {
            request.Fluid.Components.Add(new Component { Name = $"{i}" });
            request.Fluid.ActivityModel.Pairs.Add(Enumerable.Range(0, i).Select(j => new ActivityPair
            {
                First = $"{i}",
                Second = $"{j}",
                Parameters =
                {
                    ["energy12K"] = (double)reference["aK"]![i]![j]!,
                    ["b21K"] = (double)reference["aK"]![j]![i]!,
                    ["alpha"] = (double)reference["alpha"]![i]![j]!,
                },
            }));
        }

        Near.Equal(reference["expected"]!["activityCoefficients"].Numbers(), request.Run().ActivityCoefficients, 1e-8);
    }

    [Fact]
    public void Ethanol_and_the_alkanes_by_unifac_agree() => Assert.All(Other["unifacEthanolAlkane"]!["cases"]!.AsArray(), each =>
    {
        // Each vapour pressure is a curve through the listed one, of about the right slope.
        const double TemperatureK = 293.15;
        var (fluid, expected) = (new Fluid { ActivityModel = new() { Name = "unifac" } }, each!["expected"]!);
        fluid.Components.Add(each["components"]!.AsArray().Zip(each["vaporPressurePa"].Numbers(), (id, pressurePa) => new Component
        {
            Id = (string)id!,
            Correlations = new()
            {
                VaporPressurePa =
                new() { Form = "dippr-101", Coefficients = { Math.Log(pressurePa) + 15, -15 * TemperatureK, 0, 0, 0 } }
            },
        }));
        var gammas =
            new ActivityRequest { Fluid = fluid, Composition = { 0.75, 0.25 }, TemperatureK = TemperatureK }.Run().ActivityCoefficients;
        var liquid = new StateRequest { Fluid = fluid, Composition = { 0.75, 0.25 }, TemperatureK = TemperatureK, PressurePa = 1e5 }.Run();
        var points = new SaturationRequest
        {
            Fluid = fluid,
            Composition = { 0.75, 0.25 },
            TemperatureK = TemperatureK,
            Kind = SaturationKind.Bubble
        };

        Near.Equal(expected["activityCoefficients"].Numbers(), gammas, 1e-8);
        Near.Equal((double)expected["pressurePa"]!, liquid.FugacitiesPa.Sum(), 1e-8);
        var bubble = Assert.Single(points.Run().Points);
        Assert.Equal((bool)expected["liquidIsStable"]! ? SaturationKind.Bubble : SaturationKind.ThreePhaseBubble, bubble.Kind);
        if (bubble.Kind == SaturationKind.Bubble)
        {
            Near.Equal(
                [(double)expected["pressurePa"]!, .. expected["vapor"].Numbers()],
                [bubble.PressurePa, .. bubble.Phases[0].Composition],
                1e-8);
        }
    });

    [Fact]
    public void The_flash_by_wilson_s_k_values_agrees()
    {
        var (reference, fluid) =
            (Other["wilsonFlash"]!,
                new Fluid { ActivityModel = new() { Name = "ideal" }, VaporPressureSource = VaporPressureSource.WilsonK });
        fluid.Components.Add(reference["components"]!.AsArray().Select((name, i) => new Component
        {
            Name = (string)name!,
            CriticalTemperatureK = (double)reference["criticalTemperatureK"]![i]!,
            CriticalPressurePa = (double)reference["criticalPressurePa"]![i]!,
            AcentricFactor = (double)reference["acentricFactor"]![i]!,
        }));
        var flash = new FlashRequest
        {
            Fluid = fluid,
            Composition = { reference["composition"].Numbers() },
            TemperatureK = 320,
            PressurePa = 8e5
        }.Run();

        Near.Equal((double)reference["expected"]!["vaporFraction"]!, flash.VaporFraction, 1e-5);
        Near.Equal(reference["expected"]!["kValues"].Numbers(), flash.KValues[0].Values, 1e-8);
    }

    private static void ForEachPoint(string section, string name, Action<string, string, JsonNode> check)
    {
        var reference = TestFiles.Reference("models")[section]!["cases"]!.AsArray().Single(each => (string?)each!["name"] == name)!;
        Assert.NotEmpty(reference["points"]!.AsArray());
        foreach (var point in reference["points"]!.AsArray())
        {
            var given = point!.AsObject().Where(field => !field.Key.StartsWith("expected", StringComparison.Ordinal));
            var request = new JsonObject(given.Select(field => KeyValuePair.Create(field.Key, field.Value?.DeepClone())));
            check(ReferenceFluid.Of(reference), request.ToJsonString(), point["expected"]!);
        }
    }

    private static void AssertRkpr(JsonNode reference, string key, Component component)
    {
        (component.Name, component.CriticalTemperatureK, component.AcentricFactor) =
            ((string)reference["name"]!, (double)reference["criticalTemperatureK"]!, (double)reference["acentricFactor"]!);
        var request = Requests.Parse<StateRequest>(
            """{"fluid": {"equationOfState": "RKPR"}, "composition": [1], "temperatureK": 300, "pressurePa": 1e5, "includeCubicParameters": true}""");
        request.Fluid.Components.Add(component);
        var (found, expected) = (request.Run().CubicParameters.Components[0], reference[key]!);
        Near.Equal(
            [(double)expected["acPaM6PerMol2"]!, (double)expected["bM3PerMol"]!, (double)expected["k"]!, (double)expected["delta1"]!],
            [found.CriticalAPaM6PerMol2, found.BM3PerMol, found.K, found.Delta1],
            1e-7);
    }
}
