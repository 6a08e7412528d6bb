using System.Net;
using System.Reflection;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.DataProtection.KeyManagement;
using Microsoft.AspNetCore.DataProtection.Repositories;
using Microsoft.AspNetCore.Hosting.Server;
using Microsoft.AspNetCore.Hosting.Server.Features;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.StaticFiles;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Net.Http.Headers;
using Thermo.Frontend.Calls;
using Thermo.Workbench.State;
using XElement = System.Xml.Linq.XElement;

namespace Thermo.Workbench;

/// <summary>The settings under <c>Thermo:Workbench</c>.</summary>
internal sealed class WorkbenchOptions
{
    public const string Section = "Thermo:Workbench";

    public bool Enabled { get; set; } = true;
}

/// <summary>
/// Serves the page. That is open to all and holds no data: its calls go through the service's own port, with the user's key.
/// </summary>
internal static class WorkbenchHost
{
    /// <summary>For a table that is pasted.</summary>
    private const int LargestMessageBytes = 4 << 20;

    public static void AddWorkbench(this IServiceCollection services)
    {
        services.AddDataProtection().UseEphemeralDataProtectionProvider();
        services.Configure<KeyManagementOptions>(keys => keys.XmlRepository = new KeysInMemory());
        services.AddRazorComponents().AddInteractiveServerComponents()
            .AddHubOptions(hub => hub.MaximumReceiveMessageSize = LargestMessageBytes);
        services.AddScoped(provider => ToItself(provider.GetRequiredService<IServer>())).AddScoped<Browser>().AddScoped<Desk>();
    }

    public static void MapWorkbench(this WebApplication app)
    {
        var (assembly, types) = (Assembly.GetExecutingAssembly(), new FileExtensionContentTypeProvider());
        var version = new EntityTagHeaderValue($"\"{assembly.ManifestModule.ModuleVersionId:N}\"");
        foreach (var path in assembly.GetManifestResourceNames())
        {
            app.MapGet(path, (HttpResponse response) =>
            {
                response.Headers.CacheControl = "no-cache";
                return Results.Stream(
                    assembly.GetManifestResourceStream(path)!, types.Mappings[Path.GetExtension(path)], entityTag: version);
            }).AllowAnonymous().ExcludeFromDescription();
        }

        app.MapRazorComponents<App>().AddInteractiveServerRenderMode().AllowAnonymous().DisableAntiforgery();
    }

    /// <summary>Its own listener has the certificate of a public name, and there is no one between the two ends.</summary>
    [System.Diagnostics.CodeAnalysis.SuppressMessage("Security", "CA5359", Justification = "The process calls itself.")]
    private static RemoteBackend ToItself(IServer server)
    {
        var address = new UriBuilder(
            server.Features.Get<IServerAddressesFeature>()!.Addresses.First(each => !each.Contains("unix:", StringComparison.Ordinal)));
        address.Host = address.Host is "[::]" or "0.0.0.0" ? IPAddress.Loopback.ToString() : address.Host;
        return new(
            address.Uri,
            new SocketsHttpHandler { UseProxy = false, SslOptions = { RemoteCertificateValidationCallback = (_, _, _, _) => true } });
    }

    /// <summary>Nothing is written to a home folder, which a container may not have.</summary>
    private sealed class KeysInMemory : IXmlRepository
    {
        private readonly System.Collections.Concurrent.ConcurrentBag<XElement> _keys = [];

        public IReadOnlyCollection<XElement> GetAllElements() => [.. _keys];

        public void StoreElement(XElement element, string friendlyName) => _keys.Add(element);
    }
}
