using System;

namespace NfLcm
{
    // Breaks a text into lines, and finds their glyphs.
    internal static partial class TextLines
    {
        private const int FirstCjk = 0x2E80, CjkPunctuation = 0x3000, FullWidthPunctuation = 0xFF00;
        private const int HighSurrogates = 0xD800, LowSurrogates = 0xDC00;
        private const int SurrogateBias = (HighSurrogates << 10) + LowSurrogates - 0x10000;

        // On the device text[i] scans the whole string. For a short text that costs less than a copy, and up to
        // a long line it is worth it to allocate nothing.
        private const int ShortText = 16, LongLine = 128;

        // Returns a copy of the characters, or null if they are better read from the string.
        // All measuring and drawing of text starts here.
        internal static char[] CharsOf(string text, bool mayAllocate = false)
        {
            if (text == null) throw new ArgumentNullException(nameof(text));
            char[] chars = text.Length > (mayAllocate ? ShortText : LongLine) ? text.ToCharArray() : null;
            Headroom.Ensure();
            return chars;
        }

        // False for a text with a newline, and on the device also for one with a surrogate pair.
        // There IndexOf gives up at a pair, and so does not find such a text in itself.
        internal static bool IsSurelyOneLine(string text) => text.IndexOf('\n') < 0 && text.IndexOf(text) >= 0;

        // Returns the width of the widest line.
        internal static int Measure(Font font, string text, char[] chars, int at, int end, int limit, out int lines)
        {
            int widest = 0;
            for (lines = 0; at <= end; lines++)
            {
                at = LayOut(font, text, chars, at, end, limit, null, out _, out int width, out _);
                if (width > widest) widest = width;
            }

            return widest;
        }

        // Puts the glyphs of one line in cells, unless that is null. If some are a fallback's, it gives the last run.
        // Returns where the next line starts: past the end if there is none.
        internal static int LayOut(
            Font font, string text, char[] chars, int at, int end, int limit, int[] cells,
            out int count, out int width, out TextRun run)
        {
            // The font that the last glyph came from.
            Font face = font;
            byte[] data = font.Data;
            int scale = font.Scale;
            run = null;
            int used = 0, total = 0;
            int next = end + 1;

            // The last glyph's range. Neighbours are mostly in one, which saves the search.
            // The table is where the entry of code point 0 would be.
            int rangeFirst = 0, rangeLength = 0, rangeTable = 0;

            // The line as it was at the last place where it may break, and where the next would then start.
            int breakUsed = 0, breakTotal = 0, breakAt = 0;
            while (at < end)
            {
                int start = at++;
                int code = chars == null ? text[start] : chars[start];
                if (code <= ' ')
                {
                    if (code == '\r') continue;
                    if (code == '\n')
                    {
                        next = at;
                        break;
                    }

                    if (code == '\t') code = ' ';
                    if (code == ' ' && breakAt != start)
                    {
                        breakUsed = used;
                        breakTotal = total;
                    }

                    if (code == ' ') breakAt = at;
                }
                else if (code >= FirstCjk)
                {
                    if (code >> 10 == HighSurrogates >> 10 && at < end)
                    {
                        // On the device text[i] cannot return the second half of a pair.
                        chars ??= text.ToCharArray();
                        if (chars[at] >> 10 == LowSurrogates >> 10) code = (code << 10) + chars[at++] - SurrogateBias;
                    }

                    // A line may start with any CJK character but punctuation, most of which closes something.
                    bool punctuation = code >> 6 == CjkPunctuation >> 6 || code >> 5 == FullWidthPunctuation >> 5;
                    if (breakAt != start && !punctuation)
                    {
                        breakUsed = used;
                        breakTotal = total;
                        breakAt = start;
                    }
                }

                if ((uint)(code - rangeFirst) >= (uint)rangeLength)
                {
                    int range = font.FindRange(code);
                    if (range == 0 || face != font)
                    {
                        if (range == 0 && Font.IsInvisible(code)) continue;
                        Font owner = range == 0 ? font.FindFallback(code, out range) ?? font : font;
                        if (cells != null && owner != face) run = new TextRun(run, owner, start, used, total);
                        face = owner;
                        data = face.Data;
                        scale = face.Scale;
                    }

                    if (range == 0)
                    {
                        OnGlyphMissing(font, code);
                        rangeLength = 0;
                        rangeTable = Font.FallbackAt - (code * 3);
                    }
                    else
                    {
                        rangeFirst = (data[range] << 16) | (data[range + 1] << 8) | data[range + 2];

                        // A fallback's range is not kept, as an earlier font may have some of its characters.
                        rangeLength = face == font ? data[range + Font.RangeLengthAt] : 0;
                        range += Font.RangeTableAt;
                        rangeTable = ((data[range] << 16) | (data[range + 1] << 8) | data[range + 2])
                            - (rangeFirst * 3);
                    }
                }

                int entry = rangeTable + (code * 3);
                int cell = (data[entry] << 16) | (data[entry + 1] << 8) | data[entry + 2];
                if ((total += data[cell + 1] * scale) > limit && used > 0 && code != ' ')
                {
                    total -= data[cell + 1] * scale;
                    next = start;
                    if (breakUsed > 0)
                    {
                        used = breakUsed;
                        total = breakTotal;
                        next = breakAt;
                    }

                    break;
                }

                if (cells != null) cells[used] = cell;
                used++;
            }

            // Spaces that hang over the edge at the end of a paragraph must not push the line aside.
            if (total > limit && breakUsed > 0)
            {
                used = breakUsed;
                total = breakTotal;
            }

            count = used;
            width = total;
            return next;
        }

        // Only the simulator gives this a body.
        static partial void OnGlyphMissing(Font font, int code);
    }
}
