using System;
using NfLcm.Smooth;

namespace NfLcm
{
    /// <summary>A picture with soft edges, from <c>lcm image</c> with the format <c>alpha</c> or <c>mask</c>.</summary>
    public sealed class SmoothImage
    {
        internal readonly byte[] Data;

        /// <summary>Checks image data and wraps it, without copying.</summary>
        /// <exception cref="ArgumentException">The data is null, of another version, or damaged.</exception>
        public SmoothImage(byte[] data)
        {
            if (data == null) throw new ArgumentNullException(nameof(data));
            Headroom.Ensure();
            ImageRows.Check(data);
            Data = data;
            Width = ImageRows.Read(data, ImageRows.WidthAt, 2);
            Height = ImageRows.Read(data, ImageRows.HeightAt, 2);
        }

        /// <summary>Gets the width in pixels.</summary>
        public int Width { get; }

        /// <summary>Gets the height in pixels.</summary>
        public int Height { get; }
    }
}
