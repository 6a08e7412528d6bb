using Thermo.Engine.Models;
using Thermo.Engine.Properties;

namespace Thermo.Engine.Equilibrium;

/// <summary>
/// The flash of one feed in a pore. It starts from the phases of the bulk flash, from those that came near to appearing in it, and from
/// Wilson's K-values, and takes the first start that ends with two phases.
/// </summary>
internal sealed class PoreFlash
{
    private readonly Pore _pore;
    private readonly Tension _tension;
    private readonly PoreSplit _split;

    public PoreFlash(IsothermalFlash bulk, Pore pore)
    {
        if (bulk.Fluid.Choice.IsGammaPhi)
        {
            throw new InvalidInputException("pore", "needs an equation of state, as γ-φ has no liquid under tension. Name a mixingRule.");
        }

        (Bulk, _pore) = (bulk, pore.Validate());
        _tension = Require.Within("pore", () => new Tension(bulk.Fluid, bulk.Feed, pore.Tension));
        _split = new(bulk, _tension, pore.CurvaturePerM);
    }

    public IsothermalFlash Bulk { get; }

    public FlashResult At(double temperatureK, double pressurePa)
    {
        var result = Solve(Bulk.At(temperatureK, pressurePa)).Result;
        if (_pore.CurvaturePerM >= 0 || result.Phases is not [{ Kind: PhaseKind.Liquid }])
        {
            return result;
        }

        // A liquid that does not wet the wall fills the pore only under the pressure that drove out its last bubble.
        var below = Line.Isotherm(temperatureK, Bulk.Solvers.Mixture) with { From = Require.MinPressurePa, To = pressurePa };
        var bubble = PoreBoundaries.Find(this, below, SaturationKind.Bubble).Points is [.., var last] ? last.Equilibrium : null;
        return OnePhase(result, Root.Liquid, bubble?.CapillaryPressurePa ?? 0);
    }

    /// <summary>It must follow its bulk flash at once, as it reads what that has left in the solvers.</summary>
    /// <returns>The result, and its phases with any that is near to appearing.</returns>
    public (FlashResult Result, PorePhases? Phases) Solve(FlashResult bulk)
    {
        var (t, p, nearest) = (bulk.TemperatureK, bulk.PressurePa, default(PorePhases));
        if (bulk.Phases.Count > 2 || bulk.Phases.Any(phase => phase.Kind == PhaseKind.Solid))
        {
            var message = Invariant($"A pore is modelled with two fluid phases, and at {t} K and {p} Pa there is a third or a solid.");
            throw new CalculationException(Failure.OutOfRange, message);
        }

        foreach (var found in Starts(bulk).Select(start => _split.Solve(t, p, start.LnK, start.OfLighter)).OfType<PorePhases>())
        {
            if (found is { IsTorn: true, Liquid.Fraction: > 0 })
            {
                throw new CalculationException(
                    Failure.OutOfRange, Invariant($"The pore is so narrow that its tension tears the liquid at {t} K and {p} Pa."));
            }

            if (found.AreBothPresent)
            {
                return (TwoPhases(bulk, found), found);
            }

            nearest = found.Distance < (nearest?.Distance ?? double.MaxValue) ? found : nearest;
        }

        if (nearest is null && bulk.Phases.Count > 1)
        {
            throw Bulk.Solvers.Mixture.NotConverged("The phases in the pore were not found", t, p);
        }

        return (OnePhase(bulk, nearest is null ? Root.Stable : nearest.Liquid.Fraction > 0 ? Root.Liquid : Root.Vapor, 0), nearest);
    }

    public FlashResult TwoPhases(FlashResult beside, PorePhases phases)
    {
        var (liquid, vapor) = (phases.Liquid, phases.Vapor);
        double Held(int i) => liquid.Fraction * liquid.MoleFractions[i] + vapor.Fraction * vapor.MoleFractions[i];
        var diagnostics = Diagnostics() with
        {
            FugacityResidual = phases.Residual + Math.Abs(phases.Distance),
            BalanceError = Bulk.Feed.Select((z, i) => Math.Abs(Held(i) - z)).Max(),
        };
        return new(Bulk.Workspaces, Bulk.Feed, (beside.TemperatureK, beside.PressurePa), [vapor, liquid], diagnostics)
        {
            Meniscus = new(_pore, liquid.VolumeM3PerMol, phases.CapillaryPressurePa),
        };
    }

    private FlashResult OnePhase(FlashResult beside, Root root, double capillaryPressurePa)
    {
        var (t, p) = (beside.TemperatureK, beside.PressurePa);
        using var workspace = Bulk.Workspaces.Borrow();
        var state = workspace.States.AtPressure(Bulk.Feed, t, p - capillaryPressurePa, root);
        return new(Bulk.Workspaces, Bulk.Feed, (t, p), [new(1, Bulk.Feed, state.MolarVolumeM3PerMol, state.Branch)], Diagnostics())
        {
            Meniscus = new(_pore, state.MolarVolumeM3PerMol, capillaryPressurePa),
        };
    }

    private FlashDiagnostics Diagnostics() => new() { Stability = StabilityCheck.FeedOnly, Iterations = Bulk.Solvers.Monitor.Iterations };

    private List<(double[] LnK, Root OfLighter)> Starts(FlashResult bulk)
    {
        var (solvers, present) = (Bulk.Solvers, Bulk.Solvers.Present.ToArray());
        (double[], Root) From(PhaseShare a, PhaseShare b)
        {
            var (x, y) = _tension.Contrast(a.MoleFractions, a.VolumeM3PerMol, b.MoleFractions, b.VolumeM3PerMol) > 0 ? (a, b) : (b, a);
            double LnK(int i) => Math.Log(y.MoleFractions[i] + 1e-300) - Math.Log(x.MoleFractions[i] + 1e-300);
            return (Array.ConvertAll(present, LnK), y.Branch);
        }

        // K-values that are all above 1 give the phases of a dew point, and all below 1 those of a bubble point.
        solvers.Model.EstimateLnK(solvers.Scratch);
        var (wilson, own, known) = (solvers.Scratch.Values.ToArray(), bulk.Phases[0].Share, solvers.Stability.Known);
        var others = bulk.Phases is [_, var second]
            ? [second.Share]
            : Enumerable.Range(0, known.Count).Skip(1).Select(k => solvers.Share(known[k], 0));
        return
        [
            .. others.Select(other => From(own, other)),
            (Array.ConvertAll(wilson, lnK => lnK - wilson.Min() + 1), Root.Vapor),
            (Array.ConvertAll(wilson, lnK => lnK - wilson.Max() - 1), Root.Vapor),
        ];
    }
}
