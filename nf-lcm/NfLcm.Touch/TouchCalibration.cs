using System;

namespace NfLcm
{
    /// <summary>Maps a touch panel's readings to the glass, correcting scale, offset, skew and swapped axes. One serves every rotation.</summary>
    public sealed partial class TouchCalibration
    {
        private const int Fraction = 16;

        // The glass's size and three points on it, unrotated, and the readings there. Points are x, y pairs.
        private readonly int _width, _height;
        private readonly int[] _points, _raw;

        // Column = _x0 + _xx * rawX + _xy * rawY, in fixed point, and the row likewise.
        private readonly long _x0, _xx, _xy, _y0, _yx, _yy;

        private TouchCalibration(int width, int height, int[] points, int[] raw)
        {
            _width = width;
            _height = height;
            _points = points;
            _raw = raw;

            // Cramer's rule, on the two sides that leave the first point.
            long u1 = raw[2] - raw[0], v1 = raw[3] - raw[1], u2 = raw[4] - raw[0], v2 = raw[5] - raw[1], area = (u1 * v2) - (u2 * v1);
            long x1 = points[2] - points[0], y1 = points[3] - points[1], x2 = points[4] - points[0], y2 = points[5] - points[1];
            const long One = 1 << Fraction;
            _xx = ((x1 * v2) - (x2 * v1)) * One / area;
            _xy = ((x2 * u1) - (x1 * u2)) * One / area;
            _yx = ((y1 * v2) - (y2 * v1)) * One / area;
            _yy = ((y2 * u1) - (y1 * u2)) * One / area;
            _x0 = (points[0] * One) + (One / 2) - (_xx * raw[0]) - (_xy * raw[1]);
            _y0 = (points[1] * One) + (One / 2) - (_yx * raw[0]) - (_yy * raw[1]);
        }

        /// <summary>Makes a calibration from three touches, for a routine of your own in place of <see cref="TouchPanel.Calibrate"/>.</summary>
        /// <param name="surface">The surface, rotated as it was for the touches.</param>
        /// <param name="points">Three points on it: x0, y0, x1, y1, x2, y2.</param>
        /// <param name="readings"><see cref="TouchPanel.RawX"/> and <see cref="TouchPanel.RawY"/> at each, in the same order.</param>
        /// <exception cref="ArgumentException">An argument is null, a value is out of range, or the points or the readings are nearly in line.</exception>
        public static TouchCalibration FromPoints(Surface surface, int[] points, int[] readings)
        {
            if (surface == null) throw new ArgumentNullException(nameof(surface));
            Check(points, nameof(points), surface.Width, surface.Height);
            Check(readings, nameof(readings), TouchPanel.FullScale + 1, TouchPanel.FullScale + 1);

            int orientation = surface.Orientation, width = GlassWidth(surface), height = GlassHeight(surface);
            int[] glass = new int[6];
            for (int i = 0; i < 6; i += 2)
            {
                int swap = orientation & 1, x = points[i + swap], y = points[i + 1 - swap];
                glass[i] = FlipsColumns(orientation) ? width - 1 - x : x;
                glass[i + 1] = (orientation & 2) != 0 ? height - 1 - y : y;
            }

            return new TouchCalibration(width, height, glass, (int[])readings.Clone());
        }

        // The full range of readings spread over the glass.
        internal static TouchCalibration Nominal(Surface surface)
        {
            int width = GlassWidth(surface), height = GlassHeight(surface);
            return new TouchCalibration(width, height, new int[] { 0, 0, width - 1, 0, 0, height - 1 }, new int[] { 0, 0, TouchPanel.FullScale, 0, 0, TouchPanel.FullScale });
        }

        // Whether the triangle's least height is over a sixteenth of the range. A thinner one would magnify every error.
        internal static bool IsTriangle(int[] p, int range)
        {
            long area = ((long)(p[2] - p[0]) * (p[5] - p[1])) - ((long)(p[4] - p[0]) * (p[3] - p[1]));
            for (int i = 0; i < 6; i += 2)
            {
                long dx = p[i] - p[(i + 2) % 6], dy = p[i + 1] - p[(i + 3) % 6];
                if (area * area * 256 <= ((dx * dx) + (dy * dy)) * range * range) return false;
            }

            return true;
        }

        // The nearest pixel of a surface so oriented, as x << 16 | y.
        internal int Locate(int orientation, int rawX, int rawY)
        {
            int x = (int)((_x0 + (_xx * rawX) + (_xy * rawY)) >> Fraction), y = (int)((_y0 + (_yx * rawX) + (_yy * rawY)) >> Fraction);
            int right = _width - 1, bottom = _height - 1;
            x = x < 0 ? 0 : x > right ? right : x;
            y = y < 0 ? 0 : y > bottom ? bottom : y;
            if (FlipsColumns(orientation)) x = right - x;
            if ((orientation & 2) != 0) y = bottom - y;
            return (orientation & 1) == 0 ? (x << 16) | y : (y << 16) | x;
        }

        internal void CheckFits(Surface surface)
        {
            int width = GlassWidth(surface), height = GlassHeight(surface);
            if (width != _width || height != _height)
            {
                throw new ArgumentException("The calibration is for a " + _width + "x" + _height + " glass, not " + width + "x" + height + ".");
            }
        }

        private static void Check(int[] points, string name, int width, int height)
        {
            if (points == null) throw new ArgumentNullException(name);
            if (points.Length != 6) throw new ArgumentException(name + " must hold three x, y pairs.");
            for (int i = 0; i < 6; i += 2)
            {
                int x = points[i], y = points[i + 1];
                if (x < 0 || x >= width || y < 0 || y >= height) throw new ArgumentException(name + " has (" + x + ", " + y + "), which is outside " + width + "x" + height + ".");
            }

            if (!IsTriangle(points, (width < height ? width : height) - 1)) throw new ArgumentException("The three " + name + " are nearly in line; spread them out.");
        }

        // At 90 and 180 degrees, and the other way round when mirrored.
        private static bool FlipsColumns(int orientation) => ((orientation ^ (orientation >> 1) ^ (orientation >> 2)) & 1) != 0;

        private static int GlassWidth(Surface surface) => (surface.Orientation & 1) == 0 ? surface.Width : surface.Height;

        private static int GlassHeight(Surface surface) => (surface.Orientation & 1) == 0 ? surface.Height : surface.Width;
    }
}
