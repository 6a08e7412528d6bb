using Thermo.V1;

namespace Thermo.Calculations.Tests;

/// <summary>Fits as callers send them, and their results as callers read them.</summary>
public class FitWorkTests
{
    private const string Spirit = """{"components": [{"id": "ethanol"}, {"id": "water"}]}""";
    private const string Truth = """
        {"activityModel": {"name": "uniquac",
            "pairs": [{"first": "ethanol", "second": "water", "parameters": {"b12K": -30, "b21K": -110}}]}}
        """;

    [Fact]
    public void A_result_has_the_errors_of_each_data_set_and_a_fluid_that_gives_its_points()
    {
        var fit = new BinaryFit { Fluid = Model("""{"activityModel": {"name": "van-laar"}}"""), DataSets = { Isotherm(), Isobar() } };
        var result = Run(fit);
        var (isotherm, isobar) = (result.Summary.DataSets[0], result.Summary.DataSets[1]);

        Assert.Equal(("330 K", 12, null), (isotherm.Name, isotherm.After.RelativePressure.Count, isotherm.After.TemperatureK));
        Assert.Equal(("1 bar", 12, null), (isobar.Name, isobar.After.TemperatureK.Count, isobar.After.RelativePressure));
        Assert.True(result.Summary.After.Y1.Rms < 0.1 * result.Summary.Before.Y1.Rms);
        Near.Equal(result.Points.Max(point => Math.Abs(point.Residuals.Y1)), result.Summary.After.Y1.Largest, 0);
        Assert.Equal(2 * 24 - 2, result.Summary.DegreesOfFreedom);
        Assert.All(
            result.Parameters, each => Assert.True(each.Lower95 < each.Value - each.StandardError && each.Correlations[each.Name] > 0.999));
        Near.Equal(
            result.Points[3].Calculated.PressurePa,
            Bubble(result.Fluid, result.Points[3].Measured.X1, """{"temperatureK": 330}""").PressurePa,
            1e-8);
        Near.Equal(
            result.Points[15].Calculated.TemperatureK,
            Bubble(result.Fluid, result.Points[15].Measured.X1, """{"pressurePa": 1e5}""").TemperatureK,
            1e-8);
        Assert.Equal(result, Run(fit));
    }

    [Theory]
    [InlineData("""{"activityModel": {"name": "unifac"}}""", "aK(OH,H2O)")]
    [InlineData("""{"mixingRule": {"name": "psrk"}}""", "ak(h2o,oh)")]
    [InlineData("""{"mixingRule": {"name": "mhv2"}, "activityModel": {"name": "nrtl"}}""", "q1")]
    [InlineData("""{"mixingRule": {"name": "wong-sandler"}, "activityModel": {"name": "nrtl"}}""", "kij")]
    [InlineData(
        """{"mixingRule": {"name": "mathias-klotz-prausnitz"}, "interactions": [{"first": "H2O", "second": "EtOH", "kij": -0.1}]}""",
        "lambdaij")]
    public void The_fitted_fluid_has_whichever_part_was_fitted(string model, string parameter)
    {
        var result = Run(new() { Fluid = Model(model), Parameters = { parameter }, DataSets = { Isotherm() } });
        var point = result.Points[1];
        Near.Equal(point.Calculated.PressurePa, Bubble(result.Fluid, point.Measured.X1, """{"temperatureK": 330}""").PressurePa, 1e-8);
        Assert.NotEqual(result.Parameters[0].InitialValue, result.Parameters[0].Value);
    }

    [Fact]
    public void Alphas_that_are_fitted_first_mend_the_ends()
    {
        var fluid = Model("""{"mixingRule": {"name": "mhv2"}, "activityModel": {"name": "uniquac"}}""");
        var fit = new BinaryFit { Fluid = fluid, DataSets = { Isotherm() } };
        var plain = Run(fit);
        fit.FitAlphas = new() { Alpha = "prsv" };
        var result = Run(fit);

        Assert.Equal(["prsv", "prsv"], result.Fluid.Components.Select(component => component.Alpha.Name));
        Assert.Equal(result.AlphaFits[1].Parameters[0].Value, result.Fluid.Components[1].Alpha.Parameters[0]);
        Assert.True(result.MeanRelativePressureError < Math.Min(0.005, plain.MeanRelativePressureError / 3));
    }

    [Fact]
    public void A_comparison_puts_the_true_model_first_and_does_not_reward_idle_parameters()
    {
        var (data, random) = (Isotherm(), new Random(1));
        data.Points.ToList().ForEach(point => (point.PressurePa, point.Y1) = (point.PressurePa * (1 + Noise()), point.Y1 + Noise()));
        var comparison = new ModelComparison
        {
            DataSets = { data },
            Models =
            {
                Candidate("margules"), Candidate("ideal"), Candidate("uniquac"),
                Candidate("redlich-kister", "a0", "a1", "a2", "a3", "a4", "a5"),
                new CandidateModel { Name = "as published", Fluid = Model("""{"activityModel": {"name": "nrtl"}}"""), Fixed = true },
            },
        };
        var models = new SubmitJobRequest { ModelComparison = comparison }.Run().ModelComparison.Models;

        Assert.Equal(("uniquac", 1, "ideal", 5), (models[0].Name, models[0].CrossValidationRank, models[4].Name, models[4].AicRank));
        Near.Equal(1, models.Sum(model => model.AkaikeWeight), 1e-12);
        var flexible = models.Single(model => model.Name == "redlich-kister");
        Assert.True(flexible.CrossValidatedErrors.Y1.Rms > flexible.Fit.Summary.After.Y1.Rms);
        Assert.Empty(models.Single(model => model.Name == "as published").Fit.Parameters);
        Near.Equal(24 * Math.Log(models[0].Fit.Summary.SumOfSquares / 24) + 2 * 3 + 2.0 * 3 * 4 / (24 - 3 - 1), models[0].Aic, 1e-12);

        double Noise() => 0.002 * (random.NextDouble() - 0.5);
    }

    [Fact]
    public void A_wild_point_does_not_decide_a_comparison_with_a_robust_loss()
    {
        var (data, random) = (Isotherm(), new Random(1));
        data.Points.ToList().ForEach(point => (point.PressurePa, point.Y1) = (point.PressurePa * (1 + Noise()), point.Y1 + Noise()));
        data.Points[5].PressurePa *= 2;
        var comparison = new ModelComparison { DataSets = { data }, Loss = Loss.Cauchy };
        comparison.Models.Add([Candidate("unifac"), Candidate("uniquac")]);
        var result = new SubmitJobRequest { ModelComparison = comparison }.Run().ModelComparison;

        Assert.Equal(("uniquac", 1), (result.Models[0].Name, result.Models[0].CrossValidationRank));
        Assert.Contains("points[5]", Assert.Single(result.Warnings).Message);

        double Noise() => 0.002 * (random.NextDouble() - 0.5);
    }

    [Fact]
    public void A_model_that_passes_through_every_point_has_no_aic_and_does_not_predict_them()
    {
        var comparison = new ModelComparison
        {
            Points = { Isotherm().Points.Where((_, k) => k % 2 == 1).Take(5) },
            Models = { Candidate("redlich-kister", "a0", "a1", "a2", "a3", "a4"), Candidate("redlich-kister", "a0", "a1") },
        };
        comparison.Points.ToList().ForEach(point => point.ClearY1());
        var models = new SubmitJobRequest { ModelComparison = comparison }.Run().ModelComparison.Models;

        Assert.Equal(
            [("redlich-kister (models[1])", true), ("redlich-kister (models[0])", false)], models.Select(each => (each.Name, each.HasAic)));
        Assert.True(models[1].CrossValidatedRms > 1e-3);
    }

    [Fact]
    public void An_alpha_fit_gives_a_component_that_any_fluid_takes()
    {
        var fit = Requests.Parse<AlphaFit>("""
            {"fluid": {"equationOfState": "RKPR", "components": [{"id": "water"}]}, "parameters": ["k", "delta1"], "maxTemperatureK": 500}
            """);
        var result = new SubmitJobRequest { AlphaFit = fit }.Run().AlphaFit;
        var point = result.Points[10];
        var boiling =
            new SaturationRequest { Fluid = result.Fluid, Composition = { 1 }, TemperatureK = point.Measured.TemperatureK }.Run().Points[0];

        Near.Equal(
            [point.Calculated.PressurePa, point.Calculated.LiquidDensityMolPerM3],
            [boiling.PressurePa, 1 / boiling.Phases[1].MolarVolumeM3PerMol],
            1e-8);
        Assert.Equal(500, result.Points[^1].Measured.TemperatureK);
    }

    [Theory]
    [InlineData("""{"parameters": ["kij"]}""", "parameters[0]", "b12K")]
    [InlineData("""{"bounds": [{"name": "alpha", "min": 0.2}]}""", "bounds[0].name", "b12K, b21K")]
    [InlineData("""{"bounds": [{"name": "b12K", "min": 5, "max": 1}]}""", "bounds[0].max", "but is 1")]
    [InlineData(
        """{"objective": "OBJECTIVE_MAXIMUM_LIKELIHOOD", "uncertainty": {"x1": 0.001}}""",
        "dataSets[0].points[0].uncertainty.temperatureK",
        "missing")]
    [InlineData("""{"points": [{"temperatureK": 350, "pressurePa": 1e5, "x1": 0, "y1": 0.3}]}""", "points[0].x1", "pure liquid")]
    [InlineData("""{"points": [{"temperatureK": 350, "x1": 0.2, "secondLiquidX1": 0.2}]}""", "points[0].secondLiquidX1", "differ")]
    [InlineData("""{"uncertainty": {"y1": 0}}""", "uncertainty.y1", "but is 0")]
    [InlineData("""{"fitAlphas": {}}""", "fitAlphas", "γ-φ")]
    [InlineData(
        """{"points": [{"temperatureK": 550, "pressurePa": 9e6, "x1": 0.5, "kind": "POINT_KIND_CRITICAL"}]}""",
        "points[0]",
        "mixingRule")]
    [InlineData("""{"points": [{"temperatureK": 350, "x1": 0.5}]}""", "points[0].pressurePa", "missing")]
    [InlineData("""{"points": [{"temperatureK": 350, "pressurePa": 1e5, "x1": 0.5, "weight": -1}]}""", "points[0].weight", "-1")]
    [InlineData("""{"fluid": {"components": [{"id": "water"}, {"id": "ethanol"}]}}""", "dataSets[0].compounds", "same order")]
    [InlineData(
        """{"fluid": {"components": [{"id": "ethanol"}, {"id": "water"}], "activityModel": {"name": "unifac"}}}""",
        "parameters",
        "aK(CH2,OH)")]
    [InlineData(
        """{"fluid": {"components": [{"id": "ethanol"}, {"id": "water"}]}, "parameters": ["kijExponential"]}""",
        "fluid.interactions[0].kijDecayK",
        "from 1")]
    public void A_bad_binary_fit_is_refused(string change, string field, string words)
    {
        var good = new BinaryFit { Fluid = Model("""{"activityModel": {"name": "nrtl"}}"""), DataSets = { Isotherm() } };
        BadInputTests.AssertRefused(
            () => JobWork.Prepare(new() { BinaryFit = Requests.Parse<BinaryFit>(good.ToString(), change) }), $"binaryFit.{field}", words);
    }

    [Theory]
    [InlineData("""{"fluid": {"components": [{"id": "water"}, {"id": "ethanol"}]}}""", "fluid.components", "one component")]
    [InlineData("""{"parameters": ["delta1"]}""", "parameters[0]", "volumeShiftM3PerMol")]
    [InlineData("""{"points": [{"temperatureK": 350, "pressurePa": 1e5, "x1": 0.5}]}""", "points[0]", "pure compound")]
    [InlineData(
        """{"points": [{"temperatureK": 350, "pressurePa": 4e4}], "parameters": ["volumeShiftM3PerMol"]}""",
        "points",
        "no liquid density")]
    [InlineData("""{"points": [{"temperatureK": 350, "pressurePa": 1e5, "x1": 0}]}""", "points[0]", "second compound")]
    [InlineData("""{"minTemperatureK": 20}""", "minTemperatureK", "so cold")]
    [InlineData("""{"maxTemperatureK": 700}""", "maxTemperatureK", "700")]
    [InlineData("""{"physicalUpToTr": 3}""", "physicalUpToTr", "keepPhysical")]
    [InlineData("""{"fluid": {"equationOfState": "VDW", "components": [{"id": "water"}]}}""", "parameters", "none to fit")]
    public void A_bad_alpha_fit_is_refused(string change, string field, string words) => BadInputTests.AssertRefused(
        () => JobWork.Prepare(new() { AlphaFit = Requests.Parse<AlphaFit>("""{"fluid": {"components": [{"id": "water"}]}}""", change) }),
        $"alphaFit.{field}",
        words);

    private static Fluid Model(string fields) => Requests.Parse<Fluid>(Spirit, fields);

    private static CandidateModel Candidate(string name, params string[] free) =>
        new() { Fluid = Model($$$"""{"activityModel": {"name": "{{{name}}}"}}"""), Parameters = { free } };

    private static BinaryFitResult Run(BinaryFit fit) => new SubmitJobRequest { BinaryFit = fit }.Run().BinaryFit;

    private static DataSet Isotherm() => Data("330 K", """{"temperatureK": 330}""");

    private static DataSet Isobar() => Data("1 bar", """{"pressurePa": 1e5}""");

    private static DataSet Data(string name, string line) => new()
    {
        Name = name,
        Compounds = { "EtOH", "Wasser, bidest." },
        Points =
        {
            from k in Enumerable.Range(0, 12)
            let point = Bubble(Model(Truth), (k + 0.5) / 12, line)
            select new MeasuredPoint
            {
                TemperatureK = point.TemperatureK,
                PressurePa = point.PressurePa,
                X1 = (k + 0.5) / 12,
                Y1 = point.Phases[0].Composition[0],
            },
        },
    };

    private static SaturationPoint Bubble(Fluid fluid, double x1, string line) =>
        new SaturationRequest(Requests.Parse<SaturationRequest>(line))
        {
            Fluid = fluid,
            Composition = { x1, 1 - x1 },
            Kind = SaturationKind.Bubble,
        }.Run().Points[0];
}
