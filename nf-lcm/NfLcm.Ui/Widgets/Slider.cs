using System;

namespace NfLcm.Ui
{
    /// <summary>
    /// A knob that the finger slides along a track, which stands upright if the slider is taller than it is wide.
    /// </summary>
    /// <remarks>Make it 30 or more pixels thick, to be easy to hit.</remarks>
    public sealed class Slider : RangeWidget
    {
        private const int LargestKnob = 20, TrackHeight = 6, KeySteps = 20;

        private int _knob, _travel;

        /// <summary>Places a slider, counting from the corner of its page or card, and gives it its range.</summary>
        /// <exception cref="ArgumentOutOfRangeException">
        /// A side is not 1 to 4096, the range is empty, or the slider is no longer than its knob.
        /// </exception>
        public Slider(int x, int y, int width, int height, int minimum = 0, int maximum = 100)
            : base(x, y, width, height, minimum, maximum)
        {
            OnResize(width, height);
            IsPassive = false;
        }

        /// <summary>Raised when the finger or a key has changed the value, but not when your code has.</summary>
        public event Action Changed;

        /// <inheritdoc/>
        public override bool TakesKeys => true;

        internal override void InvalidateBetween(int lower, int higher)
        {
            int from = StepsTo(lower, _travel), to = StepsTo(higher, _travel);
            if (from != to) MarkPart(from, (Breadth - _knob) / 2, to - from + _knob, _knob);
        }

        /// <inheritdoc/>
        protected override void Draw(Surface surface)
        {
            Theme theme = Theme;
            bool isEnabled = IsEnabled;
            int knobStart = StepsTo(Value, _travel);
            int knobSide = (Breadth - _knob) / 2;
            int thickness = _knob < 2 * TrackHeight ? (_knob + 1) / 2 : TrackHeight;
            int side = knobSide + ((_knob - thickness) / 2);

            // The two parts of the track meet under the knob.
            int middle = knobStart + (_knob / 2);
            ushort color = isEnabled ? Color : theme.Muted;
            FillPill(surface, 0, side, middle, thickness, color);
            FillPill(surface, middle, side, _travel + _knob - middle, thickness, theme.Track);
            FillPill(surface, knobStart, knobSide, _knob, _knob, isEnabled ? theme.Text : color);
        }

        /// <inheritdoc/>
        protected override void OnResize(int width, int height)
        {
            int breadth = width < height ? width : height;
            int knob = breadth < LargestKnob ? breadth : LargestKnob;
            int travel = width + height - breadth - knob;
            if (travel < 1) throw new ArgumentOutOfRangeException(nameof(width), "The knob has no room to slide.");
            _knob = knob;
            _travel = travel;
        }

        /// <inheritdoc/>
        protected override bool OnKey(WidgetKey key)
        {
            long step = ((long)Maximum - Minimum + KeySteps - 1) / KeySteps;
            if (key == WidgetKey.Next) Change(Value + step);
            if (key == WidgetKey.Previous) Change(Value - step);
            return key != WidgetKey.Confirm;
        }

        /// <inheritdoc/>
        protected override bool OnPress(int x, int y)
        {
            OnDrag(x, y);
            return true;
        }

        /// <inheritdoc/>
        protected override void OnDrag(int x, int y)
        {
            long along = (IsUpright ? (long)Height - y : x) - (_knob / 2);
            if (along < 0) along = 0;
            if (along > _travel) along = _travel;
            long range = (long)Maximum - Minimum;
            Change(Minimum + (((along * range) + (_travel / 2)) / _travel));
        }

        /// <inheritdoc/>
        protected override bool KeepsDrag(bool isVertical) => true;

        private void Change(long value)
        {
            if (value < Minimum) value = Minimum;
            if (value > Maximum) value = Maximum;
            if (value == Value) return;
            Value = (int)value;
            Changed?.Invoke();
        }
    }
}
