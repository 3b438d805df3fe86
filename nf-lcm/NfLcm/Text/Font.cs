using System;

namespace NfLcm
{
    /// <summary>A bitmap font, as <c>lcm font</c> makes it.</summary>
    public sealed class Font
    {
        // The format is in docs/text.md.
        internal const int HeightAt = 7, BaselineAt = 8, RangeCountAt = 9, FallbackAt = 12, RangesAt = 15, RangeBytes = 7;
        internal const int SurrogateBias = (0xD800 << 10) + 0xDC00 - 0x10000;

        internal readonly byte[] Data;
        internal readonly int Scale;
        private readonly int _ranges;

        /// <summary>Checks font data and wraps it, without copying.</summary>
        /// <exception cref="ArgumentException">The data is null, not a font, of a later format version, damaged or truncated.</exception>
        public Font(byte[] data)
            : this(data, 1)
        {
            int bits = data[Asset.DepthAt], height = data[HeightAt], next = 0;
            Asset.Require((bits == 1 || bits == 2 || bits == 4) && height > 0 && Asset.CheckCell(data, Asset.Read(data, FallbackAt, 3), bits, height) < 256);
            for (int range = RangesAt; range < RangesAt + (_ranges * RangeBytes); range += RangeBytes)
            {
                int first = Asset.Read(data, range, 3), count = Asset.Read(data, range + 3, 1), at = Asset.Read(data, range + 4, 3);
                Asset.Require(first >= next && at + (count * 3) <= data.Length);
                for (next = first + count; count > 0; count--, at += 3)
                {
                    if (Asset.CheckCell(data, (data[at] << 16) | (data[at + 1] << 8) | data[at + 2], bits, height) > 255) Asset.Require(false);
                }
            }
        }

        private Font(byte[] data, int scale)
        {
            Asset.Require(Asset.ReadHeader(data, 'F') == data.Length);
            _ranges = Asset.Read(data, RangeCountAt, 3);
            Data = data;
            Scale = scale;
        }

        /// <summary>Gets the height of a line in pixels.</summary>
        public int Height => Data[HeightAt] * Scale;

        /// <summary>Gets the pixels from the top of a line down to the baseline, for lining up different fonts.</summary>
        public int Baseline => Data[BaselineAt] * Scale;

        /// <summary>Returns this font at a multiple of its stored size. The two share their data.</summary>
        /// <exception cref="ArgumentOutOfRangeException"><paramref name="scale"/> is not between 1 and 10.</exception>
        public Font Scaled(int scale) =>
            scale < 1 || scale > 10 ? throw new ArgumentOutOfRangeException(nameof(scale), "The scale must be 1 to 10.") : new Font(Data, scale);

        /// <summary>Tells whether the font has a glyph for a Unicode code point. Others are drawn as a box.</summary>
        public bool Contains(int codePoint) => FindRange(codePoint) != 0;

        /// <summary>Measures the longest line of a text, in pixels.</summary>
        /// <exception cref="ArgumentNullException"><paramref name="text"/> is null.</exception>
        public int MeasureWidth(string text)
        {
            Measure(ToChars(text), int.MaxValue, out int width);
            return width;
        }

        /// <summary>Measures the height of all the lines of a text, in pixels.</summary>
        /// <param name="text">The text.</param>
        /// <param name="wrapWidth">The width of the box, if the text is to be wrapped.</param>
        /// <exception cref="ArgumentNullException"><paramref name="text"/> is null.</exception>
        public int MeasureHeight(string text, int wrapWidth = int.MaxValue) => Measure(ToChars(text), wrapWidth, out _);

        // On the device text[i] scans from the start, and cannot return the second half of a surrogate pair.
        internal static char[] ToChars(string text) => text == null ? throw new ArgumentNullException(nameof(text)) : text.ToCharArray();

        internal int Measure(char[] text, int limit, out int widest)
        {
            var cells = new int[text.Length];
            int height = widest = 0;
            for (int at = 0; at <= text.Length; height += Height)
            {
                at = LayOutLine(text, at, limit, cells, out _, out int width);
                if (width > widest) widest = width;
            }

            return height;
        }

        // Looks up the glyphs of one line. Returns where the next line starts: past the text's length if there is none.
        internal int LayOutLine(char[] text, int at, int limit, int[] cells, out int count, out int width)
        {
            byte[] data = Data;
            int length = text.Length, used = 0, total = 0, first = 0, span = 0, table = 0;
            int breakUsed = 0, breakTotal = 0, breakAt = 0, next = length + 1;
            limit /= Scale;
            while (at < length)
            {
                int start = at, code = text[at++], cell;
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
                else if (code >= 0x2E80)
                {
                    if (code >> 10 == 0x36 && at < length && text[at] >> 10 == 0x37) code = (code << 10) + text[at++] - SurrogateBias;

                    // A line may start with any CJK character but punctuation, most of which closes something.
                    if (breakAt != start && code >> 6 != 0x3000 >> 6 && code >> 5 != 0xFF00 >> 5)
                    {
                        breakUsed = used;
                        breakTotal = total;
                        breakAt = start;
                    }
                }

                // Neighbours are mostly in one range, which saves the search.
                if ((uint)(code - first) >= (uint)span)
                {
                    int range = FindRange(code);
                    span = 1;
                    first = code;
                    table = FallbackAt;
                    if (range != 0)
                    {
                        first = (data[range] << 16) | (data[range + 1] << 8) | data[range + 2];
                        span = data[range + 3];
                        table = (data[range + 4] << 16) | (data[range + 5] << 8) | data[range + 6];
                    }
                }

                cell = table + ((code - first) * 3);
                cell = (data[cell] << 16) | (data[cell + 1] << 8) | data[cell + 2];
                total += data[cell + 1];
                if (total > limit && used > 0 && code != ' ')
                {
                    total -= data[cell + 1];
                    next = start;
                    if (breakUsed > 0)
                    {
                        used = breakUsed;
                        total = breakTotal;
                        next = breakAt;
                    }

                    break;
                }

                cells[used++] = cell;
            }

            // Spaces that hang over the edge at the end of a paragraph must not push the line aside.
            if (total > limit && breakUsed > 0)
            {
                used = breakUsed;
                total = breakTotal;
            }

            count = used;
            width = total * Scale;
            return next;
        }

        private int FindRange(int code)
        {
            byte[] data = Data;
            for (int low = 0, high = _ranges; low < high;)
            {
                int middle = (low + high) >> 1, at = RangesAt + (middle * RangeBytes);
                int first = (data[at] << 16) | (data[at + 1] << 8) | data[at + 2];
                if (code < first) high = middle;
                else if (code - first < data[at + 3]) return at;
                else low = middle + 1;
            }

            return 0;
        }
    }
}
