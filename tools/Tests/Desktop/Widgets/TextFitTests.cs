using System.Drawing;
using NfLcm.Ui;

namespace NfLcm.Tools.Tests.Widgets;

/// <summary>Text that does not fit. The default font's characters are 8 by 16, and its mark is three dots.</summary>
public class TextFitTests
{
    private static readonly Font Mono = Fonts.Default;
    private static readonly string Reply = string.Concat(Enumerable.Range(0, 400).Select(i => $"{{key: {i}, 😀}} "));

    [Theory]
    [InlineData("0123456789", 80, "0123456789")]
    [InlineData("0123456789", 79, "0123456789")]
    [InlineData("0123456789", 78, "...")]
    [InlineData("Living room", 80, "Living...")]
    [InlineData("Livingroom!", 80, "Livingr...")]
    [InlineData("Padded        ", 80, "Padded")]
    [InlineData("        12", 32, "  12")]
    [InlineData("At -12.345 mV", 80, "At...")]
    [InlineData("At 1,234.5 mV", 88, "At...")]
    [InlineData("At 12 volts", 64, "At 12...")]
    [InlineData("On 12. Mai 26", 64, "On 12...")]
    [InlineData("abcdef😀ghijk", 80, "abcdef😀...")]
    [InlineData("abcdef😀ghijk", 72, "abcdef...")]
    public void A_line_is_marked_as_cut_and_keeps_no_part_of_a_number(string text, int width, string shown) =>
        Assert.Equal(shown, TextFit.Line(text, Mono, width));

    [Theory]
    [InlineData("one\ntwo", 24, false, "one\ntwo")]
    [InlineData("one\ntwo", 23, false, "one...")]
    [InlineData("one\ntwo\n", 32, false, "one\ntwo")]
    [InlineData("one and then more\ntwo", 32, false, "one and...\ntwo")]
    [InlineData("one and then more", 32, true, "one and then more")]
    [InlineData("one and then more and so on", 32, true, "one and\nthen mo...")]
    public void A_box_keeps_the_lines_that_can_be_read(string text, int height, bool wraps, string shown) =>
        Assert.Equal(shown, TextFit.Box(text, Mono, 80, height, wraps));

    [Fact]
    public void A_line_of_any_length_is_cut_and_the_next_still_shows() =>
        Assert.Equal("{key: 0...\nend", TextFit.Box(Reply + "\nend", Mono, 80, 32, wraps: false));

    [Theory]
    [InlineData("-123", TextAlignment.Right)]
    [InlineData("1234", TextAlignment.Right)]
    [InlineData("1234", TextAlignment.Left)]
    [InlineData("12345", TextAlignment.Center)]
    public void A_number_that_does_not_fit_shows_only_the_mark(string number, TextAlignment alignment)
    {
        int width = Sans.Digits24.MeasureWidth("000");
        Readout Showing(string text) => new(10, 5, width, 30) { Alignment = alignment, Text = text };

        Assert.Equal(Stage.PictureOf(Showing("…")), Stage.PictureOf(Showing(number)));
        Assert.NotEqual(Stage.PictureOf(Showing("")), Stage.PictureOf(Showing(number)));
    }

    [Theory]
    [InlineData(75, "mm/h")]
    [InlineData(51, "mm/h")]
    [InlineData(49, "...")]
    [InlineData(30, "")]
    public void A_unit_gives_way_to_its_number(int width, string shown)
    {
        byte[] PictureWith(string unit)
        {
            var stage = new Stage { Screen = { Theme = new Theme { Font = Mono, ValueFont = Mono } } };
            stage.Show(new Readout(0, 0, width, 20) { Text = "12", Unit = unit, Alignment = TextAlignment.Right });
            return stage.Glass.Pixels;
        }

        Assert.Equal(PictureWith(shown), PictureWith("mm/h"));
        Assert.Equal(shown == "", PictureWith("").SequenceEqual(PictureWith("mm/h")));
    }

    [Fact]
    public void A_units_second_line_is_painted_without_its_first()
    {
        var stage = new Stage();
        var strip = stage.Show(new Card(0, 34, 100, 4));
        stage.Show(new Readout(0, 0, 100, 60) { Text = "1", Unit = "m\nM", Layout = TextLayout.TopLeft });

        stage.PaintedBy(() => strip.Color = Rgb565.Red);

        byte[] updated = [.. stage.Glass.Pixels];
        Assert.Equal(stage.FreshPaint(), updated);
    }

    [Fact]
    public void Buttons_and_lists_cut_their_text_too()
    {
        Widget[] Showing(string text) =>
            [new Button(0, 0, 80, 30, text) { Font = Mono }, new ListBox(0, 40, 100, 32, [text]) { Font = Mono }];

        Assert.Equal(Stage.PictureOf(Showing("Livingr...")), Stage.PictureOf(Showing("Livingroom!")));
    }

    [Fact]
    public void Centring_a_label_leaves_it_halfway_down()
    {
        var label = new Label(0, 0, 100, 60) { Layout = TextLayout.Middle | TextLayout.Right };
        Assert.Equal(TextAlignment.Right, label.Alignment);

        label.Alignment = TextAlignment.Center;

        Assert.Equal((TextAlignment.Center, TextLayout.Center | TextLayout.Middle), (label.Alignment, label.Layout));
    }

    [Fact]
    public void Text_leaves_round_corners_round()
    {
        var stage = new Stage();
        stage.Show(new Card(0, 0, 110, 50)).Add(new Label(0, 0, 110, 20, "Title"));
        stage.Show(new Button(120, 0, 64, 22, "Settings"));
        stage.Screen.Theme = new Theme { CornerRadius = 40 };
        stage.Show(new ListBox(0, 60, 100, 60, ["|"], 60) { Font = Mono.Scaled(4) });

        ushort[] corners = [stage.Glass.GetPixel(0, 0), stage.Glass.GetPixel(121, 1), stage.Glass.GetPixel(10, 61)];
        Assert.All(corners, color => Assert.Equal(stage.Screen.Theme.Background, color));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_console_keeps_and_draws_only_what_shows_of_a_long_line(bool wasPainted)
    {
        var stage = new Stage();
        var console = new TextConsole(0, 0, 240, 48) { Font = Mono };
        stage.Screen.Page.Add(console);
        console.WriteLine("before");
        if (wasPainted) stage.Screen.Update();
        var expected = new Canvas(240, 200);
        Theme theme = stage.Screen.Theme;
        expected.Clear(theme.Background);
        string text = Reply + "\n" + Reply[..600];
        expected.DrawTransparentTextBox(0, 0, 240, 48, text, Mono, theme.Text, TextLayout.Bottom | TextLayout.Wrap);

        console.WriteLine(text);
        stage.Screen.Update();

        Assert.Equal(expected.Pixels, stage.Glass.Pixels);

        // A row with an emoji is copied as it is drawn. The whole text would take 12 KB.
        long bytes = Allocations.Steady(() =>
        {
            stage.Sent.Clear();
            console.Invalidate();
            stage.Screen.Update();
        });
        Assert.InRange(bytes, 0, 1024);
    }

    [Fact]
    public void Writing_a_huge_line_costs_no_more_than_a_long_one()
    {
        var console = new Stage().Show(new TextConsole(0, 0, 240, 48));
        string huge = string.Concat(Enumerable.Repeat(Reply, 50));

        long forLong = Allocations.Steady(() => console.WriteLine(Reply));

        Assert.Equal(forLong, Allocations.Steady(() => console.WriteLine(huge)));
    }

    [Fact]
    public void A_console_that_scrolls_paints_no_further_than_its_longest_line()
    {
        var stage = new Stage();
        var console = stage.Show(new TextConsole(0, 0, 240, 40) { Font = Mono });
        stage.PaintedBy(() => Array.ForEach(["longest", "two"], console.WriteLine));

        Assert.Equal(new Rectangle(0, 0, 56, 32), stage.PaintedBy(() => console.WriteLine("three")));
        Assert.Equal(new Rectangle(0, 0, 40, 32), stage.PaintedBy(() => console.WriteLine("4")));
    }
}
