using Microsoft.AspNetCore.Components;

namespace Thermo.Workbench.State;

/// <summary>A part of the page. All of them show the desk, so all are drawn again when any takes an input.</summary>
public abstract class DeskComponent : ComponentBase, IHandleEvent, IDisposable
{
    [Inject]
    private protected Desk Desk { get; set; } = null!;

    private protected Fluid Fluid => Desk.Case.Fluid;

    public void Dispose()
    {
        Desk.Changed -= Redraw;
        GC.SuppressFinalize(this);
    }

    public async Task HandleEventAsync(EventCallbackWorkItem item, object? arg)
    {
        var handling = item.InvokeAsync(arg);
        if (!handling.IsCompleted)
        {
            // What the input has changed shows at once, without waiting for the service.
            Desk.Redraw();
        }

        await handling;
        await Desk.TouchAsync();
    }

    protected override void OnInitialized() => Desk.Changed += Redraw;

    private void Redraw() => InvokeAsync(StateHasChanged);
}
