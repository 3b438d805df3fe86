using System;

namespace NfLcm
{
    /// <summary>An anti-aliased sans-serif font, Roboto Medium. A size takes no RAM until it is first used.</summary>
    /// <remarks>The text sizes have Latin-1, and the quotes, dashes, spaces and signs of everyday text.</remarks>
    public static class Sans
    {
        private const int Height12 = 16, Height16 = 20;

        private static Font _size12, _size16, _size24;
        private static FontFinder[] _added = new FontFinder[0];

        /// <summary>Gets size 12, for captions. A line is 16 pixels tall.</summary>
        public static Font Size12 => _size12 ??= Roboto12.Font.WithFallback(Find);

        /// <summary>Gets size 16, for labels and buttons. A line is 20 pixels tall.</summary>
        public static Font Size16 => _size16 ??= Roboto16.Font.WithFallback(Find);

        /// <summary>Gets size 24, for headings and values. A line is 29 pixels tall.</summary>
        public static Font Size24 => _size24 ??= Roboto24.Font.WithFallback(Find);

        /// <summary>Gets only the digits and <c>+-−.,:/%°CF…</c> of size 24, in a ninth of the RAM.</summary>
        public static Font Digits24 => RobotoDigits24.Font;

        /// <summary>Gets the digits and <c>+-−.,:/%°CF…</c> at size 48, for a large reading or the time.</summary>
        public static Font Digits48 => RobotoDigits48.Font;

        /// <summary>
        /// Gives sizes 12, 16 and 24, and so the widgets, more characters: <c>SansEurope.Find</c>, <c>Icons.Find</c>
        /// or a method of your own. Call it before you show any text that needs them.
        /// </summary>
        /// <exception cref="ArgumentNullException"><paramref name="fallback"/> is null.</exception>
        public static void AddFallback(FontFinder fallback)
        {
            if (fallback == null) throw new ArgumentNullException(nameof(fallback));
            FontFinder[] before = _added;
            foreach (FontFinder finder in before)
            {
                if (finder == fallback) return;
            }

            var added = new FontFinder[before.Length + 1];
            Array.Copy(before, added, before.Length);
            added[before.Length] = fallback;
            _added = added;
        }

        private static Font Find(int code, int height)
        {
            // The apostrophe that is a letter, the Greek mu, general punctuation, the trade mark sign and the minus.
            if (code is 0x2BC or 0x3BC or (>= 0x2000 and <= 0x203F) or 0x2122 or 0x2212)
            {
                Font signs = height == Height12 ? RobotoSigns12.Font
                    : height == Height16 ? RobotoSigns16.Font : RobotoSigns24.Font;
                if (signs.Contains(code)) return signs;
            }

            FontFinder[] added = _added;
            for (int i = 0; i < added.Length; i++)
            {
                // The caller looks into the last one anyway.
                Font font = added[i](code, height);
                if (font != null && (i == added.Length - 1 || font.Contains(code))) return font;
            }

            return null;
        }
    }
}
