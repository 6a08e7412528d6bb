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
            // Lines parallel to each edge in turn, with this much of the component across from it.
            var held = Math.Max(scan / (double)Scans, TieLines.Trace);
            double[] End(int across, int richest) =>
                [.. Enumerable.Range(0, 3).Select(i => i == across ? held : (1 - held) * (i == richest % 3 ? 1 - 1e-4 : 1e-4))];
            foreach (var start in Enumerable.Range(0, 3).SelectMany(i =>
                TieLines.Across(chart, temperatureK, pressurePa, End(i, i + 1), End(i, i + 2))))
            {
                network.Seed(start);
            }

            progress((scan + 1.0) / Scans);
        }

        return Diagram.Of(chart, _frame, network.Arcs, TieLines.KindOf);
    }
}
