using System;
using static NfLcm.Smooth.Fixed;

namespace NfLcm.Smooth
{
    // Turns lines into jobs.
    internal static class StrokeJobs
    {
        internal static void Hand(
            Surface surface, double x, double y, double angle, double start, double end,
            double startWidth, double endWidth, LineEnds ends, ushort color, int background)
        {
            Direction.Find(angle, out double right, out double down);
            double x0 = x + (start * right), y0 = y + (start * down);
            double x1 = x + (end * right), y1 = y + (end * down);
            Line(surface, x0, y0, x1, y1, startWidth, endWidth, ends, color, background);
        }

        internal static void Line(
            Surface surface, double x0, double y0, double x1, double y1, double startWidth, double endWidth,
            LineEnds ends, ushort color, int background)
        {
            if (!(0 < startWidth) && !Job.IsPositive(startWidth)) startWidth = 0;
            if (!(0 < endWidth) && !Job.IsPositive(endWidth)) endWidth = 0;
            double reach = (startWidth > endWidth ? startWidth : endWidth) * 0.5;
            if (reach == 0) return;

            // Each coordinate ends up in one of the bounds even if it is NaN, so that Open finds it.
            bool rightwards = x0 < x1, downwards = y0 < y1;
            double left = (rightwards ? x0 : x1) - reach, right = (rightwards ? x1 : x0) + reach;
            double top = (downwards ? y0 : y1) - reach, bottom = (downwards ? y1 : y0) + reach;
            Job job = Job.Open(surface, left, top, right, bottom);
            if (job == null) return;

            int[] numbers = job.Numbers;
            int cornerX = job.X << PixelShift, cornerY = job.Y << PixelShift;
            numbers[Slot.IsSquare] = ends == LineEnds.Square ? 1 : 0;
            numbers[Slot.StartRadius] = (int)(startWidth * HalfPixel);
            numbers[Slot.EndRadius] = (int)(endWidth * HalfPixel);
            numbers[Slot.PointCount] = 2;
            numbers[Slot.Points] = (int)(x0 * Pixel) - cornerX;
            numbers[Slot.Points + 1] = (int)(y0 * Pixel) - cornerY;
            numbers[Slot.Points + 2] = (int)(x1 * Pixel) - cornerX;
            numbers[Slot.Points + 3] = (int)(y1 * Pixel) - cornerY;
            job.Run(surface, JobKind.Stroke, color, background, null);
        }

        internal static void Polyline(
            Surface surface, float[] points, int count, double width, LineEnds ends, ushort color, int background)
        {
            count = CountOf(points, count);
            if (!Job.IsPositive(width) || count < 2) return;

            Job job = Open(surface, points, 2 * count, width * 0.5);
            if (job == null) return;
            int kept = StorePoints(job, points, 2 * count);
            int[] numbers = job.Numbers;
            numbers[Slot.IsSquare] = ends == LineEnds.Square ? 1 : 0;
            numbers[Slot.Overlaps] = kept > 2 ? 1 : 0;
            numbers[Slot.StartRadius] = numbers[Slot.EndRadius] = (int)(width * HalfPixel);
            numbers[Slot.PointCount] = kept;
            job.Run(surface, JobKind.Stroke, color, background, null);
        }

        // Checks an array of points, and returns how many of them are to be used.
        internal static int CountOf(float[] points, int most)
        {
            if (points == null) throw new ArgumentNullException(nameof(points));
            if (points.Length % 2 != 0) throw new ArgumentException("points must hold an x and a y for each point.");
            return most < points.Length / 2 ? most : points.Length / 2;
        }

        private static Job Open(Surface surface, float[] points, int length, double reach)
        {
            float left = float.MaxValue, top = float.MaxValue;
            float right = float.MinValue, bottom = float.MinValue;
            float sum = 0;
            for (int at = 0; at < length; at += 2)
            {
                float x = points[at], y = points[at + 1];
                if (x < left) left = x;
                if (x > right) right = x;
                if (y < top) top = y;
                if (y > bottom) bottom = y;
                sum += x + y;
            }

            if (double.IsNaN(sum)) throw Job.OutOfRange();
            return Job.Open(surface, left - reach, top - reach, right + reach, bottom + reach);
        }

        // Leaves out a point that repeats the one before, as it has no direction for a square end. Returns
        // how many are kept.
        private static int StorePoints(Job job, float[] points, int length)
        {
            int[] numbers = job.MakeRoomFor(points, length);
            int cornerX = job.X << PixelShift, cornerY = job.Y << PixelShift;
            int end = Slot.Points, lastX = int.MinValue, lastY = 0;
            for (int at = 0; at < length; at += 2)
            {
                int x = (int)(points[at] * Pixel) - cornerX;
                int y = (int)(points[at + 1] * Pixel) - cornerY;
                if (x == lastX && y == lastY) continue;
                numbers[end++] = lastX = x;
                numbers[end++] = lastY = y;
            }

            if (end == Slot.Points + 2)
            {
                numbers[end++] = lastX;
                numbers[end++] = lastY;
            }

            return (end - Slot.Points) / 2;
        }
    }
}
