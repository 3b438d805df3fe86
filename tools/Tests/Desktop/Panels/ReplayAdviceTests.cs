namespace NfLcm.Tools.Tests.Panels;

/// <summary>What lcm replay tells the owner of a breakout or a board who gave no --module.</summary>
public class ReplayAdviceTests
{
    [Theory]
    [InlineData("ILI9341-240x320", "--module ILI9341-240x320 or --module Esp32Cyd or --module Esp32CydIli9342.")]
    [InlineData("ST7789-135x240", "--module ST7789-135x240 or --module M5StickCPlus or --module TDisplay.")]
    [InlineData("Esp32Cyd2Usb", "--module ST7789-240x320 or --module Esp32Cyd2Usb.")]
    [InlineData("ST7735S-80x160", "--module ST7735S-80x160.")]
    [InlineData("M5Core2", "--module M5Core2.")]
    public void It_suggests_what_fits_and_the_suggestion_gives_the_right_picture(string module, string suggestion)
    {
        using var folder = new TempFolder();
        string trace = Record(module, folder);
        Assert.Contains($"fit {suggestion}", Lcm.Run("replay", trace, "--out", folder["r.png"]).Output);

        Lcm named = Lcm.Run("replay", trace, "--module", module, "--out", folder["r.png"]);
        Assert.Equal(0, named.ExitCode);
        Assert.DoesNotContain("--module", named.Output);
        Assert.Equal(File.ReadAllBytes(Path.ChangeExtension(trace, "png")), File.ReadAllBytes(folder["r.png"]));
    }

    [Fact]
    public void A_window_beyond_the_plain_panel_is_put_down_to_the_missing_flag_first()
    {
        using var folder = new TempFolder();
        Lcm run = Lcm.Run("replay", Record("ST7796S-320x480", folder), "--out", folder["r.png"]);
        Assert.Contains("judged against a 240x320 panel. If yours is another size, give --module", run.Output);
    }

    [Fact]
    public void Traffic_that_fits_nothing_is_pointed_to_the_list_which_has_the_boards()
    {
        using var folder = new TempFolder();
        File.WriteAllText(folder["t.trace"], "C 11\nC 29\n");
        Lcm run = Lcm.Run("replay", folder["t.trace"], "--out", folder["r.png"]);
        Assert.Contains("lcm replay --help lists, name it with --module", run.Output);
        Assert.Contains("M5Core2", Lcm.Run("replay", "--help").Output);
    }

    private static string Record(string module, TempFolder folder)
    {
        Assert.Equal(0, Lcm.Run("demo", "--module", module, "--scene", "test-pattern", "--out", folder.Root).ExitCode);
        return Directory.GetFiles(folder.Root, "*.trace").Single();
    }
}
