using System;

namespace NfLcm
{
    // Polygons and triangles. A filled one is its outline, to the pixel, and what that encloses.
    public abstract partial class Surface
    {
        private int[] _corners, _edges;

        /// <summary>Draws the lines between three points.</summary>
        public void DrawTriangle(int x0, int y0, int x1, int y1, int x2, int y2, ushort color)
        {
            DrawLine(x0, y0, x1, y1, color);
            ThinLine(x0, y0, x2, y2, color);
            ThinLine(x1, y1, x2, y2, color);
        }

        /// <summary>Fills a triangle, its outline included.</summary>
        public void FillTriangle(int x0, int y0, int x1, int y1, int x2, int y2, ushort color)
        {
            if (y0 > y1)
            {
                FillTriangle(x1, y1, x0, y0, x2, y2, color);
                return;
            }

            if (y1 > y2)
            {
                FillTriangle(x2, y2, x0, y0, x1, y1, color);
                return;
            }

            int left = x0 < x1 ? x0 : x1, right = x0 < x1 ? x1 : x0;
            if (IsHidden(left < x2 ? left : x2, y0, right > x2 ? right : x2, y2)) return;
            int[] points = _corners ??= new int[6];
            points[0] = x0;
            points[1] = y0;
            points[2] = x1;
            points[3] = y1;
            points[4] = x2;
            points[5] = y2;

            // Rows with a corner take the general way; those between have just two edges, in a known order.
            bool bendsRight = ((double)x1 - x0) * ((double)y2 - y0) > ((double)x2 - x0) * ((double)y1 - y0);
            Polygon(points, y0, y0, color);
            for (int i = 0; i < 4; i += 2)
            {
                int top = points[i + 1], bottom = points[i + 3];
                if (top == bottom) continue;
                if (bendsRight) Between(x0, y0, x2, y2, points[i], top, points[i + 2], bottom, color);
                else Between(points[i], top, points[i + 2], bottom, x0, y0, x2, y2, color);
                Polygon(points, bottom, bottom, color);
            }
        }

        /// <summary>Draws the lines from each point to the next, and from the last to the first.</summary>
        /// <param name="points">The corners: x, y, x, y and so on.</param>
        /// <param name="color">The colour.</param>
        /// <exception cref="ArgumentException"><paramref name="points"/> is null or has an odd length.</exception>
        public void DrawPolygon(int[] points, ushort color)
        {
            CheckPoints(points);
            for (int i = 0, before = points.Length - 2; i < points.Length; before = i, i += 2)
            {
                ThinLine(points[before], points[before + 1], points[i], points[i + 1], color);
            }
        }

        /// <summary>Fills any polygon, its outline included. Where it crosses itself, the even-odd rule says what is inside.</summary>
        /// <param name="points">The corners: x, y, x, y and so on.</param>
        /// <param name="color">The colour.</param>
        /// <exception cref="ArgumentException"><paramref name="points"/> is null or has an odd length.</exception>
        public void FillPolygon(int[] points, ushort color)
        {
            CheckPoints(points);
            int left = int.MaxValue, top = left, right = int.MinValue, bottom = right;
            for (int i = 0; i < points.Length; i += 2)
            {
                int x = points[i], y = points[i + 1];
                if (x < left) left = x;
                if (x > right) right = x;
                if (y < top) top = y;
                if (y > bottom) bottom = y;
            }

            if (!IsHidden(left, top, right, bottom)) Polygon(points, top, bottom, color);
        }

        // Fills the rows between two edges that run downwards, from x0, y0 to x1, y1 on the left and from x2, y2 to x3, y3
        // on the right. Only rows that both edges pass right through are filled.
        internal virtual void Between(int x0, int y0, int x1, int y1, int x2, int y2, int x3, int y3, ushort color)
        {
            int y = y0 > y2 ? y0 : y2, end = y1 < y3 ? y1 : y3;
            if (y < ClipTop) y = ClipTop - 1;
            if (end > ClipBottom) end = ClipBottom + 1;
            if (y >= end || ++y == end) return;

            long leftSum = Edge(x0, y0, x1, y1, y, false), leftStep = (long)x1 - x0, leftRows = (long)y1 - y0;
            long rightSum = Edge(x2, y2, x3, y3, y, true), rightStep = (long)x3 - x2, rightRows = (long)y3 - y2;
            long left = leftSum / leftRows, right = rightSum / rightRows;
            int[] runs = Runs;
            int length = 0;
            do
            {
                long lastLeft = left, lastRight = right;
                runs[length] = (int)left;
                runs[length + 1] = y;
                runs[length + 2] = (int)(right - 1);
                do
                {
                    left = (leftSum += leftStep) / leftRows;
                    right = (rightSum += rightStep) / rightRows;
                }
                while (++y < end && left == lastLeft && right == lastRight);
                runs[length + 3] = y - 1;
                if ((length += 4) == RunsLength)
                {
                    FillRuns(runs, length, color);
                    length = 0;
                }
            }
            while (y < end);
            FillRuns(runs, length, color);
        }

        // Divided by the edge's height, the first pixel that ThinLine draws in row y, or the one after its last.
        // Division rounds negative results the wrong way, but those are off the surface either way.
        private static long Edge(int x0, int y0, int x1, int y1, int y, bool after)
        {
            long dx = (long)x1 - x0, dy = (long)y1 - y0, width = dx < 0 ? -dx : dx, sum = (x1 * dy) + ((y - y1) * dx);
            if (width >= dy) return sum + dy + (width / 2) - (after ? 0 : width);
            return sum + ((dx > 0 ? dy - 1 : dy) / 2) + (after ? dy : 0);
        }

        private void CheckPoints(int[] points)
        {
            if (Closed) throw ClosedError();
            if (points == null) throw new ArgumentNullException(nameof(points));
            if ((points.Length & 1) != 0) throw new ArgumentException("points must hold x, y pairs.");
        }

        private void Polygon(int[] points, int top, int bottom, ushort color)
        {
            int size = points.Length, min = ClipLeft, max = ClipRight + 1, length = 0;
            if (_edges == null || _edges.Length < size / 2) _edges = new int[size / 2];
            int[] edges = _edges;
            if (bottom > ClipBottom) bottom = ClipBottom;
            for (int y = top < ClipTop ? ClipTop : top; y <= bottom; y++)
            {
                // Each edge in this row becomes one sortable number: its first pixel, the one after its last, and whether it crosses the row.
                int count = 0;
                for (int i = 0, before = size - 2; i < size; before = i, i += 2)
                {
                    int y0 = points[before + 1], y1 = points[i + 1], upper = before, lower = i;
                    if (y0 > y1)
                    {
                        y1 = y0;
                        y0 = points[i + 1];
                        upper = i;
                        lower = before;
                    }

                    if (y < y0 || y > y1) continue;
                    int x0 = points[upper], x1 = points[lower];
                    long left = x0 < x1 ? x0 : x1, right = (x0 < x1 ? x1 : x0) + 1L, rows = (long)y1 - y0;
                    if (rows != 0)
                    {
                        long x = Edge(x0, y0, x1, y1, y, false) / rows;
                        if (x > left) left = x;
                        x = Edge(x0, y0, x1, y1, y, true) / rows;
                        if (x < right) right = x;
                    }

                    int edge = ((left < min ? min : left > max ? max : (int)left) << 16) | ((right < min ? min : right > max ? max : (int)right) << 1) | (y < y1 ? 1 : 0);
                    int at = count++;
                    for (; at > 0 && edges[at - 1] > edge; at--) edges[at] = edges[at - 1];
                    edges[at] = edge;
                }

                int start = 0, end = 0;
                for (int i = 0, crossings = 0; i < count; i++)
                {
                    int edge = edges[i], right = (edge & 0xFFFF) >> 1;
                    if ((crossings & 1) == 0 && edge >> 16 > end)
                    {
                        if (end > start) length = AddSpan(length, start - 1, end - 1, y, color);
                        start = edge >> 16;
                    }

                    if (right > end) end = right;
                    crossings ^= edge;
                }

                length = AddSpan(length, start - 1, end - 1, y, color);
            }

            FillRuns(Runs, length, color);
        }
    }
}
