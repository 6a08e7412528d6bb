namespace Thermo.Engine.Diagrams;

/// <summary>
/// A ternary's tie lines at one temperature and pressure. They start from the three edges, and from scans across the triangle.
/// </summary>
internal sealed class TernaryDiagram(Fluid fluid, double temperatureK, double pressurePa) : IDiagramPlan
{
    private const int Scans = 12;

    private readonly double[] _feed = Chart.EvenFeed(fluid, 3);
    private readonly Frame _frame = new(Require.Temperature(temperatureK), temperatureK, Require.Pressure(pressurePa), pressurePa);

    public Diagram Trace(Action<double> progress, CancellationToken cancellation)
    {
        var chart = new Chart(fluid, _feed, cancellation);
        var network = TieLines.Network(chart, _frame);
        for (var scan = 0; scan < Scans; scan++)
        {
            for (var across = 0; across < 3; across++)
            {
                var (from, to) = ScanEnds(across, Math.Max(scan / (double)Scans, TieLines.Trace));
                foreach (var start in TieLines.Across(chart, temperatureK, pressurePa, from, to))
                {
                    network.Seed(start);
                }
            }

            progress((scan + 1.0) / Scans);
        }

        return Diagram.Of(chart, _frame, network.Arcs, TieLines.KindOf);
    }

    /// <summary>A line parallel to one edge, with this mole fraction of the component across from it.</summary>
    private static (double[] From, double[] To) ScanEnds(int across, double fraction)
    {
        double[] RichIn(int richest) =>
            [.. Enumerable.Range(0, 3).Select(i => i == across ? fraction : (1 - fraction) * (i == richest ? 1 - 1e-4 : 1e-4))];
        return (RichIn((across + 1) % 3), RichIn((across + 2) % 3));
    }
}
