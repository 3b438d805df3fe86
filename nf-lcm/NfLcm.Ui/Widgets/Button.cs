using System;

namespace NfLcm.Ui
{
    /// <summary>A button that shows when it is pressed, and clicks when the finger lifts from it.</summary>
    /// <remarks>
    /// For a quieter one, set its colour to the theme's track. An <see cref="Icon"/> may lie over it.
    /// </remarks>
    public sealed class Button : Widget
    {
        private const byte PressedShade = 90;
        private const TextAnchor Centered = TextAnchor.Center | TextAnchor.Middle;

        private string _text;
        private bool _isPressed;

        // What fits of the text, and whether that is clear of the corners. They hold for this font and theme.
        private string _shown;
        private bool _isClearOfCorners;
        private Font _fittedFont;
        private Theme _fittedTheme;

        /// <summary>Places a button, counting from the corner of its page or card.</summary>
        /// <exception cref="ArgumentOutOfRangeException">A side is not 1 to 4096.</exception>
        public Button(int x, int y, int width, int height, string text = "")
            : base(x, y, width, height)
        {
            _text = text ?? string.Empty;
            IsRecorded = true;
        }

        /// <summary>Raised when the finger lifts while it is still on the button.</summary>
        public event Action Clicked;

        /// <summary>Raised when the finger has stayed on the button for half a second. No click follows.</summary>
        public event Action LongPressed;

        /// <summary>
        /// Gets or sets a value indicating whether the button clicks ten times a second after half a second held.
        /// </summary>
        public bool Repeats { get; set; }

        /// <inheritdoc/>
        public override bool TakesKeys => true;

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
                    Marks.Add(this);
                    _fittedFont = null;
                    _text = value;
                }
            }
        }

        /// <inheritdoc/>
        protected override void Draw(Surface surface)
        {
            Theme theme = Theme;
            bool isEnabled = IsEnabled;
            ushort fill = isEnabled ? Color : theme.Track;
            ushort ink = isEnabled ? theme.TextOn(fill) : theme.Muted;
            if (_isPressed) fill = Rgb565.Blend(fill, ink, PressedShade);

            int width = Right - Left, height = Bottom - Top;
            surface.FillSmoothBox(0, 0, width, height, theme.CornerRadius, fill);
            if (_text.Length == 0) return;

            Font font = Font;
            if (font != _fittedFont || theme != _fittedTheme) Fit(font, theme);
            if (_isClearOfCorners) surface.DrawTextAt(width / 2, height / 2, Centered, _shown, font, ink, fill);
            else surface.DrawTextAt(width / 2, height / 2, Centered, _shown, font, ink);
        }

        /// <inheritdoc/>
        protected override void OnResize(int width, int height) => _fittedFont = null;

        /// <inheritdoc/>
        protected override bool OnKey(WidgetKey key)
        {
            if (key == WidgetKey.Enter) Clicked?.Invoke();
            return false;
        }

        /// <inheritdoc/>
        protected override bool OnPress(int x, int y)
        {
            ShowPressed(true);
            return true;
        }

        /// <inheritdoc/>
        protected override void OnDrag(int x, int y) => ShowPressed(IsNear(x, y));

        /// <inheritdoc/>
        protected override bool OnHold(bool isRepeat)
        {
            bool isLongPress = !isRepeat && LongPressed != null, repeats = Repeats;
            if (isLongPress) LongPressed();
            if (repeats) Clicked?.Invoke();
            return isLongPress || repeats;
        }

        /// <inheritdoc/>
        protected override void OnRelease(bool isInside)
        {
            ShowPressed(false);
            if (isInside) Clicked?.Invoke();
        }

        private void Fit(Font font, Theme theme)
        {
            _fittedFont = null;
            _shown = TextFit.Box(_text, font, Width, Height, wraps: false);
            int across = (Width - font.MeasureWidth(_shown) - 1) / 2;
            int radius = theme.CornerRadius < Height / 2 ? theme.CornerRadius : Height / 2;
            _isClearOfCorners = across >= radius || (Height - font.MeasureHeight(_shown) - 1) / 2 >= radius;
            _fittedFont = font;
            _fittedTheme = theme;
        }

        private void ShowPressed(bool isPressed)
        {
            lock (Lock)
            {
                if (isPressed != _isPressed) Marks.Add(this);
                _isPressed = isPressed;
            }
        }
    }
}
