using System;

namespace NfLcm
{
    // Text.
    public abstract partial class Surface
    {
        /// <summary>
        /// Gets or sets a value indicating whether glyphs are kept ready to draw again. The default is true.
        /// </summary>
        /// <remarks>
        /// They take up to 32 KB of unused heap, which any garbage collection takes back.
        /// Turn it off for text that never allocates.
        /// </remarks>
        public bool CachesGlyphs
        {
            get => _painter.Target.CachesGlyphs;
            set => _painter.Target.CachesGlyphs = value;
        }

        /// <summary>
        /// Draws text on a background colour, with its top left corner at a point. A newline starts a new line.
        /// </summary>
        /// <exception cref="ArgumentNullException">The text or the font is null.</exception>
        public void DrawText(int x, int y, string text, Font font, ushort foreground, ushort background)
        {
            if (_moved) AddOrigin(ref x, ref y);
            _calls.Text(x, y, TextBlocks.NoBox, 0, text, font, foreground, background, TextLayout.TopLeft);
        }

        /// <summary>Draws text and leaves what is behind it. This is slower than with a background.</summary>
        /// <remarks>
        /// On a canvas and in <c>DrawFrame</c> the edges blend in. Straight on a panel they are hard.
        /// </remarks>
        /// <exception cref="ArgumentNullException">The text or the font is null.</exception>
        public void DrawText(int x, int y, string text, Font font, ushort color)
        {
            if (_moved) AddOrigin(ref x, ref y);
            _calls.Text(x, y, TextBlocks.NoBox, 0, text, font, color, TextBlocks.NoBackground, TextLayout.TopLeft);
        }

        /// <summary>Draws text on a background colour, with its centre, an edge or its baseline at a point.</summary>
        /// <exception cref="ArgumentNullException">The text or the font is null.</exception>
        public void DrawTextAt(
            int x, int y, TextAnchor anchor, string text, Font font, ushort foreground, ushort background) =>
            DrawAnchored(x, y, anchor, text, font, foreground, background);

        /// <summary>
        /// Draws text with its centre, an edge or its baseline at a point, and leaves what is behind it.
        /// </summary>
        /// <exception cref="ArgumentNullException">The text or the font is null.</exception>
        public void DrawTextAt(int x, int y, TextAnchor anchor, string text, Font font, ushort color) =>
            DrawAnchored(x, y, anchor, text, font, color, TextBlocks.NoBackground);

        /// <summary>
        /// Draws text in a box and paints each pixel of the box once,
        /// so that a changing value neither flickers nor leaves remains.
        /// </summary>
        /// <remarks>What does not fit is cut off. Nothing is drawn if a side is zero or negative.</remarks>
        /// <exception cref="ArgumentNullException">The text or the font is null.</exception>
        public void DrawTextBox(
            int x, int y, int width, int height, string text, Font font,
            ushort foreground, ushort background, TextLayout layout = TextLayout.TopLeft)
        {
            if (_moved) AddOrigin(ref x, ref y);
            _calls.Text(x, y, width < 0 ? 0 : width, height, text, font, foreground, background, layout);
        }

        /// <summary>Draws text in a box and leaves what is behind it.</summary>
        /// <remarks>What does not fit is cut off. Nothing is drawn if a side is zero or negative.</remarks>
        /// <exception cref="ArgumentNullException">The text or the font is null.</exception>
        public void DrawTransparentTextBox(
            int x, int y, int width, int height, string text, Font font,
            ushort color, TextLayout layout = TextLayout.TopLeft)
        {
            if (_moved) AddOrigin(ref x, ref y);
            _calls.Text(x, y, width < 0 ? 0 : width, height, text, font, color, TextBlocks.NoBackground, layout);
        }

        private void DrawAnchored(
            int x, int y, TextAnchor anchor, string text, Font font, ushort foreground, int background)
        {
            if (_moved) AddOrigin(ref x, ref y);
            if ((anchor & TextAnchor.Baseline) != 0 && font != null)
            {
                y = Saturate((long)y - font.Baseline);
                anchor &= TextAnchor.Center | TextAnchor.Right;
            }

            // The other anchors are the layouts of a box that has no size.
            _calls.Text(x, y, TextBlocks.NoBox, 0, text, font, foreground, background, (TextLayout)anchor);
        }
    }
}
