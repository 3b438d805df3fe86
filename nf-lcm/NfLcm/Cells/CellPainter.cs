namespace NfLcm
{
    // Draws rows of cells: on a background, or over what is there.
    internal class CellPainter
    {
        internal const int NoBackground = -1;

        // The caller fills this in before each call.
        internal readonly CellRow Row = new CellRow();
        internal readonly Target Target;

        private GlyphCache _glyphs;
        private GlyphPairs _pairs;
        private CellTiles _tiles;
        private CellStrokes _strokes;

        // The blends from background to foreground, and what they were made for.
        private byte[] _inks;
        private long _inkKey;

        internal CellPainter(Target target) => Target = target;

        internal GlyphCache Glyphs => _glyphs ??= new GlyphCache();

        // Draws a row of glyphs. They stand for the start of a part of a text, which the native path draws instead.
        internal virtual void DrawText(string text, int start, int end, ushort foreground, int background)
        {
            CellRow row = Row;
            if (background == NoBackground)
            {
                Overlay(foreground);
            }
            else if (row.Cache == null && row.Bits == 2 && row.Scale == 1 && Target is MemoryTarget memory)
            {
                (_pairs ??= new GlyphPairs()).Paint(memory, row, foreground, (ushort)background);
            }
            else
            {
                Paint(MixInks(foreground, (ushort)background, row.Bits));
            }
        }

        // Paints every pixel: palette entry 0 wherever no cell has a row. A palette is pixels, high byte first.
        internal void Paint(byte[] palette) =>
            (_tiles ??= new CellTiles()).Paint(Target, Row, palette, _inkKey);

        // Takes each value as how much of a colour covers the pixel. Only memory can be blended with.
        internal void Overlay(ushort color)
        {
            if (Row.Bits > 1 && Target is MemoryTarget memory) CellBlender.Blend(memory, Row, color);
            else (_strokes ??= new CellStrokes()).Draw(Target, Row, color);
        }

        // Call it before painting with a palette whose colours may have changed since it was last used.
        internal void ForgetPalette() => _tiles?.ForgetPalette();

        // Returns the palette whose entries lead evenly from one colour to the other.
        internal byte[] MixInks(ushort foreground, ushort background, int bits)
        {
            long key = ((((long)bits << 16) | foreground) << 16) | background;
            if (key == _inkKey) return _inks;
            ForgetPalette();
            _inkKey = 0;
            byte[] inks = _inks ??= new byte[32];
            int full = (1 << bits) - 1;
            for (int level = 0; level <= full; level++)
            {
                ushort ink = Rgb565.Blend(background, foreground, (byte)(level * 255 / full));
                inks[level * 2] = (byte)(ink >> 8);
                inks[(level * 2) + 1] = (byte)ink;
            }

            _inkKey = key;
            return inks;
        }
    }
}
