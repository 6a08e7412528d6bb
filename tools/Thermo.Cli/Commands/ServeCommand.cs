using Thermo.Hosting;
using Thermo.Service;

namespace Thermo.Cli.Commands;

internal static class ServeCommand
{
    public static Verb Make() => new Verb("serve", "Run the service and its workbench, until Ctrl-C", ServeAsync, "serve --port 8080").With(
        new Argument<string[]>("settings") { Description = "Any of the service's, as in --Thermo:Jobs:Concurrency=2" },
        Session.Option("--port", "number", "For JSON and the workbench, on loopback; gRPC takes the next. The default is 5080."),
        OwnDatabank.FileOption());

    private static async Task ServeAsync(Session session)
    {
        var (settings, databank) = (session.All("settings").ToList(), OwnDatabank.Of(session));
        if (settings.Find(setting => !setting.Contains(':') || !setting.Contains('=')) is { } stray)
        {
            throw new Fault($"{stray} is not an option of serve, or a setting such as --Thermo:Jobs:Concurrency=2.");
        }

        if (session.Count("--port") is { } port)
        {
            settings.Add(
                port is > 0 and < ushort.MaxValue
                    ? Invariant($"--Kestrel:Endpoints:Http:Url=http://127.0.0.1:{port}")
                    : throw new Fault("--port: must be from 1 to 65534."));
            settings.Add(Invariant($"--Kestrel:Endpoints:Grpc:Url=http://127.0.0.1:{port + 1}"));
        }

        if (databank.IsInUse)
        {
            settings.Add($"--Thermo:DatabankFiles:own={Path.GetFullPath(databank.Path)}");
        }

        session.Status = await ThermoHost.RunAsync("thermo-service", [.. settings], ServiceHost.Defaults, ServiceHost.Build);
    }
}
