using NfLcm.Boards;
using NfLcm.Simulation;
using NfLcm.Testing;
using NfLcm.Tools.Tests.Touch;
using NfLcm.Ui;

namespace NfLcm.Tools.Tests.Preview;

[Collection(nameof(LivePreview))]
public class BrowserTests
{
    private const string Markup = "<img src=x onerror=\"document.title='run'\">";

    [SkippableFact]
    public async Task A_click_presses_a_button_and_the_page_shows_what_follows()
    {
        using var browser = new Chromium();
        using var folder = new TempFolder();
        Wiring overclocked = Esp32DevKit.GetWiring(Modules.HT020SQV003NS);
        overclocked.ClockFrequency = 40_000_000;
        using var preview = new LivePreview(overclocked, RunLamp, port: 0);
        await browser.OpenAsync(preview.Address);
        await browser.WaitUntilAsync($"{ColorAt(20, 20)} === '0,0,255' && glass.width === 640");

        await ClickAsync(browser, 250, 200);
        await browser.WaitUntilAsync($"{ColorAt(20, 20)} === '0,255,0'");
        await browser.WaitUntilAsync("document.querySelector('#rules li').textContent.startsWith('ClockTooFast')");
        await browser.WaitUntilAsync("document.getElementById('warnings').textContent.includes('U+6C34')");
        await browser.WaitUntilAsync("document.getElementById('paint').textContent.includes('ms on the wire')");

        await browser.CallAsync("Page.setDownloadBehavior", new { behavior = "allow", downloadPath = folder.Root });
        await browser.EvaluateAsync("document.getElementById('save').click()");
        Assert.True(SpinWait.SpinUntil(() => File.Exists(folder["screen.png"]), TimeSpan.FromMinutes(1)));
        Assert.Equal(Rgb565.Green, Picture.Load(folder["screen.png"]).GetRgb565(20, 20));

        // The second click throws, and what the exception says stays text.
        await ClickAsync(browser, 250, 200);
        await browser.WaitUntilAsync("!document.getElementById('error').hidden");
        Assert.Contains(Markup, (string?)await browser.EvaluateAsync("document.getElementById('error').textContent"));
        Assert.Equal(1, (int?)await browser.EvaluateAsync("document.images.length"));

        const string Origins = "performance.getEntriesByType('resource').map(loaded => new URL(loaded.name).origin)";
        string? origins = (string?)await browser.EvaluateAsync($"[...new Set({Origins})].join()");
        Assert.Equal(preview.Address.GetLeftPart(UriPartial.Authority), origins);
    }

    private static void RunLamp(SimulatedDisplay simulated)
    {
        Display display = simulated.Display;
        display.Rotation = Rotation.Deg90;
        using TouchPanel touch = FingerTests.OpenTouch(simulated);
        var screen = new Screen(display);
        var lamp = new Card(10, 10, 40, 40) { Color = Rgb565.Blue };
        var button = new Button(230, 185, 40, 30, "水");
        button.Clicked += () =>
        {
            if (lamp.Color == Rgb565.Green) throw new InvalidOperationException(Markup);
            lamp.Color = Rgb565.Green;
        };
        screen.Page.Add(lamp, button);
        screen.Run(touch);
    }

    private static async Task ClickAsync(Chromium browser, int x, int y)
    {
        var box = (await browser.EvaluateAsync("glass.getBoundingClientRect().toJSON()"))!;
        await browser.ClickAsync((double)box["left"]! + (x * 2), (double)box["top"]! + (y * 2));
    }

    // Script that gives a pixel of the page's picture as "red,green,blue".
    private static string ColorAt(int x, int y) => $$"""
        (() => {
          const pen = new OffscreenCanvas(1, 1).getContext('2d');
          pen.drawImage(glass, -{{x}}, -{{y}});
          return pen.getImageData(0, 0, 1, 1).data.slice(0, 3).join();
        })()
        """;
}
