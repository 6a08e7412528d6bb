using System.CommandLine.Invocation;

namespace Thermo.Cli;

/// <summary>A command that does something, with examples for its help.</summary>
internal sealed class Verb : Command
{
    private readonly string[] _examples;

    public Verb(string name, string description, Func<Session, Task>? run, params string[] examples)
        : base(name, description) => (Run, _examples, Action) = (run, examples, run is null ? null : new Marker());

    public Func<Session, Task>? Run { get; }

    public IEnumerable<string> Examples => _examples.Concat(Subcommands.OfType<Verb>().SelectMany(verb => verb.Examples));

    public Verb With(params IEnumerable<Symbol> symbols)
    {
        foreach (var symbol in symbols)
        {
            switch (symbol)
            {
                case Option option:
                    Add(option);
                    break;
                case Argument argument:
                    Add(argument);
                    break;
                default:
                    Add((Command)symbol);
                    break;
            }
        }

        return this;
    }

    public void WriteExamples(TextWriter output) =>
        output.WriteLine(string.Join(Environment.NewLine, Examples.Select(example => $"  thermo {example}").Prepend("Examples:")));

    /// <summary>The parser takes a misspelt option for one more argument.</summary>
    public void RefuseStrayOptions(ParseResult parsed)
    {
        if (Arguments.SelectMany(argument => parsed.GetResult(argument)?.Tokens ?? []).FirstOrDefault(token => token.Value.StartsWith('-'))
            is { } stray && Name != "serve")
        {
            throw new Fault($"{stray.Value} is not an option of {Name}. See --help.");
        }
    }

    /// <summary>Tells the parser that the command is whole. <see cref="App"/> runs it.</summary>
    public sealed class Marker : SynchronousCommandLineAction
    {
        public override int Invoke(ParseResult parseResult) => throw new System.Diagnostics.UnreachableException();
    }
}
