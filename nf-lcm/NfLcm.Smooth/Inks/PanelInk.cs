using System;
using static NfLcm.Smooth.Fixed;

namespace NfLcm.Smooth
{
    // Blends with a given background, for a surface that cannot be read. Runs that touch are sent as one block.
    internal sealed class PanelInk : Ink
    {
        private Surface _surface;
        private int _areaX, _areaY;
        private ushort _background;

        // Two bytes for each column of the area. Those from _left up to _right wait to be sent to row _y.
        private byte[] _row;
        private int _left, _right, _y;

        internal void Begin(Surface surface, int x, int y, int[] job)
        {
            if (job[Slot.Background] == SmoothDrawing.NoBackground)
            {
                throw new ArgumentException(
                    "A panel cannot be read. Give a background, or draw in DrawFrame or on a canvas.");
            }

            Begin(job, 0, job[Slot.Height]);
            _surface = surface;
            _areaX = x;
            _areaY = y;
            _background = (ushort)job[Slot.Background];
            _left = _right = 0;
            if (_row == null || _row.Length < 2 * Width) _row = new byte[2 * surface.Width];
        }

        internal override void End()
        {
            Send();
            _surface = null;
        }

        internal override void Dot(int x, int y, int weight)
        {
            if (Mask != null)
            {
                int at = ((y - Top) * Width) + x;
                if (weight < Mask[at]) weight = Mask[at];
                Mask[at] = (byte)weight;
            }

            Mix(x, y, Color, weight);
        }

        internal override void Mix(int x, int y, ushort color, int weight)
        {
            if (x != _right || y != _y) StartRun(x, y);
            color = OverBackground(color, weight);
            _row[2 * x] = (byte)(color >> 8);
            _row[(2 * x) + 1] = (byte)color;
            _right++;
        }

        internal override void Solid(int x, int y, int count)
        {
            Copy(x, y, count, SolidRow(2 * count), 0);
            if (Mask == null) return;
            int at = ((y - Top) * Width) + x;
            Mask[at] = Full;
            Repeat(Mask, at, 1, count);
        }

        internal override void Copy(int x, int y, int count, byte[] data, int at)
        {
            if (x != _right || y != _y) StartRun(x, y);
            Array.Copy(data, at, _row, 2 * x, 2 * count);
            _right += count;
        }

        internal override void SolidBlock(int x, int y, int width, int height) =>
            _surface.FillRectangle(_areaX + x, _areaY + y, width, height, Color);

        internal override void Column(int x, int y, int height, int weight) =>
            _surface.FillRectangle(_areaX + x, _areaY + y, 1, height, OverBackground(Color, weight));

        private ushort OverBackground(ushort color, int weight) =>
            weight >= Full ? color : Rgb565.Blend(_background, color, (byte)(weight << (8 - WeightShift)));

        private void StartRun(int x, int y)
        {
            Send();
            _left = _right = x;
            _y = y;
        }

        private void Send()
        {
            if (_left < _right) _surface.Blit(_areaX + _left, _areaY + _y, _right - _left, 1, _row, 2 * _left);
        }
    }
}
