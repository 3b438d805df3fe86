using System;

namespace NfLcm.Smooth
{
    // Puts runs of pixels on a surface. Coordinates count from the corner of the job's area, and lie inside it.
    internal abstract class Ink
    {
        // The area's width, and the rows of it that are being painted. Bottom is exclusive.
        internal int Width, Top, Bottom;

        // A canvas's pixels, or null; the index that the area's corner has in them; and the bytes from row to row.
        internal byte[] Pixels;
        internal int Start, Stride;

        // Where parts of a shape overlap, the mask keeps each pixel's greatest weight so far. Otherwise it is null.
        internal byte[] Mask;

        internal ushort Color;

        private const int CommonRowBytes = 2 * 320;

        private byte[] _solidRow;
        private int _solidBytes, _solidColor;

        internal void Begin(int[] job, int top, int bottom)
        {
            Width = job[Slot.Width];
            Top = top;
            Bottom = bottom;
            Mask = null;
            Color = (ushort)job[Slot.Color];
        }

        // Sends what is held back, and lets go of the surface.
        internal abstract void End();

        // Starts on as many rows as the mask holds.
        internal void BeginMasked(byte[] mask, int top, int bottom)
        {
            int rows = mask.Length / Width;
            if (rows > bottom - top) rows = bottom - top;
            Top = top;
            Bottom = top + rows;
            Mask = mask;
            Array.Clear(mask, 0, rows * Width);
        }

        // Blends the colour into one pixel, by a weight above 0.
        internal abstract void Dot(int x, int y, int weight);

        // Blends in a pixel of another colour. It takes no notice of the mask.
        internal abstract void Mix(int x, int y, ushort color, int weight);

        internal abstract void Solid(int x, int y, int count);

        // Copies pixels from data[at] on.
        internal abstract void Copy(int x, int y, int count, byte[] data, int at);

        // Paints a dot in each of several rows.
        internal abstract void Column(int x, int y, int height, int weight);

        internal abstract void SolidBlock(int x, int y, int width, int height);

        // Fills an array from its first bytes by doubling, which takes few calls and no loop over pixels.
        protected static void Repeat(byte[] bytes, int at, int filled, int length)
        {
            for (; filled < length; filled += filled)
            {
                Array.Copy(bytes, at, bytes, at + filled, filled + filled < length ? filled : length - filled);
            }
        }

        // Returns an array that starts with at least so many bytes of the colour.
        internal byte[] SolidRow(int bytes)
        {
            if (bytes <= _solidBytes && Color == _solidColor) return _solidRow;
            if (_solidRow == null || _solidRow.Length < bytes)
            {
                _solidRow = new byte[bytes < CommonRowBytes ? CommonRowBytes : 2 * Width];
                _solidBytes = 0;
            }

            if (_solidBytes == 0 || Color != _solidColor)
            {
                _solidRow[0] = (byte)(Color >> 8);
                _solidRow[1] = (byte)Color;
                _solidBytes = 2;
                _solidColor = Color;
            }

            Repeat(_solidRow, 0, _solidBytes, bytes);
            _solidBytes = bytes;
            return _solidRow;
        }
    }
}
