using System;

namespace NfLcm
{
    /// <summary>An off-screen surface, two bytes a pixel, that remembers which part has changed.</summary>
    public partial class Canvas : Surface
    {
        /// <summary>Creates a black canvas, all of which counts as changed.</summary>
        /// <exception cref="ArgumentOutOfRangeException">A side is not between 1 and 4096.</exception>
        public Canvas(int width, int height)
            : base(new Painter(new MemoryTarget(width, height)))
        {
            OnMade();
        }

        internal Canvas(Painter painter)
            : base(painter)
        {
        }

        /// <summary>Gets a value indicating whether anything was drawn since the last flush.</summary>
        public bool IsDirty
        {
            get
            {
                Painter.NoteChanges();
                return Memory.DirtyLeft <= Memory.DirtyRight;
            }
        }

        /// <summary>Gets the canvas's own pixels: RGB565, row by row, high byte first.</summary>
        /// <remarks>After writing to them, call <c>Invalidate</c> so that the next flush sends the change.</remarks>
        public byte[] Pixels => Memory.Pixels;

        /// <summary>Gets the bytes from the start of one row of <see cref="Pixels"/> to the next.</summary>
        public int Stride => Memory.Stride;

        internal MemoryTarget Memory => (MemoryTarget)Painter.Target;

        /// <summary>
        /// Finds where a pixel starts in <see cref="Pixels"/>. Any point inside the clip rectangle has a place there.
        /// </summary>
        /// <exception cref="ArgumentOutOfRangeException">The point is outside the canvas.</exception>
        public int IndexOf(int x, int y)
        {
            MemoryTarget memory = Memory;
            AddOrigin(ref x, ref y);
            if (x < memory.Left || x > memory.Right) throw new ArgumentOutOfRangeException(nameof(x));
            if (y < memory.Top || y > memory.Bottom) throw new ArgumentOutOfRangeException(nameof(y));
            return memory.IndexOf(x, y);
        }

        /// <summary>Reads one pixel.</summary>
        /// <exception cref="ArgumentOutOfRangeException">The point is outside the canvas.</exception>
        public ushort GetPixel(int x, int y)
        {
            MemoryTarget memory = Memory;
            AddOrigin(ref x, ref y);
            if ((uint)x >= memory.Width) throw new ArgumentOutOfRangeException(nameof(x));
            if (y < memory.Top || y > memory.Bottom) throw new ArgumentOutOfRangeException(nameof(y));

            // A band holds only the columns that its frame shows.
            if (x < memory.Left || x > memory.Right) return Rgb565.Black;
            return PixelBytes.Read(memory.Pixels, memory.IndexOf(x, y));
        }

        /// <summary>Marks the whole canvas as changed, so that the next flush sends all of it.</summary>
        public void Invalidate() => Invalidate(-OriginX, -OriginY, Width, Height);

        /// <summary>Marks a rectangle as changed, so that the next flush sends it.</summary>
        public void Invalidate(int x, int y, int width, int height)
        {
            AddOrigin(ref x, ref y);
            if (Memory.Overlap(ref x, ref y, ref width, ref height))
            {
                Memory.MarkDirty(x, y, x + width - 1, y + height - 1);
            }
        }

        /// <summary>Moves what is inside the clip rectangle, as for a chart that scrolls.</summary>
        /// <param name="dx">How far to move it to the right; negative for the left.</param>
        /// <param name="dy">How far to move it down; negative for up.</param>
        /// <param name="fill">The colour of the strips that it leaves.</param>
        public void Shift(int dx, int dy, ushort fill) => Painter.Shift(dx, dy, fill);

        /// <summary>Copies the rectangle around everything that changed since the last flush.</summary>
        /// <param name="target">The surface to copy to.</param>
        /// <param name="x">Where the canvas's left edge lies on the target.</param>
        /// <param name="y">Where the canvas's top edge lies on the target.</param>
        /// <exception cref="ArgumentException"><paramref name="target"/> is null or this canvas.</exception>
        public void Flush(Surface target, int x = 0, int y = 0)
        {
            Painter.NoteChanges();
            MemoryTarget memory = Memory;
            int width = memory.DirtyRight - memory.DirtyLeft + 1;
            int height = memory.DirtyBottom - memory.DirtyTop + 1;
            Flush(target, x, y, memory.DirtyLeft, memory.DirtyTop, width, height);
            memory.MarkClean();
        }

        /// <summary>
        /// Copies a part, changed or not, to where a full flush would put it. What counts as changed stays as it is.
        /// </summary>
        /// <param name="target">The surface to copy to.</param>
        /// <param name="x">Where the canvas's left edge lies on the target.</param>
        /// <param name="y">Where the canvas's top edge lies on the target.</param>
        /// <param name="partX">The part's left edge, counted from the canvas's corner whatever its origin.</param>
        /// <param name="partY">The part's top edge, counted likewise.</param>
        /// <param name="width">The part's width.</param>
        /// <param name="height">The part's height.</param>
        /// <exception cref="ArgumentException"><paramref name="target"/> is null or this canvas.</exception>
        public void Flush(Surface target, int x, int y, int partX, int partY, int width, int height)
        {
            if (target == null) throw new ArgumentNullException(nameof(target));
            if (target == this) throw new ArgumentException("A canvas cannot be flushed to itself.");
            MemoryTarget memory = Memory;
            if (!memory.Overlap(ref partX, ref partY, ref width, ref height)) return;
            if (x > int.MaxValue - partX || y > int.MaxValue - partY) return;
            target.Blit(
                x + partX, y + partY, width, height, memory.Pixels, memory.IndexOf(partX, partY), memory.Stride);
        }

        // Only the simulator gives this a body.
        partial void OnMade();
    }
}
