using System;

namespace NfLcm.Ui
{
    /// <summary>Turns a value into the text that shows it, such as 215 into "21.5 °C".</summary>
    public delegate string ValueFormatter(int value);

    /// <summary>A value between a minus and a plus key, which repeat while they are held.</summary>
    /// <remarks>One that is taller than it is wide has its plus at the top.</remarks>
    public sealed class Stepper : KeyGroup
    {
        private const int Minus = 0, Plus = 1, Short = 90;
        private const byte PressedShade = 90;

        private readonly int _step = 1;
        private ValueFormatter _format;
        private int _value;

        // The value as text, and what fits of that in this font.
        private string _text, _shown;
        private Font _fittedFont;

        /// <summary>Places a stepper, counting from the corner of its page or card, and gives it its range.</summary>
        /// <exception cref="ArgumentOutOfRangeException">A side is not 1 to 4096, or the range is empty.</exception>
        public Stepper(int x, int y, int width, int height, int minimum = 0, int maximum = 100)
            : base(x, y, width, height)
        {
            if (maximum <= minimum)
            {
                throw new ArgumentOutOfRangeException(nameof(maximum), "maximum must be above minimum.");
            }

            Minimum = _value = minimum;
            Maximum = maximum;
            _text = minimum.ToString();
        }

        /// <summary>Raised when the finger or a key has changed the value, but not when your code has.</summary>
        public event Action Changed;

        /// <summary>Gets the lowest value.</summary>
        public int Minimum { get; }

        /// <summary>Gets the highest value.</summary>
        public int Maximum { get; }

        /// <summary>Gets how much a press changes the value. The default is 1.</summary>
        /// <exception cref="ArgumentOutOfRangeException">It is not above 0.</exception>
        public int Step
        {
            get => _step;
            init
            {
                if (value < 1) throw new ArgumentOutOfRangeException(nameof(Step), "Step must be above 0.");
                _step = value;
            }
        }

        /// <summary>Gets or sets the value. One outside the range is taken as the nearer end.</summary>
        public int Value
        {
            get => _value;
            set
            {
                value = Clamp(value);
                if (value != _value) Show(value, _format);
            }
        }

        /// <summary>Gets or sets what makes the text of a value. Null, the default, shows the number.</summary>
        /// <remarks>Setting it again renews the text, as after a change of unit.</remarks>
        public ValueFormatter Format
        {
            get => _format;
            set => Show(_value, value);
        }

        internal override int KeyCount => 2;

        // The keys are square if that leaves the text a third, or half of a short stepper.
        private int KeyLength
        {
            get
            {
                int width = Width, height = Height;
                int length = width > height ? width : height, breadth = width + height - length;
                int longest = length / (length < Short ? 4 : 3);
                return breadth < longest ? breadth : longest;
            }
        }

        internal override void Locate(int key, out int x, out int y, out int width, out int height)
        {
            bool isUpright = Height > Width;
            width = isUpright ? Width : KeyLength;
            height = isUpright ? KeyLength : Height;
            x = key == Plus ? Width - width : 0;
            y = key == Plus ? 0 : Height - height;
        }

        internal override bool RepeatsKey(int key) => true;

        internal override void Act(int key)
        {
            int value = Clamp((long)_value + (key == Plus ? _step : -_step));
            if (value == _value) return;
            Value = value;
            Changed?.Invoke();
        }

        /// <inheritdoc/>
        protected override void Draw(Surface surface)
        {
            DrawKey(surface, Minus, _value > Minimum);
            DrawKey(surface, Plus, _value < Maximum);
            LocateText(out int x, out int y, out int width, out int height);
            if (_text.Length == 0 || !surface.IsInClip(x, y, width, height)) return;

            Font font = Font;
            if (font != _fittedFont) _shown = FitText(_text, font, width, height);
            _fittedFont = font;
            const TextLayout centered = TextLayout.Center | TextLayout.Middle;
            ushort ink = IsEnabled ? Theme.Text : Theme.Muted;
            if (IsFlatUnder(x, y, width, height))
            {
                surface.DrawTextBox(x, y, width, height, _shown, font, ink, Background, centered);
            }
            else
            {
                surface.DrawTransparentTextBox(x, y, width, height, _shown, font, ink, centered);
            }
        }

        /// <inheritdoc/>
        protected override void OnResize(int width, int height) => _fittedFont = null;

        /// <inheritdoc/>
        protected override bool OnKey(WidgetKey key)
        {
            if (key == WidgetKey.Next) Act(Plus);
            if (key == WidgetKey.Previous) Act(Minus);
            return key != WidgetKey.Confirm;
        }

        private int Clamp(long value) => value < Minimum ? Minimum : value > Maximum ? Maximum : (int)value;

        private void Show(int value, ValueFormatter format)
        {
            Headroom.Ensure();
            string text = format == null ? value.ToString() : format(value) ?? string.Empty;
            lock (SyncRoot)
            {
                if (text != _text)
                {
                    LocateText(out int x, out int y, out int width, out int height);
                    Invalidate(x, y, width, height);
                    _fittedFont = null;
                }

                if ((value == Minimum) != (_value == Minimum)) InvalidateKey(Minus);
                if ((value == Maximum) != (_value == Maximum)) InvalidateKey(Plus);
                _value = value;
                _format = format;
                _text = text;
            }
        }

        private void LocateText(out int x, out int y, out int width, out int height)
        {
            bool isUpright = Height > Width;
            x = isUpright ? 0 : KeyLength;
            y = isUpright ? KeyLength : 0;
            width = Width - (2 * x);
            height = Height - (2 * y);
        }

        private void DrawKey(Surface surface, int key, bool hasRoom)
        {
            Locate(key, out int x, out int y, out int width, out int height);
            if (!surface.IsInClip(x, y, width, height)) return;
            Theme theme = Theme;
            ushort ink = hasRoom && IsEnabled ? Color : theme.Muted;
            ushort fill = key == PressedKey ? Rgb565.Blend(theme.Track, ink, PressedShade) : theme.Track;
            surface.FillSmoothBox(x, y, width, height, theme.CornerRadius, fill);

            int arm = (width < height ? width : height) / 5, half = (arm + 7) / 8;
            x += width / 2;
            y += height / 2;
            surface.FillRectangle(x - arm, y - half, 2 * arm, 2 * half, ink);
            if (key == Plus) surface.FillRectangle(x - half, y - arm, 2 * half, 2 * arm, ink);
        }
    }
}
