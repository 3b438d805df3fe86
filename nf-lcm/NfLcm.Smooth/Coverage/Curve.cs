using System;
using static NfLcm.Smooth.Fixed;

namespace NfLcm.Smooth
{
    // Paints a chart's line, and the shade under it, into memory. It relies on the line only ever going right.
    // A row is counted in the steps of a weight.
    internal sealed class Curve
    {
        // Keeps a position with its slope within 32 bits.
        internal const int LongestSide = 8000;

        private const int Half = Full / 2, SlopeShift = 12, ShadeRows = 64;

        private readonly Ink _ink;

        // For each row that is being shaded, the column at which it last came to be under the line.
        private readonly short[] _underFrom = new short[ShadeRows];

        internal Curve(Ink ink) => _ink = ink;

        internal void Paint(int[] job)
        {
            Ink ink = _ink;
            int end = Slot.Points + (2 * job[Slot.PointCount]);
            int floor = job[Slot.Floor] < ink.Bottom ? job[Slot.Floor] : ink.Bottom;
            ink.Color = (ushort)job[Slot.Shade];
            for (int top = ink.Top; top < floor; top += ShadeRows)
            {
                Shade(job, end, top, floor - top < ShadeRows ? floor : top + ShadeRows);
            }

            ink.Color = (ushort)job[Slot.Color];
            int highest = (ink.Top - 2) << WeightShift, lowest = (ink.Bottom + 2) << WeightShift;
            for (int at = end - 4, y1 = job[end - 1], y0; at >= Slot.Points; at -= 2, y1 = y0)
            {
                y0 = job[at + 1];
                if ((y0 < highest && y1 < highest) || (y0 > lowest && y1 > lowest)) continue;
                int x0 = job[at] << WeightShift, x1 = job[at + 2] << WeightShift;
                if (y1 - y0 > x1 - x0) PaintPiece(y0, x0, y1, x1, isSteep: true);
                else if (y0 - y1 > x1 - x0) PaintPiece(y1, x1, y0, x0, isSteep: true);
                else if (x1 > x0) PaintPiece(x0, y0, x1, y1, isSteep: false);
            }
        }

        // Follows the line, which comes up from below to its first point and goes back down after its last.
        // Going up through a row starts a stretch of it that is under the line, and going down ends one.
        private void Shade(int[] job, int end, int top, int bottom)
        {
            Ink ink = _ink;
            short[] underFrom = _underFrom;
            int width = ink.Width, stride = ink.Stride, corner = ink.Start;
            byte[] pixels = ink.Pixels, solid = null;
            int row = bottom;
            for (int at = Slot.Points; at <= end; at += 2)
            {
                int next = at < end ? (job[at + 1] + Half) >> WeightShift : bottom;
                if (next < top) next = top;
                else if (next > bottom) next = bottom;
                if (next == row) continue;

                // The line crosses a row at (start + row * step) >> SlopeShift.
                int from = at > Slot.Points ? at - 2 : at;
                int x = job[from], y = job[from + 1];
                bool isUpright = from == at || at == end;
                long step = isUpright ? 0 : ((long)(job[at] - x) << (SlopeShift + WeightShift)) / (job[at + 1] - y);
                long start = (((2L * x) + 1) << (SlopeShift - 1)) + (((Half - y) * step) >> WeightShift);
                while (row > next)
                {
                    row--;
                    underFrom[row - top] = (short)((start + (row * step)) >> SlopeShift);
                }

                for (; row < next; row++)
                {
                    int left = underFrom[row - top], right = (int)((start + (row * step)) >> SlopeShift);
                    if (left < 0) left = 0;
                    if (right > width) right = width;
                    if (left >= right) continue;
                    solid ??= ink.SolidRow(2 * width);
                    Array.Copy(solid, 0, pixels, corner + (row * stride) + left + left, 2 * (right - left));
                }
            }
        }

        // Steps along the longer axis, u, and at each step covers the pixels across it, along v.
        private void PaintPiece(int u0, int v0, int u1, int v1, bool isSteep)
        {
            Ink ink = _ink;
            int uBytes = isSteep ? ink.Stride : 2, vBytes = isSteep ? 2 : ink.Stride;
            int uFirst = isSteep ? ink.Top : 0, uEnd = isSteep ? ink.Bottom : ink.Width;
            int vFirst = isSteep ? 0 : ink.Top << WeightShift;
            int vEnd = (isSteep ? ink.Width : ink.Bottom) << WeightShift;

            // A steep piece runs on a little, which fills out a sharp peak.
            int overrun = isSteep ? Half : 0;
            int u = (u0 - overrun + Half) >> WeightShift, end = (u1 + overrun + Half) >> WeightShift;
            if (u < uFirst) u = uFirst;
            if (end > uEnd) end = uEnd;
            if (u >= end) return;

            // A sloping line is wider along v, by the root of 1 + slope², which is close to 1 + 0.43 slope².
            int slope = ((v1 - v0) << SlopeShift) / (u1 - u0);
            int thickness = (2 * Full) + ((slope * slope * 27) >> (2 * SlopeShift));
            int edge = ((v0 - (thickness / 2)) << SlopeShift) + (((u << WeightShift) + Half - u0) * slope);

            byte[] pixels = ink.Pixels;
            byte high = (byte)(ink.Color >> 8), low = (byte)ink.Color;
            int corner = ink.Start;
            int spread = (ink.Color * MemoryInk.Twice) & MemoryInk.Channels;
            for (slope <<= WeightShift; u < end; u++, edge += slope)
            {
                int from = edge >> SlopeShift, to = from + thickness;
                if (from < vFirst) from = vFirst;
                int rest = (to < vEnd ? to : vEnd) - from;
                if (rest <= 0) continue;

                int at = corner + (u * uBytes) + ((from >> WeightShift) * vBytes);
                int weight = Full - (from & (Full - 1));
                while (true)
                {
                    if (weight > rest) weight = rest;
                    if (weight == Full)
                    {
                        pixels[at] = high;
                        pixels[at + 1] = low;
                    }
                    else
                    {
                        // MemoryInk.BlendDown, written out: calling it would cost a third more.
                        int mixed = (((pixels[at] << 8) | pixels[at + 1]) * MemoryInk.Twice) & MemoryInk.Channels;
                        mixed = (mixed + (((spread - mixed) * weight) >> WeightShift)) & MemoryInk.Channels;
                        pixels[at] = (byte)((mixed | (mixed >> 16)) >> 8);
                        pixels[at + 1] = (byte)(mixed | (mixed >> 16));
                    }

                    if ((rest -= weight) == 0) break;
                    at += vBytes;
                    weight = Full;
                }
            }
        }
    }
}
