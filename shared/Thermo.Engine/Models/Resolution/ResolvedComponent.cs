using Thermo.Engine.Compounds;
using Thermo.Engine.Models.Cubics;
using Thermo.Engine.Models.GammaPhi;
using Thermo.Engine.Models.Solids;

namespace Thermo.Engine.Models;

/// <summary>A component that has been checked against its models, with its functions built.</summary>
internal sealed class ResolvedComponent
{
    public ResolvedComponent(Component component, ModelChoice choice, FluidDefinition definition)
    {
        Compound = component.Compound;
        Cubic = choice.Cubic is { } cubic
            ? CubicComponents.Resolve(component, cubic, choice.DefaultAlpha, definition.VolumeTranslation)
            : null;
        if (Cubic is null && component != new Component(Compound) { Solid = component.Solid })
        {
            var field = component.Alpha is not null ? "alpha" : component.Rkpr is not null ? "rkpr" : "volumeShiftM3PerMol";
            throw new InvalidInputException(field, "goes only with a cubic, and this fluid's vapour is an ideal gas.");
        }

        Liquid = choice.IsGammaPhi ? new(Compound, Cubic, definition) : null;
        Constants = Liquid?.Constants ?? Cubic!.Constants;
        HeatCapacity = IdealGasHeatCapacity.Of(Compound);
        Fusion = component.Solid is { } solid ? Require.Within("solid", () => MeltingData.Resolve(solid, Compound, Constants)) : null;
    }

    public Compound Compound { get; }

    public string Name => Compound.Name;

    public CriticalConstants Constants { get; }

    /// <summary>Null in γ-φ with an ideal gas.</summary>
    public CubicComponent? Cubic { get; }

    /// <summary>Only in γ-φ.</summary>
    public PureLiquid? Liquid { get; }

    public IdealGasHeatCapacity? HeatCapacity { get; }

    /// <summary>Null if it may not freeze.</summary>
    public Fusion? Fusion { get; }
}
