namespace Thermo.Measurements.Tests;

/// <summary>What columns mean.</summary>
public class ColumnTests
{
    [Theory]
    [InlineData("T (°C)", 25, 298.15)]
    [InlineData("t/ºC", -40, 233.15)]
    [InlineData("Temp. [deg F]", -40, 233.15)]
    [InlineData("T ℉", 212, 373.15)]
    [InlineData("TEMPERATURE_R", 671.67, 373.15)]
    [InlineData("Temperatura en grados Celsius", 100, 373.15)]
    [InlineData("Boiling point (K)", 350, 350)]
    public void Temperatures_become_kelvins(string heading, double value, double kelvins) =>
        Near.Equal(kelvins, Read(FormattableString.Invariant($"{heading}\tP/Pa\n{value}\t1")).Point().TemperatureK, 1e-12);

    [Theory]
    [InlineData("p/hPa", 100)]
    [InlineData("P (MPA)", 1e6)]
    [InlineData("Psat [bar]", 1e5)]
    [InlineData("Vapour pressure, atm", 101_325)]
    [InlineData("Presión de vapor (mm Hg)", 133.3224)]
    [InlineData("P_torr", 133.32237)]
    [InlineData("P (psia)", 6894.757)]
    [InlineData("P (kgf/cm²)", 98_066.5)]
    [InlineData("P (psig)", 6894.757 + 101_325)]
    [InlineData("P (bar(g))", 201_325)]
    [InlineData("Presión manométrica (kPa)", 102_325)]
    public void Pressures_become_absolute_pascals(string heading, double pascals) =>
        Near.Equal(pascals, Read($"T/K\t{heading}\n300\t1").Point().PressurePa, 2e-7);

    [Theory]
    [InlineData("Ethanol (1) + water (2) at 1 atm", 0.6)]
    [InlineData("Table 3. VLE data for the system {ethanol(1) + water(2)} at 1 atm", 0.6)]
    [InlineData("# Sistema etanol (1) - agua (2) a 1 atm", 0.6)]
    [InlineData("Ethanol (2) and water (1) at 1 atm", 0.4)]
    [InlineData("Spirit (1) + water (2) at 1 atm", 0.6)]
    public void A_title_that_numbers_the_compounds_tells_whose_x1_is(string title, double x1OfWater) => Assert.All(
        [",", " ", "\t"],
        separator => Assert.Equal(
            x1OfWater, Read($"{title}\nT/K,x1\n350,0.4".Replace(",", separator), "'compounds': ['water', 'ethanol']").Point().X1));

    [Fact]
    public void A_title_of_another_pair_starts_another_data_set() => Assert.Equal(
        ["ethanol water", "water ethanol", ""],
        Read("ethanol (1) + water (2)\nT/K,P/Pa,x1\n350,1,0.4\nwater (1) + ethanol (2)\n350,1,0.4\nthis (1) + that (2)\n350,1,0.4")
            .DataSets.Select(set => string.Join(' ', set.Compounds)));

    [Theory]
    [InlineData("x1,y1", "0,0.3", "vapour is not")]
    [InlineData("x1',x1''", "0,0.3", "needs a mixture")]
    [InlineData("x1',x1''", "0.3,0.3", "the same")]
    public void A_row_that_a_fit_would_refuse_is_left_out(string headings, string cells, string words)
    {
        var response = Read($"T/K,P/Pa,{headings}\n300,1,0.1,0.2\n300,1,{cells}");
        Assert.Equal(0.1, response.Point().X1);
        Assert.Contains(words, Assert.Single(response.LeftOut).Reason);
    }

    [Fact]
    public void Gauge_pressures_warn_until_the_ambient_pressure_is_given()
    {
        Assert.Equal(["ASSUMED_AMBIENT_PRESSURE"], Read("T/K,P/barg\n300,1").Codes());
        var response = Read("T/K,P/barg\n300,-0.5", "'ambientPressurePa': 90000");
        Assert.Equal((40_000, 0), (response.Point().PressurePa, response.Warnings.Count));
    }

    [Theory]
    [InlineData("kind,x1,y1,weight", "bubbleP,0.1,0.3,2", "'x1': 0.1, 'y1': 0.3, 'weight': 2, 'kind': 1")]
    [InlineData("kind,x1,y1", "dewT,,0.3", "'y1': 0.3, 'kind': 1")]
    [InlineData("tipo,x1", "Punto de rocío,0.3", "'y1': 0.3, 'kind': 1")]
    [InlineData("kind,z1", "bubble,0.3", "'x1': 0.3, 'kind': 1")]
    [InlineData("kind,x1,y1", "critical,0.7,", "'x1': 0.7, 'kind': 3")]
    [InlineData("kind,x1", "LLE,0.7", "'x1': 0.7, 'kind': 2")]
    [InlineData("x1',x1''", "0.1,0.8", "'x1': 0.1, 'secondLiquidX1': 0.8, 'kind': 2")]
    [InlineData("x₁′,x₂″", "0.1,0.2", "'x1': 0.1, 'secondLiquidX1': 0.8, 'kind': 2")]
    [InlineData("x1_II,x1_I", "0.8,0.1", "'x1': 0.1, 'secondLiquidX1': 0.8, 'kind': 2")]
    [InlineData("x1α,x1β", ",0.8", "'x1': 0.8, 'kind': 2")]
    [InlineData("x1 (phase 1),x1 (phase 2)", "0.1,0.8", "'x1': 0.1, 'secondLiquidX1': 0.8, 'kind': 2")]
    [InlineData("x_i,y_i", "0.1,0.3", "'x1': 0.1, 'y1': 0.3")]
    [InlineData("xA,yB", "0.1,0.7", "'x1': 0.1, 'y1': 0.3")]
    [InlineData("x_ethanol,yH2O", "0.1,0.7", "'x1': 0.1, 'y1': 0.3")]
    [InlineData("Mole % ethanol in liquid,Vapor mole fraction", "10,0.3", "'x1': 0.1, 'y1': 0.3")]
    [InlineData("x1,w1", "0.1,0.25", "'x1': 0.1")]
    [InlineData("x1,u(T),u(x1)", "0.1,0.05,0.001", "'x1': 0.1, 'uncertainty': {'temperatureK': 0.05, 'x1': 0.001}")]
    [InlineData("x1,sd P", "0.1,0.2", "'x1': 0.1, 'uncertainty': {'pressurePa': 200}")]
    [InlineData("y1 (%),σy,u(T)/°F", "30,0.5,0.9", "'y1': 0.3, 'uncertainty': {'temperatureK': 0.5, 'y1': 0.005}")]
    [InlineData("x1,u_r(P)", "0.1,0.002", "'x1': 0.1, 'uncertainty': {'relativePressure': 0.002}")]
    [InlineData("x1,P uncertainty (%)", "0.1,0.2", "'x1': 0.1, 'uncertainty': {'relativePressure': 0.002}")]
    [InlineData("x1,U(T),ΔP,Tc,K,V,Z,1/T", "0.1,0.2,0.3,500,2.5,0.4,1.1,0.003", "'x1': 0.1")]
    [InlineData("ρL (mol·L⁻¹),ΔHvap (kJ mol-1)", "17,40", "'liquidDensityMolPerM3': 17000, 'vaporizationEnthalpyJPerMol': 40000")]
    [InlineData("vapor density (mol/L),vapour enthalpy (kJ/mol)", "0.1,40", "")]
    public void Columns_fill_their_fields(string header, string row, string point) => Assert.Equal(
        Parse<MeasuredPoint>($"'temperatureK': 300, 'pressurePa': 5000, {point}".TrimEnd(',', ' ')),
        Read($"T/K,P/kPa,{header}\n300,5,{row}").Point());

    [Fact]
    public void An_expanded_uncertainty_is_divided_by_the_hinted_factor() =>
        Assert.Equal(0.1, Read("T/K,P/kPa,U(T)\n300,5,0.2", "'coverageFactor': 2").Point().Uncertainty.TemperatureK);

    [Theory]
    [InlineData("w1", "0.71875", "'compounds': ['etanol', 'agua']")]
    [InlineData("x2 (wt%)", "28.125", "'molarMassesKgPerMol': [0.046, 0.018]")]
    [InlineData("x1", "0.71875", "'compositionUnit': 'mass fraction', 'compounds': ['ethanol', 'water']")]
    [InlineData("w water", "0.28125", "'compounds': ['ethanol', 'water']")]
    public void Fractions_by_mass_are_converted(string heading, string value, string hints) =>
        Near.Equal(0.5, Read($"T/K,P/kPa,{heading}\n300,5,{value}", hints).Point().X1, 1e-14); // 46 g beside 18 g is a mole of each.

    [Fact]
    public void The_uncertainty_of_a_mass_fraction_is_converted_with_it()
    {
        var point = Read("T/K,P/kPa,w1,u(w1)\n300,5,0.4,0.01", "'compounds': ['ethanol', 'water']").Point();
        Near.Equal(0.01 * Near.Slope(w => w / 46 / ((w / 46) + ((1 - w) / 18)), 0.4, 1e-3), point.Uncertainty.X1, 1e-9);
    }

    [Fact]
    public void A_pure_compound_by_mass_needs_no_pressure()
    {
        var point = Read("T/K;Densidad (g/cm³);Calor de vaporización (kJ/kg)\n300;0,9;2000", "'compounds': ['water']").Point();
        Near.Equal([50_000, 36_000], [point.LiquidDensityMolPerM3, point.VaporizationEnthalpyJPerMol], 1e-14);
        Assert.False(point.HasPressurePa);
    }

    [Fact]
    public void Three_phases_make_two_points() => Assert.Equal(
        [
            new MeasuredPoint { TemperatureK = 300, PressurePa = 5, X1 = 0.1, SecondLiquidX1 = 0.8, Kind = PointKind.LiquidLiquid },
            new MeasuredPoint { TemperatureK = 300, PressurePa = 5, X1 = 0.1, Y1 = 0.4, Kind = PointKind.VaporLiquid },
        ],
        Read("T/K,P/Pa,x1',x1'',y1\n300,5,0.1,0.8,0.4").DataSets[0].Points);

    [Fact]
    public void Cloud_points_need_no_pressure() => Assert.Equal(
        new() { TemperatureK = 300, X1 = 0.2, Kind = PointKind.LiquidLiquid }, Read("T/K,x1\n300,0.2", "'kind': 2").Point());

    [Fact]
    public void Columns_of_compounds_part_the_systems_and_the_hint_orders_them()
    {
        const string Header = "fluid[0],fluid[1],T/K,P/Pa,x[0]\n";
        var response = Read(Header + "ETANOL,water,300,5,0.1\ntar,water,300,5,0.2\nethanol,Water,300,6,0.3");
        Assert.Equal(
            ["ethanol water 2", "tar water 1"], response.DataSets.Select(set => $"{string.Join(' ', set.Compounds)} {set.Points.Count}"));
        Assert.Equal(["UNKNOWN_COMPOUND"], response.Codes());

        var reversed = Read(Header + "ethanol,W1,300,5,0.1", "'compounds': ['water', 'ethanol']");
        Assert.Equal(["water", "ethanol"], reversed.DataSets[0].Compounds);
        Assert.Equal(0.9, reversed.Point().X1);
    }
}
