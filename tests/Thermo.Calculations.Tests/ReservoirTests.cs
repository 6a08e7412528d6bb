using Thermo.V1;

namespace Thermo.Calculations.Tests;

public class ReservoirTests
{
    private static CharacterizeResponse Characterize(string changes = "{}") =>
        FluidCharacterization.Characterize(Requests.Example<CharacterizeRequest>("characterize", changes));

    private static CharacterizeResponse One(double molarMass, double density, string more = "") => Characterize($$"""
        {"compounds": [], {{more}}
         "cuts": [{"name": "cut", "amount": 1, "molarMassKgPerMol": {{molarMass}}, "densityKgPerM3": {{density}}}]}
        """);

    private static Cut Cut(string name, double molarMass, double density, int splitInto = 0) =>
        new() { Name = name, Amount = 1, MolarMassKgPerMol = molarMass, DensityKgPerM3 = density, SplitInto = splitInto };

    private static CharacterizeResponse Of(params Cut[] cuts) => FluidCharacterization.Characterize(new() { Cuts = { cuts } });

    private static void AssertHasEnvelopeAndFlashes(CharacterizeResponse oil)
    {
        var envelope = new SubmitJobRequest { Envelope = new() { Fluid = oil.Fluid, Composition = { oil.Composition } } }.Run().Envelope;
        Assert.DoesNotContain(
            envelope.Warnings,
            warning => warning.Code.StartsWith("CURVE", StringComparison.Ordinal) || warning.Code == "SEARCH_INCOMPLETE");
        Assert.NotEmpty(envelope.CriticalPoints);
        var bubble = envelope.Curves.Where(c => c.Kind == CurveKind.Bubble).SelectMany(c => c.Points)
            .MinBy(p => Math.Abs(p.TemperatureK - 400))!;
        int Phases(double share) => new FlashRequest
        {
            Fluid = oil.Fluid,
            Composition = { oil.Composition },
            TemperatureK = bubble.TemperatureK,
            PressurePa = share * bubble.PressurePa,
        }.Run().Phases.Count;
        Assert.Equal((2, 1), (Phases(0.999), Phases(1.001)));
    }

    [Theory]
    [InlineData(3, Lumping.EqualMoles, "PR")]
    [InlineData(5, Lumping.EqualMass, "PR")]
    [InlineData(10, Lumping.EqualMoles, "SRK")]
    [InlineData(10, Lumping.EqualMass, "PR")]
    public void A_plus_fraction_keeps_its_moles_mass_and_density(int count, Lumping lumping, string cubic)
    {
        var oil = Characterize($$"""
            {"equationOfState": "{{cubic}}", "lumping": {{(int)lumping}}, "cuts": [
                {"name": "C7-C12", "amount": 25, "molarMassKgPerMol": 0.12, "densityKgPerM3": 770},
                {"name": "C13-C19", "amount": 15, "molarMassKgPerMol": 0.21, "densityKgPerM3": 845},
                {"name": "C20+", "amount": 12, "molarMassKgPerMol": 0.45, "densityKgPerM3": 918, "splitInto": {{count}}}]}
            """);
        var groups = oil.PseudoComponents.Skip(2).ToList();
        static double Mass(PseudoComponent group) => group.MoleFraction * group.MolarMassKgPerMol;
        var (moles, mass, volume) = (groups.Sum(g => g.MoleFraction), groups.Sum(Mass), groups.Sum(g => Mass(g) / g.DensityKgPerM3));
        Near.Equal([12 / 89.912, 0.45, 918], [moles, mass / moles, mass / volume], 1e-11);
        Assert.All(groups, g => Near.Equal(1.0 / count, lumping == Lumping.EqualMoles ? g.MoleFraction / moles : Mass(g) / mass, 1e-10));
        Assert.StartsWith("C20", groups[0].Name);

        // The shifts make the cubic give that density back.
        var plus = new StateRequest { Fluid = oil.Fluid, TemperatureK = 288.706, PressurePa = 101_325 };
        plus.Composition.Add(oil.Composition.Select((z, i) => i < oil.Composition.Count - count ? 0 : z));
        Near.Equal(918, plus.Run().DensityKgPerM3, 2e-3);
        AssertHasEnvelopeAndFlashes(oil);
    }

    [Theory]
    [InlineData(0, CutCorrelation.Pedersen)]
    [InlineData(5, CutCorrelation.Pedersen)]
    [InlineData(5, CutCorrelation.RiaziDaubert)]
    public void The_hard_oil_has_its_envelope(int splitInto, CutCorrelation correlation)
    {
        var request = Requests.Example<CharacterizeRequest>("characterize");
        (request.Cuts[^1].SplitInto, request.Correlation) = (splitInto, correlation);
        var oil = FluidCharacterization.Characterize(request);
        AssertHasEnvelopeAndFlashes(oil);
        Assert.Contains(oil.Warnings, warning => correlation == CutCorrelation.Pedersen
            ? warning.Code == "CORRELATION_EXTRAPOLATED" && warning.Message.Contains("C6", StringComparison.Ordinal)
            : warning.Code == "HEAVY_CUTS_BY_PEDERSEN");
        Assert.InRange(oil.Fluid.Interactions.Single(pair => pair is { First: "carbon dioxide", Second: "C9" }).Kij, 0.08, 0.16);
    }

    [Theory]
    [InlineData("n-octane", 706.6)]
    [InlineData("n-decane", 734.0)]
    [InlineData("n-hexadecane", 776.8)]
    public void A_cut_that_is_an_alkane_has_about_its_properties(string name, double density)
    {
        var known = Engine.Compounds.PureCompound.Of(name);
        var made = One(known.Compound.MolarMassKgPerMol!.Value, density, """ "correlation": 2,""").Fluid.Components[0];
        Near.Equal(known.Compound.CriticalTemperatureK, made.CriticalTemperatureK, 0.02);
        Near.Equal(known.Compound.CriticalPressurePa, made.CriticalPressurePa, 0.08);
        Near.Equal(known.Compound.AcentricFactor, made.AcentricFactor, 0, 0.12);
        Near.Equal(known.Compound.Parachor, made.Parachor, 0.1);
        var cp = made.Correlations.IdealGasHeatCapacityJPerMolK.Coefficients;
        Near.Equal(known.IdealGasHeatCapacityJPerMolK(500).Value, cp[0] + 500 * (cp[1] + 500 * cp[2]), 0.03);
    }

    [Fact]
    public void Pedersen_gives_the_hand_worked_constants()
    {
        // M = 200 and ρ = 0.83 in the published formulas for SRK: Tc = 668.88 K, Pc = 17.906 atm, m = 1.5648.
        var made = One(0.2, 830).Fluid.Components[0];
        var omega = made.AcentricFactor;
        Near.Equal(
            [668.88, 17.906, 1.5648],
            [made.CriticalTemperatureK, made.CriticalPressurePa / 101_325, 0.48 + 1.574 * omega - 0.176 * omega * omega],
            1e-4);
    }

    [Fact]
    public void A_heavy_cut_takes_Pedersen_whatever_is_asked()
    {
        var heavy = One(0.5, 930, """ "correlation": 2,""");
        Assert.Equal(One(0.5, 930).Fluid, heavy.Fluid);
        Assert.Equal(CutCorrelation.Pedersen, Assert.Single(heavy.PseudoComponents[0].CutCorrelations));
    }

    [Fact]
    public void A_plus_fraction_far_from_the_cut_before_has_the_densities_of_an_oil()
    {
        // The usual densities of single carbon numbers are 730 kg/m³ at C7, and rise from 860 at C20 to about 980 at C80.
        var groups = Of(Cut("C7", 0.096, 730), Cut("C20+", 0.4, 900, splitInto: 3)).PseudoComponents.Skip(1);
        Assert.All(groups, group => Assert.InRange(group.DensityKgPerM3, 855, 980));
    }

    [Theory]
    [InlineData("C6", "C10+ residue", "C10-")]
    [InlineData("C6", "nC10 plus", "C10-")]
    [InlineData("C6", "Well-12", "C7-")]
    [InlineData("C6-C8", "rest", "C9-")]
    [InlineData("C6-8", "C9-C13", "C9-")]
    public void A_plus_fraction_starts_where_the_names_say(string before, string name, string start) =>
        Assert.StartsWith(start, Of(Cut(before, 0.086, 690), Cut(name, 0.2, 830, splitInto: 2)).PseudoComponents[1].Name);

    [Fact]
    public void An_acentric_factor_like_that_of_a_small_molecule_is_warned_of()
    {
        bool Warns(double molarMass) =>
            Of(Cut("residue", molarMass, 1000)).Warnings.Any(warning => warning.Message.Contains("acentric", StringComparison.Ordinal));
        Assert.Equal((false, true), (Warns(0.6), Warns(1)));
    }

    [Theory]
    [InlineData("cuts", """{"cuts": []}""")]
    [InlineData("equationOfState", """{"equationOfState": "RK"}""")]
    [InlineData("compounds[1].id", """{"compounds": [{"id": "C1", "amount": 1}, {"id": "methane", "amount": 1}]}""")]
    public void A_bad_analysis_is_named(string field, string changes) =>
        Assert.Equal(field, Assert.Throws<Engine.InvalidInputException>(() => Characterize(changes)).Field);

    [Theory]
    [InlineData("molarMassKgPerMol", "C7", 96, 730, 0)]
    [InlineData("densityKgPerM3", "C7", 0.096, 0.73, 0)]
    [InlineData("molarMassKgPerMol", "C20+", 0.2, 850, 3)]
    [InlineData("firstCarbonNumber", "rest", 0.2, 850, 3)]
    public void A_bad_cut_is_named(string field, string name, double molarMass, double density, int splitInto)
    {
        var fault = Assert.Throws<Engine.InvalidInputException>(() => Of(Cut(name, molarMass, density, splitInto)));
        Assert.Equal($"cuts[0].{field}", fault.Field);
    }

    [Theory]
    [InlineData("melting-line", 0.3)]
    [InlineData("volume", 1)]
    public void The_melting_points_of_tetracosane_are_fitted(string model, double meanErrorK)
    {
        var work = Requests.Example<SubmitJobRequest>("job-melting-fit");
        work.MeltingFit.Fluid.Components[0].Solid.Model = model;
        var fit = work.Run().MeltingFit;
        Assert.InRange(fit.Summary.After.TemperatureK.Mean, 0, meanErrorK);
        var melting =
            new SaturationRequest { Fluid = fit.Fluid, Composition = { 1 }, PressurePa = fit.Points[9].Measured.PressurePa }.Run();
        Near.Equal(
            fit.Points[9].Calculated.TemperatureK, melting.Points.Single(point => point.Kind == SaturationKind.Melting).TemperatureK, 1e-9);
    }

    [Fact]
    public void A_fitted_melting_line_keeps_the_measured_heat_of_fusion()
    {
        var fit = Requests.Example<SubmitJobRequest>("job-melting-fit").Run().MeltingFit;
        double Enthalpy(Root root) =>
            new StateRequest { Fluid = fit.Fluid, Composition = { 1 }, TemperatureK = 323.75, PressurePa = 1, Root = root }
                .Run().EnthalpyJPerMol;
        Near.Equal(54_894, Enthalpy(Root.Liquid) - Enthalpy(Root.Solid), 1e-6);
    }

    [Fact]
    public void A_pore_gives_each_phase_its_pressure_and_a_flash_its_tensions()
    {
        var point = Assert.Single(Requests.Example<SaturationRequest>("saturation-pore").Run().Points);
        var face = Assert.Single(point.Interfaces);
        Near.Equal(2 * face.TensionNPerM * Math.Cos(Math.PI / 6) / 1e-8, face.CapillaryPressurePa, 1e-7);
        Near.Equal(
            [point.PressurePa - face.CapillaryPressurePa, point.PressurePa], [.. point.Phases.Select(p => p.PressurePa).Order()], 1e-12);

        var wet = Requests.Example<FlashRequest>("flash", """{"tension": {}}""").Run();
        Assert.Equal([(0, 1), (0, 2), (1, 2)], wet.Interfaces.Select(each => (each.FirstPhase, each.SecondPhase)).Order());
        Assert.Single(wet.Warnings, warning => warning.Code == "TENSION_BETWEEN_LIQUIDS");
    }

    [Fact]
    public void No_fluid_stands_in_for_a_solid()
    {
        const string DryIce = """{"fluid": {"components": [{"id": "CO2", "solid": {}}]}, "composition": [1], "root": "ROOT_SOLID"}""";
        var atVolume = Requests.Parse<StateRequest>(DryIce, """{"temperatureK": 150, "molarVolumeM3PerMol": 3e-5}""");
        Assert.Equal("root", Assert.Throws<Engine.InvalidInputException>(() => atVolume.Run()).Field);

        var table = Requests.Parse<PropertyTable>(DryIce, """{"temperature": {"values": [150]}, "molarVolume": {"values": [3e-5]}}""");
        Assert.EndsWith("root", Assert.Throws<Engine.InvalidInputException>(new SubmitJobRequest { PropertyTable = table }.Run).Field);

        var hot = Requests.Parse<StateRequest>(DryIce, """{"temperatureK": 400, "pressurePa": 1e5}""");
        Assert.Throws<Engine.CalculationException>(() => hot.Run());
    }

    [Theory]
    [InlineData("phases.fraction", false)]
    [InlineData("phases.pressurePa", true)]
    public void A_mask_covers_the_pressures_in_a_pore(string mask, bool hasPressures)
    {
        var request = Requests.Parse<FlashRequest>($$"""
            {"fluid": {"components": [{"id": "methane"}, {"id": "n-decane"}]}, "composition": [1, 1],
             "temperatureK": 350, "pressurePa": 1e6, "pore": {"radiusM": 1e-8}, "readMask": "{{mask}}"}
            """);
        Assert.Equal([hasPressures, hasPressures], request.Run().Phases.Select(phase => phase.HasPressurePa));
    }

    [Fact]
    public void A_solid_has_no_K_values_and_no_cubic()
    {
        var flash = Requests.Example<FlashRequest>("flash-solid", """{"includeDerivatives": true, "includeCubicParameters": true}""").Run();
        Assert.Equal([PhaseKind.Vapor, PhaseKind.Liquid, PhaseKind.Solid], flash.Phases.Select(phase => phase.Kind));
        Assert.Single(flash.KValues);
        Assert.Equal([0, 0, 1], flash.Phases[2].Composition);
        Assert.True(flash.Phases[2] is { Derivatives: null, CubicParameters: null });
    }
}
