using System.Device.Spi;
using NfLcm.Boards;
using NfLcm.Simulation;
using NfLcm.Testing;

namespace NfLcm.Tools.Tests.Touch;

public class Xpt2046Tests
{
    private const int ChipSelect = 33;

    private static readonly SpiPins OwnPins = new(25, 39, 32);

    // Pixel (59, 239) is 27.3% and 72.4% along the plates of 350 and 550 ohms, with a 5 ohm switch at each end.
    private static readonly (int, int) Reading = (1144, 2947);

    private readonly ResistiveSheet _sheet = new(240, 320);

    [Theory]
    [InlineData("ESP32")]
    [InlineData("ESP32 at 2 MHz")]
    [InlineData("ESP32, second bus")]
    [InlineData("F411")]
    [InlineData("generic")]
    public void Touch_and_drawing_take_turns_without_harm(string kind)
    {
        Wiring wiring = kind switch
        {
            "F411" => NucleoF411.GetWiring(Modules.HT020SQV003NS),
            "generic" => Hardware.PlainWiring(Modules.HT020SQV003NS),
            _ => Esp32Wiring(kind == "ESP32 at 2 MHz" ? 2_000_000 : 0),
        };
        using var sim = new SimulatedDisplay(wiring);
        Display display = sim.Display;
        bool own = kind == "ESP32, second bus";
        var chip = new Xpt2046Chip(sim.Mcu, _sheet, own ? OwnPins : sim.Mcu.PinsOf(wiring.SpiBus), ChipSelect);
        IReadOnlyList<int> displayPins = sim.Mcu.OpenPins;

        using (Xpt2046 touch = own ? OnOwnBus(display) : new Xpt2046(display, ChipSelect))
        {
            touch.Pressed += (x, y) => display.FillRectangle(10, 10, 20, 20, Rgb565.Red);
            new TouchRig(display, _sheet, touch).Tap(59, 239);
            Assert.Equal(Reading, (touch.RawX, touch.RawY));
            Assert.False(chip.IsDriving);
        }

        display.DrawPixel(0, 0, Rgb565.Red);
        Assert.Equal(401, sim.Capture().Pixels.Count(pixel => pixel != 0xFF000000));
        Assert.Equal(displayPins, sim.Mcu.OpenPins);
        Assert.Empty(sim.Violations);
    }

    [Fact]
    public void Other_pins_for_the_displays_ESP32_bus_are_refused()
    {
        using var sim = new SimulatedDisplay(Esp32Wiring(2_000_000));
        Refused<InvalidOperationException>(sim, "on the display's pins", display => OnOwnBus(display, bus: 2));
    }

    [Fact]
    public void An_ESP32_bus_that_another_device_started_is_refused()
    {
        using var sim = new SimulatedDisplay(Esp32Wiring());
        ((Esp32Firmware)sim.Mcu).Route(1, OwnPins);
        using var card = new SpiDevice(new SpiConnectionSettings(1, 26) { ClockFrequency = 20_000_000 });
        Refused<InvalidOperationException>(sim, "open the XPT2046 first", display => OnOwnBus(display));
    }

    [Fact]
    public void A_display_with_CS_tied_low_cannot_share()
    {
        Wiring wiring = Hardware.PlainWiring(Modules.HT020SQV003NS);
        wiring.ChipSelectPin = -1;
        using var sim = new SimulatedDisplay(wiring);
        Refused<InvalidOperationException>(sim, "CS tied low", display => new Xpt2046(display, ChipSelect));
    }

    [Fact]
    public void A_parallel_display_has_no_bus_to_share()
    {
        using var sim = new SimulatedDisplay(Hardware.PlainWiring(Modules.TFT_H020A4QVIST6N40, BusKind.Parallel8));
        Refused<ArgumentException>(sim, "not on SPI", display => new Xpt2046(display, ChipSelect));
    }

    [Fact]
    public void Bad_arguments_are_named()
    {
        using var sim = new SimulatedDisplay(Esp32Wiring(2_000_000));
        Refused<ArgumentNullException>(sim, "display", _ => new Xpt2046(null, ChipSelect));
        Refused<ArgumentException>(sim, "chipSelectPin is -1", display => new Xpt2046(display, -1));
        Refused<ArgumentException>(sim, "is also clockPin", display => new Xpt2046(display, 18));
        Refused<ArgumentException>(sim, "input-only", display => new Xpt2046(display, 35));
        Refused<InvalidOperationException>(sim, "already in use", display => new Xpt2046(display, 21));
        Refused<InvalidOperationException>(sim, "SPI bus 7 did not open", display => new Xpt2046(display, Mcu.Generic, 7, -1, -1, -1, ChipSelect));
        sim.Display.Dispose();
        Refused<ObjectDisposedException>(sim, "disposed", display => new Xpt2046(display, ChipSelect));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_missing_chip_is_reported_and_nothing_stays_taken(bool floatsHigh)
    {
        var mcu = new Esp32Firmware { FloatingLevel = floatsHigh };
        Assert.Contains("No XPT2046 answers", Assert.Throws<InvalidOperationException>(() => OnOwnBus(new Canvas(8, 8))).Message);
        Assert.Empty(mcu.OpenPins);
        Assert.Empty(mcu.OpenDevices);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_chip_that_comes_loose_releases_the_touch(bool floatsHigh)
    {
        var mcu = new Esp32Firmware { FloatingLevel = floatsHigh };
        var chip = new Xpt2046Chip(mcu, _sheet, OwnPins, ChipSelect);
        var rig = new TouchRig(new Canvas(8, 8), _sheet, OnOwnBus(new Canvas(240, 320)));
        _sheet.Press(100, 100);
        rig.Poll(5);
        mcu.Detach(chip);
        rig.Poll(50);
        Assert.Equal("PR", string.Concat(rig.Events.Select(e => e.Kind)));
    }

    [Fact]
    public void After_a_failed_transfer_the_next_poll_is_right()
    {
        var rig = TouchRig.Open("XPT2046 ESP32", _sheet);
        _sheet.Press(59, 239);
        for (int bytes = 0; bytes < 16; bytes++)
        {
            Firmware.Current.FailTransfer(3, bytes);
            Assert.Throws<Exception>(() => rig.Touch.Poll());
            rig.Poll(3);
            Assert.Equal(Reading, (rig.Touch.RawX, rig.Touch.RawY));
        }
    }

    [Fact]
    public void The_simulated_chip_reports_a_fast_clock_and_a_wrong_mode()
    {
        var mcu = new Stm32Firmware();
        _ = new Xpt2046Chip(mcu, _sheet, mcu.PinsOf(2), ChipSelect);
        using var device = new SpiDevice(new SpiConnectionSettings(2, ChipSelect) { ClockFrequency = 3_000_000, Mode = SpiMode.Mode1 });
        Assert.Equal([Rule.ClockTooFast, Rule.SpiMode], mcu.Log.Violations.Select(v => v.Rule));
    }

    private static Wiring Esp32Wiring(int clock = 0)
    {
        Wiring wiring = Esp32DevKit.GetWiring(Modules.HT020SQV003NS);
        wiring.ClockFrequency = clock;
        return wiring;
    }

    private static Xpt2046 OnOwnBus(Surface surface, int bus = 1) => new(surface, Esp32Mcu.Wroom, bus, OwnPins.Clock, OwnPins.Mosi, OwnPins.Miso, ChipSelect);

    private static void Refused<T>(SimulatedDisplay sim, string cause, Func<Display, Xpt2046> open)
        where T : Exception
    {
        Display display = sim.Display;
        IReadOnlyList<int> pins = sim.Mcu.OpenPins;
        long bytes = sim.Mcu.SpiBytes;
        Assert.Contains(cause, Assert.Throws<T>(() => open(display)).Message);
        Assert.Equal(pins, sim.Mcu.OpenPins);
        Assert.Equal(bytes, sim.Mcu.SpiBytes);
    }
}
