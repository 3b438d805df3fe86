namespace NfLcm
{
    // Circles, ellipses and rounded rectangles: four quarters of an ellipse, with straight sides between them.
    public abstract partial class Surface
    {
        /// <summary>Draws the outermost pixels of what <see cref="FillCircle"/> fills.</summary>
        public void DrawCircle(int x, int y, int radius, ushort color) => Rounded(x, y, x, y, radius, radius, false, color);

        /// <summary>Fills a circle around a pixel. It is 2 × <paramref name="radius"/> + 1 pixels across.</summary>
        public void FillCircle(int x, int y, int radius, ushort color) => Rounded(x, y, x, y, radius, radius, true, color);

        /// <summary>Draws the outermost pixels of what <see cref="FillEllipse"/> fills.</summary>
        public void DrawEllipse(int x, int y, int radiusX, int radiusY, ushort color) => Rounded(x, y, x, y, radiusX, radiusY, false, color);

        /// <summary>Fills an ellipse around a pixel. Each axis is twice its radius, plus 1.</summary>
        public void FillEllipse(int x, int y, int radiusX, int radiusY, ushort color) => Rounded(x, y, x, y, radiusX, radiusY, true, color);

        /// <summary>Draws the outermost pixels of what <see cref="FillRoundedRectangle"/> fills.</summary>
        public void DrawRoundedRectangle(int x, int y, int width, int height, int radius, ushort color) =>
            RoundedRectangle(x, y, width, height, radius, false, color);

        /// <summary>Fills a rectangle with round corners. A radius that is too large for it becomes the largest that fits.</summary>
        public void FillRoundedRectangle(int x, int y, int width, int height, int radius, ushort color) =>
            RoundedRectangle(x, y, width, height, radius, true, color);

        // The sides are those of the rectangle through the corners' centres.
        // A pixel is inside when its centre is within the radii plus a half; doubles hold that test for any radii.
        internal virtual void Rounded(long left, long top, long right, long bottom, int radiusX, int radiusY, bool fill, ushort color)
        {
            if (IsHidden(left - radiusX, top - radiusY, right + radiusX, bottom + radiusY) || (radiusX | radiusY) < 0) return;

            // Only distances from the centres that reach the clip rectangle are walked, so a huge shape costs no more than a large one.
            double nearX = 0, nearY = 0;
            int lastX = Approach(ref left, ref right, ref nearX, ClipLeft, ClipRight), lastY = Approach(ref top, ref bottom, ref nearY, ClipTop, ClipBottom);
            int x0 = (int)left, y0 = (int)top, x1 = (int)right, y1 = (int)bottom;
            double limit = radiusX + 0.5, ratio = limit / (radiusY + 0.5);
            ratio *= ratio;
            limit = radiusX == 1 && radiusY == 1 ? 1 : limit * limit;

            // One step beyond the last visible column and row is as good as any more.
            double x = nearX + lastX + 1, y = nearY, endY = nearY + lastY + 1, squareY = y * y * ratio;
            if (x > radiusX) x = radiusX;
            while (x >= nearX && (x * x) + squareY > limit) x--;

            int[] runs = Runs;
            int length = 0;
            for (int from = 0, outer = (int)(x - nearX); outer >= 0 && from <= lastY;)
            {
                // The rows from..to all reach out to the same column; the row after them reaches to next.
                double squareX = x * x;
                do
                {
                    y++;
                }
                while (squareX + (squareY = y * y * ratio) <= limit && y <= endY);
                while (x >= nearX && (x * x) + squareY > limit) x--;
                int to = (int)(y - nearY) - 1, next = (int)(x - nearX), inner = 0;
                if (!fill)
                {
                    inner = next < outer ? next + 1 : outer;
                    if (inner < outer && from < to)
                    {
                        // A column that turns into a row: leave the row for the next round.
                        inner = next = outer;
                        x = nearX + outer;
                        y--;
                        to--;
                    }
                }

                // Mirror images that touch are one run. Going round, each run shares an axis with the one before.
                int upper = y0 - to, under = from == 0 ? y1 + to : y0 - from, start = x0 - outer, end = inner == 0 ? x1 + outer : x0 - inner;
                for (bool again = inner != 0; ; again = false)
                {
                    runs[length] = start;
                    runs[length + 1] = upper;
                    runs[length + 2] = end;
                    runs[length + 3] = under;
                    length += 4;
                    if (from != 0)
                    {
                        // The other of the upper and lower image.
                        int mirror = y0 + y1, other = mirror - under;
                        runs[length] = start;
                        runs[length + 2] = end;
                        runs[length + 3] = under = mirror - upper;
                        runs[length + 1] = upper = other;
                        length += 4;
                    }

                    if (!again) break;
                    start = x1 + inner;
                    end = x1 + outer;
                }

                if (length > RunsLength - 16)
                {
                    FillRuns(runs, length, color);
                    length = 0;
                }

                from = to + 1;
                outer = next;
            }

            FillRuns(runs, length, color);
        }

        // On one axis, moves two centres outwards by the least distance that shows, and then within reach of an int.
        // Returns how much further the last distance that shows is.
        private static int Approach(ref long low, ref long high, ref double near, int min, int max)
        {
            long distance = low > max ? low - max : high < min ? min - high : 0;
            near = distance;
            low -= distance;
            high += distance;
            if (low < min) low = min - 1;
            if (high > max) high = max + 1;
            distance = low - min > max - high ? low - min : max - high;
            return distance < 0 ? 0 : (int)distance;
        }

        private void RoundedRectangle(int x, int y, int width, int height, int radius, bool fill, ushort color)
        {
            int side = width < height ? width : height, most = side < 1 ? 0 : (side - 1) / 2;
            if (radius > most) radius = most;
            if (radius > 0) Rounded((long)x + radius, (long)y + radius, (long)x + (width - 1 - radius), (long)y + (height - 1 - radius), radius, radius, fill, color);
            else if (fill) FillRectangle(x, y, width, height, color);
            else DrawRectangle(x, y, width, height, color);
        }
    }
}
