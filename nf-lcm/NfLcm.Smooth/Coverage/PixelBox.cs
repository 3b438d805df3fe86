using System;
using static NfLcm.Smooth.Fixed;

namespace NfLcm.Smooth
{
    // Paints a rounded rectangle that lies on whole pixels into memory. Its corners mirror each other.
    internal static class PixelBox
    {
        // Keeps the squares below within 32 bits.
        internal const int LargestDiameter = 1 << 15;

        internal static void Paint(Ink ink, int[] job)
        {
            int diameter = job[Slot.Diameter];
            int top = job[Slot.Top], bottom = job[Slot.Bottom];
            int upperEnd = top + (diameter / 2), lowerStart = bottom - (diameter / 2);
            int first = ink.Top, end = ink.Bottom;
            if (upperEnd < first) upperEnd = first;
            if (upperEnd > end) upperEnd = end;
            if (lowerStart < upperEnd) lowerStart = upperEnd;
            if (lowerStart > end) lowerStart = end;

            if (first < upperEnd) PaintCorners(ink, job, first, upperEnd, diameter - 1 - (2 * (first - top)));
            if (upperEnd < lowerStart) ink.SolidBlock(0, upperEnd, ink.Width, lowerStart - upperEnd);
            if (lowerStart < end) PaintCorners(ink, job, lowerStart, end, (2 * (bottom - lowerStart)) - diameter - 1);
        }

        // Goes in from both sides until a row is solid. Distances from a corner's centre are in half pixels,
        // and the first row lies so far above it.
        private static void PaintCorners(Ink ink, int[] job, int row, int end, int above)
        {
            int diameter = job[Slot.Diameter], width = ink.Width, color = ink.Color, stride = ink.Stride;
            int boxLeft = job[Slot.Left], boxRight = job[Slot.Right];
            byte[] pixels = ink.Pixels, solid = ink.SolidRow(2 * width);

            // Across an edge, which is two half pixels wide, the square of the distance is close to linear.
            int edge = 4 * diameter;
            for (int rowAt = ink.Start + (row * stride); row < end; row++, rowAt += stride, above -= 2)
            {
                int room = ((diameter + 1) * (diameter + 1)) - (above * above);
                int left = boxLeft, right = boxRight;
                for (int across = diameter - 1; across > 0; across -= 2, left++)
                {
                    int inside = room - (across * across);
                    if (inside >= edge) break;
                    right--;
                    if (inside <= 0) continue;
                    int weight = inside * Full / edge;
                    if (weight == 0) continue;
                    if (left >= 0 && left < width) MemoryInk.BlendDown(pixels, rowAt + left + left, color, weight);
                    if (right < width && right >= 0) MemoryInk.BlendDown(pixels, rowAt + right + right, color, weight);
                }

                if (left < 0) left = 0;
                if (right > width) right = width;
                if (left < right) Array.Copy(solid, 0, pixels, rowAt + left + left, 2 * (right - left));
            }
        }
    }
}
