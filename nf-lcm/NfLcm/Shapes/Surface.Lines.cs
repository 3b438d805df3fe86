namespace NfLcm
{
    // Straight lines.
    public abstract partial class Surface
    {
        /// <summary>Draws a line that includes both points. Its ends are cut square, and a thickness below 1 draws nothing.</summary>
        public void DrawLine(int x0, int y0, int x1, int y1, ushort color, int thickness = 1)
        {
            if (Closed) throw ClosedError();
            if (thickness == 1) ThinLine(x0, y0, x1, y1, color);
            else if (thickness > 1) ThickLine(x0, y0, x1, y1, color, thickness);
        }

        /// <summary>Draws the outermost pixels of what <see cref="FillRectangle"/> fills.</summary>
        public void DrawRectangle(int x, int y, int width, int height, ushort color)
        {
            long farX = (long)x + width - 1, farY = (long)y + height - 1;
            if (IsHidden(x, y, farX, farY)) return;
            int right = farX > int.MaxValue ? int.MaxValue : (int)farX, bottom = farY > int.MaxValue ? int.MaxValue : (int)farY;
            if (width < 3 || height < 3)
            {
                FillRectangle(x, y, width, height, color);
                return;
            }

            // Top, bottom, left, right: each pair shares an axis, which a display then does not send again.
            int[] runs = Runs;
            runs[0] = runs[4] = runs[8] = runs[10] = x;
            runs[2] = runs[6] = runs[12] = runs[14] = right;
            runs[1] = runs[3] = y;
            runs[5] = runs[7] = bottom;
            runs[9] = runs[13] = y + 1;
            runs[11] = runs[15] = bottom - 1;
            FillRuns(runs, 16, color);
        }

        // Bresenham's pixels, found with one division a run. Steep lines swap the axes, so x is the long one below.
        // The line is walked back from its right end: k columns from there it has risen (k * dy + dx / 2) / dx rows.
        // A visible k is under 2^31, so that fits a long for any two points.
        internal virtual void ThinLine(int x0, int y0, int x1, int y1, ushort color)
        {
            long dx = (long)x1 - x0, dy = (long)y1 - y0;
            int minX = ClipLeft, minY = ClipTop, maxX = ClipRight, maxY = ClipBottom, step = (dx ^ dy) < 0 ? 1 : -1;
            if (dx < 0) dx = -dx;
            if (dy < 0) dy = -dy;
            bool steep = dy > dx;
            if (steep ? y0 > y1 : x0 > x1)
            {
                x1 = x0;
                y1 = y0;
            }

            if (steep)
            {
                long longer = dy;
                dy = dx;
                dx = longer;
                x0 = x1;
                x1 = y1;
                y1 = x0;
                minX = minY;
                maxX = maxY;
                minY = ClipLeft;
                maxY = ClipRight;
            }

            if (x1 < minX) return;
            long firstK = x1 > maxX ? (long)x1 - maxX : 0, lastK = x1 - minX;
            if (lastK > dx) lastK = dx;
            if (firstK > lastK) return;

            // A level line becomes one so shallow that it never leaves its row.
            if (dy == 0)
            {
                dy = 1;
                dx = uint.MaxValue;
            }

            long half = dx / 2, first = ((firstK * dy) + half) / dx, last = ((lastK * dy) + half) / dx;
            long enters = step > 0 ? (long)minY - y1 : (long)y1 - maxY, leaves = enters + maxY - minY;
            if (last > leaves) last = leaves;
            if (first > last || enters > last) return;
            if (first < enters)
            {
                first = enters;
                firstK = (((first * dx) - half - 1) / dy) + 1;
            }

            int[] runs = Runs;
            long sum = (first * dx) - half - 1;
            int x = x1 - (int)firstK + 1, y = (int)(y1 + (first * step));
            for (int left = (int)(last - first + 1) * 4; left > 0;)
            {
                int length = left < RunsLength ? left : RunsLength, i = 0;
                if (steep)
                {
                    do
                    {
                        runs[i] = y;
                        runs[i + 2] = y;
                        runs[i + 3] = x - 1;
                        runs[i + 1] = x = x1 - (int)((sum += dx) / dy);
                        y += step;
                    }
                    while ((i += 4) < length);
                }
                else
                {
                    do
                    {
                        runs[i + 1] = y;
                        runs[i + 3] = y;
                        runs[i + 2] = x - 1;
                        runs[i] = x = x1 - (int)((sum += dx) / dy);
                        y += step;
                    }
                    while ((i += 4) < length);
                }

                left -= length;
                if (left == 0 && sum / dy > lastK) runs[length - (steep ? 3 : 4)] = x1 - (int)lastK;
                FillRuns(runs, length, color);
            }
        }

        // The pixels whose centres lie in a turned rectangle: in each row, the overlap of two strips.
        private void ThickLine(int x0, int y0, int x1, int y1, ushort color, int thickness)
        {
            long reach = (thickness / 2) + 1, top = (y0 < y1 ? y0 : y1) - reach, bottom = (y0 < y1 ? y1 : y0) + reach;
            if (IsHidden((x0 < x1 ? x0 : x1) - reach, top, (x0 < x1 ? x1 : x0) + reach, bottom)) return;
            if (bottom > ClipBottom) bottom = ClipBottom;

            // Nudging the centre settles pixels that lie on an edge, and Tiny keeps level and upright lines from dividing by zero.
            const double Tiny = 1e-30;
            double x = (((double)x0 + x1) / 2) - 0.0002, y = (((double)y0 + y1) / 2) - 0.0001;
            double cos = (double)x1 - x0 + Tiny, sin = (double)y1 - y0 + (Tiny * Tiny), slope = sin / cos;
            if (cos < 0) cos = -cos;
            if (sin < 0) sin = -sin;

            // How wide each strip is in a row, either side of its middle.
            double length = SquareRoot((cos * cos) + (sin * sin), cos + sin), along = (length + 1) * length / cos / 2, across = thickness * length / sin / 2;
            int count = 0;
            for (int row = top < ClipTop ? ClipTop : (int)top; row <= bottom; row++)
            {
                double middle = (row - y) / slope, after = middle - across, upTo = middle + across;
                middle = (y - row) * slope;
                if (after < middle - along) after = middle - along;
                if (upTo > middle + along) upTo = middle + along;
                count = AddSpan(count, x + after, x + upTo, row, color);
            }

            FillRuns(Runs, count, color);
        }
    }
}
