using System;

namespace NfLcm
{
    // Text: laying out lines, and painting the box around them.
    public abstract partial class Surface
    {
        private const int NoBackground = -1;

        // The blends from background to foreground, and what they were made for.
        internal byte[] Inks;
        private long _inkKey;

        /// <summary>Draws text on a background colour, with its top left corner at a point. A newline starts a new line.</summary>
        /// <exception cref="ArgumentNullException">The text or the font is null.</exception>
        public void DrawText(int x, int y, string text, Font font, ushort foreground, ushort background) =>
            DrawLines(x, y, -1, 0, text, font, foreground, background, TextLayout.TopLeft);

        /// <summary>Draws text and leaves what is behind it. This is slower than with a background, and not anti-aliased.</summary>
        /// <exception cref="ArgumentNullException">The text or the font is null.</exception>
        public void DrawText(int x, int y, string text, Font font, ushort color) =>
            DrawLines(x, y, -1, 0, text, font, color, NoBackground, TextLayout.TopLeft);

        /// <summary>Draws text in a box and paints each pixel of the box once, so that a changing value neither flickers nor leaves remains.</summary>
        /// <remarks>What does not fit is cut off. Nothing is drawn if a side is zero or negative.</remarks>
        /// <exception cref="ArgumentNullException">The text or the font is null.</exception>
        public void DrawTextBox(int x, int y, int width, int height, string text, Font font, ushort foreground, ushort background, TextLayout layout = TextLayout.TopLeft) =>
            DrawLines(x, y, width < 0 ? 0 : width, height, text, font, foreground, background, layout);

        /// <summary>Draws text in a box and leaves what is behind it.</summary>
        /// <remarks>What does not fit is cut off. Nothing is drawn if a side is zero or negative.</remarks>
        /// <exception cref="ArgumentNullException">The text or the font is null.</exception>
        public void DrawTransparentTextBox(int x, int y, int width, int height, string text, Font font, ushort color, TextLayout layout = TextLayout.TopLeft) =>
            DrawLines(x, y, width < 0 ? 0 : width, height, text, font, color, NoBackground, layout);

        // A width of -1 means that there is no box. Positions are long so that nothing far off the surface wraps around.
        private void DrawLines(long x, long y, int width, int height, string text, Font font, ushort foreground, int background, TextLayout layout)
        {
            if (Closed) throw ClosedError();
            if (font == null) throw new ArgumentNullException(nameof(font));
            char[] chars = Font.ToChars(text);
            long left = x < ClipLeft ? ClipLeft : x, top = y < ClipTop ? ClipTop : y, right = ClipRight, bottom = ClipBottom;
            if (width >= 0 && x + width <= right) right = x + width - 1;
            if (width >= 0 && y + height <= bottom) bottom = y + height - 1;
            if (left > right || top > bottom) return;

            byte[] data = font.Data;
            int[] cells = chars.Length <= RunsLength ? Runs : new int[chars.Length];
            int bits = data[Asset.DepthAt], lineHeight = font.Height, limit = (layout & TextLayout.Wrap) != 0 ? width : int.MaxValue;
            int margin = width < 0 ? NoBackground : background;
            if (background != NoBackground) MixInks(foreground, (ushort)background, bits);
            if ((layout & (TextLayout.Middle | TextLayout.Bottom)) != 0) y += (height - font.Measure(chars, limit, out _)) >> ((layout & TextLayout.Middle) != 0 ? 1 : 0);

            // Rows from top down are still to be painted.
            for (int at = 0; at <= chars.Length && y <= bottom; y += lineHeight)
            {
                at = font.LayOutLine(chars, at, limit, cells, out int count, out int lineWidth);
                long start = x;
                if ((layout & (TextLayout.Center | TextLayout.Right)) != 0) start += (width - lineWidth) >> (int)(layout & TextLayout.Center);
                long from = start < left ? left : start, to = start + lineWidth > right ? right : start + lineWidth - 1;
                long first = y < top ? top : y, last = y + lineHeight > bottom ? bottom : y + lineHeight - 1;
                if (from > to || first > last) continue;

                if (background == NoBackground) FillCells((int)from, (int)first, (int)to, (int)last, (int)start, (int)y, data, cells, count, bits, font.Scale, foreground);
                else DrawCells((int)from, (int)first, (int)to, (int)last, (int)start, (int)y, data, cells, count, bits, font.Scale, Inks);
                if (margin != NoBackground)
                {
                    if (top < first) Fill((int)left, (int)top, (int)right, (int)first - 1, (ushort)margin);
                    if (left < from) Fill((int)left, (int)first, (int)from - 1, (int)last, (ushort)margin);
                    if (to < right) Fill((int)to + 1, (int)first, (int)right, (int)last, (ushort)margin);
                }

                top = last + 1;
            }

            if (margin != NoBackground && top <= bottom) Fill((int)left, (int)top, (int)right, (int)bottom, (ushort)margin);
        }

        internal virtual void MixInks(ushort foreground, ushort background, int bits)
        {
            long key = ((((long)bits << 16) | foreground) << 16) | background;
            if (key == _inkKey) return;
            _inkKey = key;
            _stripPalette = null;
            byte[] inks = Inks ??= new byte[32];
            for (int full = (1 << bits) - 1, level = 0; level <= full; level++)
            {
                Canvas.Repeat(inks, level * 2, 2, Rgb565.Blend(background, foreground, (byte)(level * 255 / full)));
            }
        }
    }
}
