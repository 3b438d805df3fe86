using System;
using System.Device.Spi;

namespace NfLcm
{
    /// <summary>A resistive touch panel behind an XPT2046 or ADS7846 controller on SPI. Its PENIRQ pin is not needed.</summary>
    public sealed class Xpt2046 : TouchPanel
    {
        private const string PinNames = "clockPin mosiPin misoPin chipSelectPin";
        private const int MaxClock = 2_000_000, ChipSelectIndex = 3;

        // Keeps the plates driven between conversions, so that they settle.
        private const int StayOn = 1;

        // Each 16 clocks bring one command and the answer to the one before. The first two answers are dropped.
        private const int Words = 8, FirstAnswer = Words - BurstLength;

        // A frame for each input. Words cost less than spans, but need a known order on the wire: else they are null.
        private readonly ushort[][] _wordFrames;
        private readonly ushort[] _words;
        private readonly byte[][] _byteFrames;
        private readonly byte[] _bytes;
        private readonly bool _swap;
        private readonly SpiDevice _device;

        /// <summary>Opens a controller that shares a display's SPI bus.</summary>
        /// <param name="display">The display under the panel.</param>
        /// <param name="chipSelectPin">The pin wired to the controller's CS.</param>
        /// <remarks>An ESP32 has one clock for a whole bus, so there the display must run at 2 MHz or less. Prefer a second bus.</remarks>
        /// <exception cref="ArgumentException">The display is null or not on SPI, or the pin cannot be used.</exception>
        /// <exception cref="InvalidOperationException">The bus cannot be shared, the pin is in use, or no controller answers. Nothing stays taken.</exception>
        public Xpt2046(Display display, int chipSelectPin)
            : this(display, SpiOf(display).Mcu, display.Wiring.SpiBus, display.Wiring.ClockPin, display.Wiring.MosiPin, display.Wiring.MisoPin, chipSelectPin)
        {
        }

        /// <summary>Opens a controller on any SPI bus.</summary>
        /// <param name="surface">The display under the panel.</param>
        /// <param name="mcu">The microcontroller.</param>
        /// <param name="spiBus">The number of the SPI bus.</param>
        /// <param name="clockPin">The pin wired to DCLK. On <see cref="Mcu.Generic"/> this and the next two may be -1.</param>
        /// <param name="mosiPin">The pin wired to DIN.</param>
        /// <param name="misoPin">The pin wired to DOUT.</param>
        /// <param name="chipSelectPin">The pin wired to CS.</param>
        /// <exception cref="ArgumentException">An argument is null, or the bus or a pin cannot be used.</exception>
        /// <exception cref="InvalidOperationException">The bus cannot be shared, a pin is in use, or no controller answers. Nothing stays taken.</exception>
        public Xpt2046(Surface surface, Mcu mcu, int spiBus, int clockPin, int mosiPin, int misoPin, int chipSelectPin)
            : base(surface)
        {
            int[] pins = { clockPin, mosiPin, misoPin, chipSelectPin };
            TouchPins.Check(mcu, PinNames, pins, ChipSelectIndex, 2);

            // An MCU checks and routes a bus for a Wiring, which needs some module.
            var spi = new Wiring(new LcdModule("XPT2046", Controller.St7789, 1, 1, new byte[0]), mcu)
            {
                SpiBus = spiBus,
                ClockPin = clockPin,
                MosiPin = mosiPin,
                MisoPin = misoPin,
                ChipSelectPin = chipSelectPin,
            };
            mcu.CheckSpi(spi);
            bool shared = CheckSharing(spi, (surface as Display)?.Wiring);
            TouchPins.CheckFree(surface, mcu, PinNames, pins, shared || !mcu.OneClockPerBus ? ChipSelectIndex : 0);

            _swap = mcu.WordOrder == Mcu.LowByteFirst;
            if (mcu.WordOrder == Mcu.UnknownOrder)
            {
                _byteFrames = new byte[4][];
                _bytes = new byte[Words * 2];
                for (int input = 0; input < 4; input++) _byteFrames[input] = ByteFrame(input);
            }
            else
            {
                _wordFrames = new ushort[4][];
                _words = new ushort[Words];
                for (int input = 0; input < 4; input++) _wordFrames[input] = WordFrame(input);
            }

            _device = SpiBus.Connect(spi, MaxClock);
            try
            {
                Probe();
            }
            catch
            {
                Close();
                throw;
            }
        }

        internal override void Convert(int input, int[] burst)
        {
            ushort[] words = _words;
            if (words == null)
            {
                byte[] bytes = _bytes;
                _device.TransferFullDuplex(_byteFrames[input], bytes);
                for (int i = 0, at = FirstAnswer * 2; i < BurstLength; i++, at += 2) burst[i] = ((bytes[at] << 5) | (bytes[at + 1] >> 3)) & FullScale;
                return;
            }

            _device.TransferFullDuplex(_wordFrames[input], words);
            bool swap = _swap;
            for (int i = 0; i < BurstLength; i++)
            {
                int word = words[FirstAnswer + i];
                burst[i] = (swap ? ((word & 0xFF) << 5) | (word >> 11) : word >> 3) & FullScale;
            }
        }

        internal override void Close() => _device.Dispose();

        private static Wiring SpiOf(Display display)
        {
            if (display == null) throw new ArgumentNullException(nameof(display));
            return display.Wiring.IsSpi ? display.Wiring : throw new ArgumentException("The display is not on SPI; give the XPT2046 its own bus and pins.");
        }

        // Returns whether the display is on the same bus, and throws if the bus's users cannot work together.
        private static bool CheckSharing(Wiring spi, Wiring display)
        {
            bool shared = display != null && display.IsSpi && display.SpiBus == spi.SpiBus;
            string problem = null;
            if (!shared)
            {
                if (spi.SharesSpiClock) problem = "has its clock pin in use, and keeps its first device's clock; use free pins, or open the XPT2046 first";
            }
            else if (display.ChipSelectPin < 0)
            {
                problem = "has a display with CS tied low, which would take touch commands for its own; give it a ChipSelectPin";
            }
            else if (spi.Mcu.OneClockPerBus)
            {
                if (display.ActualClockFrequency > MaxClock)
                {
                    problem = "runs at the display's " + display.ActualClockFrequency + " Hz, too fast for an XPT2046; use another bus, or set the display's ClockFrequency to 2000000";
                }
                else if (spi.ClockPin != display.ClockPin || spi.MosiPin != display.MosiPin || spi.MisoPin != display.MisoPin)
                {
                    problem = "is on the display's pins; use those, or another bus";
                }
            }

            return problem == null ? shared : throw new InvalidOperationException("SPI bus " + spi.SpiBus + " " + problem + ".");
        }

        // The low byte of a frame's word. The last command powers the chip down, and the last word only collects its answer.
        private static int Command(int input, int word)
        {
            int command = input == InputX ? 0xD0 : input == InputY ? 0x90 : input == InputZ1 ? 0xB0 : 0xC0;
            return word < Words - 2 ? command | StayOn : word == Words - 2 ? command : 0;
        }

        private static byte[] ByteFrame(int input)
        {
            byte[] frame = new byte[Words * 2];
            for (int i = 0; i < Words; i++) frame[(2 * i) + 1] = (byte)Command(input, i);
            return frame;
        }

        private ushort[] WordFrame(int input)
        {
            ushort[] frame = new ushort[Words];
            for (int i = 0; i < Words; i++) frame[i] = (ushort)(Command(input, i) << (_swap ? 8 : 0));
            return frame;
        }

        // Touched or not, Z1 is below full scale and Z2 above zero. A data line that nothing drives fails one of the two.
        private void Probe()
        {
            int[] z1 = new int[BurstLength], z2 = new int[BurstLength];
            Convert(InputZ1, z1);
            Convert(InputZ2, z2);
            for (int i = 0; i < BurstLength; i++)
            {
                if (z1[i] < FullScale && z2[i] > 0) return;
            }

            throw new InvalidOperationException("No XPT2046 answers; check its power, DCLK, DIN, DOUT and CS.");
        }
    }
}
