using System;

namespace NfLcm.Ui
{
    /// <summary>A line of text. A tap on it opens a keyboard or a number pad over the whole glass.</summary>
    public sealed class TextField : Widget
    {
        private const int Padding = 10;
        private const byte PressedShade = 60;

        private readonly int _maxLength = 64;
        private readonly KeyboardLayout _layout;
        private string _text, _caption = string.Empty;
        private bool _isPassword, _isPressed;
        private TextEditor _editor;

        // What fits of the text, its dots or the caption, in this font.
        private string _shown;
        private Font _fittedFont;

        /// <summary>Places a field, counting from the corner of its page or card.</summary>
        /// <exception cref="ArgumentOutOfRangeException">A side is not 1 to 4096.</exception>
        public TextField(int x, int y, int width, int height, string text = "")
            : base(x, y, width, height)
        {
            _text = text ?? string.Empty;
            DrawsOncePerArea = true;
        }

        /// <summary>Raised when the user has finished typing, and <see cref="Text"/> has what was typed.</summary>
        public event Action Entered;

        /// <inheritdoc/>
        public override bool TakesKeys => true;

        /// <summary>Gets or sets the text. Null is taken as empty. Typing changes it only at the end.</summary>
        public string Text
        {
            get => _text;
            set => Change(ref _text, value);
        }

        /// <summary>Gets or sets what the field is for. It shows over the keyboard, and in the empty field.</summary>
        public string Caption
        {
            get => _caption;
            set => Change(ref _caption, value);
        }

        /// <summary>Gets or sets a value indicating whether the text shows as dots.</summary>
        /// <remarks>The keyboard then shows each character for a second, and has a key that shows them all.</remarks>
        public bool IsPassword
        {
            get => _isPassword;
            set
            {
                lock (SyncRoot)
                {
                    if (value != _isPassword) Refit();
                    _isPassword = value;
                }
            }
        }

        /// <summary>Gets which keys there are to type with. The default is <see cref="KeyboardLayout.Text"/>.</summary>
        /// <exception cref="ArgumentOutOfRangeException">There is no such layout.</exception>
        public KeyboardLayout Layout
        {
            get => _layout;
            init
            {
                Keyboard.FirstLayerOf(value);
                _layout = value;
            }
        }

        /// <summary>Gets the most characters that can be typed. The default, 64, takes any Wi-Fi key.</summary>
        /// <exception cref="ArgumentOutOfRangeException">It is not above 0.</exception>
        public int MaxLength
        {
            get => _maxLength;
            init
            {
                if (value < 1) throw new ArgumentOutOfRangeException(nameof(MaxLength), "MaxLength must be above 0.");
                _maxLength = value;
            }
        }

        /// <summary>Gets or sets a value indicating whether the keyboard is open.</summary>
        /// <remarks>Closing it drops what was typed.</remarks>
        /// <exception cref="InvalidOperationException">The field's page has never been shown.</exception>
        public bool IsEditing
        {
            get => _editor != null;
            set
            {
                lock (SyncRoot)
                {
                    if (value == IsEditing) return;
                    if (value && ShownOn == null) throw new InvalidOperationException("Show the field's page first.");
                    _editor?.Close();
                    _editor = value ? new TextEditor(ShownOn, this) : null;
                }
            }
        }

        /// <inheritdoc/>
        protected override ushort DefaultColor => Theme.Track;

        internal void Finish(string text)
        {
            Text = text;
            IsEditing = false;
            Entered?.Invoke();
        }

        /// <inheritdoc/>
        protected override void Draw(Surface surface)
        {
            Theme theme = Theme;
            int width = Width, height = Height, padding = width < 8 * Padding ? width / 8 : Padding;
            ushort fill = IsEnabled ? Color : theme.Track;
            ushort ink = IsEnabled && _text.Length > 0 ? theme.TextOn(fill) : theme.Muted;
            if (_isPressed) fill = Rgb565.Blend(fill, ink, PressedShade);

            // The corners are no rounder than leaves the text on one colour.
            int radius = theme.CornerRadius < padding ? theme.CornerRadius : padding;
            surface.FillSmoothBox(0, 0, width, height, radius, fill);
            if (_text.Length == 0 && _caption.Length == 0) return;

            Font font = Font;
            width -= 2 * padding;
            if (font != _fittedFont) _shown = FitText(TextToShow(font), font, width, font.Height);
            _fittedFont = font;
            surface.DrawTextBox(padding, 0, width, height, _shown, font, ink, fill, TextLayout.Middle);
        }

        /// <inheritdoc/>
        protected override void OnResize(int width, int height) => _fittedFont = null;

        /// <inheritdoc/>
        protected override bool OnKey(WidgetKey key)
        {
            if (key == WidgetKey.Enter) IsEditing = true;
            return false;
        }

        /// <inheritdoc/>
        protected override bool OnPress(int x, int y)
        {
            ShowPressed(true);
            return true;
        }

        /// <inheritdoc/>
        protected override void OnRelease(bool isInside)
        {
            ShowPressed(false);
            if (isInside) IsEditing = true;
        }

        private string TextToShow(Font font)
        {
            if (_text.Length == 0) return _caption;
            return _isPassword ? new string(font.Contains('•') ? '•' : '*', _text.Length) : _text;
        }

        private void Change(ref string field, string value)
        {
            value ??= string.Empty;
            lock (SyncRoot)
            {
                if (value != field) Refit();
                field = value;
            }
        }

        private void Refit()
        {
            _fittedFont = null;
            Invalidate();
        }

        private void ShowPressed(bool isPressed)
        {
            lock (SyncRoot)
            {
                Invalidate();
                _isPressed = isPressed;
            }
        }
    }
}
