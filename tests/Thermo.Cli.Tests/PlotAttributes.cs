namespace Thermo.Cli.Tests;

/// <summary>A test that draws, and so needs a font.</summary>
public sealed class PlotFactAttribute : FactAttribute
{
    public PlotFactAttribute() => Skip = Missing;

    public static string? Missing =>
        SkiaSharp.SKFontManager.Default.FontFamilyCount > 0 ? null : "Needs a font: apt-get install fonts-dejavu-core";
}

public sealed class PlotTheoryAttribute : TheoryAttribute
{
    public PlotTheoryAttribute() => Skip = PlotFactAttribute.Missing;
}
