namespace Thermo.Engine.Diagrams;

/// <summary>One of some phases in equilibrium, over the components that are present.</summary>
/// <param name="LnX">ln of its mole fractions.</param>
/// <param name="S">What fixes its root, as <see cref="PhaseEquations"/> has it.</param>
/// <param name="Fraction">Its share of a feed, if there is one.</param>
internal sealed record PhaseSample(double[] LnX, double S, double Fraction = 0);

/// <summary>Phases in equilibrium. On a line of a feed, the first is the one whose fraction is held.</summary>
internal sealed record Coexisting(double LnT, double LnP, PhaseSample[] Phases)
{
    public Coexisting With(params IEnumerable<PhaseSample> phases) => this with { Phases = [.. phases] };

    public bool HasFeed => Array.Exists(Phases, phase => phase.Fraction > 0);

    public Coexisting WithoutFeed() => With(Phases.Select(phase => phase with { Fraction = 0 }));
}

/// <summary>The range of a diagram.</summary>
internal sealed record Frame(double MinTemperatureK, double MaxTemperatureK, double MinPressurePa, double MaxPressurePa)
{
    /// <summary>With a caller's bounds in place of its own.</summary>
    public Frame With(FrameRequest given)
    {
        var frame = new Frame(
            Require.Temperature(given.MinTemperatureK ?? MinTemperatureK, "range.minTemperatureK"),
            Require.Temperature(given.MaxTemperatureK ?? MaxTemperatureK, "range.maxTemperatureK"),
            Require.Pressure(given.MinPressurePa ?? MinPressurePa, "range.minPressurePa"),
            Require.Pressure(given.MaxPressurePa ?? MaxPressurePa, "range.maxPressurePa"));
        bool IsEmpty(double from, double to, double ownFrom, double ownTo) => from >= to && ownFrom < ownTo;
        return IsEmpty(frame.MinTemperatureK, frame.MaxTemperatureK, MinTemperatureK, MaxTemperatureK)
            || IsEmpty(frame.MinPressurePa, frame.MaxPressurePa, MinPressurePa, MaxPressurePa)
                ? throw new InvalidInputException("range", Invariant(
                    $"is empty: {frame.MinTemperatureK} to {frame.MaxTemperatureK} K, {frame.MinPressurePa} to {frame.MaxPressurePa} Pa."))
                : frame;
    }

    public bool Holds(double temperatureK, double pressurePa) =>
        temperatureK >= MinTemperatureK * (1 - 1e-9) && temperatureK <= MaxTemperatureK * (1 + 1e-9)
        && pressurePa >= MinPressurePa * (1 - 1e-9) && pressurePa <= MaxPressurePa * (1 + 1e-9);

    /// <summary>Evenly in ln T.</summary>
    public double TemperatureAt(double share) => MinTemperatureK * Math.Pow(MaxTemperatureK / MinTemperatureK, share);

    /// <summary>Evenly in ln P.</summary>
    public double PressureAt(double share) => MinPressurePa * Math.Pow(MaxPressurePa / MinPressurePa, share);
}

/// <summary>The bounds that a caller gives; null for the diagram's own.</summary>
internal readonly record struct FrameRequest(
    double? MinTemperatureK, double? MaxTemperatureK, double? MinPressurePa, double? MaxPressurePa);
