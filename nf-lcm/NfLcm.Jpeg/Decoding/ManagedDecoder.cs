namespace NfLcm.Jpeg
{
    // Goes through the MCUs up to the last that shows, and draws those that do, two at a time.
    internal static class ManagedDecoder
    {
        internal static void Draw(Surface surface, JpegImage image, Layout layout)
        {
            var blocks = new Blocks(layout);
            Headroom.Ensure();
            var reader = new ScanReader(image, layout, blocks);
            var tile = new Tile(image.Header, layout);
            for (int row = 0; row <= layout.LastRow; row++)
            {
                int columns = row == layout.LastRow ? layout.LastColumn + 1 : layout.Columns;
                for (int column = 0; column < columns; column++)
                {
                    bool shows = row >= layout.FirstRow && column >= layout.FirstColumn && column <= layout.LastColumn;
                    int lane = (column - layout.FirstColumn) & 1;
                    reader.ReadMcu(lane, shows);
                    if (!shows || (lane == 0 && column < layout.LastColumn)) continue;

                    blocks.Transform();
                    tile.Paint(blocks.Values);
                    tile.Draw(surface, column - lane, row);
                    blocks.Clear();
                }
            }
        }
    }
}
