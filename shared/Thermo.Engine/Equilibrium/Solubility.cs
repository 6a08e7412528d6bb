namespace Thermo.Engine.Equilibrium;

/// <summary>A solvent that is saturated with a solid. With any excess of the solid, a flash leaves the same fluid.</summary>
internal static class Solubility
{
    /// <summary>The solvent's share of each feed that is tried.</summary>
    private static readonly double[] Shares = [0.5, 1e-2, 1e-4, 1e-8];

    public static FlashResult Of(
        Fluid fluid, ReadOnlySpan<double> solvent, string solute, (double T, double P) conditions, CancellationToken cancellation)
    {
        var (i, count) = (fluid.Resolved.List.IndexOf(solute, "solute"), fluid.Resolved.Components.Length);
        var (name, given) = (Require.Quote(fluid.Resolved.Components[i].Name), Properties.Composition.FromMoles(solvent, count));
        var rest = given.Where((_, k) => k != i).Sum();
        if (fluid.Resolved.Components[i].Fusion is null)
        {
            throw new InvalidInputException("solute", $"{name} has no solid in the fluid.");
        }

        if (rest == 0)
        {
            throw new InvalidInputException("composition", $"has no solvent besides {name}.");
        }

        foreach (var share in Shares)
        {
            double[] feed = [.. given.Select((z, k) => k == i ? 1 - share : share * z / rest)];
            var state = fluid.Flash(feed, conditions.T, conditions.P, options: null, cancellation);
            if (state.Phases.Any(phase => phase.Kind == PhaseKind.Solid && phase.Composition[i] == 1))
            {
                return WithoutSolids(fluid, state);
            }
        }

        throw new CalculationException(
            Failure.NoSuchPoint, Invariant($"{name} is no solid at {conditions.T} K and {conditions.P} Pa in this solvent."));
    }

    private static FlashResult WithoutSolids(Fluid fluid, FlashResult state)
    {
        var total = state.Phases.Where(phase => phase.Kind != PhaseKind.Solid).Sum(phase => phase.Fraction);
        if (total == 0)
        {
            throw new CalculationException(Failure.NoSuchPoint, "The solvent freezes too, so that no fluid is left.");
        }

        PhaseShare[] shares = [.. state.Phases.Select(p => p.Share with { Fraction = p.Kind == PhaseKind.Solid ? 0 : p.Fraction / total })];
        double[] saturated = [.. state.Composition.Select((_, k) => shares.Sum(share => share.Fraction * share.MoleFractions[k]))];
        return new(fluid.Workspaces, saturated, (state.TemperatureK, state.PressurePa), shares, state.Diagnostics);
    }
}
