namespace NfLcm.Samples
{
    /// <summary>Relative humidity, in a ring.</summary>
    internal sealed class HumidityCard : Card
    {
        private const int StartAngle = 150, FullSweep = 240, Radius = 36, HalfThickness = 3;

        private int _percent;
        private string _value = string.Empty;

        public HumidityCard(Surface surface, int x, int y, int width, int height)
            : base(surface, "Humidity", x, y, width, height)
        {
        }

        public void Show(int percent)
        {
            percent = percent < 0 ? 0 : percent > 100 ? 100 : percent;
            if (percent == _percent && _value.Length > 0) return;
            _percent = percent;
            _value = percent.ToString() + "%";
            Refresh();
        }

        protected override void DrawContent(Surface frame)
        {
            int x = X + (Width / 2), y = Y + Height - 28;
            frame.DrawTextBox(x - 30, y - 8, 61, 17, _value, Digits.Font, Theme.Text, Theme.Card, TextLayout.Center);
            DrawRing(frame, x, y, FullSweep, Theme.Track);
            DrawRing(frame, x, y, FullSweep * _percent / 100, Theme.Blue);
        }

        private static void DrawRing(Surface frame, int x, int y, int sweep, ushort color)
        {
            frame.FillArc(x, y, Radius - HalfThickness, Radius + HalfThickness, StartAngle, sweep, color);
            frame.FillCircle(x + Polar.X(Radius, StartAngle), y + Polar.Y(Radius, StartAngle), HalfThickness, color);
            frame.FillCircle(x + Polar.X(Radius, StartAngle + sweep), y + Polar.Y(Radius, StartAngle + sweep), HalfThickness, color);
        }
    }
}
