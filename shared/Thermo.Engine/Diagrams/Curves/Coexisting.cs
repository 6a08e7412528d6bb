namespace Thermo.Engine.Diagrams;

/// <summary>One of some phases in equilibrium, over the components that are present.</summary>
/// <param name="LnX">ln of its mole fractions.</param>
/// <param name="S">What fixes its root, as <see cref="PhaseEquations"/> has it.</param>
/// <param name="Fraction">Its share of a feed, if there is one.</param>
internal sealed record PhaseSample(double[] LnX, double S, double Fraction = 0)
{
    public bool IsSolid => S < SolidEquations.S / 2;
}

/// <summary>Phases in equilibrium. On a line of a feed, the first is the one whose fraction is held.</summary>
internal sealed record Coexisting(double LnT, double LnP, PhaseSample[] Phases)
{
    public Coexisting With(params IEnumerable<PhaseSample> phases) => this with { Phases = [.. phases] };

    public bool HasFeed => Array.Exists(Phases, phase => phase.Fraction > 0);

    public Coexisting WithoutFeed() => With(Phases.Select(phase => phase with { Fraction = 0 }));
}
