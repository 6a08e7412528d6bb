using System.Text.Json;
using System.Text.Json.Nodes;
using Thermo.Service.Tests.Support;

namespace Thermo.Service.Tests;

public class ReadmeTests(RunningService service) : IClassFixture<RunningService>
{
    [Fact]
    public async Task The_call_in_the_readme_has_the_answer_printed_there()
    {
        var readme = File.ReadAllText(TestFiles.At("README.md"));
        var answer = await service.CallAsync("/v1/flash", readme.Split("-d '")[1].Split('\'')[0]);
        AssertPartOf(JsonNode.Parse(readme.Split("```json")[1].Split("```")[0])!, answer.Body);
    }

    private static void AssertPartOf(JsonNode printed, JsonNode actual)
    {
        switch (printed)
        {
            case JsonObject fields:
                Assert.All(fields, field => AssertPartOf(field.Value!, actual[field.Key]!));
                break;
            case JsonArray items:
                Assert.Equal(items.Count, actual.AsArray().Count);
                Assert.All(items, (item, k) => AssertPartOf(item!, actual[k]!));
                break;
            case JsonValue when printed.GetValueKind() == JsonValueKind.Number:
                Near.Equal((double)printed, (double)actual, 5e-5);
                break;
            default:
                Assert.Equal((string?)printed, (string?)actual);
                break;
        }
    }
}
