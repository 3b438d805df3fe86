using System.Threading;
using NfLcm;
using NfLcm.Boards;
using NfLcm.Samples;

namespace GaugeSample
{
    /// <summary>A pressure gauge on the round panel, with a made-up reading that swings over the scale.</summary>
    public static class Program
    {
        public static void Main()
        {
            using Display display = Esp32DevKit.Open(Modules.TFT_H013A6QQIGC7N10);

            var gauge = new Gauge(display, 0);
            for (int angle = 0; ; angle = (angle + 2) % 360)
            {
                // Your sensor's reading goes here, in tenths of a bar.
                gauge.Show(50 - Polar.X(45, angle));
                Thread.Sleep(40);
            }
        }
    }
}
