using System;

namespace NfLcm
{
    /// <summary>Supplies a fallback font when a character needs it, so that it takes no RAM until then.</summary>
    /// <param name="codePoint">The character that is missing.</param>
    /// <param name="height">The unscaled height of the font that lacks it, by which to choose a size.</param>
    /// <returns>A font whose own glyphs may have the character, or null. Keep it: you will be asked often.</returns>
    public delegate Font FontFinder(int codePoint, int height);

    /// <summary>A bitmap font, as <c>lcm font</c> makes it.</summary>
    public sealed class Font
    {
        // The format is in docs/reference/formats.md.
        internal const int HeightAt = 7, BaselineAt = 8, RangeCountAt = 9, FallbackAt = 12, RangesAt = 15;
        internal const int RangeBytes = 7, RangeLengthAt = 3, RangeTableAt = 4;

        internal readonly byte[] Data;
        internal readonly int Scale;

        // The pixels of a line above the baseline, and in all.
        internal readonly int Ascent, LineHeight;

        // Set if a fallback makes the line taller than the glyphs in Data.
        internal readonly bool IsPadded;

        private readonly int _ranges;

        // For a character that Data lacks: the font that this one was made from is asked, then one of the others.
        private readonly Font _first, _fallback;
        private readonly FontFinder _finder;

        /// <summary>Checks font data and wraps it, without copying.</summary>
        /// <exception cref="ArgumentException">
        /// The data is null, not a font, of a later format version, damaged or truncated.
        /// </exception>
        public Font(byte[] data)
            : this(data, 1)
        {
            int bits = data[Asset.DepthAt];
            Asset.Require((bits == 1 || bits == 2 || bits == 4) && Height > 0);
            CheckGlyphs(FallbackAt, 1);
            int next = 0;
            for (int range = RangesAt; range < RangesAt + (_ranges * RangeBytes); range += RangeBytes)
            {
                int first = Asset.Read(data, range, 3);
                int count = Asset.Read(data, range + RangeLengthAt, 1);
                Asset.Require(first >= next);
                CheckGlyphs(Asset.Read(data, range + RangeTableAt, 3), count);
                next = first + count;
            }
        }

        private Font(byte[] data, int scale)
        {
            Asset.Require(Asset.ReadHeader(data, 'F') == data.Length);
            _ranges = Asset.Read(data, RangeCountAt, 3);
            Data = data;
            Scale = scale;
            Ascent = data[BaselineAt] * scale;
            LineHeight = data[HeightAt] * scale;
        }

        private Font(Font first, Font fallback, FontFinder finder)
            : this(first.Data, first.Scale)
        {
            if (fallback == null && finder == null) throw new ArgumentNullException(nameof(fallback));
            _first = first;
            _fallback = fallback;
            _finder = finder;

            Font other = fallback ?? first;
            int descent = first.LineHeight - first.Ascent, otherDescent = other.LineHeight - other.Ascent;
            Ascent = other.Ascent > first.Ascent ? other.Ascent : first.Ascent;
            int height = Ascent + (otherDescent > descent ? otherDescent : descent);
            IsPadded = height > LineHeight;
            LineHeight = height;
        }

        /// <summary>Gets the height of a line in pixels.</summary>
        public int Height => LineHeight;

        /// <summary>
        /// Gets the pixels from the top of a line down to the baseline, for lining up different fonts.
        /// </summary>
        public int Baseline => Ascent;

        /// <summary>Returns this font and its fallbacks at a multiple of their stored size, sharing the data.</summary>
        /// <exception cref="ArgumentOutOfRangeException"><paramref name="scale"/> is not between 1 and 10.</exception>
        public Font Scaled(int scale)
        {
            if (scale < 1 || scale > 10)
            {
                throw new ArgumentOutOfRangeException(nameof(scale), "The scale must be 1 to 10.");
            }

            if (_first == null) return new Font(Data, scale);
            return new Font(_first.Scaled(scale), _fallback?.Scaled(scale), _finder);
        }

        /// <summary>
        /// Returns a font that takes the characters that this one lacks from another.
        /// They stand on one baseline, in lines that are tall enough for both.
        /// </summary>
        /// <exception cref="ArgumentNullException"><paramref name="fallback"/> is null.</exception>
        public Font WithFallback(Font fallback) => new Font(this, fallback, null);

        /// <summary>
        /// Returns a font that asks a method for the characters that this one lacks.
        /// They are drawn on this font's baseline and at its scale, and cut off at the edges of its lines.
        /// </summary>
        /// <exception cref="ArgumentNullException"><paramref name="fallback"/> is null.</exception>
        public Font WithFallback(FontFinder fallback) => new Font(this, null, fallback);

        /// <summary>
        /// Tells whether the font or a fallback can draw a Unicode code point. Others are drawn as a box.
        /// </summary>
        public bool Contains(int codePoint) =>
            FindRange(codePoint) != 0 || IsInvisible(codePoint) || FindFallback(codePoint, out _) != null;

        /// <summary>Measures the longest line of a text, in pixels.</summary>
        /// <exception cref="ArgumentNullException"><paramref name="text"/> is null.</exception>
        public int MeasureWidth(string text) =>
            TextLines.Measure(this, text, TextLines.CharsOf(text), 0, text.Length, int.MaxValue, out _);

        /// <summary>Measures a part of a text, in pixels, without making a string of it.</summary>
        /// <param name="text">The text.</param>
        /// <param name="start">The index of the part's first character.</param>
        /// <param name="length">The number of characters in the part.</param>
        /// <exception cref="ArgumentException">
        /// <paramref name="text"/> is null, or the part is not inside it.
        /// </exception>
        public int MeasureWidth(string text, int start, int length)
        {
            char[] chars = TextLines.CharsOf(text);
            if (start < 0 || length < 0 || length > text.Length - start)
            {
                throw new ArgumentOutOfRangeException(nameof(length), "The part is not inside the text.");
            }

            return TextLines.Measure(this, text, chars, start, start + length, int.MaxValue, out _);
        }

        /// <summary>Measures the height of all the lines of a text, in pixels.</summary>
        /// <param name="text">The text.</param>
        /// <param name="wrapWidth">The width of the box, if the text is to be wrapped.</param>
        /// <exception cref="ArgumentNullException"><paramref name="text"/> is null.</exception>
        public int MeasureHeight(string text, int wrapWidth = int.MaxValue)
        {
            char[] chars = TextLines.CharsOf(text);
            TextLines.Measure(this, text, chars, 0, text.Length, wrapWidth, out int lines);
            return lines * LineHeight;
        }

        /// <summary>Finds the index at which a text's second line starts: past its length if it has none.</summary>
        /// <param name="text">The text.</param>
        /// <param name="wrapWidth">The width of the box, if the text is to be wrapped.</param>
        /// <exception cref="ArgumentNullException"><paramref name="text"/> is null.</exception>
        public int FindSecondLine(string text, int wrapWidth = int.MaxValue) => TextLines.LayOut(
            this, text, TextLines.CharsOf(text), 0, text.Length, wrapWidth, null, out _, out _, out _);

        // The soft hyphen, zero-width spaces and joiners, direction marks, variation selectors, the BOM and tags.
        internal static bool IsInvisible(int code)
        {
            if (code < 0x200B) return code == 0xAD || code == 0x34F || code == 0x61C;
            return code <= 0x200F || (code >= 0x202A && code <= 0x202E) || code >> 4 == 0x206
                || code >> 4 == 0xFE0 || code == 0xFEFF || code >> 12 == 0xE0;
        }

        // Returns the fallback that has a code point in its own Data, and its range there; or null and 0.
        internal Font FindFallback(int code, out int range)
        {
            range = 0;
            if (_first == null) return null;
            Font found = _first._first == null ? null : _first.FindFallback(code, out range);
            if (found != null) return found;

            found = _fallback ?? _finder(code, Data[HeightAt]);
            if (found == null) return null;
            range = found.FindRange(code);
            if (range == 0) return _fallback?.FindFallback(code, out range);
            return _fallback != null || found.Scale == Scale ? found : found.Scaled(Scale);
        }

        // Returns where the range that has a code point starts in Data, or 0.
        internal int FindRange(int code)
        {
            byte[] data = Data;
            int low = 0, high = _ranges;
            while (low < high)
            {
                int middle = (low + high) >> 1;
                int at = RangesAt + (middle * RangeBytes);
                int first = (data[at] << 16) | (data[at + 1] << 8) | data[at + 2];
                if (code < first) high = middle;
                else if (code - first < data[at + RangeLengthAt]) return at;
                else low = middle + 1;
            }

            return 0;
        }

        private void CheckGlyphs(int table, int count)
        {
            // Asset.CheckCell, written out: that saves a font's first use two fifths.
            byte[] data = Data;
            int length = data.Length, bits = data[Asset.DepthAt], height = data[HeightAt];
            int end = table + (count * 3);
            bool isSound = end <= length;
            for (int at = table; isSound && at < end; at += 3)
            {
                int cell = (data[at] << 16) | (data[at + 1] << 8) | data[at + 2];
                int rows = cell + Asset.CellHeader <= length ? data[cell + Asset.RowsAt] : -1;
                isSound = rows >= 0 && data[cell] == 0 && data[cell + Asset.BlankRowsAt] + rows <= height
                    && cell + Asset.CellHeader + ((((data[cell + 1] * bits) + 7) >> 3) * rows) <= length;
            }

            Asset.Require(isSound);
        }
    }
}
