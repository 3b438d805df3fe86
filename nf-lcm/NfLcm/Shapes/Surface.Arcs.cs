using System;

namespace NfLcm
{
    // Arcs and ring segments.
    public abstract partial class Surface
    {
        /// <summary>Draws a part of what <see cref="DrawCircle"/> draws. The angles are those of <see cref="FillArc"/>.</summary>
        /// <exception cref="ArgumentException">An angle is NaN or infinite.</exception>
        public void DrawArc(int x, int y, int radius, double startAngle, double sweepAngle, ushort color) =>
            Arc(x, y, radius, radius, startAngle, sweepAngle, false, color);

        /// <summary>Fills a segment of a ring. Segments that meet, at an angle or between two radii, share no pixel and leave no gap.</summary>
        /// <param name="x">The centre's column.</param>
        /// <param name="y">The centre's row.</param>
        /// <param name="innerRadius">The smallest radius that is filled; 0 for a slice of a pie.</param>
        /// <param name="outerRadius">The largest radius that is filled.</param>
        /// <param name="startAngle">Degrees clockwise from 3 o'clock.</param>
        /// <param name="sweepAngle">Degrees clockwise from the start, or anticlockwise if negative; 360 for a whole ring.</param>
        /// <param name="color">The colour.</param>
        /// <exception cref="ArgumentException">An angle is NaN or infinite.</exception>
        public void FillArc(int x, int y, int innerRadius, int outerRadius, double startAngle, double sweepAngle, ushort color) =>
            Arc(x, y, innerRadius < 0 ? 0 : innerRadius, outerRadius, startAngle, sweepAngle, true, color);

        // The square of the distance that a filled circle reaches to, as in Rounded.
        private static double Reach(int radius) => radius < 0 ? 0 : radius == 1 ? 1.5 : (radius + 0.5) * (radius + 0.5);

        private void Arc(int x, int y, int inner, int outer, double start, double sweep, bool fill, ushort color)
        {
            double end = Polar.Normalize(start + sweep);
            start = sweep < 0 ? end : Polar.Normalize(start);
            if (sweep < 0) sweep = -sweep;
            if (sweep >= 360) start = 0;
            end = sweep >= 360 ? 360 : start + sweep;
            if (IsHidden((long)x - outer, (long)y - outer, (long)x + outer, (long)y + outer) || inner > outer) return;

            // Within the lower or the upper half, the segment meets a row between two columns that its angles give.
            double outerReach = Reach(outer), holeReach = Reach(inner - 1), width = outer, hole = outer;
            int length = 0;
            for (int side = 1; end > 0; side = -side, start -= 180, end -= 180)
            {
                double from = start < 0 ? 0 : start, to = end > 180 ? 180 : end;
                if (from >= to) continue;
                double sinFrom = Polar.Sine(from) + 1e-30, sinTo = Polar.Sine(to) + 1e-30;
                long near = (long)((inner - 1) * (sinFrom < sinTo ? sinFrom : sinTo));
                long far = (long)((outer + 1.0) * (from <= 90 && to >= 90 ? 1 : 1e-7 + (sinFrom < sinTo ? sinTo : sinFrom)));
                if (near < 0) near = 0;
                if (near == 0 && from > 0) near = 1;
                if (far > outer) far = outer;
                long top = side > 0 ? y + near : y - far, bottom = top + far - near;
                if (top < ClipTop) top = ClipTop;
                if (bottom > ClipBottom) bottom = ClipBottom;
                if (top > bottom) continue;

                // The nudge gives a pixel that lies on a ray to the segment that starts there.
                double centre = x + (side * 1e-5), leftSlope = Polar.Sine(to + 90) / sinTo, rightSlope = Polar.Sine(from + 90) / sinFrom;
                for (int row = (int)top; row <= bottom; row++)
                {
                    double down = (double)row - y, square = down * down;
                    double after = centre + (down * (side > 0 ? leftSlope : rightSlope)), upTo = centre + (down * (side > 0 ? rightSlope : leftSlope));
                    width = SquareRoot(outerReach - square, width);
                    if (down == 0)
                    {
                        // The middle row is at 0 degrees from the centre on, and at 180 before it.
                        after = side > 0 ? x - 0.5 : x - width;
                        upTo = side > 0 ? x + width : x - 0.5;
                    }

                    if (after < x - width) after = x - width;
                    if (upTo > x + width) upTo = x + width;

                    // An outline's hole ends where the next row outwards does, but leaves at least a pixel.
                    hole = SquareRoot(fill ? holeReach - square : outerReach - square - (2 * down * side) - 1, hole);
                    if (!fill && hole > width - 1) hole = width - 1;
                    if (hole > 0)
                    {
                        length = AddSpan(length, after, upTo < x - hole ? upTo : x - hole, row, color);
                        if (after < x + hole) after = x + hole;
                    }

                    length = AddSpan(length, after, upTo, row, color);
                }
            }

            FillRuns(Runs, length, color);
        }
    }
}
