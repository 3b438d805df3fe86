namespace NfLcm.Ui
{
    /// <summary>The colours and fonts that widgets have unless they are given their own.</summary>
    /// <remarks>A new theme is the dark default one. Give it only what should differ.</remarks>
    public sealed class Theme
    {
        internal static readonly Theme Default = new Theme();

        private readonly Font _font, _smallFont, _valueFont;

        /// <summary>Gets the colour of a page.</summary>
        public ushort Background { get; init; } = Rgb565.FromRgb(0x080C18);

        /// <summary>Gets the colour of a card.</summary>
        public ushort Card { get; init; } = Rgb565.FromRgb(0x182030);

        /// <summary>Gets the colour of the empty part of a bar, slider, switch or ring.</summary>
        public ushort Track { get; init; } = Rgb565.FromRgb(0x303C50);

        /// <summary>Gets the colour of text.</summary>
        public ushort Text { get; init; } = Rgb565.FromRgb(0xF0F4F8);

        /// <summary>Gets the colour of captions, units and whatever is disabled.</summary>
        public ushort Muted { get; init; } = Rgb565.FromRgb(0x90A0B8);

        /// <summary>Gets the colour of buttons, curves, and the full part of a bar, slider, switch or ring.</summary>
        public ushort Accent { get; init; } = Rgb565.FromRgb(0x38BCF8);

        /// <summary>
        /// Gets the radius of the corners of cards, buttons and the rows of a list. The default is 8.
        /// </summary>
        public int CornerRadius { get; init; } = 8;

        /// <summary>
        /// Gets the font of labels, buttons, lists and units. The default is <see cref="Sans.Size16"/>.
        /// </summary>
        public Font Font
        {
            get => _font ?? Sans.Size16;
            init => _font = value;
        }

        /// <summary>Gets the font of a console. The default is <see cref="Sans.Size12"/>.</summary>
        public Font SmallFont
        {
            get => _smallFont ?? Sans.Size12;
            init => _smallFont = value;
        }

        /// <summary>Gets the font of a readout's number. The default is <see cref="Sans.Digits24"/>.</summary>
        public Font ValueFont
        {
            get => _valueFont ?? Sans.Digits24;
            init => _valueFont = value;
        }

        /// <summary>Returns the text's colour or the page's, whichever is easier to read on a fill.</summary>
        public ushort TextOn(ushort fill)
        {
            int brightness = BrightnessOf(fill);
            int fromText = brightness - BrightnessOf(Text);
            int fromBackground = brightness - BrightnessOf(Background);
            return fromText * fromText >= fromBackground * fromBackground ? Text : Background;
        }

        // Red, green and blue count about 3 : 6 : 1 to the eye, and green has twice the range.
        private static int BrightnessOf(int color) => (3 * (color >> 11)) + (3 * ((color >> 5) & 63)) + (color & 31);
    }
}
