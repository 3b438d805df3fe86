using System;
using static NfLcm.Smooth.Fixed;

namespace NfLcm.Smooth
{
    // The weights of one quarter of a ring, which serve all four if its centre is on a pixel's corner, edge or middle.
    // A gauge is painted from them in less than half the time. Rows are worked out when they are first needed.
    internal sealed class RingTable
    {
        private const int LargestRadius = 240 * Pixel;

        // A row is four steps from the centre: its first pixel, its solid run's first and end, and its own end.
        // The weights of the pixels that are not solid follow.
        private const int FirstAt = 0, SolidAt = 1, SolidEndAt = 2, EndAt = 3, WeightsAt = 4;

        private readonly RoundBox _outer = new(), _hole = new();
        private int _centerX, _centerY, _radius, _thickness;

        // Where each row is in the bytes; 0 until it is worked out.
        private ushort[] _rows = new ushort[0];
        private byte[] _bytes;
        private int _rowCount, _used;

        internal static bool CanPaint(Ink ink, int x, int y, int radius) =>
            ink.Pixels != null && ink.Mask == null && ((x | y) & (HalfPixel - 1)) == 0 && radius <= LargestRadius;

        internal bool IsFor(int x, int y, int radius, int thickness) =>
            radius == _radius && thickness == _thickness && (x & HalfPixel) == _centerX && (y & HalfPixel) == _centerY;

        internal void Start(int x, int y, int radius, int thickness)
        {
            // Each edge of a quarter touches about two pixels for each row.
            int rows = (radius >> PixelShift) + 2;
            _radius = 0;
            if (_rows.Length < rows)
            {
                _bytes = new byte[rows * (WeightsAt + 5)];
                _rows = new ushort[rows];
                Headroom.Ensure();
            }

            Array.Clear(_rows, 0, rows);
            _rowCount = rows;
            _used = 1;
            x = _centerX = x & HalfPixel;
            y = _centerY = y & HalfPixel;
            int hole = radius - thickness;
            _outer.Set(x - radius, y - radius, x + radius, y + radius, radius);
            _hole.Set(x - hole, y - hole, x + hole, y + hole, hole);
            _thickness = thickness;
            _radius = radius;
        }

        // Paints what lies in a wedge with hard sides, around a centre.
        internal void Paint(Ink ink, int x, int y, Wedge wedge)
        {
            // Steps count rightwards and downwards from the first two, and leftwards and upwards from the others.
            int middleX = x >> PixelShift, middleY = y >> PixelShift;
            int mirrorX = (x - 1) >> PixelShift, mirrorY = (y - 1) >> PixelShift;
            int row = mirrorY - _rowCount + 1, bottom = middleY + _rowCount;
            if (row < ink.Top) row = ink.Top;
            if (bottom > ink.Bottom) bottom = ink.Bottom;
            HalfPlane start = wedge.Start, end = wedge.End;
            bool isGap = wedge.IsGap;
            int width = ink.Width;

            // The steps that the area's columns have, on either side.
            int nearest = middleX < 0 ? -middleX : mirrorX < width ? 0 : mirrorX + 1 - width;
            int farthest = width - middleX > mirrorX + 1 ? width - middleX : mirrorX + 1;
            for (; row < bottom; row++)
            {
                int step = row < middleY ? mirrorY - row : row - middleY;
                int at = _rows[step];
                if (at == 0) at = AddRow(step);
                int first = _bytes[at + FirstAt], last = _bytes[at + EndAt];
                if (first >= farthest || last <= nearest) continue;

                int left = 0, right = width;
                start.Narrow(row, 0, ref left, ref right);
                if (left < right) end.Narrow(row, 0, ref left, ref right);
                if (left == right)
                {
                    if (!isGap) continue;
                    left = right = width;
                }

                // The columns to paint are one stretch between the wedge's sides, or the two around its gap.
                int from = isGap ? 0 : left, to = isGap ? left : right;
                while (true)
                {
                    int near = mirrorX + 1 - (to < middleX ? to : middleX), far = mirrorX + 1 - from;
                    if (near < last && far > first && near < far) PaintSteps(ink, at, row, mirrorX, -2, near, far);
                    near = from < middleX ? 0 : from - middleX;
                    far = to - middleX;
                    if (near < last && far > first && near < far) PaintSteps(ink, at, row, middleX, 2, near, far);
                    if (!isGap || to == width || from == right) break;
                    from = right;
                    to = width;
                }
            }
        }

        // Paints some steps of a row from a column, each so many bytes from the last.
        private void PaintSteps(Ink ink, int at, int row, int column, int direction, int step, int end)
        {
            byte[] bytes = _bytes, pixels = ink.Pixels;
            int first = bytes[at + FirstAt], solid = bytes[at + SolidAt], solidEnd = bytes[at + SolidEndAt];
            int origin = ink.Start + (row * ink.Stride) + column + column, color = ink.Color;
            if (step < first) step = first;
            if (end > bytes[at + EndAt]) end = bytes[at + EndAt];
            for (at += WeightsAt - first; step < solid && step < end; step++)
            {
                MemoryInk.Blend(pixels, origin + (step * direction), color, bytes[at + step]);
            }

            int length = 2 * ((solidEnd < end ? solidEnd : end) - step);
            if (length > 0)
            {
                int to = origin + (step * direction);
                Array.Copy(ink.SolidRow(length), 0, pixels, direction > 0 ? to : to + 2 - length, length);
                step = solidEnd;
            }

            for (at -= solidEnd - solid; step < end; step++)
            {
                MemoryInk.Blend(pixels, origin + (step * direction), color, bytes[at + step]);
            }
        }

        private int AddRow(int y)
        {
            RoundBox outer = _outer, hole = _hole;
            bool hasRing = outer.Measure(y), hasHole = hasRing && hole.Measure(y);
            int end = hasRing ? outer.Right : 0;
            int first = hasHole && hole.SolidRight > hole.SolidLeft ? hole.SolidRight : 0;
            int holeEnd = hasHole ? hole.Right : 0;
            int solid = holeEnd, solidEnd = hasRing && outer.SolidRight > outer.SolidLeft ? outer.SolidRight : 0;
            if (solidEnd <= solid) solid = solidEnd = end;

            byte[] bytes = _bytes;
            int at = _used, used = at + WeightsAt;
            bytes[at + FirstAt] = (byte)first;
            bytes[at + SolidAt] = (byte)solid;
            bytes[at + SolidEndAt] = (byte)solidEnd;
            bytes[at + EndAt] = (byte)end;
            for (int x = first; x < end; x++)
            {
                if (x == solid) x = solidEnd;
                if (x == end) break;
                int weight = x < holeEnd && solid < solidEnd ? Full : outer.Weight(x, y);
                if (x < holeEnd) weight -= hole.Weight(x, y);
                bytes[used++] = (byte)(weight < 0 ? 0 : weight);
            }

            _used = used;
            return _rows[y] = (ushort)at;
        }
    }
}
