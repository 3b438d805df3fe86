using System;

namespace NfLcm.Boards
{
    /// <summary>The Waveshare ESP32-C6-LCD-1.47: a 172×320 ST7789. The model with touch is another board.</summary>
    /// <remarks>Its backlight gets half power at most, because Waveshare warns that more overheats the glass.</remarks>
    public static class WaveshareC6
    {
        private const string Name = "ESP32-C6-LCD-1.47";
        private const int SafeBacklightPercent = 50;

        private static LcdModule Module =>
            new LcdModule(Name, Controller.St7789, 172, 320, Breakouts.St7789_172x320.GetInitTable())
            {
                OffsetX = 34,
                MaxClockFrequency = 40_000_000,
                Connector = "SCL SDA CS DC RESET BL",
            };

        /// <summary>Opens and lights the board's display.</summary>
        /// <exception cref="InvalidOperationException">A pin or the bus is in use.</exception>
        public static Display Open() => GetWiring().Open();

        /// <summary>Gives the display's wiring, to be changed before opening.</summary>
        public static Wiring GetWiring() => new Wiring(Module, Esp32Mcu.C6)
        {
            ClockPin = 7,
            MosiPin = 6,
            MisoPin = 5, // for the card
            ChipSelectPin = 14,
            CardSelectPin = 4,
            DataCommandPin = 15,
            ResetPin = 21,
            BacklightPin = 22,
        }.WithBacklightLimit(SafeBacklightPercent);
    }
}
