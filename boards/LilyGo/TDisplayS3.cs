using System;
using nanoFramework.Hardware.Esp32;

namespace NfLcm.Boards
{
    /// <summary>The LilyGO T-Display-S3: an ESP32-S3 with a 1.9" 170×320 ST7789, and optionally touch.</summary>
    /// <remarks>The display is on an 8-bit 8080 bus, which is slow on stock firmware.</remarks>
    public static class TDisplayS3
    {
        private const string Name = "T-Display-S3";

        private static LcdModule Module =>
            new LcdModule(Name, Controller.St7789, 170, 320, Breakouts.St7789_170x320.GetInitTable())
            {
                OffsetX = 35,
                Buses = BusKind.Parallel8,
                MaxClockFrequency = 15_151_515,
                Connector = "CS DC WR RD DB0 DB1 DB2 DB3 DB4 DB5 DB6 DB7 RESET BL",
            };

        /// <summary>Opens and lights the board's display.</summary>
        /// <exception cref="InvalidOperationException">A pin is in use.</exception>
        public static Display Open() => GetWiring().Open();

        /// <summary>Gives the display's wiring, to be changed before opening.</summary>
        public static Wiring GetWiring() => new Wiring(Module, Esp32Mcu.S3Octal, BusKind.Parallel8)
        {
            ChipSelectPin = 6,
            DataCommandPin = 7,
            WritePin = 8,
            ReadPin = 9,
            DataPins = new[] { 39, 40, 41, 42, 45, 46, 47, 48 },
            ResetLine = new PoweredResetLine(supplyPin: 15, resetPin: 5),
            BacklightPin = 38,
        };

        /// <summary>Opens the touch model's CST816, over the board's open display.</summary>
        /// <remarks>The circle beside the glass is <see cref="TouchPanel.Key"/> 0.</remarks>
        /// <exception cref="ArgumentException">The display is null, or is not this board's.</exception>
        /// <exception cref="InvalidOperationException">A pin is in use, or the controller does not answer.</exception>
        public static TouchPanel OpenTouch(Display display)
        {
            if (display == null) throw new ArgumentNullException(nameof(display));
            if (display.Module.Name != Name) throw new ArgumentException("The display is not from TDisplayS3.");
            Configuration.SetPinFunction(18, DeviceFunction.I2C1_DATA);
            Configuration.SetPinFunction(17, DeviceFunction.I2C1_CLOCK);
            var touch = new Cst816(display, i2cBus: 1, resetPin: 21);

            // The key reads as the point (85, 360).
            touch.AddKey(65, 340, 40, 40);
            return touch;
        }
    }
}
