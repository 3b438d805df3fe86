using System.Drawing;
using NfLcm.Boards;
using NfLcm.Testing;
using NfLcm.Tools.Tests.Assets;
using NfLcm.Ui;

namespace NfLcm.Tools.Tests.Widgets;

/// <summary>Where widgets are, what size, and on which page and glass.</summary>
public class LayoutTests
{
    private readonly Stage _stage = new();

    [Fact]
    public void A_widget_that_is_moved_and_resized_looks_as_if_it_had_been_made_there()
    {
        Func<int, int, int, int, Widget>[] kinds =
        [
            (x, y, w, h) => new Button(x, y, w, h, "A longer text"),
            (x, y, w, h) => new Label(x, y, w, h, "A longer text"),
            (x, y, w, h) => new Slider(x, y, w, h) { Value = 30 },
            (x, y, w, h) => new RingGauge(x, y, Math.Min(w, h)) { Value = 30 },
            (x, y, w, h) => new ListBox(x, y, w, h, ["One long item", "b", "c"]),
        ];
        foreach (var make in kinds)
        {
            var stage = new Stage();
            Widget widget = stage.Show(make(5, 5, 150, 40));

            widget.MoveTo(30, 60);
            widget.Resize(70, 120);
            stage.Screen.Update();

            Assert.Equal((30, 60, 70, 120), (widget.X, widget.Y, widget.Width, widget.Height));
            Assert.Equal(Stage.PictureOf(make(30, 60, 70, 120)), stage.Glass.Pixels);
            Assert.Equal(Rectangle.Empty, stage.PaintedBy(() => widget.MoveTo(30, 60)));
        }
    }

    [Fact]
    public void A_refused_size_changes_nothing()
    {
        var slider = _stage.Show(new Slider(0, 0, 100, 30));
        var list = _stage.Show(new ListBox(0, 40, 100, 64, ["a"]));
        byte[] before = [.. _stage.Glass.Pixels];

        Assert.Throws<ArgumentOutOfRangeException>("width", () => slider.Resize(20, 20));
        Assert.Throws<ArgumentOutOfRangeException>("height", () => slider.Resize(20, 0));
        Assert.Throws<ArgumentOutOfRangeException>("height", () => list.Resize(100, 31));
        Assert.Throws<ArgumentOutOfRangeException>("x", () => list.MoveTo(4097, 0));
        Assert.Throws<InvalidOperationException>(() => _stage.Screen.Page.MoveTo(1, 1));
        Assert.Equal((100, 64), (slider.Width, list.Height));
        Assert.Equal(before, _stage.FreshPaint());
    }

    [Fact]
    public void A_removed_widget_is_gone_and_can_go_elsewhere()
    {
        var card = _stage.Show(new Card(0, 0, 50, 50));
        Switch toggle = _stage.Show(new Switch(60, 0)), last = _stage.Show(new Switch(60, 40));
        Page page = _stage.Screen.Page;

        Assert.False(card.Remove(toggle));
        Assert.Equal(new Rectangle(60, 0, 48, 28), _stage.PaintedBy(() => Assert.True(page.Remove(toggle))));
        _stage.Stroke((70, 10));

        Assert.Equal((false, null, 2, last), (toggle.IsOn, toggle.Parent, page.Count, page[1]));
        Assert.Equal(Rectangle.Empty, _stage.PaintedBy(() => toggle.IsOn = true));
        Assert.Throws<ArgumentOutOfRangeException>("index", () => page[2]);
        card.Add(toggle);
        Assert.Same(card, toggle.Parent);
    }

    [Theory]
    [InlineData(20, 100, 10, 28)]
    [InlineData(20, 100, 100, 100)]
    [InlineData(60, 61, 50, 31)]
    [InlineData(60, 100, 1, 2)]
    public void A_tall_bar_fills_from_the_bottom(int width, int height, int value, int rows)
    {
        _stage.Show(new ProgressBar(0, 0, width, height) { Value = value, Color = Rgb565.Red });

        IEnumerable<int> red =
            Enumerable.Range(0, 200).Where(y => Rgb565.GetRed(_stage.Glass.GetPixel(width / 2, y)) > 160);
        Assert.Equal(Enumerable.Range(height - rows, rows), red);
    }

    [Fact]
    public void A_square_bar_is_not_always_full()
    {
        _stage.Show(new ProgressBar(0, 0, 41, 41) { Value = 25, Color = Rgb565.Red });

        Assert.Equal(Rgb565.Red, _stage.Glass.GetPixel(10, 20));
        Assert.Equal(_stage.Screen.Theme.Track, _stage.Glass.GetPixel(11, 20));
    }

    [Fact]
    public void A_tall_slider_and_a_tall_switch_rise()
    {
        var slider = _stage.Show(new Slider(0, 0, 30, 120));
        _stage.Show(new Switch(50, 0, 24, 60) { IsOn = true });

        _stage.Stroke((15, 30));

        Theme theme = _stage.Screen.Theme;
        Assert.Equal(80, slider.Value);
        Assert.Equal([theme.Track, theme.Text, theme.Accent], [At(15, 10), At(15, 30), At(15, 100)]);
        Assert.Equal([Rgb565.White, theme.Accent], [At(62, 12), At(62, 48)]);
    }

    [Fact]
    public void A_tiny_chart_still_rises_with_its_values()
    {
        var chart = _stage.Show(new LineChart(0, 0, 100, 7, 2) { Color = Rgb565.Red });
        chart.SetRange(0, 9);

        _stage.PaintedBy(() => Array.ForEach([0, 9], chart.Add));

        Assert.Equal([Rgb565.Red, Rgb565.Red], [At(2, 5), At(95, 1)]);
        Assert.Equal(_stage.Screen.Theme.Background, At(2, 1));
    }

    [Fact]
    public void A_page_shows_its_picture_in_its_middle_behind_the_widgets()
    {
        var image = new Image(ImageDrawingTests.RandomImage(new Random(2), "rgb565", 100, 60, false).Data);
        Theme theme = _stage.Screen.Theme;
        var expected = new Canvas(240, 200);
        expected.Clear(theme.Background);
        expected.DrawImage(70, 70, image);
        expected.FillSmoothBox(60, 60, 40, 40, 8, theme.Card);
        _stage.Show(new Card(60, 60, 40, 40));

        _stage.PaintedBy(() => _stage.Screen.Page.Picture = image);

        Assert.Equal(expected.Pixels, _stage.Glass.Pixels);
    }

    [Fact]
    public void The_overlay_lies_over_every_page_and_takes_presses_first()
    {
        Switch under = new(0, 0), over = new(0, 0, 24, 20);
        _stage.Screen.Overlay.Add(over);
        _stage.Screen.Page = new Page();
        _stage.Show(under);

        _stage.Stroke((10, 10));

        Assert.Equal((false, true), (under.IsOn, over.IsOn));
        Assert.Equal(Stage.PictureOf(new Switch(0, 0), new Switch(0, 0, 24, 20) { IsOn = true }), _stage.Glass.Pixels);
        Assert.Throws<ArgumentException>(() => _stage.Screen.Page = (Page)_stage.Screen.Overlay);
    }

    [Fact]
    public void A_hidden_page_keeps_its_screens_theme()
    {
        var button = _stage.Show(new Button(0, 0, 50, 50));
        _stage.Screen.Page = new Page();

        _stage.Screen.Theme = new Theme { Accent = Rgb565.Orange };

        Assert.Equal(Rgb565.Orange, button.Color);
    }

    [Fact]
    public void A_default_font_is_asked_for_only_when_it_is_drawn()
    {
        Counting own = new() { Font = Fonts.Default }, hidden = new(), empty = new();
        new Page().Add(hidden);
        own.Text = hidden.Text = "Hi";

        _stage.Screen.Page.Add(own, empty);
        _stage.Screen.Update();

        Assert.Equal([0, 0, 0], [own.Asked, hidden.Asked, empty.Asked]);
        _stage.PaintedBy(() => empty.Text = "Hi");
        Assert.NotEqual(0, empty.Asked);
    }

    [Fact]
    public void A_widget_of_ones_own_is_drawn_once_only_if_it_says_so_and_never_with_an_empty_clip()
    {
        Stage once = new(bandBytes: 4800), banded = new(bandBytes: 4800);

        Assert.Equal(1, once.Show(new Probe(isOnce: true)).Draws);
        Assert.Equal(3, banded.Show(new Probe(isOnce: false)).Draws);
    }

    [Theory]
    [InlineData("turn")]
    [InlineData("mirror")]
    [InlineData("reset")]
    [InlineData("calibrate")]
    public void A_screen_repaints_a_glass_that_was_wiped(string how)
    {
        using var simulated = new SimulatedDisplay(Modules.TFT_H013A6QQIGC7N10);
        Display display = simulated.Display;
        var screen = new Screen(display);
        screen.Page.Add(new Button(80, 20, 60, 40, "Top"));
        screen.Update();

        if (how == "turn") display.Rotation = Rotation.Deg90;
        if (how == "mirror") display.Mirrored = !display.Mirrored;
        if (how == "reset") display.Reinitialize();
        if (how == "calibrate") Assert.False(new UntouchedPanel(display).Calibrate(20));
        Assert.True(screen.Update());
        Assert.False(screen.Update());

        var shown = simulated.Capture();
        screen.Page.Invalidate();
        screen.Update();
        Assert.True(shown.Pixels.SequenceEqual(simulated.Capture().Pixels));
    }

    [Fact]
    public void A_picture_of_ones_own_stays_until_the_wipe_is_noted()
    {
        var canvas = new Canvas(9, 9);
        var screen = new Screen(canvas);
        screen.Update();

        canvas.Clear(Rgb565.Red);
        Assert.False(screen.Update());
        canvas.NoteWipe();
        Assert.True(screen.Update());
    }

    [Fact]
    public void A_page_moves_to_a_display_that_is_opened_again()
    {
        Wiring wiring = Esp32DevKit.GetWiring(Modules.HT020SQV003NS);
        using var simulated = new SimulatedDisplay(wiring);
        var home = new Page { Color = Rgb565.Green };
        new Screen(simulated.Display) { Page = home }.Update();
        simulated.Display.Dispose();

        using Display display = wiring.Open();
        new Screen(display) { Page = home }.Update();

        Assert.Equal(Rgb565.Green, simulated.Capture().GetRgb565(100, 100));
    }

    [Fact]
    public void A_large_area_is_painted_card_by_card_and_each_pixel_once()
    {
        var stage = new Stage(320, 240, bandBytes: 5120);
        stage.Screen.Page.Add(new Card(8, 8, 190, 200), new Card(206, 8, 100, 200), new Label(0, 210, 320, 20, "x"));

        stage.Screen.Update();

        Assert.Equal([(0, 198), (198, 122)], stage.Sent.Select(band => (band.X, band.Width)).Distinct());
        Assert.Equal(320 * 240, stage.Sent.Sum(band => band.Width * band.Height));
    }

    private ushort At(int x, int y) => _stage.Glass.GetPixel(x, y);

    private sealed class UntouchedPanel(Surface surface) : TouchPanel(surface, TouchUnits.Raw)
    {
        protected override int Read(out int x, out int y) => x = y = 0;
    }

    private sealed class Counting() : Label(0, 0, 50, 20)
    {
        public int Asked { get; private set; }

        protected override Font DefaultFont
        {
            get
            {
                Asked++;
                return Fonts.Default;
            }
        }
    }

    private sealed class Probe : Widget
    {
        public Probe(bool isOnce)
            : base(0, 100, 20, 30) => DrawsOncePerArea = isOnce;

        public int Draws { get; private set; }

        protected override void Draw(Surface surface)
        {
            Draws++;
            if (!DrawsOncePerArea) _ = ((Canvas)surface).IndexOf(surface.ClipX, surface.ClipY);
        }
    }
}
