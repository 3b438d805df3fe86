using NfLcm.Ui;

namespace NfLcm.Tools.Tests.Widgets;

/// <summary>Each change on its own, so that no other change's repaint can hide a missing one.</summary>
public class SetterTests
{
    private static readonly Dictionary<string, (Func<Widget> Make, Action<Widget> Change)> Cases = new()
    {
        ["disable"] = Case(() => new Button(10, 10, 90, 40, "Go"), button => button.IsEnabled = false),
        ["default font"] = Case(() => new Label(0, 0, 90, 40, "Go") { Font = Sans.Size24 }, it => it.Font = null),
        ["layout"] = Case(() => new Label(10, 10, 90, 40, "Go"), label => label.Layout = TextLayout.Right),
        ["second line"] = Case(() => new Label(10, 10, 90, 60, "Go"), label => label.Text = "Go\non"),
        ["outgrown label"] = Case(() => new Label(10, 10, 40, 40, "12"), label => label.Text = "1234567890"),
        ["unit"] = Case(NewReadout, readout => readout.Unit = "kg"),
        ["moved unit"] = Case(NewReadout, readout => readout.Text = "1234"),
        ["icon"] = Case(() => new Icon(9, 9, Icons.Image(Icons.Check)), it => it.Image = Icons.Image(Icons.Close)),
        ["items"] = Case(NewList, list => list.SetItems(["Four"])),
        ["next key"] = Case(NewList, list => list.PressKey(WidgetKey.Next)),
        ["cleared chart"] = Case(NewChart, chart => chart.Clear()),
        ["chart's minimum"] = Case(NewChart, chart => chart.SetRange(-10, 10)),
        ["chart's maximum"] = Case(NewChart, chart => chart.SetRange(0, 20)),
        ["cleared console"] = Case(NewConsole, console => console.Clear()),
        ["shrunken console"] = Case(NewConsole, console => console.Resize(100, 16)),
    };

    public static TheoryData<string> Names => [.. Cases.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_change_shows_as_if_it_had_been_made_before_the_first_paint(string name)
    {
        var (make, change) = Cases[name];
        var stage = new Stage();
        Widget shown = stage.Show(make());
        byte[] before = [.. stage.Glass.Pixels];
        Widget twin = make();
        change(twin);

        stage.PaintedBy(() => change(shown));

        Assert.NotEqual(before, stage.Glass.Pixels);
        Assert.Equal(Stage.PictureOf(twin), stage.Glass.Pixels);
    }

    [Fact]
    public void A_refused_value_is_named()
    {
        Screen screen = new Stage().Screen;

        Assert.Throws<ArgumentNullException>("Page", () => screen.Page = null);
        Assert.Throws<ArgumentNullException>("Theme", () => screen.Theme = null);
        Assert.Throws<ArgumentNullException>("items", () => NewList().SetItems(null));
        Assert.Throws<ArgumentNullException>("widget", () => screen.Page.Remove(null));
        Assert.Throws<ArgumentOutOfRangeException>("y", () => NewList().MoveTo(0, 4097));
        Assert.Throws<ArgumentOutOfRangeException>("width", () => NewList().Resize(0, 100));
        Assert.ThrowsAny<ArgumentException>(() => NewChart().SetRange(5, 4));
    }

    private static (Func<Widget>, Action<Widget>) Case<T>(Func<T> make, Action<T> change)
        where T : Widget => (make, widget => change((T)widget));

    private static Readout NewReadout() => new(10, 10, 200, 60) { Text = "12", Unit = "g" };

    private static ListBox NewList() => new(10, 10, 100, 100, ["One", "Two", "Three"]);

    private static LineChart NewChart()
    {
        var chart = new LineChart(10, 10, 100, 60, 4);
        chart.SetRange(0, 10);
        chart.Add(2);
        chart.Add(8);
        return chart;
    }

    private static TextConsole NewConsole()
    {
        var console = new TextConsole(10, 10, 100, 100);
        for (int line = 0; line < 6; line++) console.WriteLine($"Line {line}");
        return console;
    }
}
