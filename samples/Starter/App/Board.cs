using NfLcm;
using NfLcm.Boards;
using NfLcm.Ui;

namespace Starter
{
    internal delegate TouchPanel TouchOpener(Display display);

    // The board that the program, its preview and its tests run on.
    internal sealed class Board
    {
        private readonly TouchOpener _openTouch;

        public Board(Wiring wiring, TouchOpener openTouch = null)
        {
            Wiring = wiring;
            _openTouch = openTouch;
        }

        // This line chooses the board. For example:
        //   with touch:     new Board(M5Core2.GetWiring(), M5Core2.OpenTouch)
        //   without touch:  new Board(TDisplay.GetWiring())
        //   wired by hand:  new Board(Esp32DevKit.GetWiring(Modules.HT020SQV003NS))
        public static Board Chosen => new Board(Esp32Cyd.GetWiring(), Esp32Cyd.OpenTouch);

        public Wiring Wiring { get; }

        // Returns null on a board without touch.
        public TouchPanel OpenTouch(Display display) => _openTouch?.Invoke(display);

        public Screen CreateScreen(Display display)
        {
            if (Wiring.Mcu.Name == "ESP32-C3")
            {
                // Its heap has room for a narrow band of pixels and one small font, which has no letters.
                return new Screen(display, bandBytes: 2048) { Theme = new Theme { Font = Sans.Digits24 } };
            }

            return new Screen(display) { Theme = new Theme { ValueFont = Sans.Digits48 } };
        }
    }
}
