namespace NfLcm.Samples
{
    /// <summary>Carbon dioxide, with a verdict and a row of bars.</summary>
    internal sealed class AirCard : Card
    {
        private const int Bars = 8, OutdoorPpm = 400, PpmPerBar = 150;

        private int _ppm;
        private string _value = string.Empty;

        public AirCard(Surface surface, int x, int y, int width, int height)
            : base(surface, "CO₂ ppm", x, y, width, height)
        {
        }

        public void Show(int ppm)
        {
            if (ppm == _ppm && _value.Length > 0) return;
            _ppm = ppm;
            _value = ppm.ToString();
            Refresh();
        }

        protected override void DrawContent(Surface frame)
        {
            int left = X + Padding, bottom = Y + Height - Padding, pitch = (Width - (2 * Padding) + 3) / Bars;
            ushort color = _ppm < 1000 ? Theme.Green : _ppm < 1400 ? Theme.Amber : Theme.Red;
            frame.DrawText(left, Y + 29, _value, Digits.Font, Theme.Text, Theme.Card);
            frame.DrawText(left, Y + 50, _ppm < 1000 ? "Fresh" : _ppm < 1400 ? "Stuffy" : "Ventilate", Labels.Font, color, Theme.Card);
            for (int i = 0; i < Bars; i++)
            {
                int height = 6 + (i * 3 / 2);
                frame.FillRoundedRectangle(left + (i * pitch), bottom - height, pitch - 3, height, 2, _ppm >= OutdoorPpm + (i * PpmPerBar) ? color : Theme.Track);
            }
        }
    }
}
