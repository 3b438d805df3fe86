using NfLcm.Simulation;
using Xunit.Abstractions;

namespace NfLcm.Tools.Tests.Touch;

public class TouchAccuracyTests(ITestOutputHelper output)
{
    public static TheoryData<string> Kinds => TouchRig.Kinds;

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Every_event_is_within_two_pixels_over_the_whole_glass(string kind)
    {
        foreach (double angle in (double[])[2, 88])
        {
            var rig = TouchRig.Open(kind, TouchRig.PoorSheet((int)angle, angle));
            Assert.True(rig.Calibrate());
            Assert.Empty(rig.Events);
            double worst = WorstError(rig);
            output.WriteLine($"{kind}, {angle} degrees: {worst:0.00} pixels");
            Assert.InRange(worst, 0, 2);
            Assert.Empty(Firmware.Current.Log.Violations);
        }
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Ten_thousand_idle_readings_hold_no_touch(string kind)
    {
        var rig = TouchRig.Open(kind, new ResistiveSheet(240, 320) { Noise = 25, SpikeRate = 0.05 });
        rig.Poll(10_000);
        Assert.Empty(rig.Events);
        Assert.Equal('P', rig.Tap(120, 160)[0].Kind);
    }

    [Theory]
    [InlineData("wires P4")]
    [InlineData("XPT2046 ESP32")]
    [InlineData("XPT2046 on GPIO")]
    public void A_panel_with_four_pixels_of_noise_loses_no_tap(string kind)
    {
        var rig = TouchRig.Open(kind, new ResistiveSheet(240, 320) { Noise = 55 });
        Assert.True(rig.Calibrate());
        for (int tap = 0; tap < 200; tap++)
        {
            int x = 20 + tap, y = 300 - tap;
            var events = rig.Tap(x, y);
            Assert.Equal("PR", string.Concat(events.Select(e => e.Kind).Where(k => k != 'M')));
            Assert.All(events, e => Assert.InRange(double.Hypot(e.X - x, e.Y - y), 0, 12));
        }
    }

    [Theory]
    [InlineData("wires P4")]
    [InlineData("XPT2046 ESP32")]
    [InlineData("XPT2046 on GPIO")]
    public void A_bouncing_tap_is_one_touch_in_the_right_place_even_in_a_tight_loop(string kind)
    {
        var rig = TouchRig.Open(kind, TouchRig.PoorSheet());
        Assert.True(rig.Calibrate());
        for (int tap = 0; tap < 60; tap++)
        {
            rig.Events.Clear();
            rig.Sheet.Press(60, 250);
            rig.Poll(30, 1);
            rig.Sheet.Lift();
            rig.Poll(60, 1);
            Assert.Equal("PR", string.Concat(rig.Events.Select(e => e.Kind).Where(k => k != 'M')));
            Assert.All(rig.Events, e => Assert.InRange(double.Hypot(e.X - 60, e.Y - 250), 0, 2));
        }
    }

    [Theory]
    [InlineData("wires P4")]
    [InlineData("XPT2046 ESP32")]
    public void A_drag_is_followed_without_lag(string kind)
    {
        var rig = TouchRig.Open(kind, TouchRig.PoorSheet());
        Assert.True(rig.Calibrate());
        rig.Sheet.Press(10, 20);
        rig.Poll(5);
        for (int x = 10; x < 230; x += 5)
        {
            rig.Sheet.Press(x, x + 10);
            rig.Poll(1);
            Assert.InRange(double.Hypot(rig.Touch.X - x, rig.Touch.Y - x - 10), 0, 2);
        }

        Assert.Single(rig.Events, e => e.Kind != 'M');
    }

    [Theory]
    [InlineData("wires P4")]
    [InlineData("XPT2046 ESP32")]
    public void Pressure_tells_the_contact_resistance_wherever_the_touch_is(string kind)
    {
        var rig = TouchRig.Open(kind, new ResistiveSheet(240, 320));
        foreach (var (x, y) in ((int, int)[])[(0, 0), (239, 0), (120, 160), (0, 319), (239, 319)])
        {
            // 255 / (1 + contact / plate), where the plate's 350 ohms gain up to 60 from what drives them.
            rig.Sheet.Press(x, y, 700);
            rig.Poll(5);
            Assert.InRange(rig.Touch.Pressure, 83, 96);
            rig.Sheet.Lift();
            rig.Poll(8);
            Assert.Empty(rig.Tap(x, y, 10_000));
        }
    }

    [Fact]
    public void A_C3_needs_the_resistors_as_its_ADC_ends_at_2_5_volts()
    {
        var rig = TouchRig.Open("wires C3", new ResistiveSheet(240, 320), seriesOhms: 0);
        Assert.True(!rig.Calibrate() || WorstError(rig) > 10);
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Polling_allocates_nothing(string kind)
    {
        var rig = TouchRig.Open(kind, TouchRig.PoorSheet());
        rig.Events.Capacity = 1000;
        Assert.Equal(0, Allocations.Steady(() =>
        {
            rig.Sheet.Press(0, 0);
            rig.Poll(5);
            rig.Tap(100, 100);
        }));
    }

    private static double WorstError(TouchRig rig)
    {
        double worst = 0;
        for (int i = 0; i < 12 * 16; i++)
        {
            int x = i % 12 * 239 / 11, y = i / 12 * 319 / 15;
            var events = rig.Tap(x, y, 300 + (i % 7 * 150));
            Assert.Equal("PR", string.Concat(events.Select(e => e.Kind).Where(k => k != 'M')));
            worst = Math.Max(worst, events.Max(e => double.Hypot(e.X - x, e.Y - y)));
        }

        return worst;
    }
}
