namespace NfLcm
{
    // Gradients, as one rectangle for each colour: RGB565 has at most 126 between any two.
    public abstract partial class Surface
    {
        /// <summary>Fills a rectangle with colours that change evenly from its top row to its bottom row.</summary>
        public void FillVerticalGradient(int x, int y, int width, int height, ushort topColor, ushort bottomColor) =>
            Gradient(x, y, width, height, topColor, bottomColor, true);

        /// <summary>Fills a rectangle with colours that change evenly from its left column to its right column.</summary>
        public void FillHorizontalGradient(int x, int y, int width, int height, ushort leftColor, ushort rightColor) =>
            Gradient(x, y, width, height, leftColor, rightColor, false);

        private void Gradient(int x, int y, int width, int height, int first, int last, bool vertical)
        {
            if (IsHidden(x, y, (long)x + width - 1, (long)y + height - 1)) return;
            int origin = vertical ? y : x, start = vertical ? ClipTop : ClipLeft, end = vertical ? ClipBottom : ClipRight, held = -1;
            long steps = (vertical ? height : width) - 1;
            if (start < origin) start = origin;
            if (end > origin + steps) end = (int)(origin + steps);
            if (steps == 0) steps = 1;

            long half = steps / 2;
            for (int at = start; at <= end + 1; at++)
            {
                long done = (long)at - origin, rest = steps - done;
                int color = at > end ? -1 : (int)(
                    (((((first >> 11) * rest) + ((last >> 11) * done) + half) / steps) << 11) |
                    ((((((first >> 5) & 63) * rest) + (((last >> 5) & 63) * done) + half) / steps) << 5) |
                    ((((first & 31) * rest) + ((last & 31) * done) + half) / steps));
                if (color == held) continue;
                if (vertical) FillRectangle(x, start, width, at - start, (ushort)held);
                else FillRectangle(start, y, at - start, height, (ushort)held);
                start = at;
                held = color;
            }
        }
    }
}
