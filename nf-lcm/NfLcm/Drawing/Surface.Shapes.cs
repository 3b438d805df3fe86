using System;

namespace NfLcm
{
    // Shapes with hard edges.
    public abstract partial class Surface
    {
        /// <summary>Fills the surface, or the clip rectangle if one is set.</summary>
        public void Clear(ushort color) => FillRectangle(-_originX, -_originY, Width, Height, color);

        /// <summary>Sets one pixel.</summary>
        public void DrawPixel(int x, int y, ushort color) => FillRectangle(x, y, 1, 1, color);

        /// <summary>Fills a rectangle. Nothing is drawn if a side is zero or negative.</summary>
        /// <remarks>
        /// An override also gets <see cref="Clear"/> and <see cref="DrawPixel"/>, and no other call.
        /// To get all drawing, derive from <see cref="CustomSurface"/>.
        /// </remarks>
        public virtual void FillRectangle(int x, int y, int width, int height, ushort color)
        {
            if (_moved) AddOrigin(ref x, ref y);
            _calls.Rectangle(x, y, width, height, color);
        }

        /// <summary>Draws the outermost pixels of what <see cref="FillRectangle"/> fills.</summary>
        public void DrawRectangle(int x, int y, int width, int height, ushort color)
        {
            if (_moved) AddOrigin(ref x, ref y);
            _calls.RoundedRectangle(x, y, width, height, 0, false, color);
        }

        /// <summary>
        /// Fills a rectangle with round corners. A radius that is too large for it becomes the largest that fits.
        /// </summary>
        public void FillRoundedRectangle(int x, int y, int width, int height, int radius, ushort color)
        {
            if (_moved) AddOrigin(ref x, ref y);
            _calls.RoundedRectangle(x, y, width, height, radius, true, color);
        }

        /// <summary>Draws the outermost pixels of what <see cref="FillRoundedRectangle"/> fills.</summary>
        public void DrawRoundedRectangle(int x, int y, int width, int height, int radius, ushort color)
        {
            if (_moved) AddOrigin(ref x, ref y);
            _calls.RoundedRectangle(x, y, width, height, radius, false, color);
        }

        /// <summary>Fills a rectangle with colours that change evenly from its top row to its bottom row.</summary>
        public void FillVerticalGradient(int x, int y, int width, int height, ushort topColor, ushort bottomColor)
        {
            if (_moved) AddOrigin(ref x, ref y);
            _calls.Gradient(x, y, width, height, topColor, bottomColor, true);
        }

        /// <summary>
        /// Fills a rectangle with colours that change evenly from its left column to its right column.
        /// </summary>
        public void FillHorizontalGradient(int x, int y, int width, int height, ushort leftColor, ushort rightColor)
        {
            if (_moved) AddOrigin(ref x, ref y);
            _calls.Gradient(x, y, width, height, leftColor, rightColor, false);
        }

        /// <summary>Fills a circle around a pixel. It is 2 × <paramref name="radius"/> + 1 pixels across.</summary>
        public void FillCircle(int x, int y, int radius, ushort color)
        {
            if (_moved) AddOrigin(ref x, ref y);
            _calls.Ellipse(x, y, radius, radius, true, color);
        }

        /// <summary>Draws the outermost pixels of what <see cref="FillCircle"/> fills.</summary>
        public void DrawCircle(int x, int y, int radius, ushort color)
        {
            if (_moved) AddOrigin(ref x, ref y);
            _calls.Ellipse(x, y, radius, radius, false, color);
        }

        /// <summary>Fills an ellipse around a pixel. Each axis is twice its radius, plus 1.</summary>
        public void FillEllipse(int x, int y, int radiusX, int radiusY, ushort color)
        {
            if (_moved) AddOrigin(ref x, ref y);
            _calls.Ellipse(x, y, radiusX, radiusY, true, color);
        }

        /// <summary>Draws the outermost pixels of what <see cref="FillEllipse"/> fills.</summary>
        public void DrawEllipse(int x, int y, int radiusX, int radiusY, ushort color)
        {
            if (_moved) AddOrigin(ref x, ref y);
            _calls.Ellipse(x, y, radiusX, radiusY, false, color);
        }

        /// <summary>
        /// Fills a segment of a ring.
        /// Segments that meet, at an angle or between two radii, share no pixel and leave no gap.
        /// </summary>
        /// <param name="x">The centre's column.</param>
        /// <param name="y">The centre's row.</param>
        /// <param name="innerRadius">The smallest radius that is filled; 0 for a slice of a pie.</param>
        /// <param name="outerRadius">The largest radius that is filled.</param>
        /// <param name="startAngle">Degrees clockwise from 3 o'clock.</param>
        /// <param name="sweepAngle">
        /// Degrees clockwise from the start, or anticlockwise if negative; 360 for a whole ring.
        /// </param>
        /// <param name="color">The colour.</param>
        /// <exception cref="ArgumentException">An angle is NaN or infinite.</exception>
        public void FillArc(
            int x, int y, int innerRadius, int outerRadius, double startAngle, double sweepAngle, ushort color)
        {
            if (_moved) AddOrigin(ref x, ref y);
            _calls.Arc(x, y, innerRadius < 0 ? 0 : innerRadius, outerRadius, startAngle, sweepAngle, true, color);
        }

        /// <summary>
        /// Draws a part of what <see cref="DrawCircle"/> draws. The angles are those of <see cref="FillArc"/>.
        /// </summary>
        /// <exception cref="ArgumentException">An angle is NaN or infinite.</exception>
        public void DrawArc(int x, int y, int radius, double startAngle, double sweepAngle, ushort color)
        {
            if (_moved) AddOrigin(ref x, ref y);
            _calls.Arc(x, y, radius, radius, startAngle, sweepAngle, false, color);
        }

        /// <summary>
        /// Draws a line that includes both points. Its ends are cut square, and a thickness below 1 draws nothing.
        /// </summary>
        public void DrawLine(int x0, int y0, int x1, int y1, ushort color, int thickness = 1)
        {
            if (_moved)
            {
                AddOrigin(ref x0, ref y0);
                AddOrigin(ref x1, ref y1);
            }

            _calls.Line(x0, y0, x1, y1, thickness, color);
        }

        /// <summary>Fills a triangle, its outline included.</summary>
        public void FillTriangle(int x0, int y0, int x1, int y1, int x2, int y2, ushort color)
        {
            if (_moved)
            {
                AddOrigin(ref x0, ref y0);
                AddOrigin(ref x1, ref y1);
                AddOrigin(ref x2, ref y2);
            }

            _calls.Triangle(x0, y0, x1, y1, x2, y2, color);
        }

        /// <summary>Draws the lines between three points.</summary>
        public void DrawTriangle(int x0, int y0, int x1, int y1, int x2, int y2, ushort color)
        {
            int[] points = _corners ??= new int[6];
            points[0] = x0;
            points[1] = y0;
            points[2] = x1;
            points[3] = y1;
            points[4] = x2;
            points[5] = y2;
            _calls.Polyline(_moved ? MovePoints(points) : points, 6, true, 1, color);
        }

        /// <summary>
        /// Draws a line from each point to the next, as <see cref="DrawLine"/> does. One point alone draws nothing.
        /// </summary>
        /// <param name="points">The points: x, y, x, y and so on.</param>
        /// <param name="color">The colour.</param>
        /// <param name="thickness">The lines' width. From 3 up, the bends are rounded.</param>
        /// <exception cref="ArgumentException"><paramref name="points"/> is null or has an odd length.</exception>
        public void DrawPolyline(int[] points, ushort color, int thickness = 1) =>
            Polyline(points, false, thickness, color);

        /// <summary>Draws the lines from each point to the next, and from the last to the first.</summary>
        /// <param name="points">The corners: x, y, x, y and so on.</param>
        /// <param name="color">The colour.</param>
        /// <exception cref="ArgumentException"><paramref name="points"/> is null or has an odd length.</exception>
        public void DrawPolygon(int[] points, ushort color) => Polyline(points, true, 1, color);

        /// <summary>
        /// Fills any polygon, its outline included. Where it crosses itself, the even-odd rule says what is inside.
        /// </summary>
        /// <param name="points">The corners: x, y, x, y and so on.</param>
        /// <param name="color">The colour.</param>
        /// <exception cref="ArgumentException"><paramref name="points"/> is null or has an odd length.</exception>
        public void FillPolygon(int[] points, ushort color)
        {
            CheckPoints(points);
            int length = points.Length;
            if (_moved) points = MovePoints(points);
            _calls.Polygon(points, 0, length, color);
        }

        private void Polyline(int[] points, bool closed, int thickness, ushort color)
        {
            CheckPoints(points);
            _calls.Polyline(_moved ? MovePoints(points) : points, points.Length, closed, thickness, color);
        }

        private void CheckPoints(int[] points)
        {
            if (_painter.Target.Closed) throw Target.ClosedError();
            if (points == null) throw new ArgumentNullException(nameof(points));
            if ((points.Length & 1) != 0) throw new ArgumentException("points must hold x, y pairs.");
        }

        // Returns an array that starts with the points, with the origin added.
        private int[] MovePoints(int[] points)
        {
            if (_movedPoints == null || _movedPoints.Length < points.Length) _movedPoints = new int[points.Length];
            for (int i = 0; i < points.Length; i += 2)
            {
                _movedPoints[i] = Saturate((long)points[i] + _originX);
                _movedPoints[i + 1] = Saturate((long)points[i + 1] + _originY);
            }

            return _movedPoints;
        }
    }
}
