using System;

namespace NfLcm.Boards
{
    /// <summary>The M5StickC Plus: an ESP32-PICO with a 1.14" 135×240 ST7789.</summary>
    /// <remarks>Its AXP192 feeds and lights the display, and is on I²C bus 1. The Plus2 is another board.</remarks>
    public static class M5StickCPlus
    {
        private const string Name = "M5StickC-Plus";

        private static LcdModule Module =>
            new LcdModule(Name, Controller.St7789, 135, 240, Breakouts.St7789_135x240.GetInitTable())
            {
                OffsetX = 52,
                OffsetY = 40,
                MaxClockFrequency = 40_000_000,
                Connector = "SCL SDA CS DC RESET BL",
            };

        /// <summary>Opens and lights the board's display.</summary>
        /// <exception cref="InvalidOperationException">A pin is in use, or the power chip does not answer.</exception>
        /// <exception cref="NotSupportedException">The power chip is not this board's.</exception>
        public static Display Open() => GetWiring().Open();

        /// <summary>Gives the display's wiring, to be changed before opening.</summary>
        public static Wiring GetWiring() => new Wiring(Module, Esp32Mcu.Wroom)
        {
            ClockPin = 13,
            MosiPin = 15,
            MisoPin = 14, // not wired, but the firmware needs one
            ChipSelectPin = 5,
            DataCommandPin = 23,
            ResetPin = 18,
            Backlight = new PowerChipBacklight(DisplayPower.OpenStick),
        };
    }
}
