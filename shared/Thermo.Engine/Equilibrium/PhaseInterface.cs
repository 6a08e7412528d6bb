using Thermo.Engine.Properties;

namespace Thermo.Engine.Equilibrium;

/// <summary>The interface between two fluid phases of a result.</summary>
public sealed class PhaseInterface
{
    private PhaseInterface(Phase first, Phase second, Tension tension, double tensionNPerM)
    {
        (First, Second, Method, TensionNPerM) = (first, second, tension.Method, tensionNPerM);
        var ofLiquids = new Warning(
            "TENSION_BETWEEN_LIQUIDS", "The parachor rule is for a liquid and a vapour. Between liquids it can be far off.");
        Warnings = [.. tension.Warnings(), .. first.Kind == second.Kind ? [ofLiquids] : Array.Empty<Warning>()];
    }

    /// <summary>The one that comes first in the result.</summary>
    public Phase First { get; }

    /// <summary>The other.</summary>
    public Phase Second { get; }

    /// <summary>σ. In a pore it has Tolman's correction, if that was asked for.</summary>
    public double TensionNPerM { get; }

    /// <summary>How it was found.</summary>
    public TensionMethod Method { get; }

    /// <summary>What weakens it.</summary>
    public IReadOnlyList<Warning> Warnings { get; }

    internal static List<PhaseInterface> Of(FlashResult result, Tension tension, double ofCurvature)
    {
        var fluids = result.Phases.Where(phase => phase.Kind != PhaseKind.Solid).ToList();
        return
        [
            .. from pair in Models.IndexPairs.Of(fluids.Count)
               let a = fluids[pair.I]
               let b = fluids[pair.J]
               let flat = tension.Between(
                   result.TemperatureK, a.MoleFractions, a.MolarVolumeM3PerMol, b.MoleFractions, b.MolarVolumeM3PerMol)
               select new PhaseInterface(a, b, tension, ofCurvature * flat),
        ];
    }
}
