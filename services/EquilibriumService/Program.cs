using Thermo.Hosting;
using Thermo.Service;

return await ThermoHost.RunAsync("thermo-service", args, ServiceHost.Defaults, ServiceHost.Build);
