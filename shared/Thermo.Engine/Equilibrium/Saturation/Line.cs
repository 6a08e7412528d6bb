using Thermo.Engine.Models;

namespace Thermo.Engine.Equilibrium;

/// <summary>An isotherm or an isobar, and the range of the other variable. A position on it is that variable's logarithm.</summary>
internal sealed record Line(bool IsIsotherm, double Fixed, double From, double To)
{
    /// <summary>The stretch that an isobar leaves out for the sake of a heavy component, though a light one may boil there.</summary>
    public Line? ColdEnd { get; private init; }

    public static Line Isotherm(double temperatureK, MixtureModel mixture) =>
        new(true, Require.Temperature(temperatureK), 1e-10, mixture.HighestSearchedPa);

    /// <summary>
    /// From below where the most volatile component boils, and about where it would freeze, to above every critical point. A
    /// search for solids may start lower still.
    /// </summary>
    public static Line Isobar(double pressurePa, MixtureModel mixture, double startsByK = double.MaxValue)
    {
        Require.Pressure(pressurePa);
        var components = mixture.Constants;
        var coldest = components.Min(each => Math.Min(0.35 * each.TemperatureK, 0.5 * each.BoilingPointEstimate(pressurePa)));
        var highest = components.Max(each => each.TemperatureK);

        // Far below its critical temperature a heavy component's ln φ outgrows double precision, and an activity model's far sooner.
        coldest = Math.Max(Math.Min(coldest, startsByK), Require.MinTemperatureK);
        var from = Math.Max(coldest, (mixture.HasActivityModel ? 0.2 : 0.03) * highest);
        return new(false, pressurePa, from, mixture.HottestSearchedK(1.3))
        {
            ColdEnd = coldest < from ? new(false, pressurePa, coldest, from) : null,
        };
    }

    /// <summary>Why the line ends short of where it was meant to; null if it does not.</summary>
    public Warning? Cut { get; private init; }

    /// <summary>Searches the line, or as much of it as lies short of where the model breaks down or too many solids form.</summary>
    public T Search<T>(Func<Line, T> search)
    {
        const int MostCuts = 60;
        for (var (line, cuts) = (this, 0); ; cuts++)
        {
            try
            {
                return search(line);
            }
            catch (CalculationException failure) when (cuts < MostCuts && line.ShortOf(failure) is { } rest && rest.From < rest.To)
            {
                line = rest with { Cut = new("RANGE_CUT_SHORT", $"Only the range {rest} was searched. {failure.Message}") };
            }
        }
    }

    public (double TemperatureK, double PressurePa) At(double position) =>
        IsIsotherm ? (Fixed, Math.Exp(position)) : (Math.Exp(position), Fixed);

    public double Variable(FlashResult result) => IsIsotherm ? result.PressurePa : result.TemperatureK;

    /// <summary>Little happens in a decade of pressure below 1 kPa that the scan's own refinement does not see.</summary>
    public double FirstStep(double position) => !IsIsotherm ? 0.025 : position < 7 ? 1.5 : 0.2;

    public override string ToString() =>
        IsIsotherm ? Invariant($"at {Fixed} K from {From:G4} to {To:G4} Pa") : Invariant($"at {Fixed} Pa from {From:G4} to {To:G4} K");

    /// <summary>A model breaks down on the hot or dense side, and solids crowd in on the cold or dense side.</summary>
    private Line? ShortOf(CalculationException failure) =>
        failure.Breakdown is var (t, p) ? this with { To = IsIsotherm ? 0.97 * p : 0.995 * t }
        : failure.TooManyPhases is not var (coldK, densePa) ? null
        : IsIsotherm ? this with { To = 0.9 * densePa }
        : this with { From = 1.05 * coldK, ColdEnd = null };
}
