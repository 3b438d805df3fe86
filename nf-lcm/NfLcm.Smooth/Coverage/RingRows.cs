using System;
using static NfLcm.Smooth.Fixed;

namespace NfLcm.Smooth
{
    // Paints the pixels of a ring that lie in a wedge, row by row, with the weights that RoundBox gives them.
    // Gauges spend their time here, so a row is two halves, each of which is an edge, a solid run and an edge.
    internal sealed class RingRows
    {
        private readonly Ink _ink;

        // Less half a pixel, so that it compares with a pixel's corner as the true one does with its middle.
        private int _centerX;

        // The two circles, as in RoundBox. A ring without a hole has one of no strength.
        private int _diameter, _strength, _holeDiameter, _holeStrength;

        // The row, how far it is from the centre, and what that leaves of the squares of the circles' reaches.
        private int _y, _down;
        private long _room, _holeRoom;

        // Its pixels are solid between these squared distances across.
        private long _solidFrom, _solidTo;

        internal RingRows(Ink ink) => _ink = ink;

        internal void Paint(int x, int y, int radius, int thickness, Wedge wedge, bool isSoft)
        {
            int holeRadius = radius - thickness;
            int centerX = _centerX = x - HalfPixel;
            int diameter = _diameter = DiameterOf(radius);
            int holeDiameter = _holeDiameter = DiameterOf(holeRadius);
            _strength = StrengthOf(radius);
            _holeStrength = holeRadius > 0 ? StrengthOf(holeRadius) : 0;

            int outer = (diameter >> 1) + HalfPixel, hole = (holeDiameter >> 1) + HalfPixel;
            int width = _ink.Width, middle = (centerX >> PixelShift) + 1;
            long reach = outer, holeReach = hole;
            for (int row = _ink.Top, bottom = _ink.Bottom; row < bottom; row++)
            {
                int down = (row << PixelShift) + HalfPixel - y;
                if (down < 0) down = -down;
                long room = (long)(outer - down) * (outer + down);
                long touched = room - (diameter * (Pixel / Full));
                if (touched <= 0) continue;

                // The columns between the wedge's sides. If the wedge is a gap, they are those to leave out.
                int first = 0, end = width;
                wedge.Start.Narrow(row, 0, ref first, ref end);
                if (first < end) wedge.End.Narrow(row, 0, ref first, ref end);
                if (first == end && !wedge.IsGap) continue;

                long holeRoom = _holeStrength == 0 ? 0 : (long)(hole - down) * (hole + down);
                _y = row;
                _down = down;
                _room = room;
                _holeRoom = holeRoom;
                _solidFrom = holeRoom - (holeDiameter * (Pixel / Full));
                _solidTo = _strength < Pixel ? -1 : room - ((long)diameter << PixelShift);

                // The left half runs from the rim to the hole, and the right half from the hole to the rim.
                reach = Root(touched, reach);
                int left = (centerX - (int)reach + Pixel - 1) >> PixelShift;
                int right = ((centerX + (int)reach) >> PixelShift) + 1;
                int holeLeft = middle, holeRight = middle;
                long empty = holeRoom - ((long)holeDiameter << PixelShift);
                if (empty > 0 && _holeStrength == Pixel)
                {
                    holeReach = Root(empty, holeReach);
                    holeLeft = (centerX - (int)holeReach + Pixel - 1) >> PixelShift;
                    holeRight = ((centerX + (int)holeReach) >> PixelShift) + 1;
                }

                if (left < 0) left = 0;
                if (right > width) right = width;
                if (holeLeft > right) holeLeft = right;
                if (holeRight < left) holeRight = left;
                if (isSoft || wedge.IsGap)
                {
                    if (left < holeLeft) PaintInWedge(left, holeLeft, wedge, first, end, isSoft);
                    if (holeRight < right) PaintInWedge(holeRight, right, wedge, first, end, isSoft);
                    continue;
                }

                if (left < first) left = first;
                if (right > end) right = end;
                if (left < holeLeft && left < right) PaintHalf(left, holeLeft < right ? holeLeft : right, null);
                if (holeRight < right && left < right) PaintHalf(holeRight > left ? holeRight : left, right, null);
            }
        }

        private static int DiameterOf(int radius) => 2 * ((radius < HalfPixel ? HalfPixel : radius) + Bias);

        private static int StrengthOf(int radius) => radius < HalfPixel ? (4 * radius * radius) >> PixelShift : Pixel;

        // Paints some of a half, from left to right, where the wedge is a gap or has soft sides.
        private void PaintInWedge(int left, int right, Wedge wedge, int first, int end, bool isSoft)
        {
            if (first == end || first >= right || end <= left)
            {
                if (wedge.IsGap) PaintHalf(left, right, null);
                return;
            }

            if (first < left) first = left;
            if (end > right) end = right;
            int deepFirst = first, deepEnd = end;
            if (isSoft)
            {
                wedge.Start.Narrow(_y, PixelDeep - 1, ref deepFirst, ref deepEnd);
                wedge.End.Narrow(_y, PixelDeep - 1, ref deepFirst, ref deepEnd);
            }

            if (wedge.IsGap && left < first) PaintHalf(left, first, null);
            if (first < deepFirst) PaintHalf(first, deepFirst, wedge);
            if (!wedge.IsGap && deepFirst < deepEnd) PaintHalf(deepFirst, deepEnd, null);
            if (deepEnd < end) PaintHalf(deepEnd, end, wedge);
            if (wedge.IsGap && end < right) PaintHalf(end, right, null);
        }

        // Paints columns on one side of the centre. With a wedge, each of the pixels is dimmed by it.
        private void PaintHalf(int x, int end, Wedge wedge)
        {
            Ink ink = _ink;
            byte[] pixels = ink.Mask == null ? ink.Pixels : null;
            int rowAt = ink.Start + (_y * ink.Stride);
            int centerX = _centerX;
            long solidFrom = _solidFrom, solidTo = _solidTo;
            for (; x < end; x++)
            {
                long across = (x << PixelShift) - centerX;
                long square = across * across;
                int weight = Full;
                if (square > solidTo)
                {
                    weight = WeightOf(_room - square, across, _diameter, _strength);
                }
                else if (square > solidFrom && wedge == null)
                {
                    // The run ends at the last solid pixel, which is seldom more than two from the half's end.
                    int last = end;
                    do
                    {
                        across = (--last << PixelShift) - centerX;
                        square = across * across;
                    }
                    while (square > solidTo || square <= solidFrom);

                    int bytes = 2 * (last + 1 - x);
                    if (pixels == null) ink.Solid(x, _y, last + 1 - x);
                    else Array.Copy(ink.SolidRow(bytes), 0, pixels, rowAt + x + x, bytes);
                    x = last;
                    continue;
                }

                if (square <= solidFrom) weight -= WeightOf(_holeRoom - square, across, _holeDiameter, _holeStrength);
                if (wedge != null) weight = ((weight * wedge.Weight(x, _y)) + (Full / 2)) >> WeightShift;
                if (weight <= 0) continue;
                if (pixels == null) ink.Dot(x, _y, weight);
                else MemoryInk.Blend(pixels, rowAt + x + x, ink.Color, weight);
            }
        }

        // RoundBox.Weight for a pixel of this row, given what its distance leaves of the square of a circle's reach.
        private int WeightOf(long room, long across, int diameter, int strength)
        {
            int inside = (int)(room / diameter);
            if (across == 0 || _down == 0)
            {
                inside = (diameter >> 1) + HalfPixel - _down - (int)(across < 0 ? -across : across);
            }
            else if (inside < Pixel)
            {
                inside -= inside * (Pixel - inside) / diameter;
            }

            return ((inside < Pixel ? inside : Pixel) * strength) >> ((2 * PixelShift) - WeightShift);
        }
    }
}
