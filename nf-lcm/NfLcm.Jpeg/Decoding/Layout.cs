namespace NfLcm.Jpeg
{
    // The geometry of one drawing. The scan is a grid of MCUs, each of which holds a few blocks of every component.
    // Columns and rows count MCUs of the picture as it is stored.
    internal sealed class Layout
    {
        internal const int BlockSide = 8, BlockArea = 64;

        // The upright picture, in the caller's coordinates.
        internal readonly int X, Y, Width, Height;

        // The side of a block once it is scaled.
        internal readonly int LumaSide, ChromaSide;

        // An MCU's size in pixels, and its blocks: those of Y, and those of Cb or of Cr.
        internal readonly int McuWidth, McuHeight, LumaBlocks, ChromaBlocks;

        internal readonly int Columns;

        // The MCUs that show.
        internal readonly int FirstColumn, LastColumn, FirstRow, LastRow;

        // The surface's clip must lie in the picture, and not be empty.
        internal Layout(Surface surface, int x, int y, JpegImage image, int scale)
        {
            Header header = image.Header;
            X = x;
            Y = y;
            Width = JpegImage.Shrink(image.Width, scale);
            Height = JpegImage.Shrink(image.Height, scale);

            Component luma = header.Components[0];
            LumaSide = ChromaSide = BlockSide / scale;
            McuWidth = luma.Across * LumaSide;
            McuHeight = luma.Down * LumaSide;
            LumaBlocks = luma.Across * luma.Down;
            Columns = JpegImage.Shrink(header.Width, luma.Across * BlockSide);
            if (header.Components.Length > 1)
            {
                // Colour that has half the resolution both ways loses none at half the size.
                Component chroma = header.Components[1];
                ChromaBlocks = chroma.Across * chroma.Down;
                bool isHalved = luma.Across % (2 * chroma.Across) == 0 && luma.Down % (2 * chroma.Down) == 0;
                if (isHalved && scale > 1) ChromaSide *= 2;
            }

            Orientation orientation = header.Orientation;
            int width = surface.ClipWidth, height = surface.ClipHeight;
            int left = orientation.FlipsX ? Width - (surface.ClipX - x) - width : surface.ClipX - x;
            int top = orientation.FlipsY ? Height - (surface.ClipY - y) - height : surface.ClipY - y;
            int right = left + width - 1, bottom = top + height - 1;
            bool swaps = orientation.SwapsAxes;
            FirstColumn = (swaps ? top : left) / McuWidth;
            LastColumn = (swaps ? bottom : right) / McuWidth;
            FirstRow = (swaps ? left : top) / McuHeight;
            LastRow = (swaps ? right : bottom) / McuHeight;
        }
    }
}
