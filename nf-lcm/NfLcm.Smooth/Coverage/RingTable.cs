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
            int width = ink.Width;
            for (; row < bottom; row++)
            {
                int left = 0, right = width;
                start.Narrow(row, 0, ref left, ref right);
                if (left < right) end.Narrow(row, 0, ref left, ref right);
                if (left == right && !wedge.IsGap) continue;

                int step = row < middleY ? mirrorY - row : row - middleY;
                int at = _rows[step];
                if (at == 0) at = AddRow(step);
                int rowAt = ink.Start + (row * ink.Stride);
                if (!wedge.IsGap)
                {
                    PaintColumns(ink, at, rowAt, left, right, middleX, mirrorX);
                    continue;
                }

                if (left == right) left = right = width;
                if (left > 0) PaintColumns(ink, at, rowAt, 0, left, middleX, mirrorX);
                if (right < width) PaintColumns(ink, at, rowAt, right, width, middleX, mirrorX);
            }
        }

        private void PaintColumns(Ink ink, int at, int rowAt, int left, int right, int middleX, int mirrorX)
        {
            int first = _bytes[at + FirstAt], end = _bytes[at + EndAt];
            if (left < middleX)
            {
                int from = mirrorX + 1 - (right < middleX ? right : middleX), to = mirrorX + 1 - left;
                if (from < first) from = first;
                if (to > end) to = end;
                if (from < to) PaintSteps(ink, at, at + WeightsAt - first, rowAt + (2 * mirrorX), -2, from, to);
            }

            if (left - middleX > first) first = left - middleX;
            if (right - middleX < end) end = right - middleX;
            if (first < end) PaintSteps(ink, at, at + WeightsAt - _bytes[at], rowAt + (2 * middleX), 2, first, end);
        }

        // A step's pixel is at origin + step * direction, and before the solid run its weight is at weights + step.
        private void PaintSteps(Ink ink, int at, int weights, int origin, int direction, int step, int end)
        {
            byte[] bytes = _bytes, pixels = ink.Pixels;
            int solid = bytes[at + SolidAt], solidEnd = bytes[at + SolidEndAt], color = ink.Color;
            for (; step < solid && step < end; step++)
            {
                MemoryInk.Blend(pixels, origin + (step * direction), color, bytes[weights + step]);
            }

            int length = 2 * ((solidEnd < end ? solidEnd : end) - step);
            if (length > 0)
            {
                int to = origin + (step * direction);
                Array.Copy(ink.SolidRow(length), 0, pixels, direction > 0 ? to : to + 2 - length, length);
                step = solidEnd;
            }

            for (weights -= solidEnd - solid; step < end; step++)
            {
                MemoryInk.Blend(pixels, origin + (step * direction), color, bytes[weights + step]);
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
