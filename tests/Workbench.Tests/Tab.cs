using System.Collections.Concurrent;
using System.Globalization;

namespace Thermo.Workbench.Tests;

/// <summary>
/// The workbench as a user sees it. Closing it fails the test if the console had an error, or anything came from elsewhere.
/// </summary>
internal sealed class Tab : IAsyncDisposable
{
    public static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    private readonly ConcurrentQueue<string> _complaints = new();

    public Tab(IPage page, Uri service)
    {
        Page = page;
        page.SetDefaultTimeout((float)Patience.TotalMilliseconds);
        page.Console += (_, message) => Complain(message.Type == "error", message.Text);
        page.PageError += (_, error) => Complain(true, error);
        page.Dialog += (_, dialog) => Complain(true, $"A script opened a dialog: {dialog.Message}");
        page.Request += (_, request) => Complain(!request.Url.Contains(service.Authority, StringComparison.Ordinal), request.Url);
    }

    public IPage Page { get; }

    public ILocator Result => Page.Locator(".result").Last;

    public ILocator Alert => Page.Locator(".alert");

    public ILocator Stale => Page.Locator(".stale");

    public ILocator Field(string label) => Page.GetByLabel(label, new() { Exact = true });

    public ILocator Button(string name) => Page.GetByRole(AriaRole.Button, new() { NameRegex = new($"^{name}") }).Last;

    public Task PressAsync(string button) => Button(button).ClickAsync();

    public Task ChooseAsync(string label, string option) => Field(label).Last.SelectOptionAsync(new SelectOptionValue { Label = option });

    public async Task TypeAsync(string label, string text)
    {
        await Field(label).FillAsync(text);
        await Field(label).BlurAsync();
    }

    public async Task GoAsync(string name)
    {
        await Page.GetByRole(AriaRole.Navigation).GetByText(name).ClickAsync();
        await Expect(Page.Locator("h1")).ToHaveTextAsync(name == "Thermo" ? "Phase equilibrium" : name);
    }

    /// <summary>Presses a button, and waits for the result that takes the place of the last.</summary>
    public async Task RunAsync(string button)
    {
        var before = await Page.QuerySelectorAsync(".result");
        await PressAsync(button);
        await (before?.WaitForElementStateAsync(ElementState.Hidden) ?? Task.CompletedTask);
        await Expect(Result).ToBeVisibleAsync();
    }

    public async Task MakeFluidAsync(params (string Name, string Amount)[] feed)
    {
        await GoAsync("Fluid");
        foreach (var (name, amount) in feed)
        {
            await Field("Add a compound").FillAsync(name);
            await Field("Add a compound").PressAsync("Enter");
            await TypeAsync($"Amount of {name}", amount);
        }
    }

    /// <summary>The figures in the row of the last result that has this heading.</summary>
    public async Task<double[]> FiguresAsync(string heading)
    {
        var row = Result.Locator("tr:visible").Filter(new() { Has = Page.GetByText(heading, new() { Exact = true }) }).First;
        await row.WaitForAsync();
        return [.. (await row.Locator("td.figure").AllInnerTextsAsync()).Select(text => double.Parse(text, CultureInfo.InvariantCulture))];
    }

    /// <summary>Waits for the plot of the last result to have this in its legend.</summary>
    public Task PlottedAsync(string name) => Expect(Result.Locator(".legendtext", new() { HasText = name }).First).ToBeVisibleAsync();

    public async Task<byte[]> DownloadAsync(string button) =>
        await File.ReadAllBytesAsync(await (await Page.RunAndWaitForDownloadAsync(() => PressAsync(button))).PathAsync());

    /// <summary>Blazor listens to a file input only a round trip after it has drawn it, which no user is quick enough to notice.</summary>
    public async Task UploadAsync(string name, byte[] content)
    {
        await Page.WaitForFunctionAsync("document.querySelector('input[type=file]')?._blazorInputFileNextFileId !== undefined");
        await Page.Locator("input[type=file]")
            .SetInputFilesAsync(new FilePayload { Name = name, MimeType = "application/octet-stream", Buffer = content });
    }

    public async ValueTask DisposeAsync()
    {
        await Page.CloseAsync();
        Assert.True(_complaints.IsEmpty, string.Join('\n', _complaints));
    }

    private void Complain(bool isWrong, string what)
    {
        if (isWrong)
        {
            _complaints.Enqueue(what);
        }
    }
}
