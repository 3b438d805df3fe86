using System;

namespace NfLcm.Samples
{
    /// <summary>The latest temperature, over a chart of those before it.</summary>
    internal sealed class TemperatureCard : Card
    {
        private const int Points = 24, ChartTop = 84, FooterHeight = 24, LeastSpan = 10;

        private readonly int[] _history = new int[Points];

        // The curve, then the chart's two top corners: a polygon around the space above the curve.
        private readonly int[] _above = new int[(Points + 2) * 2];
        private string _value = string.Empty, _low = string.Empty, _high = string.Empty;
        private int _valueWidth;
        private bool _hasHistory;

        public TemperatureCard(Surface surface, int x, int y, int width, int height)
            : base(surface, "Temperature", x, y, width, height)
        {
        }

        /// <summary>Adds a reading, in tenths of a degree, without drawing.</summary>
        public void Record(int tenths)
        {
            for (int i = 0; i < Points && !_hasHistory; i++) _history[i] = tenths;
            _hasHistory = true;
            Array.Copy(_history, 1, _history, 0, Points - 1);
            _history[Points - 1] = tenths;
        }

        /// <summary>Adds a reading and shows it.</summary>
        public void Show(int tenths)
        {
            Record(tenths);
            int low = tenths, high = tenths;
            foreach (int point in _history)
            {
                if (point < low) low = point;
                if (point > high) high = point;
            }

            int left = X + Padding, right = X + Width - Padding - 4, top = Y + ChartTop, rise = (Height - ChartTop - FooterHeight) * 4 / 5;
            for (int i = 0; i < Points; i++)
            {
                _above[2 * i] = left + ((right - left) * i / (Points - 1));
                _above[(2 * i) + 1] = top + ((high - _history[i]) * rise / (high - low < LeastSpan ? LeastSpan : high - low));
            }

            _above[2 * Points] = right;
            _above[(2 * Points) + 2] = left;
            _above[(2 * Points) + 1] = _above[(2 * Points) + 3] = top;
            _value = Theme.Tenths(tenths);
            _valueWidth = LargeDigits.Font.MeasureWidth(_value);
            _low = "Low " + Theme.Tenths(low) + "°";
            _high = "High " + Theme.Tenths(high) + "°";
            Refresh();
        }

        protected override void DrawContent(Surface frame)
        {
            int[] curve = _above;
            int left = X + Padding, last = 2 * (Points - 1), footer = Y + Height - FooterHeight;
            frame.DrawText(left - 2, Y + 30, _value, LargeDigits.Font, Theme.Text, Theme.Card);
            frame.DrawText(left + _valueWidth, Y + 31, "°C", Digits.Font, Theme.Muted, Theme.Card);

            // A square panel has no room for the chart.
            if (footer <= Y + ChartTop) return;

            // A gradient fills the whole chart, and the card's colour takes back what is above the curve.
            frame.FillVerticalGradient(left, Y + ChartTop, curve[last] - left + 1, footer - Y - ChartTop, Rgb565.Blend(Theme.Card, Theme.Blue, 128), Theme.Card);
            frame.FillPolygon(curve, Theme.Card);
            for (int i = 0; i < last; i += 2) frame.DrawLine(curve[i], curve[i + 1], curve[i + 2], curve[i + 3], Theme.Blue, 2);
            frame.FillCircle(curve[last], curve[last + 1], 5, Theme.Blue);
            frame.FillCircle(curve[last], curve[last + 1], 3, Theme.Text);
            frame.DrawText(left, footer, _low, Labels.Font, Theme.Muted, Theme.Card);
            frame.DrawTextBox(X + (Width / 2), footer, (Width / 2) - Padding, 17, _high, Labels.Font, Theme.Muted, Theme.Card, TextLayout.Right);
        }
    }
}
