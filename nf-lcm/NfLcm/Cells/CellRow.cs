namespace NfLcm
{
    // Cells (see Asset) that stand side by side: a line of text, or a slice of an image.
    internal sealed class CellRow
    {
        // The cells start at Data[Starts[First]] to Data[Starts[Count - 1]].
        internal byte[] Data;
        internal int[] Starts;
        internal int First, Count, Bits, Scale;

        // The first cell's top left corner.
        internal int X, Y;

        // The part to draw: inclusive, and inside the clip.
        internal int Left, Top, Right, Bottom;

        // Set if the part to draw is known to hold all of the cells.
        internal bool IsWhole;

        // Set if the cells are a font's, and so are worth keeping once they have been worked out.
        internal GlyphCache Cache;

        // Starts a row of one cell, at data[at].
        internal void Begin(byte[] data, int[] starts, int at, int bits, int scale)
        {
            Data = data;
            Starts = starts;
            starts[0] = at;
            First = 0;
            Count = 1;
            Bits = bits;
            Scale = scale;
            IsWhole = false;
            Cache = null;
        }

        // Places the row, and returns whether any of a rectangle is in the clip.
        internal bool Place(Target target, int x, int y, long left, long top, long right, long bottom)
        {
            if (left < target.ClipLeft) left = target.ClipLeft;
            if (top < target.ClipTop) top = target.ClipTop;
            if (right > target.ClipRight) right = target.ClipRight;
            if (bottom > target.ClipBottom) bottom = target.ClipBottom;
            X = x;
            Y = y;
            Left = (int)left;
            Top = (int)top;
            Right = (int)right;
            Bottom = (int)bottom;
            return left <= right && top <= bottom;
        }

        // Lets go of what was drawn, so that a font or an image that the user has done with can be collected.
        internal void Forget()
        {
            Data = null;
            Starts = null;
        }
    }
}
