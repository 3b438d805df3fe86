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

        /// <summary>Starts a wiring with no pins.</summary>
        /// <exception cref="ArgumentNullException">The module or the MCU is null.</exception>
        /// <exception cref="NotSupportedException">The module does not have that bus.</exception>
        public Wiring(LcdModule module, Mcu mcu, BusKind bus = BusKind.Spi4)
        {
            Module = module ?? throw new ArgumentNullException(nameof(module));
            Mcu = mcu ?? throw new ArgumentNullException(nameof(mcu));
            Bus = bus;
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
        public int ClockPin { get; set; } = -1;

        /// <summary>Gets or sets the SPI pin for data to the module (SDA).</summary>
        public int MosiPin { get; set; } = -1;

        /// <summary>Gets or sets the SPI pin for data from the module (SDO).</summary>
        /// <remarks>ESP32 firmware opens no bus without one, so give it a spare pin if the module has no SDO.</remarks>
        public int MisoPin { get; set; } = -1;

        /// <summary>Gets or sets the chip select pin; -1 if CS is tied low, which 3-line SPI does not allow.</summary>
        public int ChipSelectPin { get; set; } = -1;

        /// <summary>Gets or sets the data/command pin, which all buses but 3-line SPI need.</summary>
        public int DataCommandPin { get; set; } = -1;

        /// <summary>Gets or sets the reset pin; -1 if RESET is tied high, which a GC9A01 does not allow.</summary>
        public int ResetPin { get; set; } = -1;

        /// <summary>Gets or sets the write strobe (WR) of a parallel bus.</summary>
        public int WritePin { get; set; } = -1;

        /// <summary>Gets or sets the read strobe (RD) of a parallel bus; -1 if RD is tied high.</summary>
        public int ReadPin { get; set; } = -1;

        /// <summary>Gets or sets the 8 or 16 data pins of a parallel bus, DB0 first.</summary>
        public int[] DataPins { get; set; }

        /// <summary>Gets or sets the pin that reads the tearing line (TE).</summary>
        public int TearingPin { get; set; } = -1;

        /// <summary>Gets or sets the pin that switches the backlight's transistor.</summary>
        public int BacklightPin { get; set; } = -1;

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
            Bus bus = !IsSpi ? new ParallelBus()
                : Bus == BusKind.Spi3 ? new Spi3Bus()
                : Mcu.WordOrder == Mcu.UnknownOrder ? new Spi4Bus()
                : new WordSpi4Bus(claimed);
            return new Display(claimed, bus).Start();
        }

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
