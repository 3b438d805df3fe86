using System;

namespace NfLcm.Boards
{
    /// <summary>The LilyGO TTGO T-Display: an ESP32 with a 1.14" 135×240 ST7789.</summary>
    public static class TDisplay
    {
        private const string Name = "T-Display";

        private static LcdModule Module =>
            new LcdModule(Name, Controller.St7789, 135, 240, Breakouts.St7789_135x240.GetInitTable())
            {
                OffsetX = 52,
                OffsetY = 40,
                MaxClockFrequency = 40_000_000,
                Connector = "SCL SDA CS DC RESET BL",
            };

        /// <summary>Opens and lights the board's display.</summary>
        /// <exception cref="InvalidOperationException">A pin or the bus is in use.</exception>
        public static Display Open() => GetWiring().Open();

        /// <summary>Gives the display's wiring, to be changed before opening.</summary>
        public static Wiring GetWiring() => new Wiring(Module, Esp32Mcu.Wroom)
        {
            ClockPin = 18,
            MosiPin = 19,
            MisoPin = 37, // not wired, but the firmware needs one
            ChipSelectPin = 5,
            DataCommandPin = 16,
            ResetPin = 23,
            BacklightPin = 4,
        };
    }
}
