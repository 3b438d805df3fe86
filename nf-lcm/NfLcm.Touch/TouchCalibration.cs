using System;

namespace NfLcm
{
    /// <summary>Maps a touch panel's readings to the glass, correcting scale, offset, skew and swapped axes.</summary>
    /// <remarks>One serves every rotation.</remarks>
    public sealed partial class TouchCalibration
    {
        private const int Fraction = 16, Readings = TouchPanel.FullScale + 1;
        private const long One = 1 << Fraction;

        // Three points, as x, y pairs.
        private const int Numbers = 6;

        // The glass's size and three points on it, unrotated, and the readings there.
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
            long u1 = raw[2] - raw[0], v1 = raw[3] - raw[1];
            long u2 = raw[4] - raw[0], v2 = raw[5] - raw[1];
            long x1 = points[2] - points[0], y1 = points[3] - points[1];
            long x2 = points[4] - points[0], y2 = points[5] - points[1];
            long area = (u1 * v2) - (u2 * v1);
            _xx = ((x1 * v2) - (x2 * v1)) * One / area;
            _xy = ((x2 * u1) - (x1 * u2)) * One / area;
            _yx = ((y1 * v2) - (y2 * v1)) * One / area;
            _yy = ((y2 * u1) - (y1 * u2)) * One / area;
            _x0 = (points[0] * One) + (One / 2) - (_xx * raw[0]) - (_xy * raw[1]);
            _y0 = (points[1] * One) + (One / 2) - (_yx * raw[0]) - (_yy * raw[1]);
        }

        /// <summary>Makes a calibration from three touches, in place of <see cref="TouchPanel.Calibrate"/>.</summary>
        /// <param name="surface">The surface, rotated as it was for the touches.</param>
        /// <param name="points">Three points on it: x0, y0, x1, y1, x2, y2.</param>
        /// <param name="readings"><see cref="TouchPanel.RawX"/> and <see cref="TouchPanel.RawY"/> at each.</param>
        /// <exception cref="ArgumentException">
        /// An argument is null, a value is out of range, or the points or the readings are nearly in line.
        /// </exception>
        public static TouchCalibration FromPoints(Surface surface, int[] points, int[] readings)
        {
            if (surface == null) throw new ArgumentNullException(nameof(surface));
            Check(points, readings, surface.Width, surface.Height);

            Orientation orientation = Glass.OrientationOf(surface);
            bool swapped = (orientation & Orientation.SwapsAxes) != 0;
            int width = Glass.Width(surface), height = Glass.Height(surface);
            int[] glass = new int[Numbers];
            for (int i = 0; i < Numbers; i += 2)
            {
                int column = swapped ? points[i + 1] : points[i];
                int row = swapped ? points[i] : points[i + 1];
                glass[i] = (orientation & Orientation.FlipsColumns) != 0 ? width - 1 - column : column;
                glass[i + 1] = (orientation & Orientation.FlipsRows) != 0 ? height - 1 - row : row;
            }

            return new TouchCalibration(width, height, glass, (int[])readings.Clone());
        }

        /// <summary>Finds the pixel of a surface, as it is now rotated, that is nearest to a reading.</summary>
        /// <param name="surface">A surface whose glass has the size that this calibration was made for.</param>
        /// <param name="rawX">The reading along X.</param>
        /// <param name="rawY">The reading along Y.</param>
        /// <param name="x">The pixel's column.</param>
        /// <param name="y">The pixel's row.</param>
        /// <exception cref="ArgumentException">The surface is null, or its glass has another size.</exception>
        public void Map(Surface surface, int rawX, int rawY, out int x, out int y)
        {
            if (surface == null) throw new ArgumentNullException(nameof(surface));
            CheckFits(surface);
            Locate(Glass.OrientationOf(surface), rawX, rawY, out x, out y);
        }

        // What an uncalibrated panel goes by: pixels as they are, or the full range of readings spread over the glass.
        internal static TouchCalibration Nominal(Surface surface, TouchUnits units)
        {
            int width = Glass.Width(surface), height = Glass.Height(surface);
            int[] fullRange = { 0, 0, TouchPanel.FullScale, 0, 0, TouchPanel.FullScale };
            int[] points = units == TouchUnits.Pixels ? fullRange : new int[] { 0, 0, width - 1, 0, 0, height - 1 };
            return new TouchCalibration(width, height, points, fullRange);
        }

        // Readings may be counts or pixels, so their range is taken from the largest of them.
        internal static bool AreSpread(int[] readings, int width, int height)
        {
            int range = width < height ? width : height;
            foreach (int reading in readings)
            {
                if (reading > range) range = reading;
            }

            return IsTriangle(readings, range);
        }

        internal void Locate(Orientation orientation, int rawX, int rawY, out int x, out int y)
        {
            int column = Clamp((_x0 + (_xx * rawX) + (_xy * rawY)) >> Fraction, _width - 1);
            int row = Clamp((_y0 + (_yx * rawX) + (_yy * rawY)) >> Fraction, _height - 1);
            if ((orientation & Orientation.FlipsColumns) != 0) column = _width - 1 - column;
            if ((orientation & Orientation.FlipsRows) != 0) row = _height - 1 - row;
            bool swapped = (orientation & Orientation.SwapsAxes) != 0;
            x = swapped ? row : column;
            y = swapped ? column : row;
        }

        // A touch at the edge may read beyond it: by a pixel if the map is exact, or else by a twelfth of the glass.
        internal bool IsOnGlass(int rawX, int rawY, bool isExact)
        {
            long column = (_x0 + (_xx * rawX) + (_xy * rawY)) >> Fraction;
            long row = (_y0 + (_yx * rawX) + (_yy * rawY)) >> Fraction;
            int margin = isExact ? 1 : 1 + ((_width + _height) / 24);
            return column >= -margin && column < _width + margin && row >= -margin && row < _height + margin;
        }

        internal void CheckFits(Surface surface)
        {
            int width = Glass.Width(surface), height = Glass.Height(surface);
            if (width == _width && height == _height) return;
            throw new ArgumentException(
                "The calibration is for a " + _width + "x" + _height + " glass, not " + width + "x" + height + ".");
        }

        internal static int Clamp(long value, int last)
        {
            if (value < 0) return 0;
            return value > last ? last : (int)value;
        }

        // Whether the triangle's least height is over a sixteenth of the range. A thinner one would magnify every
        // error.
        private static bool IsTriangle(int[] p, int range)
        {
            long area = ((long)(p[2] - p[0]) * (p[5] - p[1])) - ((long)(p[4] - p[0]) * (p[3] - p[1]));
            for (int i = 0; i < Numbers; i += 2)
            {
                int next = (i + 2) % Numbers;
                long dx = p[i] - p[next], dy = p[i + 1] - p[next + 1];
                if (area * area * 16 * 16 <= ((dx * dx) + (dy * dy)) * range * range) return false;
            }

            return true;
        }

        private static void Check(int[] points, int[] readings, int width, int height)
        {
            CheckRange(points, nameof(points), width, height);
            if (!IsTriangle(points, (width < height ? width : height) - 1)) throw InLine(nameof(points));
            CheckRange(readings, nameof(readings), Readings, Readings);
            if (!AreSpread(readings, width, height)) throw InLine(nameof(readings));
        }

        private static void CheckRange(int[] points, string name, int width, int height)
        {
            if (points == null) throw new ArgumentNullException(name);
            if (points.Length != Numbers) throw new ArgumentException(name + " must hold three x, y pairs.");
            for (int i = 0; i < Numbers; i += 2)
            {
                int x = points[i], y = points[i + 1];
                if (x >= 0 && x < width && y >= 0 && y < height) continue;
                throw new ArgumentException(
                    name + " has (" + x + ", " + y + "), which is outside " + width + "x" + height + ".");
            }
        }

        private static ArgumentException InLine(string name) =>
            new ArgumentException("The three " + name + " are nearly in line; spread them out.");
    }
}
