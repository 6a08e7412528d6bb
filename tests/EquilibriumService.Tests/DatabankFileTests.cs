using Thermo.Service.Tests.Support;
using Thermo.V1;

namespace Thermo.Service.Tests;

public class DatabankFileTests
{
    private const string Setting = "Thermo__DatabankFiles";

    private static readonly string Sample = TestFiles.At("tests/data/databank/plant.json");

    [Fact]
    public async Task Loaded_compounds_and_pairs_serve_every_call_and_show_their_file()
    {
        using var folder = new TemporaryFolder();
        File.WriteAllText($"{folder.Path}/pairs.json", """{"kij": [{"first": "north c7+", "second": "N2", "PR": 0.09, "SRK": 0.1}]}""");
        using var service = await RunningService.StartAsync((Setting, $"{folder.Path}/pairs.json; {Sample}"));

        var cut = await service.Catalog.GetCompoundAsync(new() { Id = "petrole nord" });
        Assert.Equal(("plant.json", 6.8, 1.2e-5), (cut.File, cut.Uniquac.R, Assert.Single(cut.FittedVolumeShifts).VolumeShiftM3PerMol));
        Assert.Equal(8, cut.Groups.Original["2"]);
        Assert.Equal("n-decane", (await service.Catalog.GetCompoundAsync(new() { Id = "nC10" })).Replaces);
        Assert.False((await service.Catalog.GetCompoundAsync(new() { Id = "water" })).HasFile);
        var listed = await service.Catalog.ListCompoundsAsync(new() { Family = "plant cuts" });
        Assert.Equal("plant.json", Assert.Single(listed.Compounds).File);
        var files = (await service.Catalog.GetDatabankAsync(new())).Files;
        Assert.Equal([("pairs.json", 0, 1), ("plant.json", 2, 5)], files.Select(file => (file.Name, file.CompoundCount, file.PairCount)));
        Assert.Contains("plant.json replaces the built-in n-decane; kij of methane with ethane", service.Process.Output);

        var flash = await service.Equilibrium.FlashAsync(FlashRequest.Parser.ParseJson("""
            {"fluid": {"components": [{"id": "North C7+"}, {"id": "CO2"}, {"id": "N2"}]},
             "composition": [1, 1, 1], "temperatureK": 320, "pressurePa": 2e6}
            """));
        Assert.Equal(2, flash.Phases.Count);
        Assert.Equal([(0.11, "plant.json: laboratory"), (0.09, "pairs.json")], flash.Interactions.Take(2).Select(p => (p.Kij, p.Source)));

        // The pair is loaded with the cut as 1, and NRTL has ln γ1 = τ21 + τ12 exp(−α τ12) at infinite dilution.
        var activity = await service.Equilibrium.ActivityAsync(ActivityRequest.Parser.ParseJson("""
            {"fluid": {"components": [{"id": "ethanol"}, {"id": "North C7+"}], "activityModel": {"name": "nrtl"}},
             "composition": [1, 0], "temperatureK": 300}
            """));
        Near.Equal(700.0 / 300 + 2 * Math.Exp(-0.47 * 2), activity.LnActivityCoefficients[1], 1e-12);
        var stale = await service.Equilibrium.FlashAsync(FlashRequest.Parser.ParseJson("""
            {"fluid": {"components": [{"id": "nC10"}, {"id": "CO2"}]}, "composition": [1, 1], "temperatureK": 320, "pressurePa": 2e6}
            """));
        Assert.Contains(stale.Warnings, warning => warning.Code == "KIJ_FOR_OTHER_CONSTANTS");

        var pure = await service.Catalog.PurePropertiesAsync(
            new() { Compounds = { new Component { Id = cut.Name } }, TemperaturesK = { 300 } });
        Near.Equal(225, pure.Compounds[0].IdealGasHeatCapacityJPerMolK.Values[0].Value, 1e-14);
    }

    [Fact]
    public async Task A_changed_file_empties_the_cache_and_fails_only_the_waiting_jobs_that_use_what_changed()
    {
        using var folder = new TemporaryFolder();
        var path = $"{folder.Path}/plant.json";
        File.Copy(Sample, path);
        using var service = await RunningService.StartAsync(($"{Setting}__0", path), ("Thermo__Jobs__Concurrency", "1"));
        var before = await service.Jobs.FinishedAsync((await service.Jobs.SubmitJobAsync(FitWith("plant decane"))).Id);
        Near.Equal(0.1, before.Result.BinaryFit.Parameters[0].Value, 0, 0.01);
        Assert.True((await service.Jobs.SubmitJobAsync(FitWith("plant decane"))).FromCache);
        var endless = await service.Jobs.SubmitJobAsync(Samples.EndlessFit());
        await service.Jobs.RunningAsync(endless.Id);
        var touched = await service.Jobs.SubmitJobAsync(FitWith("nC10"));
        var untouched = await service.Jobs.SubmitJobAsync(FitWith("n-nonane"));

        service.Process.Kill();
        File.WriteAllText(path, File.ReadAllText(Sample).Replace("617.6", "617.9"));
        await service.InitializeAsync();
        await service.Jobs.CancelJobAsync(new() { Id = endless.Id });

        Assert.Contains("not those that it was submitted with", (await service.Jobs.FinishedAsync(touched.Id)).Error.Message);
        Assert.Equal(JobState.Succeeded, (await service.Jobs.FinishedAsync(untouched.Id)).State);
        var after = await service.Jobs.FinishedAsync((await service.Jobs.SubmitJobAsync(FitWith("plant decane"))).Id);
        Assert.False(after.FromCache);
        Assert.NotEqual(before.Result.BinaryFit.Parameters[0].Value, after.Result.BinaryFit.Parameters[0].Value);
    }

    [Theory]
    [InlineData("EquilibriumService", Setting, "bad.json", "bad.json, line 2, kij[0].first: is missing")]
    [InlineData("RegressionWorker", Setting, "bad.json", "bad.json, line 2, kij[0].first: is missing")]
    [InlineData("EquilibriumService", Setting, "none.json", "none.json cannot be read")]
    [InlineData("EquilibriumService", Setting, "", "is a folder")]
    [InlineData("EquilibriumService", "Thermo__DatabankFile", "bad.json", "Is it Thermo__DatabankFiles?")]
    public async Task A_bad_file_stops_the_start_with_one_line(string program, string setting, string file, string words)
    {
        using var folder = new TemporaryFolder();
        File.WriteAllText($"{folder.Path}/bad.json", "{\"kij\": [\n{}]}");
        using var process = RunningService.Launch(
            program,
            ("Kestrel__Endpoints__Http__Url", "http://127.0.0.1:0"),
            ("Kestrel__Endpoints__Grpc__Url", "http://127.0.0.1:0"),
            ("Thermo__DataDirectory", folder.Path),
            (setting, $"{folder.Path}/{file}"));
        Assert.Equal(1, await process.ExitAsync());
        Assert.Contains(words, Assert.Single(process.Output.Split('\n', StringSplitOptions.RemoveEmptyEntries)));
    }

    private static SubmitJobRequest FitWith(string alkane)
    {
        var request = Samples.FitOf(0.1, copies: 1);
        request.BinaryFit.Fluid.Components[1] = new() { Id = alkane };
        return request;
    }
}
