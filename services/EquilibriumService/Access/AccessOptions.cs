using System.ComponentModel.DataAnnotations;
using System.Text;

namespace Thermo.Service.Access;

/// <summary>The settings under <c>Thermo:Access</c>. With neither keys nor JWT, everyone is the same anonymous caller.</summary>
internal sealed class AccessOptions : IValidatableObject
{
    public const string Section = "Thermo:Access";

    private const int ShortestApiKey = 16;
    private const int ShortestSigningKeyBytes = 32;

    /// <summary>Each caller's key, by the caller's name.</summary>
    public Dictionary<string, string> ApiKeys { get; } = new(StringComparer.OrdinalIgnoreCase);

    public JwtOptions? Jwt { get; set; }

    /// <summary>Lets a service without authentication listen beyond loopback.</summary>
    public bool AllowAnonymousBeyondLoopback { get; set; }

    public bool Authenticates => ApiKeys.Count > 0 || Jwt is not null;

    public IEnumerable<ValidationResult> Validate(ValidationContext validationContext)
    {
        foreach (var (name, _) in ApiKeys.Where(entry => entry.Value.Trim().Length < ShortestApiKey))
        {
            yield return new(Invariant($"ApiKeys__{name} must have at least {ShortestApiKey} characters."));
        }

        if (ApiKeys.Values.Select(key => key.Trim()).Distinct().Count() < ApiKeys.Count)
        {
            yield return new("Two of the ApiKeys are the same.");
        }

        var hasOwnKey = Jwt is { Issuer.Length: > 0, SigningKey: { } key } && Encoding.UTF8.GetByteCount(key) >= ShortestSigningKeyBytes;
        var hasAuthority = Jwt is { SigningKey: null, Authority: { } url } && url.StartsWith("https://", StringComparison.Ordinal);
        if (Jwt is not null && (string.IsNullOrEmpty(Jwt.Audience) || hasAuthority == hasOwnKey))
        {
            yield return new(Invariant(
                $"Jwt needs an Audience, and an https:// Authority or else an Issuer and a SigningKey of {ShortestSigningKeyBytes}+ bytes."));
        }
    }
}

/// <summary>Whose bearer tokens are accepted.</summary>
internal sealed class JwtOptions
{
    /// <summary>An OpenID Connect provider, which publishes its issuer and keys.</summary>
    public string? Authority { get; set; }

    public string? Issuer { get; set; }

    /// <summary>A shared secret for HMAC signatures, as text.</summary>
    public string? SigningKey { get; set; }

    public string? Audience { get; set; }
}
