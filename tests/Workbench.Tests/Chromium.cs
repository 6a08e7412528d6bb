namespace Thermo.Workbench.Tests;

/// <summary>A test that needs Debian's chromium.</summary>
public sealed class BrowserFactAttribute : FactAttribute
{
    public BrowserFactAttribute() => Skip = File.Exists(Chromium.Program) ? null : "Needs the browser: apt-get install chromium";
}

/// <summary>One browser and one service for a class of tests.</summary>
public sealed class Chromium : IAsyncLifetime, IDisposable
{
    public const string Program = "/usr/bin/chromium";

    private IPlaywright? _playwright;
    private IBrowser? _browser;

    public RunningService Service { get; } = new();

    public async Task InitializeAsync()
    {
        if (File.Exists(Program))
        {
            SetDefaultExpectTimeout((float)Tab.Patience.TotalMilliseconds);
            _playwright = await Playwright.CreateAsync();

            // No name resolves, so the browser reaches nothing but loopback. WebGL is drawn in software.
            string[] flags =
                ["--no-proxy-server", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1", "--enable-unsafe-swiftshader"];
            _browser = await _playwright.Chromium.LaunchAsync(new() { ExecutablePath = Program, Args = flags });
            await Service.InitializeAsync();
        }
    }

    public Task DisposeAsync() => _browser?.CloseAsync() ?? Task.CompletedTask;

    public void Dispose()
    {
        _playwright?.Dispose();
        Service.Dispose();
    }

    internal async Task<Tab> OpenAsync(string path = "", int width = 1280, RunningService? service = null)
    {
        var address = (service ?? Service).Http.BaseAddress!;
        var page = await _browser!.NewPageAsync(new() { ViewportSize = new() { Width = width, Height = 800 }, Locale = "de-DE" });
        var tab = new Tab(page, address);
        await page.GotoAsync($"{address}{path}");
        return tab;
    }
}
