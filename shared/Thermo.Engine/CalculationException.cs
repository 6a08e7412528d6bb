namespace Thermo.Engine;

/// <summary>Why a calculation on valid input has no answer.</summary>
public enum Failure
{
    /// <summary>A solver reached its own bound on iterations, or could not verify what it found.</summary>
    NotConverged,

    /// <summary>The model has no state that meets the specification.</summary>
    NoSuchPoint,

    /// <summary>The answer lies outside the range in which the engine works.</summary>
    OutOfRange,

    /// <summary>The caller's own limit on iterations was reached.</summary>
    IterationLimit,
}

/// <summary>A calculation without an answer. The engine throws this in place of a number that it has not verified.</summary>
public sealed class CalculationException : Exception
{
    internal CalculationException(Failure failure, string message)
        : base(message) => Failure = failure;

    /// <summary>The kind of failure.</summary>
    public Failure Failure { get; }

    /// <summary>Where the model broke down, if that is the cause.</summary>
    internal (double TemperatureK, double PressurePa)? Breakdown { get; init; }

    /// <summary>Where there were more phases than a split can hold, if that is the cause.</summary>
    internal (double TemperatureK, double PressurePa)? TooManyPhases { get; init; }

    internal static CalculationException NoCovolume(double temperatureK) =>
        new(Failure.OutOfRange, Invariant($"The mixing rule gives this composition no positive covolume at {temperatureK} K."));
}
