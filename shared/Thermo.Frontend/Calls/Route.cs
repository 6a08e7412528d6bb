using System.Globalization;
using Google.Api;
using Google.Protobuf;
using Google.Protobuf.Reflection;

namespace Thermo.Frontend.Calls;

/// <summary>A request as HTTP and JSON, by the contract's own annotations.</summary>
internal sealed record Route(HttpMethod Verb, string Path, string? Body, MessageDescriptor Response)
{
    /// <summary>Every RPC that has a route. Each has a request message of its own.</summary>
    public static IEnumerable<MethodDescriptor> Methods =>
        new[] { EquilibriumService.Descriptor, CatalogService.Descriptor, MeasurementService.Descriptor, JobService.Descriptor }
            .SelectMany(service => service.Methods)
            .Where(method => !method.IsClientStreaming);

    public static HttpRule RuleOf(MethodDescriptor method) => method.GetOptions().GetExtension(AnnotationsExtensions.Http);

    public static Route Of(IMessage request)
    {
        var method = Methods.Single(each => each.InputType == request.Descriptor);
        var rule = RuleOf(method);
        var verb = rule.HasGet ? HttpMethod.Get : rule.HasDelete ? HttpMethod.Delete : HttpMethod.Post;
        var (path, query) = (rule.Get + rule.Post + rule.Delete, new List<string>());
        if (rule.Body.Length > 0)
        {
            return new(verb, path, JsonFormatter.Default.Format(request), method.OutputType);
        }

        foreach (var field in request.Descriptor.Fields.InFieldNumberOrder())
        {
            var value = field.Accessor.GetValue(request);
            var texts = (value as IEnumerable<object> ?? [value])
                .Select(each => Convert.ToString(each is Enum number ? Convert.ToInt32(number, null) : each, CultureInfo.InvariantCulture)!)
                .Select(Uri.EscapeDataString)
                .ToList();
            if (path.Contains($"{{{field.Name}}}", StringComparison.Ordinal))
            {
                path = texts[0].Trim('.').Length > 0
                    ? path.Replace($"{{{field.Name}}}", texts[0], StringComparison.Ordinal)
                    : throw new Fault($"{field.JsonName}: is missing.", field.JsonName);
            }
            else
            {
                query.AddRange(texts.Where(text => text.Length > 0).Select(text => $"{field.JsonName}={text}"));
            }
        }

        return new(verb, query.Count == 0 ? path : $"{path}?{string.Join('&', query)}", null, method.OutputType);
    }
}
