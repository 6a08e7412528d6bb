using Thermo.Hosting;
using Thermo.Jobs;

// The port serves only health and metrics. By default the system picks it, so that workers can share a machine.
var defaults = new Dictionary<string, string?> { ["Kestrel:Endpoints:Http:Url"] = "http://127.0.0.1:0" };

return await ThermoHost.RunAsync("thermo-worker", args, defaults, builder =>
{
    builder.Services.AddJobWorker(builder.Configuration);
    return builder.Build();
});
