using NfLcm.Boards;
using NfLcm.Simulation;
using NfLcm.Testing;

namespace NfLcm.Tools.Tests;

public sealed class SimulatedDisplayTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_snapshot_is_offered_then_matched_then_shown_to_differ()
    {
        using var simulated = new SimulatedDisplay(Modules.TFT_H013A6QQIGC7N10);
        simulated.Display.Clear(Rgb565.Blue);
        Assert.Contains("no snapshot", Mismatch(simulated));
        File.Move(_folder["screen.actual.png"], _folder["screen.png"]);
        simulated.MatchSnapshot("screen", _folder["MyTests.cs"]);

        simulated.Display.FillRectangle(100, 50, 2, 1, Rgb565.Red);
        Assert.Contains("in 2 of its pixels. The first, at (100, 50), is FFFF0000 and not FF0000FF", Mismatch(simulated));
        Assert.Equal([(100, 50), (101, 50)], Picture.Load(_folder["screen.diff.png"]).Where(0xFFFF00FF));
        Assert.Equal(Traffic.Blue, Picture.Load(_folder["screen.png"])[100, 50]);

        Snapshots.Match(simulated.Capture(), _folder["screen.png"], update: true);
        simulated.MatchSnapshot(_folder["screen.png"]);
        Assert.Equal([_folder["screen.png"]], Directory.GetFiles(_folder.Root));
    }

    [Fact]
    public void An_unusable_snapshot_says_why()
    {
        using var simulated = new SimulatedDisplay(Modules.HT020SQV003NS);
        simulated.Display.Clear(Rgb565.Blue);
        new Picture(2, 3).Save(_folder["screen.png"]);
        Assert.Contains("is 2x3, but the glass is 240x320", Mismatch(simulated));
        File.WriteAllText(_folder["screen.png"], "a pointer to a large file");
        Assert.Contains("is not a picture", Mismatch(simulated));
        File.WriteAllBytes(_folder["screen.png"], simulated.Capture().ToPng()[..^100]);
        Assert.Contains("is damaged or cut short", Mismatch(simulated));
    }

    [Fact]
    public void A_snapshot_can_be_upright()
    {
        using var simulated = new SimulatedDisplay(Modules.HT020SQV003NS) { CapturesUpright = true };
        simulated.Display.Rotation = Rotation.Deg90;
        simulated.Display.DrawPixel(300, 7, Rgb565.Red);
        var expected = new Picture(320, 240);
        Array.Fill(expected.Pixels, Picture.Opaque);
        expected.Pixels[(7 * 320) + 300] = 0xFFFF0000;
        expected.Save(_folder["screen.png"]);

        simulated.MatchSnapshot(_folder["screen.png"]);

        simulated.CapturesUpright = false;
        Assert.Contains("is 320x240, but the glass is 240x320", Mismatch(simulated));
    }

    [Fact]
    public void A_display_opened_on_other_wires_is_not_taken_for_a_black_screen()
    {
        using var simulated = new SimulatedDisplay(Modules.HT020SQV003NS);
        Assert.Contains("GetWiring", Assert.Throws<NotImplementedException>(() => Esp32DevKit.Open(Modules.HT020SQV003NS)).Message);
        simulated.Capture().Save(_folder["screen.png"]);
        Assert.StartsWith("Nothing has reached the panel.", Mismatch(simulated));
    }

    [Fact]
    public void A_snapshot_after_Dispose_says_why_it_is_black()
    {
        using var simulated = new SimulatedDisplay(Esp32DevKit.GetWiring(Modules.HT020SQV003NS));
        using (Display display = Esp32DevKit.Open(Modules.HT020SQV003NS))
        {
            display.Clear(Rgb565.Red);
            Assert.DoesNotContain("is dark", Mismatch(simulated));
        }

        Assert.Contains("is dark: the display is disposed", Mismatch(simulated));
    }

    [Theory]
    [InlineData(0x00)]
    [InlineData(0x48)]
    [InlineData(0xC8)]
    [InlineData(0x28)]
    public void A_users_module_is_upright_and_true_with_its_own_table(byte addressMode)
    {
        var module = new LcdModule("MINE", new Controller("ST7735", 132, 162), 80, 160, [0x11, 0, 0x36, 1, addressMode, 0x29, 0]) { OffsetX = 24, OffsetY = 2 };
        using var simulated = new SimulatedDisplay(module);
        simulated.Display.DrawPixel(1, 2, Rgb565.Red);
        simulated.Display.Rotation = Rotation.Deg90;
        simulated.Display.DrawPixel(5, 6, Rgb565.Red);
        Assert.Equal([(1, 2), (73, 5)], simulated.Capture().Where(Traffic.Red));
        Assert.Empty(simulated.Violations);
    }

    [Fact]
    public void A_users_Stm32_runs_at_its_own_clocks()
    {
        Stm32Mcu mcu = new Stm32Mcu("MY_F411", 50_000_000, 100_000_000).AddSpiBus(3, "PC10", "PC12", "PC11");
        using var simulated = new SimulatedDisplay(new Wiring(Modules.HT020SQV003NS, mcu) { SpiBus = 3, ClockPin = 42, MosiPin = 44, ChipSelectPin = 0, DataCommandPin = 1, ResetPin = 2 });
        simulated.Display.Clear(Rgb565.Red);
        var tap = new WireTap(simulated.Mcu);
        simulated.Display.DrawPixel(0, 0, Rgb565.Blue);
        Assert.Equal((12.5e6, Traffic.Blue, Traffic.Red), (tap.LastBurst.Frequency, simulated.Capture()[0, 0], simulated.Capture()[1, 0]));
    }

    [Fact]
    public void A_known_glass_does_not_take_the_drivers_word()
    {
        var module = new LcdModule("HS20HS072RX", Controller.St7789, 240, 320, Modules.HS20HS072RX.Table) { Inverted = false };
        using var simulated = new SimulatedDisplay(module);
        simulated.Display.Clear(Rgb565.Black);
        Assert.Equal(Rgb565.White, simulated.Capture().GetRgb565(0, 0));
    }

    [Fact]
    public void Two_displays_in_one_test_keep_their_own_MCUs()
    {
        using SimulatedDisplay first = new(Modules.TFT_H020A4QVIST6N40), second = new(Modules.HS20HS072RX);
        second.Display.Sleep();
        Assert.Equal(0x858552, first.Display.ReadId());
        second.Display.Wake();
        first.Display.Clear(Rgb565.Red);
        Assert.Equal([Rgb565.Red, Rgb565.Black], [first.Capture().GetRgb565(9, 9), second.Capture().GetRgb565(9, 9)]);
        Assert.Empty(first.Violations.Concat(second.Violations));
    }

    [Fact]
    public void The_backlight_pin_darkens_the_glass()
    {
        Wiring wiring = Hardware.PlainWiring(Modules.HT020SQV003NS);
        wiring.BacklightActiveLow = true;
        using var simulated = new SimulatedDisplay(wiring);
        simulated.Display.Clear(Rgb565.White);
        simulated.Mcu.SetDuty(wiring.BacklightPin, 0.75);
        Assert.Equal((0.25, Traffic.White), (simulated.Panel.Backlight, simulated.Capture()[0, 0]));
        simulated.Mcu.SetDuty(wiring.BacklightPin, 1);
        Assert.Equal(Traffic.Black, simulated.Capture()[0, 0]);
    }

    [Theory]
    [InlineData(BusKind.Spi4)]
    [InlineData(BusKind.Spi3)]
    [InlineData(BusKind.Parallel16)]
    public void The_simulator_allocates_nothing_while_drawing(BusKind bus)
    {
        Wiring wiring = Hardware.PlainWiring(Modules.TFT_H020A4QVIST6N40, bus);
        wiring.ClockFrequency = 40_000_000;
        using var simulated = new SimulatedDisplay(wiring);
        Assert.Equal(0, Allocations.Steady(() => simulated.Display.FillRectangle(1, 1, 50, 50, Rgb565.Blue)));
    }

    private string Mismatch(SimulatedDisplay simulated) => Assert.Throws<SnapshotException>(() => simulated.MatchSnapshot(_folder["screen.png"])).Message;
}
