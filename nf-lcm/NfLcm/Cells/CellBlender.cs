namespace NfLcm
{
    // Blends shaded cells into memory, with the weights that opaque text has.
    internal static class CellBlender
    {
        internal static void Blend(MemoryTarget target, CellRow row, ushort color)
        {
            target.MarkDirty(row.Left, row.Top, row.Right, row.Bottom);
            int x = row.X;
            for (int i = row.First; i < row.Count && x <= row.Right; i++)
            {
                int at = row.Starts[i];
                int width = (row.Data[at] << 8) | row.Data[at + 1];
                if (x + (width * row.Scale) > row.Left) BlendCell(target, row, at, x, width, color);
                x += width * row.Scale;
            }
        }

        private static void BlendCell(MemoryTarget target, CellRow row, int at, int cellLeft, int width, ushort color)
        {
            byte[] data = row.Data, pixels = target.Pixels;
            int bits = row.Bits, scale = row.Scale;
            int full = (1 << bits) - 1;
            int stride = ((width * bits) + 7) >> 3;
            int cellTop = row.Y + (data[at + Asset.BlankRowsAt] * scale);
            int cellBottom = cellTop + (data[at + Asset.RowsAt] * scale) - 1;
            int cellRight = cellLeft + (width * scale) - 1;
            int bottom = cellBottom < row.Bottom ? cellBottom : row.Bottom;

            // Columns count from the cell's left edge.
            int first = cellLeft < row.Left ? row.Left - cellLeft : 0;
            int last = (cellRight < row.Right ? cellRight : row.Right) - cellLeft;
            for (int y = cellTop < row.Top ? row.Top : cellTop; y <= bottom; y++)
            {
                int source = at + Asset.CellHeader + ((y - cellTop) / scale * stride);
                int origin = target.IndexOf(cellLeft, y);
                for (int x = first; x <= last; x++)
                {
                    int bit = x / scale * bits;
                    int level = (data[source + (bit >> 3)] >> (8 - bits - (bit & 7))) & full;
                    if (level == 0) continue;

                    int to = origin + x + x;
                    ushort ink = color;
                    if (level < full)
                    {
                        var behind = (ushort)((pixels[to] << 8) | pixels[to + 1]);
                        ink = Rgb565.Blend(behind, color, (byte)(level * 255 / full));
                    }

                    pixels[to] = (byte)(ink >> 8);
                    pixels[to + 1] = (byte)ink;
                }
            }
        }
    }
}
