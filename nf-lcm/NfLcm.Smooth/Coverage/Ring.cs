using static NfLcm.Smooth.Fixed;

namespace NfLcm.Smooth
{
    // Paints a round box less a hole: a circle, a ring or a rounded rectangle.
    internal sealed class Ring
    {
        private readonly RoundBox _outer = new(), _hole = new();
        private readonly Ink _ink;
        private bool _rowHasHole;
        private int _y, _rows;

        internal Ring(Ink ink) => _ink = ink;

        // The rows between a rectangle's corners are alike, and are painted together.
        internal void Paint(int[] job)
        {
            int left = job[Slot.Left], top = job[Slot.Top], right = job[Slot.Right], bottom = job[Slot.Bottom];
            int radius = job[Slot.Radius], thickness = job[Slot.Thickness];
            int largest = (right - left < bottom - top ? right - left : bottom - top) >> 1;
            if (radius > largest) radius = largest;
            _outer.Set(left, top, right, bottom, radius);
            if (thickness >= largest)
            {
                _outer.Fill(_ink, null);
                return;
            }

            _hole.Set(left + thickness, top + thickness, right - thickness, bottom - thickness, radius - thickness);
            int end = _ink.Bottom;
            for (int y = _ink.Top; y < end; y += _rows)
            {
                _rows = 1;
                if (!_outer.Measure(y)) continue;
                _y = y;
                _rowHasHole = _hole.Measure(y);
                int next = _outer.NextChange;
                if (_hole.NextChange < next) next = _hole.NextChange;
                _rows = (next < end ? next : end) - y;
                PaintRow();
            }
        }

        private void PaintRow()
        {
            RoundBox outer = _outer;
            int left = outer.Left < 0 ? 0 : outer.Left;
            int right = outer.Right < _ink.Width ? outer.Right : _ink.Width;
            if (!_rowHasHole)
            {
                if (left < right) PaintSpan(left, outer.SolidLeft, outer.SolidRight, right);
                return;
            }

            RoundBox hole = _hole;
            int end = right < hole.SolidLeft ? right : hole.SolidLeft;
            if (left < end)
            {
                int solidRight = hole.Left < outer.SolidRight ? hole.Left : outer.SolidRight;
                PaintSpan(left, outer.SolidLeft, solidRight, end);
            }

            if (left < hole.SolidRight) left = hole.SolidRight;
            if (left < right)
            {
                int solidLeft = hole.Right > outer.SolidLeft ? hole.Right : outer.SolidLeft;
                PaintSpan(left, solidLeft, outer.SolidRight, right);
            }
        }

        private void PaintSpan(int x, int solidLeft, int solidRight, int right)
        {
            if (solidRight > right) solidRight = right;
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
                if (weight > 0 && _rows == 1) _ink.Dot(x, y, weight);
                else if (weight > 0) _ink.Column(x, y, _rows, weight);
                x++;
            }
        }
    }
}
