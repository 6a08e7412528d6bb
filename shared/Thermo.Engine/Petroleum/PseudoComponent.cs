using Thermo.Engine.Compounds;
using Thermo.Engine.Models;

namespace Thermo.Engine.Petroleum;

/// <summary>One cut, or a group of them, as a component with all that the calls need.</summary>
internal sealed class PseudoComponent
{
    private const double StandardK = 288.706;
    private const double StandardPa = 101_325;

    /// <param name="name">Its name.</param>
    /// <param name="members">Its cuts, with any positive amounts. Their Tc, Pc and ω are averaged by mass (Pedersen et al. 1984).</param>
    /// <param name="cubic">PR or SRK.</param>
    /// <param name="prefersRiaziDaubert">Whether the members that are light enough take that correlation.</param>
    public PseudoComponent(string name, IReadOnlyList<Cut> members, Cubic cubic, bool prefersRiaziDaubert)
    {
        bool IsRiaziDaubert(Cut cut) => prefersRiaziDaubert && cut.MolarMassGPerMol <= CutCorrelations.HeaviestForRiaziDaubert;
        (Members, Whole) = (members, Cut.Together(members));
        (HasRiaziDaubert, HasPedersen) = (members.Any(IsRiaziDaubert), !members.All(IsRiaziDaubert));
        CriticalConstants Of(Cut cut) => IsRiaziDaubert(cut) ? CutCorrelations.RiaziDaubert(cut) : CutCorrelations.Pedersen(cut, cubic);
        var constants = members.Select(Of).ToList();
        double Mean(Func<CriticalConstants, double> of) => members.Zip(constants, (cut, own) => cut.Mass / Whole.Mass * of(own)).Sum();
        var omega = Mean(each => each.AcentricFactor);
        var plain = new Component(new()
        {
            Name = name,
            MolarMassKgPerMol = Whole.MolarMassGPerMol / 1000,
            CriticalTemperatureK = Mean(each => each.TemperatureK),
            CriticalPressurePa = Mean(each => each.PressurePa),
            AcentricFactor = omega,
            Parachor = members.Sum(cut => cut.Moles / Whole.Moles * CutCorrelations.Parachor(cut)),
            Correlations = new Dictionary<string, Correlation>
            {
                [Correlation.IdealGasHeatCapacity] = CutCorrelations.IdealGasHeatCapacity(Whole, omega),
            },
        });
        Fluid Alone(Component component) => Fluid.Of(new FluidDefinition { Components = [component], EquationOfState = cubic });
        var volume = Alone(plain).State([1], StandardK, StandardPa, Root.Liquid).MolarVolumeM3PerMol;
        Component = Alone(plain with { VolumeShiftM3PerMol = volume - 1e-6 * Whole.Volume / Whole.Moles }).Definition.Components[0];
    }

    public Component Component { get; }

    public string Name => Component.Compound.Name;

    public IReadOnlyList<Cut> Members { get; }

    public Cut Whole { get; }

    public bool HasRiaziDaubert { get; }

    public bool HasPedersen { get; }

    /// <summary>What was used outside its range; the same words for the same fault.</summary>
    public IEnumerable<string> Extrapolations()
    {
        var m = Whole.MolarMassGPerMol;
        var hasCollapsed = m > 650 && Component.Compound.AcentricFactor < 1;
        (bool Holds, string Words)[] all =
        [
            (HasPedersen && !HasRiaziDaubert && m is < 90 or > 1116, "Pedersen's correlations are for C7 to C80, 90 to 1,116 g/mol"),
            (hasCollapsed, "Pedersen's acentric factor falls again for the heaviest cuts. It is plausible while it stays above 1"),
            (HasRiaziDaubert && m < 70, "Riazi and Daubert's correlations are for 70 to 300 g/mol"),
            (CutCorrelations.WatsonK(Whole) is < 10 or > 12.8, "The heat capacity is for a Watson K of 10 to 12.8"),
            (m > CutCorrelations.HeaviestForParachor, "The parachor is for up to 734 g/mol"),
        ];
        return all.Where(each => each.Holds).Select(each => each.Words);
    }
}
