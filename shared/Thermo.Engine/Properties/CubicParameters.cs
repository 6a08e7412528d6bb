using Thermo.Engine.Models;
using Thermo.Engine.Models.Alphas;
using Thermo.Engine.Models.Cubics;
using Thermo.Engine.Numerics;

namespace Thermo.Engine.Properties;

/// <summary>The numbers in P = RT/(v + c − b) − a/((v + c + δ1 b)(v + c + δ2 b)) for a mixture at a temperature.</summary>
public sealed class CubicParameters
{
    internal CubicParameters(CubicModel model, double[] x, double temperatureK)
    {
        var mixture = model.CreateMixture();
        mixture.SetTemperature(temperatureK);
        mixture.SetComposition(ComponentVector.Of(x));
        double Mean(Func<CubicComponent, double> property) => model.Components.Select((each, i) => x[i] * property(each)).Sum();
        var shape = model.Cubic.Shape ?? CubicShape.Rkpr(Mean(each => each.Shape.Delta1));
        (APaM6PerMol2, BM3PerMol) = (mixture.D * R * temperatureK, mixture.B > 0 ? mixture.B : throw CalculationException.NoCovolume(
            temperatureK));
        (Delta1, Delta2, VolumeShiftM3PerMol) = (shape.Delta1, shape.Delta2, Mean(each => each.VolumeShift));
        Components = [.. model.Components.Select(each => new ComponentParameters(each, temperatureK))];
        Kij = [.. IndexPairs.Of(model.Mixing.PairParameters.Count > 0 ? x.Length : 0).Select(
            p => model.Pair(p.I, p.J).KijAt(temperatureK).Value)];
    }

    /// <summary>a.</summary>
    public double APaM6PerMol2 { get; }

    /// <summary>b.</summary>
    public double BM3PerMol { get; }

    /// <summary>δ1, which only in RK-PR depends on the composition.</summary>
    public double Delta1 { get; }

    /// <summary>δ2.</summary>
    public double Delta2 { get; }

    /// <summary>c.</summary>
    public double VolumeShiftM3PerMol { get; }

    /// <summary>The same for each component.</summary>
    public IReadOnlyList<ComponentParameters> Components { get; }

    /// <summary>At this temperature, in the order of <see cref="Fluid.Interactions"/>.</summary>
    public IReadOnlyList<double> Kij { get; }
}

/// <summary>One component's numbers in a cubic, at a temperature.</summary>
public sealed class ComponentParameters
{
    internal ComponentParameters(CubicComponent component, double temperatureK)
    {
        (APaM6PerMol2, CriticalAPaM6PerMol2, BM3PerMol) = (component.A(temperatureK).Value, component.CriticalA, component.Covolume);
        (Delta1, Delta2, VolumeShiftM3PerMol) = (component.Shape.Delta1, component.Shape.Delta2, component.VolumeShift);
        AlphaFunction = new(component.Alpha.Name, [.. component.AlphaParameters]);
        K = component.Alpha == RkprAlpha.Model ? component.AlphaParameters[0] : null;
    }

    /// <summary>a = ac α.</summary>
    public double APaM6PerMol2 { get; }

    /// <summary>ac = Ωa (R Tc)²/Pc.</summary>
    public double CriticalAPaM6PerMol2 { get; }

    /// <summary>b.</summary>
    public double BM3PerMol { get; }

    /// <summary>α.</summary>
    public double Alpha => APaM6PerMol2 / CriticalAPaM6PerMol2;

    /// <summary>The function that gave α, with its parameters and then its constants.</summary>
    public Alpha AlphaFunction { get; }

    /// <summary>δ1.</summary>
    public double Delta1 { get; }

    /// <summary>δ2.</summary>
    public double Delta2 { get; }

    /// <summary>The exponent of RK-PR's alpha function; null with any other.</summary>
    public double? K { get; }

    /// <summary>c.</summary>
    public double VolumeShiftM3PerMol { get; }
}
