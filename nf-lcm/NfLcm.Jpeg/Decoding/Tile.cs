namespace NfLcm.Jpeg
{
    // The pixels of two neighbouring MCUs, upright. Subsampling, scale and orientation are all in its maps.
    internal sealed class Tile
    {
        // Grey has one block, and its tint in the spare value after that.
        private const int GreyTintAt = Layout.BlockArea;

        private readonly Layout _layout;
        private readonly Orientation _orientation;
        private readonly int _width, _height;
        private readonly byte[] _pixels;

        // For each Y sample, block by block: its tint among the blocks' values, and its pixel in the first lane.
        private readonly short[] _tintsAt, _pixelsAt;
        private readonly int _toNextLane;

        // Where the Y and Cb samples are among the blocks' values. At full size Y needs no list, as it has no gaps.
        private readonly short[] _lumaAt, _chromaAt;

        internal Tile(Header header, Layout layout)
        {
            _layout = layout;
            _orientation = header.Orientation;
            int width = layout.McuWidth, height = layout.McuHeight;
            bool swaps = _orientation.SwapsAxes;
            _width = swaps ? height : Lanes.Count * width;
            _height = swaps ? Lanes.Count * width : height;
            _pixels = new byte[2 * _width * _height];

            // In bytes: where the first stored pixel goes, and the steps to those beside and below it.
            int stride = 2 * _width;
            int first = (_orientation.FlipsX ? stride - 2 : 0) + (_orientation.FlipsY ? _pixels.Length - stride : 0);
            int across = _orientation.FlipsX ? -2 : 2, down = _orientation.FlipsY ? -stride : stride;
            int stepX = swaps ? down : across, stepY = swaps ? across : down;
            _toNextLane = width * stepX;

            int side = layout.LumaSide, lumaAcross = header.Components[0].Across;
            _pixelsAt = new short[width * height];
            _tintsAt = new short[width * height];
            Headroom.Ensure();
            for (int i = 0; i < _pixelsAt.Length; i++)
            {
                int block = i / (side * side);
                int x = (block % lumaAcross * side) + (i % side), y = (block / lumaAcross * side) + (i / side % side);
                _pixelsAt[i] = (short)(first + (x * stepX) + (y * stepY));
                _tintsAt[i] = (short)(layout.ChromaBlocks == 0 ? GreyTintAt : FindTint(header.Components[1], x, y));
            }

            _lumaAt = ListSamples(0, side < Layout.BlockSide ? layout.LumaBlocks : 0, side);
            _chromaAt = ListSamples(layout.LumaBlocks, layout.ChromaBlocks, layout.ChromaSide);
        }

        // Uses up the samples.
        internal void Paint(long[] values)
        {
            short[] lumaAt = _lumaAt;
            for (int i = 0, count = lumaAt.Length; i < count; i++) values[i] = values[lumaAt[i]];
            if (_layout.ChromaBlocks == 0) values[GreyTintAt] = Colors.NoTint;
            else Colors.MakeTints(values, _chromaAt, _layout.ChromaBlocks * Layout.BlockArea);
            Colors.MakePixels(values, _tintsAt, _pixelsAt, _pixels, _toNextLane);
        }

        // By the place of its first MCU.
        internal void Draw(Surface surface, int column, int row)
        {
            Layout layout = _layout;
            int storedX = column * layout.McuWidth, storedY = row * layout.McuHeight;
            int x = _orientation.SwapsAxes ? storedY : storedX, y = _orientation.SwapsAxes ? storedX : storedY;
            if (_orientation.FlipsX) x = layout.Width - x - _width;
            if (_orientation.FlipsY) y = layout.Height - y - _height;
            surface.Blit(layout.X + x, layout.Y + y, _width, _height, _pixels);
        }

        private static int PlaceOf(int block, int x, int y) => (block * Layout.BlockArea) + (y * Layout.BlockSide) + x;

        private static short[] ListSamples(int firstBlock, int blocks, int side)
        {
            var places = new short[blocks * side * side];
            for (int i = 0; i < places.Length; i++)
            {
                places[i] = (short)PlaceOf(firstBlock + (i / (side * side)), i % side, i / side % side);
            }

            return places;
        }

        // The Cb sample that covers a pixel of the MCU.
        private int FindTint(Component chroma, int x, int y)
        {
            Layout layout = _layout;
            int side = layout.ChromaSide;
            x = x * chroma.Across * side / layout.McuWidth;
            y = y * chroma.Down * side / layout.McuHeight;
            return PlaceOf(layout.LumaBlocks + (y / side * chroma.Across) + (x / side), x % side, y % side);
        }
    }
}
