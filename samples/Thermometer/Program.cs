using System.Threading;

namespace Thermometer
{
    internal static class Program
    {
        private static void Main()
        {
            using var screen = new Screen();

            // Made-up readings, in tenths of a degree: put your sensor here.
            for (int step = 0; ; step = (step + 1) % 60)
            {
                screen.Show((step * 5) - 50);
                Thread.Sleep(1000);
            }
        }
    }
}
