using System.Security.Cryptography;
using System.Text;
using Google.Rpc;
using Grpc.Core;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.JwtBearer;
using Microsoft.AspNetCore.Authorization;
using Thermo.Calculations;
using Thermo.Service.Endpoints;

namespace Thermo.Service.Access;

/// <summary>The name under which a caller's jobs are stored. It must stay the same in later releases.</summary>
internal sealed record Caller(string Name);

/// <summary>Where authentication is configured, finds out who makes each call, or refuses it. Health and metrics are open.</summary>
internal sealed class CallerMiddleware(RequestDelegate next, AccessOptions access)
{
    private const string ApiKeyHeader = "x-api-key";

    private readonly (byte[] Hash, Caller Caller)[] _keys =
        [.. access.ApiKeys.Select(entry => (Hash(entry.Value), new Caller($"key:{entry.Key.ToLowerInvariant()}")))];

    public async Task InvokeAsync(HttpContext context)
    {
        if (access.Authenticates && context.GetEndpoint() is { } endpoint && endpoint.Metadata.GetMetadata<IAllowAnonymous>() is null)
        {
            if ((ByApiKey(context) ?? await ByTokenAsync(context)) is not { } caller)
            {
                context.Response.Headers.WWWAuthenticate = access.Jwt is null ? "ApiKey" : "Bearer";
                var wanted = access.Jwt is null ? "" : "a valid bearer token with a subject";
                wanted += _keys.Length == 0 ? "" : $"{(access.Jwt is null ? "" : ", or ")}a known key in {ApiKeyHeader}";
                await Refusal.WriteAsync(context, Errors.Status(Code.Unauthenticated, "UNAUTHENTICATED", $"The call needs {wanted}."));
                return;
            }

            context.Features.Set(caller);
        }

        await next(context);
    }

    private static byte[] Hash(string key) => SHA256.HashData(Encoding.UTF8.GetBytes(key.Trim()));

    /// <summary>Hashes are compared, in fixed time, so that timing tells nothing of a key.</summary>
    private Caller? ByApiKey(HttpContext context)
    {
        var given = Hash(context.Request.Headers[ApiKeyHeader].ToString());
        return Array.Find(_keys, key => CryptographicOperations.FixedTimeEquals(key.Hash, given)).Caller;
    }

    private async Task<Caller?> ByTokenAsync(HttpContext context) =>
        access.Jwt is not null
        && (await context.AuthenticateAsync(JwtBearerDefaults.AuthenticationScheme)).Principal?.FindFirst("sub") is { Value.Length: > 0 } subject
            ? new($"jwt:{subject.Issuer} {subject.Value}")
            : null;
}

internal static class CallerExtensions
{
    /// <summary>Empty where there is no authentication.</summary>
    public static string Caller(this ServerCallContext context) => context.GetHttpContext().Features.Get<Caller>()?.Name ?? "";
}
