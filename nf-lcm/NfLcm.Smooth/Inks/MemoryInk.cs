using System;
using static NfLcm.Smooth.Fixed;

namespace NfLcm.Smooth
{
    // Blends with the pixels of a canvas.
    internal sealed class MemoryInk : Ink
    {
        // Green moves to the upper half, so that one multiplication scales all three channels.
        internal const int Twice = 0x10001, Channels = 0x07E0F81F, Rounding = 0x02008010;

        // Rgb565.Blend in place, with a weight for its alpha. Calling that instead would double the cost of a pixel.
        internal static void Blend(byte[] pixels, int at, int color, int weight)
        {
            if (weight < Full)
            {
                int behind = (((pixels[at] << 8) | pixels[at + 1]) * Twice) & Channels;
                int change = (((color * Twice) & Channels) - behind) * weight;
                color = (behind + ((change + Rounding) >> WeightShift)) & Channels;
                color |= color >> 16;
            }

            pixels[at] = (byte)(color >> 8);
            pixels[at + 1] = (byte)color;
        }

        // The same, rounded down: the blend of pixel boxes and curves.
        internal static void BlendDown(byte[] pixels, int at, int color, int weight)
        {
            int mixed = (((pixels[at] << 8) | pixels[at + 1]) * Twice) & Channels;
            mixed = (mixed + (((((color * Twice) & Channels) - mixed) * weight) >> WeightShift)) & Channels;
            mixed |= mixed >> 16;
            pixels[at] = (byte)(mixed >> 8);
            pixels[at + 1] = (byte)mixed;
        }

        internal override void End() => Pixels = null;

        internal override void Dot(int x, int y, int weight)
        {
            byte[] mask = Mask;
            if (mask != null)
            {
                int at = ((y - Top) * Width) + x;
                int old = mask[at];
                if (weight <= old) return;
                mask[at] = (byte)weight;

                // What is missing from the old weight to the new, as a share of what is still uncovered.
                if (old != 0) weight = ((weight - old) << WeightShift) / (Full - old);
            }

            Blend(Pixels, Start + (y * Stride) + x + x, Color, weight);
        }

        internal override void Mix(int x, int y, ushort color, int weight) =>
            Blend(Pixels, Start + (y * Stride) + x + x, color, weight);

        // The mask needs no note of these: blending a colour with itself changes nothing.
        internal override void Solid(int x, int y, int count) =>
            Array.Copy(SolidRow(2 * count), 0, Pixels, Start + (y * Stride) + x + x, 2 * count);

        internal override void SolidBlock(int x, int y, int width, int height)
        {
            byte[] pixels = Pixels;
            int stride = Stride, bytes = 2 * width;
            int at = Start + (y * stride) + x + x;
            byte[] row = SolidRow(bytes);
            if (bytes == stride)
            {
                Array.Copy(row, 0, pixels, at, bytes);
                Repeat(pixels, at, bytes, bytes * height);
                return;
            }

            for (int end = at + (height * stride); at < end; at += stride) Array.Copy(row, 0, pixels, at, bytes);
        }

        internal override void Copy(int x, int y, int count, byte[] data, int at) =>
            Array.Copy(data, at, Pixels, Start + (y * Stride) + x + x, 2 * count);

        internal override void Column(int x, int y, int height, int weight)
        {
            int stride = Stride;
            int at = Start + (y * stride) + x + x;
            for (; height > 0; height--, at += stride) Blend(Pixels, at, Color, weight);
        }
    }
}
