using Xunit.Abstractions;
using Xunit.Sdk;

namespace Thermo.Jobs.Tests;

/// <summary>A test of the contract. It is skipped for Redis alone when the server is absent.</summary>
[XunitTestCaseDiscoverer("Thermo.Jobs.Tests.StoreFactDiscoverer", "Thermo.Jobs.Tests")]
public sealed class StoreFactAttribute : FactAttribute;

public sealed class StoreFactDiscoverer(IMessageSink sink) : FactDiscoverer(sink)
{
    protected override IXunitTestCase CreateTestCase(
        ITestFrameworkDiscoveryOptions discoveryOptions, ITestMethod testMethod, IAttributeInfo factAttribute) =>
        ServerFactAttribute.Missing is { } reason && testMethod.TestClass.Class.Name == typeof(RedisJobTests).FullName
            ? new XunitSkippedDataRowTestCase(DiagnosticMessageSink, discoveryOptions.MethodDisplayOrDefault(), default, testMethod, reason)
            : base.CreateTestCase(discoveryOptions, testMethod, factAttribute);
}
