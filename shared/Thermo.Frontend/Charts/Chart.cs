using Thermo.Frontend.Units;

namespace Thermo.Frontend.Charts;

/// <summary>A point with a NaN breaks its line.</summary>
internal readonly record struct Point(double X, double Y, double Z = 0)
{
    public static Point Gap { get; } = new(double.NaN, double.NaN, double.NaN);

    public bool IsFinite => double.IsFinite(X + Y + Z);
}

internal enum Stroke
{
    Line,
    Dashed,
    Faint,
    Dots,
    Rings,
    Marks,
}

/// <param name="Name">In the legend; empty to stay out of it.</param>
/// <param name="Points">In the units of the axes.</param>
/// <param name="Stroke">How it is drawn.</param>
/// <param name="ColorIndex">Into the palette, which repeats.</param>
internal sealed record Series(string Name, IReadOnlyList<Point> Points, Stroke Stroke, int ColorIndex)
{
    /// <summary>Okabe and Ito's, which colour-blind readers tell apart, and two more.</summary>
    private static readonly string[] Palette = ["#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#7B3294", "#8C564B"];

    public const int Black = -1;

    public string Color => Stroke == Stroke.Faint ? "#A0A0A0" : ColorIndex == Black ? "#000000" : Palette[ColorIndex % Palette.Length];

    public bool IsLine => Stroke is Stroke.Line or Stroke.Dashed or Stroke.Faint;

    /// <summary>Several lines as one series.</summary>
    public static Series Of(string name, IEnumerable<IEnumerable<Point>> lines, Stroke stroke, int color) =>
        new(name, [.. lines.SelectMany(line => line.Append(Point.Gap))], stroke, color);
}

internal sealed record ChartAxis(string Label, bool IsLog = false)
{
    /// <summary>A gauge pressure has no logarithm.</summary>
    public ChartAxis(Measure measure, bool isLog = false)
        : this(measure.Heading, isLog && measure.Of(0) == 0)
    {
    }
}

/// <summary>Values over a grid, row after row.</summary>
internal sealed record Sheet(string Name, IReadOnlyList<Point[]> Rows);

/// <summary>A plot, for any library to draw.</summary>
/// <param name="Name">What a user picks it by.</param>
/// <param name="Title">Above it.</param>
/// <param name="X">Across.</param>
/// <param name="Y">Up.</param>
/// <param name="Series">Its lines and points.</param>
internal sealed record Chart(string Name, string Title, ChartAxis X, ChartAxis Y, IReadOnlyList<Series> Series)
{
    /// <summary>What a list calls it, where its name is that of a field.</summary>
    public string Words { get; init; } = Name;

    /// <summary>Makes it three-dimensional.</summary>
    public ChartAxis? Z { get; init; }

    /// <summary>Surfaces in three dimensions, and a map of colours in two.</summary>
    public IReadOnlyList<Sheet> Sheets { get; init; } = [];

    /// <summary>Makes it a triangle, in which X and Y are the first two mole fractions. This is the third component.</summary>
    public string? ThirdCorner { get; init; }

    public IEnumerable<Series> Shown => Series.Where(series => series.Points.Any(point => point.IsFinite));
}
