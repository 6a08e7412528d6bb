using Plotly.Blazor;
using Plotly.Blazor.LayoutLib;
using Plotly.Blazor.Traces;
using Thermo.Frontend.Charts;
using Of2D = Plotly.Blazor.Traces.ScatterLib;
using Of3D = Plotly.Blazor.Traces.Scatter3DLib;
using OfScene = Plotly.Blazor.LayoutLib.SceneLib;
using OfTernary = Plotly.Blazor.Traces.ScatterTernaryLib;
using OfTriangle = Plotly.Blazor.LayoutLib.TernaryLib;
using OfX = Plotly.Blazor.LayoutLib.XAxisLib;
using OfY = Plotly.Blazor.LayoutLib.YAxisLib;
using Point = Thermo.Frontend.Charts.Point;

namespace Thermo.Workbench.Controls;

/// <summary>A chart in Plotly's terms. Plotly reads tags in its texts, so every one is escaped.</summary>
internal sealed class Plotting(Chart chart)
{
    private static readonly string[] SheetColors = ["Viridis", "Hot", "Greys", "Blues"];

    /// <summary>Nothing in the tool bar leads off the machine.</summary>
    public static Config Config =>
        new() { Responsive = true, DisplayLogo = false, ModeBarButtonsToRemove = new[] { "sendChartToCloud", "lasso2d", "select2d" } };

    public IList<ITrace> Traces { get; } =
        [.. chart.Sheets.Select((sheet, k) => Of(chart, sheet, k)), .. chart.Shown.Select(series => Of(chart, series))];

    public Layout Layout { get; } = new()
    {
        Title = new() { Text = Text(chart.Title) },
        Margin = chart.Z is null ? new() { L = 70, R = 20, T = 50, B = 60 } : new() { L = 0, R = 0, T = 40, B = 0 },
        ShowLegend = true,
        HoverMode = HoverModeEnum.Closest,
        XAxis = [Across(chart.X)],
        YAxis = [Up(chart.Y)],
        Scene = chart.Z is not { } z ? null : [SceneOf(chart, z)],
        Ternary = chart.ThirdCorner is not { } third ? null : [TriangleOf(chart, third)],
    };

    private static string Text(string text) => text.Replace("&", "&amp;", StringComparison.Ordinal)
        .Replace("<", "&lt;", StringComparison.Ordinal).Replace("%{", "% {", StringComparison.Ordinal);

    private static List<object> Values(IEnumerable<Point> points, Func<Point, double> read) =>
        [.. points.Select(point => point.IsFinite ? read(point) : (object)null!)];

    private static XAxis Across(ChartAxis axis) => new()
    {
        Title = new() { Text = Text(axis.Label) },
        Type = axis.IsLog ? OfX.TypeEnum.Log : null,
        ExponentFormat = OfX.ExponentFormatEnum.Power,
        ZeroLine = false,
        ShowLine = true,
    };

    private static YAxis Up(ChartAxis axis) => new()
    {
        Title = new() { Text = Text(axis.Label) },
        Type = axis.IsLog ? OfY.TypeEnum.Log : null,
        ExponentFormat = OfY.ExponentFormatEnum.Power,
        ZeroLine = false,
        ShowLine = true,
    };

    private static Scene SceneOf(Chart chart, ChartAxis z) => new()
    {
        AspectMode = OfScene.AspectModeEnum.Cube,
        Camera = new() { Eye = new() { X = -1.2m, Y = -1.6m, Z = 0.55m }, Center = new() { Z = -0.17m } },
        XAxis = new() { Title = new() { Text = Text(chart.X.Label) }, Type = chart.X.IsLog ? OfScene.XAxisLib.TypeEnum.Log : null },
        YAxis = new() { Title = new() { Text = Text(chart.Y.Label) }, Type = chart.Y.IsLog ? OfScene.YAxisLib.TypeEnum.Log : null },
        ZAxis = new() { Title = new() { Text = Text(z.Label) }, Type = z.IsLog ? OfScene.ZAxisLib.TypeEnum.Log : null },
    };

    private static Ternary TriangleOf(Chart chart, string third) => new()
    {
        Domain = new() { Y = [0, 0.92] },
        AAxis = new OfTriangle.AAxis { Title = new() { Text = Text(chart.X.Label) } },
        BAxis = new OfTriangle.BAxis { Title = new() { Text = Text(third) } },
        CAxis = new OfTriangle.CAxis { Title = new() { Text = Text(chart.Y.Label) } },
    };

    private static ITrace Of(Chart chart, Sheet sheet, int index)
    {
        List<object> Grid(Func<Point, double> read) => [.. sheet.Rows.Select(row => Values(row, read))];
        return chart.Z is null
            ? new Contour
            {
                X = Values(sheet.Rows[0], p => p.X),
                Y = Values(sheet.Rows.Select(row => row[0]), p => p.Y),
                Z = Grid(p => p.Z),
                Name = Text(sheet.Name),
                ColorScale = SheetColors[0],
                ReverseScale = true,
                ShowScale = false,
                Contours = new() { ShowLabels = true },
            }
            : new Surface
            {
                X = Grid(p => p.X),
                Y = Grid(p => p.Y),
                Z = Grid(p => p.Z),
                SurfaceColor = Grid(p => chart.Z.IsLog ? Math.Log(Math.Max(p.Z, 1e-300)) : p.Z),
                Name = Text(sheet.Name),
                ColorScale = SheetColors[index % SheetColors.Length],
                Opacity = chart.Sheets.Count > 1 ? 0.75m : 1,
                ShowScale = false,
                ShowLegend = true,
            };
    }

    private static ITrace Of(Chart chart, Series series)
    {
        var (x, y, name) = (Values(series.Points, p => p.X), Values(series.Points, p => p.Y), Text(series.Name));
        var (width, size, isDashed) =
            (series.Stroke == Stroke.Faint ? 1m : 2m, series.Stroke == Stroke.Marks ? 12m : 7m, series.Stroke == Stroke.Dashed);
        var hover = $"{Text(chart.X.Label)}: %{{x:.6~g}}<br>{Text(chart.Y.Label)}: %{{y:.6~g}}";
        return chart switch
        {
            { ThirdCorner: { } third } => new ScatterTernary
            {
                A = x,
                B = Values(series.Points, p => Math.Max(1 - p.X - p.Y, 0)),
                C = y,
                Name = name,
                ShowLegend = name.Length > 0,
                Mode = series.IsLine ? OfTernary.ModeFlag.Lines : OfTernary.ModeFlag.Markers,
                Line = new() { Color = series.Color, Width = width, Dash = isDashed ? "dash" : "solid" },
                Marker = new() { Color = series.Color, Size = size, Symbol = OfTernary.MarkerLib.SymbolEnum.Diamond },
                HoverTemplate = $"{Text(chart.X.Label)}: %{{a:.4~g}}<br>{Text(chart.Y.Label)}: %{{c:.4~g}}<br>{Text(third)}: %{{b:.4~g}}",
            },
            { Z: { } z } => new Scatter3D
            {
                X = x,
                Y = y,
                Z = Values(series.Points, p => p.Z),
                Name = name,
                ShowLegend = name.Length > 0,
                Mode = series.IsLine ? Of3D.ModeFlag.Lines : Of3D.ModeFlag.Markers,
                Line = new() { Color = series.Color, Width = 2.5m * width, Dash = isDashed ? Of3D.LineLib.DashEnum.Dash : null },
                Marker = new() { Color = series.Color, Size = size / 2.5m },
                HoverTemplate = $"{hover}<br>{Text(z.Label)}: %{{z:.6~g}}",
            },
            _ => new Scatter
            {
                X = x,
                Y = y,
                Name = name,
                ShowLegend = name.Length > 0,
                Mode = series.IsLine ? Of2D.ModeFlag.Lines : Of2D.ModeFlag.Markers,
                Line = new() { Color = series.Color, Width = width, Dash = isDashed ? "dash" : "solid" },
                Marker = new()
                {
                    Color = series.Color,
                    Size = size,
                    Symbol = series.Stroke switch
                    {
                        Stroke.Marks => Of2D.MarkerLib.SymbolEnum.Diamond,
                        Stroke.Rings => Of2D.MarkerLib.SymbolEnum.CircleOpen,
                        _ => Of2D.MarkerLib.SymbolEnum.Circle,
                    },
                },
                HoverTemplate = hover,
            },
        };
    }
}
