using System.Drawing;
using NfLcm.Testing;
using NfLcm.Ui;

namespace NfLcm.Tools.Tests.Widgets;

public class ContentTests
{
    private readonly Stage _stage = new();

    [Fact]
    public void A_console_wraps_and_keeps_the_newest_lines()
    {
        var console = _stage.Show(new TextConsole(0, 0, 80, 56) { Font = Fonts.Default });
        Theme theme = _stage.Screen.Theme;
        var expected = new Canvas(240, 200);
        expected.Clear(theme.Background);
        expected.DrawText(0, 0, "line\nthree\nfour", Fonts.Default, theme.Text, theme.Background);

        _stage.PaintedBy(() => console.WriteLine("one"));
        Assert.Equal(new Rectangle(0, 16, 80, 32), _stage.PaintedBy(() => console.WriteLine("a second line")));
        _stage.PaintedBy(() => Array.ForEach(["three", "four"], console.WriteLine));

        Assert.Equal(expected.Pixels, _stage.Glass.Pixels);
    }

    [Fact]
    public void A_chart_scales_itself_to_the_values_that_it_still_holds()
    {
        var chart = _stage.Show(new LineChart(0, 0, 205, 108, 3));

        _stage.PaintedBy(() => Array.ForEach([999, int.MinValue, int.MaxValue, 0], chart.Add));

        Assert.Equal((int.MinValue, int.MaxValue), (chart.Lowest, chart.Highest));
        (int X, int Y)[] onCurve = [(50, 36), (150, 20), (200, 37)];
        Assert.All(onCurve, point => Assert.Equal(chart.Color, _stage.Glass.GetPixel(point.X, point.Y)));
        Assert.Equal(_stage.Screen.Theme.Background, _stage.Glass.GetPixel(20, 20));
    }

    [Fact]
    public void A_chart_with_a_range_draws_what_is_beyond_it_at_the_edge()
    {
        var chart = _stage.Show(new LineChart(0, 0, 205, 108, 3));
        chart.SetRange(0, 10);

        _stage.PaintedBy(() => Array.ForEach([50, 99, 70], chart.Add));

        Assert.All([10, 100, 190], x => Assert.Equal(chart.Color, _stage.Glass.GetPixel(x, 4)));
    }

    [Theory]
    [InlineData(-5, 0)]
    [InlineData(1, 9)]
    [InlineData(50, 58)]
    [InlineData(500, 108)]
    public void A_bar_is_as_long_as_its_value(int value, int length)
    {
        _stage.Show(new ProgressBar(0, 0, 108, 8) { Value = value, Color = Rgb565.Red });

        Assert.Equal(length, Enumerable.Range(0, 240).Count(x => Rgb565.GetRed(_stage.Glass.GetPixel(x, 4)) > 160));
    }

    [Fact]
    public void A_ring_fills_clockwise_from_its_start()
    {
        var ring = _stage.Show(new RingGauge(0, 0, 100) { Value = 40 });
        Theme theme = _stage.Screen.Theme;
        ushort At(int angle) => _stage.Glass.GetPixel(50 + Polar.X(45, angle), 50 + Polar.Y(45, angle));

        Assert.Equal([ring.Color, ring.Color], [At(135), At(240)]);
        Assert.Equal([theme.Track, theme.Track, theme.Background], [At(255), At(45), At(90)]);
    }

    [Theory]
    [InlineData(60, 40, 0)]
    [InlineData(60, 40, 8)]
    [InlineData(200, 21, 99)]
    [InlineData(7, 90, 4)]
    [InlineData(180, 180, 90)]
    public void A_card_has_the_shape_of_a_smooth_rounded_rectangle(int width, int height, int radius)
    {
        var expected = new Canvas(240, 200);
        expected.FillSmoothRoundedRectangle(5, 6, width, height, radius, Rgb565.Green);
        _stage.Screen.Theme = new Theme { Background = Rgb565.Black, Card = Rgb565.Green, CornerRadius = radius };

        _stage.Show(new Card(5, 6, width, height));

        int Error(int x, int y) =>
            Rgb565.GetGreen(_stage.Glass.GetPixel(x, y)) - Rgb565.GetGreen(expected.GetPixel(x, y));
        Assert.InRange(Enumerable.Range(0, 240 * 200).Max(i => Math.Abs(Error(i % 240, i / 240))), 0, 24);
    }

    [Fact]
    public void Widgets_follow_the_theme_until_they_are_given_a_colour()
    {
        Button plain = _stage.Show(new Button(0, 0, 50, 50)), own = _stage.Show(new Button(50, 0, 50, 50));
        own.Color = own.Color;
        ushort before = own.Color;

        _stage.PaintedBy(() => _stage.Screen.Theme = new Theme { Accent = Rgb565.Orange });

        Assert.Equal(Rgb565.Orange, plain.Color);
        Assert.Equal([Rgb565.Orange, before], [_stage.Glass.GetPixel(25, 5), _stage.Glass.GetPixel(75, 5)]);
    }

    [Fact]
    public void A_page_follows_the_display_when_that_is_turned()
    {
        using var simulated = new SimulatedDisplay(Modules.HT020SQV003NS);
        var screen = new Screen(simulated.Display);
        screen.Page.Add(new Button(280, 0, 40, 40));
        screen.Update();

        simulated.Display.Rotation = Rotation.Deg90;
        screen.Update();

        Assert.Equal(screen.Theme.Accent, simulated.View.Upright(simulated.Capture()).GetRgb565(300, 10));
    }

    [Theory]
    [InlineData(0, 240, 120)]
    [InlineData(24, 20, 48)]
    [InlineData(196, 20, 48)]
    [InlineData(110, 20, 1)]
    [InlineData(int.MinValue, 5, 120)]
    public void The_inset_keeps_a_strip_on_round_glass(int y, int height, int inset)
    {
        using var simulated = new SimulatedDisplay(Modules.TFT_H013A6QQIGC7N10);

        Assert.Equal(inset, new Screen(simulated.Display).GetInset(y, height));
        Assert.Equal(0, _stage.Screen.GetInset(y, height));
    }

    [Fact]
    public void Bad_arguments_are_named()
    {
        var list = new ListBox(0, 0, 50, 50, ["a"]);
        Assert.Throws<ArgumentOutOfRangeException>("width", () => new Label(0, 0, 0, 10));
        Assert.Throws<ArgumentOutOfRangeException>("y", () => new Card(0, int.MaxValue, 10, 10));
        Assert.Throws<ArgumentOutOfRangeException>("width", () => new Slider(0, 0, 20, 20));
        Assert.Throws<ArgumentOutOfRangeException>("maximum", () => new RingGauge(0, 0, 50, 5, 5));
        Assert.Throws<ArgumentOutOfRangeException>("Thickness", () => new RingGauge(0, 0, 50) { Thickness = 30 });
        Assert.Throws<ArgumentOutOfRangeException>("capacity", () => new LineChart(0, 0, 50, 50, 1));
        Assert.Throws<ArgumentOutOfRangeException>("rowHeight", () => new ListBox(0, 0, 50, 20, []));
        Assert.Throws<ArgumentOutOfRangeException>("SelectedIndex", () => list.SelectedIndex = 1);
        Assert.Throws<ArgumentOutOfRangeException>("bandBytes", () => new Screen(new Canvas(100, 300), 400));
        Assert.Throws<ArgumentNullException>("items", () => new ListBox(0, 0, 50, 50, [null!]));
        Assert.Throws<ArgumentNullException>("image", () => new Icon(0, 0, null!));
    }

    [Fact]
    public void A_widget_has_one_place_and_a_refused_call_adds_nothing()
    {
        Card outer = new(0, 0, 50, 50), inner = new(0, 0, 20, 20), spare = new(0, 0, 20, 20);
        outer.Add(inner);
        static string Refusal(Action call) => Assert.Throws<ArgumentException>(call).Message;

        Assert.Contains("only once", Refusal(() => _stage.Screen.Page.Add(spare, inner)));
        Assert.Contains("only once", Refusal(() => outer.Add(spare, spare)));
        Assert.Contains("itself", Refusal(() => inner.Add(outer)));
        Assert.Contains("A page", Refusal(() => outer.Add(new Page())));
        Assert.Contains("Another screen", Refusal(() => new Stage().Screen.Page = _stage.Screen.Page));
        outer.Add(spare);
    }
}
