using System;

namespace NfLcm.Ui
{
    /// <summary>
    /// A ring that fills clockwise. For a number in its middle, add a <see cref="Readout"/> after it.
    /// </summary>
    public sealed class RingGauge : RangeWidget
    {
        // A change is marked in pieces, as one rectangle around a long arc would take in the ring's middle.
        // None passes 3, 6, 9 or 12 o'clock, so its two ends bound it.
        private const int SmallRing = 120, DegreesIfSmall = 90, DegreesIfLarge = 30;

        // The thickness that was asked for, or 0.
        private readonly int _ownThickness;
        private readonly int _startAngle = 135, _sweepAngle = 270;
        private int _diameter, _thickness;

        /// <summary>
        /// Places the square around a ring, counting from the corner of its page or card, and gives it its range.
        /// </summary>
        /// <exception cref="ArgumentOutOfRangeException">
        /// The diameter is not 1 to 4096, or the range is empty.
        /// </exception>
        public RingGauge(int x, int y, int diameter, int minimum = 0, int maximum = 100)
            : base(x, y, diameter, diameter, minimum, maximum)
        {
            OnResize(diameter, diameter);
        }

        /// <summary>Gets the ring's thickness in pixels. The default is 8, or less for a small ring.</summary>
        /// <exception cref="ArgumentOutOfRangeException">It is not from 1 to a quarter of the diameter.</exception>
        public int Thickness
        {
            get => _thickness;
            init => _ownThickness = _thickness = Require(value, 1, Width / 4, nameof(Thickness));
        }

        /// <summary>Gets where the ring starts, in degrees clockwise from 3 o'clock. The default is 135.</summary>
        /// <exception cref="ArgumentOutOfRangeException">It is not from -360 to 360.</exception>
        public int StartAngle
        {
            get => _startAngle;
            init => _startAngle = Require(value, -360, 360, nameof(StartAngle));
        }

        /// <summary>Gets how many degrees the ring covers. The default is 270.</summary>
        /// <exception cref="ArgumentOutOfRangeException">It is not from 1 to 360.</exception>
        public int SweepAngle
        {
            get => _sweepAngle;
            init => _sweepAngle = Require(value, 1, 360, nameof(SweepAngle));
        }

        internal override void InvalidateBetween(int lower, int higher)
        {
            // The points are on the middle of the ring's band, in half pixels from the centre.
            double from = _startAngle + SweepTo(lower), end = _startAngle + SweepTo(higher);
            int center = _diameter, radius = center - _thickness;
            int x = Polar.X(radius, from), y = Polar.Y(radius, from);
            int piece = _diameter < SmallRing ? DegreesIfSmall : DegreesIfLarge;

            // Room for the round ends, and for rounding.
            int margin = _thickness + 2;
            while (from < end)
            {
                double to = ((((int)(from + 360) / piece) + 1) * piece) - 360;
                if (to > end) to = end;
                int nextX = Polar.X(radius, to), nextY = Polar.Y(radius, to);
                int left = (center + (x < nextX ? x : nextX) - margin) >> 1;
                int top = (center + (y < nextY ? y : nextY) - margin) >> 1;
                int right = (center + (x > nextX ? x : nextX) + margin + 1) >> 1;
                int bottom = (center + (y > nextY ? y : nextY) + margin + 1) >> 1;
                Marks.Add(this, left, top, right, bottom);
                from = to;
                x = nextX;
                y = nextY;
            }
        }

        /// <inheritdoc/>
        protected override void Draw(Surface surface)
        {
            double radius = _diameter / 2.0, inner = radius - _thickness;
            double full = SweepTo(Value);
            if (Value < Maximum)
            {
                double empty = _sweepAngle - full;
                surface.FillSmoothArc(radius, radius, inner, radius, _startAngle + full, empty, Theme.Track);
            }

            if (Value > Minimum) surface.FillSmoothArc(radius, radius, inner, radius, _startAngle, full, Color);
        }

        /// <summary>Is false for the hole, where a number may be.</summary>
        protected override bool DrawsIn(int x, int y, int width, int height)
        {
            // In half pixels, from the centre to the middle of the farthest pixel. The edge fades over one pixel.
            int left = _diameter - (2 * x) - 1, right = (2 * (width - 1)) - left;
            int above = _diameter - (2 * y) - 1, below = (2 * (height - 1)) - above;
            long across = left > right ? left : right, down = above > below ? above : below;
            long hole = _diameter - (2 * _thickness) - 2;
            return hole <= 0 || (across * across) + (down * down) > hole * hole;
        }

        /// <summary>Fits the ring to the shorter side.</summary>
        protected override void OnResize(int width, int height)
        {
            _diameter = width < height ? width : height;
            int usual = _diameter < 88 ? (_diameter / 11) + 1 : 8;
            _thickness = _ownThickness > 0 && _ownThickness <= _diameter / 4 ? _ownThickness : usual;
        }

        private double SweepTo(int value) => ((double)value - Minimum) * _sweepAngle / ((double)Maximum - Minimum);
    }
}
