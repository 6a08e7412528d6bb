using Thermo.Engine.Models;
using Thermo.Engine.Numerics;
using Thermo.Engine.Properties;

namespace Thermo.Engine.Equilibrium;

/// <summary>A liquid and a vapour in a pore. Where one has no amount, it is the phase that is nearest to appearing in the other.</summary>
/// <param name="Liquid">The denser.</param>
/// <param name="Vapor">At the pressure that was given.</param>
/// <param name="CapillaryPressurePa">The vapour's pressure less the liquid's.</param>
/// <param name="Distance">How far a phase without an amount is from appearing, over RT; 0 if both have one.</param>
/// <param name="Residual">The largest difference in ln f.</param>
/// <param name="IsTorn">Whether the liquid stands at its spinodal, as it cannot bear the tension.</param>
internal sealed record PorePhases(
    PhaseShare Liquid, PhaseShare Vapor, double CapillaryPressurePa, double Distance, double Residual, bool IsTorn)
{
    public bool AreBothPresent => Liquid.Fraction > 0 && Vapor.Fraction > 0;
}

/// <summary>
/// Solves fi(liquid, P − Pc) = fi(vapour, P) with Pc = 2σ cos θ/r, as a fixed point of ln K and Pc: by substitution, and then Newton's
/// method. The vapour fraction is held from 0 to 1, so that beside one phase the same iteration is its test of stability.
/// </summary>
internal sealed class PoreSplit(IsothermalFlash flash, Tension tension, double curvaturePerM)
{
    private const int MaxIterations = 1_000;
    private const double DifferenceStep = 1e-5;

    /// <summary>Of ln K, and of the logit of the vapour fraction.</summary>
    private const double LargestLn = 300;

    private readonly int[] _present = flash.Solvers.Present.ToArray();
    private readonly double[] _z = flash.Solvers.Feed.Values.ToArray();
    private readonly ResidualHelmholtz _helmholtz = flash.Solvers.Mixture.CreateHelmholtz();
    private readonly ComponentVector _x = new(flash.Solvers.Feed.Count);
    private readonly ComponentVector _fn = new(flash.Solvers.Feed.Count);
    private readonly LuMatrix _jacobian = new(flash.Solvers.Feed.Count + 2);
    private double _t;
    private double _p;

    /// <summary>The branch of the phase that does not wet, which may be a second liquid.</summary>
    private Root _ofLighter;

    /// <summary>The last variable is Pc over this, which is about its effect on ln f.</summary>
    private double _scalePa;

    /// <returns>Null if the two phases become one.</returns>
    public PorePhases? Solve(double temperatureK, double pressurePa, IEnumerable<double> lnK, Root ofLighter)
    {
        (_t, _p, _ofLighter) = (temperatureK, pressurePa, ofLighter);
        _helmholtz.SetTemperature(_t);
        _helmholtz.SetComposition(flash.Solvers.Feed);
        _scalePa = R * _t / _helmholtz.LeastVolume;
        var (at, newtonFrom) = (Substitute([.. lnK, 0]), 0);
        for (var iteration = 0; at is not null && iteration < MaxIterations; iteration++)
        {
            flash.Solvers.Monitor.Report("pore", iteration, at.Phases.Residual, 0);
            if (at.Phases.Residual <= flash.Solvers.Monitor.Tolerance * (1 + at.Next.Max(Math.Abs) / 100))
            {
                return at.Phases;
            }

            var wantsNewton = iteration >= newtonFrom && (at.Phases.Residual < 1e-3 || iteration > 20);
            var better = wantsNewton ? Newton(at) : null;
            newtonFrom = wantsNewton && better is null ? iteration + 10 + iteration / 2 : newtonFrom;
            at = better ?? Substitute(at.Next);
        }

        // A trial phase crawls where it has just ceased to exist, or is about to merge with the feed.
        return at is null or { Phases.AreBothPresent: false } || at.From.Max(Math.Abs) < 0.02
            ? null
            : throw flash.Solvers.Mixture.NotConverged("The phases in the pore did not converge", _t, _p);
    }

    private static double[] KValues(double[] variables) =>
        Array.ConvertAll(variables[..^1], lnK => Math.Exp(Math.Clamp(lnK, -LargestLn, LargestLn)));

    /// <summary>
    /// The vapour fraction is one more variable, as near a critical point it follows the K-values too steeply to difference.
    /// </summary>
    private Step? Newton(Step at)
    {
        var (last, ofLiquid, ofVapor) = (at.From.Length, at.Phases.Liquid.Fraction, at.Phases.Vapor.Fraction);
        var unit = Math.Min(1, KValues(at.From).Min(k => (ofLiquid + ofVapor * k) / Math.Abs(k - 1)));
        double[]? Residuals(int variable, double shift)
        {
            double[] from = [.. at.From.Select((value, i) => i == variable ? value + shift : value)];
            var moved = variable == last ? shift * unit : 0;
            var fractions = (ofLiquid - moved, ofVapor + moved);
            return Substitute(from, fractions) is { } step
                ? [.. from.Zip(step.Next, (a, b) => a - b), at.Phases.AreBothPresent ? Excess(KValues(from), fractions) : moved]
                : null;
        }

        for (var k = 0; k <= last; k++)
        {
            if ((Residuals(k, DifferenceStep), Residuals(k, -DifferenceStep)) is not ({ } above, { } below))
            {
                return null;
            }

            for (var i = 0; i <= last; i++)
            {
                _jacobian.Row(i)[k] = (above[i] - below[i]) / (2 * DifferenceStep);
            }
        }

        double[] change = [.. at.Next.Zip(at.From, (next, from) => next - from), 0];
        if (!_jacobian.TryFactor())
        {
            return null;
        }

        // No step goes more than half the way to K = 1, where the phases are one.
        _jacobian.Solve(change);
        var longest = Math.Min(1, 0.5 * Math.Max(at.From.Max(Math.Abs), at.Contrast) / change[..last].Max(Math.Abs));
        return ((double[])[longest, longest / 3, longest / 10])
            .Select(share => Substitute([.. at.From.Zip(change, (from, by) => from + share * by)]))
            .Select(next => Relaxed(Relaxed(Relaxed(next))))
            .FirstOrDefault(next => next?.Phases.Residual < at.Phases.Residual);
    }

    /// <summary>Near a critical point a good step leaves a curved valley, and substitution brings it back.</summary>
    private Step? Relaxed(Step? step) => step is null ? null : Substitute(step.Next);

    /// <returns>Null unless there are two phases, of which the liquid is the denser.</returns>
    private Step? Substitute(double[] from, (double, double)? fractions = null)
    {
        var (k, capillaryPa) = (KValues(from), from[^1] * _scalePa);
        var (ofLiquid, ofVapor) = fractions ?? Fractions(k);
        double[] x = [.. _z.Zip(k, (z, ratio) => z / (ofLiquid + ofVapor * ratio))];
        double[] y = [.. x.Zip(k, (each, ratio) => each * ratio)];
        var distance = ofLiquid > 0 && ofVapor > 0 ? 0 : -Math.Log(x.Sum() * y.Sum());
        var (vapor, lnFOfVapor, _) = Evaluate(y, ofVapor, _ofLighter, _p);
        var (liquid, lnFOfLiquid, isTorn) = Evaluate(x, ofLiquid, Root.Liquid, _p - capillaryPa);
        var contrast = Math.Abs(Math.Log(vapor.VolumeM3PerMol / liquid.VolumeM3PerMol));
        var sigma = tension.Between(_t, liquid.MoleFractions, liquid.VolumeM3PerMol, vapor.MoleFractions, vapor.VolumeM3PerMol);
        double[] next = [.. lnFOfLiquid.Zip(lnFOfVapor, (a, b) => a - b), curvaturePerM * sigma / _scalePa];
        var areTwo = k.Length == 1 ? liquid.Branch != vapor.Branch : contrast > 1e-4 || next.Max(Math.Abs) > 1e-4;
        var residual = next.Zip(from, (a, b) => Math.Abs(a - b)).Max();
        return areTwo && double.IsFinite(residual)
            && tension.Contrast(liquid.MoleFractions, liquid.VolumeM3PerMol, vapor.MoleFractions, vapor.VolumeM3PerMol) > 0
                ? new(from, next, new(liquid, vapor, capillaryPa, distance, residual, isTorn), contrast)
                : null;
    }

    /// <summary>
    /// Rachford and Rice's equation, in the logit of the vapour fraction so that a trace of either phase keeps its digits.
    /// </summary>
    private (double OfLiquid, double OfVapor) Fractions(double[] k)
    {
        static (double, double) At(double logit) => (Binary.Fraction(-logit), Binary.Fraction(logit));
        return k.Length > 1 && Bracket.Zero(logit => Excess(k, At(logit)), -LargestLn, LargestLn, 1e-13) is { } root ? At(root)
            : Excess(k, At(0)) > 0 ? (0, 1)
            : (1, 0);
    }

    /// <summary>Σ y − Σ x</summary>
    private double Excess(double[] k, (double OfLiquid, double OfVapor) fractions)
    {
        var sum = 0.0;
        for (var i = 0; i < k.Length; i++)
        {
            sum += _z[i] * (k[i] - 1) / (fractions.OfLiquid + fractions.OfVapor * k[i]);
        }

        return sum;
    }

    /// <summary>A phase with its ln(fi/xi), which has a value at a negative pressure too.</summary>
    private (PhaseShare Phase, double[] LnF, bool IsTorn) Evaluate(double[] amounts, double fraction, Root root, double pressurePa)
    {
        amounts.CopyTo(_x.Values);
        _x.Scale(1 / _x.Sum());
        _helmholtz.SetComposition(_x);
        var (volume, isTorn) = (_helmholtz.SetPressure(Math.Max(pressurePa, _p), root), false);
        if (pressurePa < _p)
        {
            (volume, isTorn) = Stretch(volume, pressurePa);
        }

        _helmholtz.Fn(_fn);
        _fn.Add(Math.Log(R * _t / volume));
        var all = new double[flash.Feed.Length];
        for (var i = 0; i < _present.Length; i++)
        {
            all[_present[i]] = _x[i];
        }

        var branch = volume < _helmholtz.PseudoCriticalVolume ? Root.Liquid : Root.Vapor;
        return (new(fraction, all, volume, branch), _fn.Values.ToArray(), isTorn);
    }

    /// <summary>Follows the isotherm from a volume down to a lower pressure, or to the spinodal if that comes first.</summary>
    private (double Volume, bool IsTorn) Stretch(double volume, double pressurePa)
    {
        double Stiffness(double v)
        {
            _helmholtz.SetVolume(v);
            return _helmholtz.Fvv() + 1 / (v * v);
        }

        for (var (count, last) = (0, volume); count < 100; count++)
        {
            if (Stiffness(volume) is not (> 0 and var stiffness))
            {
                volume = Bracket.Zero(Stiffness, last, volume, 1e-14 * volume) ?? double.NaN;
                _helmholtz.SetVolume(volume);
                return (volume, true);
            }

            var step = (1 / volume - _helmholtz.Fv() - pressurePa / (R * _t)) / stiffness;
            if (Math.Abs(step) <= 1e-14 * volume || (count > 0 && Math.Abs(volume - last) <= 1e-10 * volume))
            {
                return (volume, false);
            }

            (last, volume) = (volume, volume + Math.Clamp(step, -0.02 * volume, 0.05 * volume));
        }

        return (double.NaN, true);
    }

    /// <summary>One substitution. The contrast is the difference in ln v.</summary>
    private sealed record Step(double[] From, double[] Next, PorePhases Phases, double Contrast);
}
