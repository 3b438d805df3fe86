using System.Threading;
using NfLcm;
using NfLcm.Boards;

namespace Hello
{
    internal static class Program
    {
        private static void Main()
        {
            // Name your board and module here. For the wires, run: lcm wiring --module HT020SQV003NS --board Esp32DevKit
            using Display display = Esp32DevKit.Open(Modules.HT020SQV003NS);
            display.Rotation = Rotation.Deg90;

            ushort blue = Rgb565.FromRgb(0, 90, 180);
            int x = (display.Width / 2) - 90, y = (display.Height / 2) - 60;
            display.FillRoundedRectangle(x, y, 180, 72, 12, blue);
            display.DrawTextBox(x + 12, y, 156, 72, "Hello!", Fonts.Default.Scaled(3), Rgb565.White, blue, TextLayout.Center | TextLayout.Middle);

            // A text box paints its own background, so the old number needs no erasing and nothing flickers.
            Font font = Fonts.Default.Scaled(2);
            for (int seconds = 0; ; seconds++)
            {
                display.DrawTextBox(x, y + 88, 180, font.Height, seconds + " s", font, Rgb565.Yellow, Rgb565.Black, TextLayout.Center);
                Thread.Sleep(1000);
            }
        }
    }
}
