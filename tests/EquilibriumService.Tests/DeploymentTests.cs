using System.Text.RegularExpressions;
using k8s;
using k8s.Models;
using Microsoft.Extensions.Configuration;
using Thermo.Hosting;
using Thermo.Jobs;
using Thermo.Jobs.Storage.Redis;
using Thermo.Service.Access;
using Thermo.Service.Endpoints;

namespace Thermo.Service.Tests;

/// <summary>Loads the manifests strictly, which catches a misspelt field but not a missing one, and holds them against the code.</summary>
public partial class DeploymentTests
{
    private static readonly string Folder = TestFiles.At("deploy/k8s");

    private static readonly string[] Files =
        [.. Directory.GetFiles(Folder, "*.yaml").Select(path => Path.GetFileName(path)).Except(["kustomization.yaml"]).Order()];

    private static readonly List<object> Manifests = [.. Files.SelectMany(file => Load(File.ReadAllText($"{Folder}/{file}")))];

    private static IEnumerable<V1PodTemplateSpec> Pods =>
        [.. Manifests.OfType<V1Deployment>().Select(d => d.Spec.Template), .. Manifests.OfType<V1StatefulSet>().Select(
            s => s.Spec.Template)];

    [Fact]
    public void The_kustomization_lists_every_manifest_and_a_misspelt_field_would_not_load()
    {
        var kustomization = KubernetesYaml.Deserialize<Kustomization>(File.ReadAllText($"{Folder}/kustomization.yaml"));
        Assert.Equal(Files, kustomization.Resources.Order());
        Assert.ThrowsAny<Exception>(() => Load(File.ReadAllText($"{Folder}/redis.yaml").Replace("readinessProbe", "readynessProbe")));
    }

    [Fact]
    public void Every_pod_is_non_root_probed_bounded_and_covered_by_a_budget_and_a_policy()
    {
        Assert.Equal(4, Pods.Count());
        Assert.All(Pods, pod =>
        {
            var (app, container) = (pod.Metadata.Labels["app"], Assert.Single(pod.Spec.Containers));
            Assert.True(pod.Spec.SecurityContext is { RunAsNonRoot: true, RunAsUser: > 0 });
            Assert.All([container.LivenessProbe, container.ReadinessProbe], Assert.NotNull);
            Assert.True(container.Resources.Requests.ContainsKey("cpu") && container.Resources.Limits.ContainsKey("memory"));
            Assert.Single(Manifests.OfType<V1PodDisruptionBudget>(), budget => budget.Spec.Selector.MatchLabels["app"] == app);
            var policy = Assert.Single(Manifests.OfType<V1NetworkPolicy>(), policy => policy.Spec.PodSelector.MatchLabels?["app"] == app);
            Assert.Equal(container.Ports.Select(port => port.Name), policy.Spec.Ingress.SelectMany(
                rule => rule.Ports, (_, port) => port.Port.Value));
            Assert.All(container.Env.Where(variable => Secret().IsMatch(variable.Name)), variable => Assert.NotNull(
                variable.ValueFrom?.SecretKeyRef));
        });
        Assert.All(Manifests.OfType<V1StatefulSet>(), set =>
            Assert.Contains(
                set.Spec.Template.Spec.Containers[0].VolumeMounts, mount => mount.Name == set.Spec.VolumeClaimTemplates.Single().Name()));
        Assert.All(Manifests.OfType<V1Service>(), service => Assert.Equal(
            Container(service.Spec.Selector["app"]).Ports.Select(port => (port.Name, port.ContainerPort)),
            service.Spec.Ports.Select(port => (port.TargetPort.Value, port.Port))));
    }

    [Theory]
    [InlineData("service")]
    [InlineData("worker")]
    public void Ports_probes_and_settings_are_those_of_the_code(string name)
    {
        var (container, dockerfile) = (Container($"thermo-{name}"), File.ReadAllText(TestFiles.At($"deploy/docker/{name}.Dockerfile")));
        var settings = AssertKnown(container.Env.Where(variable => variable.Name != "REDIS_PASSWORD").Select(
            variable => (variable.Name, variable.Value ?? "a secret")));

        Assert.True(settings.IsCluster());
        Assert.Equal(
            (ThermoHost.AlivePath, ThermoHost.ReadyPath), (container.LivenessProbe.HttpGet.Path, container.ReadinessProbe.HttpGet.Path));
        Assert.Contains($"EXPOSE {string.Join(' ', container.Ports.Select(port => port.ContainerPort))}\n", dockerfile);
        Assert.All(container.Ports, port =>
        {
            Assert.Equal($"http://*:{port.ContainerPort}", settings[$"Kestrel:Endpoints:{port.Name}:Url"]);
            Assert.Contains(
                $"Kestrel__Endpoints__{port.Name}__Url=http://*:{port.ContainerPort}", dockerfile, StringComparison.OrdinalIgnoreCase);
        });
        Assert.True(File.Exists(Path.Combine(AppContext.BaseDirectory, dockerfile.Split("\"/app/")[1].Split('"')[0])));
    }

    [Fact]
    public void The_service_gets_its_access_settings_and_workers_scale_on_the_unfinished_jobs()
    {
        Assert.Equal(AccessOptions.Section + ":", Container("thermo-service").EnvFrom.Single().Prefix.Replace("__", ":"));
        var scaling = Manifests.OfType<ScaledObject>().Single().Spec;
        var trigger = scaling.Triggers.Single().Metadata;
        Assert.Equal(RedisJobStore.Prefix + "unfinished", trigger["listName"]);
        Assert.Equal($"redis.thermo.svc:{Container("redis").Ports.Single().ContainerPort}", trigger["address"]);
        Assert.Contains(Container(scaling.ScaleTargetRef["name"]).Env, variable => variable.Name == trigger["passwordFromEnv"]);
        var wait = scaling.Advanced["horizontalPodAutoscalerConfig"]["behavior"].ScaleDown.StabilizationWindowSeconds;
        Assert.True(wait >= new JobOptions().TimeLimitSeconds);
    }

    [Fact]
    public void The_compose_file_and_the_operations_page_name_only_real_settings_and_the_page_names_all_with_their_defaults()
    {
        var compose = File.ReadAllText(TestFiles.At("deploy/docker/compose.yaml"));
        var settings = AssertKnown(
            ComposeSetting().Matches(compose).Select(match => (match.Value, "a value that is long enough")).Distinct());
        Assert.True(settings.IsCluster() && settings.ReadStrictly(AccessOptions.Section, new AccessOptions()).Authenticates);

        var page = File.ReadAllText(TestFiles.At("docs/operations.md"));
        (string, object)[] sections = [(JobOptions.Section, new JobOptions()), (InFlightOptions.Section, new InFlightOptions())];
        foreach (var (section, options) in sections)
        {
            var prefix = section.Replace(":", "__") + "__";
            var properties = options.GetType().GetProperties().Where(property => property.CanWrite).ToList();
            Assert.Equal(properties.Count, page.Split($"| `{prefix}").Length - 1);
            Assert.All(
                properties.Where(property => property.Name != nameof(JobOptions.Concurrency)),
                property => Assert.Contains($"| `{prefix}{property.Name}` | {property.GetValue(options)} |", page));
        }
    }

    private static List<object> Load(string yaml) =>
        KubernetesYaml.LoadAllFromString(
            yaml, new Dictionary<string, Type> { ["keda.sh/v1alpha1/ScaledObject"] = typeof(ScaledObject) }, strict: true);

    private static V1Container Container(string app) => Pods.Single(pod => pod.Metadata.Labels["app"] == app).Spec.Containers[0];

    /// <summary>Reads variables as the programs do, which refuse a name or value that their options do not have.</summary>
    private static IConfiguration AssertKnown(IEnumerable<(string Name, string Value)> variables)
    {
        var values = variables.ToDictionary(variable => variable.Name.Replace("__", ":"), string? (variable) => variable.Value);
        string[] known =
        [
            JobServices.RedisSetting, JobServices.RabbitMqSetting, .. ServiceHost.Defaults.Keys,
            JobOptions.Section, InFlightOptions.Section, AccessOptions.Section,
        ];
        Assert.All(values.Keys, name => Assert.Contains(
            known, prefix => name == prefix || name.StartsWith(prefix + ":", StringComparison.Ordinal)));
        var settings = new ConfigurationBuilder().AddInMemoryCollection(values).Build();
        settings.ReadStrictly(JobOptions.Section, new JobOptions());
        settings.ReadStrictly(InFlightOptions.Section, new InFlightOptions());
        return settings;
    }

    [GeneratedRegex("ConnectionStrings|PASS|AUTH|Key")]
    private static partial Regex Secret();

    [GeneratedRegex(@"\w+__\w+(?=:)")]
    private static partial Regex ComposeSetting();

    public sealed class Kustomization
    {
        public List<string> Resources { get; set; } = [];
    }

    /// <summary>The part of KEDA's resource that is used.</summary>
    public sealed class ScaledObject : KubernetesObject
    {
        public V1ObjectMeta Metadata { get; set; } = new();

        public ScalingSpec Spec { get; set; } = new();
    }

    public sealed class ScalingSpec
    {
        public Dictionary<string, string> ScaleTargetRef { get; set; } = [];

        public int MinReplicaCount { get; set; }

        public int MaxReplicaCount { get; set; }

        public Dictionary<string, Dictionary<string, V2HorizontalPodAutoscalerBehavior>> Advanced { get; set; } = [];

        public List<Trigger> Triggers { get; set; } = [];
    }

    public sealed class Trigger
    {
        public string Type { get; set; } = "";

        public Dictionary<string, string> Metadata { get; set; } = [];
    }
}
