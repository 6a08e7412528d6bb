using Thermo.Engine.Models;

namespace Thermo.Engine.Properties;

/// <summary>The properties of a pure solid, from g solid = g liquid + RT U.</summary>
internal static class SolidState
{
    public static PhaseState Of(ResolvedFluid fluid, StateCalculator states, double[] moleFractions, double t, double p)
    {
        var own = Array.IndexOf(moleFractions, 1);
        var fusion = (own < 0 ? null : fluid.Components[own].Fusion) ?? throw new InvalidInputException(
            "root", "can be the solid only where the composition is of one component, which has a solid.");
        var (liquid, (u, uT, uTT)) = (states.AtPressure(moleFractions, t, p, Root.Liquid), fusion.LnFugacityRatio(t, p));
        var (rt, volume) = (R * t, Math.Max(liquid.MolarVolumeM3PerMol + fusion.VolumeChange, 0));

        // Each is the solid's less the liquid's.
        var enthalpy = -rt * t * uT;
        var entropy = -R * (u + t * uT);
        var cp = -rt * (2 * uT + t * uTT);
        var work = p * (volume - liquid.MolarVolumeM3PerMol);
        var lnPhi = liquid.LnFugacityCoefficients[own] + u;
        return new()
        {
            TemperatureK = t,
            PressurePa = p,
            Composition = moleFractions,
            Branch = Root.Solid,
            Compressibility = p * volume / rt,
            MolarVolumeM3PerMol = volume,
            MolarMassKgPerMol = liquid.MolarMassKgPerMol,
            LnFugacityCoefficients = [.. moleFractions.Select((_, i) => i == own ? lnPhi : double.MaxValue)],
            FugacitiesPa = [.. moleFractions.Select((_, i) => i == own ? Math.Min(p * Math.Exp(lnPhi), double.MaxValue) : 0)],
            Residual = new()
            {
                EnthalpyJPerMol = liquid.Residual.EnthalpyJPerMol + enthalpy,
                InternalEnergyJPerMol = liquid.Residual.InternalEnergyJPerMol + enthalpy - work,
                EntropyJPerMolK = liquid.Residual.EntropyJPerMolK + entropy,
                GibbsEnergyJPerMol = liquid.Residual.GibbsEnergyJPerMol + rt * u,
                HelmholtzEnergyJPerMol = liquid.Residual.HelmholtzEnergyJPerMol + rt * u - work,
                IsobaricHeatCapacityJPerMolK = liquid.Residual.IsobaricHeatCapacityJPerMolK + cp,
            },
            EnthalpyJPerMol = liquid.EnthalpyJPerMol + enthalpy,
            EntropyJPerMolK = liquid.EntropyJPerMolK + entropy,
            IsobaricHeatCapacityJPerMolK = liquid.IsobaricHeatCapacityJPerMolK + cp,
        };
    }
}
