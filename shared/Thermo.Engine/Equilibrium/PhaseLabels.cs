using Thermo.Engine.Models;

namespace Thermo.Engine.Equilibrium;

/// <summary>
/// Which phase to call the vapour. Past a critical point that is a convention: the least dense phase is gas-like if it is hotter
/// than its pseudo-critical temperature, or fills more than its pseudo-critical volume. In γ-φ the vapour has a model of its own.
/// </summary>
internal static class PhaseLabels
{
    public static Phase? Vapor(ResolvedFluid fluid, Phase[] phases, double temperatureK)
    {
        if (fluid.Choice.IsGammaPhi)
        {
            return Array.Find(phases, phase => phase.Share.Branch == Root.Vapor);
        }

        Phase? lightest = null;
        foreach (var phase in phases)
        {
            lightest = phase.Kind != PhaseKind.Solid && (lightest is null || IsLessDense(fluid, phase, lightest)) ? phase : lightest;
        }

        if (lightest is null)
        {
            return null;
        }

        var (size, li, attraction) = Sums(fluid, lightest);
        var isOverItsOil = false;
        foreach (var phase in phases)
        {
            isOverItsOil |= phase.Kind != PhaseKind.Solid && Sums(fluid, phase).Size > size;
        }

        // Li's rule (1971) follows the true critical point, so a phase keeps its name at its bubble or dew point, and beside water.
        // Beside larger molecules the lower van der Waals one-fluid temperature serves, so that a rich gas over its oil is a vapour.
        var criticalTemperatureK = (isOverItsOil ? attraction * attraction : li) / size;
        var criticalVolume = 0.0;
        for (var i = 0; i < fluid.Components.Length; i++)
        {
            criticalVolume += lightest.MoleFractions[i] * fluid.Components[i].Cubic!.CriticalVolume;
        }

        return temperatureK > criticalTemperatureK || lightest.MolarVolumeM3PerMol > criticalVolume ? lightest : null;
    }

    /// <summary>By mass. Without molar masses the size of the molecules, Tc/Pc, stands in for them.</summary>
    private static bool IsLessDense(ResolvedFluid fluid, Phase phase, Phase other)
    {
        var ratio = fluid.MolarMass(phase.MoleFractions) / fluid.MolarMass(other.MoleFractions)
            ?? Sums(fluid, phase).Size / Sums(fluid, other).Size;
        return ratio * other.MolarVolumeM3PerMol < phase.MolarVolumeM3PerMol;
    }

    /// <summary>Σ x Tc/Pc, Σ x Tc²/Pc and Σ x Tc/√Pc.</summary>
    private static (double Size, double Li, double Attraction) Sums(ResolvedFluid fluid, Phase phase)
    {
        var (size, li, attraction) = (0.0, 0.0, 0.0);
        for (var i = 0; i < fluid.Components.Length; i++)
        {
            var (temperatureK, pressurePa, _) = fluid.Components[i].Constants;
            var share = phase.MoleFractions[i] * temperatureK / pressurePa;
            (size, li, attraction) = (size + share, li + share * temperatureK, attraction + share * Math.Sqrt(pressurePa));
        }

        return (size, li, attraction);
    }
}
