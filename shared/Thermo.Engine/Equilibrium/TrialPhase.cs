using System.Runtime.Intrinsics;
using Thermo.Engine.Models;
using Thermo.Engine.Numerics;

namespace Thermo.Engine.Equilibrium;

/// <summary>
/// Takes a trial composition w downhill on the tangent-plane distance, tpd = Σ wi (ln wi + ln φi(w) − di), where
/// di = ln xi + ln φi(x) is the plane of the phases under test (Michelsen 1982).
/// </summary>
internal sealed class TrialPhase(PhaseModel model, PhaseCurvature curvature, SolverMonitor monitor)
{
    private const int MaxIterations = 400;
    private const int MaxHalvings = 30;
    private const double LargestOvershoot = 0.05;

    /// <summary>A start that lacks the root asked for may go uphill for this many steps to reach it.</summary>
    private const int FreeSteps = 2;

    private readonly ComponentVector _gradient = new(model.ComponentCount);
    private readonly ComponentVector _step = new(model.ComponentCount);
    private readonly ComponentVector _origin = new(model.ComponentCount);
    private readonly ComponentVector _originLnPhi = new(model.ComponentCount);
    private double _planeNoise;
    private double _residual;
    private bool _wasSlow;

    /// <summary>Set its <see cref="PhasePoint.LnX"/>, which need not be normalised, to start from.</summary>
    public PhasePoint Point { get; } = new(model.ComponentCount);

    public ComponentVector Plane { get; } = new(model.ComponentCount);

    public KnownMinima Known { get; } = new(model.ComponentCount, curvature);

    /// <summary>The tangent-plane distance at <see cref="Point"/>, over RT.</summary>
    public double Distance { get; private set; }

    /// <summary>The rounding error of the distance and its gradient.</summary>
    public double Noise => double.MaxNative(_planeNoise, Point.Noise);

    public void SetPlane(params ReadOnlySpan<PhasePoint> phases)
    {
        Plane.Set(1, phases[0].LnX, 1, phases[0].LnPhi);
        Known.Clear();
        _planeNoise = 0;
        foreach (var phase in phases)
        {
            _planeNoise = Math.Max(_planeNoise, phase.Noise);
        }
    }

    /// <param name="root">The root to start on.</param>
    /// <param name="precise">Whether the minimum itself is wanted, and not only the sign of its distance.</param>
    /// <param name="isResumed">Whether it goes on from the last minimum, and so at the pace that this needed.</param>
    /// <returns>True at a new minimum; false if the trial has fallen into a known one, or starts where the model has no phase.</returns>
    public bool Descend(Root root, bool precise = false, bool isResumed = false)
    {
        var pace = new Pace(isResumed && _wasSlow ? 0 : 5 + model.ComponentCount / 4);
        var (stepLength, finest) = (0.0, Math.Max(1e-10, monitor.Tolerance));
        Evaluate(root);
        if (double.IsNaN(Point.VolumeM3PerMol))
        {
            return false;
        }

        for (var iteration = 0; iteration < MaxIterations && double.IsFinite(Distance); iteration++)
        {
            var (residual, noise) = (_residual, Noise);
            monitor.Report("stability", iteration, residual, stepLength);

            // A trace that is about to grow hardly shows in the distance, and could still lead elsewhere.
            if (residual < 2 && Known.Capture(Point, Distance, _gradient))
            {
                return false;
            }

            if (residual <= finest + 100 * noise || (!precise && residual <= SufficientResidual()))
            {
                _wasSlow = pace.WantsNewton || iteration > 2;
                return true;
            }

            if (pace.WantsNewton)
            {
                curvature.NewtonStep(Point, _gradient, _step);
                _step.Scale(Math.Min(1, PhasePoint.LongestStep / Point.Length(_step, _origin)));
            }
            else
            {
                _step.Set(-pace.NextStretch(residual), _gradient);
            }

            var seeksRoot = iteration < FreeSteps && Point.Branch != root;
            var fraction = seeksRoot ? Advance(root, double.MaxValue) : Advance(Point.Branch, Distance + noise);
            stepLength = monitor.IsObserved ? fraction * _step.MaxAbs() : 0;
            if (fraction < 1)
            {
                pace.SwitchToNewton();
            }
        }

        // At a nearly pure phase's critical point the volume, and so the ln φ of a trace, is too noisy to settle on that phase.
        return Math.Abs(Distance) < 1e-11 ? false : throw model.NotConverged("The stability test did not converge");
    }

    /// <summary>Below the plane the point only starts a split. Above it, the descent must be too flat to reach the plane.</summary>
    private double SufficientResidual() => Distance < 0 ? -0.5 * Distance : double.MinNative(1e-3, 0.01 * Distance);

    /// <summary>Takes the step, halved until the distance is no more than the ceiling, and returns the fraction taken.</summary>
    private double Advance(Root root, double ceiling)
    {
        var isLiquid = Point.Branch == Root.Liquid;
        _origin.CopyFrom(Point.LnX);
        _originLnPhi.CopyFrom(Point.LnPhi);
        var fraction = 1.0;
        for (var halvings = 0; ; halvings++, fraction /= 2)
        {
            Point.LnX.Set(1, _origin, fraction, _step);
            Evaluate(root);

            // Substitution takes ln φ as constant. Where only its rise keeps a liquid above the plane, the step may have leapt a minimum.
            var overshoot = isLiquid ? Point.X.Dot(Point.LnPhi) - Point.X.Dot(_originLnPhi) : 0;
            var mayHaveLeapt = Distance > -1e-3 && overshoot > LargestOvershoot && overshoot > Distance;
            if ((Distance <= ceiling && !mayHaveLeapt) || halvings == MaxHalvings)
            {
                return fraction;
            }
        }
    }

    private void Evaluate(Root root)
    {
        Point.Normalize();
        model.Evaluate(Point, root);
        BlockRun x = Point.X, lnX = Point.LnX, lnPhi = Point.LnPhi, plane = Plane, gradient = _gradient;
        var (last, sum, largest) = (Plane.BlockCount - 1, Block.Zero, Block.Zero);
        for (var k = 0; k <= last; k++)
        {
            sum = Fma(x[k], gradient[k] = lnX[k] + lnPhi[k] - plane[k], sum);
        }

        var distance = Distance = Vector256.Sum(sum);
        for (var k = 0; k <= last; k++)
        {
            gradient[k] = Fma(-distance, k < last ? Block.One : Plane.Tail, gradient[k]);
            largest = Vector256.MaxNative(largest, Vector256.Abs(gradient[k]));
        }

        _residual = LargestLane(largest);
    }
}
