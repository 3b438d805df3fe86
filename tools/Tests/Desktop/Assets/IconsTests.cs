using System.Reflection;

namespace NfLcm.Tools.Tests.Assets;

public class IconsTests
{
    private static readonly string[] All =
    [
        .. typeof(Icons).GetFields(BindingFlags.Public | BindingFlags.Static)
            .Select(field => (string)field.GetRawConstantValue()!),
    ];

    [Theory]
    [InlineData(16, 14, 3)]
    [InlineData(20, 18, 3)]
    [InlineData(29, 24, 4)]
    public void Each_icon_is_its_own_glyph_of_the_size_that_suits_the_line(int height, int size, int drop)
    {
        Assert.Equal(48, All.Select(icon => Convert.ToHexString(Draw(icon, height))).Distinct().Count());
        foreach (string icon in All)
        {
            Font font = Icons.Find(icon[0], height);
            Assert.Equal((size, size - drop, true), (font.MeasureWidth(icon), font.Baseline, font.Contains(icon[0])));
            Assert.Same(font, Icons.Find(icon[0], height));
        }
    }

    [Fact]
    public void An_image_has_the_shades_of_the_largest_glyph()
    {
        foreach (string icon in All)
        {
            SmoothImage image = Icons.Image(icon);
            var canvas = new Canvas(image.Width, image.Height);
            canvas.DrawSmoothImage(0, 0, image);

            // Every second byte has the five bits of red, of which a third is ten.
            static IEnumerable<int> Thirds(byte[] pixels) =>
                pixels.Chunk(2).Select(pixel => ((pixel[0] >> 3) + 2) / 10);
            Assert.Equal(Thirds(Draw(icon, 29)), Thirds(canvas.Pixels));
            Assert.Same(image, Icons.Image(icon));
        }
    }

    [Theory]
    [InlineData(null)]
    [InlineData("")]
    [InlineData("wifi")]
    [InlineData("\uE000")]
    public void Anything_else_has_no_image(string? icon) =>
        Assert.Throws<ArgumentException>(nameof(icon), () => Icons.Image(icon));

    [Fact]
    public void Other_characters_are_not_found() =>
        Assert.All(['a', 0xE000, Icons.Wifi[0] + 0x10000, -1], code => Assert.Null(Icons.Find(code, 20)));

    private static byte[] Draw(string icon, int height)
    {
        Font font = Icons.Find(icon[0], height);
        var canvas = new Canvas(font.Height, font.Height);
        canvas.DrawText(0, 0, icon, font, Rgb565.White, Rgb565.Black);
        return canvas.Pixels;
    }
}
