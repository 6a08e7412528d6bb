using System.Text.RegularExpressions;

namespace Thermo.Cli.Tests;

/// <summary>Every command that is printed anywhere works, in the order of its page.</summary>
public partial class ManualTests(RunningService service) : IClassFixture<RunningService>
{
    public static TheoryData<string> Pages =>
    [
        .. Directory.GetFiles(TestFiles.At("docs"), "*.md").Concat([TestFiles.At("README.md"), TestFiles.At("examples/README.md")])
            .Where(page => Printed().IsMatch(File.ReadAllText(page)))
            .Select(page => Path.GetRelativePath(TestFiles.Root, page)),
    ];

    [PlotTheory]
    [MemberData(nameof(Pages))]
    public Task The_commands_of_a_page_work(string page) =>
        RunAllAsync(Printed().Matches(File.ReadAllText(TestFiles.At(page)).Replace("\\\n", "")).Select(match => match.Value));

    [PlotFact]
    public async Task Each_command_has_examples_in_its_help_and_they_work()
    {
        using var shell = new Shell();
        var examples = new List<string>();
        foreach (var verb in "flash state saturation diagram fit check compounds models jobs run serve".Split(' '))
        {
            var lines = (await shell.RunAsync($"{verb} --help")).Succeeded.Output.Split("Examples:")[1].Trim().Split('\n');
            Assert.All(lines, line => Assert.StartsWith($"thermo {verb}", line.Trim()));
            examples.AddRange(lines);
        }

        await RunAllAsync(examples);
    }

    /// <summary>A line of a code block, or a span of code.</summary>
    [GeneratedRegex(@"^thermo .*$|(?<=`)thermo [^`]*(?=`)", RegexOptions.Multiline)]
    private static partial Regex Printed();

    private async Task RunAllAsync(IEnumerable<string> lines)
    {
        using var shell = new Shell();
        foreach (var printed in lines.Distinct())
        {
            var line = printed.Replace("http://127.0.0.1:5080", service.Http.BaseAddress!.ToString());
            if (line.Contains("JOB_ID"))
            {
                var id = (string)(
                    await service.CallAsync("/v1/jobs", File.ReadAllText(shell.At("examples/job-envelope.json")))).Body["id"]!;
                await service.Http.GetStringAsync($"/v1/jobs/{id}:watch");
                line = line.Replace("JOB_ID", id);
            }

            if (line.Contains("thermo serve"))
            {
                var port = $"{Loopback.FreePort()}";
                Loopback.FreePort();
                using var server = shell.Start(
                    line.Contains("8080") ? line.Replace("8080", port) : line.Replace("serve", $"serve --port {port}"));
                await server.WaitForOutputAsync("Application started");
                server.Signal("INT");
                Assert.Equal(0, await server.ExitAsync());
                continue;
            }

            var outcome = await shell.TypeAsync(line);
            Assert.True(outcome.Status == 0, $"{printed}\n{outcome.Error}");
            Assert.All(line.Split(' ').Zip(line.Split(' ')[1..]).Where(pair => pair is ("--plot" or "--out", not "-")), pair =>
                Assert.NotEmpty(Directory.GetFiles(shell.At(""), pair.Second.Replace(".", "*."))));
        }
    }
}
