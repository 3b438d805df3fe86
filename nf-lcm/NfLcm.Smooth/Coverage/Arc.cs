using static NfLcm.Smooth.Fixed;

namespace NfLcm.Smooth
{
    // Paints the part of a ring that lies in a wedge. A round end is the half of a circle that lies beyond
    // the wedge's side.
    internal sealed class Arc
    {
        private readonly Wedge _wedge = new();
        private readonly RoundBox _circle = new();
        private readonly RingRows _rows;
        private readonly Ink _ink;

        internal Arc(Ink ink)
        {
            _rows = new RingRows(ink);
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
            _rows.Paint(x, y, radius, thickness, _wedge, isSquare);
            if (isSquare) return;

            int half = thickness >> 1;
            int middle = radius - half;
            PaintEnd(x + Along(startX, middle), y + Along(startY, middle), half, _wedge.Start);
            PaintEnd(x + Along(endX, middle), y + Along(endY, middle), half, _wedge.End);
        }

        private static int Along(long direction, int length) => (int)((direction * length) >> UnitShift);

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
