using System;

namespace NfLcm.Boards
{
    /// <summary>The M5Stack Core2 and Core2 v1.1: an ESP32 with a 2.0" 320×240 ILI9342C and touch.</summary>
    /// <remarks>Its AXP192 or AXP2101 feeds, resets and lights the display, and is on I²C bus 1.</remarks>
    public static class M5Core2
    {
        private const string Name = "M5Stack-Core2";

        private static LcdModule Module => new LcdModule(Name, Controllers.Ili9342C, 320, 240, new byte[]
        {
            0xC8, 3, 0xFF, 0x93, 0x42, // unlock
            0xC0, 2, 0x12, 0x12, // power control 1
            0xC1, 1, 0x03, // power control 2
            0xC5, 1, 0xF2, // VCOM
            0xB0, 1, 0xE0, // RGB interface signals
            0xF6, 3, 0x01, 0x00, 0x00, // interface control
            0xB6, 4, 0x08, 0x82, 0x1D, 0x04, // scan direction
            0x36, 1, 0x08, // address mode

            // Positive and negative gamma.
            0xE0, 15, 0x00, 0x0C, 0x11, 0x04, 0x11, 0x08, 0x37, 0x89, 0x4C, 0x06, 0x0C, 0x0A, 0x2E, 0x34, 0x0F,
            0xE1, 15, 0x00, 0x0B, 0x11, 0x05, 0x13, 0x09, 0x33, 0x67, 0x48, 0x07, 0x0E, 0x0B, 0x2E, 0x33, 0x0F,
            0x21, 0, // inversion on
            0x11, 0, // sleep out
            0x29, 0, // display on
        })
        {
            MaxClockFrequency = 40_000_000,
            Connector = "SCL SDA CS DC RESET BL",
        };

        /// <summary>Opens and lights the board's display.</summary>
        /// <exception cref="InvalidOperationException">A pin is in use, or the power chip does not answer.</exception>
        /// <exception cref="NotSupportedException">The power chip is not this board's.</exception>
        public static Display Open() => GetWiring().Open();

        /// <summary>Gives the display's wiring, to be changed before opening.</summary>
        public static Wiring GetWiring() => new Wiring(Module, Esp32Mcu.Wrover)
        {
            ClockPin = 18,
            MosiPin = 23,
            MisoPin = 38, // for the card
            ChipSelectPin = 5,
            CardSelectPin = 4,
            DataCommandPin = 15,
            ResetLine = new Core2ResetLine(),
            Backlight = new PowerChipBacklight(DisplayPower.OpenCore2),
        };

        /// <summary>Opens the board's touch panel, over its open display.</summary>
        /// <remarks>The three circles below the glass are <see cref="TouchPanel.Key"/> 0 to 2, from the left.</remarks>
        /// <exception cref="ArgumentException">The display is null, or is not this board's.</exception>
        /// <exception cref="InvalidOperationException">A pin is in use, or the controller does not answer.</exception>
        public static TouchPanel OpenTouch(Display display)
        {
            if (display == null) throw new ArgumentNullException(nameof(display));
            if (display.Module.Name != Name) throw new ArgumentException("The display is not from M5Core2.");
            var touch = new Ft6336(display, PowerChip.I2cBus);

            // The panel goes on below the glass, and each circle has a third of that strip.
            const int KeyWidth = 107;
            for (int key = 0; key < 3; key++) touch.AddKey(key * KeyWidth, 240, KeyWidth, 48);
            return touch;
        }
    }
}
