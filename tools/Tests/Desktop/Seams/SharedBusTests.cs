using System.Device.Spi;
using nanoFramework.Hardware.Esp32;
using NfLcm.Boards;
using NfLcm.Simulation;
using NfLcm.Testing;
using NfLcm.Tools.Tests.Driver;

namespace NfLcm.Tools.Tests.Seams;

/// <summary>A display, its touch controller and a card, on too few SPI buses.</summary>
public class SharedBusTests
{
    private const int TouchSelect = 33, CardSelect = 32, PenInterrupt = 36;

    [Theory]
    [InlineData(BusKind.Spi4)]
    [InlineData(BusKind.Spi3)]
    public void Display_and_touch_take_turns_on_an_ESP32_each_at_its_own_clock(BusKind bus)
    {
        Wiring wiring = Esp32DevKit.GetWiring(Rig.Small(), bus);
        using var sim = new SimulatedDisplay(wiring);
        var reference = new Reference(sim);
        using var touch = new Xpt2046(sim.Display, TouchSelect);
        var random = new Random(1);
        sim.Finger.Tap(30, 7, () =>
        {
            touch.Poll();
            Assert.Equal(2_000_000, Assert.Single(sim.Mcu.OpenDevices).Frequency);
            reference.DrawRandom(random);
            reference.Fill(1, 2, 3, 4, (ushort)random.Next());
            Assert.Equal(13_333_333, Assert.Single(sim.Mcu.OpenDevices).Frequency);
        });
        Assert.Equal((30, 7), (touch.X, touch.Y));

        touch.Poll();
        Assert.Equal(13_333_333, wiring.ActualClockFrequency);
        Assert.Equal(PanelStatus.Ready, sim.Display.Probe());
        touch.Poll();
        touch.Dispose();
        Assert.Equal(13_333_333, Assert.Single(sim.Mcu.OpenDevices).Frequency);
        reference.AssertShown();
    }

    [Theory]
    [InlineData("esp32", 13_333_333)]
    [InlineData("stm32", 12_000_000)]
    public void A_wiring_opens_again_at_its_own_clock_beside_the_touch_that_stayed_open(string mcu, int clock)
    {
        Wiring wiring = Rig.Wire(mcu, Rig.Small());
        using var sim = new SimulatedDisplay(wiring);
        Display before = wiring.Open();
        using SpiLink touch = before.SpiPort.Connect(TouchSelect, 2_000_000);
        before.Dispose();
        Assert.Equal(clock, wiring.ActualClockFrequency);

        var reference = new Reference(sim);
        touch.Acquire().WriteByte(0x90);
        Assert.Equal(clock, wiring.ActualClockFrequency);
        reference.Fill(1, 2, 3, 4, Rgb565.Red);
        Assert.Equal(clock, sim.Mcu.OpenDevices.Single(open => open.ChipSelect == wiring.ChipSelectPin).Frequency);
        reference.AssertShown();

        sim.Display.Dispose();
        touch.Dispose();
        Assert.Empty(sim.Mcu.OpenPins);
    }

    [Fact]
    public void Another_wiring_is_told_to_dispose_the_touch_and_that_works()
    {
        using SimulatedDisplay sim = Rig.Simulate("esp32", Rig.Small());
        Display before = Esp32DevKit.Open(Rig.Small());
        var touch = new Xpt2046(before, TouchSelect);
        before.Dispose();
        Assert.Contains("dispose the touch panel", Assert.Throws<InvalidOperationException>(() => sim.Display).Message);

        touch.Dispose();
        new Reference(sim).AssertShown();
    }

    [SkippableFact]
    public void A_native_display_takes_turns_too()
    {
        using SimulatedDisplay sim = Rig.Simulate(Rig.Native + "esp32", Rig.Small());
        var reference = new Reference(sim);
        using var touch = new Xpt2046(sim.Display, TouchSelect);
        var random = new Random(4);
        sim.Finger.Tap(30, 7, () =>
        {
            touch.Poll();
            reference.DrawRandom(random);
        });
        Assert.Equal((30, 7), (touch.X, touch.Y));
        reference.AssertShown();
    }

    [Fact]
    public void A_turn_does_not_interrupt_scrolling()
    {
        using SimulatedDisplay sim = Rig.Simulate("esp32", Rig.Small());
        using var touch = new Xpt2046(sim.Display, TouchSelect);
        sim.Display.SetScrollArea(0, 30);
        var trace = new StringWriter();
        sim.Panel.Trace = new TraceWriter(trace);
        touch.Poll();
        sim.Display.DrawPixel(1, 1, Rgb565.Red);
        sim.Panel.Trace.Flush();

        // Sending the settings again would pass through normal mode, 13h.
        Assert.Contains("C 2C", trace.ToString());
        Assert.DoesNotContain("C 13", trace.ToString());
    }

    [Fact]
    public void With_its_interrupt_pin_an_idle_touch_leaves_the_bus_alone()
    {
        using SimulatedDisplay sim = Rig.Simulate("esp32", Rig.Small());
        sim.Finger.ConnectXpt2046(18, 23, 19, TouchSelect, PenInterrupt);
        using var touch = new Xpt2046(sim.Display, TouchSelect, PenInterrupt);
        sim.Finger.Tap(11, 22, () => touch.Poll());
        Assert.Equal((11, 22, false), (touch.X, touch.Y, touch.IsPressed));

        sim.Display.Clear(Rgb565.Red);
        long transfers = sim.Mcu.Transfers;
        touch.Poll();
        Assert.Equal(transfers, sim.Mcu.Transfers);

        touch.Dispose();
        sim.Display.Dispose();
        Assert.Empty(sim.Mcu.OpenPins);
    }

    [Fact]
    public void A_card_that_holds_the_clock_stops_the_touch_but_not_the_display()
    {
        using SimulatedDisplay sim = Rig.Simulate("esp32", Rig.Small());
        var reference = new Reference(sim);
        using var touch = new Xpt2046(sim.Display, TouchSelect);
        reference.Fill(0, 0, 9, 9, Rgb565.Red);
        using (new SpiDevice(new SpiConnectionSettings(2, CardSelect)))
        {
            Assert.Contains(
                "keeps the clock of another",
                Assert.Throws<InvalidOperationException>(() => touch.Poll()).Message);
            reference.Fill(5, 5, 9, 9, Rgb565.Green);
        }

        sim.Finger.Tap(3, 4, () => touch.Poll());
        Assert.Equal((3, 4), (touch.X, touch.Y));
        reference.AssertShown();
    }

    [Fact]
    public void A_card_that_opens_during_the_touchs_turn_slows_the_display_and_the_wiring_says_so()
    {
        Wiring wiring = Esp32DevKit.GetWiring(Rig.Small());
        using var sim = new SimulatedDisplay(wiring);
        var reference = new Reference(sim);
        using var touch = new Xpt2046(sim.Display, TouchSelect);
        using var card = new SpiDevice(new SpiConnectionSettings(2, CardSelect));
        reference.Fill(0, 0, 9, 9, Rgb565.Red);
        touch.Poll();
        Assert.Equal(2_000_000, wiring.ActualClockFrequency);
        reference.AssertShown();
    }

    [Fact]
    public void A_clock_that_another_device_fixed_is_reported_as_unknown_and_refused_for_touch()
    {
        Wiring wiring = Esp32DevKit.GetWiring(Rig.Small());
        using var sim = new SimulatedDisplay(wiring);
        wiring.Mcu.RouteSpi(2, 18, 23, 19);
        using var card = new SpiDevice(new SpiConnectionSettings(2, CardSelect) { ClockFrequency = 10_000_000 });
        wiring.ClockFrequency = 10_000_000;
        Assert.Equal(0, wiring.ActualClockFrequency);

        var reference = new Reference(sim);
        Assert.Equal(0, wiring.ActualClockFrequency);
        var refusal = Assert.Throws<InvalidOperationException>(() => new Xpt2046(sim.Display, TouchSelect));
        Assert.Contains("keeps the clock of another device", refusal.Message);
        reference.AssertShown();
    }

    [Fact]
    public void Touch_joins_a_bus_that_another_device_fixed_if_the_wiring_says_that_it_is_slow_enough()
    {
        Wiring wiring = Esp32DevKit.GetWiring(Rig.Small());
        using var sim = new SimulatedDisplay(wiring);
        wiring.Mcu.RouteSpi(2, 18, 23, 19);
        using var card = new SpiDevice(new SpiConnectionSettings(2, CardSelect) { ClockFrequency = 2_000_000 });
        wiring.ClockFrequency = 2_000_000;
        var reference = new Reference(sim);

        using SpiLink touch = sim.Display.SpiPort.Connect(TouchSelect, 2_000_000);

        reference.Fill(1, 2, 3, 4, Rgb565.Red);
        reference.AssertShown();
    }

    [Fact]
    public void A_GC9A01_on_3_line_SPI_is_never_reopened()
    {
        using SimulatedDisplay sim = Rig.Simulate("esp32", Modules.TFT_H013A6QQIGC7N10, BusKind.Spi3);
        var reference = new Reference(sim);
        Assert.Throws<InvalidOperationException>(() => new Xpt2046(sim.Display, TouchSelect));
        reference.Fill(100, 100, 9, 9, Rgb565.Red);
        reference.AssertShown();
    }

    [Theory]
    [InlineData(-1)]
    [InlineData(PenInterrupt)]
    public void Touch_on_plain_pins_leaves_both_buses_to_the_display_and_a_card(int interruptPin)
    {
        using var sim = new SimulatedDisplay(new Wiring(Rig.Small(), Esp32Mcu.Wroom)
        {
            SpiBus = 2,
            ClockPin = 14,
            MosiPin = 13,
            MisoPin = 12,
            ChipSelectPin = 15,
            DataCommandPin = 2,
            BacklightPin = 21,
        });
        var reference = new Reference(sim);
        Configuration.SetPinFunction(18, DeviceFunction.SPI1_CLOCK);
        Configuration.SetPinFunction(23, DeviceFunction.SPI1_MOSI);
        Configuration.SetPinFunction(19, DeviceFunction.SPI1_MISO);
        using var card = new SpiDevice(new SpiConnectionSettings(1, 5));
        IReadOnlyList<int> others = sim.Mcu.OpenPins;
        Xpt2046 Open(int clockPin = 25) =>
            Xpt2046.OnGpio(sim.Display, Esp32Mcu.Wroom, clockPin, 32, 39, TouchSelect, interruptPin);

        Assert.Contains("No XPT2046 answers", Assert.Throws<InvalidOperationException>(() => Open()).Message);
        Assert.Contains(
            "clockPin GPIO18 is already in use",
            Assert.Throws<InvalidOperationException>(() => Open(18)).Message);
        Assert.Contains("input-only", Assert.Throws<ArgumentException>(() => Open(35)).Message);
        sim.Finger.ConnectXpt2046(25, 32, 39, TouchSelect, interruptPin);
        using (Xpt2046 touch = Open())
        {
            touch.Pressed += (x, y) => reference.Fill(x, y, 1, 1, Rgb565.Red);
            sim.Finger.Tap(39, 12, () =>
            {
                touch.Poll();
                card.WriteByte(0xFF);
            });
        }

        Assert.Equal(Rgb565.Red, sim.Capture().GetRgb565(39, 12));
        Assert.Equal(others, sim.Mcu.OpenPins);
        reference.AssertShown();
    }

    [Theory]
    [InlineData("stm32", BusKind.Spi4)]
    [InlineData("stm32", BusKind.Spi3)]
    [InlineData("generic-on-stm32", BusKind.Spi4)]
    [InlineData("esp32", BusKind.Spi4)]
    public void An_exclusive_bus_draws_right_also_after_a_read_and_is_not_shared(string mcu, BusKind bus)
    {
        Wiring wiring = Rig.Wire(mcu, Rig.Small(), bus);
        wiring.ExclusiveSpiBus = true;
        using SimulatedDisplay sim = Rig.Simulate(mcu, wiring);
        var reference = new Reference(sim);
        var random = new Random(2);
        for (int i = 0; i < 40; i++)
        {
            reference.DrawRandom(random);
            if (i % 10 == 0) Assert.Equal(PanelStatus.Ready, sim.Display.Probe());
        }

        reference.AssertShown();
        Assert.Contains(
            "alone",
            Assert.Throws<InvalidOperationException>(() => new Xpt2046(sim.Display, TouchSelect)).Message);
    }

    [Fact]
    public void A_link_refuses_bad_arguments_and_use_after_dispose()
    {
        var firmware = new Esp32Firmware();
        var port = new SpiPort(Esp32Mcu.Wroom, 2, 18, 23, 19);
        Assert.Throws<ArgumentException>(() => port.Connect(-1, 1_000_000));
        Assert.Throws<ArgumentException>(() => port.Connect(5, 0));
        SpiLink link = port.Connect(5, 1_000_000);
        Assert.Throws<InvalidOperationException>(() => port.Connect(5, 100_000));
        link.Dispose();
        link.Dispose();
        Assert.Throws<ObjectDisposedException>(link.Acquire);
        Assert.Empty(firmware.OpenPins);
    }
}
