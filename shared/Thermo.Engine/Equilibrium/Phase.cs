using Thermo.Engine.Models;
using Thermo.Engine.Properties;

namespace Thermo.Engine.Equilibrium;

/// <summary>What a phase is called.</summary>
public enum PhaseKind
{
    /// <summary>The least dense phase, if it is gas-like. A supercritical gas is one at any pressure.</summary>
    Vapor,

    /// <summary>Every other fluid phase.</summary>
    Liquid,

    /// <summary>One component, frozen.</summary>
    Solid,
}

/// <summary>One of the phases at equilibrium.</summary>
public sealed class Phase
{
    private readonly FlashResult _result;

    internal Phase(FlashResult result, PhaseShare share) =>
        (_result, Share, Kind) = (result, share, share.Branch == Root.Solid ? PhaseKind.Solid : PhaseKind.Liquid);

    /// <summary>Vapour, liquid or solid.</summary>
    public PhaseKind Kind { get; internal set; }

    /// <summary>Its share of the moles of the feed.</summary>
    public double Fraction => Share.Fraction;

    /// <summary>Mole fractions, in the order of the components.</summary>
    public IReadOnlyList<double> Composition => MoleFractions;

    /// <summary>v.</summary>
    public double MolarVolumeM3PerMol => Share.VolumeM3PerMol;

    /// <summary>That of the result, but for the liquid in a pore, whose own may be negative.</summary>
    public double PressurePa => _result.Meniscus is { } meniscus && meniscus.LiquidVolumeM3PerMol == MolarVolumeM3PerMol
        ? _result.PressurePa - meniscus.CapillaryPressurePa
        : _result.PressurePa;

    /// <summary>All of its properties, worked out when first read.</summary>
    public PhaseState State => field ??= _result.StateOf(this);

    internal PhaseShare Share { get; }

    internal double[] MoleFractions => Share.MoleFractions;

    /// <summary>
    /// Ki = xi here over xi in the other phase; for an absent component, at infinite dilution. One too large for a double is
    /// <see cref="double.MaxValue"/>.
    /// </summary>
    public IReadOnlyList<double> KValuesOver(Phase other)
    {
        ArgumentNullException.ThrowIfNull(other);
        var (own, others) = other._result == _result
            ? (_result.LnFugacityFactors(this), _result.LnFugacityFactors(other))
            : throw new ArgumentException("The phases are not from one flash.", nameof(other));
        var values = new double[own.Count];
        for (var i = 0; i < values.Length; i++)
        {
            values[i] = Math.Min(Math.Exp(others[i] - own[i]), double.MaxValue);
        }

        return values;
    }
}
