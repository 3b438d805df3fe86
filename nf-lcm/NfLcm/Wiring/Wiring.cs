using System;

namespace NfLcm
{
    /// <summary>How a module is connected to an MCU. A pin of -1, the default, is not connected.</summary>
    public sealed partial class Wiring
    {
        // Faster clocks, which only some datasheets allow, need better wires than most people have.
        private const int MaxDefaultClock = 40_000_000;

        // Replaces the on/off switch on the backlight's pin.
        internal Backlight Dimmer;

        // In the order of Signals.
        private int[] _pins = new int[NamedPins];

        /// <summary>Starts a wiring with no pins.</summary>
        /// <exception cref="ArgumentNullException">The module or the MCU is null.</exception>
        /// <exception cref="NotSupportedException">The module does not have that bus.</exception>
        public Wiring(LcdModule module, Mcu mcu, BusKind bus = BusKind.Spi4)
        {
            Module = module ?? throw new ArgumentNullException(nameof(module));
            Mcu = mcu ?? throw new ArgumentNullException(nameof(mcu));
            Bus = bus;
            for (int i = 0; i < NamedPins; i++) _pins[i] = -1;
            if ((module.Buses & bus) == 0 || (bus & (bus - 1)) != 0)
            {
                throw new NotSupportedException(module.Name + " has no " + BusName(bus) + " bus.");
            }
        }

        /// <summary>Gets the module.</summary>
        public LcdModule Module { get; }

        /// <summary>Gets the MCU.</summary>
        public Mcu Mcu { get; }

        /// <summary>Gets the interface in use.</summary>
        public BusKind Bus { get; }

        /// <summary>Gets or sets the number of the SPI bus. The default is 1.</summary>
        public int SpiBus { get; set; } = 1;

        /// <summary>Gets or sets the SPI clock pin (SCL).</summary>
        public int ClockPin { get => _pins[0]; set => _pins[0] = value; }

        /// <summary>Gets or sets the SPI pin for data to the module (SDA).</summary>
        public int MosiPin { get => _pins[1]; set => _pins[1] = value; }

        /// <summary>Gets or sets the SPI pin for data from the module (SDO).</summary>
        /// <remarks>ESP32 firmware opens no bus without one, so give it a spare pin if the module has no SDO.</remarks>
        public int MisoPin { get => _pins[2]; set => _pins[2] = value; }

        /// <summary>Gets or sets the chip select pin; -1 if CS is tied low, which 3-line SPI does not allow.</summary>
        public int ChipSelectPin { get => _pins[3]; set => _pins[3] = value; }

        /// <summary>Gets or sets the data/command pin, which all buses but 3-line SPI need.</summary>
        public int DataCommandPin { get => _pins[4]; set => _pins[4] = value; }

        /// <summary>Gets or sets the reset pin; -1 if RESET is tied high, which neither a GC9A01 nor SPI with CS tied low allows.</summary>
        public int ResetPin { get => _pins[5]; set => _pins[5] = value; }

        /// <summary>Gets or sets the write strobe (WR) of a parallel bus.</summary>
        public int WritePin { get => _pins[6]; set => _pins[6] = value; }

        /// <summary>Gets or sets the read strobe (RD) of a parallel bus; -1 if RD is tied high.</summary>
        public int ReadPin { get => _pins[7]; set => _pins[7] = value; }

        /// <summary>Gets or sets the 8 or 16 data pins of a parallel bus, DB0 first.</summary>
        public int[] DataPins { get; set; }

        /// <summary>Gets or sets the pin that reads the tearing line (TE).</summary>
        public int TearingPin { get => _pins[8]; set => _pins[8] = value; }

        /// <summary>Gets or sets the pin that switches the backlight's transistor.</summary>
        public int BacklightPin { get => _pins[9]; set => _pins[9] = value; }

        /// <summary>Gets or sets a value indicating whether a low level lights the backlight.</summary>
        public bool BacklightActiveLow { get; set; }

        /// <summary>Gets or sets the highest SPI clock to use, in hertz, whatever the datasheet says.</summary>
        /// <remarks>The default, 0, stands for the datasheet's limit, up to 40 MHz.</remarks>
        public int ClockFrequency { get; set; }

        /// <summary>Gets the SPI clock in hertz, after the MCU's rounding. On <see cref="Mcu.Generic"/> it is an upper bound.</summary>
        public int ActualClockFrequency
        {
            get
            {
                int limit = Module.MaxClockFrequency < MaxDefaultClock ? Module.MaxClockFrequency : MaxDefaultClock;
                if (ClockFrequency != 0) limit = ClockFrequency;
                return limit > 0 ? Mcu.ClockAtMost(SpiBus, limit) : 0;
            }
        }

        internal bool IsSpi => Bus <= BusKind.Spi3;

        // Whether another device has already fixed this bus's clock and mode.
        internal bool SharesSpiClock => Mcu.OneClockPerBus && Pins.IsTaken(ClockPin);

        /// <summary>Checks the wiring, takes its pins, resets and initialises the panel, clears it and lights it.</summary>
        /// <returns>The display. Later changes to this wiring do not affect it.</returns>
        /// <exception cref="ArgumentException">See <see cref="Validate"/>.</exception>
        /// <exception cref="InvalidOperationException">A pin or the SPI bus is in use. Nothing stays taken.</exception>
        public Display Open()
        {
            Wiring claimed = Claim();
            return new Display(claimed, claimed.CreateBus(Mcu.WordOrder != Mcu.UnknownOrder)).Start();
        }

        // The managed bus, which on 4-line SPI may send words.
        internal Bus CreateBus(bool words) =>
            Bus == BusKind.Dsi ? throw new NotSupportedException("DSI needs NfLcm.Dsi's OpenDsi.")
            : !IsSpi ? new ParallelBus()
            : Bus == BusKind.Spi3 ? new Spi3Bus()
            : words ? new WordSpi4Bus(this) : new Spi4Bus();

        internal static string BusName(BusKind bus) => bus switch
        {
            BusKind.Spi4 => "4-line SPI",
            BusKind.Spi3 => "3-line SPI",
            BusKind.Parallel8 => "8-bit 8080",
            BusKind.Parallel16 => "16-bit 8080",
            BusKind.Dsi => "DSI",
            _ => "such",
        };
    }
}
