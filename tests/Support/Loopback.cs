using System.Net;
using System.Net.Sockets;

namespace Thermo.Tests;

internal static class Loopback
{
    /// <summary>Below the ports that the system hands to outgoing connections, so that one stays free while its server restarts.</summary>
    private static int _lastPort = 10_000 + Environment.ProcessId % 50 * 400;

    public static int FreePort()
    {
        while (true)
        {
            var port = Interlocked.Increment(ref _lastPort);
            try
            {
                using var listener = new TcpListener(IPAddress.Loopback, port);
                listener.Start();
                return port;
            }
            catch (SocketException taken) when (taken.SocketErrorCode == SocketError.AddressAlreadyInUse)
            {
                // Try the next.
            }
        }
    }
}
