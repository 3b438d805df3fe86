using static NfLcm.Smooth.Fixed;

namespace NfLcm.Smooth
{
    // Turns circles, rounded rectangles and arcs into jobs.
    internal static class RingJobs
    {
        internal static void Circle(
            Surface surface, double x, double y, double radius, double thickness, ushort color, int background)
        {
            // Rounding must not leave a pinhole in the middle of a filled circle.
            if (!(thickness < radius)) thickness *= 2;
            Box(surface, x - radius, y - radius, x + radius, y + radius, radius, thickness, color, background);
        }

        internal static void Box(
            Surface surface, double left, double top, double right, double bottom, double radius, double thickness,
            ushort color, int background)
        {
            if (!Job.IsPositive(right - left) || !Job.IsPositive(bottom - top) || !Job.IsPositive(thickness)) return;
            if (!Job.IsPositive(radius)) radius = 0;
            Job job = Job.Open(surface, left, top, right, bottom);
            if (job == null) return;

            int[] numbers = job.Numbers;
            int cornerX = job.X << PixelShift, cornerY = job.Y << PixelShift;
            numbers[Slot.Radius] = (int)((radius < Job.Farthest ? radius : Job.Farthest) * Pixel);
            numbers[Slot.Thickness] = (int)((thickness < Job.Farthest ? thickness : Job.Farthest) * Pixel);
            numbers[Slot.Left] = (int)(left * Pixel) - cornerX;
            numbers[Slot.Top] = (int)(top * Pixel) - cornerY;
            numbers[Slot.Right] = (int)(right * Pixel) - cornerX;
            numbers[Slot.Bottom] = (int)(bottom * Pixel) - cornerY;
            job.Run(surface, JobKind.Box, color, background, null);
        }

        internal static void PixelBox(
            Surface surface, int x, int y, int width, int height, int radius, ushort color, int background)
        {
            if (surface == null) throw new System.ArgumentNullException(nameof(surface));
            if (width <= 0 || height <= 0) return;
            if (x <= -Job.Farthest || x >= Job.Farthest - width) throw Job.OutOfRange();
            if (y <= -Job.Farthest || y >= Job.Farthest - height) throw Job.OutOfRange();
            int diameter = width < height ? width : height;
            if (radius <= diameter / 2) diameter = radius < 0 ? 0 : 2 * radius;
            if (diameter > Smooth.PixelBox.LargestDiameter || (background >= 0 && surface is not Canvas))
            {
                Box(surface, x, y, x + width, y + height, radius, width, color, background);
                return;
            }

            Job job = Job.OpenPixels(surface, x, y, x + width, y + height);
            if (job == null) return;

            int[] numbers = job.Numbers;
            numbers[Slot.Diameter] = diameter;
            numbers[Slot.Thickness] = 0;
            numbers[Slot.Left] = x -= job.X;
            numbers[Slot.Top] = y -= job.Y;
            numbers[Slot.Right] = x + width;
            numbers[Slot.Bottom] = y + height;
            job.Length = Slot.PixelBoxCount;
            job.Run(surface, JobKind.PixelBox, color, background, null);
        }

        internal static void Arc(
            Surface surface, double x, double y, double inner, double outer, double start, double sweep, LineEnds ends,
            ushort color, int background)
        {
            if (!Job.IsPositive(inner)) inner = 0;
            double thickness = outer - inner;
            if (!Job.IsPositive(thickness)) return;
            if (sweep < 0)
            {
                start += sweep;
                sweep = -sweep;
            }

            Direction.Find(start, out double startX, out double startY);
            Direction.Find(start + sweep, out double endX, out double endY);
            if (sweep >= 360)
            {
                Circle(surface, x, y, outer, thickness, color, background);
                return;
            }

            if (!(outer < Job.Farthest)) throw Job.OutOfRange();
            bool isSquare = ends == LineEnds.Square;
            if (isSquare && sweep == 0) return;

            // The circles of the two ends bound the arc, except where it passes 3, 6, 9 or 12 o'clock.
            double half = thickness * 0.5;
            double middle = outer - half;
            int from = (int)((start % 360) + 720);
            int to = from + (int)sweep + 2;
            double right = Passes(from, to, 0) ? outer : ((startX > endX ? startX : endX) * middle) + half;
            double bottom = Passes(from, to, 90) ? outer : ((startY > endY ? startY : endY) * middle) + half;
            double left = Passes(from, to, 180) ? -outer : ((startX < endX ? startX : endX) * middle) - half;
            double top = Passes(from, to, 270) ? -outer : ((startY < endY ? startY : endY) * middle) - half;
            Job job = Job.Open(surface, x + left, y + top, x + right, y + bottom);
            if (job == null) return;

            double apartX = (endX - startX) * middle, apartY = (endY - startY) * middle;
            bool endsMeet = sweep > 180 && (apartX * apartX) + (apartY * apartY) < (thickness + 2) * (thickness + 2);
            int[] numbers = job.Numbers;
            numbers[Slot.IsSquare] = isSquare ? 1 : 0;
            numbers[Slot.Overlaps] = !isSquare && (endsMeet || inner < 1) ? 1 : 0;
            numbers[Slot.Radius] = (int)(outer * Pixel);
            numbers[Slot.Thickness] = (int)(thickness * Pixel);
            numbers[Slot.CenterX] = (int)(x * Pixel) - (job.X << PixelShift);
            numbers[Slot.CenterY] = (int)(y * Pixel) - (job.Y << PixelShift);
            numbers[Slot.StartX] = (int)(startX * Unit);
            numbers[Slot.StartY] = (int)(startY * Unit);
            numbers[Slot.EndX] = (int)(endX * Unit);
            numbers[Slot.EndY] = (int)(endY * Unit);
            numbers[Slot.IsOverHalf] = sweep > 180 ? 1 : 0;
            job.Run(surface, JobKind.Arc, color, background, null);
        }

        private static bool Passes(int from, int to, int angle) => (from - angle) / 360 != (to - angle) / 360;
    }
}
