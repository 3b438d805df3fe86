using System;

namespace NfLcm
{
    // Where pixels go: a clip rectangle, and the primitives that all drawing is written over.
    // State is in fields, as a property costs a call on the interpreter. Corners are inclusive.
    internal abstract class Target
    {
        internal const int ScratchBytes = 1536;

        // A run is a rectangle, stored as left, top, right and bottom.
        internal const int RunInts = 4;
        internal const int RunsLength = 32 * RunInts;

        internal int Width, Height;

        // An empty clip has left > right and top > bottom.
        internal int ClipLeft, ClipTop, ClipRight, ClipBottom;

        // Set for good when a display is disposed.
        internal bool Closed;

        internal bool CachesGlyphs = true;

        private byte[] _scratch;
        private int[] _runs;

        internal Target(int width, int height, byte[] scratch = null)
        {
            _scratch = scratch;
            Width = width;
            Height = height;
            ClipRight = width - 1;
            ClipBottom = height - 1;
        }

        // Working memory for one drawing call.
        // A bus may share it, so only BeginBlock and writing it out leave it intact.
        internal byte[] Scratch
        {
            get
            {
                if (_scratch != null) return _scratch;
                _scratch = new byte[ScratchBytes];
                Headroom.Ensure();
                return _scratch;
            }
        }

        internal int[] Runs => _runs ??= new int[RunsLength];

        internal static Exception ClosedError() => new ObjectDisposedException("The display is disposed.");

        // Replaces the clip with as much of a rectangle as exists.
        internal virtual void SetClip(long left, long top, long right, long bottom)
        {
            ClipLeft = 0;
            ClipTop = 0;
            ClipRight = Width - 1;
            ClipBottom = Height - 1;
            NarrowClip(left, top, right, bottom);
        }

        internal void NarrowClip(long left, long top, long right, long bottom)
        {
            if (left < ClipLeft) left = ClipLeft;
            if (top < ClipTop) top = ClipTop;
            if (right > ClipRight) right = ClipRight;
            if (bottom > ClipBottom) bottom = ClipBottom;
            if (left > right || top > bottom)
            {
                left = top = 0;
                right = bottom = -1;
            }

            ClipLeft = (int)left;
            ClipTop = (int)top;
            ClipRight = (int)right;
            ClipBottom = (int)bottom;
        }

        // Every shape starts here, with its bounds.
        internal bool IsHidden(long left, long top, long right, long bottom)
        {
            if (Closed) throw ClosedError();
            if (top > ClipBottom || bottom < ClipTop || left > ClipRight || right < ClipLeft) return true;
            return left > right || top > bottom || ClipRight < 0;
        }

        internal bool Contains(long left, long top, long right, long bottom) =>
            top >= ClipTop && bottom <= ClipBottom && left >= ClipLeft && right <= ClipRight;

        // Fills a rectangle that lies inside the clip.
        internal abstract void Fill(int left, int top, int right, int bottom, ushort color);

        // Opens a rectangle inside the clip. WriteBlock must then bring exactly its pixels, before any other primitive.
        internal abstract void BeginBlock(int left, int top, int right, int bottom);

        // Takes any number of whole pixels, which may end in mid-row. The offset and the length count bytes.
        internal abstract void WriteBlock(byte[] pixels, int offset, int length);

        // Fills a batch of runs that lie inside the clip.
        internal virtual void FillRuns(int[] runs, int length, ushort color)
        {
            for (int i = 0; i < length; i += RunInts) Fill(runs[i], runs[i + 1], runs[i + 2], runs[i + 3], color);
        }

        // Fills a batch of runs that may reach outside the clip, or be empty. The batch is used up.
        internal void ClipAndFillRuns(int[] runs, int length, ushort color)
        {
            int clipLeft = ClipLeft, clipTop = ClipTop, clipRight = ClipRight, clipBottom = ClipBottom;
            int kept = 0;
            for (int i = 0; i < length; i += RunInts)
            {
                int top = runs[i + 1], bottom = runs[i + 3];
                if (top < clipTop) top = clipTop;
                if (bottom > clipBottom) bottom = clipBottom;
                if (top > bottom) continue;

                int left = runs[i], right = runs[i + 2];
                if (left < clipLeft) left = clipLeft;
                if (right > clipRight) right = clipRight;
                if (left > right) continue;

                runs[kept] = left;
                runs[kept + 1] = top;
                runs[kept + 2] = right;
                runs[kept + 3] = bottom;
                kept += RunInts;
            }

            FillRuns(runs, kept, color);
        }

        // Copies rows that lie stride bytes apart into a rectangle inside the clip.
        // Only a display is ever given three bytes a pixel.
        internal virtual void WriteRows(
            int left, int top, int right, int bottom, byte[] pixels, int offset, int stride, int pixelBytes)
        {
            int rowBytes = (right - left + 1) * pixelBytes;
            int rows = bottom - top + 1;
            BeginBlock(left, top, right, bottom);
            if (stride == rowBytes)
            {
                WriteBlock(pixels, offset, rowBytes * rows);
                return;
            }

            for (int row = 0; row < rows; row++) WriteBlock(pixels, offset + (row * stride), rowBytes);
        }
    }
}
