using Thermo.Engine.Numerics;

namespace Thermo.Engine.Models.Solids;

/// <summary>
/// The pure solids of a mixture, as one more branch of its phase model. A point on it is the solid of its main component, in which
/// every other has so large a φ that none dissolves. The solvers then need not know that it is pure. It belongs to one thread.
/// </summary>
/// <param name="model">Gives the conditions and the pure liquids.</param>
/// <param name="fusions">For each component; null for one that does not freeze.</param>
internal sealed class SolidPhases(PhaseModel model, Fusion?[] fusions)
{
    /// <summary>ln φ of a stranger at low pressure. It leaves a mole fraction of about 1e-130.</summary>
    private const double LnPhiOfStranger = 300;

    private readonly PhasePoint _liquid = new(model.ComponentCount);
    private readonly (double LnPhi, double VolumeM3PerMol)[] _pure = new (double, double)[model.ComponentCount];

    /// <summary>v/R of each stranger: more than it has in any liquid, so that no pressure drives it into a solid.</summary>
    private readonly ComponentVector _strangerSizes =
        ComponentVector.Of([.. model.Mixture.Constants.Select(each => 0.2 * each.TemperatureK / each.PressurePa)]);
    private (double TemperatureK, double PressurePa) _conditions;

    /// <summary>The components that can freeze.</summary>
    public int[] Formers { get; } = [.. Enumerable.Range(0, fusions.Length).Where(i => fusions[i] is not null)];

    /// <summary>Where <see cref="Incipient"/> puts its solid.</summary>
    private PhasePoint Trial { get; } = new(model.ComponentCount);

    /// <summary>How far a component's solid lies above the tangent plane of a phase, over RT.</summary>
    public double Distance(int component, PhasePoint plane) => Pure(component).LnPhi - plane.LnX[component] - plane.LnPhi[component];

    /// <summary>A component's solid, as it would first appear beside a phase. It lasts until the next is asked for.</summary>
    public PhasePoint Incipient(int component, PhasePoint plane)
    {
        SetLnPhi(component, Trial);
        Trial.LnX.Set(1, plane.LnX, 1, plane.LnPhi);
        Trial.LnX.Add(-1, Trial.LnPhi);
        Trial.LnX[component] = 0;
        Trial.Normalize();
        return Trial;
    }

    public void Evaluate(PhasePoint point) => SetLnPhi(Math.Max(point.X.IndexOfMax(), 0), point);

    /// <summary>∂ln φi/∂T and ∂ln φi/∂P of an evaluated point.</summary>
    public void Derivatives(PhasePoint point, ComponentVector byT, ComponentVector byP)
    {
        var (i, t, p) = (point.X.IndexOfMax(), model.TemperatureK, model.PressurePa);
        model.TemperatureDerivatives(Liquid(i), byT);
        model.PressureDerivatives(_liquid, byP);
        var own = (byT[i] + fusions[i]!.LnFugacityRatio(t, p).First, byP[i] + fusions[i]!.VolumeChange / (R * t));
        byT.Set(-p / (t * t), _strangerSizes);
        byP.Set(1 / t, _strangerSizes);
        (byT[i], byP[i]) = own;
    }

    private void SetLnPhi(int component, PhasePoint point)
    {
        point.LnPhi.Set(model.PressurePa / model.TemperatureK, _strangerSizes);
        point.LnPhi.Add(LnPhiOfStranger);
        (point.LnPhi[component], point.VolumeM3PerMol) = fusions[component] is null ? (double.NaN, double.NaN) : Pure(component);
        point.ReducedDensity = PhasePoint.OfSolid;
    }

    private (double LnPhi, double VolumeM3PerMol) Pure(int component)
    {
        if (_conditions != (model.TemperatureK, model.PressurePa))
        {
            var (t, p) = _conditions = (model.TemperatureK, model.PressurePa);
            foreach (var i in Formers)
            {
                var (liquid, fusion) = (Liquid(i), fusions[i]!);
                _pure[i] = (liquid.LnPhi[i] + fusion.LnFugacityRatio(t, p).Value, Math.Max(liquid.VolumeM3PerMol + fusion.VolumeChange, 0));
            }
        }

        return _pure[component];
    }

    private PhasePoint Liquid(int component)
    {
        _liquid.X.Fill(0);
        _liquid.X[component] = 1;
        model.Evaluate(_liquid, Root.Liquid);
        return _liquid;
    }
}
