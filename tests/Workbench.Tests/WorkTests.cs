using System.Text;
using System.Text.Json.Nodes;

namespace Thermo.Workbench.Tests;

/// <summary>What an engineer does, through the real service, in a browser set to German.</summary>
public partial class WorkTests(Chromium chromium) : IClassFixture<Chromium>
{
    [BrowserFact]
    public async Task A_gas_is_flashed_in_any_units()
    {
        await using var tab = await chromium.OpenAsync();
        await tab.MakeFluidAsync(("methane", "9"), ("ethane", "1"));
        await tab.GoAsync("Calculate");
        await tab.RunAsync("Calculate");
        const double idealDensity = 101_325 * (0.9 * 0.016043 + 0.1 * 0.03007) / (8.314462618 * 298.15);
        Near.Equal([idealDensity], await tab.FiguresAsync("Density (kg/m³)"), 0.005);

        await tab.TypeAsync("Temperature (°C)", "-80");
        await tab.TypeAsync("Pressure (bar)", "3 MPa");
        await tab.RunAsync("Calculate");
        var (fractions, ethane) = (await tab.FiguresAsync("Fraction"), await tab.FiguresAsync("Mole fraction, ethane"));
        Near.Equal(0.1, fractions[0] * ethane[0] + fractions[1] * ethane[1], 1e-5);

        await tab.Page.GetByText("Units: metric").ClickAsync();
        await tab.ChooseAsync("System", "field");
        Near.Equal([-112], await tab.FiguresAsync("Temperature (°F)"), 1e-9);
        await Expect(tab.Field("Temperature (°F)")).ToHaveValueAsync("-112");
    }

    /// <summary>Michelsen 1980.</summary>
    [BrowserFact]
    public async Task An_envelope_has_its_critical_point_and_can_be_taken_away_or_reopened_as_a_job()
    {
        await using var tab = await chromium.OpenAsync();
        await tab.UploadAsync("gas.json", File.ReadAllBytes(TestFiles.At("tests/data/fluids/natural-gas-7.json")));
        await tab.Field("Amount of methane").WaitForAsync();
        await tab.GoAsync("Diagrams");
        await tab.RunAsync("Draw");
        await tab.PlottedAsync("Critical point");
        Near.Equal([203.125 - 273.15, 58.878], await tab.FiguresAsync("Critical point"), 0, 0.01);

        Assert.Contains("Temperature (°C),Pressure (bar)", Encoding.UTF8.GetString(await tab.DownloadAsync("CSV")));
        Assert.Equal("PK"u8.ToArray(), (await tab.DownloadAsync("XLSX"))[..2]);
        Assert.Equal("PNG"u8.ToArray(), (await tab.DownloadAsync("Image"))[1..4]);
        await tab.PressAsync("API request");
        var shown = (await tab.Result.Locator("pre").InnerTextAsync()).Split("\n\n", 2);
        Assert.Equal("envelope", (string?)(await chromium.Service.CallAsync(shown[0].Split(' ')[1], shown[1])).Body["kind"]);

        await using var other = await chromium.OpenAsync("jobs");
        await other.Page.Locator("tr", new() { HasText = "methane + ethane + propane" }).Last.GetByText("Open").ClickAsync();
        Near.Equal([203.125 - 273.15, 58.878], await other.FiguresAsync("Critical point"), 0, 0.01);
    }

    /// <summary>The points follow Margules' equation with A = 1 in ln γ = A x², whose γ at x = 1/2 is exp(1/4).</summary>
    [BrowserFact]
    public async Task A_file_is_read_with_what_it_lacks_then_fitted_and_the_result_used()
    {
        var (first, second) = (await VaporPressureKPaAsync("benzene"), await VaporPressureKPaAsync("n-heptane"));
        var rows = from x in Enumerable.Range(1, 9).Select(k => k / 10.0)
                   let partial = x * Math.Exp((1 - x) * (1 - x)) * first
                   let total = partial + (1 - x) * Math.Exp(x * x) * second
                   select FormattableString.Invariant($"{x};{partial / total:F5};{total:F4}").Replace('.', ',');
        await using var tab = await chromium.OpenAsync("fit");
        await tab.UploadAsync("run 7.csv", Encoding.Latin1.GetBytes($"T = 25 °C\r\nx1;y1;P\r\n{string.Join("\r\n", rows)}"));
        await Expect(tab.Field("Unit of P")).ToHaveAttributeAsync("aria-invalid", "true");
        await tab.ChooseAsync("Unit of P", "kPa");
        await Expect(tab.Field("Compounds, x1 first")).ToHaveAttributeAsync("aria-invalid", "true");
        await tab.TypeAsync("Compounds, x1 first", "benzene, n-heptane");
        await Expect(tab.Result.Locator("tr", new() { HasText = "Area" })).ToContainTextAsync("passed");

        await tab.ChooseAsync("Model", "margules");
        await tab.PressAsync("Run the fit");
        await tab.PlottedAsync("Fitted model");
        await tab.PressAsync("Use the fitted fluid");
        await tab.Field("Amount of benzene").WaitForAsync();
        await tab.GoAsync("Calculate");
        await tab.ChooseAsync("What", "Activity coefficients");
        await tab.RunAsync("Calculate");
        Near.Equal([Math.Exp(0.25)], await tab.FiguresAsync("Activity coefficients, benzene"), 1e-3);
    }

    [BrowserFact]
    public async Task A_case_is_saved_and_opens_again_with_its_results_and_a_reload_keeps_the_fluid()
    {
        await using var tab = await chromium.OpenAsync();
        await tab.MakeFluidAsync(("carbon dioxide", "0.7"), ("n-decane", "0.3"));
        await Expect(tab.Field("kij of carbon dioxide with n-decane")).Not.ToHaveValueAsync("");
        await tab.TypeAsync("kij of carbon dioxide with n-decane", "0.0987");
        await Expect(tab.Page.GetByText("yours", new() { Exact = true })).ToBeVisibleAsync();
        await tab.GoAsync("Calculate");
        await tab.TypeAsync("Pressure (bar)", "21");
        await tab.RunAsync("Calculate");
        var fractions = await tab.FiguresAsync("Fraction");
        await tab.GoAsync("Fluid");
        var saved = await tab.DownloadAsync("Save");
        await tab.Page.ReloadAsync();
        await Expect(tab.Field("Amount of n-decane")).ToHaveValueAsync("0.3");

        await using var other = await chromium.OpenAsync();
        await other.UploadAsync("case.json", saved);
        Assert.Equal(fractions, await other.FiguresAsync("Fraction"));
        await Expect(other.Field("Pressure (bar)")).ToHaveValueAsync("21");
        await Expect(other.Result).Not.ToContainTextAsync("earlier fluid");
        await other.GoAsync("Fluid");
        await Expect(other.Field("kij of carbon dioxide with n-decane")).ToHaveValueAsync("0.0987");
        await other.TypeAsync("Amount of n-decane", "0.4");
        await other.GoAsync("Calculate");
        await Expect(other.Result).ToContainTextAsync("earlier fluid");
    }

    [BrowserFact]
    public async Task A_case_of_format_1_opens_with_a_result_on_each_page()
    {
        await using var tab = await chromium.OpenAsync();
        await tab.UploadAsync("case.json", File.ReadAllBytes(TestFiles.At("tests/data/stored/case-1.json")));
        await Expect(tab.Result).ToContainTextAsync("Flash");
        await tab.GoAsync("Diagrams");
        await tab.PlottedAsync("Bubble");
        await tab.GoAsync("Fit");
        await tab.PlottedAsync("Fitted model");
    }

    [BrowserFact]
    public async Task Bad_input_has_its_message_beside_the_field_and_nothing_typed_is_lost()
    {
        await using var tab = await chromium.OpenAsync();
        await tab.MakeFluidAsync(("methane", "1"));
        await tab.GoAsync("Calculate");
        await tab.TypeAsync("Pressure (bar)", "12.5");
        foreach (var (typed, problem) in new[] { ("warm", "warm"), ("-300", "-26.85. That is in K") })
        {
            await tab.TypeAsync("Temperature (°C)", typed);
            await tab.PressAsync("Calculate");
            await Expect(tab.Alert).ToBeVisibleAsync();
            await Expect(tab.Field("Temperature (°C)")).ToHaveAccessibleDescriptionAsync(new System.Text.RegularExpressions.Regex(problem));
            await Expect(tab.Field("Temperature (°C)")).ToHaveValueAsync(typed);
            await Expect(tab.Field("Pressure (bar)")).ToHaveValueAsync("12.5");
            await Expect(tab.Result).ToHaveCountAsync(0);
        }

        await tab.GoAsync("Fluid");
        await tab.UploadAsync("broken.json", "{\"fluid\": "u8.ToArray());
        await Expect(tab.Alert).ToContainTextAsync("broken.json is not JSON");
        await Expect(tab.Field("Amount of methane")).ToHaveValueAsync("1");
    }

    [BrowserFact]
    public async Task A_name_stays_text_in_tables_plots_and_the_list_of_jobs()
    {
        const string name = "<script>alert(1)</script><a href='x'>b</a>";
        await using var tab = await chromium.OpenAsync();
        await tab.MakeFluidAsync(("methane", "1"));
        await tab.Field("Add a compound").FillAsync(name);
        await tab.PressAsync("Define my own");
        await tab.TypeAsync("Critical temperature (°C)", "96.7");
        await tab.TypeAsync("Critical pressure (bar)", "42.5");
        await tab.TypeAsync("Acentric factor", "0.152");
        await tab.TypeAsync($"Amount of {name}", "1");
        await tab.GoAsync("Diagrams");
        await tab.Field("Pure vapour pressures").CheckAsync();
        await tab.RunAsync("Draw");
        await tab.PlottedAsync(name);
        await tab.GoAsync("Calculate");
        await tab.ChooseAsync("What", "Activity coefficients");
        await tab.RunAsync("Calculate");
        Assert.Equal(0.5, Assert.Single(await tab.FiguresAsync($"Mole fraction, {name}")));
        await tab.GoAsync("Jobs");
        await Expect(tab.Page.GetByText(name).First).ToBeVisibleAsync();
    }

    [BrowserFact]
    public async Task The_keyboard_alone_opens_a_case_and_calculates()
    {
        await using var tab = await chromium.OpenAsync();
        async Task TabToAsync(ILocator wanted)
        {
            await wanted.WaitForAsync();
            for (var presses = 0; !await wanted.EvaluateAsync<bool>("element => element === document.activeElement"); presses++)
            {
                Assert.True(presses < 40, $"Tab does not reach {wanted}.");
                await tab.Page.Keyboard.PressAsync("Tab");
            }
        }

        await TabToAsync(tab.Button("Gas, oil and water"));
        await tab.Page.Keyboard.PressAsync("Enter");
        await Expect(tab.Page.Locator("h1", new() { HasText = "Calculate" })).ToBeFocusedAsync();
        await TabToAsync(tab.Field("Temperature (°C)"));
        await tab.Page.Keyboard.TypeAsync("61.5\n");
        await Expect(tab.Result.GetByText("61.5", new() { Exact = true }).Last).ToBeVisibleAsync();
    }

    [BrowserFact]
    public async Task A_job_is_cancelled_from_the_list()
    {
        var endless = new JsonObject { ["temperatureK"] = 900, ["pressurePa"] = 1e6, ["y1"] = 0.5 };
        var work = TestFiles.Json("examples/job-binary-fit.json");
        work["binaryFit"]!["points"] = new JsonArray([.. Enumerable.Range(0, 10_000).Select(_ => endless.DeepClone())]);
        var id = (string)(await chromium.Service.CallAsync("/v1/jobs", work.ToJsonString())).Body["id"]!;
        await using var tab = await chromium.OpenAsync("jobs");
        await tab.PressAsync("Cancel job");
        await Expect(tab.Page.Locator("tr", new() { HasText = id })).ToContainTextAsync("cancelled");
    }

    [BrowserFact]
    public async Task A_service_with_keys_asks_for_one_and_shows_only_that_callers_jobs()
    {
        using var service = await RunningService.StartAsync(
            ("Thermo__Access__ApiKeys__first", "the first key of the test"),
            ("Thermo__Access__ApiKeys__second", "the second key of the test"));
        await using var tab = await chromium.OpenAsync(service: service);
        await tab.Field("API key or token").FillAsync("no key that it knows");
        await tab.PressAsync("Sign in");
        await Expect(tab.Alert).ToContainTextAsync("a known key");
        await tab.Field("API key or token").FillAsync("the first key of the test");
        await tab.PressAsync("Sign in");
        await tab.RunAsync("Gas condensate");

        await using var other = await chromium.OpenAsync("jobs", service: service);
        await other.Field("API key or token").FillAsync("the second key of the test");
        await other.PressAsync("Sign in");
        await Expect(other.Page.GetByText("There are none.")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task A_setting_turns_it_off()
    {
        using var service = await RunningService.StartAsync(("Thermo__Workbench__Enabled", "false"));
        foreach (var path in (string[])["/", "/fit", "/_framework/blazor.web.js"])
        {
            Assert.Equal(System.Net.HttpStatusCode.NotFound, (await service.Http.GetAsync(path)).StatusCode);
        }

        Assert.Equal(System.Net.HttpStatusCode.OK, (await service.CallAsync("/v1/models")).Status);
    }

    private async Task<double> VaporPressureKPaAsync(string compound)
    {
        var line = await chromium.Service.Equilibrium.SaturationAsync(new()
        {
            Fluid = new() { Components = { new V1.Component { Id = compound } }, ActivityModel = new() { Name = "ideal" } },
            Composition = { 1 },
            TemperatureK = 298.15,
        });
        return line.Points[0].PressurePa / 1000;
    }
}
