using System.Net;
using System.Net.Security;
using System.Net.Sockets;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Text;
using Grpc.Core;
using Grpc.Net.Client;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Tokens;
using Thermo.Service.Tests.Support;
using Thermo.V1;

namespace Thermo.Service.Tests;

public class AccessTests
{
    private const string ApiKey = "a key for the test alone";
    private const string SigningKey = "a signing key that is for the test alone";

    [Fact]
    public async Task Each_key_and_each_subject_is_a_caller_that_sees_only_its_own_jobs()
    {
        using var service = await StartAsync();
        Metadata[] callers = [new() { { "x-api-key", ApiKey } }, Token("planning"), Token("maintenance")];
        var ids = callers.Select(caller => service.Jobs.SubmitJob(Samples.Fit(), caller).Id).ToList();

        Assert.Equal(ids, callers.Select(caller => Assert.Single(service.Jobs.ListJobs(new(), caller).Jobs).Id));
        Assert.Equal(StatusCode.NotFound, await Samples.StatusOfAsync(service.Jobs.GetJobAsync(new() { Id = ids[0] }, callers[1])));
    }

    [Fact]
    public async Task Without_a_valid_credential_only_health_and_metrics_answer()
    {
        using var service = await StartAsync();
        Metadata[] refused =
        [
            [],
            new() { { "x-api-key", ApiKey + "!" } },
            new() { { "authorization", "Bearer nonsense" } },
            Token(subject: null),
            Token("planning", token => token.Audience = "another service"),
            Token("planning", token => token.Issuer = "another issuer"),
            Token("planning", token => token.SigningCredentials = null),
            Token("planning", token => token.SigningCredentials = Signature(SigningKey + "!")),
            Token("planning", token => (token.NotBefore, token.Expires) = (DateTime.UtcNow.AddHours(-2), DateTime.UtcNow.AddHours(-1))),
        ];
        foreach (var headers in refused)
        {
            Assert.Equal(StatusCode.Unauthenticated, await Samples.StatusOfAsync(service.Equilibrium.FlashAsync(Samples.Flash(), headers)));
        }

        var (status, body) = await service.CallAsync("/v1/jobs");
        Assert.Equal(HttpStatusCode.Unauthorized, status);
        Assert.Contains("x-api-key", (string?)body["message"]);
        Assert.Equal("Healthy", await service.Http.GetStringAsync("/readyz"));
        Assert.NotEmpty(await service.Http.GetStringAsync("/metrics"));
        await new Grpc.Health.V1.Health.HealthClient(service.Channel).CheckAsync(new());
    }

    [Fact]
    public async Task Tls_is_turned_on_by_settings()
    {
        using var folder = new TemporaryFolder();
        using var key = ECDsa.Create();
        using var certificate = SelfSigned(key);
        var (certificatePath, keyPath, url) =
            ($"{folder.Path}/tls.crt", $"{folder.Path}/tls.key", $"https://127.0.0.1:{Loopback.FreePort()}");
        File.WriteAllText(certificatePath, certificate.ExportCertificatePem());
        File.WriteAllText(keyPath, key.ExportPkcs8PrivateKeyPem());
        using var service = await RunningService.StartAsync(
            ("Kestrel__Endpoints__Grpc__Url", url),
            ("Kestrel__Certificates__Default__Path", certificatePath),
            ("Kestrel__Certificates__Default__KeyPath", keyPath));

        var handler = new SocketsHttpHandler { UseProxy = false };
        handler.SslOptions.RemoteCertificateValidationCallback = (_, shown, _, _) => shown?.GetCertHashString() == certificate.Thumbprint;
        using var channel = GrpcChannel.ForAddress(url, new() { HttpHandler = handler });
        Assert.Equal(3, (await new EquilibriumService.EquilibriumServiceClient(channel).FlashAsync(Samples.Flash())).Phases.Count);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task An_amqps_broker_on_any_port_is_spoken_to_in_tls_and_only_if_its_certificate_is_trusted(bool isTrusted)
    {
        using var folder = new TemporaryFolder();
        using var key = ECDsa.Create();
        using var certificate = SelfSigned(key);
        File.WriteAllText($"{folder.Path}/trusted.pem", isTrusted ? certificate.ExportCertificatePem() : "");
        using var broker = new TcpListener(IPAddress.Loopback, Loopback.FreePort());
        broker.Start();
        using var worker = RunningService.Launch(
            "RegressionWorker",
            ("ConnectionStrings__Redis", $"127.0.0.1:{Loopback.FreePort()}"),
            ("ConnectionStrings__RabbitMq", $"amqps://user:secret@{broker.LocalEndpoint}"),
            ("SSL_CERT_FILE", $"{folder.Path}/trusted.pem"));

        using var connection = await broker.AcceptTcpClientAsync().WaitAsync(Wait.Patience);
        await using var tls = new SslStream(connection.GetStream());
        var greeting = new byte[4];
        await Record.ExceptionAsync(async () =>
        {
            await tls.AuthenticateAsServerAsync(certificate);
            await tls.ReadExactlyAsync(greeting);
        }).WaitAsync(Wait.Patience);
        Assert.Equal(isTrusted, greeting.SequenceEqual("AMQP"u8));
    }

    private static X509Certificate2 SelfSigned(ECDsa key)
    {
        var (request, names) = (new CertificateRequest("CN=test", key, HashAlgorithmName.SHA256), new SubjectAlternativeNameBuilder());
        names.AddIpAddress(IPAddress.Loopback);
        request.CertificateExtensions.Add(names.Build());
        return request.CreateSelfSigned(DateTimeOffset.UtcNow.AddDays(-1), DateTimeOffset.UtcNow.AddDays(1));
    }

    private static Task<RunningService> StartAsync() => RunningService.StartAsync(
        ("Thermo__Access__ApiKeys__planning", ApiKey),
        ("Thermo__Access__Jwt__Issuer", "plant"),
        ("Thermo__Access__Jwt__Audience", "thermo"),
        ("Thermo__Access__Jwt__SigningKey", SigningKey));

    private static SigningCredentials Signature(string key) => new(new SymmetricSecurityKey(Encoding.UTF8.GetBytes(key)), "HS256");

    private static Metadata Token(string? subject, Action<SecurityTokenDescriptor>? change = null)
    {
        var token = new SecurityTokenDescriptor { Issuer = "plant", Audience = "thermo", SigningCredentials = Signature(SigningKey) };
        token.Claims = new Dictionary<string, object> { [subject is null ? "name" : "sub"] = subject ?? "planning" };
        change?.Invoke(token);
        return new() { { "authorization", $"Bearer {new JsonWebTokenHandler().CreateToken(token)}" } };
    }
}
