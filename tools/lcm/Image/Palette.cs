using System.Numerics;
using SkiaSharp;

namespace NfLcm.Cli;

/// <summary>Chooses a few RGB565 colours for a picture.</summary>
internal static class Palette
{
    /// <summary>The picture's own colours if there are few enough, or else the means of its clusters; commonest first.</summary>
    public static ushort[] Choose(Raster picture, int most)
    {
        Shade[] all = [.. picture.Pixels.Where(pixel => pixel.Alpha != 0).CountBy(Raster.ToRgb565).Select(pair => new Shade(Channels(pair.Key), pair.Value))];
        List<Cluster> clusters = [new(all)];
        while (clusters.Count < most && clusters.Where(cluster => cluster.Shades.Length > 1).MaxBy(cluster => cluster.Spread.Max()) is Cluster widest)
        {
            // Cut across the channel that varies most. The clamp keeps rounding from leaving one side empty.
            int axis = Array.IndexOf(widest.Spread, widest.Spread.Max());
            Shade[] sorted = [.. widest.Shades.OrderBy(shade => shade.Color[axis])];
            int cut = Math.Clamp(sorted.Count(shade => shade.Color[axis] <= widest.Mean[axis]), 1, sorted.Length - 1);
            clusters.Remove(widest);
            clusters.AddRange([new(sorted[..cut]), new(sorted[cut..])]);
        }

        return [.. clusters.OrderByDescending(cluster => cluster.Count).Select(cluster => Raster.ToRgb565(cluster.Color)).Distinct()];
    }

    /// <summary>The index of the nearest entry for each pixel, or <see cref="Raster.Transparent"/>.</summary>
    public static int[] Apply(Raster picture, ushort[] palette, bool dither)
    {
        Vector3[] entries = [.. palette.Select(Channels)];
        int?[] nearest = new int?[65536];
        int Nearest(ushort color) => nearest[color] ??= Enumerable.Range(0, entries.Length).MinBy(i => Vector3.DistanceSquared(entries[i], Channels(color)));
        return picture.Reduce(color => Nearest(Raster.ToRgb565(color)), index => DevicePreview.Widen(palette[index]), dither);
    }

    private static Vector3 Channels(ushort color) => Raster.Channels(DevicePreview.Widen(color));

    private sealed record Shade(Vector3 Color, int Count);

    private sealed class Cluster
    {
        public Cluster(Shade[] shades)
        {
            Shades = shades;
            Count = shades.Sum(shade => shade.Count);
            Mean = [.. Enumerable.Range(0, 3).Select(axis => shades.Sum(shade => (double)shade.Color[axis] * shade.Count) / Count)];
            Spread = [.. Enumerable.Range(0, 3).Select(axis => shades.Sum(shade => Math.Pow(shade.Color[axis] - Mean[axis], 2) * shade.Count))];
        }

        public Shade[] Shades { get; }

        public int Count { get; }

        public double[] Mean { get; }

        public double[] Spread { get; }

        public SKColor Color => new((byte)Math.Round(Mean[0]), (byte)Math.Round(Mean[1]), (byte)Math.Round(Mean[2]));
    }
}
