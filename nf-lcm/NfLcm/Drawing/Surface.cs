using System;

namespace NfLcm
{
    /// <summary>Something to draw on: a display or an off-screen canvas.</summary>
    /// <remarks>
    /// The origin is the top left corner, and everything is clipped. Colours are <see cref="Rgb565"/> values;
    /// in a byte array a pixel is two bytes, high byte first. A surface is for one thread at a time.
    /// </remarks>
    public abstract partial class Surface
    {
        internal const int ScratchBytes = 1536;
        internal const int RunsLength = 48 * 4;

        // Fields, as a property costs a call on the interpreter. Inclusive; empty when left > right and top > bottom.
        internal int ClipLeft, ClipTop, ClipRight, ClipBottom;
        internal bool Closed;

        // The rows that exist. A band has the whole frame's size and only some of its rows.
        private int _firstRow, _lastRow;
        private byte[] _scratch;
        private int[] _runs;

        internal Surface(byte[] scratch = null) => _scratch = scratch;

        /// <summary>Gets the width in pixels.</summary>
        public int Width { get; private set; }

        /// <summary>Gets the height in pixels.</summary>
        public int Height { get; private set; }

        // Working memory for one drawing call. A bus may share Scratch, so only BeginBlock and writing it out leave it intact.
        internal byte[] Scratch => _scratch ??= new byte[ScratchBytes];

        internal int[] Runs => _runs ??= new int[RunsLength];

        // The Rotation, plus 4 if the glass's columns are reversed. Touch follows it.
        internal virtual int Orientation => 0;

        /// <summary>Limits all drawing to a rectangle, in place of any earlier one.</summary>
        public void SetClip(int x, int y, int width, int height)
        {
            long right = (long)x + width - 1, bottom = (long)y + height - 1;
            if (x < 0) x = 0;
            if (y < _firstRow) y = _firstRow;
            if (right >= Width) right = Width - 1;
            if (bottom > _lastRow) bottom = _lastRow;
            if (x > right || y > bottom)
            {
                x = y = 0;
                right = bottom = -1;
            }

            ClipLeft = x;
            ClipTop = y;
            ClipRight = (int)right;
            ClipBottom = (int)bottom;
            ClipChanged();
        }

        /// <summary>Allows drawing on the whole surface again.</summary>
        public void ResetClip() => SetClip(0, 0, Width, Height);

        /// <summary>Fills the surface, or the clip rectangle if one is set.</summary>
        public void Clear(ushort color) => FillRectangle(0, 0, Width, Height, color);

        /// <summary>Sets one pixel.</summary>
        public void DrawPixel(int x, int y, ushort color) => FillRectangle(x, y, 1, 1, color);

        /// <summary>Fills a rectangle. Nothing is drawn if a side is zero or negative.</summary>
        public virtual void FillRectangle(int x, int y, int width, int height, ushort color)
        {
            if (Closed) throw ClosedError();
            long right = (long)x + width - 1, bottom = (long)y + height - 1;
            if (x < ClipLeft) x = ClipLeft;
            if (y < ClipTop) y = ClipTop;
            if (right > ClipRight) right = ClipRight;
            if (bottom > ClipBottom) bottom = ClipBottom;
            if (x <= right && y <= bottom) Fill(x, y, (int)right, (int)bottom, color);
        }

        /// <summary>Copies a block of pixels, or a part of a larger one, to the surface.</summary>
        /// <param name="x">Where the left column goes.</param>
        /// <param name="y">Where the top row goes.</param>
        /// <param name="width">The columns to copy.</param>
        /// <param name="height">The rows to copy.</param>
        /// <param name="pixels">RGB565 pixels, row by row, high byte first.</param>
        /// <param name="offset">The index of the first byte to copy.</param>
        /// <param name="stride">The bytes from the start of one row to the next; 0 for twice <paramref name="width"/>.</param>
        /// <exception cref="ArgumentException">The array is null or does not hold the block.</exception>
        public void Blit(int x, int y, int width, int height, byte[] pixels, int offset = 0, int stride = 0) =>
            Blit(x, y, width, height, pixels, offset, stride, 2);

        internal static Exception ClosedError() => new ObjectDisposedException("The display is disposed.");

        internal virtual void Blit(int x, int y, int width, int height, byte[] pixels, int offset, int stride, int pixelBytes)
        {
            if (Closed) throw ClosedError();
            if (pixels == null) throw new ArgumentNullException(nameof(pixels));
            if (width <= 0 || height <= 0) return;

            long rowBytes = (long)width * pixelBytes, step = stride == 0 ? rowBytes : stride;
            if (offset < 0 || step < rowBytes || rowBytes > pixels.Length || offset + (step * (height - 1)) + rowBytes > pixels.Length)
            {
                throw new ArgumentException("pixels has " + pixels.Length + " bytes, which do not hold " + width + "x" + height + " pixels at offset " + offset + ", stride " + step + ".");
            }

            long right = (long)x + width - 1, bottom = (long)y + height - 1;
            int left = x < ClipLeft ? ClipLeft : x, top = y < ClipTop ? ClipTop : y;
            if (right > ClipRight) right = ClipRight;
            if (bottom > ClipBottom) bottom = ClipBottom;
            if (left > right || top > bottom) return;

            offset += ((top - y) * (int)step) + ((left - x) * pixelBytes);
            WriteRows(left, top, (int)right, (int)bottom, pixels, offset, (int)step, pixelBytes);
        }

        internal void SetSize(int width, int height, int firstRow, int lastRow)
        {
            Width = width;
            Height = height;
            _firstRow = firstRow;
            _lastRow = lastRow;
            ResetClip();
        }

        // The primitives that all drawing is written over. Corners are inclusive, and inside the clip rectangle.
        internal abstract void Fill(int left, int top, int right, int bottom, ushort color);

        // Opens a rectangle. WriteBlock calls must then bring exactly its pixels, row by row, before any other primitive.
        internal abstract void BeginBlock(int left, int top, int right, int bottom);

        // Any number of whole pixels, which may end in mid-row. The offset and the length count bytes.
        internal abstract void WriteBlock(byte[] pixels, int offset, int length);

        // Fills a batch of rectangles, each stored as left, top, right, bottom, which may be unclipped or empty.
        internal virtual void FillRuns(int[] runs, int length, ushort color)
        {
            int clipLeft = ClipLeft, clipTop = ClipTop, clipRight = ClipRight, clipBottom = ClipBottom;
            for (int i = 0; i < length; i += 4)
            {
                int left = runs[i], top = runs[i + 1], right = runs[i + 2], bottom = runs[i + 3];
                if (left < clipLeft) left = clipLeft;
                if (top < clipTop) top = clipTop;
                if (right > clipRight) right = clipRight;
                if (bottom > clipBottom) bottom = clipBottom;
                if (left <= right && top <= bottom) Fill(left, top, right, bottom, color);
            }
        }

        // Copies rows that lie stride bytes apart. Only a display is ever given three bytes a pixel.
        internal virtual void WriteRows(int left, int top, int right, int bottom, byte[] pixels, int offset, int stride, int pixelBytes)
        {
            int rowBytes = (right - left + 1) * pixelBytes, rows = bottom - top + 1;
            BeginBlock(left, top, right, bottom);
            if (stride == rowBytes)
            {
                WriteBlock(pixels, offset, rowBytes * rows);
                return;
            }

            for (; rows > 0; rows--, offset += stride) WriteBlock(pixels, offset, rowBytes);
        }

        // Lets a surface that clips in native code keep its own copy of the rectangle.
        internal virtual void ClipChanged()
        {
        }
    }
}
