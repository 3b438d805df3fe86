namespace NfLcm.Samples
{
    /// <summary>What <c>lcm demo</c> draws: the gauge on a round panel, and the dashboard on any other.</summary>
    internal static class Showcase
    {
        public static void Draw(Surface surface, bool isRound)
        {
            if (isRound) _ = new Gauge(surface, 64);
            else MadeUpRoom.ShowReadings(MadeUpRoom.CreateDashboard(surface), 0);
        }

        public static void Draw(Display display) => Draw(display, display.Module.IsRound);
    }
}
