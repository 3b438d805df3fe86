using System.Threading;
using NfLcm;
using NfLcm.Boards;

namespace DsiSample
{
    /// <summary>The test pattern and then a moving ball, on the 2.4" MIPI DSI module. It needs the firmware of docs/guide/dsi.md.</summary>
    internal static class Program
    {
        private const int Radius = 18, Top = 40;

        private static void Main()
        {
            // For the wires, run: lcm wiring --module TFT-H024A9QVIFT5R20 --board Esp32P4FunctionEv
            using Display display = Esp32P4FunctionEv.Open(DsiModules.TFT_H024A9QVIFT5R20);
            TestPattern.Draw(display);
            Thread.Sleep(3000);

            display.Rotation = Rotation.Deg90;
            display.Clear(Rgb565.Black);
            display.DrawTextBox(0, 0, display.Width, Top, "MIPI DSI", Fonts.Default.Scaled(2), Rgb565.White, Rgb565.Blue, TextLayout.Center | TextLayout.Middle);

            // The video shows drawing as it happens, so erasing would flicker. A margin of one step erases as the ball moves.
            const int Step = 2, Middle = Radius + Step, Side = (2 * Middle) + 1;
            Canvas ball = display.CreateCanvas(Side, Side);
            ball.FillCircle(Middle, Middle, Radius, Rgb565.Orange);
            for (int x = 0, y = Top, dx = Step, dy = Step; ; x += dx, y += dy)
            {
                ball.Invalidate();
                ball.Flush(display, x, y);
                if (x + dx < 0 || x + dx + Side > display.Width) dx = -dx;
                if (y + dy < Top || y + dy + Side > display.Height) dy = -dy;
                Thread.Sleep(20);
            }
        }
    }
}
