namespace NfLcm
{
    // The drawing calls that can be carried out at once, by a Painter, or kept for later, by a Recording.
    // Coordinates are the target's own: the surface has added its origin.
    internal abstract class DrawingCalls
    {
        // Where a job has its area: the part of the clip that it may touch.
        internal const int JobLeftAt = 3, JobTopAt = 4, JobWidthAt = 5, JobHeightAt = 6;

        // Follows every change of the target's size or its clip.
        internal abstract void ClipChanged();

        // See Surface.DrawJob.
        internal abstract bool Job(int[] job, int length, byte[] data, JobPainter paint);

        internal abstract void Rectangle(int x, int y, int width, int height, ushort color);

        // With a radius of 0 or less, a plain rectangle or its outline.
        internal abstract void RoundedRectangle(
            int x, int y, int width, int height, int radius, bool fill, ushort color);

        internal abstract void Ellipse(int x, int y, int radiusX, int radiusY, bool fill, ushort color);

        internal abstract void Arc(
            int x, int y, int inner, int outer, double start, double sweep, bool fill, ushort color);

        internal abstract void Line(int x0, int y0, int x1, int y1, int thickness, ushort color);

        // Joins the x, y pairs at the start of an array. A disc fills the notch between two thick lines.
        internal virtual void Polyline(int[] points, int length, bool closed, int thickness, ushort color)
        {
            int last = length - 2;
            for (int i = 2; i <= last; i += 2)
            {
                Line(points[i - 2], points[i - 1], points[i], points[i + 1], thickness, color);
                int radius = (thickness - 1) / 2;
                if (thickness > 2 && i < last) Ellipse(points[i], points[i + 1], radius, radius, true, color);
            }

            if (closed && last >= 0) Line(points[last], points[last + 1], points[0], points[1], thickness, color);
        }

        internal abstract void Triangle(int x0, int y0, int x1, int y1, int x2, int y2, ushort color);

        // Fills the polygon whose x, y pairs are a part of an array.
        internal abstract void Polygon(int[] points, int offset, int length, ushort color);

        internal abstract void Gradient(int x, int y, int width, int height, ushort first, ushort last, bool vertical);

        // The width may be TextBlocks.NoBox, and the background TextBlocks.NoBackground.
        internal abstract void Text(
            int x, int y, int width, int height, string text, Font font,
            ushort foreground, int background, TextLayout layout);
    }
}
