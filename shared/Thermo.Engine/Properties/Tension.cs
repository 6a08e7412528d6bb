using Thermo.Engine.Compounds;
using Thermo.Engine.Models;

namespace Thermo.Engine.Properties;

/// <summary>The tension of a flat interface between two phases of a feed. Making one checks that it can be had.</summary>
internal sealed class Tension
{
    private const double Avogadro = 6.02214076e23;

    private readonly ResolvedFluid _fluid;
    private readonly int[] _present;
    private readonly double[] _parachors;
    private readonly double _exponent;

    public Tension(ResolvedFluid fluid, IReadOnlyList<double> feed, TensionModel model)
    {
        (_fluid, _present) = (fluid, [.. Enumerable.Range(0, feed.Count).Where(i => feed[i] > 0)]);
        _parachors = Array.ConvertAll(fluid.Components, each => each.Compound.Parachor ?? EstimatedParachor(each));
        _exponent = Require.InRange(model.Exponent ?? 4, 3, 5, "tension.exponent");
        Method = model.Method != TensionMethod.Usual ? model.Method
            : _present.Length == 1 && model.Exponent is null ? TensionMethod.Miqueu
            : TensionMethod.Parachor;
        if (Problem(hasExponent: model.Exponent is not null) is { } problem)
        {
            throw new InvalidInputException("tension.method", problem);
        }
    }

    public TensionMethod Method { get; }

    public IEnumerable<Warning> Warnings()
    {
        if (Method == TensionMethod.Miqueu && MiqueuOverMeasured(_fluid.Components[_present[0]]) is (< 0.85 or > 1.15) and var ratio)
        {
            var miss = Invariant($"Miqueu's correlation gives {ratio:F2} times the surface tension on record for {Names(_ => true)}.");
            yield return new("TENSION_FAR_FROM_DATA", $"{miss} It is for fluids that do not associate: try the parachor rule.");
        }

        if (Method != TensionMethod.Miqueu && Names(each => each.Compound.Parachor is null) is { } estimated)
        {
            yield return new("ESTIMATED_PARACHOR", $"The parachor is an estimate for {estimated}.");
        }

        if (Method != TensionMethod.Miqueu && !_fluid.Choice.IsGammaPhi && _present.All(i => _fluid.Components[i].Cubic!.VolumeShift == 0))
        {
            yield return new(
                "UNSHIFTED_DENSITY", "The tension has four times the error of the liquid's density, and there is no volume shift.");
        }
    }

    /// <summary>Σ Πi (xi/v − yi/v′), which is positive if the first phase is the more liquid of the two.</summary>
    public double Contrast(double[] x, double volume, double[] y, double otherVolume) =>
        1e-6 * _present.Sum(i => _parachors[i] * (x[i] / volume - y[i] / otherVolume));

    /// <summary>σ in N/m.</summary>
    public double Between(double temperatureK, double[] x, double volume, double[] y, double otherVolume)
    {
        if (Method == TensionMethod.Miqueu)
        {
            return Miqueu(_fluid.Components[_present[0]], temperatureK);
        }

        var exponent = Method == TensionMethod.Danesh
            ? 3.583 + 0.16e-3 * Math.Abs(_fluid.MolarMass(x)!.Value / volume - _fluid.MolarMass(y)!.Value / otherVolume)
            : _exponent;
        return 1e-3 * Math.Pow(Math.Abs(Contrast(x, volume, y, otherVolume)), exponent);
    }

    /// <summary>σ = k Tc (NA/Vc)^⅔ (4.35 + 4.14ω) τ^1.26 (1 + 0.19 √τ − 0.25 τ), with τ = 1 − T/Tc.</summary>
    private static double Miqueu(ResolvedComponent component, double temperatureK)
    {
        var (tc, pc, omega) = component.Constants;
        var tau = Math.Max(1 - temperatureK / tc, 0);
        var volume = component.Compound.CriticalVolumeM3PerMol ?? component.Constants.RackettCompressibility * R * tc / pc;
        return R / Avogadro * tc * Math.Pow(Avogadro / volume, 2.0 / 3) * (4.35 + 4.14 * omega)
            * Math.Pow(tau, 1.26) * (1 + 0.19 * Math.Sqrt(tau) - 0.25 * tau);
    }

    /// <summary>Near 0.6 Tc, against the compound's own correlation; null without one.</summary>
    private static double? MiqueuOverMeasured(ResolvedComponent component)
    {
        if (PropertyCurve.Of(component.Compound, Correlation.SurfaceTension) is not { } curve)
        {
            return null;
        }

        var range = curve.Correlation;
        var temperatureK = Math.Clamp(0.6 * component.Constants.TemperatureK, range.MinK ?? 0, range.MaxK ?? double.MaxValue);
        return Miqueu(component, temperatureK) / curve.At(temperatureK).Value;
    }

    /// <summary>Π = v σ^¼ at 0.6 Tc, by Rackett's volume and Miqueu's tension.</summary>
    private static double EstimatedParachor(ResolvedComponent component)
    {
        var (tc, pc, _) = component.Constants;
        var volume = R * tc / pc * Math.Pow(component.Constants.RackettCompressibility, 1 + Math.Pow(0.4, 2.0 / 7));
        return 1e6 * volume * Math.Pow(1e3 * Miqueu(component, 0.6 * tc), 0.25);
    }

    /// <summary>Why the method cannot be used; null if it can.</summary>
    private string? Problem(bool hasExponent)
    {
        var withoutMass = Names(each => each.Compound.MolarMassKgPerMol is null);
        var withoutVolume = _fluid.Names(i => _fluid.Components[i].Liquid is { Volume: null });
        return Method switch
        {
            _ when !Enum.IsDefined(Method) => $"must be one of {string.Join(", ", Enum.GetNames<TensionMethod>())}, but is {Method}.",
            not TensionMethod.Parachor when hasExponent => "takes an exponent only if it is the parachor rule.",
            TensionMethod.Miqueu => _present.Length > 1 ? "can be Miqueu's only for one component." : null,
            TensionMethod.Danesh when withoutMass is not null => $"needs molar masses, and there is none for {withoutMass}.",
            _ when withoutVolume is not null => $"needs the liquid's density, and there is none for {withoutVolume}.",
            _ => null,
        };
    }

    private string? Names(Func<ResolvedComponent, bool> isConcerned) =>
        _fluid.Names(i => _present.Contains(i) && isConcerned(_fluid.Components[i]));
}
