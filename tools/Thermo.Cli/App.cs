using Thermo.Cli.Commands;

namespace Thermo.Cli;

/// <summary>Where a command writes.</summary>
internal sealed record Terminal(TextWriter Output, TextWriter Error, bool IsInteractive = false);

/// <summary>Parses a command line, runs it, and turns whatever goes wrong into one line and a status.</summary>
internal static class App
{
    private const int Failed = 1;
    private const int Misused = 2;
    private const int Interrupted = 130;

    public static async Task<int> RunAsync(string[] args, Terminal terminal, CancellationToken cancellation = default)
    {
        var root = new Command("thermo", "Phase equilibrium: flashes, diagrams and fits. Each command's --help has examples.")
        {
            EquilibriumCommands.Flash(), EquilibriumCommands.State(), EquilibriumCommands.Saturation(), DiagramCommand.Make(),
            FitCommand.Fit(), FitCommand.Check(), CompoundsCommand.Compounds(), CompoundsCommand.Models(), JobsCommand.Make(),
            RunCommand.Make(), ServeCommand.Make(), new System.CommandLine.Help.HelpOption(), new VersionOption(),
        };
        var parsed = root.Parse(args is [] ? ["--help"] : args, new() { EnablePosixBundling = false, ResponseFileTokenReplacer = null });
        if (parsed.Errors.Count > 0)
        {
            var problem = parsed.UnmatchedTokens is [var stray, ..]
                ? $"'{stray}' is not a command or an option here."
                : parsed.Errors[0].Message;
            return Say(terminal, $"{problem} See --help.", Misused);
        }

        var (output, isServing) = (terminal.Output, parsed.CommandResult.Command.Name == "serve");
        if (parsed.CommandResult.Command is not Verb { Run: { } run } verb || parsed.Action is not Verb.Marker)
        {
            var status = parsed.Invoke(new() { Output = output, Error = terminal.Error });
            (parsed.CommandResult.Command as Verb)?.WriteExamples(output);
            return status;
        }

        using var interrupt = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        void Interrupt(object? sender, ConsoleCancelEventArgs press)
        {
            // A second press ends the process at once.
            press.Cancel = !interrupt.IsCancellationRequested;
            interrupt.Cancel();
        }

        Console.CancelKeyPress += isServing ? null : Interrupt;
        try
        {
            verb.RefuseStrayOptions(parsed);
            using var session = new Session(parsed, terminal, interrupt.Token);
            Output.Destinations.Check(session);
            await run(session);
            return session.Status;
        }
        catch (OperationCanceledException)
        {
            return Say(terminal, "Cancelled.", Interrupted);
        }
        catch (Exception fault) when (fault is Fault or IOException or UnauthorizedAccessException)
        {
            return Say(terminal, Input.DataFiles.InOptions(fault.Message), Failed);
        }
        catch (Exception bug) when (Session.Setting("THERMO_TRACE") is null)
        {
            return Say(terminal, $"A fault in the program, which THERMO_TRACE=1 shows in full: {bug.Message}", Failed);
        }
        finally
        {
            Console.CancelKeyPress -= Interrupt;
        }
    }

    private static int Say(Terminal terminal, string message, int status)
    {
        terminal.Error.WriteLine($"thermo: {Output.Screen.Harmless(message)}");
        return status;
    }
}
