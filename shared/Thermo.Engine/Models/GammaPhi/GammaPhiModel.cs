using Thermo.Engine.Models.Activity;

namespace Thermo.Engine.Models.GammaPhi;

/// <summary>Liquids by an activity model, and a vapour by an equation of state.</summary>
/// <param name="Solution">The activity model.</param>
/// <param name="Liquids">Each component's standard state.</param>
/// <param name="Vapor">Null for the ideal gas.</param>
/// <param name="HasVolumes">Whether every pure liquid's volume is known. If not, every liquid has a volume of 0.</param>
internal sealed record GammaPhiModel(Solution Solution, IReadOnlyList<PureLiquid> Liquids, CubicModel? Vapor, bool HasVolumes)
    : MixtureModel
{
    /// <summary>Up to about this pressure a vapour is thin, and its liquid far from critical.</summary>
    public const double LowPressurePa = 1e6;

    public override IReadOnlyList<CriticalConstants> Constants => [.. Liquids.Select(liquid => liquid.Constants)];

    public override bool HasActivityModel => true;

    public override IEnumerable<double> KinksK => Vapor?.KinksK ?? [];

    /// <summary>Far above it a gas is as dense as a liquid, and γ-φ has no phase between the two.</summary>
    public override double HighestSearchedPa => 3e7;

    public override string? Breakdown(double temperatureK, double pressurePa) =>
        pressurePa > LowPressurePa || Liquids.Any(liquid => temperatureK > liquid.Constants.TemperatureK)
            ? "γ-φ has nothing between a thin vapour and a liquid. Near or above a critical point, name a mixingRule such as mhv2."
            : Solution.Caveat(temperatureK, _ => true)?.Message;

    public override PhaseModel CreatePhaseModel() => new GammaPhiPhase(this);

    public override ResidualHelmholtz CreateHelmholtz() => Vapor?.CreateHelmholtz() ?? new IdealGasHelmholtz(Liquids.Count);

    public override bool MayAttract(int i, int j) => Solution.Model != IdealSolution.Model;

    public override GammaPhiModel Subset(int[] indices) => this with
    {
        Solution = Solution.Subset(indices),
        Liquids = Array.ConvertAll(indices, i => Liquids[i]),
        Vapor = Vapor?.Subset(indices),
    };
}
