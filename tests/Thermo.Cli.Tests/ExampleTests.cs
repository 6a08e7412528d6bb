namespace Thermo.Cli.Tests;

/// <summary>Runs every file in examples/.</summary>
public sealed class ExampleTests(RunningService service) : IClassFixture<RunningService>, IDisposable
{
    /// <summary>By the table that each reads.</summary>
    private static readonly Dictionary<string, string> Commands = new()
    {
        ["conditions.csv"] = "flash methane=0.8 propane=0.2 --conditions",
        ["ethanol-water.csv"] = "fit binary --components ethanol,water --model nrtl",
        ["measurements.csv"] = "check --components benzene,toluene --hint pressureUnit=kPa",
        ["tetracosane-melting.csv"] = "fit melting --components n-tetracosane",
        ["water-vapour-pressure.csv"] = "fit alpha --components water --model prsv",
        ["data"] = "fit binary --model wilson",
    };

    private readonly Shell _shell = new();

    public static TheoryData<string> Files =>
        [
            .. Directory.GetFileSystemEntries(TestFiles.At("examples")).Select(path => Path.GetFileName(path))
                .Except(["README.md", "clients"]),
        ];

    [Theory]
    [MemberData(nameof(Files))]
    public async Task A_file_gives_the_same_with_a_server_and_without(string name)
    {
        Assert.Contains($"`{name}", File.ReadAllText(TestFiles.At("examples/README.md")));
        var line = $"{(name.EndsWith(".json", StringComparison.Ordinal) ? "run" : Commands[name])} ~/examples/{name}";
        var alone = (await _shell.RunAsync($"{line} --out -")).Succeeded;
        Assert.NotEmpty(alone.Columns);
        Assert.Equal(alone, await _shell.RunAsync($"{line} --out - --server {service.Http.BaseAddress}"));
        Assert.Equal((await _shell.RunAsync(line)).Succeeded, await _shell.RunAsync($"{line} --server {service.GrpcUrl}"));
    }

    [Fact]
    public async Task The_library_and_the_client_in_csharp_agree()
    {
        var library = await OutputAsync("Library");
        Assert.Matches(@"^Vapor: 0\.\d+\nLiquid: 0\.\d+$", library);
        Assert.StartsWith($"{library}\nCritical point: ", await OutputAsync("Client", service.GrpcUrl));
    }

    [PythonFact]
    public async Task The_client_in_python_agrees_with_that_in_csharp()
    {
        var python = await _shell.TypeAsync(
            $"{PythonFactAttribute.Program} examples/clients/client.py {service.Http.BaseAddress}", ("no_proxy", "*"));
        Assert.Equal(await OutputAsync("Client", service.GrpcUrl), python.Succeeded.Output.Trim());
    }

    public void Dispose() => _shell.Dispose();

    private async Task<string> OutputAsync(string program, string argument = "")
    {
        var line = $"LC_ALL=C no_proxy=127.0.0.1 dotnet \"$FOLDER/{program}.dll\" {argument}";
        return (await _shell.TypeAsync(line, ("FOLDER", AppContext.BaseDirectory))).Succeeded.Output.Trim();
    }

    private sealed class PythonFactAttribute : FactAttribute
    {
        public const string Program = "/usr/bin/python3";

        public PythonFactAttribute() => Skip = File.Exists(Program) ? null : "Needs Python: apt-get install python3";
    }
}
