using System.Numerics;
using SkiaSharp;

namespace NfLcm.Cli;

/// <summary>Stores a picture with its soft edges: in colour, or as a mask to tint.</summary>
internal static class SmoothImageConverter
{
    public static ConvertedAsset Colored(Raster picture, bool dither)
    {
        int[] colors =
            picture.Reduce(color => Raster.ToRgb565(color), value => DevicePreview.Widen((ushort)value), dither);
        return Describe(Encoder(picture).Colored(colors), "RGB565 with alpha", "DrawSmoothImage(x, y, {0})");
    }

    public static ConvertedAsset Mask(Raster picture)
    {
        Vector3 sum = default;
        foreach (IGrouping<SKColor, SKColor> same in picture.Pixels.GroupBy(pixel => pixel))
        {
            sum += Raster.Channels(same.Key) * same.Key.Alpha * same.Count();
        }

        Vector3 mean = Vector3.Round(sum / picture.Pixels.Sum(pixel => (long)pixel.Alpha));
        ushort color = Rgb565.FromRgb((byte)mean.X, (byte)mean.Y, (byte)mean.Z);
        return Describe(Encoder(picture).Mask(color), "mask", "DrawTintedImage(x, y, {0}, color)");
    }

    private static SmoothImageEncoder Encoder(Raster picture) =>
        new(picture.Width, [.. picture.Pixels.Select(pixel => pixel.Alpha)]);

    private static ConvertedAsset Describe(byte[] data, string form, string call)
    {
        var image = new SmoothImage(data);
        SKBitmap Preview() =>
            DevicePreview.Draw(image.Width, image.Height, surface => surface.DrawSmoothImage(0, 0, image));
        string summary = $"{image.Width}x{image.Height}, {form}";
        return new ConvertedAsset("Image", data, summary, $"{data.Length:N0} bytes, once it is loaded", Preview)
        {
            SmoothCall = call,
        };
    }
}
