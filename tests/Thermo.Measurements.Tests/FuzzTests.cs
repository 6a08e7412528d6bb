using System.Text;
using System.Text.RegularExpressions;
using Google.Protobuf;

namespace Thermo.Measurements.Tests;

/// <summary>Damaged files, from fixed seeds. Each must be refused or give possible points, and soon.</summary>
public partial class FuzzTests
{
    private const int TimeoutMs = 120_000;

    private static readonly string[] Tables =
    [
        "kind,T/K,P (kPa),x1,y1,weight,u(T),u(P) %,U(x)\nbubble,300.5,12.5,0.1,0.3,1,0.1,1,0.01\ndew,310,13,,0.4,2,0.1,1,0\n",
        "Datos a 25,5 °C\nPresión;x1';x1'';w2 vapor\nbarg;%;%;-\n1,5;10;80;0,5\n\nT = 300 K\n1.002,5;12;78;0,4\n",
        "# run 3\nT / K  P (bar)  rho (kg/m3)  Hvap (kJ/kg)\n300 0.03 990 2400\n350 0.4 970 2300\n",
        "fluid[0]\tfluid[1]\tT\tP\tx[0]\tx[1]\tz\nwater\tethanol\t300 K\t5 kPa\t0.25\t0.75\t0.3\n",
        "0.1 0.3 300\n0.2 0.4 310\n",
    ];

    private static readonly string[] Pieces =
    [
        ",", ";", "\t", " ", "\n", "\r", "\"", "'", "#", "%", "-", ".", "(", ")", "[", "/", "=", "|", "0", "1", "2", "3", "1,234", "1e308",
        "1e-320", "-1", "2000000000", "NaN", "x1", "y2", "w", "u", "U", "T", "P", "K", "psig", "dew", "critical", "LLE", "water", "°", "é",
        "\uFFFE", "😀", "\0", "at 5 bar", "Gas", "Liquid mixture 2", "Mass fraction", "Critical temperature, K", "XFD1048576", "",
    ];

    private static readonly string[] Hints =
    [
        "", "'compounds': ['ethanol', 'water'], 'coverageFactor': 2",
        "'compounds': ['water'], 'temperatureUnit': 'F', 'pressureUnit': 'barg'",
        "'columns': ['x', 'y', 'T/K'], 'pressurePa': 1e5", "'molarMassesKgPerMol': [0.1, 0.02], 'decimalMark': ',', 'kind': 2",
        "'separator': ' ', 'temperatureK': 300, 'compositionUnit': 'wt%'",
    ];

    [Fact(Timeout = TimeoutMs)]
    public Task Tables_survive() => Run(20_000, random => Encoding.UTF8.GetBytes(Mutate(Pick(Tables, random), Token(), random)));

    [Fact(Timeout = TimeoutMs)]
    public Task ThermoML_survives() => Run(4_000, random =>
        Encoding.UTF8.GetBytes(Mutate(ThermoMLTests.Isotherm, random.Next(8) == 0 ? Token() : ValueOrLeaf(), random)));

    [Fact(Timeout = TimeoutMs)]
    public Task Workbooks_survive() => Run(2_000, random =>
    {
        var parts = Workbooks.Parts(("A", WorkbookTests.Table + "<mergeCells><mergeCell ref='B5:B6'/></mergeCells>"));
        var name = random.Next(2) == 0 ? parts.Keys.First() : Pick([.. parts.Keys], random);
        parts[name] = Mutate(parts[name], ValueOrLeaf(), random);
        var bytes = Workbooks.Zip(parts);
        for (var flips = random.Next(-6, 4); flips > 0; flips--)
        {
            bytes[random.Next(bytes.Length)] = (byte)random.Next(256);
        }

        return bytes;
    });

    private static Task Run(int count, Func<Random, byte[]> make) => Task.Run(() =>
    {
        var read = 0;
        for (var seed = 0; seed < count; seed++)
        {
            var random = new Random(seed);
            var fault = Record.Exception(() => Check(Read(make(random), Pick(Hints, random))));
            Assert.True(fault is null or UnreadableException, $"Seed {seed}: {fault}");
            read += fault is null ? 1 : 0;
        }

        // Unless both outcomes are common, the damage tests little.
        Assert.InRange(read, count / 20, count - (count / 20));
    });

    private static void Check(ReadMeasurementsResponse response)
    {
        Assert.Equal(response.DataSets.Count, response.Readings.Count);
        Assert.DoesNotMatch(": \"(NaN|-?Infinity)\"", JsonFormatter.Default.Format(response.DataSets[0]));
        foreach (var point in response.DataSets.SelectMany(set => set.Points))
        {
            Assert.InRange(point.TemperatureK, 1, 1e4);
            Assert.InRange(point.PressurePa, 0, 1e10);
            Assert.All([point.X1, point.Y1, point.SecondLiquidX1], fraction => Assert.InRange(fraction, 0, 1));
        }
    }

    private static string Mutate(string text, Regex targets, Random random)
    {
        for (var changes = random.Next(1, 4); changes > 0; changes--)
        {
            var (target, piece) = (Pick(targets.Matches(text).ToArray(), random), Pick(Pieces, random));
            var replacement = random.Next(4) switch { 0 => "", 1 => target.Value + piece, 2 => target.Value + target.Value, _ => piece };
            text = text[..target.Index] + replacement + text[(target.Index + target.Length)..];
        }

        return text;
    }

    private static T Pick<T>(T[] items, Random random) => items[random.Next(items.Length)];

    [GeneratedRegex(@"[\w.]+|.", RegexOptions.Singleline)]
    private static partial Regex Token();

    [GeneratedRegex(@"(?<=>)[^<>]+(?=</)|(?<==')[^']*(?=')|<(\w+)>[^<]*</\1>(?=<\w)")]
    private static partial Regex ValueOrLeaf();
}
