using System;

namespace NfLcm
{
    /// <summary>A picture, as <c>lcm image</c> makes it.</summary>
    /// <remarks>Do not derive from it: nanoCLR lets a method override an internal one that happens to have its signature.</remarks>
    public class Image
    {
        // The format is in docs/images.md.
        internal const int WidthAt = 7, HeightAt = 9, SliceRowsAt = 11, StencilAt = 12, PaletteAt = 13, PartBytes = 6;
        internal const int RunLength = 0;

        // All of the data, or just the header and the slice table if the slices are streamed.
        internal byte[] Data;
        internal byte[] Palette;
        internal int TableAt;

        /// <summary>Checks image data and wraps it, without copying.</summary>
        /// <exception cref="ArgumentException">The data is null, not an image, of a later format version, damaged or truncated.</exception>
        public Image(byte[] data)
        {
            Asset.Require(Asset.ReadHeader(data, 'I') == data.Length);
            Load(data);
        }

        internal Image()
        {
        }

        /// <summary>Gets the width in pixels.</summary>
        public int Width { get; private set; }

        /// <summary>Gets the height in pixels.</summary>
        public int Height { get; private set; }

        /// <summary>Changes a colour of a palette image. In a 1-bit image, 0 is the background and 1 the foreground.</summary>
        /// <exception cref="ArgumentOutOfRangeException">The image has no such palette entry.</exception>
        public void SetColor(int index, ushort color)
        {
            if ((uint)index >= Palette.Length / 2) throw new ArgumentOutOfRangeException(nameof(index));
            Canvas.Repeat(Palette, index * 2, 2, color);
        }

        internal static int PaletteBytes(int bits) => bits == RunLength || bits > 8 ? 0 : 2 << bits;

        // Returns an array that holds a slice, and where in it the slice starts.
        internal virtual byte[] GetSlice(int index, out int at)
        {
            at = Asset.Read(Data, TableAt + (index * 3), 3);
            return Data;
        }

        internal void Load(byte[] data)
        {
            int stencil = Asset.Read(data, StencilAt, 1), bits = data[Asset.DepthAt], sliceRows = data[SliceRowsAt];
            int width = Width = Asset.Read(data, WidthAt, 2), height = Height = Asset.Read(data, HeightAt, 2);
            int paletteBytes = PaletteBytes(bits);
            TableAt = PaletteAt + paletteBytes;
            Asset.Require(bits <= 16 && (bits & (bits - 1)) == 0 && stencil <= (bits == 1 ? 1 : 0) && width > 0 && height > 0 && sliceRows > 0 && TableAt < data.Length);
            Data = data;
            Palette = new byte[paletteBytes];
            Array.Copy(data, PaletteAt, Palette, 0, paletteBytes);

            for (int top = 0; top < height; top += sliceRows)
            {
                byte[] slice = GetSlice(top / sliceRows, out int at);
                int rows = height - top < sliceRows ? height - top : sliceRows, parts = Asset.Read(slice, at, 2);
                at += 2;
                Asset.Require(at + (parts * PartBytes) + (bits == 16 ? width * rows * 2 : 0) <= slice.Length);
                for (; parts > 0; parts--, at += PartBytes)
                {
                    Asset.Require(((slice[at] + slice[at + 2]) << 8) + slice[at + 1] + slice[at + 3] <= width && slice[at + 4] + slice[at + 5] <= rows);
                }

                if (paletteBytes > 0) Asset.Require(Asset.CheckCell(slice, at, bits, rows) == width);
                for (int row = 0; bits == RunLength && row < rows; row++)
                {
                    int run = at + Asset.Read(slice, at + (row * 2), 2), missing = width;
                    while (missing > 0 && run < slice.Length)
                    {
                        int code = slice[run];
                        missing -= (code & 127) + 1;
                        run += code < 128 ? (code * 2) + 3 : 3;
                    }

                    Asset.Require(missing == 0 && run <= slice.Length);
                }
            }
        }
    }
}
