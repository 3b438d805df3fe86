namespace NfLcm
{
    // Filled polygons and triangles: the outline, to the pixel, and what that encloses.
    internal sealed class Polygons
    {
        private readonly Target _target;
        private int[] _corners;

        // Where the edges that reach into the rows being filled start and end in the points, upper end first.
        private int[] _edges;

        // Each edge in a row as one sortable number: its first pixel, the one after its last,
        // and whether it goes on below.
        private int[] _cuts;

        internal Polygons(Target target) => _target = target;

        internal void FillTriangle(int x0, int y0, int x1, int y1, int x2, int y2, ushort color)
        {
            // Sorts the corners from the top down.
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

            int left = x0 < x1 ? x0 : x1;
            int right = x0 < x1 ? x1 : x0;
            if (_target.IsHidden(left < x2 ? left : x2, y0, right > x2 ? right : x2, y2)) return;
            int[] points = _corners ??= new int[6];
            points[0] = x0;
            points[1] = y0;
            points[2] = x1;
            points[3] = y1;
            points[4] = x2;
            points[5] = y2;

            // Rows with a corner take the general way; those between have just two edges, in a known order.
            bool bendsRight = ((double)x1 - x0) * ((double)y2 - y0) > ((double)x2 - x0) * ((double)y1 - y0);
            FillRows(points, 0, 6, y0, y0, color);
            for (int i = 0; i < 4; i += 2)
            {
                int top = points[i + 1];
                int bottom = points[i + 3];
                if (top == bottom) continue;
                if (bendsRight) FillBetween(x0, y0, x2, y2, points[i], top, points[i + 2], bottom, color);
                else FillBetween(points[i], top, points[i + 2], bottom, x0, y0, x2, y2, color);
                FillRows(points, 0, 6, bottom, bottom, color);
            }
        }

        // Fills those rows from top to bottom that are in the clip.
        internal void FillRows(int[] points, int offset, int length, int top, int bottom, ushort color)
        {
            Target target = _target;
            if (target.Closed) throw Target.ClosedError();
            if (top < target.ClipTop) top = target.ClipTop;
            if (bottom > target.ClipBottom) bottom = target.ClipBottom;
            if (top > bottom) return;

            int edgeInts = FindEdges(points, offset, length, top, bottom);
            int[] cuts = _cuts, runs = target.Runs;
            int used = 0;
            for (int y = top; y <= bottom && edgeInts > 0; y++)
            {
                int count = CutRow(points, edgeInts, y);
                int start = 0, end = 0;
                bool inside = false;
                for (int i = 0; i < count; i++)
                {
                    int cut = cuts[i];
                    if (!inside && cut >> 16 > end)
                    {
                        if (end > start) used = Spans.Add(target, runs, used, start, end - 1, y, color);
                        start = cut >> 16;
                    }

                    int after = (cut & 0xFFFF) >> 1;
                    if (after > end) end = after;
                    if ((cut & 1) != 0) inside = !inside;
                }

                if (end > start) used = Spans.Add(target, runs, used, start, end - 1, y, color);
            }

            target.FillRuns(runs, used, color);
        }

        // Divided by the edge's height, the first pixel that a thin line has in row y, or the one after its last.
        // Division rounds negative results the wrong way, but those are off the surface either way.
        private static long Crossing(int x0, int y0, int x1, int y1, int y, bool after)
        {
            long dx = (long)x1 - x0;
            long dy = (long)y1 - y0;
            long width = dx < 0 ? -dx : dx;
            long sum = (x1 * dy) + ((y - y1) * dx);
            if (width >= dy) return sum + dy + (width / 2) - (after ? 0 : width);
            return sum + ((dx > 0 ? dy - 1 : dy) / 2) + (after ? dy : 0);
        }

        // Returns how much of _edges is used.
        private int FindEdges(int[] points, int offset, int length, int top, int bottom)
        {
            if (_edges == null || _edges.Length < length)
            {
                _cuts = new int[length / 2];
                _edges = new int[length];
                Headroom.Ensure();
            }

            int used = 0;
            int end = offset + length;
            int before = end - 2;
            for (int at = offset; at < end; at += 2)
            {
                int upper = points[before + 1] > points[at + 1] ? at : before;
                int lower = at + before - upper;
                before = at;
                if (points[upper + 1] > bottom || points[lower + 1] < top) continue;
                _edges[used++] = upper;
                _edges[used++] = lower;
            }

            return used;
        }

        // Sorts the edges in a row into _cuts, and returns how many there are.
        private int CutRow(int[] points, int edgeInts, int y)
        {
            int[] edges = _edges, cuts = _cuts;
            int min = _target.ClipLeft, max = _target.ClipRight + 1;
            int count = 0;
            for (int i = 0; i < edgeInts; i += 2)
            {
                int y0 = points[edges[i] + 1];
                if (y < y0) continue;
                int y1 = points[edges[i + 1] + 1];
                if (y > y1) continue;

                int x0 = points[edges[i]], x1 = points[edges[i + 1]];
                long left = x0 < x1 ? x0 : x1;
                long right = (x0 < x1 ? x1 : x0) + 1L;
                if (y0 != y1 && x0 != x1)
                {
                    long rows = (long)y1 - y0;
                    long first = Crossing(x0, y0, x1, y1, y, false) / rows;
                    long after = Crossing(x0, y0, x1, y1, y, true) / rows;
                    if (first > left) left = first;
                    if (after < right) right = after;
                }

                int from = left < min ? min : left > max ? max : (int)left;
                int to = right < min ? min : right > max ? max : (int)right;
                int cut = (from << 16) | (to << 1) | (y < y1 ? 1 : 0);
                int at = count++;
                for (; at > 0 && cuts[at - 1] > cut; at--) cuts[at] = cuts[at - 1];
                cuts[at] = cut;
            }

            return count;
        }

        // Fills between two edges that run downwards, from x0, y0 to x1, y1 on the left and from x2, y2 to x3, y3
        // on the right. Only rows that both edges pass right through are filled.
        private void FillBetween(int x0, int y0, int x1, int y1, int x2, int y2, int x3, int y3, ushort color)
        {
            Target target = _target;
            int above = y0 > y2 ? y0 : y2;
            int end = y1 < y3 ? y1 : y3;
            if (above < target.ClipTop) above = target.ClipTop - 1;
            if (end > target.ClipBottom) end = target.ClipBottom + 1;
            if (above + 1L >= end) return;

            int y = above + 1;
            bool whole = target.Contains(x0 < x1 ? x0 : x1, y, x2 > x3 ? x2 : x3, y);
            long leftSum = Crossing(x0, y0, x1, y1, y, false);
            long leftStep = (long)x1 - x0, leftRows = (long)y1 - y0;
            long rightSum = Crossing(x2, y2, x3, y3, y, true);
            long rightStep = (long)x3 - x2, rightRows = (long)y3 - y2;
            long left = leftSum / leftRows, right = rightSum / rightRows;
            int[] runs = target.Runs;
            int used = 0;
            while (y < end)
            {
                long runLeft = left, runRight = right;
                runs[used] = (int)left;
                runs[used + 1] = y;
                runs[used + 2] = (int)(right - 1);
                do
                {
                    leftSum += leftStep;
                    rightSum += rightStep;
                    left = leftSum / leftRows;
                    right = rightSum / rightRows;
                    y++;
                }
                while (y < end && left == runLeft && right == runRight);
                runs[used + 3] = y - 1;
                used += Target.RunInts;
                if (used < Target.RunsLength && y < end) continue;
                if (whole) target.FillRuns(runs, used, color);
                else target.ClipAndFillRuns(runs, used, color);
                used = 0;
            }
        }
    }
}
