using NfLcm.Samples;
using NfLcm.Testing;
using NfLcm.Ui;

namespace NfLcm.Tools.Tests.Widgets;

public class WidgetPictureTests
{
    // Release 0.2 drew the stored picture.
    [Fact]
    public void Every_widget_in_every_state_has_its_released_pixels()
    {
        using var simulated = new SimulatedDisplay(Modules.HT020SQV003NS);
        var screen = new Screen(simulated.Display);
        var card = new Card(2, 2, 117, 250);
        var disabled = new Card(121, 2, 117, 250) { IsEnabled = false, Color = 0x3186 };
        card.Add(Controls());
        disabled.Add(Controls());
        var chart = new LineChart(2, 256, 80, 60, 9);
        var ranged = new LineChart(84, 256, 60, 60, 9);
        ranged.SetRange(2, 7);
        Array.ForEach([3, 9, 1, 4, 4, 8, 0, 2, 5, 6], chart.Add);
        Array.ForEach([3, 9, 1, 4, 5], ranged.Add);
        var console = new TextConsole(150, 256, 88, 62);
        Array.ForEach(["Gone", "First", "A line that has to wrap", "Last"], console.WriteLine);
        screen.Page.Add(card, disabled, chart, ranged, console);

        screen.Touch(true, 90, 20);
        screen.Update();

        simulated.MatchSnapshot(Repo.PathOf("tools/Tests/Desktop/Widgets/every-widget.png"));
    }

    private static Widget[] Controls() =>
    [
        new Button(4, 6, 51, 29, "Go"),
        new Button(58, 6, 54, 30, "On") { Color = Rgb565.Blue },
        new Switch(4, 38) { IsOn = true },
        new Switch(58, 40, 41, 21),
        new Slider(4, 68, 108, 25, -50, 50) { Value = -10 },
        new Slider(4, 94, 50, 9) { Value = 70 },
        new ProgressBar(58, 95, 54, 7, 10, 20) { Value = 13 },
        new RingGauge(4, 106, 63) { Value = 62 },
        new Readout(14, 124, 43, 28) { Text = "6", Unit = "V", Layout = TextLayout.Center | TextLayout.Middle },
        new Icon(80, 104, Bulb.Image),
        new Label(70, 130, 42, 40, "a\nb") { Layout = TextLayout.Right | TextLayout.Bottom },
        new ListBox(8, 174, 101, 72, ["One", "Two", "Three", "Four", "Five"], 23) { SelectedIndex = 3 },
    ];
}
