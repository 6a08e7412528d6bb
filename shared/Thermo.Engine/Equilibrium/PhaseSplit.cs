using Thermo.Engine.Models;
using Thermo.Engine.Models.Solids;
using Thermo.Engine.Numerics;

namespace Thermo.Engine.Equilibrium;

/// <summary>
/// A feed divided among phases, taken downhill on the Gibbs energy until the fugacities are equal. Every step changes the
/// K-values and solves Rachford-Rice again, so the balance always holds and a phase can shrink to nothing and leave.
/// </summary>
internal sealed class PhaseSplit(PhaseModel model, SolidPhases? solids, SolverMonitor monitor)
{
    public const int MostPhases = 16;

    private const int MaxIterations = 500;
    private const int MaxHalvings = 30;
    private const int MaxNewtonHalvings = 12;

    private readonly RachfordRice _rachfordRice = new(model.ComponentCount);
    private readonly SplitNewtonStep _newton = new(model);
    private readonly ComponentVector _feed = new(model.ComponentCount);
    private readonly ComponentVector _scratch = new(model.ComponentCount);
    private readonly ComponentVector[] _steps = new ComponentVector[MostPhases];
    private readonly ComponentVector[] _k = new ComponentVector[MostPhases];

    // The split as it stands, and the one that a step is tried on.
    private PhasePoint[] _phases = new PhasePoint[MostPhases];
    private PhasePoint[] _nextPhases = new PhasePoint[MostPhases];
    private double[] _beta = new double[MostPhases];
    private double[] _nextBeta = new double[MostPhases];
    private double _gibbsEnergy;
    private double _startingGibbsEnergy;
    private int _iteration;

    public int Count { get; private set; }

    public ReadOnlySpan<PhasePoint> Phases => _phases.AsSpan(0, Count);

    public ReadOnlySpan<double> Fractions => _beta.AsSpan(0, Count);

    /// <summary>The largest difference in ln f between the first phase and another.</summary>
    public double Residual { get; private set; }

    /// <summary>Starts again, with the feed as one phase on its stable root.</summary>
    public void Start(ComponentVector feed)
    {
        (Count, Residual) = (0, 0);
        var phase = Append(fraction: 1);
        _feed.CopyFrom(feed);
        phase.SetComposition(feed);
        model.Evaluate(phase, Root.Stable);
        _gibbsEnergy = double.IsNaN(phase.VolumeM3PerMol) ? throw CalculationException.NoCovolume(model.TemperatureK) : phase.GibbsEnergy;
    }

    /// <summary>Brings in a phase that lies below the tangent plane, and converges. Others may leave on the way.</summary>
    public void Add(PhasePoint newPhase)
    {
        Append(fraction: 0).CopyFrom(newPhase);
        _startingGibbsEnergy = _gibbsEnergy;
        Converge(new(2 + model.ComponentCount / 5));
    }

    /// <summary>Converges the same phases at the model's new conditions. Some may leave, but none is looked for.</summary>
    public void Follow()
    {
        (_gibbsEnergy, _startingGibbsEnergy) = (0, double.MaxValue);
        for (var j = 0; j < Count; j++)
        {
            Evaluate(_phases[j], _phases[j].Branch);
            _gibbsEnergy += _beta[j] * _phases[j].GibbsEnergy;
        }

        SetSubstitutionSteps();
        Converge(new(Residual > 0.1 ? 1 : 0));
    }

    /// <summary>The largest error in the balance of a component, as a mole fraction of the feed.</summary>
    public double BalanceError()
    {
        _scratch.CopyFrom(_feed);
        for (var j = 0; j < Count; j++)
        {
            _scratch.Add(-_beta[j], _phases[j].X);
        }

        return _scratch.MaxAbs();
    }

    /// <summary>A point on any branch, that of the solids too.</summary>
    public void Evaluate(PhasePoint point, Root branch)
    {
        if (branch == Root.Solid)
        {
            solids!.Evaluate(point);
        }
        else
        {
            model.Evaluate(point, branch);
        }
    }

    private void Converge(Pace pace)
    {
        var stepLength = 0.0;
        for (_iteration = 0; _iteration < MaxIterations; _iteration++)
        {
            var noise = SetSubstitutionSteps();
            monitor.Report("split", _iteration, Residual, stepLength);
            if (Residual <= monitor.Tolerance + 50 * noise && _gibbsEnergy < double.MaxValue)
            {
                return;
            }

            // Near the end a step gains less than the rounding error of G, so an overshoot of substitution would go unseen.
            var wantsNewton = (pace.WantsNewton || Residual < 1e-5) && _beta[Count - 1] > 0 && Count <= model.ComponentCount;
            var taken = wantsNewton && _newton.TryImprove(_feed, Phases, Fractions, _steps, Residual)
                ? Advance(Math.Min(1, PhasePoint.LongestStep / LongestMove()), isNewton: true, noise)
                : 0;
            if (taken == 0)
            {
                // Newton's step is of no use between phases that differ almost only in density, and substitution always is.
                SetSubstitutionSteps();
                var stretch = wantsNewton ? 1 : pace.NextStretch(Residual);
                if ((taken = Advance(stretch, isNewton: false, noise)) < stretch)
                {
                    pace.SwitchToNewton();
                }
            }

            stepLength = taken == 0 ? throw model.NotConverged("The phase split found no way downhill")
                : monitor.IsObserved ? taken * LargestStep()
                : 0;
            RemoveEmptyAndTwinPhases();
        }

        throw model.NotConverged("The phase split did not converge");
    }

    private static bool AreTwins(PhasePoint a, PhasePoint b) => a.HasVolumeNear(b, 1e-4) && a.Separation(b) < 1e-10;

    private PhasePoint Append(double fraction)
    {
        if (Count == MostPhases)
        {
            throw new CalculationException(Failure.OutOfRange, Invariant($"The mixture has more than {MostPhases} phases."))
            {
                TooManyPhases = (model.TemperatureK, model.PressurePa),
            };
        }

        var n = model.ComponentCount;
        _nextPhases[Count] ??= new(n);
        _steps[Count] ??= new(n);
        _k[Count] ??= new(n);
        _beta[Count] = fraction;
        return _phases[Count++] ??= new(n);
    }

    /// <summary>Δln x = ln f of the first phase − ln f. Returns the rounding error of such a difference.</summary>
    private double SetSubstitutionSteps()
    {
        var noise = 0.0;
        for (var j = 0; j < Count; j++)
        {
            _phases[j].LnFugacityGapTo(_phases[0], _steps[j]);
            noise = double.MaxNative(noise, _phases[j].Noise);
        }

        Residual = LargestStep();
        return noise;
    }

    private double LargestStep()
    {
        var largest = 0.0;
        for (var j = 0; j < Count; j++)
        {
            largest = double.MaxNative(largest, _steps[j].MaxAbs());
        }

        return largest;
    }

    private double LongestMove()
    {
        var longest = 0.0;
        for (var j = 0; j < Count; j++)
        {
            longest = double.MaxNative(longest, _phases[j].Length(_steps[j], _scratch));
        }

        return longest;
    }

    /// <summary>Takes this multiple of the steps, halved until it leads downhill, and returns the multiple taken, or 0.</summary>
    private double Advance(double multiple, bool isNewton, double noise)
    {
        for (var halvings = 0; halvings <= (isNewton ? MaxNewtonHalvings : MaxHalvings); halvings++, multiple /= 2)
        {
            var energy = TryStep(multiple, isNewton);
            var isDownhill = energy < _gibbsEnergy - noise || (energy <= _gibbsEnergy + noise && !TracePhasesClimb());

            // Losing the new phase before anything is gained leads back to the start, which is level ground but unstable.
            if (isDownhill && (energy < _startingGibbsEnergy - noise || !LosesNewestPhase()))
            {
                (_phases, _nextPhases, _beta, _nextBeta, _gibbsEnergy) = (_nextPhases, _phases, _nextBeta, _beta, energy);
                return multiple;
            }
        }

        return 0;
    }

    /// <summary>
    /// Near the solution no step is long, so only one from further out is looked at. The measure is approximate, and is given up
    /// if it has held the split to a crawl.
    /// </summary>
    private bool TracePhasesClimb() =>
        Residual > 1e-3 && _iteration < MaxIterations / 4 && TraceGibbsEnergy.Rises(Phases, Fractions, _nextPhases, _nextBeta);

    private bool LosesNewestPhase()
    {
        var newest = Count - 1;
        for (var j = 0; j < newest && _nextBeta[newest] > 0; j++)
        {
            if (AreTwins(_nextPhases[newest], _nextBeta[j] > 0 ? _nextPhases[j] : _phases[j]))
            {
                return true;
            }
        }

        return _nextBeta[newest] == 0;
    }

    /// <returns>G/RT of the next split, less a constant; NaN if there is none.</returns>
    private double TryStep(double multiple, bool isNewton)
    {
        // LnX holds ln K until the phase fractions are known.
        var next = _nextPhases.AsSpan(0, Count);
        for (var j = 0; j < Count; j++)
        {
            next[j].LnX.Set(1, _phases[j].LnX, multiple, _steps[j]);
            if (isNewton)
            {
                // Its step keeps Σx = 1 to first order only, and between like phases the remainder would swing the fractions.
                next[j].Normalize();
            }

            _scratch.SetMax(next[j].LnX, j == 0 ? next[j].LnX : _scratch);
        }

        for (var j = 0; j < Count; j++)
        {
            next[j].LnX.Add(-1, _scratch);
            _k[j].SetExp(next[j].LnX);
            _nextBeta[j] = _beta[j];
        }

        if (!_rachfordRice.TrySolve(_feed, _k.AsSpan(0, Count), _nextBeta.AsSpan(0, Count)))
        {
            return double.NaN;
        }

        var energy = 0.0;
        _scratch.SetLog(_rachfordRice.FeedOverE);
        for (var j = 0; j < Count; j++)
        {
            if (_nextBeta[j] > 0)
            {
                next[j].X.SetProduct(_k[j], _rachfordRice.FeedOverE);
                next[j].LnX.Add(1, _scratch);
                Evaluate(next[j], _phases[j].Branch);
                energy += _nextBeta[j] * next[j].GibbsEnergy;
            }
        }

        return energy;
    }

    private void RemoveEmptyAndTwinPhases()
    {
        for (var j = Count - 1; j >= 0; j--)
        {
            for (var other = 0; other < j && _beta[j] > 0; other++)
            {
                if (_beta[other] > 0 && AreTwins(_phases[j], _phases[other]))
                {
                    // The twins differed a little, so the balance and G are unknown until the next step.
                    (_beta[other], _beta[j], _gibbsEnergy) = (_beta[other] + _beta[j], 0, double.MaxValue);
                }
            }

            if (_beta[j] == 0)
            {
                Count--;
                for (var k = j; k < Count; k++)
                {
                    (_phases[k], _phases[k + 1], _beta[k]) = (_phases[k + 1], _phases[k], _beta[k + 1]);
                }
            }
        }
    }
}
