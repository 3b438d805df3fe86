using NfLcm.Cli;
using SkiaSharp;

namespace NfLcm.Tools.Tests.Assets;

public class MaskShapeTests
{
    private const int Side = 8, Spot = 27;

    [Theory]
    [InlineData(254, 255)]
    [InlineData(0, 255)]
    [InlineData(250, 250)]
    [InlineData(90, 90)]
    public void A_little_transparency_does_not_hide_the_shape_on_the_paper(byte corner, byte others)
    {
        List<string> notes = [];
        Raster picture =
            Picture(i => (i == Spot ? SKColors.Black : SKColors.White).WithAlpha(i == 0 ? corner : others));
        Assert.Equal(Alphas(Picture(i => i == Spot ? SKColors.Black : 0)), Alphas(MaskShape.Find(picture, notes.Add)));
        Assert.Contains("differs from the colour FFFFFF", Assert.Single(notes));
    }

    [Fact]
    public void A_small_hole_in_one_colour_is_a_shape()
    {
        Raster picture = Picture(i => i == Spot ? 0 : SKColors.Red);
        Assert.Equal(Alphas(picture), Alphas(MaskShape.Find(picture, Assert.Fail)));
    }

    [Fact]
    public void One_colour_that_is_nearly_opaque_is_refused()
    {
        Raster picture = Picture(i => SKColors.Red.WithAlpha(i == Spot ? (byte)254 : (byte)255));
        Assert.Contains("no shape", Assert.Throws<InputException>(() => MaskShape.Find(picture, Assert.Fail)).Message);
    }

    private static Raster Picture(Func<int, SKColor> pixel) =>
        new(Side, Side, [.. Enumerable.Range(0, Side * Side).Select(pixel)]);

    private static IEnumerable<byte> Alphas(Raster picture) => picture.Pixels.Select(pixel => pixel.Alpha);
}
