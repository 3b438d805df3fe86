using SkiaSharp;

namespace NfLcm.Cli;

internal static class DevicePreview
{
    /// <summary>Runs the device's own drawing code. What it leaves unpainted comes out transparent.</summary>
    public static SKBitmap Draw(int width, int height, Action<Surface> draw)
    {
        Canvas onBlack = new(width, height), onWhite = new(width, height);
        onWhite.Clear(Rgb565.White);
        draw(onBlack);
        draw(onWhite);
        var pixels = new SKColor[width * height];
        for (int i = 0; i < pixels.Length; i++)
        {
            ushort color = onBlack.GetPixel(i % width, i / width);
            if (color == onWhite.GetPixel(i % width, i / width)) pixels[i] = Widen(color);
        }

        return new SKBitmap(width, height) { Pixels = pixels };
    }

    /// <summary>The colour that a panel shows for a pixel.</summary>
    public static SKColor Widen(ushort color) => new(Widen(color >> 11, 5), Widen((color >> 5) & 63, 6), Widen(color & 31, 5));

    public static byte Widen(int value, int bits) => (byte)((value << (8 - bits)) | (value >> ((2 * bits) - 8)));
}
