using NfLcm;
using NfLcm.Boards;

namespace BringUp
{
    // The Cheap Yellow Display is sold with three displays that look alike. This drives it as each in turn.
    internal static class CydKinds
    {
        internal static void Show(Expectation expect)
        {
            Try(nameof(Esp32Cyd), Esp32Cyd.GetWiring(), expect);
            Try(nameof(Esp32Cyd2Usb), Esp32Cyd2Usb.GetWiring(), expect);
            Try(nameof(Esp32CydIli9342), Esp32CydIli9342.GetWiring(), expect);
        }

        private static void Try(string name, Wiring wiring, Expectation expect)
        {
            using Display display = wiring.Open();
            TestPattern.Draw(display);
            display.DrawText(20, 20, name, Fonts.Default, Rgb565.White, Rgb565.Black);
            expect(name + " and a white F on black, a red R, and a frame on all four edges, if that is your class.");
        }
    }
}
