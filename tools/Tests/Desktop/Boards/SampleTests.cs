using NfLcm.Boards;
using NfLcm.Testing;

namespace NfLcm.Tools.Tests.Boards;

public class SampleTests
{
    [Theory]
    [InlineData("HT020SQV003NS", 3)]
    [InlineData("HT020SQV003NS", 45)]
    [InlineData("TFT-H013A6QQIGC7N10", 30)]
    public void The_log_shows_the_last_lines_in_order_under_a_fixed_title(string name, int lines)
    {
        const int Top = 30;
        LcdModule module = Cli.Catalog.FindModule(name);
        Font font = Fonts.Default;
        using var sim = new SimulatedDisplay(Esp32DevKit.GetWiring(module));
        sim.Display.Clear(Rgb565.Blue);
        var log = new ScrollingLog.Log(sim.Display, font, Top);
        for (int line = 0; line < lines; line++) log.WriteLine(Text(line), Rgb565.Green);

        var expected = new Canvas(module.Width, module.Height);
        expected.FillRectangle(0, 0, module.Width, Top, Rgb565.Blue);
        int first = Math.Max(0, lines - ((module.Height - Top) / font.Height));
        for (int line = first; line < lines; line++) expected.DrawText(0, Top + ((line - first) * font.Height), Text(line), font, Rgb565.Green);
        Glass.AssertShows(expected, sim, module.IsRound);
        Assert.Empty(sim.Violations);

        // Later lines are shorter, so that remains of an old one would show.
        static string Text(int line) => $"line {line} {new string('#', 20 - (line / 3))}";
    }

    [Theory]
    [InlineData("Esp32Cyd")]
    [InlineData("Esp32Cyd2Usb")]
    [InlineData("Esp32CydIli9342")]
    public void Bring_up_looks_right_under_the_name_of_a_CYDs_own_kind_only(string kind)
    {
        Cli.Board board = Cli.Catalog.FindBoard(kind);
        LcdModule module = board.OwnModule!;
        using var sim = new SimulatedDisplay(board.GetWiring(module, BusKind.Spi4));
        List<string> looksRight = [];
        BringUp.CydKinds.Show(sight =>
        {
            string name = sight.Split(' ')[0];
            var right = new Canvas(module.Width, module.Height);
            TestPattern.Draw(right);
            right.DrawText(20, 20, name, Fonts.Default, Rgb565.White, Rgb565.Black);
            if (Record.Exception(() => Glass.AssertShows(right, sim)) is null) looksRight.Add(name);
        });

        Assert.Equal([kind], looksRight);
    }

    [Fact]
    public void Bring_up_shows_what_it_says()
    {
        using var sim = new SimulatedDisplay(Esp32DevKit.GetWiring(Modules.HT020SQV003NS).WithDimming());
        var upright = new Canvas(240, 320);
        TestPattern.Draw(upright);
        List<string> steps = [];
        BringUp.Steps.Run(sim.Display, sight =>
        {
            steps.Add($"{sight.Split('.', ':')[0]}: {(int)sim.Display.Rotation * 90}, {sim.Panel.Backlight:0.00}");
            if (sight.StartsWith("red", StringComparison.Ordinal)) Assert.Equal(Rgb565.Red, sim.Capture().GetRgb565(9, 9));
            if (sight.Contains("upright F", StringComparison.Ordinal) || sight.Contains("white F", StringComparison.Ordinal)) Glass.AssertShows(upright, sim);
        });

        Assert.Equal(
            [
                "white: 0, 1.00",
                "red: 0, 1.00",
                "a white F above a red R, a green G and a blue B, and four equal yellow ticks at the edges: 0, 1.00",
                "the same, turned 90 degrees clockwise: 90, 1.00",
                "the same, turned 180 degrees clockwise: 180, 1.00",
                "the same, turned 270 degrees clockwise: 270, 1.00",
                "nothing: 0, 0.00",
                "the upright F again, kept through sleep: 0, 1.00",
                "the F at half brightness: 0, 0.18",
                "the F very dim: 0, 0.01",
                "the F at full brightness: 0, 1.00",
            ],
            steps);
        Assert.Empty(sim.Violations);
    }
}
