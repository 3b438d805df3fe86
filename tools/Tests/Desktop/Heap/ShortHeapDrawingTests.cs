using NfLcm.Samples;
using NfLcm.Testing;

namespace NfLcm.Tools.Tests.Heap;

public class ShortHeapDrawingTests
{
    private const ushort Ink = Rgb565.Orange, Paper = Rgb565.Black;

    private static readonly Dictionary<string, Action<Surface>> Calls = new()
    {
        ["rectangle"] = s => s.FillRectangle(2, 2, 30, 20, Ink),
        ["rounded rectangle"] = s => s.DrawRoundedRectangle(2, 2, 30, 20, 5, Ink),
        ["ellipse"] = s => s.FillEllipse(20, 20, 15, 9, Ink),
        ["arc"] = s => s.FillArc(20, 20, 8, 15, 30, 200, Ink),
        ["polyline"] = s => s.DrawPolyline([2, 2, 30, 9, 12, 35], Ink, 3),
        ["triangle"] = s => s.FillTriangle(2, 2, 30, 9, 12, 35, Ink),
        ["polygon"] = s => s.FillPolygon([20, 2, 35, 38, 2, 14, 38, 14, 6, 38], Ink),
        ["gradient"] = s => s.FillVerticalGradient(0, 0, 30, 30, Ink, Rgb565.Blue),
        ["blit"] = s => s.Blit(4, 4, 2, 1, [1, 2, 3, 4]),
        ["bitmap"] = s => s.DrawTransparentBitmap(4, 4, 8, 2, [0xA5, 0x3C], Ink, 2),
        ["text"] = s => s.DrawText(0, 0, "Alarm", Sans.Size16, Ink, Rgb565.Blue),
        ["transparent text"] = s => s.DrawText(0, 0, "Alarm", Fonts.Default, Ink),
        ["smooth arc"] = s => s.FillSmoothArc(20, 20, 8, 15, 30, 200, Ink, background: Paper),
        ["smooth polyline"] = s => s.DrawSmoothPolyline([2, 2, 30, 9, 12, 35], Ink, 3, background: Paper),
        ["smooth image"] = s => s.DrawTintedImage(2, 2, Bulb.Image, Ink, Paper),
    };

    public static TheoryData<string> Names => [.. Calls.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_call_without_headroom_throws_before_it_draws(string name)
    {
        var canvas = new Canvas(48, 40);

        Assert.True(ShortHeap.Stops(1, () => Calls[name](canvas)));

        Assert.Equal(new Canvas(48, 40).Pixels, canvas.Pixels);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Wherever_a_call_runs_out_of_memory_the_next_draws_it_right(string name) => FailEverywhere(Calls[name]);

    [SkippableFact]
    public void A_jpeg_is_drawn_right_after_running_out_of_memory()
    {
        var image = new JpegImage(Jpegs.Libjpeg.Encode(40, 24));
        FailEverywhere(surface => surface.DrawJpeg(2, 2, image));
    }

    [Fact]
    public void Measuring_needs_headroom_too() =>
        Assert.True(ShortHeap.Stops(1, () => Fonts.Default.MeasureWidth("21.5")));

    [Fact]
    public void Smooth_shapes_allocate_nothing_again_after_a_failure()
    {
        var canvas = new Canvas(48, 40);
        Action draw = () => canvas.FillSmoothCircle(20, 20, 9, Ink);
        Assert.True(ShortHeap.Stops(2, draw));

        Assert.Equal(0, Allocations.Steady(draw));
    }

    private static void FailEverywhere(Action<Surface> direct)
    {
        Action<Surface> framed = surface => surface.DrawFrame(direct.Invoke, Paper, 1024);
        foreach (Action<Surface> draw in new[] { direct, framed })
        {
            uint[] right = PictureOf(draw);
            bool stops = true;
            for (int check = 1; stops; check += 1 + (check / 8))
            {
                Assert.Equal(right, PictureOf(display =>
                {
                    stops = ShortHeap.Stops(check, () => draw(display));
                    draw(display);
                }));
            }
        }
    }

    private static uint[] PictureOf(Action<Surface> draw)
    {
        using var simulated = new SimulatedDisplay(Modules.HT020SQV003NS);
        simulated.Display.SetClip(0, 0, 48, 40);
        draw(simulated.Display);
        Assert.Empty(simulated.Violations);
        return simulated.Capture().Pixels;
    }
}
