namespace NfLcm
{
    // Draws cells in one solid colour, as few rectangles, for a target that cannot be read.
    //
    // A pixel is solid if it is at least half covered, and faint if it is at least a third covered but not solid.
    // Solid pixels are drawn. So that no thin stroke or dot vanishes, so is a faint pixel that is lone (none of
    // its four neighbours is solid), or that has a lone neighbour.
    //
    // A cell is taken in strips of 24 columns. A row of a strip is an int, with its first column in bit 27 and
    // the columns beside the strip in the bits around, so that one operation serves a whole row.
    internal sealed class CellStrokes
    {
        private const int StripColumns = 24, FirstBit = 27, Margin = 2, StripMask = 0x0FFF_FFF0;

        private const int RunsLength = 16 * Target.RunInts;

        // No palette has this key.
        private const long RunsKey = -1;

        // The powers of two up to 2^28 all leave different remainders.
        private const int Modulus = 29;

        // The column that follows a bit's, by the bit's remainder.
        private readonly byte[] _columnAfter = new byte[Modulus];
        private readonly int[] _runs = new int[RunsLength];
        private int _used;

        // The strip's rows, with a blank one after them. Shaded cells also need those that are at least faint.
        private int[] _drawn = new int[17], _covered;

        internal CellStrokes()
        {
            for (int column = 0; column <= StripColumns; column++)
            {
                _columnAfter[(2 << FirstBit >> column) % Modulus] = (byte)column;
            }
        }

        internal void Draw(Target target, CellRow row, ushort color)
        {
            Headroom.Ensure();

            // While the row is drawn, the target clips to it.
            int left = target.ClipLeft, top = target.ClipTop, right = target.ClipRight, bottom = target.ClipBottom;
            target.NarrowClip(row.Left, row.Top, row.Right, row.Bottom);
            try
            {
                DrawCells(target, row, color);
            }
            finally
            {
                target.SetClip(left, top, right, bottom);
            }
        }

        private void DrawCells(Target target, CellRow row, ushort color)
        {
            byte[] data = row.Data;
            int[] runs = _runs;
            int scale = row.Scale, y = row.Y;
            int x = row.X;
            _used = 0;
            for (int i = row.First; i < row.Count && x <= row.Right; i++)
            {
                int at = row.Starts[i];
                int left = x;
                x += ((data[at] << 8) | data[at + 1]) * scale;
                if (x <= row.Left || data[at + Asset.RowsAt] == 0) continue;

                byte[] known = row.Cache?.Find(data, at, RunsKey);
                int length = known == null ? RunsLength : known.Length;
                if (_used + length > RunsLength) Flush(target, row, color);
                if (known == null)
                {
                    if (AddCell(target, row, at, left, color)) Keep(row, at, left);
                    continue;
                }

                int used = _used;
                for (int k = 0; k < length; k += Target.RunInts)
                {
                    runs[used + k] = left + (known[k] * scale);
                    runs[used + k + 1] = y + (known[k + 1] * scale);
                    runs[used + k + 2] = left + (known[k + 2] * scale) - 1;
                    runs[used + k + 3] = y + (known[k + 3] * scale) - 1;
                }

                _used = used + length;
            }

            Flush(target, row, color);
        }

        private void Flush(Target target, CellRow row, ushort color)
        {
            if (row.IsWhole) target.FillRuns(_runs, _used, color);
            else target.ClipAndFillRuns(_runs, _used, color);
            _used = 0;
        }

        // Keeps the batch as the runs of a glyph: unscaled, from its corner, and with the far edges exclusive.
        private void Keep(CellRow row, int at, int left)
        {
            byte[] known = row.Cache?.Add(row.Data, at, RunsKey, _used);
            for (int k = 0; known != null && k < _used; k++)
            {
                int edge = (k & 2) == 0 ? _runs[k] : _runs[k] + 1;
                known[k] = (byte)((edge - ((k & 1) == 0 ? left : row.Y)) / row.Scale);
            }
        }

        // Adds the runs of as much of a cell as shows. Returns whether the batch then holds all of the cell's.
        private bool AddCell(Target target, CellRow row, int at, int x, ushort color)
        {
            byte[] data = row.Data;
            int scale = row.Scale;
            int width = (data[at] << 8) | data[at + 1];
            int rows = data[at + Asset.RowsAt];
            int y = row.Y + (data[at + Asset.BlankRowsAt] * scale);

            // The stored rows that show, and for shaded cells those that they depend on.
            int context = row.Bits == 1 ? 0 : 2;
            int first = ((row.Top - y) / scale) - context;
            int end = ((row.Bottom - y) / scale) + context + 1;
            if (first < 0) first = 0;
            int count = (end < rows ? end : rows) - first;
            if (_drawn.Length <= count) _drawn = new int[count + 4];

            bool whole = count == rows;
            for (int column = 0; column < width && count > 0; column += StripColumns)
            {
                int left = x + (column * scale);
                bool shows = left <= row.Right && left + (StripColumns * scale) > row.Left;
                whole &= shows;
                if (!shows) continue;
                if (row.Bits == 1) LoadPlain(data, at, width, column, first, count);
                else LoadShaded(data, at, row.Bits, width, column, first, count);
                whole &= AddRuns(target, row, left, y + (first * scale), count, scale, color);
            }

            return whole;
        }

        private void LoadPlain(byte[] data, int at, int width, int column, int first, int count)
        {
            int[] drawn = _drawn;
            int stride = (width + 7) >> 3;
            int columns = width - column < StripColumns ? width - column : StripColumns;
            int mask = StripMask & ~(StripMask >> columns);
            at += Asset.CellHeader + (first * stride) + (column >> 3);
            for (int y = 0; y < count; y++)
            {
                if (columns <= 8)
                {
                    drawn[y] = (data[at] << 20) & mask;
                }
                else
                {
                    drawn[y] = ((data[at] << 20) | (data[at + 1] << 12) | (columns > 16 ? data[at + 2] << 4 : 0))
                        & mask;
                }

                at += stride;
            }

            drawn[count] = 0;
        }

        private void LoadShaded(byte[] data, int at, int bits, int width, int column, int first, int count)
        {
            if (_covered == null || _covered.Length < count) _covered = new int[_drawn.Length];
            int full = (1 << bits) - 1;
            int stride = ((width * bits) + 7) >> 3;
            int from = column < Margin ? 0 : column - Margin;
            int end = width - column < StripColumns + Margin ? width : column + StripColumns + Margin;
            at += Asset.CellHeader + (first * stride);
            for (int y = 0; y < count; y++)
            {
                int solid = 0, covered = 0;
                for (int x = from; x < end; x++)
                {
                    int bit = x * bits;
                    int level = (data[at + (bit >> 3)] >> (8 - bits - (bit & 7))) & full;
                    if (level * 3 < full) continue;
                    int pixel = 1 << (FirstBit + column - x);
                    covered |= pixel;
                    if (level * 2 > full) solid |= pixel;
                }

                _drawn[y] = solid;
                _covered[y] = covered;
                at += stride;
            }

            _drawn[count] = 0;
            AddThinStrokes(count);
        }

        // Turns the solid pixels in _drawn into all that are drawn.
        private void AddThinStrokes(int count)
        {
            int loneAbove = 0;
            int lone = Lone(0, 0);
            for (int y = 0; y < count; y++)
            {
                int solid = _drawn[y];
                int loneBelow = y + 1 < count ? Lone(y + 1, solid) : 0;
                int nearLone = lone | (lone >> 1) | (lone << 1) | loneAbove | loneBelow;
                _drawn[y] = (solid | (_covered[y] & nearLone)) & StripMask;
                loneAbove = lone;
                lone = loneBelow;
            }
        }

        private int Lone(int y, int solidAbove)
        {
            int solid = _drawn[y];
            return _covered[y] & ~(solid | (solid >> 1) | (solid << 1) | solidAbove | _drawn[y + 1]);
        }

        // Takes each stretch of a row as far down as all of it is drawn, so that a stem is one rectangle.
        // Returns false if the batch overflowed.
        private bool AddRuns(Target target, CellRow row, int left, int top, int count, int scale, ushort color)
        {
            int[] drawn = _drawn, runs = _runs;
            byte[] columnAfter = _columnAfter;
            int used = _used;
            bool fits = true;
            for (int y = 0; y < count; y++)
            {
                int rest = drawn[y];
                while (rest != 0)
                {
                    // Adding the lowest bit carries through its stretch, into the bit to the left of it.
                    int lowest = rest & -rest;
                    int stretch = rest & ~(rest + lowest);
                    rest ^= stretch;
                    int end = y + 1;
                    for (; (drawn[end] & stretch) == stretch; end++) drawn[end] = drawn[end] ^ stretch;

                    runs[used] = left + (columnAfter[(stretch + lowest) % Modulus] * scale);
                    runs[used + 1] = top + (y * scale);
                    runs[used + 2] = left + (columnAfter[lowest % Modulus] * scale) - 1;
                    runs[used + 3] = top + (end * scale) - 1;
                    used += Target.RunInts;
                    if (used < RunsLength) continue;
                    _used = used;
                    Flush(target, row, color);
                    used = 0;
                    fits = false;
                }
            }

            _used = used;
            return fits;
        }
    }
}
