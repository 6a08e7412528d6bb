using System.Text;
using Thermo.Cli;

// A second core loads the databank and the solvers while this one reads the command line.
if (args is ["flash" or "state" or "saturation", ..])
{
    _ = Task.Run(() => Thermo.Engine.Fluid.Of("methane", "propane").Flash([1, 1], 250, 2e6).Warnings);
}

Console.OutputEncoding = new UTF8Encoding(false);
return await App.RunAsync(args, new(Console.Out, Console.Error, IsInteractive: !Console.IsOutputRedirected && !Console.IsErrorRedirected));
