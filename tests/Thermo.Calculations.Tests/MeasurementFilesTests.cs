using Google.Protobuf;
using Thermo.Engine;
using Thermo.V1;
using Databank = Thermo.Engine.Compounds.Databank;

namespace Thermo.Calculations.Tests;

public class MeasurementFilesTests
{
    [Fact]
    public void The_databank_names_the_compounds_and_gives_their_molar_masses()
    {
        var set = Read("T/K,P/bar,w_CO2,y(2-propanol)\n300,50,0.44010,0.01").DataSets.Single();
        Assert.Equal([Databank.Find("124-38-9").Name, Databank.Find("67-63-0").Name], set.Compounds);
        Near.Equal(1 / (1 + (55.99 / 60.096)), set.Points[0].X1, 1e-4);
        Assert.Equal(0.99, set.Points[0].Y1);
    }

    [Fact]
    public void A_refusal_is_bad_input_whose_field_is_the_hint() =>
        Assert.Equal("hints.pressureUnit", Assert.Throws<InvalidInputException>(() => Read("T/K,P,x1\n300,50,0.5")).Field);

    [Fact]
    public void Reading_can_be_cancelled() =>
        Assert.Throws<OperationCanceledException>(() => Read("T/K,P/bar\n300,1", new(canceled: true)));

    /// <summary>The counts are those of the files' README, or of the NumValues elements of a block.</summary>
    [MeasurementsFact]
    public void Measured_files_are_read_whole()
    {
        var counts = new Dictionary<string, int[]>
        {
            ["CO2_C6.csv"] = [17],
            ["C1_benzene.csv"] = [25],
            ["VLE_data_propane_dodecane.csv"] = [20],
            ["binary_vle.csv"] = [51],
            ["Kamihama2012.tsv"] = [21],
            ["bubble_point.csv"] = [12],
            ["H2O-MEOH.dat"] = [21],
            ["methanol_water_at_312.91K.txt"] = [21],
            ["s10765-010-0718-8.xml"] = [20],
            ["s10765-013-1483-2.xml"] = [23, 31, 22, 1, 1, 2, 1],
            ["s10765-007-0237-4.xml"] = [20],
            ["s10765-012-1261-6.xml"] = [53],
            ["s10765-013-1553-5.xml"] = [64],
        };
        Assert.All(counts, file =>
        {
            var response = SharedMeasurements.Read(file.Key);
            Assert.Equal(file.Value, response.DataSets.Select(set => set.Points.Count));
            Assert.DoesNotContain(response.Warnings, warning => warning.Code != "COLUMNS_NOT_READ");
            Assert.All(response.DataSets.SelectMany(set => set.Compounds), name => Assert.Equal(name, Databank.Find(name).Name));
        });
    }

    [MeasurementsFact]
    public void Measured_blocks_join_into_whole_points_of_the_lighter_compound()
    {
        var sets = SharedMeasurements.Read("s10765-010-0718-8.xml").DataSets
            .Concat(SharedMeasurements.Read("s10765-013-1483-2.xml").DataSets.Take(3)).ToList();
        Assert.Equal(["dimethyl ether", "methyl acetate", "methyl acetate", "ethyl acetate"], sets.Select(set => set.Compounds[0]));
        Assert.All(sets.SelectMany(set => set.Points), point => Assert.True(point.HasX1 && point.HasY1 && point.Y1 >= point.X1));
    }

    [MeasurementsFact]
    public void Measured_kinds_are_kept()
    {
        var points = SharedMeasurements.Read("C1_benzene.csv").DataSets[0].Points;
        Assert.True(points.Single(point => point.Kind == PointKind.Critical).HasWeight);
        Assert.All(points, point => Assert.NotEqual(point.HasX1, point.HasY1));
        Assert.All(
            SharedMeasurements.Read("s10765-007-0237-4.xml").DataSets[0].Points,
            point => Assert.True(point is { Kind: PointKind.LiquidLiquid, HasX1: true, HasSecondLiquidX1: false }));
        Assert.Contains("sublimation", SharedMeasurements.Read("s10765-012-1261-6.xml").LeftOut.Single().Reason);
    }

    private static ReadMeasurementsResponse Read(string text, CancellationToken cancellation = default) =>
        MeasurementFiles.Read(new() { Content = ByteString.CopyFromUtf8(text) }, cancellation);
}
