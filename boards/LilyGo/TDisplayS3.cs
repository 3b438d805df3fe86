using System;
using nanoFramework.Hardware.Esp32;

namespace NfLcm.Boards
{
    /// <summary>The LilyGO T-Display-S3: an ESP32-S3 with a 1.9" 170×320 ST7789, and optionally touch.</summary>
    /// <remarks>The display is on an 8-bit 8080 bus: on stock firmware, a colour fill takes 6 to 27 s.</remarks>
    public static class TDisplayS3
    {
        private const string Name = "T-Display-S3";

        // The voltages and the gamma are those that LilyGO gives for its newer panel, and sends to the older one too.
        private static LcdModule Module => new LcdModule(Name, Controller.St7789, 170, 320, new byte[]
        {
            0x11, 0, // sleep out
            0xB2, 5, 0x0B, 0x0B, 0x00, 0x33, 0x33, // porches
            0xB7, 1, 0x75, // gate voltages
            0xBB, 1, 0x28, // VCOM
            0xC2, 1, 0x01, // take VRH from its command
            0xC3, 1, 0x1F, // VRH
            0xC6, 1, 0x13, // frame rate
            0xD0, 1, 0xA7, // power control, in two steps
            0xD0, 2, 0xA4, 0xA1,
            0xD6, 1, 0xA1, // gates to ground in sleep

            // Positive and negative gamma.
            0xE0, 14, 0xF0, 0x05, 0x0A, 0x06, 0x06, 0x03, 0x2B, 0x32, 0x43, 0x36, 0x11, 0x10, 0x2B, 0x32,
            0xE1, 14, 0xF0, 0x08, 0x0C, 0x0B, 0x09, 0x24, 0x2B, 0x22, 0x43, 0x38, 0x15, 0x16, 0x2F, 0x37,
            0x36, 1, 0x00, // address mode
            0x21, 0, // inversion on
            0x29, 0, // display on
        })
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
