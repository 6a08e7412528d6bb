using Thermo.Engine.Models;
using Thermo.Engine.Models.Activity;
using Thermo.Engine.Numerics;

namespace Thermo.Engine.Properties;

/// <summary>How a liquid differs from an ideal solution of its pure liquids, whether or not it would split.</summary>
public sealed class ExcessProperties
{
    private ExcessProperties(double temperatureK, double[] x, double[] lnGamma, double enthalpy, double? heatCapacity)
    {
        (Composition, LnActivityCoefficients, EnthalpyJPerMol, HeatCapacityJPerMolK) = (x, lnGamma, enthalpy, heatCapacity);
        ActivityCoefficients = Array.ConvertAll(lnGamma, value => Math.Min(Math.Exp(value), double.MaxValue));
        GibbsEnergyJPerMol = R * temperatureK * x.Zip(lnGamma, (fraction, value) => fraction * value).Sum();
        EntropyJPerMolK = (enthalpy - GibbsEnergyJPerMol) / temperatureK;
        if (!double.IsFinite(EntropyJPerMolK))
        {
            throw new CalculationException(Failure.OutOfRange, Invariant($"The activity model has no finite value at {temperatureK} K."));
        }
    }

    /// <summary>Mole fractions.</summary>
    public IReadOnlyList<double> Composition { get; }

    /// <summary>ln γ; for an absent component, at infinite dilution.</summary>
    public IReadOnlyList<double> LnActivityCoefficients { get; }

    /// <summary>γ. One too large for a double is <see cref="double.MaxValue"/>.</summary>
    public IReadOnlyList<double> ActivityCoefficients { get; }

    /// <summary>Gᴱ.</summary>
    public double GibbsEnergyJPerMol { get; }

    /// <summary>Hᴱ, the heat of mixing.</summary>
    public double EnthalpyJPerMol { get; }

    /// <summary>Sᴱ.</summary>
    public double EntropyJPerMolK { get; }

    /// <summary>Cpᴱ; null at a critical point.</summary>
    public double? HeatCapacityJPerMolK { get; }

    /// <summary>What to know about this result, besides the warnings of its fluid or solution.</summary>
    public IReadOnlyList<Warning> Warnings { get; private init; } = [];

    /// <summary>Hᴱ = −RT² ∂g/∂T</summary>
    internal static ExcessProperties Of(Solution solution, double[] x, double t)
    {
        var (g, lnGamma) = (solution.ExcessGibbs(new(x.Length)), new ComponentVector(x.Length));
        var evaluator = new FormulaEvaluator(g);
        evaluator.SetTemperature(t);
        evaluator.SetComposition(ComponentVector.Of(x));
        evaluator.EvaluateByT();
        evaluator.Partial(g, lnGamma);
        return new(t, x, lnGamma.Values.ToArray(), -R * t * t * g.ByT.First, -R * t * (2 * g.ByT.First + t * g.ByT.Second))
        {
            Warnings = solution.Caveat(t, _ => true) is { } caveat ? [caveat] : [],
        };
    }

    /// <summary>γi = φi/φi of pure i, each on its liquid root.</summary>
    internal static ExcessProperties Of(ResolvedFluid fluid, StateCalculator states, double[] x, double t, double p)
    {
        var mixture = states.AtPressure(x, t, p, Root.Liquid);
        PhaseState[] pure = [.. x.Select((_, i) => states.AtPressure([.. x.Select((_, j) => j == i ? 1.0 : 0)], t, p, Root.Liquid))];
        double? Excess(Func<ResidualProperties, double?> property) =>
            pure.Index().Aggregate(property(mixture.Residual), (rest, each) => rest - x[each.Index] * property(each.Item.Residual));
        var warnings = new List<Warning>();
        if ((mixture.Branch == Root.Vapor ? "the mixture" : fluid.Names(i => pure[i].Branch == Root.Vapor)) is { } gases)
        {
            warnings.Add(new("NOT_LIQUID", $"The model has no liquid here, so the gas stands in, for {gases}."));
        }

        ModelWarnings.Add(warnings, fluid, x, t);
        double[] lnGamma = [.. pure.Select((state, i) => mixture.LnFugacityCoefficients[i] - state.LnFugacityCoefficients[i])];
        return new(t, x, lnGamma, Excess(r => r.EnthalpyJPerMol)!.Value, Excess(r => r.IsobaricHeatCapacityJPerMolK))
        {
            Warnings = warnings,
        };
    }
}
