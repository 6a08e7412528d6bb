using Thermo.Engine.Numerics;

namespace Thermo.Engine.Regression;

/// <summary>One measured quantity of a point, as a residual of a <see cref="BinaryState"/>.</summary>
/// <param name="What">The quantity.</param>
/// <param name="Measured">Its value.</param>
/// <param name="Sigma">Its standard uncertainty: of ln P for a pressure, and of ln(x1/x2) if <see cref="IsLogit"/>.</param>
internal readonly record struct Observation(Measurand What, double Measured, double Sigma)
{
    public bool IsLogit { get; init; }

    /// <summary>Whether the model's point is to have this value too, so that it tells which of the model's points is meant.</summary>
    public bool IsHeld { get; init; }

    /// <summary>The residual, with its slope by the state's coordinate.</summary>
    public Jet Residual(BinaryState state)
    {
        var coordinate = Jet.Variable(state[What]);
        return 1 / Sigma * What switch
        {
            Measurand.Temperature => Jet.Exp(coordinate) - Measured,
            Measurand.Pressure => coordinate - Math.Log(Measured),
            _ when IsLogit => coordinate - Binary.Logit(Measured),
            _ => 0.5 + 0.5 * Jet.Tanh(0.5 * coordinate) - Measured,
        };
    }
}
