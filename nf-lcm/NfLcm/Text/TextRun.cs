namespace NfLcm
{
    // A stretch of a line whose glyphs come from one font. It ends where the next one starts.
    internal sealed class TextRun
    {
        private readonly TextRun _before;
        private readonly Font _face;

        // Where it starts: in the text, among the line's cells, and in pixels from the line's left edge.
        private readonly int _at, _cell, _x;

        internal TextRun(TextRun before, Font face, int at, int cell, int x)
        {
            _before = before;
            _face = face;
            _at = at;
            _cell = cell;
            _x = x;
        }

        // Draws the line that the painter's row holds, from its last run back. What comes before the first run is
        // in the font itself, and so the row is left as it was for that font.
        internal static void DrawLine(
            CellPainter cells, TextRun last, Font font, string text, int at, int end, ushort foreground, int background)
        {
            CellRow row = cells.Row;
            int lineX = row.X, baseline = row.Y + font.Ascent;
            int left = row.Left, top = row.Top, right = row.Right, bottom = row.Bottom;
            row.IsWhole = false;
            var first = new TextRun(null, font, at, 0, 0);
            for (TextRun run = last ?? first; ; run = run._before ?? first)
            {
                // Wrapping may have moved the last runs to the next line.
                if (run._cell > row.Count) continue;

                Font face = run._face;
                row.Data = face.Data;
                row.Bits = face.Data[Asset.DepthAt];
                row.Scale = face.Scale;
                row.First = run._cell;
                int x = lineX + run._x, y = baseline - (face.Data[Font.BaselineAt] * face.Scale);
                int from = x < left ? left : x;
                if (from <= right)
                {
                    // Cells paint all that is below their top, but nothing above it.
                    if (top < y && background != CellPainter.NoBackground)
                    {
                        cells.Target.Fill(from, top, right, y > bottom ? bottom : y - 1, (ushort)background);
                    }

                    if (row.Place(cells.Target, x, y, from, y < top ? top : y, right, bottom))
                    {
                        cells.DrawText(text, run._at, end, foreground, background);
                    }

                    right = from - 1;
                }

                if (run == first) return;
                row.Count = run._cell;
                end = run._at;
            }
        }
    }
}
