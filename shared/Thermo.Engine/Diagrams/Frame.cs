using Thermo.Engine.Equilibrium;

namespace Thermo.Engine.Diagrams;

/// <summary>The range of a diagram.</summary>
internal sealed record Frame(double MinTemperatureK, double MaxTemperatureK, double MinPressurePa, double MaxPressurePa)
{
    public double LnTWidth => Math.Log(MaxTemperatureK / MinTemperatureK);

    public double LnPWidth => Math.Log(MaxPressurePa / MinPressurePa);

    /// <summary>With a caller's bounds in place of its own.</summary>
    public Frame With(FrameRequest given)
    {
        var frame = new Frame(
            Require.Temperature(given.MinTemperatureK ?? MinTemperatureK, "range.minTemperatureK"),
            Require.Temperature(given.MaxTemperatureK ?? MaxTemperatureK, "range.maxTemperatureK"),
            Require.Pressure(given.MinPressurePa ?? MinPressurePa, "range.minPressurePa"),
            Require.Pressure(given.MaxPressurePa ?? MaxPressurePa, "range.maxPressurePa"));

        // A variable that the diagram holds has no width to lose.
        if ((LnTWidth > 0 && frame.LnTWidth <= 0) || (LnPWidth > 0 && frame.LnPWidth <= 0))
        {
            throw new InvalidInputException("range", Invariant(
                $"is empty: {frame.MinTemperatureK} to {frame.MaxTemperatureK} K, {frame.MinPressurePa} to {frame.MaxPressurePa} Pa."));
        }

        return frame;
    }

    /// <summary>The least frame that holds both.</summary>
    public Frame Union(Frame other) => new(
        Math.Min(MinTemperatureK, other.MinTemperatureK),
        Math.Max(MaxTemperatureK, other.MaxTemperatureK),
        Math.Min(MinPressurePa, other.MinPressurePa),
        Math.Max(MaxPressurePa, other.MaxPressurePa));

    /// <summary>Widened about its middle to these widths, as far as an outer frame allows.</summary>
    public Frame AtLeast(double lnTWidth, double lnPWidth, Frame outer)
    {
        var inT = Math.Exp(Math.Max(lnTWidth - LnTWidth, 0) / 2);
        var inP = Math.Exp(Math.Max(lnPWidth - LnPWidth, 0) / 2);
        return new(
            Math.Max(MinTemperatureK / inT, outer.MinTemperatureK),
            Math.Min(MaxTemperatureK * inT, outer.MaxTemperatureK),
            Math.Max(MinPressurePa / inP, outer.MinPressurePa),
            Math.Min(MaxPressurePa * inP, outer.MaxPressurePa));
    }

    /// <summary>The isotherm across it at this share of its width.</summary>
    public Line Isotherm(double share) => new(true, TemperatureAt(share), MinPressurePa, MaxPressurePa);

    public Line Isobar(double share) => new(false, PressureAt(share), MinTemperatureK, MaxTemperatureK);

    public bool Holds(Coexisting state) => Holds(Math.Exp(state.LnT), Math.Exp(state.LnP));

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
