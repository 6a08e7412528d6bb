namespace Thermo.Workbench.Tests;

/// <summary>Visits every page and kind of plot. With THERMO_SCREENSHOTS set to a folder, it leaves a picture of each there.</summary>
public class TourTests(Chromium chromium) : IClassFixture<Chromium>
{
    [BrowserFact]
    public Task Every_page_fits_a_wide_window() => TourAsync(1280);

    [BrowserFact]
    public Task Every_page_fits_a_narrow_window() => TourAsync(800);

    [BrowserFact]
    public async Task Every_kind_of_diagram_is_drawn()
    {
        await using var tab = await chromium.OpenAsync();
        foreach (var (ready, legend)
            in new[] { ("Ethanol and water", "Azeotrope"), ("Extraction", "Plait"), ("Methane and propane", "Bubble") })
        {
            await tab.GoAsync("Thermo");
            await tab.PressAsync(ready);
            await tab.PlottedAsync(legend);
            await LookAsync(tab, ready);
        }

        await tab.ChooseAsync("Kind", "Envelope");
        await tab.Field("Pure vapour pressures").CheckAsync();
        await tab.TypeAsync("Other models to lay over it", "srk");
        await tab.RunAsync("Draw");
        await tab.PlottedAsync("srk");
        await tab.PlottedAsync("propane");
        await LookAsync(tab, "overlays");

        await tab.GoAsync("Fluid");
        await tab.PressAsync("Remove methane");
        await tab.GoAsync("Diagrams");
        await tab.TypeAsync("Other models to lay over it", "");
        await tab.ChooseAsync("Kind", "Pure substance");
        await tab.TypeAsync("Isotherms (°C)", "20, 60");
        await tab.RunAsync("Draw");
        await tab.PlottedAsync("Critical point");
        await LookAsync(tab, "pure");

        await tab.ChooseAsync("Kind", "Property surfaces");
        foreach (var (label, text) in new[] { ("From (°C)", "0"), ("To (°C)", "150"), ("From (bar)", "2"), ("To (bar)", "80") })
        {
            await tab.TypeAsync(label, text);
        }

        foreach (var surface in await tab.Field("Surface").Locator("option").AllInnerTextsAsync())
        {
            await tab.ChooseAsync("Surface", surface);
            await tab.RunAsync("Draw");
            await Expect(tab.Result.Locator(".gl-container canvas")).ToBeVisibleAsync();
            await LookAsync(tab, surface);
        }
    }

    /// <summary>Nothing went wrong, and nothing sticks out sideways.</summary>
    private static async Task LookAsync(Tab tab, string name)
    {
        await Expect(tab.Alert).ToHaveCountAsync(0);
        await tab.Page.WaitForFunctionAsync("document.documentElement.scrollWidth <= innerWidth");
        if (Environment.GetEnvironmentVariable("THERMO_SCREENSHOTS") is { Length: > 0 } folder)
        {
            await tab.Page.ScreenshotAsync(
                new() { Path = Path.Combine(folder, $"{tab.Page.ViewportSize!.Width} {name}.png"), FullPage = true });
        }
    }

    private async Task TourAsync(int width)
    {
        await using var tab = await chromium.OpenAsync(width: width);
        await tab.Button("Gas condensate").WaitForAsync();
        await LookAsync(tab, "home");

        await tab.GoAsync("Compounds");
        await tab.TypeAsync("Name, formula or CAS", "C3H8O");
        await tab.PressAsync("Search");
        await tab.PressAsync("1-propanol");
        await tab.Page.GetByLabel("Plot ").Nth(0).CheckAsync();
        await tab.Page.GetByLabel("Plot ").Nth(1).CheckAsync();
        await Expect(tab.Page.Locator(".legendtext").Nth(1)).ToBeVisibleAsync();
        await LookAsync(tab, "compounds");

        await tab.GoAsync("Thermo");
        await tab.PressAsync("Gas, oil and water");
        await tab.FiguresAsync("Mole fraction, water");
        await LookAsync(tab, "calculate");

        await tab.GoAsync("Fluid");
        await tab.Field("kij of methane with water").WaitForAsync();
        await LookAsync(tab, "fluid");

        await tab.GoAsync("Thermo");
        await tab.PressAsync("Gas condensate");
        await tab.PlottedAsync("Critical point");
        await LookAsync(tab, "diagrams");
        await tab.Page.EmulateMediaAsync(new() { Media = Media.Print });
        await Expect(tab.Result.GetByText("Fluid, by PR")).ToBeVisibleAsync();
        await LookAsync(tab, "report");
        await tab.Page.EmulateMediaAsync(new() { Media = Media.Screen });

        await tab.GoAsync("Thermo");
        await tab.PressAsync("Fit a model");
        await tab.PressAsync("Run the fit");
        await tab.PlottedAsync("Fitted model");
        await LookAsync(tab, "fit");
        await tab.ChooseAsync("Chart", "objective");
        await tab.PlottedAsync("Path of the fit");
        await LookAsync(tab, "objective");

        await tab.GoAsync("Jobs");
        await tab.Button("Open").WaitForAsync();
        await tab.Page.GetByText("Units: metric").ClickAsync();
        await LookAsync(tab, "jobs");
    }
}
