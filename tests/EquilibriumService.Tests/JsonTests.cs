using System.Net;
using System.Text;
using System.Text.Json.Nodes;
using Thermo.Service.Tests.Support;

namespace Thermo.Service.Tests;

public class JsonTests(RunningService service) : IClassFixture<RunningService>
{
    public static TheoryData<string> Examples => [.. TestFiles.Names("examples")];

    [Theory]
    [MemberData(nameof(Examples))]
    public async Task An_example_works_on_the_route_that_its_readme_gives(string name)
    {
        var route = File.ReadLines(TestFiles.At("examples/README.md"))
            .Single(line => line.StartsWith($"| `{name}.json`", StringComparison.Ordinal)).Split('`')[3];
        var (status, body) = await service.CallAsync(route, Samples.Example(name));
        Assert.Equal(HttpStatusCode.OK, status);
        Assert.DoesNotContain("\"error\"", body.ToJsonString());
        if (route == "/v1/jobs")
        {
            var lines = (await service.Http.GetStringAsync($"/v1/jobs/{body["id"]}:watch")).Trim().Split('\n');
            Assert.Equal("JOB_STATE_SUCCEEDED", (string?)JsonNode.Parse(lines[^1])!["state"]);
        }
    }

    [Theory]
    [InlineData("/v1/activity", """{"fluid": {"mixingRule": {"constants": {"q1": "-0,5"}}}}""", "constants['q1']: must be a number")]
    [InlineData("/v1/activity", """{"fluid": {"components": [{"groups": {"psrk": {"CH3": 1.5}}}]}}""", "must be a whole number")]
    [InlineData("/v1/flash", """{"temperature": 300}""", "temperature: is not a field of FlashRequest, which has fluid, composition")]
    [InlineData("/v1/flash", """{"fluid": {"components": [{}, {"ID": "x"}]}}""", "fluid.components[1].ID: is not a field")]
    [InlineData("/v1/flash", """{"temperatureK": 300, "temperature_k": 310}""", "temperatureK: is given twice")]
    [InlineData("/v1/flash", """{"fluid": {"components": [{"id": "C1", "acentricFactor": "NaN"}]}}""", "acentricFactor: must be from")]
    [InlineData("/v1/flash", """{"fluid": {"components": [{"id": "C1", "acentricFactor": 1e999}]}}""", "but is Infinity")]
    [InlineData("/v1/flash", """{"readMask": ["phases"]}""", "readMask: must be one string")]
    [InlineData("/v1/flash", """{"basis": "2"}""", "basis: must be one of")]
    [InlineData("/v1/jobs", """{"labels": {"plant": 7}}""", "labels['plant']: must be a string")]
    [InlineData("/v1/jobs?labels=plant", null, "key=value")]
    [InlineData("/v1/flash", """{"temperatureK": "300,5"}""", "temperatureK: must be a number")]
    [InlineData("/v1/flash", """{"composition": [1, null]}""", "composition[1]: must be a number")]
    [InlineData("/v1/flash", """{"composition": 1}""", "composition: must be an array")]
    [InlineData("/v1/flash", """{"fluid": {"components": ["methane"]}}""", "fluid.components[0]: must be an object with some of id, name")]
    [InlineData("/v1/flash", """{"maxPhases": 2.5}""", "maxPhases: must be a whole number")]
    [InlineData("/v1/flash", """{"fluid": {"equationOfState": "\ud800"}}""", "body: holds text that is not UTF-8")]
    [InlineData("/v1/flash", "{\n\"temperatureK\": 300,\n}", "body: is not JSON in UTF-8, at line 3")]
    [InlineData("/v1/flash", "[]", "body: must be an object")]
    [InlineData("/v1/flash", "", "body: is not JSON")]
    [InlineData("/v1/flash?maxPhases=2", "{}", "belongs in the body")]
    [InlineData("/v1/state", """{"root": 99}""", "root: must be one of ROOT_UNSPECIFIED, ROOT_STABLE")]
    [InlineData("/v1/state", """{"root": "liquid"}""", "root: must be one of")]
    [InlineData("/v1/jobs", "{}", "work: is missing")]
    [InlineData("/v1/jobs?pagesize=5", null, "pagesize: is not a field")]
    [InlineData("/v1/jobs?pageSize=many", null, "pageSize: must be a whole number")]
    [InlineData("/v1/jobs?pageToken=x", null, "pageToken: 'x' is not")]
    [InlineData("/v1/compounds?pageSize=-1", null, "pageSize: must not be negative")]
    [InlineData("/v1/compounds/C4H10", null, "isobutane; n-butane")]
    public async Task Bad_input_is_a_400_that_names_its_cause(string path, string? json, string words)
    {
        var (status, body) = await service.CallAsync(path, json);
        Assert.Equal(HttpStatusCode.BadRequest, status);
        Assert.Contains(words, (string?)body["message"]);
        Assert.Equal(2, body["details"]!.AsArray().Count);
    }

    [Theory]
    [InlineData("/v1/compounds/xylene", "o-xylene")]
    [InlineData("/v1/jobs/'%20OR%201=1%20--", "no job")]
    [InlineData("/v1/jobs/unknown:watch", "no job")]
    public async Task What_does_not_exist_is_a_404(string path, string words)
    {
        var (status, body) = await service.CallAsync(path);
        Assert.Equal(HttpStatusCode.NotFound, status);
        Assert.Contains(words, (string?)body["message"]);
    }

    [Fact]
    public async Task A_null_field_is_an_absent_one_and_a_nan_fails_only_its_point()
    {
        var (_, body) = await service.CallAsync("/v1/flash:batch", """
            {"fluid": {"components": [{"id": "C1", "name": null}], "interactions": null}, "composition": [1], "points": [
                {"temperatureK": "NaN", "pressurePa": 1e5}, {"temperatureK": 300, "pressurePa": 1e5, "composition": null}]}
            """);
        Assert.Equal(["error", "flash"], body["results"]!.AsArray().Select(result => result!.AsObject().Single().Key));
    }

    [Fact]
    public async Task A_file_saved_on_Windows_reads_like_a_clean_one()
    {
        var clean = Samples.Example("flash");
        var saved = "\uFEFF" + clean.Replace("\n", "\r\n", StringComparison.Ordinal);
        Assert.Equal(
            (await service.CallAsync("/v1/flash", clean)).Body.ToJsonString(),
            (await service.CallAsync("/v1/flash", saved)).Body.ToJsonString());
    }

    [Fact]
    public async Task A_body_of_another_type_or_past_the_limit_is_refused()
    {
        using var form = await service.Http.PostAsync(
            "/v1/flash", new StringContent("{}", Encoding.UTF8, "application/x-www-form-urlencoded"));
        Assert.Contains("must be application/json", await form.Content.ReadAsStringAsync());

        using var request = new HttpRequestMessage(HttpMethod.Post, "/v1/flash");
        request.Content = new ByteArrayContent(new byte[(64 << 20) + 1]);
        (request.Headers.ExpectContinue, request.Content.Headers.ContentType) = (true, new("application/json"));
        using var large = await service.Http.SendAsync(request);
        Assert.Contains("the limit is 67,108,864", await large.Content.ReadAsStringAsync());
    }

    [Fact]
    public async Task Bromine_is_Br2_and_the_health_routes_answer()
    {
        Assert.Equal("Br2", (string?)(await service.CallAsync("/v1/compounds/bromine")).Body["formula"]);
        Assert.Equal(
            ["Healthy", "Healthy"], await Task.WhenAll(service.Http.GetStringAsync("/healthz"), service.Http.GetStringAsync("/readyz")));
    }
}
