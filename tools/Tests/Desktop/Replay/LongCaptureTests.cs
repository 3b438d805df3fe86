namespace NfLcm.Tools.Tests;

public class LongCaptureTests : ReplayFixture
{
    [Fact]
    public void Only_a_long_capture_shows_progress()
    {
        string capture = new Analyser(Good).Export("sigrok.vcd");
        Assert.Equal("", Replay(capture).Error);

        string padding = string.Concat(Enumerable.Repeat(new string(' ', 1023) + "\n", 33 << 10));
        Lcm run = Replay(capture + padding);
        ShowsSquare(run, "surveying, 20%", "surveying, 100%", "replaying, 100%");
        Assert.DoesNotContain("%", run.Output, StringComparison.Ordinal);
    }

    // Elsewhere, the file might take its whole length on the disk.
    [SkippableFact]
    public void A_capture_over_4_GB_is_refused()
    {
        Skip.IfNot(OperatingSystem.IsLinux());
        using (FileStream file = File.Create(Folder["in"])) file.SetLength((4L << 30) + 1);
        Says(ReplayFile(Folder["in"]), 2, "more than 4 GB");
    }
}
