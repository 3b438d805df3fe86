using System;

namespace NfLcm.Smooth
{
    // Reads version 2 of the image format, which docs/reference/formats.md describes.
    internal static class ImageRows
    {
        internal const int Version = 2;
        internal const int VersionAt = 2, DepthAt = 3, LengthAt = 4;
        internal const int WidthAt = 7, HeightAt = 9, ColorAt = 11, TableAt = 13;
        internal const int MaskDepth = 0, ColorDepth = 16;

        // A run's code is its kind in the top two bits, and its length less one in the others.
        internal const int Blank = 0x00, Solid = 0x40, Partial = 0x80, MaxRun = 64;

        private const int NoColors = -1;

        internal static int Read(byte[] data, int at, int bytes)
        {
            Require(at + bytes <= data.Length);
            int value = 0;
            for (; bytes > 0; bytes--) value = (value << 8) | data[at++];
            return value;
        }

        internal static void Check(byte[] data)
        {
            if (Read(data, 0, 2) != (('L' << 8) | 'I')) throw new ArgumentException("The data is not from lcm image.");
            int version = Read(data, VersionAt, 1);
            if (version < Version) throw new ArgumentException("The data has no alpha. Open it as an Image.");
            if (version > Version) throw new ArgumentException("Format version " + version + " needs a newer nf-lcm.");

            Require(Read(data, LengthAt, 3) == data.Length);
            int depth = data[DepthAt];
            int width = Read(data, WidthAt, 2), height = Read(data, HeightAt, 2);
            Require((depth == MaskDepth || depth == ColorDepth) && width > 0 && height > 0);
            for (int row = 0; row < height; row++)
            {
                int at = Read(data, TableAt + (3 * row), 3);
                int missing = width;
                while (missing > 0 && at < data.Length)
                {
                    int code = data[at++];
                    int count = (code & (MaxRun - 1)) + 1;
                    if (code >= Partial + MaxRun) Require(false);
                    if (code >= Partial) at += count;
                    if (code >= Solid) at += count * (depth / 8);
                    missing -= count;
                }

                Require(missing == 0 && at <= data.Length);
            }
        }

        internal static void Paint(Ink ink, int[] job, byte[] data)
        {
            int colorBytes = data[DepthAt] / 8;
            bool isTinted = job[Slot.IsTinted] != 0;
            int width = ink.Width;
            int entry = TableAt + (3 * (job[Slot.ImageY] + ink.Top));
            for (int y = ink.Top; y < ink.Bottom; y++, entry += 3)
            {
                int at = (data[entry] << 16) | (data[entry + 1] << 8) | data[entry + 2];
                for (int x = -job[Slot.ImageX], count; x < width; x += count)
                {
                    int code = data[at++];
                    count = (code & (MaxRun - 1)) + 1;
                    if (code < Solid) continue;

                    int weightsAt = at;
                    int colorsAt = code < Partial ? at : at + count;
                    at = colorsAt + (count * colorBytes);
                    int hidden = x < 0 ? -x : 0;
                    int shown = (x + count > width ? width - x : count) - hidden;
                    if (shown <= 0) continue;

                    int left = x + hidden;
                    weightsAt += hidden;
                    colorsAt += 2 * hidden;
                    if (code < Partial && isTinted) ink.Solid(left, y, shown);
                    else if (code < Partial) ink.Copy(left, y, shown, data, colorsAt);
                    else PaintPartial(ink, left, y, shown, data, weightsAt, isTinted ? NoColors : colorsAt);
                }
            }
        }

        private static void PaintPartial(Ink ink, int x, int y, int count, byte[] data, int weightsAt, int colorsAt)
        {
            for (int i = 0; i < count; i++)
            {
                int at = colorsAt + (2 * i);
                ushort color = colorsAt == NoColors ? ink.Color : (ushort)((data[at] << 8) | data[at + 1]);
                ink.Mix(x + i, y, color, data[weightsAt + i]);
            }
        }

        private static void Require(bool sound)
        {
            if (!sound) throw new ArgumentException("The image data is damaged or truncated.");
        }
    }
}
