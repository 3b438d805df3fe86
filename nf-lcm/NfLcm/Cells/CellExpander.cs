using System;

namespace NfLcm
{
    // Turns a cell's packed values into pixels, through a palette. Zeros are left as the background that is there.
    internal sealed class CellExpander
    {
        // De Bruijn sequences of 1-, 2- and 4-bit pixels, first pixel lowest. The pixels of every nibble appear
        // somewhere in a row. Each sequence ends in the zeros that shifting brings in.
        private const ulong Sequence1 = 0xF590, Sequence2 = 0xFAD97210, Sequence4 = 0xFEDC_BA98_7654_3210;
        private const int LongestSequence = 19;

        // Where the last of 16 shades is in the strip, which has it twice.
        private const int FullShade = 30;

        // The sequence in the palette's colours, and where each nibble starts in it.
        // A nibble then costs one Array.Copy, and the table is 19 pixels to build instead of 64.
        private readonly ushort[] _starts = new ushort[16];
        private byte[] _strip, _palette;
        private int _bits, _scale;

        // From this many bytes of pixels, a glyph gets the table of pairs. Two digits 39 pixels tall repay making it.
        private const int WorthPairs = 1500;

        // While a large 4-bit glyph is expanded: the two pixels of each of the 256 stored bytes.
        private byte[] _pairs;

        internal void ForgetPalette() => _palette = null;

        internal void Use(byte[] palette, int bits, int scale)
        {
            if (palette == _palette && scale == _scale && bits == _bits) return;
            BuildStrip(palette, bits, scale);
            _palette = palette;
            _bits = bits;
            _scale = scale;
        }

        // Returns a glyph's stored rows as pixels in the cache, or null if there is no room.
        // The key stands for the palette.
        internal byte[] Keep(GlyphCache cache, byte[] data, int at, long key, int stride)
        {
            int length = stride * data[at + Asset.RowsAt];
            byte[] glyph = cache.Add(data, at, key, length);
            if (glyph == null) return null;
            if (length >= WorthPairs && _bits == 4 && _scale == 1)
            {
                _pairs = cache.Find(_palette, 0, key) ?? MakePairs(cache, key);
            }

            PixelBytes.Repeat(glyph, 0, length, PixelBytes.Read(_palette, 0));
            Expand(data, at, 0, 0, stride, glyph, 0, stride, length);
            _pairs = null;
            return glyph;
        }

        // Expands the cell at data[at] to the rows from tile[to] to before tile[end]. It leaves out the cell's first
        // rows, and of each row's bytes of pixels it skips some and takes a number.
        internal void Expand(
            byte[] data, int at, int skipRows, int skip, int left, byte[] tile, int to, int rowBytes, int end)
        {
            // A stored byte becomes a span of bytes.
            int span = 16 / _bits * _scale;
            int stride = ((((data[at] << 8) | data[at + 1]) * _bits) + 7) >> 3;
            at += Asset.CellHeader + (skipRows * stride) + (skip / span);
            skip %= span;
            while (left > 0)
            {
                int length = span - skip < left ? span - skip : left;
                if (length == 4 && _bits == 4 && _scale == 1)
                {
                    length = left & ~3;
                    ExpandShades(data, at, stride, length / 4, tile, to, rowBytes, end);
                    at += length / 4;
                }
                else
                {
                    ExpandColumn(data, at++, stride, skip, length, tile, to, rowBytes, end);
                }

                to += length;
                left -= length;
                skip = 0;
            }
        }

        // Goes down one column of stored bytes, so that clipping costs nothing for each of them.
        // Of what each byte becomes, it skips a part and copies a length.
        private void ExpandColumn(
            byte[] data, int at, int stride, int skip, int length, byte[] tile, int to, int rowBytes, int end)
        {
            byte[] strip = _strip;
            ushort[] starts = _starts;
            bool wholeBytes = _bits == 8;
            int half = 8 / _bits * _scale;
            int lowSkip = skip < half ? 0 : skip - half;
            skip -= lowSkip;
            int high = half - skip < length ? half - skip : length;
            int above = 0;
            do
            {
                int value = data[at];
                if (value != 0)
                {
                    if (value == above)
                    {
                        Array.Copy(tile, to - rowBytes, tile, to, length);
                    }
                    else if (wholeBytes)
                    {
                        Array.Copy(_palette, value * 2, tile, to, 2);
                    }
                    else
                    {
                        Array.Copy(strip, starts[value >> 4] + skip, tile, to, high);
                        Array.Copy(strip, starts[value & 15] + lowSkip, tile, to + high, length - high);
                    }
                }

                above = value;
                at += stride;
                to += rowBytes;
            }
            while (to < end);
        }

        // Whole bytes of unscaled 4-bit pixels, which is most smooth text, row by row.
        // Large digits take a fifth less than by columns.
        private void ExpandShades(
            byte[] data, int at, int stride, int count, byte[] tile, int to, int rowBytes, int end)
        {
            byte[] shades = _strip, pairs = _pairs;
            do
            {
                int origin = to - (at * 4);
                int rowEnd = at + count;
                do
                {
                    if (data[at] == 0) continue;
                    if (pairs != null)
                    {
                        Array.Copy(pairs, data[at] * 4, tile, origin + (at * 4), 4);
                        continue;
                    }

                    int value = data[at];
                    if (value == 0xFF)
                    {
                        Array.Copy(shades, FullShade, tile, origin + (at * 4), 4);
                        continue;
                    }

                    if (value > 15) Array.Copy(shades, (value >> 3) & 30, tile, origin + (at * 4), 2);
                    if ((value & 15) != 0) Array.Copy(shades, (value & 15) * 2, tile, origin + (at * 4) + 2, 2);
                }
                while (++at < rowEnd);
                at += stride - count;
                to += rowBytes;
            }
            while (to < end);
        }

        private byte[] MakePairs(GlyphCache cache, long key)
        {
            const int RowBytes = 16 * 4;
            byte[] palette = _palette;
            byte[] pairs = cache.Add(palette, 0, key, 16 * RowBytes);
            if (pairs == null) return null;

            // Every row has the same right-hand pixels, and one left-hand pixel throughout.
            for (int right = 0; right < 16; right++) Array.Copy(palette, right * 2, pairs, (right * 4) + 2, 2);
            for (int done = RowBytes; done < pairs.Length; done += done) Array.Copy(pairs, 0, pairs, done, done);
            for (int value = 0; value < 256; value++) Array.Copy(palette, (value >> 4) * 2, pairs, value * 4, 2);
            return pairs;
        }

        private void BuildStrip(byte[] palette, int bits, int scale)
        {
            int pixelBytes = scale * 2;
            if (_strip == null || _strip.Length < LongestSequence * pixelBytes)
            {
                _strip = new byte[LongestSequence * pixelBytes];
            }

            bool sameLayout = bits == _bits && scale == _scale;

            // Until Use sets them, nothing matches a strip that an exception leaves half made.
            _bits = 0;
            _pairs = null;
            if (bits == 8) return;
            if (bits == 4 && scale == 1)
            {
                // Here the strip is the palette, which saves smooth text a millisecond for each change of colour.
                Array.Copy(palette, _strip, FullShade + 2);
                Array.Copy(palette, FullShade, _strip, FullShade + 2, 2);
                if (sameLayout) return;
            }

            int perNibble = 4 / bits;
            int nibble = 0;
            ulong sequence = bits == 1 ? Sequence1 : bits == 2 ? Sequence2 : Sequence4;
            for (int i = 0; i < 15 + perNibble; i++)
            {
                int index = (int)sequence & ((1 << bits) - 1);
                sequence >>= bits;
                nibble = ((nibble << bits) | index) & 15;
                if (i >= perNibble - 1) _starts[nibble] = (ushort)((i + 1 - perNibble) * pixelBytes);
                if (scale == 1) Array.Copy(palette, index * 2, _strip, i * 2, 2);
                else PixelBytes.Repeat(_strip, i * pixelBytes, pixelBytes, PixelBytes.Read(palette, index * 2));
            }
        }
    }
}
