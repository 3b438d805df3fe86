using System.Runtime.InteropServices;
using SkiaSharp;

namespace NfLcm.Cli;

/// <summary>What to do when a width and a height are both given, and the picture has another shape.</summary>
internal enum Fit
{
    Contain,
    Cover,
    Stretch,
}

/// <summary>Decodes a picture file, turns it upright, resizes it and settles what is transparent.</summary>
/// <param name="Key">A colour to treat as transparent.</param>
/// <param name="Background">A colour to blend transparency into, which leaves none.</param>
internal sealed record RasterLoader(int? Width, int? Height, Fit Fit, SKColor? Key, SKColor? Background)
{
    public const int MaxSide = 4096;
    private const long MaxSourcePixels = 128_000_000;

    /// <summary>Whether pixels may be partly transparent.</summary>
    public bool KeepsAlpha { get; init; }

    public Raster Load(string path, Action<string> note)
    {
        byte[] file = AssetInput.Read(path);
        using SKData data = SKData.CreateCopy(file);
        using SKCodec? codec = SKCodec.Create(data);
        if (codec != null) return Decode(path, codec, Orientation.OfPng(file) ?? codec.EncodedOrigin, note);
        if (!SvgDrawing.Recognizes(file)) throw new InputException($"{path} is {WhyUnreadable(file)}.");

        // Drawn at its final size, so that its edges are sharp.
        using var drawing = new SvgDrawing(path, file);
        var (size, drawn) = Arrange(path, drawing.Size);
        using SKBitmap source = NewBitmap(path, drawn, SKAlphaType.Premul);
        drawing.Fill(source);
        return Compose(path, source, SKEncodedOrigin.TopLeft, size, drawn, note);
    }

    private static SKBitmap NewBitmap(string path, SKSizeI size, SKAlphaType alpha)
    {
        CheckSource(path, size);
        using SKColorSpace srgb = SKColorSpace.CreateSrgb();
        return new SKBitmap(new SKImageInfo(size.Width, size.Height, SKColorType.Bgra8888, alpha, srgb));
    }

    private static void CheckSource(string path, SKSizeI size)
    {
        if ((long)size.Width * size.Height <= MaxSourcePixels) return;
        throw new InputException($"{path} is {size.Width}x{size.Height} pixels, "
            + $"and {MaxSourcePixels / 1_000_000} million is the most; shrink it first.");
    }

    private static SKSizeI Upright(SKSizeI stored, SKEncodedOrigin origin) =>
        origin >= SKEncodedOrigin.LeftTop ? new(stored.Height, stored.Width) : stored;

    private Raster Decode(string path, SKCodec codec, SKEncodedOrigin origin, Action<string> note)
    {
        CheckSource(path, codec.Info.Size);
        SKSizeI upright = Upright(codec.Info.Size, origin);
        var (size, drawn) = Arrange(path, upright);

        // Premultiplying rounds colours a little, but resizing without it would darken transparent edges.
        SKAlphaType alpha = drawn == upright ? SKAlphaType.Unpremul : SKAlphaType.Premul;
        using SKBitmap source = NewBitmap(path, codec.Info.Size, alpha);
        if (codec.GetPixels(source.Info, source.GetPixels()) != SKCodecResult.Success)
        {
            throw new InputException($"{path} is cut short or damaged; save or download it again.");
        }

        if (codec.FrameCount > 1) note($"{path} has {codec.FrameCount} frames; only the first is converted.");
        return Compose(path, source, origin, size, drawn, note);
    }

    private Raster Compose(
        string path, SKBitmap source, SKEncodedOrigin origin, SKSizeI size, SKSizeI drawn, Action<string> note)
    {
        if (Key is SKColor key && !ClearKey(source, key)) note($"{path} has no pixel of the colour {(uint)key & 0xFFFFFF:X6}, so --transparent changes nothing.");

        using var target = new SKBitmap(source.Info.WithSize(size));
        using var canvas = new SKCanvas(target);
        canvas.Clear(Background ?? SKColors.Transparent);
        canvas.Translate((size.Width - drawn.Width) / 2, (size.Height - drawn.Height) / 2);
        canvas.Scale(drawn.Width, drawn.Height);
        canvas.Concat(Orientation.Upright(origin));
        source.SetImmutable();
        using SKImage image = SKImage.FromBitmap(source);
        canvas.DrawImage(image, SKRect.Create(1, 1), Sampling(Upright(source.Info.Size, origin), drawn));

        if (KeepsAlpha)
        {
            var soft = new Raster(size.Width, size.Height, target.Pixels);
            if (soft.Pixels.Any(pixel => SmoothImageEncoder.Shows(pixel.Alpha))) return soft;
            throw new InputException($"{path} would draw nothing, as every pixel is transparent.");
        }

        SKColor[] pixels = [.. target.Pixels.Select(pixel => pixel.Alpha < 128 ? SKColors.Empty : pixel.WithAlpha(255))];
        if (pixels.All(pixel => pixel.Alpha == 0)) throw new InputException($"{path} would draw nothing, as every pixel is more than half transparent; blend it into a colour with --background.");
        return new Raster(size.Width, size.Height, pixels);
    }

    private static string WhyUnreadable(byte[] file) => file switch
    {
        [0x89, (byte)'P', (byte)'N', (byte)'G', ..] or [0xFF, 0xD8, ..] or [(byte)'G', (byte)'I', (byte)'F', ..] or [(byte)'B', (byte)'M', ..] =>
            "cut short or damaged, or its header gives an impossible size",
        [_, _, _, _, (byte)'f', (byte)'t', (byte)'y', (byte)'p', ..] => "HEIC, AVIF or video; export it as JPEG or PNG",
        [0x1F, 0x8B, ..] => "compressed, as SVGZ is; unpack it with gzip",
        _ => "not a PNG, JPEG, BMP or GIF picture, nor an SVG drawing",
    };

    // Before resizing, which would blur the key into its neighbours.
    private static bool ClearKey(SKBitmap bitmap, SKColor key)
    {
        Span<SKColor> pixels = MemoryMarshal.Cast<byte, SKColor>(bitmap.GetPixelSpan());
        bool found = false;
        foreach (ref SKColor pixel in pixels)
        {
            if (pixel != key) continue;
            pixel = SKColors.Empty;
            found = true;
        }

        return found;
    }

    // Whole multiples keep pixel art sharp, and mipmaps let every source pixel count when shrinking.
    private static SKSamplingOptions Sampling(SKSizeI from, SKSizeI to) =>
        to.Width % from.Width == 0 && to.Height % from.Height == 0 ? new(SKFilterMode.Nearest) : new(SKFilterMode.Linear, SKMipmapMode.Linear);

    /// <returns>The result's size, and the size that the picture is drawn at, which is larger when it is cropped.</returns>
    private (SKSizeI Size, SKSizeI Drawn) Arrange(string path, SKSize source)
    {
        var (size, drawn) = Arrange(source);
        if (Math.Max(size.Width, size.Height) <= MaxSide) return (size, drawn);
        throw new InputException($"{path} would be {size.Width}x{size.Height} pixels, "
            + $"and {MaxSide} a side is the most; shrink it with --width and --height.");
    }

    private (SKSizeI Size, SKSizeI Drawn) Arrange(SKSize source)
    {
        double? across = Width / (double)source.Width, down = Height / (double)source.Height;
        SKSizeI Scaled(double scale) => new(Side(source.Width * scale), Side(source.Height * scale));
        static int Side(double length) => (int)Math.Clamp(Math.Round(length), 1, int.MaxValue);

        if (Width is not int width || Height is not int height) return (Scaled(across ?? down ?? 1), Scaled(across ?? down ?? 1));
        SKSizeI box = new(width, height), inside = Scaled(Math.Min(across!.Value, down!.Value));
        return Fit switch
        {
            Fit.Contain => (inside, inside),
            Fit.Cover => (box, Scaled(Math.Max(across.Value, down.Value))),
            _ => (box, box),
        };
    }
}
