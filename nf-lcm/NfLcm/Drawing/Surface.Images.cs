using System;

namespace NfLcm
{
    // Blocks of pixels, images and bitmaps.
    public abstract partial class Surface
    {
        /// <summary>Copies a block of pixels, or a part of a larger one, to the surface.</summary>
        /// <param name="x">Where the left column goes.</param>
        /// <param name="y">Where the top row goes.</param>
        /// <param name="width">The columns to copy.</param>
        /// <param name="height">The rows to copy.</param>
        /// <param name="pixels">RGB565 pixels, row by row, high byte first.</param>
        /// <param name="offset">The index of the first byte to copy.</param>
        /// <param name="stride">
        /// The bytes from the start of one row to the next; 0 for twice <paramref name="width"/>.
        /// </param>
        /// <exception cref="ArgumentException">The array is null or does not hold the block.</exception>
        public void Blit(int x, int y, int width, int height, byte[] pixels, int offset = 0, int stride = 0)
        {
            if (_moved) AddOrigin(ref x, ref y);
            Painter.Blit(x, y, width, height, pixels, offset, stride, 2);
        }

        /// <summary>
        /// Draws an image with its top left corner at a point. Transparent pixels leave what is behind them.
        /// </summary>
        /// <exception cref="ArgumentNullException"><paramref name="image"/> is null.</exception>
        public void DrawImage(int x, int y, Image image)
        {
            if (_moved) AddOrigin(ref x, ref y);
            Painter.Picture(x, y, image);
        }

        /// <summary>Draws a part of an image, such as one sprite of a sheet.</summary>
        /// <param name="x">Where the part's left edge goes.</param>
        /// <param name="y">Where the part's top edge goes.</param>
        /// <param name="image">The image.</param>
        /// <param name="partX">The part's left edge in the image.</param>
        /// <param name="partY">The part's top edge in the image.</param>
        /// <param name="width">The part's width.</param>
        /// <param name="height">The part's height.</param>
        /// <exception cref="ArgumentNullException"><paramref name="image"/> is null.</exception>
        public void DrawImage(int x, int y, Image image, int partX, int partY, int width, int height)
        {
            Headroom.Ensure();
            PushClip(x, y, width, height);
            try
            {
                DrawImage(Saturate((long)x - partX), Saturate((long)y - partY), image);
            }
            finally
            {
                PopClip();
            }
        }

        /// <summary>Draws a 1-bit bitmap, such as a QR code, in two colours.</summary>
        /// <param name="x">Where the left column goes.</param>
        /// <param name="y">Where the top row goes.</param>
        /// <param name="width">The bitmap's columns, up to 4096.</param>
        /// <param name="height">The bitmap's rows.</param>
        /// <param name="bits">The rows, each in whole bytes, with the leftmost pixel in the top bit.</param>
        /// <param name="foreground">The colour of a 1.</param>
        /// <param name="background">The colour of a 0.</param>
        /// <param name="scale">The side of each bit's square, from 1 to 32 pixels.</param>
        /// <exception cref="ArgumentException">
        /// The array is null or too short, or the width or scale is too large.
        /// </exception>
        public void DrawBitmap(
            int x, int y, int width, int height, byte[] bits, ushort foreground, ushort background, int scale = 1)
        {
            if (_moved) AddOrigin(ref x, ref y);
            Painter.Bitmap(x, y, width, height, bits, scale, foreground, background);
        }

        /// <summary>Draws the ones of a 1-bit bitmap, and leaves what is behind its zeros.</summary>
        /// <param name="x">Where the left column goes.</param>
        /// <param name="y">Where the top row goes.</param>
        /// <param name="width">The bitmap's columns, up to 4096.</param>
        /// <param name="height">The bitmap's rows.</param>
        /// <param name="bits">The rows, each in whole bytes, with the leftmost pixel in the top bit.</param>
        /// <param name="color">The colour of a 1.</param>
        /// <param name="scale">The side of each bit's square, from 1 to 32 pixels.</param>
        /// <exception cref="ArgumentException">
        /// The array is null or too short, or the width or scale is too large.
        /// </exception>
        public void DrawTransparentBitmap(int x, int y, int width, int height, byte[] bits, ushort color, int scale = 1)
        {
            if (_moved) AddOrigin(ref x, ref y);
            Painter.Bitmap(x, y, width, height, bits, scale, color, Bitmaps.NoBackground);
        }
    }
}
