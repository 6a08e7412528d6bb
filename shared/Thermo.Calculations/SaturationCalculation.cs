using Thermo.Calculations.Mapping;
using Thermo.Engine;
using Thermo.Engine.Equilibrium;
using static Thermo.Calculations.Mapping.OptionalFields;

namespace Thermo.Calculations;

/// <summary>The phase boundaries on one isotherm or isobar, or on many.</summary>
internal sealed class SaturationCalculation(FluidCache fluids)
{
    private const string Solver = "saturation";

    public V1.SaturationResponse Saturation(V1.SaturationRequest request, CancellationToken cancellation)
    {
        var prepared = fluids.Get(request.Fluid);
        var moles = prepared.Moles(request.Composition, request.Basis);
        var query = Query(request.Kind, request.MaxPhases, request.Range, request.HasTemperatureK) with
        {
            TemperatureK = Optional(request.HasTemperatureK, request.TemperatureK),
            PressurePa = Optional(request.HasPressurePa, request.PressurePa),
        };
        return prepared.Describe(SolverSpan.Run(
            Solver, prepared.ComponentCount, listener: null, observer => Solve(prepared, moles, query, observer, cancellation)));
    }

    public async Task<V1.BatchSaturationResponse> BatchAsync(V1.BatchSaturationRequest request, CancellationToken cancellation)
    {
        var isIsotherm = request.TemperaturesK.Count > 0;
        var (values, field) = isIsotherm ? (request.TemperaturesK, "temperaturesK") : (request.PressuresPa, "pressuresPa");
        if (isIsotherm == request.PressuresPa.Count > 0)
        {
            throw Errors.Invalid(field, "a table takes exactly one of temperaturesK and pressuresPa.");
        }

        Limits.Check(values.Count, Limits.SaturationRows, field, "rows");
        var prepared = fluids.Get(request.Fluid);
        Limits.Check(values.Count * prepared.ComponentCount, Limits.SaturationRowsTimesComponents, field, "rows times components");
        var moles = prepared.CheckedMoles(request.Composition, request.Basis);
        var shared = Query(request.Kind, request.MaxPhases, request.Range, isIsotherm);
        var results = await Batch.RunAsync("saturation batch", prepared, values.Count, largestChunk: 1, Row, cancellation);
        return prepared.Describe(new V1.BatchSaturationResponse { Results = { results } });

        V1.SaturationOutcome Row(int k)
        {
            try
            {
                var query = isIsotherm ? shared with { TemperatureK = values[k] } : shared with { PressurePa = values[k] };
                return new() { Saturation = Solve(prepared, moles, query, observer: null, cancellation) };
            }
            catch (Exception exception) when (Errors.OfItem(exception, Invariant($"results[{k}]")) is { } error)
            {
                SolverMetrics.Failed(Solver, exception);
                return new() { Error = error };
            }
        }
    }

    private static SaturationQuery Query(V1.SaturationKind kind, int maxPhases, V1.SearchRange? range, bool isIsotherm)
    {
        range ??= new();
        var pressures = (Optional(range.HasMinPressurePa, range.MinPressurePa), Optional(range.HasMaxPressurePa, range.MaxPressurePa));
        var temperatures =
            (Optional(range.HasMinTemperatureK, range.MinTemperatureK), Optional(range.HasMaxTemperatureK, range.MaxTemperatureK));
        var ((from, to), other) = isIsotherm ? (pressures, temperatures) : (temperatures, pressures);
        SaturationKind? wanted = Errors.Defined(kind, "kind") == V1.SaturationKind.Unspecified
            ? null
            : Enum.Parse<SaturationKind>(kind.ToString());
        return other is (null, null)
            ? new() { Kind = wanted, From = from, To = to, MaxPhases = maxPhases == 0 ? null : maxPhases }
            : throw Errors.Invalid("range", "is of pressures on an isotherm, and of temperatures on an isobar.");
    }

    private static V1.SaturationResponse Solve(
        PreparedFluid prepared, double[] moles, SaturationQuery query, ISolverObserver? observer, CancellationToken cancellation)
    {
        var result = prepared.Fluid.Saturation(moles, query, observer, cancellation);
        return new()
        {
            Warnings = { result.Warnings.Select(DiagnosticsMapping.ToMessage) },
            Points = { result.Points.Select(ToMessage) },
            Range = query.TemperatureK is null
                ? new() { MinTemperatureK = result.From, MaxTemperatureK = result.To }
                : new() { MinPressurePa = result.From, MaxPressurePa = result.To },
        };
    }

    private static V1.SaturationPoint ToMessage(SaturationPoint point)
    {
        var flash = FlashMapping.ToMessage(point.Equilibrium, FlashMask.All);
        return new()
        {
            TemperatureK = flash.TemperatureK,
            PressurePa = flash.PressurePa,
            Kind = Enum.Parse<V1.SaturationKind>(point.Kind.ToString()),
            Retrograde = point.IsRetrograde,
            Phases = { flash.Phases },
            KValues = { flash.KValues },
            Diagnostics = flash.Diagnostics,
            Warnings = { flash.Warnings },
        };
    }
}
