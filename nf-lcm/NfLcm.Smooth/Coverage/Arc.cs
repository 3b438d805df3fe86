using static NfLcm.Smooth.Fixed;

namespace NfLcm.Smooth
{
    // Paints the part of a ring that lies in a wedge. A round end is the half of a circle that lies beyond
    // the wedge's side.
    internal sealed class Arc
    {
        private readonly Wedge _wedge = new();
        private readonly RoundBox _circle = new();
        private readonly Ring _ring;
        private readonly Ink _ink;

        // Of the last two sizes of ring, as a screen often has a large gauge and some small ones.
        private RingTable _table, _olderTable;

        internal Arc(Ring ring, Ink ink)
        {
            _ring = ring;
            _ink = ink;
        }

        internal void Paint(int[] job)
        {
            int x = job[Slot.CenterX], y = job[Slot.CenterY];
            int radius = job[Slot.Radius], thickness = job[Slot.Thickness];
            long startX = job[Slot.StartX], startY = job[Slot.StartY];
            long endX = job[Slot.EndX], endY = job[Slot.EndY];
            bool isSquare = job[Slot.IsSquare] != 0;
            _wedge.Set(x, y, startX, startY, endX, endY, job[Slot.IsOverHalf] != 0, isSquare);
            if (!isSquare && RingTable.CanPaint(_ink, x, y, radius))
            {
                FindTable(x, y, radius, thickness).Paint(_ink, x, y, _wedge);
            }
            else
            {
                _ring.Set(x - radius, y - radius, x + radius, y + radius, radius, thickness);
                for (int row = _ink.Top; row < _ink.Bottom; row++) PaintRow(row, isSquare);
                if (isSquare) return;
            }

            int half = thickness >> 1;
            int middle = radius - half;
            PaintEnd(x + Along(startX, middle), y + Along(startY, middle), half, _wedge.Start);
            PaintEnd(x + Along(endX, middle), y + Along(endY, middle), half, _wedge.End);
        }

        private static int Along(long direction, int length) => (int)((direction * length) >> UnitShift);

        private RingTable FindTable(int x, int y, int radius, int thickness)
        {
            if (_table != null && _table.IsFor(x, y, radius, thickness)) return _table;
            RingTable table = _olderTable ?? new RingTable();
            if (!table.IsFor(x, y, radius, thickness)) table.Start(x, y, radius, thickness);
            _olderTable = _table;
            return _table = table;
        }

        private void PaintRow(int y, bool isSoft)
        {
            Wedge wedge = _wedge;
            Ring ring = _ring;
            int left = 0, right = _ink.Width;
            wedge.Start.Narrow(y, 0, ref left, ref right);
            wedge.End.Narrow(y, 0, ref left, ref right);
            if ((left == right && !wedge.IsGap) || !ring.Measure(y)) return;
            if (left == right)
            {
                ring.PaintColumns(0, _ink.Width, null);
                return;
            }

            int deepLeft = left, deepRight = right;
            if (isSoft)
            {
                wedge.Start.Narrow(y, PixelDeep - 1, ref deepLeft, ref deepRight);
                wedge.End.Narrow(y, PixelDeep - 1, ref deepLeft, ref deepRight);
            }

            if (wedge.IsGap) ring.PaintColumns(0, left, null);
            if (left < deepLeft) ring.PaintColumns(left, deepLeft, wedge);
            if (!wedge.IsGap) ring.PaintColumns(deepLeft, deepRight, null);
            if (deepRight < right) ring.PaintColumns(deepRight, right, wedge);
            if (wedge.IsGap) ring.PaintColumns(right, _ink.Width, null);
        }

        private void PaintEnd(int x, int y, int radius, HalfPlane side)
        {
            int reach = radius + Pixel;
            if (x + reach < 0 || (x - reach) >> PixelShift >= _ink.Width) return;
            if ((y + reach) >> PixelShift < _ink.Top || (y - reach) >> PixelShift >= _ink.Bottom) return;
            if (!_wedge.IsGap) side.Flip(0);
            _circle.Set(x - radius, y - radius, x + radius, y + radius, radius);
            _circle.Fill(_ink, side);
        }
    }
}
