using System;

namespace NfLcm
{
    // Places the lines of a text, and paints the box around them.
    internal static class TextBlocks
    {
        // As a width: the text has no box, and its layout is relative to a point.
        internal const int NoBox = -1;
        internal const int NoBackground = CellPainter.NoBackground;

        // Positions are long so that nothing far off the surface wraps around.
        internal static void Draw(
            CellPainter cells, long x, long y, int width, int height, string text, Font font,
            ushort foreground, int background, TextLayout layout)
        {
            Target target = cells.Target;
            if (target.Closed) throw Target.ClosedError();
            if (font == null) throw new ArgumentNullException(nameof(font));
            char[] chars = TextLines.CharsOf(text, target.CachesGlyphs);

            long left = target.ClipLeft, top = target.ClipTop, right = target.ClipRight, bottom = target.ClipBottom;
            bool boxed = width != NoBox;
            if (boxed)
            {
                if (x > left) left = x;
                if (y > top) top = y;
                if (x + width <= right) right = x + width - 1;
                if (y + height <= bottom) bottom = y + height - 1;
            }
            else
            {
                width = height = 0;
            }

            if (left > right || top > bottom) return;

            int length = text.Length;
            int lineHeight = font.LineHeight;
            int limit = boxed && (layout & TextLayout.Wrap) != 0 ? width : int.MaxValue;
            if ((layout & (TextLayout.Middle | TextLayout.Bottom)) != 0)
            {
                int lines = 1;
                bool oneLine = limit == int.MaxValue && TextLines.IsSurelyOneLine(text);
                if (!oneLine) TextLines.Measure(font, text, chars, 0, length, limit, out lines);
                int spare = height - (lines * lineHeight);
                y += (layout & TextLayout.Middle) != 0 ? spare >> 1 : spare;
            }

            CellRow row = cells.Row;
            int[] starts = length <= Target.RunsLength ? target.Runs : new int[length];
            row.Begin(font.Data, starts, 0, font.Data[Asset.DepthAt], font.Scale);
            if (target.CachesGlyphs) row.Cache = cells.Glyphs;
            bool paintsMargins = boxed && background != NoBackground;

            // Rows from top down are still to be painted.
            for (int at = 0; at <= length && y <= bottom; y += lineHeight)
            {
                int lineAt = at;
                at = TextLines.LayOut(
                    font, text, chars, at, length, limit, starts, out int count, out int lineWidth, out TextRun run);
                long start = x;
                if ((layout & TextLayout.Center) != 0) start += (width - lineWidth) >> 1;
                else if ((layout & TextLayout.Right) != 0) start += width - lineWidth;

                long from = start < left ? left : start;
                long to = start + lineWidth > right ? right : start + lineWidth - 1;
                long first = y < top ? top : y;
                long last = y + lineHeight > bottom ? bottom : y + lineHeight - 1;
                if (!row.Place(target, (int)start, (int)y, from, first, to, last)) continue;

                row.Count = count;
                row.IsWhole = to - from + 1 == lineWidth && last - first + 1 == lineHeight;
                if (run == null && !font.IsPadded) cells.DrawText(text, lineAt, at, foreground, background);
                else TextRun.DrawLine(cells, run, font, text, lineAt, at, foreground, background);
                if (paintsMargins)
                {
                    var paper = (ushort)background;
                    if (top < first) target.Fill((int)left, (int)top, (int)right, (int)first - 1, paper);
                    if (left < from) target.Fill((int)left, (int)first, (int)from - 1, (int)last, paper);
                    if (to < right) target.Fill((int)to + 1, (int)first, (int)right, (int)last, paper);
                }

                top = last + 1;
            }

            if (paintsMargins && top <= bottom)
            {
                target.Fill((int)left, (int)top, (int)right, (int)bottom, (ushort)background);
            }

            row.Forget();
        }
    }
}
