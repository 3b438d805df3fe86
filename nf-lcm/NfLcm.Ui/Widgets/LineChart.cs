using System;

namespace NfLcm.Ui
{
    /// <summary>
    /// A curve through the latest values, the newest at the right. It scales itself unless it is given a range.
    /// </summary>
    public sealed class LineChart : Widget
    {
        private const int LargestDot = 4, MostValues = 1024;
        private const byte Shade = 48;

        // The curve is placed to this many parts of a row.
        private const int RowParts = 32;

        // Oldest first.
        private readonly int[] _values;
        private int _count, _lowest, _highest;

        // Equal while the chart scales itself.
        private int _minimum, _maximum;

        // The curve's points, which are placed when it is next drawn.
        private readonly float[] _points;
        private bool _isPlaced;

        /// <summary>Places a chart, counting from the corner of its page or card.</summary>
        /// <param name="x">The left edge.</param>
        /// <param name="y">The top edge.</param>
        /// <param name="width">The width.</param>
        /// <param name="height">The height.</param>
        /// <param name="capacity">
        /// How many values fill the width, from 2 to 1024. Each makes the chart slower to paint.
        /// </param>
        /// <exception cref="ArgumentOutOfRangeException">
        /// A side is not 1 to 4096, or the capacity is out of range.
        /// </exception>
        public LineChart(int x, int y, int width, int height, int capacity)
            : base(x, y, width, height)
        {
            _values = new int[Require(capacity, 2, MostValues, nameof(capacity))];
            _points = new float[2 * capacity];
            IsRecorded = IsPassive = true;
        }

        /// <summary>Gets the lowest of the values that the chart holds, or 0 if it has none.</summary>
        public int Lowest => _lowest;

        /// <summary>Gets the highest of the values that the chart holds, or 0 if it has none.</summary>
        public int Highest => _highest;

        // A tiny chart has a smaller dot, which leaves the curve room to rise.
        private int DotRadius
        {
            get
            {
                int side = Width < Height ? Width : Height;
                return side < 3 * LargestDot ? side / 4 : LargestDot;
            }
        }

        /// <summary>Adds a value. If the chart is full, the oldest is dropped.</summary>
        public void Add(int value)
        {
            lock (Lock)
            {
                int[] values = _values;
                bool isFull = _count == values.Length;
                if (isFull && value == _lowest && value == _highest) return;

                // Once the chart is full, the shading under the curve's lowest reach stays as it is.
                Marks.Add(this, 0, 0, Width, isFull ? Rise() + (2 * DotRadius) + 1 : Height);
                if (isFull) Array.Copy(values, 1, values, 0, _count - 1);
                else _count++;
                values[_count - 1] = value;

                int lowest = value, highest = value;
                for (int i = 0; i < _count; i++)
                {
                    if (values[i] < lowest) lowest = values[i];
                    if (values[i] > highest) highest = values[i];
                }

                _lowest = lowest;
                _highest = highest;
                _isPlaced = false;
            }
        }

        /// <summary>Removes all the values.</summary>
        public void Clear()
        {
            lock (Lock)
            {
                if (_count > 0) Redraw();
                _count = _lowest = _highest = 0;
            }
        }

        /// <summary>Fixes the values at the bottom and the top. Any beyond them are drawn at the edge.</summary>
        /// <exception cref="ArgumentOutOfRangeException">The range is empty.</exception>
        public void SetRange(int minimum, int maximum)
        {
            RangeWidget.CheckRange(minimum, maximum);
            lock (Lock)
            {
                if (minimum != _minimum || maximum != _maximum) Redraw();
                _minimum = minimum;
                _maximum = maximum;
            }
        }

        /// <inheritdoc/>
        protected override void Draw(Surface surface)
        {
            if (_count == 0) return;
            if (!_isPlaced) Place();
            ushort color = Color;
            surface.DrawSmoothCurve(_points, color, Rgb565.Blend(Background, color, Shade), Height, _count);

            int dot = DotRadius;
            int newestX = (int)_points[(2 * _count) - 2], newestY = (int)(_points[(2 * _count) - 1] + 0.5f);
            surface.FillSmoothBox(newestX - dot, newestY - dot, 2 * dot, 2 * dot, dot, color);
        }

        /// <inheritdoc/>
        protected override void OnResize(int width, int height) => _isPlaced = false;

        private void Redraw()
        {
            _isPlaced = false;
            Marks.Add(this);
        }

        // The rows from the highest value down to the lowest. A chart that scales itself stays clear of its floor,
        // which would look like zero.
        private int Rise()
        {
            int rows = Height - (2 * DotRadius);
            return _minimum == _maximum ? rows * 2 / 3 : rows;
        }

        // The dot on the newest value needs room above, below and to the right.
        private void Place()
        {
            bool isFixed = _minimum != _maximum;
            int minimum = isFixed ? _minimum : _lowest, maximum = isFixed ? _maximum : _highest;
            long range = (long)maximum - minimum;
            int width = Width - DotRadius, height = Rise() * RowParts, top = DotRadius * RowParts;
            int[] values = _values;
            float[] points = _points;
            int count = _count, missing = values.Length - count;
            for (int i = 0; i < count; i++)
            {
                int value = values[i];
                if (value < minimum) value = minimum;
                if (value > maximum) value = maximum;
                int down = range == 0 ? height / 2 : (int)(((long)maximum - value) * height / range);
                points[i + i] = width * (missing + i) / (values.Length - 1);
                points[i + i + 1] = (top + down) * (1f / RowParts);
            }

            _isPlaced = true;
        }
    }
}
