using System;

namespace NfLcm
{
    /// <summary>A picture, as <c>lcm image</c> makes it.</summary>
    public class Image
    {
        // The format is in docs/reference/formats.md.
        internal const int WidthAt = 7, HeightAt = 9, SliceRowsAt = 11, StencilAt = 12, PaletteAt = 13;
        internal const int PartBytes = 6;

        // The depths that have no palette.
        internal const int RunLength = 0, Direct = 16;

        // A run's first byte: whether one colour is repeated, and its pixels less one.
        internal const int Repeats = 0x80, RunPixels = 0x7F;

        // All of the data, or just the header and the slice table if the slices come from a source.
        internal readonly byte[] Data;
        internal readonly byte[] Palette;
        internal readonly int TableAt;

        private readonly ImageSource _source;
        private readonly bool _checked;

        /// <summary>Checks image data and wraps it, without copying.</summary>
        /// <exception cref="ArgumentException">
        /// The data is null, not an image, of a later format version, damaged or truncated.
        /// </exception>
        public Image(byte[] data)
            : this(data, null, true)
        {
        }

        /// <summary>
        /// Opens an image that stays where it is, and is read a slice at a time whenever it is drawn.
        /// </summary>
        /// <param name="source">The data.</param>
        /// <param name="checkNow">
        /// True reads and checks all of the data now, which makes a run-length image faster to draw.
        /// False checks each slice as it is drawn, which suits data that can be read only once.
        /// </param>
        /// <exception cref="ArgumentException">
        /// The source is null, or its data is not an image, of a later format version, damaged or truncated.
        /// </exception>
        public Image(ImageSource source, bool checkNow)
            : this(ReadHead(source), source, checkNow)
        {
        }

        private Image(byte[] data, ImageSource source, bool checkNow)
        {
            int length = Asset.ReadHeader(data, 'I');
            Asset.Require(source != null || length == data.Length);
            TableAt = CheckHeader(data);
            Asset.Require(TableAt < data.Length);
            Data = data;
            _source = source;
            Width = Asset.Read(data, WidthAt, 2);
            Height = Asset.Read(data, HeightAt, 2);
            Palette = new byte[TableAt - PaletteAt];
            Array.Copy(data, PaletteAt, Palette, 0, Palette.Length);

            for (int index = 0; checkNow && index * data[SliceRowsAt] < Height; index++) GetSlice(index, out _);
            _checked = checkNow;
        }

        /// <summary>Gets the width in pixels.</summary>
        public int Width { get; }

        /// <summary>Gets the height in pixels.</summary>
        public int Height { get; }

        /// <summary>
        /// Changes a colour of a palette image. In a 1-bit image, 0 is the background and 1 the foreground.
        /// </summary>
        /// <exception cref="ArgumentOutOfRangeException">The image has no such palette entry.</exception>
        public void SetColor(int index, ushort color)
        {
            if ((uint)index >= Palette.Length / 2) throw new ArgumentOutOfRangeException(nameof(index));
            PixelBytes.Repeat(Palette, index * 2, 2, color);
        }

        // Whether Data holds the slices too.
        internal bool IsWhole => _source == null;

        internal static int PaletteBytes(int bits) => bits == RunLength || bits == Direct ? 0 : 2 << bits;

        // Returns an array that holds a slice, and where in it the slice starts.
        internal byte[] GetSlice(int index, out int at)
        {
            int entry = TableAt + (index * 3);
            at = Asset.Read(Data, entry, 3);
            byte[] slice = Data;
            int end = slice.Length;
            if (_source != null)
            {
                int next = Asset.Read(Data, entry + 3, 3);
                Asset.Require(at >= Data.Length && next <= Asset.Read(Data, Asset.LengthAt, 3));
                end = next - at;
                slice = Fetch(_source, at, end);
                at = 0;
            }

            // A source may have changed since it was checked. Only run lengths take too long to check every time.
            if (_source != null || !_checked) CheckSlice(index, slice, at, end, !_checked);
            return slice;
        }

        internal void CheckSlice(int index, byte[] slice, int at, int end, bool withRuns)
        {
            int bits = Data[Asset.DepthAt];
            int rows = Height - (index * Data[SliceRowsAt]);
            if (rows > Data[SliceRowsAt]) rows = Data[SliceRowsAt];
            int pixels = at + 2 + (Asset.Read(slice, at, 2) * PartBytes);
            Asset.Require(pixels + (bits == Direct ? Width * rows * 2 : 0) <= end);
            for (int part = at + 2; part < pixels; part += PartBytes)
            {
                int right = ((slice[part] + slice[part + 2]) << 8) + slice[part + 1] + slice[part + 3];
                Asset.Require(right <= Width && slice[part + 4] + slice[part + 5] <= rows);
            }

            if (Palette.Length > 0) Asset.Require(Asset.CheckCell(slice, pixels, end, bits, rows) == Width);
            for (int row = 0; withRuns && bits == RunLength && row < rows; row++)
            {
                int run = pixels + Asset.Read(slice, pixels + (row * 2), 2);
                int missing = Width;
                while (missing > 0 && run < end)
                {
                    int code = slice[run];
                    missing -= (code & RunPixels) + 1;
                    run += code < Repeats ? (code * 2) + 3 : 3;
                }

                Asset.Require(missing == 0 && run <= end);
            }
        }

        // Returns where the slice table starts.
        private static int CheckHeader(byte[] header)
        {
            int stencil = Asset.Read(header, StencilAt, 1);
            int bits = header[Asset.DepthAt];
            Asset.Require(bits <= Direct && (bits & (bits - 1)) == 0);
            Asset.Require(stencil == 0 || (stencil == 1 && bits == 1));
            Asset.Require(Asset.Read(header, WidthAt, 2) > 0 && Asset.Read(header, HeightAt, 2) > 0);
            Asset.Require(header[SliceRowsAt] > 0);
            return PaletteAt + PaletteBytes(bits);
        }

        // Reads the header, the palette and the slice table, each byte once.
        private static byte[] ReadHead(ImageSource source)
        {
            if (source == null) throw new ArgumentNullException(nameof(source));
            byte[] header = Fetch(source, 0, PaletteAt);
            Asset.ReadHeader(header, 'I');
            int tableAt = CheckHeader(header);
            int slices = ((Asset.Read(header, HeightAt, 2) - 1) / header[SliceRowsAt]) + 1;
            var head = new byte[tableAt + ((slices + 1) * 3)];
            Array.Copy(header, head, PaletteAt);
            Array.Copy(Fetch(source, PaletteAt, head.Length - PaletteAt), 0, head, PaletteAt, head.Length - PaletteAt);
            return head;
        }

        private static byte[] Fetch(ImageSource source, int offset, int length)
        {
            Asset.Require(length > 0);
            byte[] bytes = source.Read(offset, length);
            Headroom.Ensure();
            Asset.Require(bytes != null && bytes.Length >= length);
            return bytes;
        }
    }
}
