using Thermo.Calculations.Mapping;
using Thermo.Engine;
using Thermo.Engine.Compounds;
using Thermo.Engine.Models;
using Thermo.Engine.Petroleum;
using static Thermo.Calculations.Mapping.OptionalFields;

namespace Thermo.Calculations;

/// <summary>A laboratory's analysis to a fluid that any other call takes.</summary>
internal static class FluidCharacterization
{
    public static V1.CharacterizeResponse Characterize(V1.CharacterizeRequest request)
    {
        var count = request.Compounds.Count + request.Cuts.Sum(cut => (long)Math.Clamp(cut.SplitInto, 1, Characterization.MostGroups));
        Limits.Check(count, Limits.Components, "cuts", "components with the compounds");
        var cubic = request.EquationOfState.Length > 0
            ? ModelCatalog.Cubics.Named(request.EquationOfState, "equationOfState")
            : Cubic.PengRobinson;
        var isByMass = Errors.Defined(request.Basis, "basis") == V1.CompositionBasis.Mass;
        double Moles(bool isSet, double amount, double molarMassKgPerMol) =>
            Require.InRange(Required(isSet, amount, "amount"), 0, 1e100, "amount") / (isByMass ? molarMassKgPerMol : 1);
        var compounds = Require.Each(request.Compounds, "compounds", each =>
        {
            var compound = Databank.Find(each.Id);
            return (Compound: compound, Moles: Moles(each.HasAmount, each.Amount, compound.MolarMassKgPerMol!.Value));
        });
        var cuts = Require.Each(request.Cuts.Count > 0 ? request.Cuts : throw Errors.Missing("cuts"), "cuts", cut =>
        {
            var molarMass = Required(cut.HasMolarMassKgPerMol, cut.MolarMassKgPerMol, "molarMassKgPerMol");
            var density = Required(cut.HasDensityKgPerM3, cut.DensityKgPerM3, "densityKgPerM3");
            var moles = Moles(cut.HasAmount, cut.Amount, molarMass);
            int? first = cut.HasFirstCarbonNumber ? cut.FirstCarbonNumber : null;
            return new AssayCut(cut.Name.Trim(), new(moles, 1000 * molarMass, density / 1000), cut.SplitInto, first);
        });
        RequireDistinct([.. compounds.Select(each => each.Compound.Name)], cuts);
        var made = new Characterization(
            cuts,
            cubic,
            prefersRiaziDaubert: Errors.Defined(request.Correlation, "correlation") == V1.CutCorrelation.RiaziDaubert,
            hasEqualMoles: Errors.Defined(request.Lumping, "lumping") == V1.Lumping.EqualMoles);
        var total = compounds.Sum(each => each.Moles) + made.Components.Sum(each => each.Moles);
        if (total == 0)
        {
            throw Errors.Invalid("cuts", "and compounds have no amount at all.");
        }

        var defined = compounds.Select(each => new V1.Component { Id = each.Compound.Name }
            .With(each.Compound.Origin!.FittedVolumeShift(cubic.Name), (m, value) => m.VolumeShiftM3PerMol = value));
        return new()
        {
            Fluid = new()
            {
                EquationOfState = cubic.Name,
                Components = { defined, made.Components.Select(each => ToMessage(each.Component.Component)) },
                Interactions = { compounds.SelectMany(each => made.Interactions(each.Compound)).Select(PairMapping.ToMessage) },
            },
            Composition = { compounds.Select(each => each.Moles / total), made.Components.Select(each => each.Moles / total) },
            PseudoComponents = { made.Components.Select(each => ToMessage(each.Component, each.Moles / total)) },
            Warnings = { made.Warnings.Select(DiagnosticsMapping.ToMessage) },
        };
    }

    private static void RequireDistinct(string[] compounds, AssayCut[] cuts)
    {
        var names = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        void Take(string name, string field) =>
            _ = names.Add(name) ? name : throw Errors.Invalid(field, $"{Errors.Quote(name)} is listed twice.");
        Require.Each(compounds, "compounds", name => Take(name, "id"));
        Require.Each(cuts, "cuts", cut => Take(Require.Name(cut.Name, "name"), "name"));
    }

    private static V1.Component ToMessage(Component component) => new()
    {
        Name = component.Compound.Name,
        MolarMassKgPerMol = component.Compound.MolarMassKgPerMol!.Value,
        CriticalTemperatureK = component.Compound.CriticalTemperatureK!.Value,
        CriticalPressurePa = component.Compound.CriticalPressurePa!.Value,
        AcentricFactor = component.Compound.AcentricFactor!.Value,
        Parachor = component.Compound.Parachor!.Value,
        VolumeShiftM3PerMol = component.VolumeShiftM3PerMol!.Value,
        Correlations = CorrelationMapping.ToMessage(component.Compound.Correlations),
    };

    private static V1.PseudoComponent ToMessage(PseudoComponent component, double moleFraction) => new()
    {
        Name = component.Name,
        MoleFraction = moleFraction,
        MolarMassKgPerMol = component.Whole.MolarMassGPerMol / 1000,
        DensityKgPerM3 = component.Whole.DensityGPerCm3 * 1000,
        CutCorrelations = { CorrelationsOf(component) },
    };

    private static IEnumerable<V1.CutCorrelation> CorrelationsOf(PseudoComponent component)
    {
        if (component.HasRiaziDaubert)
        {
            yield return V1.CutCorrelation.RiaziDaubert;
        }

        if (component.HasPedersen)
        {
            yield return V1.CutCorrelation.Pedersen;
        }
    }
}
