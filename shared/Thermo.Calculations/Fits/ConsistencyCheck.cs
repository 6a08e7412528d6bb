using Thermo.Calculations.Mapping;
using Thermo.Engine.Regression;

namespace Thermo.Calculations.Fits;

/// <summary>The consistency tests of each isotherm and isobar of a request.</summary>
internal static class ConsistencyCheck
{
    public static V1.CheckConsistencyResponse Run(V1.CheckConsistencyRequest request, CancellationToken cancellation)
    {
        // The tests take no activity model, and with one the fluid's vaporModel is in its place.
        var fluid = new V1.Fluid(request.Fluid ?? throw Errors.Missing("fluid")) { ActivityModel = new() { Name = "ideal" } };
        var (data, definition) = (new MeasuredData(request.Points, request.DataSets), FluidMapping.Definition(fluid));
        var tests = new ConsistencyTests(definition, data.Points);
        data.RequireCompounds(definition.Components);
        return new()
        {
            Series = { tests.Run(cancellation).Select(series => ToMessage(series, data.NameOf(series.Points[0].DataSet))) },
            Warnings = { tests.Warnings().Select(DiagnosticsMapping.ToMessage) },
        };
    }

    private static V1.SeriesConsistency ToMessage(SeriesConsistency series, string dataSet) => new V1.SeriesConsistency
    {
        DataSet = dataSet,
        PointCount = series.Points.Count,
        Area = ToMessage(series.Area),
        Herington = ToMessage(series.Herington),
        Point = ToMessage(series.Point),
        EndPoints = ToMessage(series.EndPoints),
    }
        .With(series.IsIsobar ? null : series.Points[series.Points.Count / 2].TemperatureK, (m, value) => m.TemperatureK = value)
        .With(series.IsIsobar ? series.Points[series.Points.Count / 2].PressurePa : null, (m, value) => m.PressurePa = value);

    private static V1.ConsistencyTest ToMessage(TestOutcome outcome) => new V1.ConsistencyTest
    {
        Verdict = outcome.IsPassed switch { true => V1.Verdict.Passed, false => V1.Verdict.Failed, null => V1.Verdict.NotApplicable },
        Explanation = outcome.Explanation,
    }
        .With(outcome.Figure, (m, value) => m.Figure = value)
        .With(outcome.Limit, (m, value) => m.Limit = value);
}
