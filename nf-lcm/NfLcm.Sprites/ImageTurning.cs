using System;
using NfLcm.Sprites;

namespace NfLcm
{
    /// <summary>Makes flipped and turned copies of an image, which keep its transparency.</summary>
    /// <remarks>
    /// Make a copy once and keep it: that takes a loop over every pixel, and drawing it does not. A copy is in RAM, at
    /// two bytes a pixel, and has the colours that the image had then.
    /// </remarks>
    public static class ImageTurning
    {
        /// <summary>Makes a copy in which left and right have changed places.</summary>
        /// <exception cref="ArgumentException">The image is null, or has a side of more than 4096 pixels.</exception>
        public static Image FlipHorizontally(this Image image) => Copy(image, false, true, false);

        /// <summary>Makes a copy in which top and bottom have changed places.</summary>
        /// <exception cref="ArgumentException">The image is null, or has a side of more than 4096 pixels.</exception>
        public static Image FlipVertically(this Image image) => Copy(image, false, false, true);

        /// <summary>Makes a copy that is turned clockwise.</summary>
        /// <exception cref="ArgumentException">
        /// The image is null or has a side of more than 4096 pixels, or the rotation is not one of the four.
        /// </exception>
        public static Image Turn(this Image image, Rotation rotation) => rotation switch
        {
            Rotation.Deg0 => Copy(image, false, false, false),
            Rotation.Deg90 => Copy(image, true, true, false),
            Rotation.Deg180 => Copy(image, false, true, true),
            Rotation.Deg270 => Copy(image, true, false, true),
            _ => throw new ArgumentOutOfRangeException(nameof(rotation)),
        };

        private static Image Copy(Image image, bool swapsAxes, bool flipsX, bool flipsY)
        {
            if (image == null) throw new ArgumentNullException(nameof(image));
            var surface = new TurningSurface(image.Width, image.Height, swapsAxes, flipsX, flipsY);
            surface.DrawImage(0, 0, image);
            return new Image(surface.Writer.ToBytes());
        }
    }
}
