using Thermo.Calculations.Mapping;
using Thermo.Engine;
using Thermo.Engine.Equilibrium;
using static Thermo.Calculations.Mapping.OptionalFields;

namespace Thermo.Calculations;

/// <summary>The phase boundaries on one isotherm or isobar, or on many, and the solubility of a solid.</summary>
internal sealed class SaturationCalculation(FluidCache fluids)
{
    private const string Solver = "saturation";

    public V1.SaturationResponse Saturation(V1.SaturationRequest request, CancellationToken cancellation)
    {
        var prepared = fluids.Get(request.Fluid);
        var moles = prepared.Moles(request.Composition, request.Basis);
        var pore = PoreMapping.Of(request.Pore, request.Tension);
        var query = Query(request.Kind, request.MaxPhases, request.Range, request.HasTemperatureK) with
        {
            TemperatureK = Optional(request.HasTemperatureK, request.TemperatureK),
            PressurePa = Optional(request.HasPressurePa, request.PressurePa),
        };
        return prepared.Describe(SolverSpan.Run(
            Solver, prepared.ComponentCount, listener: null, observer => Solve(prepared, moles, query, pore, observer, cancellation)));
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
        var pore = PoreMapping.Of(request.Pore, request.Tension);
        var results = await Batch.RunAsync("saturation batch", prepared, values.Count, largestChunk: 1, Row, cancellation);
        return prepared.Describe(new V1.BatchSaturationResponse { Results = { results } });

        V1.SaturationOutcome Row(int k)
        {
            try
            {
                var query = isIsotherm ? shared with { TemperatureK = values[k] } : shared with { PressurePa = values[k] };
                return new() { Saturation = Solve(prepared, moles, query, pore, observer: null, cancellation) };
            }
            catch (Exception exception) when (Errors.OfItem(exception, Invariant($"results[{k}]")) is { } error)
            {
                SolverMetrics.Failed(Solver, exception);
                return new() { Error = error };
            }
        }
    }

    public V1.SolubilityResponse Solubility(V1.SolubilityRequest request, CancellationToken cancellation)
    {
        var prepared = fluids.Get(request.Fluid);
        var (fluid, moles) = (prepared.Fluid.Resolved, prepared.Moles(request.Composition, request.Basis));
        var solute = request.Solute.Length > 0 ? request.Solute
            : Array.FindAll(fluid.Components, each => each.Fusion is not null) is [var only] ? only.Name
            : throw Errors.Invalid("solute", "is missing, and may be only where exactly one component has a solid.");
        var temperatureK = Required(request.HasTemperatureK, request.TemperatureK, "temperatureK");
        var pressurePa = Required(request.HasPressurePa, request.PressurePa, "pressurePa");
        var result = SolverSpan.Run("solubility", prepared.ComponentCount, listener: null, _ =>
            prepared.Fluid.Solubility(moles, solute, temperatureK, pressurePa, cancellation));
        var i = fluid.List.IndexOf(solute, "solute");
        var response = new V1.SolubilityResponse
        {
            MoleFraction = result.Composition[i],
            Phases = { result.Phases.Select(PhaseMapping.ToMessage) },
            Warnings = { result.Warnings.Select(DiagnosticsMapping.ToMessage) },
        };
        var meanMolarMass = fluid.MolarMass([.. result.Composition]);
        var massFraction = result.Composition[i] * fluid.Components[i].Compound.MolarMassKgPerMol / meanMolarMass;
        return prepared.Describe(response.With(massFraction, (m, value) => m.MassFraction = value));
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
        PreparedFluid prepared,
        double[] moles,
        SaturationQuery query,
        PoreMapping pore,
        ISolverObserver? observer,
        CancellationToken cancellation)
    {
        var result = prepared.Fluid.Saturation(moles, query with { Pore = pore.Pore }, observer, cancellation);
        return new()
        {
            Warnings = { result.Warnings.Select(DiagnosticsMapping.ToMessage) },
            Points = { result.Points.Select(point => ToMessage(point, pore)) },
            Range = query.TemperatureK is null
                ? new() { MinTemperatureK = result.From, MaxTemperatureK = result.To }
                : new() { MinPressurePa = result.From, MaxPressurePa = result.To },
        };
    }

    private static V1.SaturationPoint ToMessage(SaturationPoint point, PoreMapping pore)
    {
        var flash = FlashMapping.ToMessage(point.Equilibrium, FlashMask.All);
        pore.AddInterfaces(flash, point.Equilibrium);
        return new()
        {
            TemperatureK = flash.TemperatureK,
            PressurePa = flash.PressurePa,
            Kind = Enum.Parse<V1.SaturationKind>(point.Kind.ToString()),
            Retrograde = point.IsRetrograde,
            Phases = { flash.Phases },
            KValues = { flash.KValues },
            Interfaces = { flash.Interfaces },
            Diagnostics = flash.Diagnostics,
            Warnings = { flash.Warnings },
        };
    }
}
