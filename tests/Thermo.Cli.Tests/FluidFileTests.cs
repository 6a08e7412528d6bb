namespace Thermo.Cli.Tests;

/// <summary>What is typed beside a file changes that much of its fluid, and no more.</summary>
public sealed class FluidFileTests : IDisposable
{
    private const string State = "state ~/gas.json -T 400K -P 1bar --json";

    private readonly Shell _shell = new();

    public FluidFileTests() => _shell.Write("gas.json", """
        {
          "formatVersion": 1,
          "fluid": {
            "components": [{"id": "methane", "alpha": {"name": "prsv", "parameters": [0.25]}}, {"id": "CO2"}, {"id": "nitrogen"}],
            "interactions": [
              {"first": "CH4", "second": "CO2", "kij": 0.2},
              {"first": "methane", "second": "N2", "kij": 0.3, "lij": 0.01, "kijInverseK": 5}
            ]
          },
          "composition": [1, 2, 3]
        }
        """);

    [Fact]
    public async Task Names_pick_components_with_their_amounts_and_pairs()
    {
        var state = (await _shell.RunAsync($"{State} N2 methane")).Json;
        Assert.Equal("nitrogen", (string?)state["componentNames"]![0]);
        Assert.Equal((0.75, 0.01), ((double)state["composition"]![0]!, (double)state["interactions"]![0]!["lij"]!));
        Assert.Contains("not one of the fluid's", (await _shell.RunAsync($"{State} ethane methane")).Refusal);
    }

    [Fact]
    public async Task A_kij_replaces_that_of_the_file()
    {
        var pair = (await _shell.RunAsync($"{State} --kij nitrogen,CH4=0.05")).Json["interactions"]![1]!;
        Assert.Equal((0.05, 0.01, null), ((double)pair["kij"]!, (double)pair["lij"]!, (double?)pair["kijInverseK"]));
    }

    [Fact]
    public async Task A_model_keeps_the_parameters_that_it_can_and_names_those_that_it_drops()
    {
        var same = await _shell.RunAsync($"{State} methane --model pr+prsv");
        Assert.Equal(((await _shell.RunAsync($"{State} methane")).Succeeded.Output, ""), (same.Output, same.Error));
        Assert.Contains("kij or the alpha parameters", (await _shell.RunAsync($"{State} --model srk")).Succeeded.Error);
    }

    [Fact]
    public async Task The_moles_of_a_file_do_not_pass_for_masses() =>
        Assert.Contains("are moles", (await _shell.RunAsync($"{State} --mass")).Refusal);

    [Theory]
    [InlineData("""{"fluid": {"components": [{"id": "\ud800"}]}}""", "run", "half of a character")]
    [InlineData("""{"formatVersion": 1, "fluid": {"components": [{"id": "water", "tc": 1}]}}""", "flash", "fluid.components[0].tc")]
    [InlineData("""{"fluid": {}}""", "fit alpha ~/examples/water-vapour-pressure.csv --fluid", "no components")]
    [InlineData("""{"formatVersion": 1, "fluid": {}, "results": [{"request": {"@type": "a/thermo.v1.Fluid"}}]}""", "run", "no calculation")]
    [InlineData("""{"compounds": [3]}""", "compounds add cut --databank", "list of objects")]
    public async Task A_damaged_file_is_refused_with_its_cause(string json, string command, string cause)
    {
        _shell.Write("bad.json", json);
        Assert.Contains(cause, (await _shell.RunAsync($"{command} ~/bad.json")).Refusal);
    }

    public void Dispose() => _shell.Dispose();
}
