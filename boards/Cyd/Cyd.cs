using System;

namespace NfLcm.Boards
{
    // What all kinds of ESP32-2432S028R share. Touch is on plain pins, which leaves SPI bus 2 to the card.
    internal static class Cyd
    {
        // The touch panel's typical readings at the edges of the glass, in portrait.
        private const int Left = 3900, Right = 300, Top = 200, Bottom = 3700;

        internal static Wiring GetWiring(LcdModule module) => new Wiring(module, Esp32Mcu.Wroom)
        {
            ClockPin = 14,
            MosiPin = 13,
            MisoPin = 12,
            ChipSelectPin = 15,
            DataCommandPin = 2,
            BacklightPin = 21,
        };

        internal static TouchPanel OpenTouch(Display display, string moduleName, string board)
        {
            if (display == null) throw new ArgumentNullException(nameof(display));
            if (display.Module.Name != moduleName)
            {
                throw new ArgumentException("The display is not from " + board + ".");
            }

            TouchPanel touch = Xpt2046.OnGpio(
                display, Esp32Mcu.Wroom, clockPin: 25, mosiPin: 32, misoPin: 39, chipSelectPin: 33, interruptPin: 36);
            touch.Calibration = TypicalCalibration(display);
            touch.IgnoresMirroring = true;
            return touch;
        }

        private static TouchCalibration TypicalCalibration(Display display)
        {
            // The corners in portrait, clockwise from the top left.
            int[] xs = { Left, Right, Right, Left };
            int[] ys = { Top, Top, Bottom, Bottom };
            int topLeft = PortraitCorner(display, 0);
            int topRight = PortraitCorner(display, 1);
            int bottomLeft = PortraitCorner(display, 3);

            int[] points = { 0, 0, display.Width - 1, 0, 0, display.Height - 1 };
            int[] readings = { xs[topLeft], ys[topLeft], xs[topRight], ys[topRight], xs[bottomLeft], ys[bottomLeft] };
            return TouchCalibration.FromPoints(display, points, readings);
        }

        // Where one of the picture's corners lies. Each quarter turn starts the picture at the next, mirroring swaps
        // left and right, and the landscape panel starts at the bottom left.
        private static int PortraitCorner(Display display, int corner)
        {
            corner += (int)display.Rotation;
            if (display.Mirrored) corner ^= 1;
            if (display.Module.Width > display.Module.Height) corner += 3;
            return corner % 4;
        }
    }
}
