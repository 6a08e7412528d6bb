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
        await item.InvokeAsync(arg);
        await Desk.TouchAsync();
    }

    protected override void OnInitialized() => Desk.Changed += Redraw;

    private void Redraw() => InvokeAsync(StateHasChanged);
}
