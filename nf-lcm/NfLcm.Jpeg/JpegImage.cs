using System;
using NfLcm.Jpeg;

namespace NfLcm
{
    /// <summary>A baseline JPEG whose header has been read. It is decoded whenever it is drawn.</summary>
    public sealed class JpegImage
    {
        internal const int LargestScale = 8;

        internal readonly Input Input;
        internal readonly Header Header;

        /// <summary>Opens the bytes of a JPEG file, without copying them.</summary>
        /// <exception cref="ArgumentException">
        /// The data is null, not a JPEG, of a kind that cannot be drawn, or damaged or truncated in its header.
        /// </exception>
        public JpegImage(byte[] data)
            : this(new ArraySource(data))
        {
        }

        /// <summary>
        /// Opens a JPEG that stays where it is. Until it is drawn a second time, the source is read only forwards.
        /// </summary>
        /// <exception cref="ArgumentException">
        /// The source is null, or its data is not a JPEG, of a kind that cannot be drawn, or damaged or truncated in
        /// its header.
        /// </exception>
        public JpegImage(ImageSource source)
        {
            Input = new Input(source ?? throw new ArgumentNullException(nameof(source)));
            Headroom.Ensure();
            Header = new Header(Input);
        }

        /// <summary>Gets the width in pixels, once the picture is turned upright as its EXIF data says.</summary>
        public int Width => Header.Orientation.SwapsAxes ? Header.Height : Header.Width;

        /// <summary>Gets the height in pixels, once the picture is turned upright as its EXIF data says.</summary>
        public int Height => Header.Orientation.SwapsAxes ? Header.Width : Header.Height;

        /// <summary>Finds the least of the scales 1, 2, 4 and 8 at which the picture fits a size.</summary>
        /// <returns>8 also if the picture is too large even then.</returns>
        public int ScaleToFit(int width, int height)
        {
            int scale = 1;
            while (scale < LargestScale && (Shrink(Width, scale) > width || Shrink(Height, scale) > height)) scale *= 2;
            return scale;
        }

        internal static int Shrink(int side, int scale) => (side + scale - 1) / scale;
    }
}
