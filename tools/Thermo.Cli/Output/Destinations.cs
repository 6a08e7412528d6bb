using Thermo.Cli.Input;

namespace Thermo.Cli.Output;

/// <summary>Checks where a result is to go before the work, so that none is lost to a misspelling and no input to a result.</summary>
internal static class Destinations
{
    private static readonly (string Option, string[] Extensions)[] Kinds =
        [("--out", [".csv", ".xlsx", ".json"]), ("--plot", Plots.Extensions), ("--save", [".json"])];

    private static readonly string[] Inputs = ["data", "file", FluidInput.ArgumentName, "--fluid", "--conditions"];

    public static void Check(Session session)
    {
        var written = new List<string>();
        foreach (var (option, extensions) in Kinds)
        {
            if (session.Text(option) is not { } path || (option, path) == ("--out", "-"))
            {
                continue;
            }

            Files.RequireWritable(extensions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase)
                ? path
                : throw new Fault($"{option}: {path} must end in one of {string.Join(", ", extensions)}."));
            bool Is(string other) => Files.AreSame(path, other);
            var problem = Inputs.SelectMany(session.All).Any(Is) ? "is an input, and would be lost"
                : Is(OwnDatabank.Of(session).Path) ? "is your databank, and would be lost"
                : written.Exists(Is) ? "is named for another result too"
                : DataFiles.IsData(path) && session.All("data").Any(folder => Is(Path.Combine(folder, Path.GetFileName(path))))
                    ? "would be among the data. Write it to another folder"
                : null;
            written.Add(problem is null ? path : throw new Fault($"{option}: {path} {problem}."));
        }

        _ = session.Has("--chart") && !session.Has("--plot") ? throw new Fault("--chart needs --plot, with the file to draw it to.")
            : session.Has("--json") && session.Text("--out") == "-" ? throw new Fault("Give --json or --out -, not both.")
            : session.Units;
    }
}
