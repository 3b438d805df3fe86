using System;

namespace NfLcm
{
    /// <summary>An off-screen surface, two bytes a pixel, that remembers which part has changed.</summary>
    /// <remarks>Do not derive from it: nanoCLR lets a method override an internal one that happens to have its signature.</remarks>
    public class Canvas : Surface
    {
        internal readonly byte[] Pixels;
        internal readonly int Stride;

        // The row of the frame that the first row of Pixels holds: 0 unless this is a band.
        internal int FirstRow;

        private int _dirtyLeft, _dirtyTop, _dirtyRight, _dirtyBottom;
        private int _blockAt, _blockRowBytes, _blockRowLeft;

        /// <summary>Creates a black canvas, all of which counts as changed.</summary>
        /// <exception cref="ArgumentOutOfRangeException">A side is not between 1 and 4096.</exception>
        public Canvas(int width, int height)
        {
            Stride = CheckSide(width, nameof(width)) * 2;
            Pixels = new byte[Stride * CheckSide(height, nameof(height))];
            SetSize(width, height, 0, height - 1);
            Invalidate();
        }

        /// <summary>Gets a value indicating whether anything was drawn since the last flush.</summary>
        public bool IsDirty => _dirtyLeft <= _dirtyRight;

        /// <summary>Reads one pixel.</summary>
        /// <exception cref="ArgumentOutOfRangeException">The point is outside the canvas.</exception>
        public ushort GetPixel(int x, int y)
        {
            y -= FirstRow;
            if ((uint)x >= Width) throw new ArgumentOutOfRangeException(nameof(x));
            if ((uint)y >= Pixels.Length / Stride) throw new ArgumentOutOfRangeException(nameof(y));
            int at = (y * Stride) + (x * 2);
            return (ushort)((Pixels[at] << 8) | Pixels[at + 1]);
        }

        /// <summary>Marks the whole canvas as changed, so that the next flush sends all of it.</summary>
        public void Invalidate() => MarkDirty(0, 0, Width - 1, Height - 1);

        /// <summary>Copies the rectangle around everything that changed since the last flush.</summary>
        /// <param name="target">The surface to copy to.</param>
        /// <param name="x">Where the canvas's left edge lies on the target.</param>
        /// <param name="y">Where the canvas's top edge lies on the target.</param>
        /// <exception cref="ArgumentException"><paramref name="target"/> is null or this canvas.</exception>
        public void Flush(Surface target, int x = 0, int y = 0)
        {
            Flush(target, x, y, _dirtyLeft, _dirtyTop, _dirtyRight - _dirtyLeft + 1, _dirtyBottom - _dirtyTop + 1);
            _dirtyLeft = _dirtyTop = short.MaxValue;
            _dirtyRight = _dirtyBottom = -1;
        }

        /// <summary>Copies a part, changed or not, to where a full flush would put it. What counts as changed stays as it is.</summary>
        /// <param name="target">The surface to copy to.</param>
        /// <param name="x">Where the canvas's left edge lies on the target.</param>
        /// <param name="y">Where the canvas's top edge lies on the target.</param>
        /// <param name="partX">The part's left edge on the canvas.</param>
        /// <param name="partY">The part's top edge on the canvas.</param>
        /// <param name="width">The part's width.</param>
        /// <param name="height">The part's height.</param>
        /// <exception cref="ArgumentException"><paramref name="target"/> is null or this canvas.</exception>
        public void Flush(Surface target, int x, int y, int partX, int partY, int width, int height)
        {
            if (target == null) throw new ArgumentNullException(nameof(target));
            if (target == this) throw new ArgumentException("A canvas cannot be flushed to itself.");
            long right = (long)partX + width, bottom = (long)partY + height;
            if (partX < 0) partX = 0;
            if (partY < 0) partY = 0;
            if (right > Width) right = Width;
            if (bottom > Height) bottom = Height;
            if (right <= partX || bottom <= partY || x >= target.Width || y >= target.Height) return;
            target.Blit(x + partX, y + partY, (int)right - partX, (int)bottom - partY, Pixels, (partY * Stride) + (partX * 2), Stride);
        }

        internal static int CheckSide(int side, string name) =>
            side >= 1 && side <= 4096 ? side : throw new ArgumentOutOfRangeException(name, "A side must be 1 to 4096.");

        // Fills an array with a pixel by doubling: about log2(n) calls to memmove instead of n interpreted stores.
        internal static void Repeat(byte[] bytes, int offset, int length, ushort color)
        {
            bytes[offset] = (byte)(color >> 8);
            bytes[offset + 1] = (byte)color;
            for (int done = 2; done < length; done += done)
            {
                Array.Copy(bytes, offset, bytes, offset + done, done + done > length ? length - done : done);
            }
        }

        internal void MoveBand(int frameHeight, int top, int rows)
        {
            FirstRow = top;
            SetSize(Width, frameHeight, top, top + rows - 1);
        }

        internal void MarkDirty(int left, int top, int right, int bottom)
        {
            if (left < _dirtyLeft) _dirtyLeft = left;
            if (top < _dirtyTop) _dirtyTop = top;
            if (right > _dirtyRight) _dirtyRight = right;
            if (bottom > _dirtyBottom) _dirtyBottom = bottom;
        }

        internal override void Fill(int left, int top, int right, int bottom, ushort color)
        {
            MarkDirty(left, top, right, bottom);
            byte[] pixels = Pixels;
            int stride = Stride, first = ((top - FirstRow) * stride) + (left * 2), length = (right - left + 1) * 2;
            if (length == stride)
            {
                Repeat(pixels, first, length * (bottom - top + 1), color);
                return;
            }

            Repeat(pixels, first, length, color);
            for (int at = first + ((bottom - top) * stride); at > first; at -= stride) Array.Copy(pixels, first, pixels, at, length);
        }

        internal override void BeginBlock(int left, int top, int right, int bottom)
        {
            MarkDirty(left, top, right, bottom);
            _blockAt = ((top - FirstRow) * Stride) + (left * 2);
            _blockRowLeft = _blockRowBytes = (right - left + 1) * 2;
        }

        internal override void WriteBlock(byte[] pixels, int offset, int length)
        {
            int at = _blockAt, rowLeft = _blockRowLeft, gap = Stride - _blockRowBytes;
            for (; gap != 0 && length >= rowLeft; rowLeft = _blockRowBytes)
            {
                Array.Copy(pixels, offset, Pixels, at, rowLeft);
                offset += rowLeft;
                length -= rowLeft;
                at += rowLeft + gap;
            }

            if (length > 0) Array.Copy(pixels, offset, Pixels, at, length);
            _blockAt = at + length;
            _blockRowLeft = rowLeft - length;
        }
    }
}
