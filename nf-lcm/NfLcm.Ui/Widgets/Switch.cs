using System;

namespace NfLcm.Ui
{
    /// <summary>A switch that a tap turns on or off. One that is taller than it is wide is on at the top.</summary>
    public sealed class Switch : Widget
    {
        private const byte DisabledShade = 100;

        private bool _isOn;

        /// <summary>Places a switch, counting from the corner of its page or card.</summary>
        /// <exception cref="ArgumentOutOfRangeException">A side is not 1 to 4096.</exception>
        public Switch(int x, int y, int width = 48, int height = 28)
            : base(x, y, width, height)
        {
            IsRecorded = true;
        }

        /// <summary>Raised when a tap or a key has changed <see cref="IsOn"/>, but not when your code has.</summary>
        public event Action Changed;

        /// <inheritdoc/>
        public override bool TakesKeys => true;

        /// <summary>Gets or sets a value indicating whether the switch is on.</summary>
        public bool IsOn
        {
            get => _isOn;
            set
            {
                lock (Lock)
                {
                    if (value != _isOn) Marks.Add(this);
                    _isOn = value;
                }
            }
        }

        /// <inheritdoc/>
        protected override void Draw(Surface surface)
        {
            Theme theme = Theme;
            int width = Width, height = Height;
            bool isEnabled = IsEnabled;
            surface.FillSmoothBox(0, 0, width, height, width, _isOn && isEnabled ? Color : theme.Track);

            int breadth = width < height ? width : height;
            int margin = breadth / 8;
            int knob = breadth - (2 * margin);
            int left = _isOn ? width - margin - knob : margin;
            int top = _isOn ? margin : height - margin - knob;
            ushort color = _isOn ? Rgb565.White : theme.Muted;
            if (!isEnabled) color = Rgb565.Blend(theme.Track, theme.Muted, DisabledShade);
            surface.FillSmoothBox(left, top, knob, knob, knob, color);
        }

        /// <inheritdoc/>
        protected override bool OnKey(WidgetKey key)
        {
            if (key == WidgetKey.Enter) Toggle();
            return false;
        }

        /// <inheritdoc/>
        protected override bool OnPress(int x, int y) => true;

        /// <inheritdoc/>
        protected override void OnRelease(bool isInside)
        {
            if (isInside) Toggle();
        }

        private void Toggle()
        {
            lock (Lock) IsOn = !_isOn;
            Changed?.Invoke();
        }
    }
}
