using System.Numerics;
using SkiaSharp;

namespace NfLcm.Cli;

/// <summary>Finds a mask's shape: in a picture's transparency, or else in what stands out from its paper.</summary>
internal static class MaskShape
{
    // Less of a picture than this being clear is taken for stray pixels or rounded corners.
    private const double LeastClearShare = 0.05;

    // Of colours or opacities that differ by less, the difference may be only rounding.
    private const int Noise = 16;

    /// <summary>Returns a picture whose opacity is the shape.</summary>
    public static Raster Find(Raster picture, Action<string> note)
    {
        SKColor[] pixels = picture.Pixels;
        int most = pixels.Max(pixel => pixel.Alpha), least = pixels.Min(pixel => pixel.Alpha);
        bool IsClear(SKColor pixel) => pixel.Alpha * 2 < most;
        if (pixels.Count(IsClear) >= pixels.Length * LeastClearShare) return picture;

        // The paper is the border's commonest colour, and the ink is the furthest from it.
        bool OnBorder(int i) => i % picture.Width == 0 || (i + 1) % picture.Width == 0
            || i < picture.Width || i >= pixels.Length - picture.Width;
        SKColor[] solid = [.. pixels.Where(pixel => !IsClear(pixel))];
        SKColor[] border = [.. pixels.Where((pixel, i) => OnBorder(i) && !IsClear(pixel))];
        SKColor paper = (border.Length > 0 ? border : solid)
            .CountBy(pixel => pixel.WithAlpha(255)).MaxBy(pair => pair.Value).Key;
        float Distance(SKColor pixel) => Vector3.Distance(Raster.Channels(pixel), Raster.Channels(paper));
        SKColor ink = solid.MaxBy(Distance);
        if (Distance(ink) <= (least == 255 ? 0 : Noise))
        {
            if (most - least > Noise) return picture;
            throw new InputException("The picture is all one colour, so a mask of it would have no shape.");
        }

        if (least < 255)
        {
            note("has too little transparency to give a shape, "
                + $"so the mask is what differs from the colour {(uint)paper & 0xFFFFFF:X6}.");
        }

        SKColor Lift(SKColor pixel) =>
            ink.WithAlpha(IsClear(pixel) ? (byte)0 : (byte)MathF.Round(255 * Distance(pixel) / Distance(ink)));
        return picture with { Pixels = [.. pixels.Select(Lift)] };
    }
}
