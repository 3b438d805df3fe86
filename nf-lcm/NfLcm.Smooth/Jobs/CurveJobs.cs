using System;
using static NfLcm.Smooth.Fixed;

namespace NfLcm.Smooth
{
    // Turns a chart's curve into a job.
    internal static class CurveJobs
    {
        // The line's edge lies at most this many pixels from it.
        private const int Reach = 2;

        internal static void Draw(Surface surface, float[] points, int count, ushort color, ushort shade, int floor)
        {
            if (surface == null) throw new ArgumentNullException(nameof(surface));
            int length = 2 * StrokeJobs.CountOf(points, count);
            if (length < 4) return;

            float left = points[0], right = left, top = points[1], bottom = top;
            for (int at = 2; at < length; at += 2)
            {
                float x = points[at], y = points[at + 1];
                if (!(right < x) && x != right) throw new ArgumentException("A curve's points must go to the right.");
                right = x;
                if (y < top) top = y;
                else if (bottom < y) bottom = y;
                else if (double.IsNaN(y)) throw Job.OutOfRange();
            }

            if (bottom < floor) bottom = floor;
            if (!(right - left < Curve.LongestSide && bottom - top < Curve.LongestSide))
            {
                throw new ArgumentException("A curve has a NaN, or is 8,000 pixels or more across.");
            }

            Job job = Job.Open(surface, left - Reach - 1, top - Reach, right + Reach, bottom + Reach);
            if (job == null) return;

            int[] numbers = job.MakeRoomFor(points, length);
            int cornerX = job.X, cornerY = job.Y << WeightShift;
            for (int at = 0; at < length; at += 2)
            {
                numbers[Slot.Points + at] = (int)points[at] - cornerX;
                numbers[Slot.Points + at + 1] = (int)(points[at + 1] * Full) - cornerY;
            }

            numbers[Slot.Shade] = shade;
            numbers[Slot.Floor] = floor < job.Y ? 0 : floor - job.Y;
            numbers[Slot.PointCount] = length / 2;
            job.Run(surface, JobKind.Curve, color, SmoothDrawing.NoBackground, null);
        }
    }
}
