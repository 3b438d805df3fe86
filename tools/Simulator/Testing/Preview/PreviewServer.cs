using System.Globalization;
using System.Net;
using System.Net.Sockets;
using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using NfLcm.Simulation;

namespace NfLcm.Testing;

/// <summary>
/// Serves the preview's page, picture and state on the loopback address, and takes the mouse's moves.
/// </summary>
internal sealed class PreviewServer : IDisposable
{
    private const string Policy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; "
        + "connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    private readonly HttpListener _listener = new() { IgnoreWriteExceptions = true };

    public PreviewServer(int port)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(port);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(port, IPEndPoint.MaxPort);
        Address = new Uri($"http://127.0.0.1:{(port == 0 ? FreePort() : port)}/");
        try
        {
            _listener.Prefixes.Add(Address.ToString());

            // Except on Windows, the listener itself answers a bare 404 to a host name that it was not given.
            if (!OperatingSystem.IsWindows()) _listener.Prefixes.Add($"http://localhost:{Address.Port}/");
            _listener.Start();
        }
        catch (HttpListenerException e)
        {
            throw new IOException($"The preview cannot use port {Address.Port}. Is another running? {e.Message}", e);
        }
    }

    public Uri Address { get; }

    public void Serve(Func<PreviewRun> currentRun) => _ = Task.Run(() => AcceptAsync(currentRun));

    public void Dispose() => _listener.Close();

    private static int FreePort()
    {
        using var probe = new TcpListener(IPAddress.Loopback, 0);
        probe.Start();
        return ((IPEndPoint)probe.LocalEndpoint).Port;
    }

    private static Reply Route(HttpListenerRequest request, PreviewRun run) =>
        (request.HttpMethod, request.Url?.AbsolutePath) switch
        {
            ("GET", "/") => PageFile("index.html", "text/html"),
            ("GET", "/preview.css") => PageFile("preview.css", "text/css"),
            ("GET", "/preview.js") => PageFile("preview.js", "text/javascript"),
            ("GET", "/state") => State(run),
            ("GET", "/glass.png") => Glass(run),
            ("POST", "/press") => Press(request, run),
            ("POST", "/lift") => Lift(run),
            _ => Reply.Text(HttpStatusCode.NotFound, "The preview has no such page."),
        };

    private static Reply PageFile(string name, string type)
    {
        using Stream resource = typeof(PreviewServer).Assembly.GetManifestResourceStream(name)!;
        byte[] bytes = new byte[resource.Length];
        resource.ReadExactly(bytes);
        return new Reply(HttpStatusCode.OK, type + "; charset=utf-8", bytes);
    }

    private static Reply State(PreviewRun run)
    {
        var state = new
        {
            title = run.Title,
            picture = run.Look() is { } picture ? Fingerprint(picture) : null,
            isDark = run.IsDark,
            rules = run.BrokenRules(),
            warnings = run.Warnings(),
            lastPaint = run.LastPaint,
            error = run.Error,
        };
        return new Reply(HttpStatusCode.OK, "application/json", JsonSerializer.SerializeToUtf8Bytes(state));
    }

    // The page fetches the picture again whenever this changes.
    private static string Fingerprint(Picture picture)
    {
        byte[] hash = SHA256.HashData(MemoryMarshal.AsBytes(picture.Pixels.AsSpan()));
        return $"{picture.Width}-{Convert.ToHexString(hash, 0, 8)}";
    }

    private static Reply Glass(PreviewRun run) => run.Look() is { } picture
        ? new Reply(HttpStatusCode.OK, "image/png", picture.ToPng())
        : Reply.Text(HttpStatusCode.ServiceUnavailable, "There is no picture yet.");

    private static Reply Press(HttpListenerRequest request, PreviewRun run)
    {
        if (!int.TryParse(request.QueryString["x"], CultureInfo.InvariantCulture, out int x)
            || !int.TryParse(request.QueryString["y"], CultureInfo.InvariantCulture, out int y))
        {
            return Reply.Text(HttpStatusCode.BadRequest, "A press needs whole numbers x and y.");
        }

        run.Finger?.QueuePress(x, y);
        return Reply.Text(HttpStatusCode.OK, "Pressed.");
    }

    private static Reply Lift(PreviewRun run)
    {
        run.Finger?.QueueLift();
        return Reply.Text(HttpStatusCode.OK, "Lifted.");
    }

    private async Task AcceptAsync(Func<PreviewRun> currentRun)
    {
        while (_listener.IsListening)
        {
            try
            {
                HttpListenerContext context = await _listener.GetContextAsync();
                _ = Task.Run(() => Answer(context, currentRun()));
            }
            catch (Exception e) when (e is HttpListenerException or InvalidOperationException)
            {
                // The listener was closed, which ends the loop, or one connection broke.
            }
        }
    }

    private void Answer(HttpListenerContext context, PreviewRun run)
    {
        using HttpListenerResponse response = context.Response;
        Reply reply = IsFromOwnPage(context.Request)
            ? Route(context.Request, run)
            : Reply.Text(HttpStatusCode.Forbidden, $"The preview answers only its own page, at {Address}");
        response.StatusCode = (int)reply.Status;
        response.ContentType = reply.Type;
        response.ContentLength64 = reply.Body.Length;
        response.Headers["Cache-Control"] = "no-store";
        response.Headers["Content-Security-Policy"] = Policy;
        response.Headers["Cross-Origin-Resource-Policy"] = "same-origin";
        response.Headers["X-Content-Type-Options"] = "nosniff";
        response.OutputStream.Write(reply.Body);
    }

    // Any web site that is open in the user's browser can send requests to the loopback address.
    private bool IsFromOwnPage(HttpListenerRequest request)
    {
        string? origin = request.Headers["Origin"];
        bool isOwnOrigin = origin == Address.GetLeftPart(UriPartial.Authority);
        return IPAddress.IsLoopback(request.RemoteEndPoint.Address)
            && request.Headers["Host"] == Address.Authority
            && (isOwnOrigin || (origin is null && request.HttpMethod == "GET"))
            && request.Headers["Sec-Fetch-Site"] is null or "none" or "same-origin";
    }

    private sealed record Reply(HttpStatusCode Status, string Type, byte[] Body)
    {
        public static Reply Text(HttpStatusCode status, string text) =>
            new(status, "text/plain; charset=utf-8", Encoding.UTF8.GetBytes(text));
    }
}
