namespace NfLcm.Ui
{
    /// <summary>Text. When one short line changes, only the characters that differ are painted.</summary>
    public class Label : Widget
    {
        private const int SuffixGap = 3, LongestCompared = 48;
        private const char FirstSurrogate = '\uD800';
        private const TextLayout Across = TextLayout.Center | TextLayout.Right;

        private string _text;
        private TextLayout _layout = TextLayout.Middle;

        // A readout's unit, which follows the text on its baseline.
        private string _suffix = string.Empty;

        // What fits of the two, and their widths. They hold for these fonts; without the first, they are out of date.
        private string _shown, _shownSuffix;
        private int _textWidth, _suffixWidth, _suffixHeight;
        private bool _hasLines, _isWhole;
        private Font _textFont, _suffixFont;

        /// <summary>
        /// Places a label, counting from the corner of its page or card. Text that does not fit ends in "…".
        /// </summary>
        /// <exception cref="System.ArgumentOutOfRangeException">A side is not 1 to 4096.</exception>
        public Label(int x, int y, int width, int height, string text = "")
            : base(x, y, width, height)
        {
            _text = text ?? string.Empty;

            // A label of the user's own may draw in any way, and take presses.
            IsRecorded = IsPassive = this is Readout || GetType() == typeof(Label);
        }

        /// <summary>Gets or sets the text. Null is taken as empty.</summary>
        public string Text
        {
            get => _text;
            set
            {
                value ??= string.Empty;
                lock (Lock)
                {
                    if (value == _text) return;
                    bool isShown = _textFont != null && _isWhole && Marks.AreWanted(this) && IsFitted();
                    if (!isShown || !TryChangeLine(value)) StartAfresh();
                    _text = value;
                }
            }
        }

        /// <summary>Gets or sets where the text lies across the label. The rest of the layout stays.</summary>
        public TextAlignment Alignment
        {
            get => (_layout & TextLayout.Center) != 0 ? TextAlignment.Center : (TextAlignment)(_layout & Across);
            set
            {
                lock (Lock) Layout = (_layout & ~Across) | ((TextLayout)value & Across);
            }
        }

        /// <summary>Gets or sets how the text lies in the label. The default is at the left, halfway down.</summary>
        /// <remarks>
        /// Without <see cref="TextLayout.Middle"/> it lies at the top. To centre it, set <see cref="Alignment"/>.
        /// </remarks>
        public TextLayout Layout
        {
            get => _layout;
            set
            {
                lock (Lock)
                {
                    if (value != _layout) StartAfresh();
                    _layout = value;
                }
            }
        }

        internal string Suffix
        {
            get => _suffix;
            set
            {
                lock (Lock)
                {
                    if (value != _suffix) StartAfresh();
                    _suffix = value;
                }
            }
        }

        /// <inheritdoc/>
        protected override ushort DefaultColor => Theme.Text;

        /// <inheritdoc/>
        protected override void Draw(Surface surface)
        {
            if (_textFont == null && _text.Length == 0 && _suffix.Length == 0) return;
            if (!IsFitted()) Fit(_text);
            Font font = _textFont;
            if (_hasLines)
            {
                int width = Width, height = Height;
                if (IsFlatUnder(0, 0, width, height))
                {
                    surface.DrawTextBox(0, 0, width, height, _shown, font, Color, Background, _layout);
                }
                else
                {
                    surface.DrawTransparentTextBox(0, 0, width, height, _shown, font, Color, _layout);
                }

                return;
            }

            int left = LeftOf(_textWidth), top = TopOf(font);
            DrawPart(surface, left, top, _textWidth, font.Height, _shown, font, Color);
            if (_suffixWidth == 0) return;

            left += _textWidth + SuffixGap;
            top += font.Baseline - _suffixFont.Baseline;
            DrawPart(surface, left, top, _suffixWidth - SuffixGap, _suffixHeight, _shownSuffix, _suffixFont, Theme.Muted);
        }

        /// <inheritdoc/>
        protected override void OnResize(int width, int height) => _textFont = null;

        private void DrawPart(
            Surface surface, int x, int y, int width, int height, string text, Font font, ushort color)
        {
            if (!surface.IsInClip(x, y, width, height)) return;
            if (IsFlatUnder(x, y, width, height)) surface.DrawText(x, y, text, font, color, Background);
            else surface.DrawText(x, y, text, font, color);
        }

        private void StartAfresh()
        {
            Marks.Add(this);
            _textFont = null;
        }

        private bool IsFitted() => Font == _textFont && (_suffixFont == null || _suffixFont == Theme.Font);

        private void Fit(string text)
        {
            Font font = Font;
            int width = Right - Left;
            bool wraps = (_layout & TextLayout.Wrap) != 0;
            _textFont = null;
            _hasLines = wraps || text.Length > TextFit.LongText
                || (!TextFit.IsSurelyOneLine(text) && font.MeasureHeight(text) > font.Height);
            if (_hasLines)
            {
                _shown = TextFit.Box(text, font, width, Height, wraps);
                _suffixFont = null;
            }
            else
            {
                _shown = text;
                _textWidth = font.MeasureWidth(text);
                if (_textWidth > width) _textWidth = font.MeasureWidth(_shown = TextFit.Line(text, font, width));
                FitSuffix(width - _textWidth - SuffixGap);
            }

            _isWhole = !_hasLines && _shown == text && _shownSuffix == _suffix && _textWidth + _suffixWidth <= width;
            _textFont = font;
        }

        // The number comes first. The unit gets what room is left, or is left out if not even its mark fits.
        private void FitSuffix(int room)
        {
            _shownSuffix = _suffix;
            _suffixWidth = 0;
            _suffixFont = _suffix.Length == 0 ? null : Theme.Font;
            if (_suffixFont == null) return;

            _suffixHeight = TextFit.IsSurelyOneLine(_suffix) ? _suffixFont.Height : _suffixFont.MeasureHeight(_suffix);
            int width = _suffixFont.MeasureWidth(_suffix);
            if (width > room) width = _suffixFont.MeasureWidth(_shownSuffix = TextFit.Line(_suffix, _suffixFont, room));
            if (width <= room + TextFit.Overhang) _suffixWidth = SuffixGap + width;
            else _shownSuffix = string.Empty;
        }

        private int LeftOf(int textWidth)
        {
            int spare = Right - Left - textWidth - _suffixWidth;
            if ((_layout & TextLayout.Center) != 0) return spare >> 1;
            return (_layout & TextLayout.Right) != 0 ? spare : 0;
        }

        private int TopOf(Font font)
        {
            if ((_layout & TextLayout.Middle) != 0) return (Bottom - Top - font.Height) >> 1;
            return (_layout & TextLayout.Bottom) != 0 ? Bottom - Top - font.Height : 0;
        }

        // Puts one whole line in place of another, and marks what differs. Returns false for any other text.
        private bool TryChangeLine(string after)
        {
            string before = _shown;
            int lengthBefore = before.Length, length = after.Length;
            if (length > LongestCompared || !TextFit.IsSurelyOneLine(after)) return false;

            int shorter = lengthBefore < length ? lengthBefore : length;
            int head = 0, tail = 0;
            while (head < shorter && AreSame(before[head], after[head])) head++;
            while (head + tail < shorter && AreSame(before[lengthBefore - 1 - tail], after[length - 1 - tail])) tail++;

            Font font = _textFont;
            int headWidth = head == 0 ? 0 : font.MeasureWidth(after, 0, head);
            int tailWidth = tail == 0 ? 0 : font.MeasureWidth(after, length - tail, tail);
            int width = headWidth + font.MeasureWidth(after, head, length - head - tail) + tailWidth;
            if (width + _suffixWidth > Right - Left) return false;

            // Characters stay as they are at the start if the text starts where it did, and likewise at the end.
            int leftBefore = LeftOf(_textWidth), left = LeftOf(width);
            int rightBefore = leftBefore + _textWidth, right = left + width;
            int from = left == leftBefore ? left + headWidth : left < leftBefore ? left : leftBefore;
            int to = right == rightBefore ? right - tailWidth : right > rightBefore ? right : rightBefore;
            int top = TopOf(font);

            // A unit that moves may hang below the number's line.
            if (right != rightBefore && _suffixWidth > 0) Marks.Add(this, from, 0, to + _suffixWidth, Bottom - Top);
            else Marks.Add(this, from, top, to, top + font.Height);
            _shown = after;
            _textWidth = width;
            return true;
        }

        // On the device, indexing cannot tell surrogate pairs apart.
        private static bool AreSame(char one, char other) => one == other && one < FirstSurrogate;
    }
}
