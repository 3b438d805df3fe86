using System.Reflection.Metadata;
using NfLcm.Testing;

[assembly: MetadataUpdateHandler(typeof(LivePreview))]

namespace NfLcm.Testing;

/// <summary>Runs screen code on a simulated display, and shows it in a browser with the mouse as the finger.</summary>
/// <remarks>
/// The page is served to this computer only. Under <c>dotnet watch</c> the code starts again after each edit.
/// </remarks>
public sealed class LivePreview : IDisposable
{
    private const int DefaultPort = 5565;

    private readonly Lock _lock = new();
    private readonly PreviewServer _server;
    private readonly Func<Wiring> _getWiring;
    private readonly Action<SimulatedDisplay> _screen;
    private volatile PreviewRun _run;
    private bool _disposed;

    /// <summary>Starts the code on a thread of its own, and serves the page until this is disposed.</summary>
    /// <param name="wiring">The board and module to simulate.</param>
    /// <param name="screen">Draws, and may loop for ever. What it throws is shown on the page.</param>
    /// <param name="port">The TCP port on 127.0.0.1, or 0 for any free one.</param>
    /// <exception cref="IOException">The port is in use.</exception>
    public LivePreview(Wiring wiring, Action<SimulatedDisplay> screen, int port = DefaultPort)
        : this(wiring is null ? throw new ArgumentNullException(nameof(wiring)) : () => wiring, screen, port)
    {
    }

    internal LivePreview(Func<Wiring> getWiring, Action<SimulatedDisplay> screen, int port)
    {
        ArgumentNullException.ThrowIfNull(getWiring);
        ArgumentNullException.ThrowIfNull(screen);
        _getWiring = getWiring;
        _screen = screen;
        _server = new PreviewServer(port);
        _run = new PreviewRun(getWiring, screen);
        _server.Serve(() => _run);
        CodeChanged += Restart;
    }

    private static event Action? CodeChanged;

    /// <summary>Gets the address of the page.</summary>
    public Uri Address => _server.Address;

    /// <summary>Starts a preview, prints its address, and waits until the program is ended with Ctrl+C.</summary>
    /// <inheritdoc cref="LivePreview(Wiring, Action{SimulatedDisplay}, int)"/>
    public static void Run(Wiring wiring, Action<SimulatedDisplay> screen, int port = DefaultPort) =>
        new LivePreview(wiring, screen, port).Wait();

    /// <summary>Runs a preview that asks for the wiring after each edit, and so follows a change of board.</summary>
    /// <param name="getWiring">Gives the board and module to simulate.</param>
    /// <param name="screen">Draws, and may loop for ever. What it throws is shown on the page.</param>
    /// <param name="port">The TCP port on 127.0.0.1, or 0 for any free one.</param>
    /// <exception cref="IOException">The port is in use.</exception>
    public static void Run(Func<Wiring> getWiring, Action<SimulatedDisplay> screen, int port = DefaultPort) =>
        new LivePreview(getWiring, screen, port).Wait();

    /// <summary>Closes the port, and ends each of the screen code's threads at its next sleep or poll.</summary>
    public void Dispose()
    {
        CodeChanged -= Restart;
        lock (_lock)
        {
            if (_disposed) return;
            _disposed = true;
            _server.Dispose();
            _run.Stop();
        }
    }

    /// <summary>Hot reload finds this by its name, and calls it once an edit is in the running program.</summary>
    internal static void UpdateApplication(Type[]? changedTypes) => CodeChanged?.Invoke();

    private void Wait()
    {
        Console.WriteLine($"The screen is at {Address}");
        Thread.Sleep(Timeout.Infinite);
    }

    private void Restart()
    {
        lock (_lock)
        {
            if (_disposed) return;
            _run.Stop();
            _run = new PreviewRun(_getWiring, _screen, _run);
        }
    }
}
