using System;

namespace NfLcm
{
    // Turns cells (see Asset) into pixels. Both methods draw, inside an inclusive and already clipped rectangle, the
    // cells at data[cells[0..count)], side by side from (x, y) and enlarged by scale.
    public abstract partial class Surface
    {
        private const int TileRows = 64;

        // A de Bruijn sequence of pixels, in which the pixels of every nibble appear somewhere in a row, and where each
        // starts. A nibble then costs one Array.Copy, and the table is 19 pixels to build instead of 64.
        private byte[] _strip, _stripPalette;
        private ushort[] _stripStarts;
        private int _stripScale;

        // Paints the whole rectangle: palette entry 0 wherever no cell has a row. A palette is pixels, high byte first.
        internal virtual void DrawCells(int left, int top, int right, int bottom, int x, int y, byte[] data, int[] cells, int count, int bits, int scale, byte[] palette)
        {
            if (bits < 8 && (palette != _stripPalette || scale != _stripScale)) BuildStrip(palette, bits, scale);
            byte[] scratch = Scratch, strip = _strip;
            ushort[] starts = _stripStarts;

            // The bytes of pixels that a stored byte, and a nibble, become.
            int span = 16 / bits * scale, half = span / 2;

            // A tile is composed in Scratch and sent through one window, which costs as much as a whole glyph.
            for (; top <= bottom; top += TileRows)
            {
                int rows = bottom - top < TileRows ? bottom - top + 1 : TileRows, columns = ScratchBytes / 2 / rows;
                int firstRow = (top - y) / scale, storedRows = ((top - y + rows - 1) / scale) - firstRow + 1;
                for (int tileLeft = left, i = 0, cellLeft = x; tileLeft <= right; tileLeft += columns)
                {
                    int tileEnd = right - tileLeft < columns ? right + 1 : tileLeft + columns, rowBytes = (tileEnd - tileLeft) * 2;
                    Canvas.Repeat(scratch, 0, rowBytes * storedRows, (ushort)((palette[0] << 8) | palette[1]));
                    for (; i < count; i++)
                    {
                        int at = cells[i], width = (data[at] << 8) | data[at + 1], cellEnd = cellLeft + (width * scale);
                        int row = data[at + 2] - firstRow, endRow = row + data[at + 3], stride = ((width * bits) + 7) >> 3;
                        if (endRow > storedRows) endRow = storedRows;
                        if (row < 0)
                        {
                            at -= row * stride;
                            row = 0;
                        }

                        // Down one column of bytes at a time, so that clipping costs nothing for each of them.
                        int from = cellLeft < tileLeft ? tileLeft : cellLeft, remaining = ((cellEnd < tileEnd ? cellEnd : tileEnd) - from) * 2;
                        int to = (row * rowBytes) + ((from - tileLeft) * 2), toEnd = endRow * rowBytes, skip = (from - cellLeft) * 2;
                        at += Asset.CellHeader + (skip / span);
                        for (skip %= span; remaining > 0 && to < toEnd; at++, skip = 0)
                        {
                            int length = span - skip < remaining ? span - skip : remaining, lowSkip = skip < half ? 0 : skip - half;
                            skip -= lowSkip;
                            int high = half - skip < length ? half - skip : length, low = length - high;
                            for (int source = at, target = to; target < toEnd; source += stride, target += rowBytes)
                            {
                                int value = data[source];
                                if (value == 0) continue;
                                if (bits == 8)
                                {
                                    Array.Copy(palette, value * 2, scratch, target, 2);
                                    continue;
                                }

                                Array.Copy(strip, starts[value >> 4] + skip, scratch, target, high);
                                Array.Copy(strip, starts[value & 15] + lowSkip, scratch, target + high, low);
                            }

                            remaining -= length;
                            to += length;
                        }

                        if (cellEnd > tileEnd) break;
                        cellLeft = cellEnd;
                    }

                    // Enlarging from the bottom up overwrites no row that is still needed.
                    for (int row = rows - 1; scale > 1 && row > 0; row--)
                    {
                        Array.Copy(scratch, (((top - y + row) / scale) - firstRow) * rowBytes, scratch, row * rowBytes, rowBytes);
                    }

                    BeginBlock(tileLeft, top, tileEnd - 1, top + rows - 1);
                    WriteBlock(scratch, 0, rowBytes * rows);
                }
            }
        }

        // Paints only the pixels whose top bit is set: those that are at least half covered.
        internal virtual void FillCells(int left, int top, int right, int bottom, int x, int y, byte[] data, int[] cells, int count, int bits, int scale, ushort color)
        {
            for (int i = 0, width; i < count && x <= right; i++, x += width * scale)
            {
                int at = cells[i];
                width = (data[at] << 8) | data[at + 1];
                if (x + (width * scale) <= left) continue;
                int stride = ((width * bits) + 7) >> 3, rowTop = y + (data[at + 2] * scale), end = at + Asset.CellHeader + (data[at + 3] * stride);
                for (at += Asset.CellHeader; at < end && rowTop <= bottom;)
                {
                    // Equal rows go out together, as a rectangle costs far more than comparing them.
                    int same = at + stride;
                    while (same < end && data[same] == data[same - stride]) same++;
                    int rows = (same - at) / stride, first = rowTop < top ? top : rowTop;
                    rowTop += rows * scale;
                    int last = rowTop > bottom ? bottom : rowTop - 1;
                    for (int column = 0, start = 0; column <= width && first <= last; column++)
                    {
                        if (column < width && ((data[at + ((column * bits) >> 3)] << ((column * bits) & 7)) & 0x80) != 0) continue;
                        if (start < column)
                        {
                            int from = x + (start * scale), to = x + (column * scale) - 1;
                            if (from < left) from = left;
                            if (to > right) to = right;
                            if (from <= to) Fill(from, first, to, last, color);
                        }

                        start = column + 1;
                    }

                    at += rows * stride;
                }
            }
        }

        private void BuildStrip(byte[] palette, int bits, int scale)
        {
            int perNibble = 4 / bits, pixelBytes = scale * 2;
            if (_strip == null || _strip.Length < 19 * pixelBytes) _strip = new byte[19 * pixelBytes];
            _stripStarts ??= new ushort[16];
            _stripPalette = palette;
            _stripScale = scale;

            // First pixel lowest. Each sequence ends in the zeros that shifting brings in.
            long sequence = bits == 1 ? 0xF590 : bits == 2 ? 0xFAD97210 : 0x0123_4567_89AB_CDEF;
            for (int i = 0, nibble = 0; i < 15 + perNibble; i++, sequence >>= bits)
            {
                int index = (int)sequence & ((1 << bits) - 1);
                nibble = ((nibble << bits) | index) & 15;
                if (i >= perNibble - 1) _stripStarts[nibble] = (ushort)((i + 1 - perNibble) * pixelBytes);
                Canvas.Repeat(_strip, i * pixelBytes, pixelBytes, (ushort)((palette[index * 2] << 8) | palette[(index * 2) + 1]));
            }
        }
    }
}
