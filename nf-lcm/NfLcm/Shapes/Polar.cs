using System;

namespace NfLcm
{
    /// <summary>Finds points on a circle, for needles, ticks and labels, without the System.Math package.</summary>
    /// <remarks>Angles are degrees, clockwise from 3 o'clock, as for <see cref="Surface.FillArc"/>.</remarks>
    public static class Polar
    {
        /// <summary>Gets how far right of the centre a point lies, to the nearest pixel.</summary>
        /// <exception cref="ArgumentException"><paramref name="angle"/> is NaN or infinite.</exception>
        public static int X(int radius, double angle) => Y(radius, angle + 90);

        /// <summary>Gets how far below the centre a point lies, to the nearest pixel.</summary>
        /// <exception cref="ArgumentException"><paramref name="angle"/> is NaN or infinite.</exception>
        public static int Y(int radius, double angle)
        {
            double y = radius * Sine(Normalize(angle));
            return (int)(y < 0 ? y - 0.5 : y + 0.5);
        }

        internal static double Normalize(double angle)
        {
            if (double.IsNaN(angle - angle)) throw new ArgumentException("An angle is NaN or infinite.");
            angle %= 360;
            return angle < 0 ? angle + 360 : angle;
        }

        // For 0 to 360 degrees, by Taylor's series: within 6e-8, and never beyond 1.
        internal static double Sine(double angle)
        {
            double x = (angle > 270 ? angle - 360 : angle > 90 ? 180 - angle : angle) * 0.017453292519943295, square = x * x;
            return x * (1 - (square * ((1.0 / 6) - (square * ((1.0 / 120) - (square * ((1.0 / 5040) - (square * ((1.0 / 362880) - (square / 39916800))))))))));
        }
    }
}
