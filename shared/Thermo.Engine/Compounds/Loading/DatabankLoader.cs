using System.Text.Json;

namespace Thermo.Engine.Compounds.Loading;

/// <summary>Adds an operator's files to the built-in databank. Their order changes no result, as none may overrule another.</summary>
internal static class DatabankLoader
{
    public const int FormatVersion = 1;

    private const string CompoundList = "compounds";

    /// <exception cref="InvalidInputException">The first fault, with its file, line and field.</exception>
    public static DatabankContent Load(IReadOnlyList<DatabankFile> files)
    {
        var builtIn = DatabankContent.BuiltIn;
        var texts = files.Select(file => new FileText(file.Path, file.Content.Span)).ToList();
        var loaded = texts.ConvertAll(text => text.Within(text.Root, "", () => Open(text)));

        var identities = new IdentityReader(builtIn.Compounds);
        foreach (var (text, file) in texts.Zip(loaded))
        {
            file.Compounds.AddRange(Records(text, CompoundList, (json, place) =>
                CompoundReader.Read(json, identities.Read(json.WithOnly(CompoundReader.Fields), file.Name, place))));
        }

        var compounds = builtIn.Compounds.With([.. loaded.SelectMany(file => file.Compounds)]);
        var pairs = new PairReader(compounds, builtIn.Pairs);
        foreach (var (text, file) in texts.Zip(loaded))
        {
            file.Pairs.AddRange(PairReader.Lists.SelectMany(
                list => Records(text, list, (json, place) => pairs.Read(list, json, file.Name, place))));
        }

        return new(compounds, () => builtIn.Pairs.With(loaded.SelectMany(file => file.Pairs)), loaded);
    }

    /// <summary>Checks what is around the records. The version comes first, as a later format may have other fields.</summary>
    private static LoadedFile Open(FileText text)
    {
        var root = new FileValue(text.Root);
        if (text.Root.ValueKind != JsonValueKind.Array)
        {
            var version = root.Members().Where(member => member.Name == "version").Select(member => member.Value).ToList();
            if (version is [var given] && given.Integer(1, int.MaxValue) > FormatVersion)
            {
                throw given.Fault(Invariant($"is {given.Number()}, and this release reads up to {FormatVersion}."));
            }

            root.WithOnly(["version", CompoundList, .. PairReader.Lists]);
        }

        return new(text.Name);
    }

    /// <summary>Reads each record of one list, and tells the reader where it stands. A bare array is the list of compounds.</summary>
    private static List<T> Records<T>(FileText text, string list, Func<FileValue, string, T> read)
    {
        var root = new FileValue(text.Root);
        var array = text.Root.ValueKind != JsonValueKind.Array ? root.Optional(list) : list == CompoundList ? root : null;
        return text.Within(text.Root, "", () => array?.Items().ToList() ?? [])
            .ConvertAll(item => text.Within(item.Json, item.Field, () => read(new(item.Json), $"{text.Name}, {item.Field}")));
    }
}
