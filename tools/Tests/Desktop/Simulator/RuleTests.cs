using System.Device.Gpio;
using System.Device.Spi;
using NfLcm.Simulation;
using static NfLcm.Tools.Tests.Traffic;

namespace NfLcm.Tools.Tests;

public class RuleTests
{
    // Each case runs twice: just over the line, where it must trip its rule alone, and just within it.
    private static readonly Dictionary<Rule, Func<bool, RuleLog>> Cases = new()
    {
        [Rule.ClockTooFast] = bad => Serial(pins => pins.Shift([0x20], bad ? 15_200_000 : 15_151_515)),
        [Rule.ReadClockTooFast] = bad => Serial(pins => pins.Shift([0x0A, 0], bad ? 6_700_000 : 6_666_666)),
        [Rule.StrobeTooShort] = bad => new PinDriver(PanelBus.Parallel8) { Cycle = (bad ? 14 : 15, 60) }.Strobe(false, 0x20).Panel.Log,
        [Rule.SpiMode] = bad => Serial(pins => pins.Shift([0x20], mode: bad ? 1 : 3)),
        [Rule.PartialByte] = bad => Serial(pins => pins.Bits(0x20, bad ? 7 : 8).Deselect()),
        [Rule.FloatingPin] = bad => Serial(pins => pins.Set(Signal.DataCommand, bad ? null : false).Shift([0x20])),
        [Rule.BusContention] = bad => new PinDriver(PanelBus.Parallel8).Set(Signal.Read, !bad).Strobe(false, 0x20).Panel.Log,
        [Rule.ResetPulseTooShort] = bad => Played($"R 0; W {(bad ? "0.009" : "0.01")}; R 1"),
        [Rule.CommandDuringReset] = bad => Played(bad ? "R 0; C 11" : "R 0; C 00; R 1; C 11"),
        [Rule.CommandTooSoonAfterReset] = bad => Played($"R 0; R 1; W {(bad ? 4 : 5)}; C 20"),
        [Rule.SleepOutTooSoonAfterReset] = bad => Played($"C 01; W {(bad ? 119 : 120)}; C 11"),
        [Rule.CommandTooSoonAfterSleep] = bad => Played($"C 11; W {(bad ? 4 : 5)}; C 20"),
        [Rule.SleepChangeTooSoon] = bad => Played($"C 11; W 120; C 10; W {(bad ? 119 : 120)}; C 11"),
        [Rule.TooFewParameters] = bad => Played(bad ? "C 2A; D 00 00 00; C 20" : "C 2A; D 00 00; D 00 01 99; C 20"),
        [Rule.PixelFormat] = bad => Played(bad ? "C 3A; D 54" : "C 3A; D 05"),
        [Rule.WindowOutOfRange] = bad => Played($"{Start}; {Pixel(bad ? 240 : 239, 319)}"),
        [Rule.WriteNotWindowArea] = bad => Played($"{Start}; {Window(0, 0, 1, 0)}; C 2C; C 2C; D 00 00 {(bad ? "" : "00 00")}"),
        [Rule.ScrollArea] = bad => Played($"C 33; D 00 00 00 F0 00 {(bad ? "00" : "50")}"),
        [Rule.ScrollStart] = bad => Played($"C 33; D 00 10 01 30 00 00; C 37; D 00 {(bad ? "0F" : "10")}"),
        [Rule.PartialArea] = bad => Played($"C 30; D 00 00 {Pair(bad ? 320 : 319)}"),
        [Rule.GarbageVisible] = bad => Light(bad ? NewPanel().Play(Start) : Running()),
        [Rule.NopToGc9a01] = bad => Played("C 00", bad ? Gc9a01 : St7789),
        [Rule.SoftwareResetToGc9a01] = bad => Played("C 01", bad ? Gc9a01 : St7789),
        [Rule.HalfWindowToGc9a01] = bad => Played($"{Start}; {Pixel(1, 1)}; C 2A; D 00 02 00 02; C 2C; D 00 00", bad ? Gc9a01 : St7789),
        [Rule.VendorRegisterLocked] = bad => Played($"{(bad ? "C EF; C FE" : "C FE; C EF")}; C C3; D 1D", Gc9a01),
        [Rule.FlashPin] = bad => On(new Esp32Firmware(), () => new GpioController().OpenPin(bad ? 6 : 5, PinMode.Output)),
        [Rule.SpanTooLarge] = bad => On(new Esp32Firmware(), () => Open(1).Write(new SpanByte(new byte[40_000], bad ? 32_768 : 32_767, 1))),
        [Rule.TransferDropped] = bad => On(new Esp32Firmware(), () => Open(1).Write(new byte[bad ? 16_385 : 16_384])),
        [Rule.ReadOverrun] = bad => On(new Esp32Firmware(), () => Open(1).TransferFullDuplex(new byte[4], new byte[bad ? 3 : 4])),
        [Rule.TransferHangs] = bad => On(new Stm32Firmware(), () => Record.Exception(() => Open(2).TransferFullDuplex(new byte[bad ? 0 : 1], Array.Empty<byte>()))),
        [Rule.WrongRegisterPage] = bad => Played($"C DF; D 98 51 E9; C DE; D 02; C DE; D {(bad ? "01" : "00")}; C 11", Jd9852),
        [Rule.NoFrameMemory] = bad => Played("C 2C", bad ? Jd9852 : St7789),
        [Rule.VideoTiming] = bad => Streamed(sync: bad ? 5 : 6, laneRate: 220e6),
        [Rule.LaneRateTooLow] = bad => Streamed(sync: 6, laneRate: bad ? 143e6 : 144e6),
        [Rule.InitEndsDark] = bad => WithTable(bad ? [0x11, 0, 0x29, 0, 0x28, 0] : [0x28, 0, 0x11, 0, 0x29, 0]),
        [Rule.DsiHostMisused] = bad => Hosted(kilobits: bad ? 215_000 : 216_000),
        [Rule.SupplyVoltage] = bad => new Panel(PanelSpec.Find(St7789)!) { HasSupply = !bad }.Play("C 11").Log,
    };

    public static TheoryData<Rule> AllRules => [.. Enum.GetValues<Rule>()];

    [Theory]
    [MemberData(nameof(AllRules))]
    public void Every_rule_trips_just_past_its_limit(Rule rule)
    {
        Assert.Equal([rule], Cases[rule](true).Rules());
        Assert.Empty(Cases[rule](false).Violations);
    }

    [Theory]
    [InlineData("D 00 00 00 00 00 00")]
    [InlineData("D 00 00 00 00 00")]
    [InlineData("D 00")]
    public void Surplus_and_half_pixels_are_not_the_windows_area(string data) =>
        Assert.Equal([Rule.WriteNotWindowArea], Played($"{Start}; {Window(0, 0, 1, 0)}; C 2C; {data}; C 20").Rules());

    [Fact]
    public void A_window_is_judged_in_its_orientation()
    {
        Assert.Empty(Played($"{Start}; C 36; D 60; {Pixel(319, 239)}").Violations);
        Assert.Equal([Rule.WindowOutOfRange], Played($"{Start}; C 36; D 60; {Pixel(0, 240)}").Rules());
        Assert.Equal([Rule.WindowOutOfRange], Played($"{Start}; {Window(5, 0, 4, 0)}; C 2C; D 00 00").Rules());
    }

    [Fact]
    public void Scrolling_unwritten_memory_onto_a_short_glass_shows_garbage()
    {
        var panel = new Panel(PanelSpec.Find(St7789)! with { Height = 2 });
        panel.Play($"{Start}; {Window(0, 0, 239, 1)}; C 2C").Data(new byte[240 * 2 * 2]);
        Assert.Empty(Light(panel).Violations);
        Assert.Contains("240 pixels", Assert.Single(panel.Play("C 37; D 00 01").Log.Violations).Message);
    }

    [Fact]
    public void A_rule_is_listed_once_with_its_first_line_and_a_count() =>
        Assert.Equal("line 2: NopToGc9a01: NOP makes a GC9A01 malfunction. (3 times)", Assert.Single(Played("C 20; C 00; C 00; C 00", Gc9a01).Violations).ToString());

    private static RuleLog Played(string events, string module = St7789) => NewPanel(module).Play(events).Log;

    private static RuleLog Streamed(int sync, double laneRate)
    {
        Panel panel = NewPanel(Jd9852);
        panel.Video = new VideoSignal(new(240, sync, 18, 40), new(320, 2, 6, 8), 6e6, 24, 1, laneRate);
        return panel.Log;
    }

    private static RuleLog WithTable(byte[] table)
    {
        using var simulated = new Testing.SimulatedDisplay(new LcdModule("mine", Controller.St7789, 240, 320, table));
        Assert.True(simulated.Display.IsOn);
        return simulated.Mcu.Log;
    }

    private static RuleLog Hosted(int kilobits)
    {
        var mcu = new Esp32Firmware(Esp32Chip.P4);
        var host = new EspLcd(mcu, NewPanel(Jd9852));
        host.Call(EspCall.AcquireLdo, [3, 2500]);
        host.Call(EspCall.NewBus, [0, 1, kilobits]);
        return mcu.Log;
    }

    private static RuleLog Serial(Action<PinDriver> act)
    {
        PinDriver pins = new PinDriver(PanelBus.Spi4).Set(Signal.DataCommand, false);
        act(pins);
        return pins.Panel.Log;
    }

    private static RuleLog Light(Panel panel)
    {
        panel.Backlight = 0.01;
        return panel.Log;
    }

    private static RuleLog On(Firmware mcu, Action act)
    {
        act();
        return mcu.Log;
    }

    private static SpiDevice Open(int bus) => new(new SpiConnectionSettings(bus, 5));
}
