using System;

namespace NfLcm
{
    // What font and image data share: big-endian numbers, and a header of 'L', a kind, a version, a depth and a length.
    internal static class Asset
    {
        internal const int VersionAt = 2, DepthAt = 3, LengthAt = 4;

        // A cell is a glyph or a slice of a palette image: width (2 bytes), blank rows above, rows, then packed rows.
        internal const int BlankRowsAt = 2, RowsAt = 3, CellHeader = 4;

        // Returns the length that the header claims.
        internal static int ReadHeader(byte[] data, char kind)
        {
            Headroom.Ensure();
            if (data == null) throw new ArgumentNullException(nameof(data));
            if (Read(data, 0, 2) != (('L' << 8) | kind))
            {
                throw new ArgumentException("The data is not from lcm " + (kind == 'F' ? "font." : "image."));
            }

            int version = Read(data, VersionAt, 1);
            if (version == 2 && kind == 'I') throw new ArgumentException("Open format version 2 as a SmoothImage.");
            if (version != 1) throw new ArgumentException("Format version " + version + " needs a newer nf-lcm.");
            return Read(data, LengthAt, 3);
        }

        internal static int Read(byte[] data, int at, int bytes)
        {
            Require(at + bytes <= data.Length);
            int value = 0;
            for (; bytes > 0; bytes--) value = (value << 8) | data[at++];
            return value;
        }

        // Returns the width of a cell that ends by the given index and is no taller than height.
        internal static int CheckCell(byte[] data, int at, int end, int bits, int height)
        {
            Require(at + CellHeader <= end);
            int width = (data[at] << 8) | data[at + 1];
            int rows = data[at + RowsAt];
            int stride = ((width * bits) + 7) >> 3;
            Require(data[at + BlankRowsAt] + rows <= height && at + CellHeader + (stride * rows) <= end);
            return width;
        }

        internal static void Require(bool sound)
        {
            if (!sound) throw new ArgumentException("The font or image data is damaged or truncated.");
        }
    }
}
