using System;

namespace NfLcm
{
    // Paints unscaled glyphs of two bits straight into memory, two pixels at a time. That is the text of widgets,
    // which has no cache and changes its colours often. It takes half the time that CellTiles would.
    internal sealed class GlyphPairs
    {
        private const int Tables = 4, PairBytes = 4;

        // In place of a table's colours while it is being made. No int is equal to it.
        private const long NoColors = long.MaxValue;

        // For each of the last pairs of colours, the two pixels of every nibble. An unused one is black on black.
        private readonly byte[][] _tables = new byte[Tables][];
        private readonly long[] _colors = new long[Tables];
        private int _oldest;

        internal GlyphPairs()
        {
            for (int i = 0; i < Tables; i++) _tables[i] = new byte[16 * PairBytes];
        }

        internal void Paint(MemoryTarget memory, CellRow row, ushort foreground, ushort background)
        {
            byte[] table = FindTable(foreground, background), data = row.Data, pixels = memory.Pixels;
            int left = row.Left, end = row.Right + 1, rowBytes = memory.Stride;
            int firstRow = row.Top - row.Y, endRow = row.Bottom + 1 - row.Y;
            int corner = memory.Offset + (row.Y * rowBytes);
            memory.Fill(left, row.Top, end - 1, row.Bottom, background);
            for (int cell = row.First, count = row.Count, x = row.X; cell < count && x < end; cell++)
            {
                // A glyph's width fits in its low byte.
                int at = row.Starts[cell], column = x;
                int width = data[at + 1], top = data[at + Asset.BlankRowsAt];
                x += width;
                if (top >= endRow || x <= left) continue;

                int stride = (width + 3) >> 2, bottom = top + data[at + Asset.RowsAt];
                at += Asset.CellHeader;
                if (top < firstRow)
                {
                    at += (firstRow - top) * stride;
                    top = firstRow;
                }

                int length = ((bottom < endRow ? bottom : endRow) - top) * stride;
                for (; column < x && length > 0; column += 4, at++)
                {
                    // The last byte of a row is padded.
                    int mask = x - column < 4 ? 0xFF00 >> (2 * (x - column)) : 0xFF;
                    int from = at, last = at + length, to = corner + (top * rowBytes) + column + column;
                    if (column < left || column + 4 > end)
                    {
                        for (; from < last; from += stride, to += rowBytes)
                        {
                            int value = data[from] & mask;
                            if (value != 0) PaintCut(table, value, pixels, to, left - column, end - column);
                        }

                        continue;
                    }

                    do
                    {
                        int value = data[from] & mask;
                        if (value > 15) Array.Copy(table, (value >> 2) & 60, pixels, to, PairBytes);
                        if ((value & 15) != 0) Array.Copy(table, (value & 15) << 2, pixels, to + 4, PairBytes);
                        to += rowBytes;
                    }
                    while ((from += stride) < last);
                }
            }
        }

        // Paints some of a stored byte's four pixels.
        private static void PaintCut(byte[] table, int value, byte[] pixels, int to, int first, int end)
        {
            for (int i = first < 0 ? 0 : first; i < end && i < 4; i++)
            {
                int level = (value >> (6 - i - i)) & 3;
                if (level != 0) Array.Copy(table, (level * PairBytes) + 2, pixels, to + i + i, 2);
            }
        }

        private byte[] FindTable(ushort foreground, ushort background)
        {
            int colors = (foreground << 16) | background;
            for (int i = 0; i < Tables; i++)
            {
                if (_colors[i] == colors) return _tables[i];
            }

            // The right-hand pixels repeat every four nibbles, and the first four give the left-hand ones.
            byte[] table = _tables[_oldest];
            _colors[_oldest] = NoColors;
            for (int level = 0; level < 4; level++)
            {
                ushort ink = Rgb565.Blend(background, foreground, (byte)(level * 85));
                table[(level * PairBytes) + 2] = (byte)(ink >> 8);
                table[(level * PairBytes) + 3] = (byte)ink;
            }

            Array.Copy(table, 0, table, 16, 16);
            Array.Copy(table, 0, table, 32, 32);
            for (int at = 0; at < 64; at += PairBytes) Array.Copy(table, (at >> 4 << 2) + 2, table, at, 2);
            _colors[_oldest] = colors;
            _oldest = (_oldest + 1) % Tables;
            return table;
        }
    }
}
