namespace NfLcm.Samples
{
    /// <summary>A room's climate on a 240×320 panel, upright or on its side. Each card redraws by itself.</summary>
    internal sealed class Dashboard
    {
        private const int Gap = 8, HeaderHeight = 32, TileWidth = 108, TileHeight = 98;

        private readonly Surface _surface;

        /// <summary>Clears the surface and lays out the cards, which appear when they are given a value.</summary>
        public Dashboard(Surface surface, string room)
        {
            _surface = surface;
            int width = surface.Width - (2 * Gap), height = surface.Height - HeaderHeight - Gap;
            if (width > height + HeaderHeight)
            {
                int x = Gap + width - TileWidth, half = (height - Gap) / 2;
                Temperature = new TemperatureCard(surface, Gap, HeaderHeight, width - TileWidth - Gap, height);
                Humidity = new HumidityCard(surface, x, HeaderHeight, TileWidth, half);
                Air = new AirCard(surface, x, HeaderHeight + half + Gap, TileWidth, half);
            }
            else
            {
                int y = HeaderHeight + height - TileHeight, half = (width - Gap) / 2;
                Temperature = new TemperatureCard(surface, Gap, HeaderHeight, width, height - TileHeight - Gap);
                Humidity = new HumidityCard(surface, Gap, y, half, TileHeight);
                Air = new AirCard(surface, Gap + half + Gap, y, half, TileHeight);
            }

            surface.Clear(Theme.Background);
            surface.FillCircle(Gap + 6, HeaderHeight / 2, 3, Theme.Green);
            surface.DrawText(Gap + 16, 8, room, Labels.Font, Theme.Text, Theme.Background);
        }

        public TemperatureCard Temperature { get; }

        public HumidityCard Humidity { get; }

        public AirCard Air { get; }

        public void ShowTime(int hour, int minute)
        {
            string time = hour.ToString("D2") + ":" + minute.ToString("D2");
            _surface.DrawTextBox(_surface.Width - Gap - 52, 8, 48, 17, time, Labels.Font, Theme.Muted, Theme.Background, TextLayout.Right);
        }
    }
}
