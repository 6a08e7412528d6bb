using System.Text;
using Thermo.Cli;

Console.OutputEncoding = new UTF8Encoding(false);
return await App.RunAsync(args, new(Console.Out, Console.Error, IsInteractive: !Console.IsOutputRedirected && !Console.IsErrorRedirected));
