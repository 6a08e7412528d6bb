using Google.Rpc;
using Grpc.Core;
using Thermo.Calculations;

namespace Thermo.Service.Endpoints;

internal static class Streams
{
    /// <summary>
    /// Asks for each message only when the one before has been taken, which is the stream's flow control. The stream ends when the
    /// service stops, as it would otherwise hold up the shutdown.
    /// </summary>
    public static async Task WriteAllAsync<T>(
        this IServerStreamWriter<T> stream,
        Func<CancellationToken, IAsyncEnumerable<T>> messages,
        ServerCallContext context,
        IHostApplicationLifetime lifetime)
    {
        using var ended = CancellationTokenSource.CreateLinkedTokenSource(context.CancellationToken, lifetime.ApplicationStopping);
        try
        {
            await foreach (var message in messages(ended.Token))
            {
                await stream.WriteAsync(message, context.CancellationToken);
            }
        }
        catch (OperationCanceledException) when (lifetime.ApplicationStopping.IsCancellationRequested)
        {
            throw new StatusException(Errors.Status(Code.Unavailable, "STOPPING", "The service is stopping. Open the stream again."));
        }
    }
}
