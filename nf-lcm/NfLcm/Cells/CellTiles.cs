using System;

namespace NfLcm
{
    // Paints cells through a palette. A tile is composed in Scratch and sent through one window,
    // which costs as much as a whole glyph. In memory the cells are composed where they belong.
    internal sealed class CellTiles
    {
        private const int TileRows = 64;

        private readonly CellExpander _expander = new CellExpander();

        // The tile being composed: its array, where it starts there, and the bytes from one of its rows to the next.
        private byte[] _tile;
        private int _origin, _tileStride;

        internal void ForgetPalette() => _expander.ForgetPalette();

        // If the row has a cache, the key tells this palette from others.
        internal void Paint(Target target, CellRow row, byte[] palette, long key)
        {
            int scale = row.Scale;
            _expander.Use(palette, row.Bits, scale);
            key = (key << 8) + scale;
            ushort background = PixelBytes.Read(palette, 0);
            int cell = row.First, cellLeft = row.X;
            if (scale == 1 && target is MemoryTarget memory)
            {
                // Memory is its own tile.
                memory.Fill(row.Left, row.Top, row.Right, row.Bottom, background);
                _tile = memory.Pixels;
                _origin = memory.IndexOf(row.Left, row.Top);
                _tileStride = memory.Stride;
                int height = row.Bottom - row.Top + 1;
                ComposeCells(row, key, ref cell, ref cellLeft, row.Left, row.Right + 1, row.Top - row.Y, height);
                return;
            }

            byte[] scratch = _tile = target.Scratch;
            _origin = 0;
            for (int top = row.Top; top <= row.Bottom; top += TileRows)
            {
                int rows = row.Bottom - top < TileRows ? row.Bottom - top + 1 : TileRows;
                int columns = Target.ScratchBytes / 2 / rows;
                int firstStored = (top - row.Y) / scale;
                int storedRows = ((top - row.Y + rows - 1) / scale) - firstStored + 1;
                cell = row.First;
                cellLeft = row.X;
                for (int left = row.Left; left <= row.Right; left += columns)
                {
                    int end = row.Right - left < columns ? row.Right + 1 : left + columns;
                    int rowBytes = _tileStride = (end - left) * 2;
                    PixelBytes.Repeat(scratch, 0, rowBytes * storedRows, background);
                    ComposeCells(row, key, ref cell, ref cellLeft, left, end, firstStored, storedRows);

                    // Enlarging from the bottom up overwrites no row that is still needed.
                    for (int y = rows - 1; scale > 1 && y > 0; y--)
                    {
                        int stored = ((top - row.Y + y) / scale) - firstStored;
                        Array.Copy(scratch, stored * rowBytes, scratch, y * rowBytes, rowBytes);
                    }

                    target.BeginBlock(left, top, end - 1, top + rows - 1);
                    target.WriteBlock(scratch, 0, rowBytes * rows);
                }
            }
        }

        // Puts some stored rows of the cells between two columns into the tile, starting with a given cell.
        // Stops at the cell that the next tile starts with.
        private void ComposeCells(
            CellRow row, long key, ref int next, ref int nextLeft, int left, int end, int firstRow, int rows)
        {
            byte[] data = row.Data, tile = _tile;
            GlyphCache cache = row.Cache;
            int scale = row.Scale, tileStride = _tileStride;
            int cell = next, x = nextLeft;
            for (int count = row.Count; cell < count && x < end; cell++)
            {
                int at = row.Starts[cell];
                int cellEnd = x + (((data[at] << 8) | data[at + 1]) * scale);
                int top = data[at + Asset.BlankRowsAt] - firstRow;
                int bottom = top + data[at + Asset.RowsAt];
                int skipRows = top < 0 ? -top : 0;
                top += skipRows;
                if (bottom > rows) bottom = rows;

                // From here on, distances are bytes.
                int skip = x < left ? (left - x) * 2 : 0;
                int length = (((cellEnd < end ? cellEnd : end) - x) * 2) - skip;
                if (top < bottom && length > 0)
                {
                    int to = _origin + (top * tileStride) + ((x - left) * 2) + skip;
                    int toEnd = _origin + (bottom * tileStride);
                    int stride = (cellEnd - x) * 2;
                    byte[] glyph = null;
                    if (cache != null)
                    {
                        glyph = cache.Find(data, at, key) ?? _expander.Keep(cache, data, at, key, stride);
                    }

                    if (glyph == null)
                    {
                        _expander.Expand(data, at, skipRows, skip, length, tile, to, tileStride, toEnd);
                    }
                    else
                    {
                        int from = (skipRows * stride) + skip;
                        do
                        {
                            Array.Copy(glyph, from, tile, to, length);
                            from += stride;
                        }
                        while ((to += tileStride) < toEnd);
                    }
                }

                if (cellEnd > end) break;
                x = cellEnd;
            }

            next = cell;
            nextLeft = x;
        }
    }
}
