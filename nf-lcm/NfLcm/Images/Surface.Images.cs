using System;

namespace NfLcm
{
    // Images. The converter lists each slice's opaque rectangles, so transparency is just clipping, in every form.
    public abstract partial class Surface
    {
        /// <summary>Draws an image with its top left corner at a point. Transparent pixels leave what is behind them.</summary>
        /// <exception cref="ArgumentNullException"><paramref name="image"/> is null.</exception>
        public void DrawImage(int x, int y, Image image)
        {
            if (Closed) throw ClosedError();
            if (image == null) throw new ArgumentNullException(nameof(image));
            int width = image.Width, height = image.Height;
            if (x > ClipRight || y > ClipBottom || x + width <= ClipLeft || y + height <= ClipTop) return;

            byte[] header = image.Data, palette = image.Palette;
            int bits = header[Asset.DepthAt], sliceRows = header[Image.SliceRowsAt];
            int index = y < ClipTop ? (ClipTop - y) / sliceRows : 0;

            // SetColor may have changed the palette since the strip was built from it.
            if (palette == _stripPalette) _stripPalette = null;
            for (y += index * sliceRows; index * sliceRows < height && y <= ClipBottom; index++, y += sliceRows)
            {
                byte[] data = image.GetSlice(index, out int part);
                int pixels = part + 2 + (((data[part] << 8) | data[part + 1]) * Image.PartBytes);
                for (part += 2; part < pixels; part += Image.PartBytes)
                {
                    int left = x + ((data[part] << 8) | data[part + 1]), right = left + ((data[part + 2] << 8) | data[part + 3]) - 1;
                    int top = y + data[part + 4], bottom = top + data[part + 5] - 1;
                    if (left < ClipLeft) left = ClipLeft;
                    if (top < ClipTop) top = ClipTop;
                    if (right > ClipRight) right = ClipRight;
                    if (bottom > ClipBottom) bottom = ClipBottom;
                    if (left > right || top > bottom) continue;

                    if (bits == 16)
                    {
                        WriteRows(left, top, right, bottom, data, pixels + ((((top - y) * width) + left - x) * 2), width * 2, 2);
                    }
                    else if (bits == Image.RunLength)
                    {
                        DrawRunLengths(left, top, right, bottom, x, y, data, pixels);
                    }
                    else
                    {
                        int[] cells = Runs;
                        cells[0] = pixels;
                        if (header[Image.StencilAt] == 0) DrawCells(left, top, right, bottom, x, y, data, cells, 1, bits, 1, palette);
                        else FillCells(left, top, right, bottom, x, y, data, cells, 1, bits, 1, (ushort)((palette[2] << 8) | palette[3]));
                    }
                }
            }
        }

        // Paints an inclusive, clipped rectangle from the run-length slice whose row table is at data[table] and whose corner is (x, y).
        internal virtual void DrawRunLengths(int left, int top, int right, int bottom, int x, int y, byte[] data, int table)
        {
            byte[] scratch = Scratch;
            int used = 0;
            BeginBlock(left, top, right, bottom);
            for (; top <= bottom; top++)
            {
                int at = table + ((top - y) * 2);
                at = table + ((data[at] << 8) | data[at + 1]);
                for (int start = x, end; start <= right; start = end)
                {
                    int code = data[at], from = start < left ? left : start;
                    end = start + (code & 127) + 1;
                    int length = ((end > right ? right + 1 : end) - from) * 2;
                    if (length > 0)
                    {
                        if (used + length > ScratchBytes)
                        {
                            WriteBlock(scratch, 0, used);
                            used = 0;
                        }

                        if (code < 128) Array.Copy(data, at + 1 + ((from - start) * 2), scratch, used, length);
                        else Canvas.Repeat(scratch, used, length, (ushort)((data[at + 1] << 8) | data[at + 2]));
                        used += length;
                    }

                    at += code < 128 ? (code * 2) + 3 : 3;
                }
            }

            WriteBlock(scratch, 0, used);
        }
    }
}
