using System.Diagnostics;
using System.Net;
using System.Net.NetworkInformation;
using System.Text.Json.Nodes;
using NfLcm.Boards;
using NfLcm.Simulation;
using NfLcm.Testing;

namespace NfLcm.Tools.Tests.Preview;

// One collection, because a hot reload restarts every preview in the process.
[Collection(nameof(LivePreview))]
public sealed class PreviewServerTests : IDisposable
{
    private readonly HttpClient _client = new(new HttpClientHandler { UseProxy = false });

    public void Dispose() => _client.Dispose();

    [Fact]
    public void It_listens_on_the_loopback_address_only_and_until_it_is_disposed()
    {
        LivePreview preview = Start(_ => { });
        IEnumerable<IPAddress> Listeners() => IPGlobalProperties.GetIPGlobalProperties().GetActiveTcpListeners()
            .Where(listener => listener.Port == preview.Address.Port)
            .Select(listener => listener.Address);

        Assert.Equal([IPAddress.Loopback], Listeners());
        preview.Dispose();
        Assert.Empty(Listeners());
    }

    [Theory]
    [InlineData("GET", "state", "Host", "other.example")]
    [InlineData("GET", "state", "Host", "127.0.0.1:1")]
    [InlineData("GET", "state", "Origin", "http://other.example")]
    [InlineData("GET", "state", "Origin", "null")]
    [InlineData("GET", "", "Sec-Fetch-Site", "cross-site")]
    [InlineData("GET", "state", "Sec-Fetch-Site", "same-site")]
    [InlineData("POST", "lift", "Origin", "http://127.0.0.1:1")]
    [InlineData("POST", "lift", "Accept", "*/*")]
    public async Task Other_hosts_and_origins_are_refused(string method, string path, string header, string value)
    {
        using LivePreview preview = Start(_ => { });
        using var request = new HttpRequestMessage(new HttpMethod(method), new Uri(preview.Address, path));
        request.Headers.Add(header, value);

        Assert.Equal(HttpStatusCode.OK, await SendAsOwnPageAsync(preview, method, path));
        using HttpResponseMessage response = await _client.SendAsync(request);

        // For another host's name, the listener itself answers.
        HttpStatusCode[] refusals = [HttpStatusCode.Forbidden, HttpStatusCode.NotFound, HttpStatusCode.BadRequest];
        Assert.Contains(response.StatusCode, refusals);
    }

    [Theory]
    [InlineData("POST", "press?x=1", HttpStatusCode.BadRequest)]
    [InlineData("POST", "press?x=a&y=99999999999", HttpStatusCode.BadRequest)]
    [InlineData("POST", "press?x=-5&y=9999", HttpStatusCode.OK)]
    [InlineData("GET", "press?x=1&y=1", HttpStatusCode.NotFound)]
    [InlineData("GET", "NfLcm.Testing.dll", HttpStatusCode.NotFound)]
    public async Task Odd_requests_get_an_answer(string method, string path, HttpStatusCode expected)
    {
        using LivePreview preview = Start(_ => { });
        await StateWhenAsync(preview, state => state["picture"] is not null);

        Assert.Equal(expected, await SendAsOwnPageAsync(preview, method, path));
    }

    [Fact]
    public void A_port_in_use_is_named()
    {
        using LivePreview first = Start(_ => { });

        var refusal = Assert.Throws<IOException>(() => Start(_ => { }, first.Address.Port));

        Assert.Contains($"port {first.Address.Port}", refusal.Message);
    }

    [Fact]
    public async Task The_picture_is_upright()
    {
        using var folder = new TempFolder();
        using var drawn = new SemaphoreSlim(0);
        using LivePreview preview = Start(simulated =>
        {
            simulated.Display.Rotation = Rotation.Deg270;
            simulated.Display.DrawPixel(300, 7, Rgb565.Cyan);
            drawn.Release();
        });

        Assert.True(await drawn.WaitAsync(TimeSpan.FromMinutes(1)));
        string path = folder["saved.png"];
        await File.WriteAllBytesAsync(path, await _client.GetByteArrayAsync(new Uri(preview.Address, "glass.png")));

        Assert.Equal(Rgb565.Cyan, Picture.Load(path).GetRgb565(300, 7));
    }

    [Fact]
    public async Task A_hot_reload_ends_the_code_and_runs_it_again_on_fresh_hardware()
    {
        int runs = 0, ended = 0;
        using LivePreview preview = Start(simulated =>
        {
            try
            {
                using Display display = Esp32DevKit.Open(Modules.HT020SQV003NS);
                if (Interlocked.Increment(ref runs) == 2) throw new InvalidOperationException("The second run.");
                VirtualThread.Sleep(Timeout.Infinite);
            }
            finally
            {
                Interlocked.Increment(ref ended);
            }
        });
        await StateWhenAsync(preview, _ => runs == 1);

        LivePreview.UpdateApplication(null);

        JsonNode state = await StateWhenAsync(preview, state => state["error"] is not null && ended == 2);
        Assert.Contains("The second run.", (string?)state["error"]);
    }

    [Fact]
    public async Task Localhost_is_told_the_right_address()
    {
        using LivePreview preview = Start(_ => { });

        using HttpResponseMessage response = await _client.GetAsync($"http://localhost:{preview.Address.Port}/");

        Assert.Equal(HttpStatusCode.Forbidden, response.StatusCode);
        Assert.Contains(preview.Address.ToString(), await response.Content.ReadAsStringAsync());
    }

    [Fact]
    public async Task A_hot_reload_ends_the_threads_that_the_code_started_and_follows_a_change_of_board()
    {
        Func<Wiring> board = Esp32Cyd.GetWiring;
        Thread? sensor = null;
        using var preview = new LivePreview(() => board(), StartSensorOnce, port: 0);
        await StateWhenAsync(preview, _ => sensor is { IsAlive: true });

        board = M5Core2.GetWiring;
        LivePreview.UpdateApplication(null);

        JsonNode state = await StateWhenAsync(
            preview, state => !sensor!.IsAlive && (string?)state["title"] == "M5Stack-Core2 on ESP32-WROVER");
        Assert.Null(state["error"]);

        void StartSensorOnce(SimulatedDisplay simulated)
        {
            if (sensor is null) (sensor = new Thread(() => Thread.Sleep(Timeout.Infinite))).Start();
        }
    }

    [Fact]
    public async Task A_hot_reload_freezes_a_loop_that_catches_everything_and_says_so()
    {
        int runs = 0;
        long turns = 0;
        using LivePreview preview = Start(simulated =>
        {
            for (bool isFirst = ++runs == 1; isFirst; turns++) _ = Record.Exception(() => Thread.Sleep(1));
        });
        await StateWhenAsync(preview, _ => turns > 0);

        LivePreview.UpdateApplication(null);

        long turnsAtSave = turns;
        JsonNode state = await StateWhenAsync(preview, _ => runs == 2);
        await Task.Delay(50);
        Assert.Equal(turnsAtSave, turns);
        Assert.Contains("Ctrl+R", Assert.Single(Warnings(state)));
    }

    [Fact]
    public async Task A_timer_that_outlives_a_hot_reload_is_reported()
    {
        Timer? timer = null;
        using LivePreview preview = Start(simulated => timer ??= new Timer(_ => { }, null, 0, 10));
        Assert.Empty(Warnings(await StateWhenAsync(preview, _ => timer is not null)));

        LivePreview.UpdateApplication(null);

        JsonNode state = await StateWhenAsync(preview, state => Warnings(state).Any());
        timer!.Dispose();
        Assert.Contains("timer", Assert.Single(Warnings(state)));
    }

    [Fact]
    public async Task What_another_thread_throws_is_shown()
    {
        using LivePreview preview = Start(_ => new Thread(() => throw new IOException("No sensor.")).Start());

        JsonNode state = await StateWhenAsync(preview, state => state["error"] is not null);

        Assert.Contains("No sensor.", (string?)state["error"]);
    }

    [Fact]
    public async Task Characters_that_a_font_lacks_are_listed()
    {
        string[] warnings = await WarningsOfAsync(Esp32Cyd.GetWiring(), simulated =>
        {
            simulated.Display.DrawText(0, 0, "a水\u200Db😀水", Fonts.Default, Rgb565.White, Rgb565.Black);
            simulated.Display.DrawText(0, 0, "Ж", Sans.Size16.WithFallback(SansEurope.Find), Rgb565.White);
        });

        Assert.Equal(["A font 16 pixels high lacks 水 (U+6C34), 😀 (U+1F600)."], warnings);
    }

    [Theory]
    [InlineData("Esp32Cyd", 320, 1, "A 240×320 canvas takes 150 KB. The ESP32-WROOM has about 51 KB to spare")]
    [InlineData("Esp32Cyd", 100, 2, "A 240×100 canvas takes 46 KB, and other canvases 46 KB.")]
    [InlineData("Esp32Cyd", 100, 1, null)]
    [InlineData("WaveshareC6", 320, 1, "A 240×320 canvas takes 150 KB. The ESP32-C6")]
    [InlineData("M5Core2", 320, 2, null)]
    public async Task Canvases_that_the_heap_cannot_hold_are_reported(string name, int rows, int count, string? start)
    {
        Cli.Board board = Cli.Catalog.FindBoard(name);
        List<Canvas> kept = [];

        string[] warnings = await WarningsOfAsync(board.GetWiring(board.OwnModule!, BusKind.Spi4), _ =>
        {
            MakeGarbage();
            while (kept.Count < count) kept.Add(new Canvas(240, rows));
        });

        if (start is null) Assert.Empty(warnings);
        else Assert.StartsWith(start, Assert.Single(warnings));

        static void MakeGarbage() => _ = new Canvas(240, 100);
    }

    [Fact]
    public void A_paint_is_what_was_sent_before_the_thread_waited()
    {
        using var simulated = new SimulatedDisplay(Esp32Cyd.GetWiring());
        var meter = new PaintMeter(simulated.Panel);
        simulated.Mcu.Attach(meter);
        Paint(() => simulated.Display.Clear(Rgb565.Blue));

        Paint(() =>
        {
            simulated.Display.FillRectangle(1, 1, 100, 50, Rgb565.Red);
            Esp32Cyd.OpenTouch(simulated.Display).Poll();
            simulated.Display.FillRectangle(2, 2, 200, 100, Rgb565.Red);
        });

        // 50,000 bytes of pixels and two windows, at 40 MHz.
        Assert.Matches(@"^Last paint: 50,0\d\d bytes, 10\.0 ms on the wire\.", meter.LastPaint);

        void Paint(ThreadStart draw)
        {
            var painter = new Thread(draw);
            painter.Start();
            painter.Join();
            meter.Sample();
        }
    }

    private static IEnumerable<string> Warnings(JsonNode state) => state["warnings"]!.AsArray().GetValues<string>();

    private async Task<string[]> WarningsOfAsync(Wiring wiring, Action<SimulatedDisplay> screen)
    {
        var ended = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        using var preview = new LivePreview(wiring, screen + (_ => ended.SetResult()), port: 0);
        await ended.Task.WaitAsync(TimeSpan.FromMinutes(1));
        return [.. Warnings(await StateWhenAsync(preview, _ => true))];
    }

    private static LivePreview Start(Action<SimulatedDisplay> screen, int port = 0) =>
        new(Esp32DevKit.GetWiring(Modules.HT020SQV003NS), screen, port);

    private async Task<HttpStatusCode> SendAsOwnPageAsync(LivePreview preview, string method, string path)
    {
        using var request = new HttpRequestMessage(new HttpMethod(method), new Uri(preview.Address, path));
        request.Headers.Add("Origin", preview.Address.GetLeftPart(UriPartial.Authority));
        using HttpResponseMessage response = await _client.SendAsync(request);
        return response.StatusCode;
    }

    private async Task<JsonNode> StateWhenAsync(LivePreview preview, Func<JsonNode, bool> condition)
    {
        for (var waited = Stopwatch.StartNew(); ; await Task.Delay(20))
        {
            JsonNode state = JsonNode.Parse(await _client.GetStringAsync(new Uri(preview.Address, "state")))!;
            if (condition(state)) return state;
            Assert.True(waited.Elapsed < TimeSpan.FromMinutes(1), $"The state stayed at {state}");
        }
    }
}
