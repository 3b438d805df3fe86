using NfLcm.Boards;
using NfLcm.Simulation;
using NfLcm.Testing;
using NfLcm.Ui;

namespace NfLcm.Tools.Tests.Touch;

/// <summary>The touch panels of boards: their keys, their edges, and how they lie over the picture.</summary>
public class BoardTouchTests
{
    [Theory]
    [InlineData(true, 0)]
    [InlineData(true, 1)]
    [InlineData(true, 2)]
    [InlineData(false, 0)]
    public void A_circle_beside_the_glass_is_a_key_in_any_rotation(bool isCore2, int key)
    {
        using var sim = new SimulatedDisplay(isCore2 ? M5Core2.GetWiring() : TDisplayS3.GetWiring());
        sim.Display.Rotation = Rotation.Deg270;
        using TouchPanel touch = isCore2 ? M5Core2.OpenTouch(sim.Display) : TDisplayS3.OpenTouch(sim.Display);
        var log = new TouchLog(touch);
        List<string> keys = [];
        touch.KeyPressed += number => keys.Add($"down {number}");
        touch.KeyReleased += number => keys.Add($"up {number}");

        sim.Finger.PressKey(key);
        log.Poll(3);
        Assert.Equal((key, false), (touch.Key, touch.IsPressed));
        sim.Finger.Lift();
        log.Poll(3);

        Assert.Equal([$"down {key}", $"up {key}"], keys);
        Assert.Empty(log.Text);
        var refusal = Assert.Throws<ArgumentOutOfRangeException>(() => sim.Finger.PressKey(3));
        Assert.Contains("There is no key 3", refusal.Message);
    }

    [Fact]
    public void A_program_without_key_handlers_can_tell_the_core2s_circles_by_the_raw_reading()
    {
        using var sim = new SimulatedDisplay(M5Core2.GetWiring());
        using TouchPanel touch = M5Core2.OpenTouch(sim.Display);
        (int X, int Y) raw = default;
        touch.Pressed += (x, y) => raw = (touch.RawX, touch.RawY);

        sim.Finger.PressKey(2);

        Assert.False(touch.Poll());
        Assert.Equal((270, 260), raw);
    }

    [Theory]
    [InlineData(3000, 130)]
    [InlineData(160, 260)]
    public void A_point_beyond_the_glass_neither_moves_nor_ends_a_touch(int x, int y)
    {
        using var sim = new SimulatedDisplay(M5Core2.GetWiring());
        using TouchPanel touch = M5Core2.OpenTouch(sim.Display);
        var log = new TouchLog(touch);
        sim.Finger.Press(56, 130);
        log.Poll(3);

        sim.Parts.Touch!.Press(x, y);
        log.Poll(10);

        Assert.Equal(("P56,130", -1), (log.Text, touch.Key));
    }

    [Theory]
    [InlineData(-15, true)]
    [InlineData(-40, false)]
    public void A_resistive_sheet_may_be_a_little_off_but_its_border_is_not_the_glass(int y, bool presses)
    {
        var rig = TouchRig.Open("XPT2046 ESP32", new ResistiveSheet(240, 320) { Border = 0.15 });
        Assert.True(rig.Calibrate());
        Assert.Equal(presses ? [('P', 100, 0), ('R', 100, 0)] : [], rig.Tap(100, y));
    }

    [Fact]
    public void Turning_the_display_under_a_finger_changes_the_point_and_raises_no_move()
    {
        using var sim = new SimulatedDisplay(M5Core2.GetWiring());
        using TouchPanel touch = M5Core2.OpenTouch(sim.Display);
        var log = new TouchLog(touch);
        sim.Finger.Press(300, 10);
        log.Poll(2);

        sim.Display.Rotation = Rotation.Deg180;
        log.Poll(2);
        sim.Finger.Lift();
        log.Poll(2);

        Assert.Equal("P300,10 R19,229", log.Text);
    }

    // The class of the other CYD shows a mirror image on this one.
    [Theory]
    [InlineData(true, Rotation.Deg0)]
    [InlineData(false, Rotation.Deg0)]
    [InlineData(true, Rotation.Deg90)]
    [InlineData(false, Rotation.Deg270)]
    public void Touch_agrees_with_a_picture_that_Mirrored_has_put_right(bool isFixedFirst, Rotation rotation)
    {
        using var sim = new SimulatedDisplay(Esp32Cyd.GetWiring());
        using Display lcd = Esp32Cyd2Usb.Open();
        (lcd.Mirrored, lcd.Rotation) = (isFixedFirst, rotation);
        using TouchPanel touch = Esp32Cyd2Usb.OpenTouch(lcd);
        lcd.Mirrored = true;

        AssertTapLands(sim, touch);
        Assert.True(touch.Calibrate());
        AssertTapLands(sim, touch);
    }

    [Fact]
    public void Touch_can_follow_a_picture_that_is_mirrored_on_purpose()
    {
        using var sim = new SimulatedDisplay(M5Core2.GetWiring());
        using TouchPanel touch = M5Core2.OpenTouch(sim.Display);
        sim.Display.Mirrored = true;
        Assert.True(touch.IgnoresMirroring);

        touch.IgnoresMirroring = false;

        AssertTapLands(sim, touch);
    }

    [Theory]
    [InlineData("asleep")]
    [InlineData("off")]
    [InlineData("dimmed")]
    public void A_tap_whose_first_poll_lights_the_glass_clicks_nothing(string how)
    {
        using var sim = new SimulatedDisplay(M5Core2.GetWiring());
        Display display = sim.Display;
        using TouchPanel touch = M5Core2.OpenTouch(display);
        var screen = new Screen(display);
        var button = new Button(20, 100, 200, 60);
        int clicks = 0;
        button.Clicked += () => clicks++;
        screen.Page.Add(button);
        screen.Update();
        touch.Pressed += (x, y) =>
        {
            display.Wake();
            (display.IsOn, display.Brightness) = (true, 50);
        };

        if (how == "asleep") display.Sleep();
        else if (how == "off") display.IsOn = false;
        else display.Brightness = 0;
        for (int tap = 0; tap < 2; tap++)
        {
            sim.Finger.Tap(120, 130, () => screen.Touch(touch.Poll(), touch.X, touch.Y));
            Assert.Equal(tap, clicks);
        }
    }

    [Fact]
    public void The_finger_lands_slides_and_lifts_at_the_planned_times()
    {
        using var sim = new SimulatedDisplay(M5Core2.GetWiring());
        using TouchPanel touch = M5Core2.OpenTouch(sim.Display);
        var log = new TouchLog(touch);
        sim.Finger.LiftAfter(250);
        sim.Finger.PressAfter(50, 10, 20);
        sim.Finger.PressAfter(150, 30, 20);

        foreach (string expected in new[] { "", "P10,20", "P10,20 M30,20", "P10,20 M30,20 R30,20" })
        {
            log.Poll(1, 100);
            Assert.Equal(expected, log.Text);
        }

        Assert.Throws<ArgumentOutOfRangeException>(() => sim.Finger.LiftAfter(-1));
    }

    private static void AssertTapLands(SimulatedDisplay sim, TouchPanel touch)
    {
        sim.Finger.Tap(30, 100, () => touch.Poll());
        Assert.InRange(double.Hypot(touch.X - 30, touch.Y - 100), 0, 1.5);
    }
}
