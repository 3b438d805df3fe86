using System;
using NfLcm.Jpeg;

namespace NfLcm
{
    /// <summary>Draws JPEG files on any surface as they are decoded, with no frame buffer.</summary>
    public static class JpegDrawing
    {
        /// <summary>Draws the bytes of a JPEG file, upright, with its top left corner at a point.</summary>
        /// <param name="surface">The surface to draw on.</param>
        /// <param name="x">Where the left column goes.</param>
        /// <param name="y">Where the top row goes.</param>
        /// <param name="data">The file's bytes.</param>
        /// <param name="scale">1, 2, 4 or 8: what the width and the height are divided by, rounding up.</param>
        /// <exception cref="ArgumentException">
        /// An argument is null, the scale is another number, or the data is not a JPEG, of a kind that cannot be drawn,
        /// damaged or truncated.
        /// </exception>
        public static void DrawJpeg(this Surface surface, int x, int y, byte[] data, int scale = 1) =>
            DrawJpeg(surface, x, y, new JpegImage(data), scale);

        /// <summary>Draws a JPEG, upright, with its top left corner at a point.</summary>
        /// <param name="surface">The surface to draw on.</param>
        /// <param name="x">Where the left column goes.</param>
        /// <param name="y">Where the top row goes.</param>
        /// <param name="image">The picture.</param>
        /// <param name="scale">1, 2, 4 or 8: what the width and the height are divided by, rounding up.</param>
        /// <exception cref="ArgumentException">
        /// An argument is null, the scale is another number, or the data is damaged or truncated. What came before the
        /// damage has been drawn.
        /// </exception>
        public static void DrawJpeg(this Surface surface, int x, int y, JpegImage image, int scale = 1)
        {
            if (surface == null) throw new ArgumentNullException(nameof(surface));
            if (image == null) throw new ArgumentNullException(nameof(image));
            if (scale != 1 && scale != 2 && scale != 4 && scale != JpegImage.LargestScale)
            {
                throw new ArgumentOutOfRangeException(nameof(scale), "The scale must be 1, 2, 4 or 8.");
            }

            Headroom.Ensure();

            // MCUs are drawn whole, and this cuts off what those at the edges have too much.
            surface.PushClip(x, y, JpegImage.Shrink(image.Width, scale), JpegImage.Shrink(image.Height, scale));
            try
            {
                if (surface.ClipWidth == 0) return;
                var layout = new Layout(surface, x, y, image, scale);
                image.Input.Position = image.Header.ScanStart;
                if (!NativeDecoder.TryDraw(surface, image, layout)) ManagedDecoder.Draw(surface, image, layout);
            }
            finally
            {
                surface.PopClip();
            }
        }
    }
}
