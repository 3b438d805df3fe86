using System;

namespace NfLcm.Jpeg
{
    // The errors for files that are sound, but cannot be drawn.
    internal static class Refusals
    {
        internal static Exception Kind(string kind) =>
            new ArgumentException("A " + kind + " cannot be drawn. Save it as a baseline JPEG, or use lcm image.");

        // By a file's first two bytes.
        internal static Exception NotJpeg(int start) => start switch
        {
            0x8950 => Kind("PNG"),
            ('G' << 8) | 'I' => Kind("GIF"),
            ('B' << 8) | 'M' => Kind("BMP"),
            ('R' << 8) | 'I' => Kind("WebP or AVI file"),
            ('L' << 8) | 'I' => new ArgumentException("The data is from lcm image, not a JPEG. Open it as an Image."),
            ('H' << 8) | 'T' => new ArgumentException("The data starts with HTTP headers. Read past them first."),
            _ => new ArgumentException("The data is not a JPEG: it does not start with FF D8."),
        };
    }
}
