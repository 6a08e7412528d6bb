using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Forms;
using Microsoft.JSInterop;

namespace Thermo.Workbench.State;

/// <summary>What the page asks of the browser.</summary>
internal sealed class Browser(IJSRuntime js)
{
    /// <param name="file">As it was chosen.</param>
    /// <param name="largestBytes">The limit.</param>
    /// <param name="renew">Replaces the input, which would ignore the same file if that is edited and dropped again.</param>
    /// <param name="cancellation">Stops it.</param>
    public static async Task<byte[]> ReadAsync(IBrowserFile file, int largestBytes, Action renew, CancellationToken cancellation)
    {
        try
        {
            return await ReadAsync(file, largestBytes, cancellation);
        }
        finally
        {
            renew();
        }
    }

    public async Task SaveAsync(string name, byte[] content)
    {
        using var stream = new DotNetStreamReference(new MemoryStream(content));
        await js.InvokeVoidAsync("saveFile", name, stream);
    }

    public ValueTask PrintAsync(ElementReference result) => js.InvokeVoidAsync("printResult", CancellationToken.None, result);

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

    private static async Task<byte[]> ReadAsync(IBrowserFile file, int largestBytes, CancellationToken cancellation)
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
}
