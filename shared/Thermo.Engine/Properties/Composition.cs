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
        var fractions = new double[componentCount];
        FromMoles(amounts, fractions);
        return fractions;
    }

    public static void FromMoles(ReadOnlySpan<double> amounts, Span<double> fractions)
    {
        var (total, least) = (0.0, 0.0);
        foreach (var amount in amounts)
        {
            (total, least) = (total + amount, double.MinNative(least, amount));
        }

        if (amounts.Length != fractions.Length || least < 0 || total is not (> 1e-150 and < 1e150))
        {
            FromMoles(Rescaled(amounts, fractions.Length), fractions);
            return;
        }

        for (var i = 0; i < amounts.Length; i++)
        {
            fractions[i] = amounts[i] < SmallestFraction * total ? 0 : amounts[i] / total;
        }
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

    /// <summary>Refuses bad amounts, and scales the rest by a power of two, which is exact, so that their sum is about 1.</summary>
    private static double[] Rescaled(ReadOnlySpan<double> given, int componentCount)
    {
        var amounts = given.Length == componentCount ? given.ToArray() : throw new InvalidInputException(
            Field, Invariant($"has {given.Length} amounts, but the fluid has {componentCount} components."));
        if (Array.FindIndex(amounts, amount => amount is not (>= 0 and < double.PositiveInfinity)) is >= 0 and var i)
        {
            throw new InvalidInputException(Invariant($"{Field}[{i}]"), Invariant($"must be finite and 0 or more, but is {amounts[i]}."));
        }

        return amounts.Max() is > 0 and var largest
            ? Array.ConvertAll(amounts, amount => Math.ScaleB(amount, -Math.ILogB(largest)))
            : throw new InvalidInputException(Field, "is all zeros, but at least one amount must be positive.");
    }
}
