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
        private byte[] _strip, _stripStarts, _stripPalette;
        private int _stripScale;

        // Paints the whole rectangle: palette entry 0 wherever no cell has a row. A palette is pixels, high byte first.
        internal virtual void DrawCells(int left, int top, int right, int bottom, int x, int y, byte[] data, int[] cells, int count, int bits, int scale, byte[] palette)
        {
            if (bits < 8 && (palette != _stripPalette || scale != _stripScale)) BuildStrip(palette, bits, scale);
            byte[] scratch = Scratch, strip = bits < 8 ? _strip : palette, starts = _stripStarts;
            int unitPixels = bits < 8 ? 4 / bits * scale : 1, pixelBytes = scale * 2;

            // A tile is composed in Scratch and sent through one window, which costs as much as a whole glyph.
            for (; top <= bottom; top += TileRows)
            {
                int rows = bottom - top < TileRows ? bottom - top + 1 : TileRows, columns = ScratchBytes / 2 / rows;
                for (int tileLeft = left, i = 0, cellLeft = x; tileLeft <= right; tileLeft += columns)
                {
                    int tileEnd = right - tileLeft < columns ? right + 1 : tileLeft + columns, rowBytes = (tileEnd - tileLeft) * 2;
                    Canvas.Repeat(scratch, 0, rowBytes * rows, (ushort)((palette[0] << 8) | palette[1]));
                    for (; i < count; i++)
                    {
                        int at = cells[i], width = (data[at] << 8) | data[at + 1], stride = ((width * bits) + 7) >> 3;
                        int cellEnd = cellLeft + (width * scale), stop = cellEnd < tileEnd ? cellEnd : tileEnd;

                        // Rows are counted from the cell's first stored one, and enlarged.
                        int tileRow = top - y - (data[at + 2] * scale), firstRow = tileRow < 0 ? 0 : tileRow, endRow = data[at + 3] * scale;
                        if (endRow > tileRow + rows) endRow = tileRow + rows;

                        // Down one column of nibbles at a time, so that clipping costs nothing for each of them.
                        for (int from = cellLeft < tileLeft ? tileLeft : cellLeft, length; from < stop && firstRow < endRow; from += length >> 1)
                        {
                            int unit = (from - cellLeft) / unitPixels, skip = (from - cellLeft) % unitPixels;
                            int to = ((firstRow - tileRow) * rowBytes) + ((from - tileLeft) * 2), shift = (~unit & 1) * 4;
                            int source = at + Asset.CellHeader + (bits < 8 ? unit >> 1 : unit);
                            length = (unitPixels - skip < stop - from ? unitPixels - skip : stop - from) * 2;
                            skip *= 2;
                            for (int row = firstRow; row < endRow; row++, to += rowBytes)
                            {
                                int value = data[source + (row / scale * stride)];
                                if (value == 0) continue;
                                if (bits == 8) Array.Copy(strip, value * 2, scratch, to, 2);
                                else if ((value = (value >> shift) & 15) != 0) Array.Copy(strip, (starts[value] * pixelBytes) + skip, scratch, to, length);
                            }
                        }

                        if (cellEnd > tileEnd) break;
                        cellLeft = cellEnd;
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
            _stripStarts ??= new byte[16];
            _stripPalette = palette;
            _stripScale = scale;

            // First pixel lowest. Each sequence ends in the zeros that shifting brings in.
            long sequence = bits == 1 ? 0xF590 : bits == 2 ? 0xFAD97210 : 0x0123_4567_89AB_CDEF;
            for (int i = 0, nibble = 0; i < 15 + perNibble; i++, sequence >>= bits)
            {
                int index = (int)sequence & ((1 << bits) - 1);
                nibble = ((nibble << bits) | index) & 15;
                if (i >= perNibble - 1) _stripStarts[nibble] = (byte)(i + 1 - perNibble);
                Canvas.Repeat(_strip, i * pixelBytes, pixelBytes, (ushort)((palette[index * 2] << 8) | palette[(index * 2) + 1]));
            }
        }
    }
}
