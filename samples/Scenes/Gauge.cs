namespace NfLcm.Samples
{
    /// <summary>A pressure gauge, 240 pixels across. It draws straight to the display, and only what a new value changes.</summary>
    internal sealed class Gauge
    {
        /// <summary>The end of the scale, in tenths of a bar.</summary>
        public const int Maximum = 100;

        private const int InnerRadius = 101, OuterRadius = 115, LowBelow = 20, HighFrom = 80;
        private const double StartAngle = 135, StepAngle = 270.0 / Maximum;

        private readonly Surface _surface;
        private readonly int _x, _y;
        private int _step;
        private string _status = string.Empty;

        /// <summary>Draws the dial in the middle of a surface, with its first value.</summary>
        public Gauge(Surface surface, int tenths)
        {
            _surface = surface;
            _x = surface.Width / 2;
            _y = surface.Height / 2;
            surface.Clear(Theme.Background);
            DrawScale();
            surface.DrawTextBox(_x - 34, _y - 50, 68, 18, "Pressure", Labels.Font, Theme.Muted, Theme.Background, TextLayout.Center);
            surface.DrawTextBox(_x - 20, _y + 22, 40, 18, "bar", Labels.Font, Theme.Muted, Theme.Background, TextLayout.Center);
            _step = ToStep(tenths);
            DrawRing(0, Maximum);
            Show(tenths);
        }

        /// <summary>Shows a pressure in tenths of a bar. The ring stops at the ends of the scale; the number does not.</summary>
        public void Show(int tenths)
        {
            int before = _step;
            _step = ToStep(tenths);
            if (_step > before) DrawRing(before, _step);
            if (_step < before) DrawRing(_step, before);

            // A text box paints each of its pixels once, so the old number needs no erasing.
            _surface.DrawTextBox(_x - 56, _y - 24, 112, 42, Theme.Tenths(tenths), LargeDigits.Font, Theme.Text, Theme.Background, TextLayout.Center | TextLayout.Middle);

            if (tenths < LowBelow) DrawStatus("Low", Theme.Blue);
            else if (tenths < HighFrom) DrawStatus("Normal", Theme.Green);
            else DrawStatus("High", Theme.Red);
        }

        private static int ToStep(int tenths) => tenths < 0 ? 0 : tenths > Maximum ? Maximum : tenths;

        private static ushort ColorAt(int step)
        {
            if (step < 35) return Rgb565.Blend(Theme.Blue, Theme.Green, (byte)(step * 255 / 35));
            if (step < 50) return Theme.Green;
            if (step < 75) return Rgb565.Blend(Theme.Green, Theme.Amber, (byte)((step - 50) * 255 / 25));
            return step < 90 ? Rgb565.Blend(Theme.Amber, Theme.Red, (byte)((step - 75) * 255 / 15)) : Theme.Red;
        }

        private void DrawScale()
        {
            for (int step = 0; step <= Maximum; step += 5)
            {
                double angle = StartAngle + (step * StepAngle);
                bool numbered = step % 20 == 0;
                int x = _x + Polar.X(93, angle), y = _y + Polar.Y(93, angle);
                _surface.FillCircle(x, y, numbered ? 2 : 1, numbered ? Theme.Muted : Theme.Track);
                if (!numbered) continue;
                x = _x + Polar.X(78, angle);
                y = _y + Polar.Y(78, angle);
                _surface.DrawTextBox(x - 9, y - 8, 18, 16, (step / 10).ToString(), Labels.Font, Theme.Muted, Theme.Background, TextLayout.Center);
            }
        }

        // One segment a step: lit below the value, white at it, and dark above it.
        private void DrawRing(int first, int last)
        {
            for (int step = first; step <= last; step++)
            {
                ushort color = step == _step ? Theme.Text : step < _step ? ColorAt(step) : Theme.Card;
                _surface.FillArc(_x, _y, InnerRadius, OuterRadius, StartAngle + ((step - 0.5) * StepAngle), StepAngle, color);
            }
        }

        private void DrawStatus(string status, ushort color)
        {
            if (status == _status) return;
            _status = status;
            ushort tint = Rgb565.Blend(Theme.Background, color, 48);
            _surface.FillRoundedRectangle(_x - 38, _y + 72, 76, 25, 12, tint);
            _surface.DrawTextBox(_x - 28, _y + 76, 56, 17, status, Labels.Font, color, tint, TextLayout.Center);
        }
    }
}
