using ScottPlot;
using ScottPlot.TickGenerators;
using SkiaSharp;
using Thermo.Frontend.Charts;
using Table = Thermo.Frontend.Reports.Table;

namespace Thermo.Cli.Output;

/// <summary>Charts as an image, two to a row.</summary>
internal static class Plots
{
    private static readonly double TriangleHeight = Math.Sqrt(0.75);

    public static string[] Extensions { get; } = [".png", ".svg", ".pdf"];

    public static byte[] Draw(IReadOnlyList<Chart> charts, string extension)
    {
        if (SKFontManager.Default.FontFamilyCount == 0)
        {
            throw new Fault("--plot: this machine has no font for the labels. Install one, such as Debian's fonts-dejavu-core.");
        }

        Fonts.Default = Array.Find(["Segoe UI", "Helvetica", "DejaVu Sans", "Liberation Sans"], SKFontManager.Default.FontFamilies.Contains)
            ?? Fonts.Default;
        var (columns, panel) = charts.Count == 1 ? (1, new SKSizeI(900, 600)) : (2, new SKSizeI(720, 480));
        var (width, height) = (columns * panel.Width, (charts.Count + columns - 1) / columns * panel.Height);
        void Paint(SKCanvas canvas)
        {
            canvas.Clear(SKColors.White);
            foreach (var (k, chart) in charts.Index())
            {
                using var plot = PlotOf(chart);
                using var place = new SKAutoCanvasRestore(canvas);
                canvas.Translate(k % columns * panel.Width, k / columns * panel.Height);
                plot.RenderManager.ClearCanvasBeforeEachRender = false;
                plot.Render(canvas, panel.Width, panel.Height);
            }
        }

        using var bytes = new MemoryStream();
        if (extension == ".svg")
        {
            using var canvas = SKSvgCanvas.Create(new(0, 0, width, height), bytes);
            Paint(canvas);
        }
        else if (extension == ".pdf")
        {
            using var document = SKDocument.CreatePdf(bytes);
            Paint(document.BeginPage(width, height));
            document.Close();
        }
        else
        {
            const float Sharpness = 1.5f;
            using var surface = SKSurface.Create(new SKImageInfo((int)(Sharpness * width), (int)(Sharpness * height)));
            surface.Canvas.Scale(Sharpness);
            Paint(surface.Canvas);
            using var image = surface.Snapshot();
            using var png = image.Encode();
            png.SaveTo(bytes);
        }

        return bytes.ToArray();
    }

    private static Plot PlotOf(Chart chart)
    {
        var plot = new Plot();
        plot.Title(chart.Title);
        Coordinates Place(Point point) => chart.ThirdCorner is not null
            ? InTriangle(point.X, point.Y)
            : new(chart.X.IsLog ? Math.Log10(point.X) : point.X, chart.Y.IsLog ? Math.Log10(point.Y) : point.Y);
        if (chart.ThirdCorner is not null)
        {
            AddTriangle(plot, chart);
        }

        foreach (var sheet in chart.Sheets)
        {
            AddMap(plot, sheet);
        }

        foreach (var series in chart.Shown)
        {
            Add(
                plot,
                series,
                [.. series.Points.Select(Place).Select(place => double.IsFinite(place.X + place.Y) ? place : Coordinates.NaN)]);
        }

        Label(plot.Axes.Bottom, chart.X);
        Label(plot.Axes.Left, chart.Y);
        plot.Legend.FontSize = 13;
        plot.ShowLegend(Edge.Right);
        plot.Legend.OutlineWidth = 0;
        plot.Legend.ShadowColor = Colors.Transparent;
        return plot;
    }

    private static void Add(Plot plot, Series series, Coordinates[] places)
    {
        var scatter = plot.Add.Scatter(places, Color.FromHex(series.Color));
        (scatter.LegendText, scatter.LinePattern) =
            (series.Name, series.Stroke == Stroke.Dashed ? LinePattern.DenselyDashed : LinePattern.Solid);
        scatter.LineWidth = series.Stroke switch { Stroke.Line => 2, Stroke.Dashed => 1.5f, Stroke.Faint => 1, _ => 0 };
        (scatter.MarkerShape, scatter.MarkerSize) = series.Stroke switch
        {
            Stroke.Dots => (MarkerShape.FilledCircle, 7),
            Stroke.Rings => (MarkerShape.OpenCircle, 7),
            Stroke.Marks => (MarkerShape.FilledDiamond, 13),
            _ => (MarkerShape.None, 0),
        };
    }

    private static void AddMap(Plot plot, Sheet sheet)
    {
        var (rows, values) = (sheet.Rows, new double[sheet.Rows.Count, sheet.Rows[0].Length]);
        foreach (var (r, c) in Enumerable.Range(0, values.Length).Select(k => Math.DivRem(k, rows[0].Length)))
        {
            values[rows.Count - 1 - r, c] = rows[r][c].Z;
        }

        var map = plot.Add.Heatmap(values);
        (map.Smooth, map.Rectangle) = (true, new(rows[0][0].X, rows[0][^1].X, rows[0][0].Y, rows[^1][0].Y));
        plot.Add.ColorBar(map);
    }

    private static void Label(IAxis axis, ChartAxis shown)
    {
        (axis.Label.Text, axis.Label.Bold, axis.Label.FontSize, axis.TickLabelStyle.FontSize) = (shown.Label, false, 15, 13);
        axis.TickGenerator = shown.IsLog
            ? new LogTicks()
            : new NumericAutomatic { LabelFormatter = value => Table.Text(Math.Round(value, 14)) };
    }

    /// <summary>The first component is at the top, and the second on the right.</summary>
    private static Coordinates InTriangle(double first, double second) => new(second + first / 2, TriangleHeight * first);

    private static void AddTriangle(Plot plot, Chart chart)
    {
        void Write(string text, Coordinates at, Alignment alignment, float size)
        {
            var label = plot.Add.Text(text, at);
            (label.LabelAlignment, label.LabelFontSize, label.LabelFontColor, label.LabelPadding) = (alignment, size, Colors.Black, 5);
            label.OffsetX = alignment == Alignment.MiddleLeft ? 6 : alignment == Alignment.MiddleRight ? -6 : 0;
            label.OffsetY = alignment == Alignment.UpperCenter ? 6 : alignment == Alignment.LowerCenter ? -6 : 0;
        }

        foreach (var f in Enumerable.Range(0, 10).Select(k => k / 10.0))
        {
            var lines = plot.Add.ScatterLine(
                new[]
                {
                    InTriangle(f, 0),
                    InTriangle(f, 1 - f),
                    Coordinates.NaN,
                    InTriangle(0, f),
                    InTriangle(1 - f, f),
                    Coordinates.NaN,
                    InTriangle(1 - f, 0),
                    InTriangle(0, 1 - f),
                });
            lines.Color = f == 0 ? Colors.Black : Colors.Black.WithAlpha(0.1);
            if (f > 0)
            {
                Write(Table.Text(f), InTriangle(f, 1 - f), Alignment.MiddleLeft, 12);
                Write(Table.Text(f), InTriangle(0, f), Alignment.UpperCenter, 12);
                Write(Table.Text(f), InTriangle(1 - f, 0), Alignment.MiddleRight, 12);
            }
        }

        Write(chart.X.Label, InTriangle(1, 0), Alignment.LowerCenter, 15);
        Write(chart.Y.Label, new(1, -0.04), Alignment.UpperCenter, 15);
        Write(chart.ThirdCorner!, new(0, -0.04), Alignment.UpperCenter, 15);
        plot.HideGrid();
        plot.Axes.Left.IsVisible = plot.Axes.Bottom.IsVisible = plot.Axes.Right.IsVisible = plot.Axes.Top.IsVisible = false;
        plot.Axes.SetLimits(-0.15, 1.15, -0.12, 0.95);
        plot.Axes.SquareUnits();
    }

    /// <summary>Decades, or 1, 2 and 5 where there are few.</summary>
    private sealed class LogTicks : ITickGenerator
    {
        public Tick[] Ticks { get; set; } = [];

        public int MaxTickCount { get; set; }

        public void Regenerate(CoordinateRange range, Edge edge, PixelLength size, Paint paint, LabelStyle labelStyle)
        {
            var (span, every) = (range.Max - range.Min, (int)Math.Max(1, Math.Ceiling((range.Max - range.Min) / 9)));
            bool IsNamed(int decade, int digit) => span < 1 || (span < 3 && digit is 2 or 5) || (digit == 1 && decade % every == 0);
            Ticks =
            [
                .. from decade in Enumerable.Range((int)Math.Floor(range.Min), (int)span + 2)
                   from digit in Enumerable.Range(1, every == 1 ? 9 : 1)
                   let position = decade + Math.Log10(digit)
                   where range.Contains(position)
                   select IsNamed(decade, digit) ? Tick.Major(position, Table.Text(digit * Math.Pow(10, decade))) : Tick.Minor(position),
            ];
        }
    }
}
