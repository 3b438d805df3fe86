namespace NfLcm.Sprites
{
    // Hands what is drawn on it to an ImageWriter, with the axes swapped first, and then flipped.
    internal sealed class TurningSurface : CustomSurface
    {
        internal readonly ImageWriter Writer;

        // In the writer's pixels: where this surface's corner lies, and its steps right and down.
        private readonly int _first, _stepX, _stepY;

        internal TurningSurface(int width, int height, bool swapsAxes, bool flipsX, bool flipsY)
            : base(width, height)
        {
            int columns = swapsAxes ? height : width, rows = swapsAxes ? width : height;
            Writer = new ImageWriter(columns, rows);
            _first = (flipsX ? columns - 1 : 0) + (flipsY ? (rows - 1) * columns : 0);
            int across = flipsX ? -1 : 1, down = flipsY ? -columns : columns;
            _stepX = swapsAxes ? down : across;
            _stepY = swapsAxes ? across : down;
        }

        protected override void OnFill(int x, int y, int width, int height, ushort color) =>
            Put(x, y, width, height, new[] { (byte)(color >> 8), (byte)color }, 0, 0, 0);

        protected override void OnBlit(int x, int y, int width, int height, byte[] pixels, int offset, int stride) =>
            Put(x, y, width, height, pixels, offset, 2, stride);

        private void Put(int x, int y, int width, int height, byte[] source, int offset, int step, int stride)
        {
            byte[] pixels = Writer.Pixels;
            bool[] opaque = Writer.Opaque;
            for (int row = 0; row < height; row++)
            {
                int from = offset + (row * stride), to = _first + (x * _stepX) + ((y + row) * _stepY);
                for (int column = 0; column < width; column++, from += step, to += _stepX)
                {
                    pixels[2 * to] = source[from];
                    pixels[(2 * to) + 1] = source[from + 1];
                    opaque[to] = true;
                }
            }
        }
    }
}
