using System;

namespace NfLcm
{
    /// <summary>Draws a whole frame. It runs once for each band, and must draw the same thing every time.</summary>
    /// <param name="frame">A surface as large as the one being drawn on.</param>
    public delegate void FrameDrawer(Surface frame);

    // Composing off screen: canvases, and whole frames through a strip.
    public abstract partial class Surface
    {
        private Canvas _band;

        /// <summary>Creates a black canvas that draws the way this surface does: in native code, if it does.</summary>
        /// <exception cref="ArgumentOutOfRangeException">A side is not between 1 and 4096.</exception>
        public virtual Canvas CreateCanvas(int width, int height) => new Canvas(width, height);

        /// <summary>Composes a frame in memory, one band at a time, so that each pixel is sent once and nothing flickers.</summary>
        /// <param name="draw">Draws the frame.</param>
        /// <param name="background">The colour under what <paramref name="draw"/> draws.</param>
        /// <param name="bandBytes">The most memory to use for the band. It is kept for the next frame.</param>
        /// <remarks>Only the clip rectangle is composed and sent, so set one to update a part of the screen.</remarks>
        /// <exception cref="ArgumentException"><paramref name="draw"/> is null, or one row does not fit in <paramref name="bandBytes"/>.</exception>
        public void DrawFrame(FrameDrawer draw, ushort background = Rgb565.Black, int bandBytes = 8192)
        {
            if (Closed) throw ClosedError();
            if (draw == null) throw new ArgumentNullException(nameof(draw));
            int width = Width, rows = bandBytes / (width * 2);
            if (rows < 1) throw new ArgumentOutOfRangeException(nameof(bandBytes), "A band needs " + (width * 2) + " bytes or more.");
            if (rows > Height) rows = Height;

            Canvas band = _band;
            if (band == null || band.Pixels.Length != width * rows * 2 || band.Width != width)
            {
                // Let go first: a small heap may not hold two bands.
                _band = band = null;
                _band = band = CreateCanvas(width, rows);
            }

            for (int top = ClipTop; top <= ClipBottom; top += rows)
            {
                int count = ClipBottom - top < rows ? ClipBottom - top + 1 : rows;
                band.MoveBand(Height, top, count);
                band.SetClip(ClipLeft, top, ClipRight - ClipLeft + 1, count);
                band.Clear(background);
                draw(band);
                Blit(0, top, width, count, band.Pixels);
            }
        }
    }
}
