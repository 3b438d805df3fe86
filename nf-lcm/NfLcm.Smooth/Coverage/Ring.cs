using static NfLcm.Smooth.Fixed;

namespace NfLcm.Smooth
{
    // Paints a round box less a hole: a circle, a ring or a rounded rectangle, or some columns of one of its rows.
    internal sealed class Ring
    {
        private readonly RoundBox _outer = new(), _hole = new();
        private readonly Ink _ink;
        private bool _hasHole, _rowHasHole;
        private int _y, _rows;

        internal Ring(Ink ink) => _ink = ink;

        internal void Set(int left, int top, int right, int bottom, int radius, int thickness)
        {
            int width = right - left;
            int height = bottom - top;
            int largest = (width < height ? width : height) >> 1;
            if (radius > largest) radius = largest;
            _outer.Set(left, top, right, bottom, radius);
            _hasHole = thickness < largest;
            if (!_hasHole) return;
            _hole.Set(left + thickness, top + thickness, right - thickness, bottom - thickness, radius - thickness);
        }

        // Paints all of it. The rows between a rectangle's corners are alike, and are painted together.
        internal void Paint()
        {
            if (!_hasHole)
            {
                _outer.Fill(_ink, null);
                return;
            }

            int bottom = _ink.Bottom;
            for (int y = _ink.Top; y < bottom; y += _rows)
            {
                if (!Measure(y)) continue;
                int next = _outer.NextChange;
                if (_hole.NextChange < next) next = _hole.NextChange;
                _rows = (next < bottom ? next : bottom) - y;
                PaintColumns(0, _ink.Width, null);
            }
        }

        // Moves to a row. Returns false if there is nothing in it.
        internal bool Measure(int y)
        {
            _y = y;
            _rows = 1;
            if (!_outer.Measure(y)) return false;
            _rowHasHole = _hasHole && _hole.Measure(y);
            return true;
        }

        // With a wedge, each of the pixels is dimmed by it.
        internal void PaintColumns(int left, int right, Wedge wedge)
        {
            RoundBox outer = _outer;
            if (left < outer.Left) left = outer.Left;
            if (right > outer.Right) right = outer.Right;
            if (!_rowHasHole)
            {
                if (left < right) PaintSpan(left, outer.SolidLeft, outer.SolidRight, right, wedge);
                return;
            }

            RoundBox hole = _hole;
            int end = right < hole.SolidLeft ? right : hole.SolidLeft;
            if (left < end)
            {
                int solidRight = hole.Left < outer.SolidRight ? hole.Left : outer.SolidRight;
                PaintSpan(left, outer.SolidLeft, solidRight, end, wedge);
            }

            if (left < hole.SolidRight) left = hole.SolidRight;
            if (left < right)
            {
                int solidLeft = hole.Right > outer.SolidLeft ? hole.Right : outer.SolidLeft;
                PaintSpan(left, solidLeft, outer.SolidRight, right, wedge);
            }
        }

        private void PaintSpan(int x, int solidLeft, int solidRight, int right, Wedge wedge)
        {
            if (solidRight > right) solidRight = right;
            if (wedge != null) solidRight = 0;
            RoundBox outer = _outer;
            RoundBox hole = _rowHasHole ? _hole : null;
            int y = _y;
            while (x < right)
            {
                if (x >= solidLeft && x < solidRight)
                {
                    if (_rows == 1) _ink.Solid(x, y, solidRight - x);
                    else _ink.SolidBlock(x, y, solidRight - x, _rows);
                    x = solidRight;
                    continue;
                }

                int weight = hole != null && x >= outer.SolidLeft && x < outer.SolidRight ? Full : outer.Weight(x, y);
                if (hole != null && x >= hole.Left && x < hole.Right) weight -= hole.Weight(x, y);
                if (wedge != null) weight = ((weight * wedge.Weight(x, y)) + (Full / 2)) >> WeightShift;
                if (weight > 0 && _rows == 1) _ink.Dot(x, y, weight);
                else if (weight > 0) _ink.Column(x, y, _rows, weight);
                x++;
            }
        }
    }
}
