using System.Text.Json.Nodes;
using Google.Protobuf;
using Google.Protobuf.Reflection;
using Thermo.Cli.Input;
using Thermo.Cli.Output;
using Thermo.Frontend.Calls;
using Thermo.Frontend.Reports;

namespace Thermo.Cli.Commands;

internal static class RunCommand
{
    public static Verb Make() => new Verb(
        "run",
        "Send any request file of the API, and wait if it is a job",
        RunAsync,
        "run examples/job-envelope.json --plot wet-gas.png",
        "run examples/characterize.json --save oil.json",
        "run examples/flash.json --as stability")
        .With(
        [
            new Argument<string>("file"),
            Session.Option(
                "--as", "call", "Such as state or stability, where the fields fit several calls and the file's name does not tell"),
            Results.SaveOption(), .. Session.PlotOptions(), .. Session.Common(),
        ]);

    private static async Task RunAsync(Session session)
    {
        var path = session.Text("file")!;
        var json = Files.ReadJson(path);
        var request = CaseFile.IsCase(json) ? LastOf(json, path) : Files.ToMessage(json, TypeOf(json, path, session.Text("--as")), path);
        await (request is BatchSubmitJobsRequest batch ? RequestBatch.RunAsync(session, batch) : session.CallAndShowAsync(request));
    }

    private static IMessage LastOf(JsonObject json, string path)
    {
        var request = CaseFile.Unpack(CaseFile.Read(json, path).Results.LastOrDefault(each => each.Request is not null)?.Request
            ?? throw new Fault($"{path} is a case with nothing calculated. Give it to flash, diagram or another command."));
        return request is SubmitJobRequest
            || Route.Methods.Any(call => call.InputType == request.Descriptor && call.Service != JobService.Descriptor)
            ? request
            : throw new Fault($"{path}: its last request is a {request.Descriptor.Name}, which is no calculation.");
    }

    /// <summary>
    /// The call whose fields the file has. Of several, the one that the file is named after; or else the first that it is enough for.
    /// </summary>
    private static MessageDescriptor TypeOf(JsonObject json, string path, string? asked)
    {
        static string Key(string name) => string.Concat(name.Where(char.IsAsciiLetter)).ToLowerInvariant();
        var calls = Route.Methods.Where(method => Route.RuleOf(method).Body.Length > 0).ToList();
        if (asked is not null)
        {
            var names = calls.Select(call => Words.OfName(call.Name).ToLowerInvariant().Replace(' ', '-'));
            return calls.Find(call => Key(call.Name) == Key(asked))?.InputType
                ?? throw new Fault($"--as: '{asked}' is not one of {string.Join(", ", names)}.");
        }

        var fitting = calls.FindAll(call => Files.Mismatch(json, call.InputType) is null);
        var conditions = Conditions.All.Count(each => json.ContainsKey(each.Field));
        var usual = conditions switch { 0 => "CriticalPoints", 1 => "Saturation", _ => "Flash" };

        // Where none fits, the nearest says what is wrong.
        int Shared(MethodDescriptor call) =>
            call.InputType.Fields.InDeclarationOrder().Count(field => json.ContainsKey(field.JsonName) || json.ContainsKey(field.Name));
        bool IsNamesake(MethodDescriptor call) => Key(Path.GetFileName(path)).StartsWith(Key(call.Name), StringComparison.Ordinal);
        return (fitting.Count > 0 ? fitting : calls).MaxBy(call => (Shared(call), IsNamesake(call), call.Name == usual))!.InputType;
    }
}
