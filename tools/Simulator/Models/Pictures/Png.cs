using System.Buffers.Binary;
using StbImageSharp;

namespace NfLcm.Simulation;

/// <summary>Reads and writes pictures as PNG, with managed libraries that add little to a test project.</summary>
internal static class Png
{
    private const int BytesPerPixel = 4, MostPixels = 1 << 24;

    /// <exception cref="InvalidDataException">The file is not a whole picture.</exception>
    public static Picture Read(string path)
    {
        ImageResult image = Decode(File.ReadAllBytes(path), path);
        var picture = new Picture(image.Width, image.Height);
        for (int i = 0; i < picture.Pixels.Length; i++)
        {
            uint argb = uint.RotateRight(BinaryPrimitives.ReadUInt32BigEndian(image.Data.AsSpan(i * BytesPerPixel)), 8);

            // Editors and optimisers change the colour of what cannot be seen.
            picture.Pixels[i] = argb >> 24 == 0 ? 0 : argb;
        }

        return picture;
    }

    public static byte[] Encode(Picture picture)
    {
        byte[] rgba = new byte[picture.Pixels.Length * BytesPerPixel];
        for (int i = 0; i < picture.Pixels.Length; i++)
        {
            uint pixel = uint.RotateLeft(picture.Pixels[i], 8);
            BinaryPrimitives.WriteUInt32BigEndian(rgba.AsSpan(i * BytesPerPixel), pixel);
        }

        using var png = new MemoryStream();
        new StbImageWriteSharp.ImageWriter().WritePng(
            rgba, picture.Width, picture.Height, StbImageWriteSharp.ColorComponents.RedGreenBlueAlpha, png);
        return png.ToArray();
    }

    private static ImageResult Decode(byte[] file, string path)
    {
        ReadOnlySpan<byte> signature = [0x89, (byte)'P', (byte)'N', (byte)'G'];
        if (!file.AsSpan().StartsWith(signature)) throw new InvalidDataException($"{path} is not a picture in PNG.");
        try
        {
            if (ImageInfo.FromStream(new MemoryStream(file)) is { } info && (long)info.Width * info.Height > MostPixels)
            {
                throw new InvalidDataException($"{path} is far larger than any panel.");
            }

            return ImageResult.FromMemory(file, ColorComponents.RedGreenBlueAlpha);
        }
        catch (Exception e) when (e is not InvalidDataException)
        {
            // The library has no exception of its own, and passes on whatever bad data causes in it.
            throw new InvalidDataException($"{path} is damaged or cut short.", e);
        }
    }
}
