using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json.Nodes;
using Thermo.Cli.Input;
using Thermo.Engine;
using Thermo.Engine.Compounds.Loading;
using Databank = Thermo.Engine.Compounds.Databank;

namespace Thermo.Cli;

/// <summary>The user's own compounds and pairs, in a file that the service can load too.</summary>
/// <param name="Path">Of the file.</param>
/// <param name="IsNamed">Whether the user named it, so that its absence is a mistake.</param>
internal sealed record OwnDatabank(string Path, bool IsNamed)
{
    public static Option FileOption() =>
        Session.Option(
            "--databank", "file", "Your own compounds and pairs (THERMO_DATABANK); by default databank.json in the data directory");

    public static OwnDatabank Of(Session session) => (session.Text("--databank") ?? Session.Setting("THERMO_DATABANK")) is { } path
        ? new(path, IsNamed: true)
        : new(System.IO.Path.Combine(Jobs.DataFolder.Of(Session.Setting("Thermo__DataDirectory")), "databank.json"), IsNamed: false);

    public bool IsInUse => IsNamed || File.Exists(Path);

    public void Load()
    {
        if (IsInUse)
        {
            Databank.Use(Checked(Files.Read(Path)));
        }
    }

    /// <summary>The file is replaced only by one that loads, and the last stays beside it, with any comments that it had.</summary>
    public void Change(Action<JsonObject> change)
    {
        using var turn = WaitForTurn();
        var json = new JsonObject { ["version"] = DatabankLoader.FormatVersion };
        if (File.Exists(Path))
        {
            json = CaseFile.Parse(Files.Read(Path), Path, listName: "compounds");
        }

        change(json);
        var text = json.ToJsonString(new() { WriteIndented = true, Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping });
        var content = Encoding.UTF8.GetBytes(text + "\n");
        Checked(content);
        Files.RequireWritable(Path);
        if (File.Exists(Path))
        {
            File.Copy(Path, $"{Path}.bak", overwrite: true);
        }

        Files.Write(Path, content);
    }

    /// <summary>Of two commands at once, the later would otherwise undo the earlier.</summary>
    private FileStream WaitForTurn()
    {
        var path = Path.Length > 0 ? $"{Files.Real(Path)}.lock" : throw new Fault("--databank: is empty.");
        Directory.CreateDirectory(System.IO.Path.GetDirectoryName(path)!);
        for (var tries = 0; ; tries++)
        {
            try
            {
                return new(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
            }
            catch (IOException) when (tries < 600 && File.Exists(path))
            {
                Thread.Sleep(100);
            }
        }
    }

    private Engine.Compounds.DatabankContent Checked(byte[] content)
    {
        try
        {
            return DatabankLoader.Load([new(Path, content)]);
        }
        catch (InvalidInputException fault)
        {
            throw new Fault(fault.Message);
        }
    }
}
