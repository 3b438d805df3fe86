using System;
using System.Threading;
using NfLcm;
using NfLcm.Boards;
using NfLcm.Samples;

namespace BenchmarkSample
{
    /// <summary>Prints how long each benchmark scene takes on this board.</summary>
    public static class Program
    {
        public static void Main()
        {
            // Published figures for other libraries are mostly at 40 MHz: set wiring.ClockFrequency to compare with them.
            Wiring wiring = Esp32DevKit.GetWiring(Modules.HT020SQV003NS);
            using Display display = wiring.Open();

            foreach (string scene in BenchmarkScenes.Names)
            {
                display.Clear(Rgb565.Black);
                Console.WriteLine(scene.PadRight(20) + Milliseconds(display, scene).ToString("F1").PadLeft(9) + " ms");
            }

            Thread.Sleep(Timeout.Infinite);
        }

        // A firmware's clock may move in steps of 10 ms, so a short scene is repeated for a second.
        private static double Milliseconds(Display display, string scene)
        {
            long start = DateTime.UtcNow.Ticks, elapsed;
            int rounds = 0;
            do
            {
                BenchmarkScenes.Draw(display, scene);
                rounds++;
                elapsed = DateTime.UtcNow.Ticks - start;
            }
            while (elapsed < TimeSpan.TicksPerSecond);
            return (double)elapsed / TimeSpan.TicksPerMillisecond / rounds;
        }
    }
}
