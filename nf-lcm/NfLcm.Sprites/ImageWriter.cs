using System;

namespace NfLcm.Sprites
{
    // Makes an RGB565 image, in the format of docs/reference/formats.md, of pixels that are each opaque or not.
    internal sealed class ImageWriter
    {
        internal readonly byte[] Pixels;
        internal readonly bool[] Opaque;

        private const int Version = 1, Depth = 16, HeaderBytes = 13, EntryBytes = 3;
        private const int MostRows = 255, MostParts = 0xFFFF, MostBytes = 0xFFFFFF;

        private readonly int _width, _height;

        // The opaque pixels that no part covers yet.
        private readonly bool[] _uncovered;

        // Null while the data is only being measured.
        private byte[] _data;

        internal ImageWriter(int width, int height)
        {
            _width = width;
            _height = height;
            Pixels = new byte[2 * width * height];
            Opaque = new bool[width * height];
            _uncovered = new bool[width * height];
        }

        internal byte[] ToBytes()
        {
            int length = Write();
            if (length > MostBytes) throw new ArgumentException("The copy would take more than 16 MB.");
            _data = new byte[length];
            Headroom.Ensure();
            Write();
            return _data;
        }

        // Returns the length.
        private int Write()
        {
            Array.Copy(Opaque, _uncovered, Opaque.Length);
            int sliceRows = MostParts / _width < MostRows ? MostParts / _width : MostRows;
            int entry = HeaderBytes, at = entry + ((((_height - 1) / sliceRows) + 2) * EntryBytes);
            for (int top = 0; top < _height; top += sliceRows)
            {
                entry = Put(entry, at, EntryBytes);
                at = WriteSlice(at, top, _height - top < sliceRows ? _height - top : sliceRows);
            }

            Put(entry, at, EntryBytes);
            int field = Put(0, ('L' << 24) | ('I' << 16) | (Version << 8) | Depth, 4);
            field = Put(field, at, 3);
            field = Put(field, _width, 2);
            field = Put(field, _height, 2);
            Put(field, sliceRows, 1);
            return at;
        }

        // Each part is a run of opaque pixels, taken as far down as it stays opaque.
        private int WriteSlice(int start, int top, int rows)
        {
            int at = start + 2, parts = 0;
            for (int y = 0; y < rows; y++)
            {
                for (int x = 0, first = (top + y) * _width; x < _width; x++, first++)
                {
                    if (!_uncovered[first]) continue;
                    int width = CountUncovered(first, _width - x), height = 0;
                    for (int row = first; y + height < rows && CountUncovered(row, width) == width; row += _width)
                    {
                        Array.Clear(_uncovered, row, width);
                        height++;
                    }

                    at = Put(at, (x << 16) | width, 4);
                    at = Put(at, (y << 8) | height, 2);
                    parts++;
                }
            }

            Put(start, parts, 2);
            if (_data != null) Array.Copy(Pixels, 2 * top * _width, _data, at, 2 * rows * _width);
            return at + (2 * rows * _width);
        }

        private int CountUncovered(int first, int most)
        {
            int count = 0;
            while (count < most && _uncovered[first + count]) count++;
            return count;
        }

        // Writes a number, high byte first, and returns where the next goes.
        private int Put(int at, int value, int bytes)
        {
            for (int i = bytes - 1; _data != null && i >= 0; i--, value >>= 8) _data[at + i] = (byte)value;
            return at + bytes;
        }
    }
}
