using NfLcm.Tools.Tests.Widgets;
using NfLcm.Ui;

namespace NfLcm.Tools.Tests.Heap;

public class ShortHeapWidgetTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public void After_changes_and_updates_that_fail_one_update_leaves_a_fresh_paint(int seed)
    {
        var stage = new Stage(bandBytes: 3000);
        var changes = new RandomScreen(stage.Screen, seed);
        var random = new Random(seed);
        int failures = 0;
        for (int round = 0; round < 100; round++)
        {
            for (int count = 0; count < 3; count++)
            {
                if (ShortHeap.Stops(random.Next(1, 6), () => changes.Change())) failures++;
                if (ShortHeap.Stops(random.Next(1, 30), () => stage.Screen.Update())) failures++;
            }

            stage.Screen.Update();

            byte[] updated = [.. stage.Glass.Pixels];
            Assert.True(updated.AsSpan().SequenceEqual(stage.FreshPaint()), $"Round {round} left the glass wrong.");
        }

        Assert.InRange(failures, 100, 600);
    }

    [Fact]
    public void A_screen_that_runs_out_paints_in_smaller_bands_before_it_throws()
    {
        var stage = new Stage(bandBytes: 9600);
        var hungry = new Hungry { FailuresLeft = 2 };

        stage.Show(hungry);
        Assert.Equal((5, 240 * 200), (stage.Sent[^1].Height, stage.Sent.Sum(band => band.Width * band.Height)));

        hungry.FailuresLeft = 2;
        hungry.Invalidate();
        Assert.Throws<InsufficientMemoryException>(() => stage.Screen.Update());
        Assert.True(stage.Screen.Update());
    }

    [Fact]
    public void A_label_that_cannot_measure_a_new_text_keeps_the_old()
    {
        var stage = new Stage();
        Font failing = Sans.Digits24.WithFallback((_, _) => throw new InsufficientMemoryException());
        var label = stage.Show(new Label(0, 0, 200, 30, "21.5") { Font = failing });
        byte[] before = [.. stage.Glass.Pixels];

        Assert.Throws<InsufficientMemoryException>(() => label.Text = "3 Ω");

        Assert.Equal("21.5", label.Text);
        Assert.Equal(before, stage.FreshPaint());
    }

    [Fact]
    public void A_console_that_cannot_measure_its_lines_keeps_them()
    {
        Stage stage = new(), twin = new();
        TextConsole log = stage.Show(new TextConsole(0, 0, 200, 90)), same = twin.Show(new TextConsole(0, 0, 200, 90));
        foreach (string line in new[] { "one", "two", "three" })
        {
            log.WriteLine(line);
            same.WriteLine(line);
        }

        int check = 1;
        while (ShortHeap.Stops(check, () => stage.Screen.Update())) check++;

        Assert.Equal(twin.FreshPaint(), stage.Glass.Pixels);
    }

    [Fact]
    public void A_button_whose_release_fails_does_not_stay_pressed()
    {
        for (int check = 1; ; check++)
        {
            var stage = new Stage();
            stage.Show(new Button(0, 0, 90, 30, "Go"));
            byte[] released = [.. stage.Glass.Pixels];
            stage.Screen.Touch(true, 10, 10);
            stage.Screen.Update();
            if (!ShortHeap.Stops(check, () => stage.Screen.Touch(false, 10, 10)))
            {
                Assert.True(check > 2, "The button's own handler never failed.");
                return;
            }

            // A touch panel goes on reporting that nothing presses it.
            stage.Screen.Touch(false, 10, 10);
            stage.Screen.Update();

            Assert.Equal(released, stage.Glass.Pixels);
        }
    }

    [Fact]
    public void A_panel_that_cannot_follow_its_widgets_does_so_at_the_next_update()
    {
        Stage stage = new(), twin = new();
        var panel = stage.Show(new ScrollPanel(0, 0, 100, 60));
        twin.Show(new ScrollPanel(0, 0, 100, 60)).Add(new Switch(0, 200));

        // The first check is Add's own, and the second that of the scroll bar's mark.
        Assert.False(ShortHeap.Stops(2, () => panel.Add(new Switch(0, 200))));
        stage.Screen.Update();

        Assert.Equal(twin.FreshPaint(), stage.Glass.Pixels);
    }

    [Fact]
    public void A_screen_that_has_no_room_for_its_band_leaves_the_clip_alone()
    {
        var surface = new CanvasWithoutBands();

        Assert.Throws<InsufficientMemoryException>(() => new Screen(surface));

        Assert.Equal(surface.Width, surface.ClipWidth);
    }

    private sealed class CanvasWithoutBands() : Canvas(40, 40)
    {
        public override Canvas CreateCanvas(int width, int height) => throw new InsufficientMemoryException();
    }

    private sealed class Hungry() : Widget(0, 0, 9, 9)
    {
        public int FailuresLeft { get; set; }

        protected override void Draw(Surface surface)
        {
            if (FailuresLeft-- > 0) throw new InsufficientMemoryException();
        }
    }
}
