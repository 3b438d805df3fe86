using System.Device.Pwm;
using nanoFramework.Hardware.Esp32;
using NfLcm.Boards;
using NfLcm.Cli;
using NfLcm.Simulation;
using NfLcm.Testing;

namespace NfLcm.Tools.Tests.Boards;

public class DimmingTests
{
    private static LcdModule Module => Modules.HT020SQV003NS;

    [Theory]
    [InlineData("Esp32DevKit", false, 800)]
    [InlineData("Esp32DevKit", false, 100)]
    [InlineData("Esp32P4FunctionEv", true, 151)]
    [InlineData("Esp32P4FunctionEv", false, 5_000)]
    [InlineData("Esp32P4FunctionEv", true, 10_000)]
    [InlineData("Esp32WroverDevKit", true, 20_000)]
    [InlineData("Esp32S3DevKit", false, 100)]
    [InlineData("Esp32C3DevKit", true, 800)]
    [InlineData("NucleoF411", false, 800)]
    [InlineData("WeActF411", true, 800)]
    [InlineData("F769Discovery", false, 999)]
    public void Every_step_is_brighter_and_follows_cie_lightness(string board, bool activeLow, int frequency)
    {
        Wiring wiring = Catalog.FindBoard(board).GetWiring(Module, BusKind.Spi4).WithDimming(frequency);
        wiring.BacklightActiveLow = activeLow;
        using var sim = new SimulatedDisplay(wiring);
        Display display = sim.Display;
        Assert.Equal(1, Light(sim));

        double last = -1;
        for (int percent = 0; percent <= 100; percent++)
        {
            display.Brightness = percent;
            Assert.True(Light(sim) > last, $"{percent} is no brighter than the step before.");
            last = Light(sim);
            Assert.Equal(percent <= 8 ? percent / 903.3 : Math.Pow((percent + 16) / 116.0, 3), last, tolerance: percent % 100 == 0 ? 0 : 0.0011);
        }

        display.Brightness = 50;
        display.Sleep();
        Assert.Equal(0, Light(sim));
        display.Wake();
        display.Reinitialize();
        Assert.Equal(0.184, Light(sim), tolerance: 0.001);

        display.Dispose();
        Assert.Equal(0, Light(sim));
        Assert.Null(sim.Mcu.DutyOf(wiring.BacklightPin));
        Assert.Equal(0, PwmTimers.Of(sim.Mcu).OpenChannels);
        Assert.Empty(sim.Mcu.OpenPins);

        using Display again = wiring.Open();
        Assert.Equal(1, Light(sim));
        Assert.Empty(sim.Violations);
    }

    [Theory]
    [InlineData(800, 800)]
    [InlineData(4_882, 4_882)]
    [InlineData(5_000, 5_494)]
    [InlineData(10_000, 10_987)]
    [InlineData(20_000, 21_973)]
    [InlineData(40_000, 43_946)]
    public void A_P4_gets_the_next_frequency_that_its_firmware_can_start(int asked, int given)
    {
        _ = new Esp32Firmware(Esp32Chip.P4);
        Assert.Equal(given, Esp32Mcu.P4.RoutePwm(26, asked, runDark: null));
        Assert.Equal(asked == given, Record.Exception(() => StartPwm(26, asked)) is null);
    }

    [Fact]
    public void Every_frequency_starts_on_a_P4()
    {
        _ = new Esp32Firmware(Esp32Chip.P4);
        for (int asked = 100; asked <= 40_000; asked++)
        {
            int given = Esp32Mcu.P4.RoutePwm(26, asked, runDark: null);
            Assert.InRange(given, asked, Math.Max(200, asked * 1.13));
            StartPwm(26, given);
        }
    }

    [Theory]
    [InlineData("Esp32DevKit")]
    [InlineData("Esp32C3DevKit")]
    public void An_active_low_light_stays_dark_until_the_picture_is_there(string board)
    {
        Wiring wiring = Catalog.FindBoard(board).GetWiring(Module, BusKind.Spi4).WithDimming();
        wiring.BacklightActiveLow = true;
        using var sim = new SimulatedDisplay(wiring);
        int earlyFlashes = 0;
        PinWatcher.Watch(sim.Mcu, wiring.BacklightPin, level =>
        {
            if (level == false && !sim.Panel.Registers.IsOn) earlyFlashes++;
        });
        _ = sim.Display;

        // The one that is left is the moment for which the firmware drives every new output low.
        Assert.Equal((1, 1.0), (earlyFlashes, Light(sim)));
    }

    [Fact]
    public void The_dimmest_step_is_lit_even_with_an_stm32s_coarse_pwm()
    {
        using var sim = new SimulatedDisplay(NucleoF411.GetWiring(Module).WithDimming(5_000));
        sim.Display.Brightness = 1;
        Assert.Equal(0.01, Light(sim));
    }

    [Fact]
    public void The_programs_own_channels_and_the_backlight_leave_each_other_alone()
    {
        using var sim = new SimulatedDisplay(Esp32DevKit.GetWiring(Module).WithDimming());
        Configuration.SetPinFunction(25, DeviceFunction.PWM8);
        using PwmChannel buzzer = PwmChannel.CreateFromPin(25)!;
        Display display = sim.Display;
        Assert.Equal(4, Configuration.GetFunctionPin(DeviceFunction.PWM5));

        buzzer.Start();
        buzzer.Stop();
        display.Brightness = 50;
        Assert.Equal(0.184, Light(sim), tolerance: 0.001);

        buzzer.Start();
        display.Dispose();
        buzzer.DutyCycle = 0.25;
        Assert.Equal(0.25, sim.Mcu.DutyOf(25));
    }

    [Theory]
    [InlineData(DeviceFunction.PWM1)]
    [InlineData(DeviceFunction.PWM3)]
    public void A_channel_that_the_program_makes_later_does_not_wait_for_an_idle_timer(DeviceFunction function)
    {
        using var sim = new SimulatedDisplay(Esp32DevKit.GetWiring(Module).WithDimming());
        sim.Display.Brightness = 50;
        Assert.Equal(-1, Configuration.GetFunctionPin(DeviceFunction.PWM1));

        Configuration.SetPinFunction(25, function);
        using PwmChannel servo = PwmChannel.CreateFromPin(25)!;
        servo.DutyCycle = 0.25;
        servo.Start();
        Assert.Equal(0.25, sim.Mcu.DutyOf(25));
        Assert.Equal(0.184, Light(sim), tolerance: 0.001);
    }

    [Fact]
    public void The_simulated_ESP32_overflows_at_100_Hz_and_waits_for_an_idle_timer_as_the_firmware_does()
    {
        var mcu = new Esp32Firmware();
        Configuration.SetPinFunction(25, DeviceFunction.PWM7);
        using PwmChannel first = PwmChannel.CreateFromPin(25, 100, 1)!;
        first.Start();
        Assert.Equal(0.18, mcu.DutyOf(25)!.Value, tolerance: 0.002);

        Configuration.SetPinFunction(26, DeviceFunction.PWM3);
        using PwmChannel second = PwmChannel.CreateFromPin(26)!;
        Assert.Contains("watchdog", Assert.Throws<NotSupportedException>(second.Start).Message);
    }

    [Fact]
    public void With_every_timer_taken_the_user_chooses_one_to_share()
    {
        Wiring wiring = Esp32C3DevKit.GetWiring(Module).WithDimming();
        using var sim = new SimulatedDisplay(wiring);
        Configuration.SetPinFunction(0, DeviceFunction.PWM1);
        Configuration.SetPinFunction(1, DeviceFunction.PWM3);
        Configuration.SetPinFunction(8, DeviceFunction.PWM5);
        Assert.Contains("Every PWM timer is taken", Assert.Throws<InvalidOperationException>(wiring.Open).Message);

        Configuration.SetPinFunction(wiring.BacklightPin, DeviceFunction.PWM2);
        sim.Display.Brightness = 50;
        Assert.Equal(0.184, Light(sim), tolerance: 0.001);
    }

    [Fact]
    public void Two_displays_from_one_wiring_dim_separately()
    {
        Wiring wiring = Esp32DevKit.GetWiring(Module).WithDimming();
        Firmware mcu = Hardware.McuFor(wiring);
        using Display first = wiring.Open();
        (wiring.ChipSelectPin, wiring.DataCommandPin, wiring.ResetPin, wiring.BacklightPin, wiring.ClockFrequency) = (13, 14, 26, 27, wiring.ActualClockFrequency);
        using Display second = wiring.Open();
        first.Brightness = 0;

        Assert.Equal((0, 1), (mcu.DutyOf(4), mcu.DutyOf(27)));
    }

    [Theory]
    [InlineData(-1, "BacklightPin is missing")]
    [InlineData(32, "BacklightPin PC0 has no PWM")]
    [InlineData(26, "BacklightPin PB10 is on the firmware's system timer")]
    public void A_pin_that_cannot_dim_is_refused_and_nothing_stays_taken(int pin, string message)
    {
        Wiring wiring = NucleoF411.GetWiring(Module).WithDimming();
        Firmware mcu = Hardware.McuFor(wiring);
        wiring.BacklightPin = pin;

        Assert.Contains(message, Assert.Throws<ArgumentException>(wiring.Open).Message);
        Assert.Empty(mcu.OpenPins);
        Assert.Equal(0, mcu.Transfers);
    }

    [Fact]
    public void Bad_arguments_are_refused()
    {
        Assert.Throws<ArgumentNullException>(() => Dimming.WithDimming(null));
        Assert.Throws<ArgumentOutOfRangeException>(() => Esp32DevKit.GetWiring(Module).WithDimming(99));
        Assert.Throws<ArgumentOutOfRangeException>(() => Esp32DevKit.GetWiring(Module).WithDimming(40_001));
    }

    private static void StartPwm(int pin, int frequency)
    {
        using PwmChannel channel = PwmChannel.CreateFromPin(pin, frequency)!;
        channel.Start();
    }

    private static double Light(SimulatedDisplay sim) => sim.Panel.Backlight!.Value;
}
