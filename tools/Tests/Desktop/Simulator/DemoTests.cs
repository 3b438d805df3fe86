using NfLcm.Cli;
using NfLcm.Simulation;
using Picture = NfLcm.Simulation.Picture;

namespace NfLcm.Tools.Tests;

public sealed class DemoTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void With_no_options_every_module_gets_a_picture_and_a_trace_that_replays_to_it()
    {
        Lcm run = Demo();
        Assert.Equal((0, ""), (run.ExitCode, run.Error));
        Assert.Equal(Catalog.LooseModules.Count * 2, Directory.GetFiles(_folder.Root).Length);
        foreach (PanelSpec spec in PanelSpec.Known)
        {
            Picture picture = Picture.Load(_folder[spec.Name + ".png"]);
            Assert.Equal((spec.Width, spec.Height, spec.IsRound), (picture.Width, picture.Height, picture[0, 0] == 0));
            Assert.True(picture.Pixels.Distinct().Count() > 5);
            Assert.Contains("\n# begin showcase\n", File.ReadAllText(_folder[spec.Name + ".trace"]));
            Assert.Equal(0, Lcm.Run("replay", _folder[spec.Name + ".trace"], "--module", spec.Name, "--out", _folder["replay.png"]).ExitCode);

            // A trace holds no video.
            if (!spec.IsVideo) Assert.Equal(picture.Pixels, Picture.Load(_folder["replay.png"]).Pixels);
        }
    }

    [Theory]
    [InlineData(Traffic.Readable, "spi3")]
    [InlineData(Traffic.Readable, "i80-8")]
    [InlineData(Traffic.Readable, "I80-16")]
    [InlineData(Traffic.Gc9a01, "spi3")]
    public void Every_bus_gives_the_same_picture(string module, string bus) => Assert.Equal(Pattern(module).Pixels, Pattern(module, "--bus", bus).Pixels);

    [Fact]
    public void Rotation_is_clockwise()
    {
        Picture upright = Pattern(Traffic.Gc9a01), turned = Pattern(Traffic.Gc9a01, "--rotation", "90");
        Assert.NotEqual(upright.Pixels, turned.Pixels);
        Assert.Equal(upright.Pixels, Enumerable.Range(0, 240 * 240).Select(i => turned[239 - (i / 240), i % 240]));
    }

    [Fact]
    public void Modules_without_the_bus_are_skipped_by_name()
    {
        Lcm run = Demo("--bus", "spi3", "--scene", "grid");
        Assert.Equal(0, run.ExitCode);
        Assert.Contains("Skipped: HS20HS072RX has no spi3 bus; it has spi4.", run.Output);
        Assert.Equal(2, Directory.GetFiles(_folder.Root, "*.png").Length);
    }

    [Theory]
    [InlineData("--module hs20hs072rx --bus i80-8", "HS20HS072RX has no i80-8 bus")]
    [InlineData("--module ST7789", "no module \"ST7789\"")]
    [InlineData("--board uno", "Choose from Esp32DevKit")]
    [InlineData("--bus i2c", "Choose from spi4, spi3")]
    [InlineData("--rotation 45", "no rotation \"45\"")]
    [InlineData("--scene clock", "Choose from showcase, controls, watch, thermostat, test-pattern, fill")]
    public void Bad_arguments_are_named_and_nothing_is_written(string arguments, string cause)
    {
        Lcm run = Demo(arguments.Split(' '));
        Assert.Equal(2, run.ExitCode);
        Assert.Contains(cause, run.Error);
        Assert.Empty(Directory.GetFiles(_folder.Root));
    }

    private Lcm Demo(params string[] arguments) => Lcm.Run(["demo", "--out", _folder.Root, .. arguments]);

    private Picture Pattern(string module, params string[] arguments)
    {
        Lcm run = Demo(["--module", module, "--scene", "test-pattern", .. arguments]);
        Assert.True(run.ExitCode == 0, run.Output + run.Error);
        return Picture.Load(_folder[module + ".png"]);
    }
}
