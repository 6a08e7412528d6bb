using Thermo.Engine.Equilibrium;
using Thermo.Engine.Models;
using Thermo.Engine.Numerics;

namespace Thermo.Engine.Regression;

/// <summary>One trial's model of a binary, asked for one phase at a time. It belongs to one thread.</summary>
internal sealed class BinaryModel(MixtureModel mixture, CancellationToken cancellation)
{
    private readonly PhasePoint _point = new(2);
    private readonly ComponentVector _vector = new(2);
    private readonly SymmetricMatrix _matrix = new(2);
    private MixtureSolvers? _solvers;

    public MixtureModel Mixture => mixture;

    /// <summary>Whether a two-phase range too narrow for the first search may go unseen.</summary>
    public bool IsRough { get; init; }

    public BinaryCriticality Critical => field ??= new(mixture);

    /// <summary>The point of the last call.</summary>
    public PhasePoint Point => _point;

    private PhaseModel Phase => field ??= _solvers?.Model ?? mixture.CreatePhaseModel();

    /// <summary>With the feed of this ln(x1/x2) loaded.</summary>
    public MixtureSolvers SolversFor(double logit)
    {
        ReadOnlySpan<double> feed = [Binary.Fraction(logit), Binary.Fraction(-logit)];
        (_solvers ??= new(mixture, feed)).TryLoad(feed);
        _solvers.Monitor.Start(options: null, cancellation);
        return _solvers;
    }

    /// <summary>ln(xi φi) of both components, in the phase of this ln(x1/x2).</summary>
    public (double First, double Second) LnFugacities(BinaryState at, double logit, Root root)
    {
        if (Math.Exp(at.LnT) is var temperatureK && temperatureK != Phase.TemperatureK)
        {
            Phase.SetTemperature(temperatureK);
        }

        Phase.PressurePa = Math.Exp(at.LnP);
        (_point.X[0], _point.X[1]) = (Binary.Fraction(logit), Binary.Fraction(-logit));
        Phase.Evaluate(_point, root);
        return (Math.Log(_point.X[0]) + _point.LnPhi[0], Math.Log(_point.X[1]) + _point.LnPhi[1]);
    }

    /// <summary>
    /// s = d ln(f1/f2)/d ln(x1/x2) of the last phase: 1 in an ideal solution, and 0 on the spinodal. By Gibbs and Duhem, ln f1
    /// has the slope x2 s and ln f2 has −x1 s.
    /// </summary>
    public double Stiffness()
    {
        Phase.CompositionDerivatives(_point, _matrix);
        return 1 + _point.X[0] * (_matrix[0, 0] - _matrix[0, 1]);
    }

    /// <summary>∂ln φi/∂ln T and ∂ln φi/∂ln P of the last phase.</summary>
    public ((double First, double Second) ByLnT, (double First, double Second) ByLnP) Slopes()
    {
        Phase.TemperatureDerivatives(_point, _vector);
        var byLnT = (Phase.TemperatureK * _vector[0], Phase.TemperatureK * _vector[1]);
        Phase.PressureDerivatives(_point, _vector);
        return (byLnT, (Phase.PressurePa * _vector[0], Phase.PressurePa * _vector[1]));
    }

    /// <summary>The gap in ln f between the phases of a state: B's less A's.</summary>
    public (double First, double Second) Gap(BinaryState at, Root rootOfA, Root rootOfB)
    {
        var (a, b) = (LnFugacities(at, at.A, rootOfA), LnFugacities(at, at.B, rootOfB));
        return (b.First - a.First, b.Second - a.Second);
    }
}
