using System;

namespace NfLcm
{
    // Pixels in an array, and the rectangle around those that have changed.
    internal sealed class MemoryTarget : Target
    {
        internal readonly byte[] Pixels;

        // The part of the surface that the array holds: all of it, unless this is a band.
        internal int Left, Top, Right, Bottom;

        // A pixel starts at Offset + (y * Stride) + (x * 2).
        internal int Stride, Offset;

        // Empty when left > right.
        internal int DirtyLeft, DirtyTop, DirtyRight, DirtyBottom;

        private int _blockAt, _blockRowBytes, _blockRowLeft;

        // Starts with _inkBytes bytes of _inkColor, so that a row of a fill is one copy.
        private byte[] _ink;
        private int _inkBytes, _inkColor;

        internal MemoryTarget(int width, int height)
            : base(Sides.Check(width, nameof(width)), Sides.Check(height, nameof(height)))
        {
            Pixels = new byte[width * height * 2];
            Hold(0, 0, width - 1, height - 1);
        }

        // Lets the array stand for another part of the surface, all of which is in the clip and counts as changed.
        internal void Hold(int left, int top, int right, int bottom)
        {
            Left = ClipLeft = DirtyLeft = left;
            Top = ClipTop = DirtyTop = top;
            Right = ClipRight = DirtyRight = right;
            Bottom = ClipBottom = DirtyBottom = bottom;
            Stride = (right - left + 1) * 2;
            Offset = -((top * Stride) + (left * 2));
        }

        internal int IndexOf(int x, int y) => Offset + (y * Stride) + (x * 2);

        // Cuts a rectangle down to the part that the array holds, and returns whether there is one.
        internal bool Overlap(ref int x, ref int y, ref int width, ref int height)
        {
            long right = (long)x + width - 1;
            long bottom = (long)y + height - 1;
            if (x < Left) x = Left;
            if (y < Top) y = Top;
            if (right > Right) right = Right;
            if (bottom > Bottom) bottom = Bottom;
            width = (int)(right - x + 1);
            height = (int)(bottom - y + 1);
            return x <= right && y <= bottom;
        }

        // Moves what is inside the clip, and fills the strips that it leaves.
        internal void Shift(int dx, int dy, ushort fill)
        {
            int left = ClipLeft, top = ClipTop, right = ClipRight, bottom = ClipBottom;
            if (left > right) return;
            if (dx > right - left || dx < left - right || dy > bottom - top || dy < top - bottom)
            {
                Fill(left, top, right, bottom, fill);
                return;
            }

            // Each row is copied before another lands on it.
            int rowBytes = (right - left + 1 - (dx < 0 ? -dx : dx)) * 2;
            int step = dy > 0 ? -Stride : Stride;
            int to = IndexOf(dx > 0 ? left + dx : left, dy > 0 ? bottom : top);
            int distance = (dy * Stride) + (dx * 2);
            for (int rows = bottom - top + 1 - (dy < 0 ? -dy : dy); rows > 0; rows--)
            {
                Array.Copy(Pixels, to - distance, Pixels, to, rowBytes);
                to += step;
            }

            MarkDirty(left, top, right, bottom);
            if (dx > 0) Fill(left, top, left + dx - 1, bottom, fill);
            if (dx < 0) Fill(right + dx + 1, top, right, bottom, fill);
            if (dy > 0) Fill(left, top, right, top + dy - 1, fill);
            if (dy < 0) Fill(left, bottom + dy + 1, right, bottom, fill);
        }

        internal void MarkDirty(int left, int top, int right, int bottom)
        {
            if (left < DirtyLeft) DirtyLeft = left;
            if (top < DirtyTop) DirtyTop = top;
            if (right > DirtyRight) DirtyRight = right;
            if (bottom > DirtyBottom) DirtyBottom = bottom;
        }

        internal void MarkClean()
        {
            DirtyLeft = DirtyTop = short.MaxValue;
            DirtyRight = DirtyBottom = -1;
        }

        internal override void SetClip(long left, long top, long right, long bottom)
        {
            ClipLeft = Left;
            ClipTop = Top;
            ClipRight = Right;
            ClipBottom = Bottom;
            NarrowClip(left, top, right, bottom);
        }

        internal override void Fill(int left, int top, int right, int bottom, ushort color)
        {
            MarkDirty(left, top, right, bottom);
            byte[] pixels = Pixels;
            int stride = Stride;
            int first = Offset + (top * stride) + (left * 2);
            int length = (right - left + 1) * 2;
            if (length == stride)
            {
                PixelBytes.Repeat(pixels, first, length * (bottom - top + 1), color);
                return;
            }

            PixelBytes.Repeat(pixels, first, length, color);
            for (int at = first + ((bottom - top) * stride); at > first; at -= stride)
            {
                Array.Copy(pixels, first, pixels, at, length);
            }
        }

        // Fills in line: calling Fill for each run makes a slanting line 60% slower.
        internal override void FillRuns(int[] runs, int length, ushort color)
        {
            byte[] pixels = Pixels;
            int stride = Stride;
            bool allDirty = DirtyLeft == Left && DirtyTop == Top && DirtyRight == Right && DirtyBottom == Bottom;
            if (color != _inkColor) _inkBytes = 0;
            for (int i = 0; i < length; i += RunInts)
            {
                int left = runs[i], top = runs[i + 1], right = runs[i + 2], bottom = runs[i + 3];
                int rowBytes = (right - left + 1) * 2;
                if (rowBytes == stride && top < bottom)
                {
                    Fill(left, top, right, bottom, color);
                    continue;
                }

                if (!allDirty) MarkDirty(left, top, right, bottom);
                if (rowBytes > _inkBytes) SpreadInk(color, rowBytes);
                byte[] ink = _ink;
                int at = Offset + (top * stride) + left + left;
                int last = at + ((bottom - top) * stride);
                do
                {
                    Array.Copy(ink, 0, pixels, at, rowBytes);
                }
                while ((at += stride) <= last);
            }
        }

        internal override void BeginBlock(int left, int top, int right, int bottom)
        {
            MarkDirty(left, top, right, bottom);
            _blockAt = IndexOf(left, top);
            _blockRowBytes = (right - left + 1) * 2;
            _blockRowLeft = _blockRowBytes;
        }

        internal override void WriteBlock(byte[] pixels, int offset, int length)
        {
            int at = _blockAt;
            int rowLeft = _blockRowLeft;
            int gap = Stride - _blockRowBytes;
            while (gap != 0 && length >= rowLeft)
            {
                Array.Copy(pixels, offset, Pixels, at, rowLeft);
                offset += rowLeft;
                length -= rowLeft;
                at += rowLeft + gap;
                rowLeft = _blockRowBytes;
            }

            if (length > 0) Array.Copy(pixels, offset, Pixels, at, length);
            _blockAt = at + length;
            _blockRowLeft = rowLeft - length;
        }

        // Doubles the length that is asked for, so that a shape whose rows grow does not come back for each.
        private void SpreadInk(ushort color, int bytes)
        {
            _inkBytes = 0;
            if (_ink == null || _ink.Length < bytes) _ink = new byte[Width * 2];
            bytes = bytes * 2 < _ink.Length ? bytes * 2 : _ink.Length;
            PixelBytes.Repeat(_ink, 0, bytes, color);
            _inkColor = color;
            _inkBytes = bytes;
        }
    }
}
