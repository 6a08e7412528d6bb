using Thermo.V1;

namespace Thermo.Calculations.Tests;

/// <summary>Other people's files, read and fitted as a caller would.</summary>
public class MeasuredFitTests(Xunit.Abstractions.ITestOutputHelper output)
{
    private const string Nrtl = """{"activityModel": {"name": "nrtl"}}""";
    private const string WongSandler = """{"mixingRule": {"name": "wong-sandler"}, "activityModel": {"name": "nrtl"}}""";

    [MeasurementsFact]
    public void Carbon_dioxide_and_hexane_fit_within_2_5_per_cent()
    {
        var result = Fit(Data("CO2_C6.csv"), "{}");
        Near.Equal(0.116, result.Parameters[0].Value, 0, 0.002);
        Assert.InRange(result.MeanRelativePressureError, 0.001, 0.025);
    }

    [MeasurementsFact]
    public void Isobars_of_alcohols_and_water_fit_within_0_3_K_and_0_01_in_y() => Assert.All(
        from file in (string[])["Kamihama2012.tsv", "H2O-MEOH.dat"]
        from model in (string[])[Nrtl, WongSandler]
        select Fit(
            Data(file), model),
        result =>
        {
            Assert.InRange(result.Summary.After.TemperatureK.Mean, 0.001, 0.3);
            Assert.InRange(result.MeanY1Error, 1e-4, 0.01);
        });

    [MeasurementsFact]
    public void An_isotherm_whose_pressures_fit_and_whose_vapours_do_not_fails_the_point_test()
    {
        var data = Data("methanol_water_at_312.91K.txt");
        var result = Fit(data, Nrtl);
        Assert.InRange(result.MeanRelativePressureError, 0, 0.02);
        Assert.InRange(result.MeanY1Error, 0.03, 1);
        Assert.Equal(
            Verdict.Failed, new CheckConsistencyRequest { Fluid = Model(data, "{}"), DataSets = { data } }.Run().Series[0].Point.Verdict);
    }

    /// <summary>The bounds are what such models commonly reach: 5 % in P, 1 K, 0.05 in a mole fraction.</summary>
    [MeasurementsFact]
    public void Every_other_binary_is_fitted_with_all_of_its_points()
    {
        BinaryFitResult[] results =
        [
            Fit(Data("C1_benzene.csv"), "{}", "kij", "lij"),
            Fit(Data("VLE_data_propane_dodecane.csv"), "{}"),
            Fit(Data("binary_vle.csv"), Nrtl),
            Fit(Data("bubble_point.csv"), Nrtl),
            .. SharedMeasurements.Read("s10765-013-1483-2.xml").DataSets.Take(3).Select(set => Fit(set, Nrtl)),
            Fit(Data("s10765-007-0237-4.xml"), Nrtl, "a12", "a21", "b12K", "b21K"),
        ];
        Assert.All(results, result =>
        {
            var errors = result.Summary.After;
            Assert.All(result.Points, point => Assert.Null(point.Problem));
            Assert.True(errors is
            {
                RelativePressure: null or { Mean: < 0.05 },
                TemperatureK: null or { Mean: < 1 },
                X1: null or { Mean: < 0.05 }
            });
        });
    }

    /// <summary>At 293 K it has 560 kPa over 41 % dimethyl ether, which is more than the 510 kPa over the pure ether.</summary>
    [MeasurementsFact]
    public void Data_that_no_model_can_fit_get_a_warning() =>
        Assert.Contains(Fit(Data("s10765-010-0718-8.xml"), "{}").Warnings, warning => warning.Code == "POOR_FIT");

    /// <summary>The files' own repeats at one temperature differ by up to 2 %.</summary>
    [MeasurementsFact]
    public void Vapour_pressures_fit_within_half_a_per_cent() =>
        Assert.All((string[])["s10765-012-1261-6.xml", "s10765-013-1553-5.xml"], file =>
    {
        var data = Data(file);
        var fluid = new Fluid { Components = { new Component { Id = data.Compounds[0], Alpha = new() { Name = "mathias-copeman" } } } };
        var result = new SubmitJobRequest { AlphaFit = new() { Fluid = fluid, DataSets = { data } } }.Run().AlphaFit;
        output.WriteLine($"{file}: {result.Summary.After}");
        Assert.InRange(result.Summary.After.RelativePressure.Mean, 0, 0.005);
    });

    private static DataSet Data(string file) => SharedMeasurements.Read(file).DataSets.Single();

    private static Fluid Model(DataSet data, string fields) =>
        new(Requests.Parse<Fluid>(fields)) { Components = { data.Compounds.Select(id => new Component { Id = id }) } };

    private BinaryFitResult Fit(DataSet data, string model, params string[] parameters)
    {
        var fit = new BinaryFit { Fluid = Model(data, model), DataSets = { data }, Parameters = { parameters } };
        fit.FitAlphas = model == WongSandler ? new() { Alpha = "prsv" } : null;
        var result = new SubmitJobRequest { BinaryFit = fit }.Run().BinaryFit;
        output.WriteLine(
            $"{data.Name} {model}: {result.Summary.After} {string.Join(" ", result.Warnings.Select(warning => warning.Code))}");
        return result;
    }
}
