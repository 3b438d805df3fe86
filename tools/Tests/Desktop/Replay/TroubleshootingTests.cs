using System.Text.RegularExpressions;
using NfLcm.Simulation;
using NfLcm.Testing;

namespace NfLcm.Tools.Tests;

/// <summary>Makes each picture of docs/guide/troubleshooting.md with the real fault, and checks that the fix given there cures it.</summary>
public sealed partial class TroubleshootingTests
{
    private const int Width = 96, Height = 128, Bezel = 6;

    private static readonly PanelSpec Glass = new("small", ControllerKind.St7789, 240, 320) { Width = Width, Height = Height, OffsetX = 72, OffsetY = 96 };

    private static readonly Dictionary<string, Look> Looks = new()
    {
        ["right"] = new(Glass, _ => { }),
        ["mirrored"] = new(Glass with { ColumnsReversed = true }, sim => sim.Display.Mirrored = !sim.Display.Mirrored),
        ["rotated"] = new(Glass with { ColumnsReversed = true, RowsReversed = true }, sim => sim.Display.Rotation = Rotation.Deg180),
        ["flipped"] = new(Glass with { RowsReversed = true }, sim => (sim.Display.Mirrored, sim.Display.Rotation) = (true, Rotation.Deg180)),
        ["swapped"] = new(Glass with { IsBgr = true }, sim => sim.Display.ColorOrder = ColorOrder.Bgr),
        ["inverted"] = new(Glass with { IsInverted = true }, sim => sim.Display.Inverted = !sim.Display.Inverted),

        // Offsets belong to the module, so the test opens the right one.
        ["offset"] = new(Glass with { OffsetX = 72 + 12, OffsetY = 96 + 16 }, sim => sim.Display.Dispose()),
        ["garbled"] = new(Glass, sim => sim.Display.Reinitialize(), sim => sim.Panel.Registers.PixelFormat = 0x66),
        ["noise"] = new(Glass, sim => sim.Display.Reinitialize(), sim =>
        {
            // The init got through, and no pixel did.
            sim.BrownOut();
            sim.Panel.Play(Traffic.Start);
            sim.Mcu.Detach(sim.Connection);
        }),
        ["blank"] = new(Glass, sim => sim.Display.Reinitialize(), sim => sim.BrownOut()),
    };

    public static TheoryData<string> Names => [.. Looks.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Each_look_is_as_the_docs_show_it_and_its_fix_cures_it(string name)
    {
        Look look = Looks[name];
        using var simulated = new SimulatedDisplay(WiringFor(Glass), spec: look.Panel);
        Display display = simulated.Display;
        look.Accident?.Invoke(simulated);
        TestPattern.Draw(display);
        Snapshots.Match(Framed(simulated.Capture()), PathOf(name), update: Environment.GetEnvironmentVariable(Snapshots.UpdateVariable) == "1");

        simulated.Mcu.Detach(simulated.Connection);
        simulated.Mcu.Attach(simulated.Connection);
        look.Fix(simulated);
        if (display.IsDisposed) display = WiringFor(look.Panel).Open();
        TestPattern.Draw(display);
        var right = new Canvas(Width, Height);
        TestPattern.Draw(right);
        Picture cured = simulated.Capture();
        Assert.All(Enumerable.Range(0, Width * Height), i => Assert.Equal(right.GetPixel(i % Width, i / Width), cured.GetRgb565(i % Width, i / Width)));
    }

    [Fact]
    public void The_page_shows_every_look_and_no_other() =>
        Assert.Equal(Looks.Keys.Order(), Image().Matches(File.ReadAllText(Repo.PathOf("docs/guide/troubleshooting.md"))).Select(match => match.Groups[1].Value).Order());

    private static Wiring WiringFor(PanelSpec glass) =>
        Hardware.PlainWiring(new LcdModule("small", Controller.St7789, Width, Height, [0x11, 0, 0x29, 0]) { OffsetX = glass.OffsetX, OffsetY = glass.OffsetY });

    private static string PathOf(string name) => Repo.PathOf($"docs/images/pattern-{name}.png");

    // The pattern's white frame would vanish on a white page.
    private static Picture Framed(Picture glass)
    {
        var picture = new Picture(Width + (2 * Bezel), Height + (2 * Bezel));
        Array.Fill(picture.Pixels, 0xFF505860);
        for (int y = 0; y < Height; y++) Array.Copy(glass.Pixels, y * Width, picture.Pixels, ((y + Bezel) * picture.Width) + Bezel, Width);
        return picture;
    }

    [GeneratedRegex(@"images/pattern-(\w+)\.png")]
    private static partial Regex Image();

    private sealed record Look(PanelSpec Panel, Action<SimulatedDisplay> Fix, Action<SimulatedDisplay>? Accident = null);
}
