using NfLcm.Testing;
using NfLcm.Tools.Tests.Driver;

namespace NfLcm.Tools.Tests.Native;

/// <summary>Calls that are very long, come too late, or bring what nobody checked.</summary>
public class MisuseTests
{
    [SkippableTheory]
    [InlineData("polyline")]
    [InlineData("polygon")]
    [InlineData("smooth polyline")]
    public void A_call_with_many_points_feeds_the_watchdog_in_memory_too(string call)
    {
        const int Points = 1600;
        using SimulatedDisplay sim = Rig.Simulate("stm32", Rig.Small());
        var firmware = NativeFirmware.Install(sim);
        Canvas canvas = sim.Display.CreateCanvas(16, 16);
        int[] points = [.. Enumerable.Range(0, 2 * Points).Select(i => i * 7 % 16)];
        int before = firmware.WatchdogResets;

        if (call == "polyline") canvas.DrawPolyline(points, Rgb565.White, 3);
        if (call == "polygon") canvas.FillPolygon(points, Rgb565.White);
        if (call == "smooth polyline") canvas.DrawSmoothPolyline([.. points.Select(i => (float)i)], Rgb565.White);

        Assert.InRange(firmware.WatchdogResets - before, Points / 16, int.MaxValue);
        Assert.Equal(0, firmware.Refusals);
    }

    [SkippableFact]
    public void A_job_that_makes_no_sense_is_refused_and_draws_nothing()
    {
        using SimulatedDisplay sim = Rig.Simulate(Rig.Native + "stm32", Rig.Small());
        Canvas canvas = sim.Display.CreateCanvas(8, 8);
        int[] box = [1, Rgb565.White, 0, 0, 0, 8, 8, 0, 0, 0, 2048, 0, 0, 2048, 2048, 0, 0, 0];
        int[] With(int slot, int value) => [.. box[..slot], value, .. box[(slot + 1)..]];
        int[]?[] jobs =
        [
            null, [], box[..^1], With(0, 0), With(0, 3), With(0, 5), With(0, 6), With(3, -1), With(4, 4097),
            With(5, 4096), With(8, 1), With(9, -1), With(11, 4000), With(14, int.MaxValue),
        ];

        long before = sim.Mcu.SpiBytes;
        foreach (int[]? job in jobs)
        {
            Assert.Throws<ArgumentException>(() => canvas.TryDrawNatively(job, null));
            Assert.Throws<ArgumentException>(() => sim.Display.TryDrawNatively(job, null));
        }

        // A recorded job may lie below the band, and is then clipped away.
        Assert.True(canvas.TryDrawNatively(With(4, 4096), null));
        Assert.Equal(before, sim.Mcu.SpiBytes);
        Assert.All(canvas.Pixels, value => Assert.Equal(0, value));
        Assert.True(canvas.TryDrawNatively(box, null));
        Assert.All(canvas.Pixels, value => Assert.Equal(0xFF, value));
    }

    [SkippableFact]
    public void A_disposed_display_refuses_each_call_before_it_reaches_the_firmware()
    {
        using SimulatedDisplay sim = Rig.Simulate("stm32", Rig.Small());
        var firmware = NativeFirmware.Install(sim);
        Display display = sim.Display;
        Canvas canvas = display.CreateCanvas(8, 8);
        int[] points = [0, 0, 7, 1, 3, 7];
        Action<Surface>[] calls =
        [
            surface => surface.FillCircle(4, 4, 3, Rgb565.Red),
            surface => surface.FillArc(4, 4, 1, 3, 0, 90, Rgb565.Red),
            surface => surface.DrawPolyline(points, Rgb565.Red),
            surface => surface.FillPolygon(points, Rgb565.Red),
            surface => surface.DrawText(0, 0, "x", Fonts.Default, Rgb565.Red),
            surface => surface.BlitKeyed(0, 0, 1, 1, [1, 2], 0),
            surface => surface.FillSmoothCircle(4, 4, 3, Rgb565.Red, Rgb565.Black),
        ];
        display.Dispose();

        foreach (Action<Surface> call in calls)
        {
            firmware.Calls.Clear();
            Assert.Throws<ObjectDisposedException>(() => call(display));
            Assert.Empty(firmware.Calls);

            // Its canvas needs no bus, and works on.
            canvas.Clear(Rgb565.Black);
            call(canvas);
            Assert.Contains(canvas.Pixels, value => value != 0);
        }
    }
}
