namespace Thermo.Tests;

internal static class Wait
{
    /// <summary>Only a hang takes this long. No test depends on how fast anything is.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    public static async Task UntilAsync(Func<Task<bool>> condition, string what)
    {
        for (var deadline = DateTime.UtcNow + Patience; !await condition(); await Task.Delay(20))
        {
            Assert.True(DateTime.UtcNow < deadline, $"Gave up waiting until {what}.");
        }
    }

    public static Task UntilAsync(Func<bool> condition, string what) => UntilAsync(() => Task.FromResult(condition()), what);
}
