using NfLcm.Boards;
using NfLcm.Simulation;
using NfLcm.Testing;
using NfLcm.Tools.Tests.Driver;

namespace NfLcm.Tools.Tests.Seams;

/// <summary>Two displays that share every pin but chip select.</summary>
public class TwoDisplaysTests
{
    private const int SecondSelect = 32;

    [Theory]
    [InlineData("esp32", "TFT-H013A6QQIGC7N10", BusKind.Spi4, 0)]
    [InlineData("esp32", "small", BusKind.Spi4, 0)]
    [InlineData("esp32", "small", BusKind.Spi4, 5_000_000)]
    [InlineData("esp32", "small", BusKind.Spi3, 5_000_000)]
    [InlineData("stm32", "small", BusKind.Spi4, 0)]
    [InlineData("generic-on-stm32", "small", BusKind.Spi4, 0)]
    public void Each_keeps_its_own_picture(string mcu, string module, BusKind bus, int secondClock)
    {
        using SimulatedDisplay left = Rig.Simulate(mcu, Rig.Module(module), bus);
        var first = new Reference(left);
        first.Fill(0, 0, 240, 240, Rgb565.Red);
        using SimulatedDisplay right = Beside(left, Rig.Wire(mcu, Rig.Module(module), bus), secondClock);
        var second = new Reference(right);
        first.AssertShown();

        var random = new Random(3);
        for (int i = 0; i < 30; i++) (random.Next(2) == 0 ? first : second).DrawRandom(random);
        first.AssertShown();
        second.AssertShown();

        left.Display.Dispose();
        second.Fill(10, 10, 200, 200, Rgb565.Green);
        second.AssertShown();
        right.Display.Reinitialize();
        new Reference(right).AssertShown();
        right.Display.Dispose();
        Assert.Empty(left.Mcu.OpenPins);
    }

    [SkippableFact]
    public void Native_displays_share_pins_too()
    {
        using SimulatedDisplay left = Rig.Simulate(Rig.Native + "esp32", Small());
        var first = new Reference(left);
        Wiring wiring = Small();
        (wiring.ChipSelectPin, wiring.SharesPinsWith) = (SecondSelect, left.Display);
        using var right = new SimulatedDisplay(wiring) { Open = NativeExtensions.OpenNative };
        var second = new Reference(right);
        var random = new Random(5);
        for (int i = 0; i < 30; i++) (random.Next(2) == 0 ? first : second).DrawRandom(random);
        first.AssertShown();
        second.AssertShown();
    }

    [Fact]
    public void The_shared_backlight_is_as_bright_as_either_wants()
    {
        using var left = new SimulatedDisplay(Small().WithDimming());
        using SimulatedDisplay right = Beside(left, Small());
        right.Display.Brightness = 50;
        Assert.Equal(1, left.Panel.Backlight);
        left.Display.Sleep();
        Assert.Equal(0.184, left.Panel.Backlight!.Value, tolerance: 0.001);
        right.Display.Dispose();
        Assert.Equal(0, left.Panel.Backlight);
        left.Display.Wake();
        Assert.Equal(1, left.Panel.Backlight);
    }

    [Fact]
    public void Reinitializing_one_restores_both()
    {
        using var left = new SimulatedDisplay(Small());
        using SimulatedDisplay right = Beside(left, Small());
        left.Display.Rotation = Rotation.Deg90;
        right.Display.Reinitialize();
        foreach (Reference reference in new[] { new Reference(left), new Reference(right) })
        {
            reference.Fill(1, 2, 3, 4, Rgb565.Red);
            reference.AssertShown();
        }
    }

    [Fact]
    public void A_command_that_fails_on_one_does_not_turn_the_others_DC_round()
    {
        using var left = new SimulatedDisplay(Small());
        using SimulatedDisplay right = Beside(left, Small());
        var second = new Reference(right);
        left.Display.DrawPixel(0, 0, 0);
        left.Mcu.FailTransfer(1);
        Assert.NotNull(Record.Exception(() => left.Display.SendCommand(0x13)));
        second.Fill(1, 2, 3, 4, Rgb565.Red);
        second.AssertShown();
    }

    [Theory]
    [InlineData("esp32", BusKind.Spi4, 0, true)]
    [InlineData("esp32", BusKind.Spi4, 0, false)]
    [InlineData("esp32", BusKind.Spi4, 5_000_000, true)]
    [InlineData("esp32", BusKind.Spi4, 5_000_000, false)]
    [InlineData("esp32", BusKind.Spi3, 0, true)]
    [InlineData("stm32", BusKind.Spi4, 0, true)]
    public void A_display_whose_transfer_failed_takes_in_nothing_of_the_others(
        string mcu, BusKind bus, int secondClock, bool throws)
    {
        using SimulatedDisplay left = Rig.Simulate(mcu, Rig.Small(), bus);
        using SimulatedDisplay right = Beside(left, Rig.Wire(mcu, Rig.Small(), bus), secondClock);
        Reference first = new(left), second = new(right);
        for (int nth = 1; nth <= TransfersOfAPixel(); nth++)
        {
            first.Fill(0, 0, 40, 30, Rgb565.Blue);
            if (throws) left.Mcu.FailTransfer(nth);
            else left.Mcu.DropTransfer(nth);
            Assert.Equal(throws, Record.Exception(() => first.Fill(1, 1, 1, 1, Rgb565.Blue)) is not null);

            second.Fill(0, 0, 40, 30, Rgb565.Red);
            Assert.DoesNotContain(0xFFFF0000, left.Capture().Pixels);

            // The broken transfer has broken rules of its own; what follows it must not.
            first.Fill(0, 0, 40, 30, Rgb565.Green);
            left.Mcu.Log.Clear();
            first.Fill(3, 4, 5, 6, Rgb565.White);
            first.AssertShown();
            second.AssertShown();
        }

        long TransfersOfAPixel()
        {
            first.Fill(0, 0, 40, 30, Rgb565.Blue);
            long before = left.Mcu.Transfers;
            first.Fill(1, 1, 1, 1, Rgb565.Blue);
            return left.Mcu.Transfers - before;
        }
    }

    [Theory]
    [InlineData(0, 13_333_333)]
    [InlineData(40_000_000, 13_333_333)]
    [InlineData(5_000_000, 5_000_000)]
    public void The_second_follows_the_firsts_clock_unless_that_is_too_fast(int limit, int clock)
    {
        using var left = new SimulatedDisplay(Small());
        Wiring wiring = Small();
        using SimulatedDisplay right = Beside(left, wiring, limit);
        right.Display.Clear(Rgb565.Red);
        Assert.Equal(clock, wiring.ActualClockFrequency);
        Assert.All(left.Mcu.OpenDevices, device => Assert.Equal(clock, device.Frequency));
    }

    [Fact]
    public void What_cannot_be_shared_is_refused_and_the_first_goes_on()
    {
        using var left = new SimulatedDisplay(Small());
        var first = new Reference(left);
        Refused<InvalidOperationException>("set SharesPinsWith", wiring => wiring.SharesPinsWith = null);
        Refused<InvalidOperationException>("ChipSelectPin GPIO5 is already in use", wiring => wiring.ChipSelectPin = 5);
        Refused<ArgumentException>("needs a ChipSelectPin", wiring => wiring.ChipSelectPin = -1);
        Refused<ArgumentException>("the other display's SpiBus", wiring => wiring.MosiPin = 13);
        Refused<ArgumentException>("ExclusiveSpiBus", wiring => wiring.ExclusiveSpiBus = true);
        Refused<InvalidOperationException>(
            "ResetPin GPIO21 is already",
            wiring => (wiring.ResetPin, wiring.DataCommandPin) = (21, 13));
        Refused<Exception>("TIMEOUT", _ => left.Mcu.FailTransfer(9));

        // The firmware leaves the failed device selected.
        left.Mcu.DisablePin(SecondSelect);
        first.Fill(1, 2, 3, 4, Rgb565.Red);
        first.AssertShown();

        void Refused<T>(string cause, Action<Wiring> change)
            where T : Exception
        {
            IReadOnlyList<int> pins = left.Mcu.OpenPins;
            Wiring wiring = Small();
            (wiring.ChipSelectPin, wiring.SharesPinsWith) = (SecondSelect, left.Display);
            change(wiring);
            Assert.Contains(cause, Assert.Throws<T>(wiring.Open).Message);
            Assert.Equal(pins, left.Mcu.OpenPins);
        }
    }

    private static Wiring Small() => Esp32DevKit.GetWiring(Rig.Small());

    private static SimulatedDisplay Beside(SimulatedDisplay first, Wiring wiring, int clock = 0)
    {
        (wiring.ChipSelectPin, wiring.ClockFrequency, wiring.SharesPinsWith) = (SecondSelect, clock, first.Display);
        wiring.TearingPin = -1;
        var second = new SimulatedDisplay(wiring);
        _ = second.Display;
        return second;
    }
}
