using System;

namespace NfLcm.Boards
{
    /// <summary>The ESP32-2432S028R whose 2.8" display is a 320×240 ILI9342, with touch.</summary>
    /// <remarks>It has a USB-C socket, as <see cref="Esp32Cyd2Usb"/> has. Its rotation 0 is landscape.</remarks>
    public static class Esp32CydIli9342
    {
        private const string Name = "ESP32-2432S028R-ILI9342";

        private static LcdModule Module =>
            new LcdModule(Name, Controllers.Ili9342C, 320, 240, Breakouts.Ili9341_240x320.GetInitTable())
            {
                Inverted = true,
                MaxClockFrequency = 40_000_000,
                Connector = "SCL SDA SDO CS DC BL",
            };

        /// <summary>Opens and lights the board's display.</summary>
        /// <exception cref="InvalidOperationException">A pin or the bus is in use.</exception>
        public static Display Open() => GetWiring().Open();

        /// <summary>Gives the display's wiring, to be changed before opening.</summary>
        public static Wiring GetWiring() => Cyd.GetWiring(Module);

        /// <summary>Opens the board's touch panel, over its open display.</summary>
        /// <remarks>It has a typical calibration. <see cref="TouchPanel.Calibrate"/> finds this very panel's.</remarks>
        /// <exception cref="ArgumentException">The display is null, or is not this board's.</exception>
        /// <exception cref="InvalidOperationException">A pin is in use, or the controller does not answer.</exception>
        public static TouchPanel OpenTouch(Display display) => Cyd.OpenTouch(display, Name, nameof(Esp32CydIli9342));
    }
}
