using NfLcm.Ui;

namespace NfLcm.Tools.Tests.Widgets;

/// <summary>Text takes a quicker way on a flat colour, and must not take it over anything else.</summary>
public class BackdropTests
{
    private static readonly ushort Plum = Rgb565.FromRgb(0x401040);

    [Theory]
    [InlineData("label")]
    [InlineData("wrapped label")]
    [InlineData("list")]
    [InlineData("console")]
    public void Text_over_a_widget_looks_as_on_a_page_of_that_colour(string kind)
    {
        var flat = new Stage();
        flat.Screen.Page.Color = Plum;
        flat.Show(Make(kind));

        Assert.Equal(flat.Glass.Pixels, Stage.PictureOf(new Sheet(), Make(kind)));
        Assert.NotEqual(flat.Glass.Pixels, Stage.PictureOf(new Sheet()));
    }

    [Theory]
    [InlineData(50, 90)]
    [InlineData(160, 90)]
    [InlineData(100, 60)]
    [InlineData(100, 120)]
    public void A_label_across_the_edge_of_the_pages_picture_blends_with_it(int x, int y)
    {
        var stage = new Stage();
        stage.Screen.Page.Picture =
            new Image(Assets.ImageDrawingTests.RandomImage(new Random(2), "rgb565", 100, 60, false).Data);
        var expected = new Canvas(240, 200);
        stage.FreshPaint().CopyTo(expected.Pixels, 0);
        expected.DrawText(x, y, "Wg", Sans.Size16, Rgb565.Red);

        stage.Show(new Label(x, y, 40, 30, "Wg") { Font = Sans.Size16, Color = Rgb565.Red, Layout = 0 });

        Assert.Equal(expected.Pixels, stage.Glass.Pixels);
    }

    private static Widget Make(string kind)
    {
        if (kind == "label") return new Label(10, 10, 100, 60, "One two");
        if (kind == "wrapped label") return new Label(10, 10, 50, 60, "One two three") { Layout = TextLayout.Wrap };
        if (kind == "list") return new ListBox(10, 10, 100, 100, ["One", "Two"]) { SelectedIndex = -1 };

        var console = new TextConsole(10, 10, 100, 60);
        console.WriteLine("One two");
        return console;
    }

    private sealed class Sheet() : Widget(0, 0, 240, 200)
    {
        protected override void Draw(Surface surface) => surface.FillRectangle(0, 0, Width, Height, Plum);
    }
}
