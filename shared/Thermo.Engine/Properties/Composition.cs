using Thermo.Engine.Models;

namespace Thermo.Engine.Properties;

/// <summary>Turns the amounts that callers give into mole fractions.</summary>
internal static class Composition
{
    /// <summary>A smaller mole fraction counts as 0. One molecule in the Earth's air is 1e-44.</summary>
    public const double SmallestFraction = 1e-100;

    private const string Field = "composition";

    public static double[] FromMoles(ReadOnlySpan<double> amounts, int componentCount)
    {
        if (amounts.Length != componentCount)
        {
            throw new InvalidInputException(
                Field, Invariant($"has {amounts.Length} amounts, but the fluid has {componentCount} components."));
        }

        var largest = 0.0;
        for (var i = 0; i < amounts.Length; i++)
        {
            largest = amounts[i] is >= 0 and < double.PositiveInfinity
                ? Math.Max(largest, amounts[i])
                : throw new InvalidInputException(
                    Invariant($"{Field}[{i}]"), Invariant($"must be finite and 0 or more, but is {amounts[i]}."));
        }

        if (largest == 0)
        {
            throw new InvalidInputException(Field, "is all zeros, but at least one amount must be positive.");
        }

        // Scaling by a power of two is exact, and keeps the sum from overflowing.
        var (fractions, exponent, total) = (new double[amounts.Length], -Math.ILogB(largest), 0.0);
        for (var i = 0; i < fractions.Length; i++)
        {
            total += fractions[i] = Math.ScaleB(amounts[i], exponent);
        }

        foreach (ref var fraction in fractions.AsSpan())
        {
            fraction = fraction < SmallestFraction * total ? 0 : fraction / total;
        }

        return fractions;
    }

    public static double[] FromMasses(ReadOnlySpan<double> masses, IReadOnlyList<Component> components)
    {
        var moles = FromMoles(masses, components.Count);
        for (var i = 0; i < moles.Length; i++)
        {
            moles[i] /= moles[i] == 0 ? 1 : components[i].Compound.MolarMassKgPerMol ?? throw new InvalidInputException(
                Field, $"is by mass, but {Require.Quote(components[i].Compound.Name)} has no molarMassKgPerMol.");
        }

        return FromMoles(moles, moles.Length);
    }
}
