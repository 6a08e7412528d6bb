using System.Net;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;
using Thermo.Jobs;
using Thermo.Service.Access;
using Thermo.Service.Tests.Support;

namespace Thermo.Service.Tests;

public class StartTests
{
    [Theory]
    [InlineData("EquilibriumService", "ConnectionStrings__Redis", "127.0.0.1:1", "both of ConnectionStrings")]
    [InlineData("EquilibriumService", "Thermo__Jobs__LeaseSecs", "5", "LeaseSecs")]
    [InlineData("EquilibriumService", "Thermo__Jobs__MaxAttempts", "0", "MaxAttempts must be between 1 and 100")]
    [InlineData("EquilibriumService", "Thermo__InFlight__Calls", "many", "Thermo:InFlight:Calls")]
    [InlineData("EquilibriumService", "Thermo__Access__ApiKeys__planning", "short", "ApiKeys__planning must have at least 16")]
    [InlineData("EquilibriumService", "Thermo__Access__ApiKey", "a misspelt name must not mean no keys", "'ApiKey'")]
    [InlineData("EquilibriumService", "Thermo__Access__Jwt__Issuer", "plant", "Jwt needs an Audience")]
    [InlineData("EquilibriumService", "Thermo__DataDirectory", "{0}/file/data", "Thermo__DataDirectory")]
    [InlineData("RegressionWorker", "Thermo__Jobs__Concurrency", "1", "needs ConnectionStrings__Redis")]
    public async Task A_bad_setting_stops_the_start_with_one_line_that_names_it(string program, string name, string value, string words)
    {
        using var folder = new TemporaryFolder();
        File.WriteAllText($"{folder.Path}/file", "");
        using var process = RunningService.Launch(
            program,
            ("Kestrel__Endpoints__Http__Url", "http://127.0.0.1:0"),
            ("Kestrel__Endpoints__Grpc__Url", "http://127.0.0.1:0"),
            ("Thermo__DataDirectory", folder.Path),
            (name, value.Replace("{0}", folder.Path)));
        Assert.Equal(1, await process.ExitAsync());
        Assert.Contains(words, Assert.Single(process.Output.Split('\n', StringSplitOptions.RemoveEmptyEntries)));
    }

    [Fact]
    public async Task A_port_that_is_taken_is_named_and_is_no_crash()
    {
        using var folder = new TemporaryFolder();
        using var other = new System.Net.Sockets.TcpListener(IPAddress.Loopback, 0);
        other.Start();
        using var process = RunningService.Launch(
            "EquilibriumService",
            ("Kestrel__Endpoints__Http__Url", $"http://{other.LocalEndpoint}"),
            ("Kestrel__Endpoints__Grpc__Url", "http://127.0.0.1:0"),
            ("Thermo__DataDirectory", folder.Path));
        Assert.Equal(1, await process.ExitAsync());
        Assert.Contains($"{other.LocalEndpoint}: address already in use", process.Output);
        Assert.DoesNotContain("Exception", process.Output);
    }

    /// <summary>Kestrel is only told of each address. Nothing is bound.</summary>
    [Theory]
    [InlineData("127.0.0.1", "", true)]
    [InlineData("::1", "", true)]
    [InlineData("0.0.0.0", "", false)]
    [InlineData("::", "", false)]
    [InlineData("::", "--Thermo:Access:AllowAnonymousBeyondLoopback=true", true)]
    [InlineData("::", "--Thermo:Access:ApiKeys:planning=a key for the test alone", true)]
    public async Task Listening_beyond_loopback_needs_authentication_or_the_setting(string address, string setting, bool isAllowed)
    {
        var builder = WebApplication.CreateSlimBuilder(setting.Length > 0 ? [setting] : []);
        builder.AddAccess();
        await using var app = builder.Build();
        var kestrel = app.Services.GetRequiredService<IOptions<KestrelServerOptions>>().Value;
        var refusal = Record.Exception(() => kestrel.Listen(IPAddress.Parse(address), 5080));
        Assert.Equal(isAllowed ? null : typeof(SettingsException), refusal?.GetType());
    }
}
