using System;
using NfLcm.Smooth;

namespace NfLcm
{
    /// <summary>Shapes and images with smooth edges, for any <see cref="Surface"/>.</summary>
    /// <remarks>
    /// <para>
    /// Pixel (x, y) is the square from (x, y) to (x + 1, y + 1), so its middle is at (x + 0.5, y + 0.5). A width or
    /// radius of zero or less draws nothing. In memory, edges blend with what is there, and a background is ignored.
    /// </para>
    /// <para>
    /// A call throws <see cref="ArgumentException"/> if an argument is null or NaN, if the shape reaches beyond 100,000
    /// pixels, or if it is to be drawn straight on a panel without a background.
    /// </para>
    /// </remarks>
    public static class SmoothDrawing
    {
        /// <summary>The background for a surface that needs none: a canvas, a frame or a DSI display.</summary>
        public const int NoBackground = -1;

        /// <summary>Draws a line.</summary>
        /// <param name="surface">The surface to draw on.</param>
        /// <param name="x0">The start's x.</param>
        /// <param name="y0">The start's y.</param>
        /// <param name="x1">The end's x.</param>
        /// <param name="y1">The end's y.</param>
        /// <param name="color">The colour.</param>
        /// <param name="width">The line's width.</param>
        /// <param name="ends">The shape of the two ends.</param>
        /// <param name="background">The colour to blend with on a panel, which cannot be read.</param>
        public static void DrawSmoothLine(
            this Surface surface, double x0, double y0, double x1, double y1, ushort color, double width = 1,
            LineEnds ends = LineEnds.Round, int background = NoBackground) =>
            StrokeJobs.Line(surface, x0, y0, x1, y1, width, width, ends, color, background);

        /// <summary>Draws a line whose width changes evenly from one end to the other.</summary>
        /// <param name="surface">The surface to draw on.</param>
        /// <param name="x0">The start's x.</param>
        /// <param name="y0">The start's y.</param>
        /// <param name="x1">The end's x.</param>
        /// <param name="y1">The end's y.</param>
        /// <param name="color">The colour.</param>
        /// <param name="startWidth">The width at the start.</param>
        /// <param name="endWidth">The width at the end.</param>
        /// <param name="ends">The shape of the two ends.</param>
        /// <param name="background">The colour to blend with on a panel, which cannot be read.</param>
        public static void DrawSmoothTaper(
            this Surface surface, double x0, double y0, double x1, double y1, ushort color, double startWidth,
            double endWidth, LineEnds ends = LineEnds.Round, int background = NoBackground) =>
            StrokeJobs.Line(surface, x0, y0, x1, y1, startWidth, endWidth, ends, color, background);

        /// <summary>
        /// Draws a line that points away from a centre: a clock's hand, a needle or a mark on a dial.
        /// </summary>
        /// <param name="surface">The surface to draw on.</param>
        /// <param name="x">The centre's x.</param>
        /// <param name="y">The centre's y.</param>
        /// <param name="angle">Degrees clockwise from 3 o'clock.</param>
        /// <param name="start">How far from the centre it starts; negative for a tail behind the centre.</param>
        /// <param name="end">How far from the centre it ends.</param>
        /// <param name="color">The colour.</param>
        /// <param name="startWidth">The width at the start.</param>
        /// <param name="endWidth">The width at the end.</param>
        /// <param name="ends">The shape of the two ends.</param>
        /// <param name="background">The colour to blend with on a panel, which cannot be read.</param>
        public static void DrawSmoothHand(
            this Surface surface, double x, double y, double angle, double start, double end, ushort color,
            double startWidth, double endWidth, LineEnds ends = LineEnds.Round, int background = NoBackground) =>
            StrokeJobs.Hand(surface, x, y, angle, start, end, startWidth, endWidth, ends, color, background);

        /// <summary>Draws a line through points, with round bends. One point alone draws nothing.</summary>
        /// <param name="surface">The surface to draw on.</param>
        /// <param name="points">The points: x, y, x, y and so on.</param>
        /// <param name="color">The colour.</param>
        /// <param name="width">The line's width.</param>
        /// <param name="ends">The shape of the two ends.</param>
        /// <param name="background">The colour to blend with on a panel, which cannot be read.</param>
        /// <param name="count">The most points to use, for an array that is not full yet.</param>
        public static void DrawSmoothPolyline(
            this Surface surface, float[] points, ushort color, double width = 1, LineEnds ends = LineEnds.Round,
            int background = NoBackground, int count = int.MaxValue) =>
            StrokeJobs.Polyline(surface, points, count, width, ends, color, background);

        /// <summary>
        /// Draws a chart's curve, two pixels thick, and shades what is under it. It needs a canvas or a frame.
        /// </summary>
        /// <param name="surface">The surface to draw on.</param>
        /// <param name="points">The points from left to right: x, y, x, y and so on. An x loses its fraction.</param>
        /// <param name="color">The curve's colour.</param>
        /// <param name="shade">The colour under the curve.</param>
        /// <param name="floor">The row above which the shade ends. By default there is no shade.</param>
        /// <param name="count">The most points to use, for an array that is not full yet.</param>
        /// <remarks>On stock firmware it is four times as fast as a polyline and a polygon.</remarks>
        public static void DrawSmoothCurve(
            this Surface surface, float[] points, ushort color, ushort shade = Rgb565.Black,
            int floor = int.MinValue, int count = int.MaxValue) =>
            CurveJobs.Draw(surface, points, count, color, shade, floor);

        /// <summary>Fills a circle.</summary>
        /// <param name="surface">The surface to draw on.</param>
        /// <param name="x">The centre's x.</param>
        /// <param name="y">The centre's y.</param>
        /// <param name="radius">The radius.</param>
        /// <param name="color">The colour.</param>
        /// <param name="background">The colour to blend with on a panel, which cannot be read.</param>
        public static void FillSmoothCircle(
            this Surface surface, double x, double y, double radius, ushort color, int background = NoBackground) =>
            RingJobs.Circle(surface, x, y, radius, radius, color, background);

        /// <summary>Draws a ring: the rim of what <see cref="FillSmoothCircle"/> fills.</summary>
        /// <param name="surface">The surface to draw on.</param>
        /// <param name="x">The centre's x.</param>
        /// <param name="y">The centre's y.</param>
        /// <param name="radius">The outer radius.</param>
        /// <param name="color">The colour.</param>
        /// <param name="thickness">How far the ring reaches inwards.</param>
        /// <param name="background">The colour to blend with on a panel, which cannot be read.</param>
        public static void DrawSmoothCircle(
            this Surface surface, double x, double y, double radius, ushort color, double thickness = 1,
            int background = NoBackground) =>
            RingJobs.Circle(surface, x, y, radius, thickness, color, background);

        /// <summary>Fills a segment of a ring. Round ends reach beyond its angles.</summary>
        /// <param name="surface">The surface to draw on.</param>
        /// <param name="x">The centre's x.</param>
        /// <param name="y">The centre's y.</param>
        /// <param name="innerRadius">The inner radius; 0, with square ends, for a slice of a pie.</param>
        /// <param name="outerRadius">The outer radius.</param>
        /// <param name="startAngle">Degrees clockwise from 3 o'clock.</param>
        /// <param name="sweepAngle">Degrees clockwise from the start, or anticlockwise if negative.</param>
        /// <param name="color">The colour.</param>
        /// <param name="ends">The shape of the two ends.</param>
        /// <param name="background">The colour to blend with on a panel, which cannot be read.</param>
        public static void FillSmoothArc(
            this Surface surface, double x, double y, double innerRadius, double outerRadius, double startAngle,
            double sweepAngle, ushort color, LineEnds ends = LineEnds.Round, int background = NoBackground) =>
            RingJobs.Arc(surface, x, y, innerRadius, outerRadius, startAngle, sweepAngle, ends, color, background);

        /// <summary>Fills a rectangle with round corners.</summary>
        /// <param name="surface">The surface to draw on.</param>
        /// <param name="x">The left edge.</param>
        /// <param name="y">The top edge.</param>
        /// <param name="width">The width.</param>
        /// <param name="height">The height.</param>
        /// <param name="radius">The corners' radius. One that is too large becomes the largest that fits.</param>
        /// <param name="color">The colour.</param>
        /// <param name="background">The colour to blend with on a panel, which cannot be read.</param>
        public static void FillSmoothRoundedRectangle(
            this Surface surface, double x, double y, double width, double height, double radius, ushort color,
            int background = NoBackground) =>
            RingJobs.Box(surface, x, y, x + width, y + height, radius, width, color, background);

        /// <summary>
        /// Fills a rectangle with round corners that lies on whole pixels, as buttons and cards do. In memory that is
        /// several times as fast as <see cref="FillSmoothRoundedRectangle"/>.
        /// </summary>
        /// <param name="surface">The surface to draw on.</param>
        /// <param name="x">The left edge.</param>
        /// <param name="y">The top edge.</param>
        /// <param name="width">The width.</param>
        /// <param name="height">The height.</param>
        /// <param name="radius">The corners' radius. One that is too large makes the shorter sides round.</param>
        /// <param name="color">The colour.</param>
        /// <param name="background">The colour to blend with on a panel, which cannot be read.</param>
        public static void FillSmoothBox(
            this Surface surface, int x, int y, int width, int height, int radius, ushort color,
            int background = NoBackground) =>
            RingJobs.PixelBox(surface, x, y, width, height, radius, color, background);

        /// <summary>Draws the rim of what <see cref="FillSmoothRoundedRectangle"/> fills.</summary>
        /// <param name="surface">The surface to draw on.</param>
        /// <param name="x">The left edge.</param>
        /// <param name="y">The top edge.</param>
        /// <param name="width">The width.</param>
        /// <param name="height">The height.</param>
        /// <param name="radius">The corners' radius. One that is too large becomes the largest that fits.</param>
        /// <param name="color">The colour.</param>
        /// <param name="thickness">How far the rim reaches inwards.</param>
        /// <param name="background">The colour to blend with on a panel, which cannot be read.</param>
        public static void DrawSmoothRoundedRectangle(
            this Surface surface, double x, double y, double width, double height, double radius, ushort color,
            double thickness = 1, int background = NoBackground) =>
            RingJobs.Box(surface, x, y, x + width, y + height, radius, thickness, color, background);

        /// <summary>Draws an image with alpha in its own colours.</summary>
        /// <param name="surface">The surface to draw on.</param>
        /// <param name="x">Where the left column goes.</param>
        /// <param name="y">Where the top row goes.</param>
        /// <param name="image">The image.</param>
        /// <param name="background">The colour to blend with on a panel, which cannot be read.</param>
        public static void DrawSmoothImage(
            this Surface surface, int x, int y, SmoothImage image, int background = NoBackground) =>
            ImageJobs.Draw(surface, x, y, image, ImageJobs.NoTint, background);

        /// <summary>Draws a mask, or the silhouette of an image with alpha, in a colour.</summary>
        /// <param name="surface">The surface to draw on.</param>
        /// <param name="x">Where the left column goes.</param>
        /// <param name="y">Where the top row goes.</param>
        /// <param name="image">The image.</param>
        /// <param name="color">The colour.</param>
        /// <param name="background">The colour to blend with on a panel, which cannot be read.</param>
        public static void DrawTintedImage(
            this Surface surface, int x, int y, SmoothImage image, ushort color, int background = NoBackground) =>
            ImageJobs.Draw(surface, x, y, image, color, background);
    }
}
