using System;
using System.Collections;

namespace NfLcm
{
    /// <summary>
    /// Everyday icons, from Material Icons. Each is a character, to put in a text or to make an image of.
    /// It takes no RAM until it is first used.
    /// </summary>
    public static partial class Icons
    {
        private const int MediumLine = 20, LargeLine = 26;

        // The font of each icon that has an image, followed by that image.
        private static readonly ArrayList Images = new ArrayList();

        /// <summary>
        /// Finds an icon for a text: 14, 18 or 24 pixels wide, as suits the line. Pass this method to
        /// <c>Sans.AddFallback</c> or <see cref="Font.WithFallback(FontFinder)"/>.
        /// </summary>
        /// <inheritdoc cref="FontFinder"/>
        public static Font Find(int codePoint, int height)
        {
            if (height >= LargeLine) return Material24.Find(codePoint, height);
            return height >= MediumLine ? Material18.Find(codePoint, height) : Material14.Find(codePoint, height);
        }

        /// <summary>Returns an icon as a white image of 24 by 24 pixels, to tint or to give to a widget.</summary>
        /// <param name="icon">One of this class's constants.</param>
        /// <exception cref="ArgumentException"><paramref name="icon"/> is anything else.</exception>
        public static SmoothImage Image(string icon)
        {
            Font font = icon != null && icon.Length == 1 ? Find(icon[0], LargeLine) : null;
            if (font == null) throw new ArgumentException("Give one of the constants of Icons.", nameof(icon));
            lock (Images)
            {
                for (int i = 0; i < Images.Count; i += 2)
                {
                    if (Images[i] == font) return (SmoothImage)Images[i + 1];
                }

                SmoothImage image = GlyphMask.Make(icon, font);
                Images.Add(font);
                Images.Add(image);
                return image;
            }
        }
    }
}
