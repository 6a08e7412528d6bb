using Thermo.Service;

await ServiceHost.Build(args).RunAsync();
