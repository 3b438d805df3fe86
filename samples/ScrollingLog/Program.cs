using System;
using System.Threading;
using NfLcm;
using NfLcm.Boards;

namespace ScrollingLog
{
    internal static class Program
    {
        private static void Main()
        {
            // The controller scrolls along its own rows, so keep the rotation at 0 or 180.
            using Display display = Esp32DevKit.Open(Modules.HT020SQV003NS);

            const int TitleHeight = 32;
            display.DrawTextBox(0, 0, display.Width, TitleHeight, "Event log", Fonts.Default, Rgb565.White, Rgb565.FromRgb(0, 90, 180), TextLayout.Center | TextLayout.Middle);

            var log = new Log(display, Fonts.Default, TitleHeight);
            var random = new Random();
            for (int line = 1; ; line++)
            {
                int level = random.Next(100);
                log.WriteLine(line + ": level " + level + "%", level < 90 ? Rgb565.Green : Rgb565.Orange);
                Thread.Sleep(200);
            }
        }
    }
}
