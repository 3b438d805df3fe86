using NfLcm.Testing;
using static NfLcm.Tools.Tests.Jpegs.JpegFiles;

namespace NfLcm.Tools.Tests.Jpegs;

public class JpegRefusalTests
{
    [SkippableTheory]
    [InlineData("-progressive", "A progressive JPEG")]
    [InlineData("-arithmetic", "arithmetic coding")]
    [InlineData("-rgb", "in RGB")]
    [InlineData("-sample 1x1,2x2,2x2", "subsampling")]
    [InlineData("-sample 2x2,2x1,1x1", "subsampling")]
    public void Another_kind_of_JPEG_is_refused_by_name_with_what_to_do(string options, string name)
    {
        string message = Refusal(Libjpeg.Encode(20, 20, options));
        Assert.Contains(name, message);
        Assert.Contains("Save it as a baseline JPEG", message);
    }

    [SkippableTheory]
    [InlineData(Frame, 5, new byte[] { 4 }, "A CMYK JPEG")]
    [InlineData(Frame, 0, new byte[] { 12 }, "A 12-bit JPEG")]
    [InlineData(Frame, -3, new byte[] { 0xC3 }, "A lossless JPEG")]
    [InlineData(Frame, 1, new byte[] { 255, 255, 255, 255 }, "claims 65535x65535 pixels")]
    [InlineData(Frame, 1, new byte[] { 0, 0 }, "claims 20x0 pixels")]
    [InlineData(Scan, 0, new byte[] { 1 }, "a scan for each colour")]
    [InlineData(Frame, 7, new byte[] { 0 }, "damaged")]
    [InlineData(Frame, 8, new byte[] { 3 }, "damaged")]
    [InlineData(Huffman, 1, new byte[] { 3 }, "damaged")]
    [InlineData(Steps, -2, new byte[] { 0, 9 }, "damaged")]
    public void A_header_is_refused_for_what_it_says(byte segment, int offset, byte[] bytes, string cause) =>
        Assert.Contains(cause, Refusal(Patched(Libjpeg.Encode(20, 20), segment, offset, bytes)));

    [Theory]
    [InlineData("\u0089PNG\r\n", "A PNG cannot be drawn")]
    [InlineData("GIF89a", "A GIF")]
    [InlineData("BM6", "A BMP")]
    [InlineData("RIFF....WEBP", "WebP")]
    [InlineData("LI\u0001", "Open it as an Image")]
    [InlineData("HTTP/1.1 200 OK", "HTTP headers")]
    [InlineData("<html>", "not a JPEG")]
    [InlineData("", "truncated")]
    public void Another_format_is_refused_by_name(string start, string cause) =>
        Assert.Contains(cause, Refusal(System.Text.Encoding.Latin1.GetBytes(start)));

    [SkippableFact]
    public void Bad_arguments_are_refused()
    {
        byte[] file = Libjpeg.Encode(8, 8);
        var canvas = new Canvas(8, 8);
        Assert.Throws<ArgumentOutOfRangeException>("scale", () => canvas.DrawJpeg(0, 0, file, 3));
        Assert.Throws<ArgumentOutOfRangeException>("scale", () => canvas.DrawJpeg(0, 0, file, 0));
        Assert.Throws<ArgumentNullException>("data", () => canvas.DrawJpeg(0, 0, (byte[]?)null));
        Assert.Throws<ArgumentNullException>("image", () => canvas.DrawJpeg(0, 0, (JpegImage?)null));
        Assert.Throws<ArgumentNullException>("source", () => new JpegImage((ImageSource?)null));
    }

    [SkippableFact]
    public void A_file_that_is_cut_anywhere_is_called_truncated()
    {
        byte[] file = Libjpeg.Encode(40, 40, "-restart 1");
        var canvas = new Canvas(40, 40);
        for (int length = 0; length < file.Length - 2; length++)
        {
            var error = Assert.Throws<ArgumentException>(() => canvas.DrawJpeg(0, 0, file[..length]));
            Assert.Contains("truncated", error.Message);
        }
    }

    [SkippableFact]
    public void A_lost_stretch_is_called_damage_and_the_display_stays_usable()
    {
        byte[] file = Libjpeg.Encode(64, 64, "-restart 1");
        int first = file.AsSpan().LastIndexOf<byte>([0xFF, 0xD0]);
        int second = file.AsSpan().LastIndexOf<byte>([0xFF, 0xD1]);
        byte[] damaged = [.. file[..first], .. file[second..]];
        using var sim = new SimulatedDisplay(NfLcm.Boards.Esp32DevKit.GetWiring(Modules.HT020SQV003NS));

        var error = Assert.Throws<ArgumentException>(() => sim.Display.DrawJpeg(0, 0, damaged));
        ushort before = sim.Capture().GetRgb565(63, 15);
        sim.Display.Clear(Rgb565.Red);

        Assert.Equal("The JPEG is damaged.", error.Message);
        Assert.Equal(Draw(new JpegImage(file)).GetPixel(63, 15), before);
        Assert.Equal((Rgb565.Red, Rgb565.Red), (sim.Capture().GetRgb565(5, 5), sim.Capture().GetRgb565(239, 319)));
        Assert.Empty(sim.Violations);
    }

    private static string Refusal(byte[] file) => Assert.Throws<ArgumentException>(() => new JpegImage(file)).Message;
}
