using System.Text.Json.Nodes;
using Google.Protobuf.Collections;
using Thermo.V1;

namespace Thermo.Calculations.Tests;

/// <summary>The published cases of tests/data/reference.</summary>
public class ReferenceTests
{
    public static IEnumerable<object[]> Cases(string call) =>
        from name in TestFiles.Names("tests/data/reference")
        from each in (TestFiles.Reference(name)["cases"]?.AsArray() ?? []).Index()
        where (string?)each.Item["call"] == call
        select new object[] { name, each.Index };

    [Theory]
    [MemberData(nameof(Cases), "flash")]
    public void A_flash_agrees(string name, int index)
    {
        var (fluid, request, expected) = Case(name, index);
        AssertPhases(expected, Requests.Parse<FlashRequest>(fluid, request).Run().Phases);
    }

    [Theory]
    [MemberData(nameof(Cases), "saturation")]
    public void Saturation_points_agree_and_so_does_asking_for_their_kind(string name, int index)
    {
        var (fluid, json, expected) = Case(name, index);
        var all = Requests.Parse<SaturationRequest>(fluid, json).Run().Points;
        foreach (var wanted in expected["points"]!.AsArray())
        {
            double[] conditions = [(double)wanted!["temperatureK"]!, (double)wanted["pressurePa"]!];
            double Miss(SaturationPoint point) =>
                Math.Abs(point.TemperatureK / conditions[0] - 1) + Math.Abs(point.PressurePa / conditions[1] - 1);
            var request = Requests.Parse<SaturationRequest>(fluid, json);
            request.Kind = all.MinBy(Miss)!.Kind;
            foreach (var point in new[] { all, request.Run().Points }.Select(points => points.MinBy(Miss)!))
            {
                Near.Equal(conditions, [point.TemperatureK, point.PressurePa], 1e-5);
                AssertPhases(wanted, point.Phases);
            }
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void A_critical_point_agrees(int index)
    {
        var reference = TestFiles.Reference("other")["criticalPoints"]![index]!;
        var request = Requests.Parse<CriticalPointsRequest>(Requests.FluidOf(reference));
        request.Composition.Add(reference["composition"].Numbers());
        var (point, expected) = (Assert.Single(request.Run().Points, each => each.Stable), reference["expected"]!);
        Near.Equal(
            [(double)expected["temperatureK"]!, (double)expected["pressurePa"]!, (double)expected["molarVolumeM3PerMol"]!],
            [point.TemperatureK, point.PressurePa, point.MolarVolumeM3PerMol],
            1e-6);
    }

    [Theory]
    [MemberData(nameof(Cases), "state")]
    public void A_state_agrees(string name, int index)
    {
        var (fluid, request, expected) = Case(name, index);
        AssertState(expected, Requests.Parse<StateRequest>(fluid, request).Run(), 1e-6);
    }

    [Fact]
    public void The_tie_lines_of_isobutane_and_carbon_dioxide_give_their_kij()
    {
        var file = TestFiles.Reference("isobutane-co2");
        var fit = Requests.Parse<BinaryFit>(Requests.FluidOf(file));
        fit.Fluid.Interactions[0].Kij = 0;
        fit.Points.Add(
            from each in file["cases"]!.AsArray()
            let phases = each["expected"]!["phases"]!.AsArray()
            where phases.Count == 2
            select new MeasuredPoint
            {
                TemperatureK = (double)each["request"]!["temperatureK"]!,
                PressurePa = (double)each["request"]!["pressurePa"]!,
                X1 = phases[1]!["composition"].Numbers()[0],
                Y1 = phases[0]!["composition"].Numbers()[0],
            });
        var result = new SubmitJobRequest { BinaryFit = fit }.Run().BinaryFit;

        Assert.Equal(12, result.Points.Count);
        Near.Equal(0.168, result.Parameters.Single(parameter => parameter.Name == "kij").Value, 0, 1e-6);
        var first = fit.Points[0];
        var flash = new FlashRequest { Fluid = result.Fluid, TemperatureK = first.TemperatureK, PressurePa = first.PressurePa };
        flash.Composition.Add([0.95, 0.05]);
        Near.Equal(first.Y1, flash.Run().Phases[0].Composition[0], 1e-6);
    }

    private static (string Fluid, string Request, JsonNode Expected) Case(string name, int index)
    {
        var file = TestFiles.Reference(name);
        return (Requests.FluidOf(file), file["cases"]![index]!["request"]!.ToJsonString(), file["cases"]![index]!["expected"]!);
    }

    private static void AssertPhases(JsonNode expected, RepeatedField<Phase> phases)
    {
        Assert.Equal(expected["phases"]!.AsArray().Count, phases.Count);
        foreach (var (wanted, phase) in expected["phases"]!.AsArray().Zip(phases))
        {
            Near.Equal((double)wanted!["fraction"]!, phase.Fraction, 0, 2e-5);
            Near.Equal(wanted["composition"].Numbers(), phase.Composition, 0, 2e-5);
            Near.Equal((double)wanted["compressibility"]!, phase.Compressibility, 1e-5);
        }
    }

    internal static void AssertState(JsonNode expected, StateResponse state, double tolerance)
    {
        Near.Equal((double)expected["compressibility"]!, state.Compressibility, tolerance);
        Near.Equal((double)expected["molarVolumeM3PerMol"]!, state.MolarVolumeM3PerMol, tolerance);
        Near.Equal(expected["lnFugacityCoefficients"].Numbers(), state.LnFugacityCoefficients, 0, tolerance);
    }
}
