using System.Net;
using System.Text;
using Microsoft.AspNetCore.Authentication.JwtBearer;
using Microsoft.IdentityModel.Tokens;
using Thermo.Jobs;

namespace Thermo.Service.Access;

internal static class AccessServices
{
    public static void AddAccess(this WebApplicationBuilder builder)
    {
        var access = builder.Configuration.ReadStrictly(AccessOptions.Section, new AccessOptions());
        builder.Services.AddSingleton(access);
        if (access.Jwt is { } jwt)
        {
            builder.Services.AddAuthentication().AddJwtBearer(bearer => Configure(bearer, jwt));
        }

        if (!access.Authenticates && !access.AllowAnonymousBeyondLoopback)
        {
            // Kestrel passes every endpoint through here before it binds, whichever setting it came from.
            builder.WebHost.ConfigureKestrel(kestrel => kestrel.ConfigureEndpointDefaults(listener => RequireLoopback(listener.EndPoint)));
        }
    }

    private static void RequireLoopback(EndPoint endPoint)
    {
        if (endPoint is IPEndPoint { Address: var address } && !IPAddress.IsLoopback(address))
        {
            throw new SettingsException(
                $"{endPoint} is beyond loopback, and there is no authentication. Set Thermo__Access__ApiKeys__NAME or "
                + "Thermo__Access__Jwt, or else Thermo__Access__AllowAnonymousBeyondLoopback=true.");
        }
    }

    private static void Configure(JwtBearerOptions bearer, JwtOptions jwt)
    {
        (bearer.Authority, bearer.MapInboundClaims) = (jwt.Authority, false);
        bearer.TokenValidationParameters = new()
        {
            ValidIssuer = jwt.Issuer,
            ValidAudience = jwt.Audience,
            IssuerSigningKey = jwt.SigningKey is { } key ? new SymmetricSecurityKey(Encoding.UTF8.GetBytes(key)) : null,
            ClockSkew = TimeSpan.FromMinutes(1),
        };
    }
}
