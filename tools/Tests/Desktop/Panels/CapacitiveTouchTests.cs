using NfLcm.Boards;
using NfLcm.Simulation;
using NfLcm.Testing;
using NfLcm.Tools.Tests.Touch;

namespace NfLcm.Tools.Tests.Panels;

public class CapacitiveTouchTests
{
    [Fact]
    public void An_ft6336_is_waited_for_and_outlives_the_displays_reset()
    {
        using var sim = new SimulatedDisplay(M5Core2.GetWiring());
        Display display = sim.Display;
        var chip = (Ft6336Chip)sim.Parts.Touch!;
        chip.SetRunning(false);
        chip.SetRunning(true);
        using TouchPanel touch = M5Core2.OpenTouch(display);

        display.Reinitialize();
        VirtualThread.Sleep(300);
        sim.Finger.Press(20, 30);
        Assert.True(touch.Poll());
    }

    [Fact]
    public void A_cst816_is_kept_awake_while_it_is_open()
    {
        using var sim = new SimulatedDisplay(WaveshareS3Round.GetWiring());
        Display display = sim.Display;
        var chip = (Cst816Chip)sim.Parts.Touch!;
        VirtualThread.Sleep(3000);
        Assert.False(chip.Transfer([], []));

        using (WaveshareS3Round.OpenTouch(display))
        {
            VirtualThread.Sleep(3000);
            Assert.True(chip.Transfer([], []));
        }

        Assert.False(chip.Transfer([], []));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Silence_or_all_ones_ends_a_touch_only_if_it_lasts(bool isSilent)
    {
        using var sim = new SimulatedDisplay(WaveshareS3Round.GetWiring());
        using TouchPanel touch = WaveshareS3Round.OpenTouch(sim.Display);
        var log = new TouchLog(touch);
        var chip = (Cst816Chip)sim.Parts.Touch!;
        foreach (var (polls, pause) in new[] { (1, 10), (2, 10), (1, 500), (5, 10) })
        {
            chip.Fails = null;
            sim.Finger.Press(100, 120);
            log.Poll(1, pause);
            Assert.Equal("P100,120", log.Text);

            if (isSilent) chip.Fails = () => true;
            else Array.Fill(chip.Registers, (byte)0xFF, 2, 5);
            log.Poll(polls, pause);
        }

        Assert.Equal("P100,120 R100,120", log.Text);
    }

    [Theory]
    [InlineData(true, new byte[] { 0, 0, 100, 0, 120 })]
    [InlineData(true, new byte[] { 1, 0, 228, 0, 120 })]
    [InlineData(false, new byte[] { 1, 0, 50, 0, 50 })]
    public void One_false_report_that_looks_right_changes_nothing(bool isHeld, byte[] report)
    {
        using var sim = new SimulatedDisplay(M5Core2.GetWiring());
        using TouchPanel touch = M5Core2.OpenTouch(sim.Display);
        var log = new TouchLog(touch);
        var chip = (Ft6336Chip)sim.Parts.Touch!;
        int transfers = 0;
        chip.Measuring = () =>
        {
            if (++transfers == 5) report.CopyTo(chip.Registers, 2);
            else if (isHeld) chip.Press(100, 120);
            else chip.Lift();
        };

        log.Poll(10);

        Assert.Equal(isHeld ? "P100,120" : "", log.Text);
    }

    [Fact]
    public void An_unanswered_poll_does_not_split_a_quick_drag_in_a_slow_loop()
    {
        using var sim = new SimulatedDisplay(M5Core2.GetWiring());
        using TouchPanel touch = M5Core2.OpenTouch(sim.Display);
        var log = new TouchLog(touch);
        foreach (int x in (int[])[10, 60, 110, 160])
        {
            ((Ft6336Chip)sim.Parts.Touch!).Fails = () => x == 110;
            sim.Finger.Press(x, 50);
            log.Poll(1, 100);
        }

        Assert.Equal("P10,50 M60,50 M160,50", log.Text);
    }

    [Theory]
    [InlineData(0xFB, 5, 6)]
    [InlineData(0xFC, 10, 11)]
    public void A_cst816_follows_a_held_finger_unless_it_is_told_to_reset_itself(int register, byte seconds, int held)
    {
        using var sim = new SimulatedDisplay(WaveshareS3Round.GetWiring());
        using TouchPanel touch = WaveshareS3Round.OpenTouch(sim.Display);
        var log = new TouchLog(touch);
        var chip = (Cst816Chip)sim.Parts.Touch!;
        bool Holds()
        {
            sim.Finger.Lift();
            log.Poll(20);
            sim.Finger.Press(100, 120);
            log.Poll(held * 100);
            return touch.IsPressed;
        }

        Assert.True(Holds());
        chip.Registers[register] = seconds;
        Assert.False(Holds());

        // The reset brought the defaults back, and the driver has noticed.
        Assert.True(Holds());
        Assert.Equal([0, 0, 0, 1], chip.Registers[0xFB..0xFF]);
    }

    [Fact]
    public void A_missing_controller_or_bus_is_named_and_nothing_stays_open()
    {
        using var sim = new SimulatedDisplay(WaveshareS3Round.GetWiring());
        Display display = sim.Display;
        IReadOnlyList<int> pins = sim.Mcu.OpenPins;
        Assert.Contains("I2C bus 2 did not open", Refusal(() => new Ft6336(display, 2)));
        Assert.Contains("I2C bus 3 did not open", Refusal(() => new Cst816(display, 3, 13)));

        I2cBuses.Of(sim.Mcu).Disconnect((Cst816Chip)sim.Parts.Touch!);
        Assert.Contains("No CST816 answers", Refusal(() => WaveshareS3Round.OpenTouch(display)));
        Assert.Contains("No FT6336 answers", Refusal(() => new Ft6336(display, 1)));
        Assert.Equal(pins, sim.Mcu.OpenPins);
        Assert.Equal(0, I2cBuses.Of(sim.Mcu).OpenDevices);

        static string Refusal(Func<TouchPanel> open) => Assert.Throws<InvalidOperationException>(open).Message;
    }
}
