using Microsoft.AspNetCore.Components.Forms;
using Microsoft.JSInterop;

namespace Thermo.Workbench.State;

/// <summary>What the page asks of the browser.</summary>
internal sealed class Browser(IJSRuntime js)
{
    public static async Task<byte[]> ReadAsync(IBrowserFile file, int largestBytes, CancellationToken cancellation)
    {
        if (file.Size > largestBytes || file.Size == 0)
        {
            throw new Fault(
                file.Size == 0
                    ? $"{file.Name} is empty."
                    : Invariant($"{file.Name} is larger than the limit of {largestBytes >> 20} MiB."));
        }

        var content = new byte[file.Size];
        await using var stream = file.OpenReadStream(largestBytes, cancellation);
        await stream.ReadExactlyAsync(content, cancellation);
        return content;
    }

    public async Task SaveAsync(string name, byte[] content)
    {
        using var stream = new DotNetStreamReference(new MemoryStream(content));
        await js.InvokeVoidAsync("saveFile", name, stream);
    }

    public ValueTask PrintAsync() => js.InvokeVoidAsync("print", CancellationToken.None);

    /// <summary>Keeps a text for as long as the tab is open or, given none, reads it.</summary>
    public async Task<string?> KeptAsync(string key, string? value = null)
    {
        try
        {
            return await js.InvokeAsync<string?>("keptInTab", key, value);
        }
        catch (Exception gone) when (gone is JSDisconnectedException or OperationCanceledException)
        {
            return null;
        }
    }
}
