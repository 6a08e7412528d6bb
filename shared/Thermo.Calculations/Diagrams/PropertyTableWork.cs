using Google.Protobuf.WellKnownTypes;
using Thermo.Calculations.Mapping;
using Thermo.Engine;
using Thermo.Engine.Equilibrium;
using Thermo.Engine.Models;

namespace Thermo.Calculations.Diagrams;

/// <summary>Properties over a grid of states. A row that fails costs only itself.</summary>
internal sealed class PropertyTableWork
{
    private const double LargestVolumeM3PerMol = 1e25;
    private static readonly string[] Always = ["temperatureK", "pressurePa", "molarVolumeM3PerMol"];

    private readonly PreparedFluid _fluid;
    private readonly double[] _feed;
    private readonly double[] _temperaturesK;
    private readonly double[] _others;
    private readonly bool _isByPressure;
    private readonly Root? _root;
    private readonly List<(TableProperty Property, int Component)> _columns;

    public PropertyTableWork(V1.PropertyTable request)
    {
        _fluid = new(FluidMapping.ToEngine(request.Fluid));
        (_feed, _isByPressure) = (_fluid.CheckedMoles(request.Composition, request.Basis), request.Pressure is not null);
        _root = Errors.Defined(request.Root, "root") == V1.Root.Unspecified ? null : StateCalculation.ToEngine(request.Root);
        var critical = Critical(_fluid.Fluid, _feed);
        var temperature = request.Temperature ?? throw Errors.Missing("temperature");
        _temperaturesK = Errors.Within("temperature", () => TableAxis.Values(temperature, critical.TemperatureK, Require.Temperature));
        _others = (request.Pressure, request.MolarVolume) switch
        {
            ({ } axis, null) => Errors.Within("pressure", () => TableAxis.Values(axis, critical.PressurePa, Require.Pressure)),
            (null, { } axis) => Errors.Within("molarVolume", () => TableAxis.Values(
                axis, critical.VolumeM3PerMol, (value, field) => Require.InRange(value, 1e-7, LargestVolumeM3PerMol, field))),
            _ => throw Errors.Invalid("pressure", "a table takes exactly one of this and molarVolume."),
        };
        if (_root == Root.Solid && !_isByPressure)
        {
            throw Errors.Invalid("root", "can be the solid only in a table over pressure.");
        }

        if (_root is not null && !_isByPressure && _fluid.Fluid.Resolved.Choice.IsGammaPhi)
        {
            throw Errors.Invalid("molarVolume", "does not fix one phase of γ-φ, whose liquid cannot be compressed. Give pressure.");
        }

        Limits.Check((long)_temperaturesK.Length * _others.Length, Limits.TableRows, "temperature", "rows with the other axis");
        Limits.Check(request.Properties.Count, Limits.TableProperties, "properties", "names");
        var asked = request.Properties.Select((name, k) => TableProperty.Named(name, critical, Invariant($"properties[{k}]")));
        _columns =
        [
            .. from property in Always.Select(name => TableProperty.Named(name, critical)).UnionBy(asked, each => each.Name)
               from i in Enumerable.Range(0, property.IsPerComponent ? _feed.Length : 1)
               select (property, i),
        ];
        Limits.Check((long)RowCount * _columns.Count, Limits.TableCells, "properties", "cells in all its rows");
    }

    private int RowCount => _temperaturesK.Length * _others.Length;

    public V1.JobResult Run(Action<V1.JobProgress> report, CancellationToken cancellation) => new()
    {
        PropertyTable = _fluid.Describe(SolverSpan.Run("property table", _feed.Length, listener: null, _ => Fill(report, cancellation))),
    };

    private static PseudoCritical Critical(Fluid fluid, double[] feed)
    {
        // Without a cubic, by Pitzer's Zc.
        static double Volume(ResolvedComponent component)
        {
            var (tc, pc, omega) = component.Constants;
            return component.Cubic?.CriticalVolume ?? (0.291 - 0.08 * omega) * PhysicalConstants.R * tc / pc;
        }

        double Mean(Func<ResolvedComponent, double> of) => fluid.Resolved.Components.Zip(feed, (each, z) => z * of(each)).Sum();
        return new(Mean(each => each.Constants.TemperatureK), Mean(each => each.Constants.PressurePa), Mean(Volume));
    }

    private V1.PropertyTableResult Fill(Action<V1.JobProgress> report, CancellationToken cancellation)
    {
        var table = new V1.PropertyTableResult { TemperatureCount = _temperaturesK.Length };
        foreach (var (property, i) in _columns)
        {
            var component = property.IsPerComponent ? _fluid.Fluid.Resolved.Components[i].Name : "";
            table.Columns.Add(new V1.TableColumn { Property = property.Name, Component = component });
        }

        var warnings = new Dictionary<string, Warning>();
        void Warn(Warning warning) => warnings.TryAdd(warning.Code, warning);
        for (var k = 0; k < RowCount; k++)
        {
            cancellation.ThrowIfCancellationRequested();
            var (temperatureK, other) = (_temperaturesK[k / _others.Length], _others[k % _others.Length]);
            var row = new TableRow(temperatureK, _isByPressure ? other : null, _isByPressure ? null : other, []);
            try
            {
                row = Solve(row, Warn, cancellation);
            }
            catch (Exception failure) when (failure is CalculationException or InvalidInputException)
            {
                table.FailedRows.Add(k);
                Warn(new("ROWS_FAILED", Invariant($"Some rows have no state. The first is {k}: {failure.Message}")));
            }

            foreach (var (column, (property, i)) in table.Columns.Zip(_columns))
            {
                column.Values.Add(property.Read(row, i) is { } value && double.IsFinite(value) ? Value.ForNumber(value) : Value.ForNull());
            }

            if (k % 100 == 0)
            {
                report(new() { Fraction = k / (double)RowCount });
            }
        }

        table.Warnings.Add(warnings.Values.Select(DiagnosticsMapping.ToMessage));
        return table;
    }

    private FlashResult StateOf(TableRow given, CancellationToken cancellation)
    {
        var fluid = _fluid.Fluid;
        var (temperatureK, pressurePa, volume, _) = given;
        if (_root is not { } root)
        {
            return fluid.Flash(
                _feed,
                new() { TemperatureK = temperatureK, PressurePa = pressurePa, MolarVolumeM3PerMol = volume },
                cancellationToken: cancellation);
        }

        var state = _isByPressure
            ? fluid.State(_feed, temperatureK, pressurePa!.Value, root)
            : fluid.StateAtTemperatureAndVolume(_feed, temperatureK, volume!.Value);
        return FlashResult.OfOnePhase(fluid, state);
    }

    private TableRow Solve(TableRow given, Action<Warning> warn, CancellationToken cancellation)
    {
        var (fluid, result) = (_fluid.Fluid, StateOf(given, cancellation));
        bool Wants(string part) => _columns.Exists(column => column.Property.Name.Contains(part, StringComparison.Ordinal));
        var phases = result.Phases.Select(PhaseMapping.ToMessage).ToList();
        foreach (var (message, phase) in phases.Zip(result.Phases))
        {
            message.Derivatives = Wants("derivatives.") ? PhaseMapping.ToMessage(fluid.Derivatives(phase.State)) : null;
            if (Wants("activityCoefficients") && phase.Kind == PhaseKind.Liquid && result.PressurePa > 0)
            {
                message.AddActivities(fluid, result.TemperatureK, result.PressurePa).ToList().ForEach(warn);
            }
        }

        result.Warnings.ToList().ForEach(warn);
        return new(
            given.TemperatureK, given.PressurePa ?? result.PressurePa, given.MolarVolumeM3PerMol ?? result.MolarVolumeM3PerMol, phases);
    }
}
