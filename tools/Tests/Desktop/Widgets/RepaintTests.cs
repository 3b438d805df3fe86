using System.Drawing;
using NfLcm.Samples;
using NfLcm.Ui;

namespace NfLcm.Tools.Tests.Widgets;

public class RepaintTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 24)];

    // The twin gets the same changes, but is painted only once, at the end, so it has no measurements to go stale.
    [Theory]
    [MemberData(nameof(Seeds))]
    public void After_any_changes_and_touches_the_glass_equals_a_first_paint(int seed)
    {
        Stage updated = new(bandBytes: 1500);
        var changes = new RandomScreen(updated.Screen, seed);
        var random = new Random(seed);
        List<string> made = [];
        for (int round = 0; round < 60; round++)
        {
            int before = made.Count;
            for (int count = random.Next(10) == 0 ? 40 : random.Next(1, 4); count > 0; count--)
            {
                made.Add(changes.Change());
            }

            updated.Screen.Update();

            Stage fresh = new(bandBytes: 100_000);
            var twin = new RandomScreen(fresh.Screen, seed);
            made.ForEach(_ => twin.Change());
            fresh.Screen.Update();
            int same = updated.Glass.Pixels.AsSpan().CommonPrefixLength(fresh.Glass.Pixels) / 2;
            string history = string.Join(", ", made.Skip(before));
            Assert.True(same == 240 * 200, $"Round {round} left ({same % 240}, {same / 240}) wrong: {history}");
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_label_over_anything_is_text_that_blends_with_it(int seed)
    {
        var stage = new Stage();
        var changes = new RandomScreen(stage.Screen, seed);
        var random = new Random(seed);
        stage.Screen.Overlay.IsVisible = false;
        for (int round = 0; round < 30; round++)
        {
            changes.Change();
            stage.Screen.Update();
            var expected = new Canvas(240, 200);
            stage.Glass.Pixels.CopyTo(expected.Pixels, 0);
            int x = random.Next(220), y = random.Next(190);
            expected.DrawText(x, y, "Wg", Sans.Size12, Rgb565.Red);

            var label = new Label(x, y, 30, 20, "Wg") { Font = Sans.Size12, Color = Rgb565.Red, Layout = 0 };
            stage.Show(label);

            Assert.True(expected.Pixels.SequenceEqual(stage.Glass.Pixels), $"round {round}");
            Assert.True(stage.Screen.Page.Remove(label));
        }
    }

    [Fact]
    public void More_changed_areas_than_can_be_listed_are_all_painted()
    {
        var stage = new Stage(400, 400);
        Switch[] switches = [.. Enumerable.Range(0, 36).Select(i => new Switch(i % 6 * 66, i / 6 * 66, 30, 18))];
        stage.PaintedBy(() => stage.Screen.Page.Add(switches));

        stage.PaintedBy(() => Array.ForEach(switches, toggle => toggle.IsOn = true));

        byte[] updated = [.. stage.Glass.Pixels];
        Assert.Equal(stage.FreshPaint(), updated);
    }

    [Fact]
    public void An_unchanged_value_paints_nothing()
    {
        var stage = new Stage();
        var readout = stage.Show(new Readout(0, 0, 90, 30) { Text = "21.5", Unit = "°C" });
        var button = stage.Show(new Button(0, 30, 90, 30, "Go"));
        var toggle = stage.Show(new Switch(0, 60));
        var ring = stage.Show(new RingGauge(100, 0, 80) { Value = 100 });
        var bar = stage.Show(new ProgressBar(0, 100, 50, 8, maximum: 10_000) { Value = 5000 });
        var list = stage.Show(new ListBox(0, 120, 90, 64, ["a", "b"]));
        var icon = stage.Show(new Icon(200, 100, Bulb.Image));

        Assert.Equal(Rectangle.Empty, stage.PaintedBy(() =>
        {
            readout.Text = string.Concat("21", ".5");
            readout.Unit = "°C";
            readout.Layout = readout.Layout;
            readout.Color = readout.Color;
            readout.Font = readout.Font;
            button.Text = "Go";
            button.IsEnabled = button.IsVisible = true;
            toggle.IsOn = false;
            ring.Value = 150;
            bar.Value = 5001;
            list.SelectedIndex = 0;
            icon.Image = Bulb.Image;
            stage.Screen.Page = stage.Screen.Page;
            stage.Screen.Theme = stage.Screen.Theme;
        }));
    }

    [Theory]
    [InlineData("21.5", "21.8", TextLayout.TopLeft, 24, 8)]
    [InlineData("21.5", "29.5", TextLayout.TopLeft, 8, 8)]
    [InlineData("9.5", "10.5", TextLayout.TopLeft, 0, 32)]
    [InlineData("9.5", "10.5", TextLayout.Right, 68, 16)]
    [InlineData("111", "11", TextLayout.TopLeft, 16, 8)]
    public void A_label_paints_only_the_characters_that_differ(
        string before, string after, TextLayout layout, int x, int width)
    {
        var stage = new Stage();
        var label = stage.Show(new Label(10, 20, 100, 40, before) { Font = Fonts.Default, Layout = layout });

        Assert.Equal(new Rectangle(10 + x, 20, width, 16), stage.PaintedBy(() => label.Text = after));
    }

    [Fact]
    public void A_gauge_paints_only_around_its_step()
    {
        var stage = new Stage();
        var ring = stage.Show(new RingGauge(0, 0, 200) { Value = 50, Thickness = 10 });

        Rectangle painted = stage.PaintedBy(() => ring.Value = 51);

        Assert.True(new Rectangle(88, 0, 30, 16).Contains(painted), painted.ToString());
        Assert.True(painted.Contains(105, 5));
    }

    [Fact]
    public void What_is_hidden_or_on_another_page_paints_nothing_until_it_shows()
    {
        var stage = new Stage();
        var card = stage.Show(new Card(20, 30, 100, 50) { IsVisible = false });
        Label inCard = new(0, 0, 50, 20), elsewhere = new(0, 0, 50, 20);
        var page = new Page();
        card.Add(inCard);
        page.Add(elsewhere);

        Assert.Equal(Rectangle.Empty, stage.PaintedBy(() => inCard.Text = elsewhere.Text = "New"));
        Assert.Equal(new Rectangle(20, 30, 100, 50), stage.PaintedBy(() => card.IsVisible = true));
        Assert.Equal(new Rectangle(0, 0, 240, 200), stage.PaintedBy(() => stage.Screen.Page = page));
    }

    [Fact]
    public void What_a_failed_update_left_out_is_painted_by_the_next()
    {
        var stage = new Stage();
        var toggle = stage.Show(new Switch(10, 10));
        toggle.IsOn = true;
        stage.Failure = new IOException("The bus failed.");

        Assert.Throws<IOException>(() => stage.Screen.Update());

        Assert.Equal(new Rectangle(10, 10, 48, 28), stage.PaintedBy(() => stage.Failure = null));
    }

    [Fact]
    public void The_surfaces_own_clip_and_origin_neither_apply_nor_are_lost()
    {
        var stage = new Stage();
        var toggle = stage.Show(new Switch(10, 10));
        stage.SetOrigin(100, 50);
        stage.SetClip(1, 2, 3, 4);

        Assert.Equal(new Rectangle(10, 10, 48, 28), stage.PaintedBy(() => toggle.IsOn = true));
        Assert.Equal((100, 50), (stage.OriginX, stage.OriginY));
        Assert.Equal([1, 2, 3, 4], [stage.ClipX, stage.ClipY, stage.ClipWidth, stage.ClipHeight]);
    }

    [Fact]
    public void Changing_touching_and_updating_allocate_nothing()
    {
        var screen = new Screen(new Canvas(240, 320));
        var card = new Card(0, 0, 240, 320);
        var readout = new Readout(0, 0, 100, 30) { Unit = "°C", Layout = TextLayout.Center };
        var ring = new RingGauge(100, 0, 80);
        var bar = new ProgressBar(0, 40, 90, 8);
        var chart = new LineChart(0, 90, 200, 50, 8);
        var console = new TextConsole(0, 140, 100, 40);
        var list = new ListBox(100, 140, 100, 64, ["a", "b", "c"]);
        var icon = new Icon(200, 0, Bulb.Image);
        card.Add(readout, ring, bar, chart, console, list, icon);
        card.Add(new Button(0, 210, 80, 30, "Go"), new Switch(0, 245), new Slider(0, 280, 200, 30));
        screen.Page.Add(card);
        int turn = 0;

        Assert.Equal(0, Allocations.Steady(() =>
        {
            turn++;
            readout.Text = turn % 2 == 0 ? "9.5" : "10.0";
            ring.Value = bar.Value = turn * 17;
            icon.Color = (ushort)turn;
            chart.Add(turn % 3);
            console.WriteLine("A line that is long enough to wrap, and to be longer than most.");
            list.SelectNext();
            for (int y = 220; y < 300; y += 35)
            {
                screen.Touch(true, 20 + turn, y);
                screen.Update();
                screen.Touch(false, 0, 0);
                screen.Update();
            }
        }));
    }

    [Fact]
    public async Task Other_threads_may_change_widgets_while_one_paints()
    {
        var stage = new Stage();
        var label = stage.Show(new Label(0, 0, 120, 30));
        var ring = stage.Show(new RingGauge(120, 0, 100));
        var chart = stage.Show(new LineChart(0, 40, 110, 50, 10));
        var console = stage.Show(new TextConsole(0, 100, 200, 90));
        int updates = 0;
        void Change()
        {
            for (int i = 0; Volatile.Read(ref updates) < 100; i++)
            {
                label.Text = i.ToString();
                ring.Value = i * 7 % 101;
                chart.Add(i % 13);
                console.WriteLine(label.Text);
                Thread.Yield();
            }
        }

        Task changing = Task.WhenAll(
            Task.Factory.StartNew(Change, TaskCreationOptions.LongRunning),
            Task.Factory.StartNew(Change, TaskCreationOptions.LongRunning));
        while (!changing.IsCompleted)
        {
            if (stage.Screen.Update()) Interlocked.Increment(ref updates);
        }

        await changing;
        stage.Screen.Update();
        byte[] updated = [.. stage.Glass.Pixels];
        Assert.Equal(stage.FreshPaint(), updated);
    }
}
