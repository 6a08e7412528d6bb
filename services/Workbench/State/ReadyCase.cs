namespace Thermo.Workbench.State;

/// <summary>A case to start from. It opens on its page with its first result.</summary>
internal sealed record ReadyCase(string Name, string About, string Page, Func<Desk, CancellationToken, Task> OpenAsync)
{
    /// <summary>Not measurements: the databank's UNIQUAC, rounded.</summary>
    private const string EthanolWithWater = """
        ethanol (1) + water (2) at 101.325 kPa
        T (°C),x1,y1
        95.26,0.02,0.173
        89.70,0.06,0.350
        85.59,0.12,0.468
        83.03,0.20,0.539
        80.88,0.35,0.607
        79.65,0.50,0.661
        78.75,0.65,0.727
        78.22,0.80,0.816
        78.20,0.92,0.915
        """;

    public static ReadyCase[] All { get; } =
    [
        Drawn(
            "Gas condensate",
            "Its envelope, with the critical point and lines of vapour fraction.",
            null,
            form => form.VaporFractions = [0.8, 0.9],
            ("methane", 0.8), ("propane", 0.15), ("n-heptane", 0.05)),
        new("Gas, oil and water", "A flash into three phases.", "calculate", async (desk, cancellation) =>
        {
            desk.Open(CaseOf("Gas, oil and water", null, [("methane", 0.6), ("n-hexane", 0.3), ("water", 0.1)]));
            desk.Calculation.Values.PressurePa = 3e6;
            desk.Keep(await desk.SendAsync(desk.Calculation.Request(desk.Case), cancellation));
        }),
        Drawn(
            "Ethanol and water",
            "T-x-y by NRTL, with the azeotrope.",
            "nrtl",
            form => form.Kind = DiagramForm.Binary,
            ("ethanol", 0.5),
            ("water", 0.5)),
        Drawn("Extraction", "Two liquids and their tie lines, by UNIFAC.", "unifac", form => form.Kind = DiagramForm.Ternary,
            ("water", 0.4), ("ethanol", 0.2), ("toluene", 0.4)),
        Drawn(
            "Methane and propane",
            "The P-T-x surface, with its critical line.",
            null,
            form => (form.Kind, form.WantsSurface) = (DiagramForm.Global, true),
            ("methane", 0.5), ("propane", 0.5)),
        new("Fit a model", "From a pasted table to NRTL. Its points are calculated, not measured.", "fit", (desk, cancellation) =>
            (desk.Fit = new() { Pasted = EthanolWithWater }).ReadAsync(desk, cancellation)),
    ];

    private static Case CaseOf(string name, string? activityModel, (string Id, double Amount)[] feed) => new()
    {
        Name = name,
        Fluid = new()
        {
            Components = { feed.Select(each => new Component { Id = each.Id }) },
            ActivityModel = activityModel is null ? null : new() { Name = activityModel },
        },
        Composition = { feed.Select(each => each.Amount) },
    };

    private static ReadyCase Drawn(
        string name, string about, string? activityModel, Action<DiagramForm> choose, params (string, double)[] feed) =>
        new(name, about, "diagrams", (desk, cancellation) =>
        {
            desk.Open(CaseOf(name, activityModel, feed));
            choose(desk.Diagram);
            return desk.Diagram.DrawAsync(desk, cancellation);
        });
}
