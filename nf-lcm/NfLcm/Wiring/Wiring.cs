using System;

namespace NfLcm
{
    /// <summary>How a module is connected to an MCU. A pin of -1, the default, is not connected.</summary>
    public sealed class Wiring
    {
        // Faster clocks, which only some datasheets allow, need better wires than most people have.
        private const int MaxDefaultClock = 40_000_000;

        // The bus on which this wiring last opened a display.
        private SpiPort _openedPort;

        /// <summary>Starts a wiring with no pins.</summary>
        /// <exception cref="ArgumentNullException">The module or the MCU is null.</exception>
        /// <exception cref="NotSupportedException">The module does not have that bus.</exception>
        public Wiring(LcdModule module, Mcu mcu, BusKind bus = BusKind.Spi4)
        {
            Module = module ?? throw new ArgumentNullException(nameof(module));
            Mcu = mcu ?? throw new ArgumentNullException(nameof(mcu));
            Bus = bus;
            bool isSeveral = (bus & (bus - 1)) != 0;
            if ((module.Buses & bus) == 0 || isSeveral)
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

        /// <summary>Gets a value indicating whether that interface is 3-line or 4-line SPI.</summary>
        public bool IsSpi => Bus == BusKind.Spi4 || Bus == BusKind.Spi3;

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

        /// <summary>Gets or sets the chip select pin of an SD card slot on the display's SPI bus.</summary>
        /// <remarks>
        /// Opening first puts a card in SPI mode, so that it ignores the display's traffic. The pin stays high, and
        /// free for mounting the card. If the pin or an ESP32's bus is open already, the card is left alone.
        /// </remarks>
        public int CardSelectPin { get; set; } = -1;

        /// <summary>Gets or sets the data/command pin, which all buses but 3-line SPI need.</summary>
        public int DataCommandPin { get; set; } = -1;

        /// <summary>Gets or sets the reset pin; -1 if RESET is tied high or on a <see cref="ResetLine"/>.</summary>
        /// <remarks>A GC9A01 needs one of the two, and so does SPI with CS tied low.</remarks>
        public int ResetPin { get; set; } = -1;

        /// <summary>Gets or sets a reset line that is not a GPIO, in place of <see cref="ResetPin"/>.</summary>
        public ResetLine ResetLine { get; set; }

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

        /// <summary>
        /// Gets or sets what works the backlight. Null switches <see cref="BacklightPin"/> on and off.
        /// </summary>
        public Backlight Backlight { get; set; }

        /// <summary>Gets or sets the highest SPI clock to use, in hertz, whatever the datasheet says.</summary>
        /// <remarks>The default, 0, stands for <see cref="LcdModule.MaxClockFrequency"/>, up to 40 MHz.</remarks>
        public int ClockFrequency { get; set; }

        /// <summary>Gets the SPI clock in hertz, after the MCU's rounding.</summary>
        /// <remarks>
        /// On <see cref="Mcu.Generic"/> it is an upper bound. It is 0 if <see cref="ClockFrequency"/> is set, but
        /// another device has fixed the bus's clock: the firmware does not tell at what.
        /// </remarks>
        public int ActualClockFrequency
        {
            get
            {
                if (!SpiClockIsFixed) return PlannedClock;
                SpiPort port = SharesPinsWith?.SpiPort ?? _openedPort;
                bool known = port != null && port.First != null && port.RunningClock != 0;
                if (!known) return ClockFrequency == 0 ? PlannedClock : 0;

                // While the display's own device is open, the bus runs at whatever it was started with.
                if (JoinedPort != null) return PlannedClock;
                return port.First.IsOpen ? port.RunningClock : port.First.ClockFrequency;
            }
        }

        /// <summary>Gets or sets a value indicating whether nothing else uses the display's SPI bus.</summary>
        /// <remarks>
        /// On an STM32 that makes drawing faster. Another device's read would then wreck the picture.
        /// </remarks>
        public bool ExclusiveSpiBus { get; set; }

        /// <summary>
        /// Gets or sets an open display on the same SPI bus, whose pins this one may share, except CS.
        /// </summary>
        public Display SharesPinsWith { get; set; }

        /// <summary>
        /// Gets or sets a value indicating whether opening takes over a running panel with its picture.
        /// </summary>
        /// <remarks>
        /// Nothing is reset, initialised or cleared. Use it after deep sleep, but not after power-on.
        /// </remarks>
        public bool TakesOver { get; set; }

        // Whether a device has opened this bus on an MCU where that fixes its clock and mode.
        internal bool SpiClockIsFixed => IsSpi && Mcu.OneClockPerSpiBus && GpioPins.IsTaken(ClockPin);

        // The open port that the display joins: its neighbour's, or the one that it left to other devices.
        internal SpiPort JoinedPort
        {
            get
            {
                if (SharesPinsWith != null) return SharesPinsWith.SpiPort;
                SpiPort port = _openedPort;
                if (port == null || !port.LacksDisplay || ExclusiveSpiBus || ChipSelectPin < 0) return null;
                return port.IsOn(SpiBus, ClockPin, MosiPin, MisoPin) ? port : null;
            }
        }

        internal bool SharesResetPin => SharesPinsWith?.Reset is GpioResetLine line && line.PinNumber == ResetPin;

        internal bool SharesBacklightPin =>
            SharesPinsWith != null && BacklightPin >= 0 && SharesPinsWith.LightPin == BacklightPin;

        // Opening an SPI device clocks out zeros, which 3-line SPI takes for NOP.
        internal bool ReopeningHarms => Bus == BusKind.Spi3 && Module.Controller.Nop == NopEffect.Harmful;

        // The clock to ask for; 0 if the MCU has none that is low enough.
        internal int PlannedClock
        {
            get
            {
                int limit = Module.MaxClockFrequency < MaxDefaultClock ? Module.MaxClockFrequency : MaxDefaultClock;
                if (ClockFrequency != 0) limit = ClockFrequency;
                SpiPort port = SharesPinsWith?.SpiPort;
                if (port != null) return port.ClockFor(limit);
                return limit > 0 ? Mcu.SpiClockAtMost(SpiBus, limit) : 0;
            }
        }

        /// <summary>Checks the wiring without touching a pin.</summary>
        /// <exception cref="ArgumentException">
        /// A signal is missing, a pin is used twice or cannot do its job, the clock is not positive, or the glass
        /// lies outside frame memory. The message names the signal, the pin and the remedy.
        /// </exception>
        public void Validate() => new WiringChecks(this).Validate();

        /// <summary>
        /// Checks the wiring, takes its pins, resets and initialises the panel, clears it and lights it.
        /// </summary>
        /// <returns>The display. Later changes to this wiring do not affect it.</returns>
        /// <exception cref="ArgumentException">See <see cref="Validate"/>.</exception>
        /// <exception cref="InvalidOperationException">A pin or the SPI bus is in use. Nothing stays taken.</exception>
        public Display Open()
        {
            Startup startup = Claim();
            return new Display(Module, CreateBus(words: Mcu.WordOrder != WordOrder.Unknown)).Start(startup);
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

        // Validates, sees that the pins are free, and chooses the display's lines.
        internal Startup Claim()
        {
            var checks = new WiringChecks(this);
            checks.Validate();
            checks.RequireFree();
            return new Startup
            {
                Mcu = Mcu,
                Reset = ChooseResetLine(),
                Light = ChooseBacklight(),
                LightPin = BacklightPin,
                LightActiveLow = BacklightActiveLow,
                TearingPin = TearingPin,
                CardSelectPin = SpiClockIsFixed || GpioPins.IsTaken(CardSelectPin) ? -1 : CardSelectPin,
                Neighbour = SharesPinsWith,
                TakesOver = TakesOver,
            };
        }

        // The managed bus, which on 4-line SPI may send words.
        internal Bus CreateBus(bool words)
        {
            if (Bus == BusKind.Dsi) throw new NotSupportedException("DSI needs NfLcm.Dsi's OpenDsi.");
            if (!IsSpi) return CreateParallelBus();

            _openedPort = JoinedPort ?? new SpiPort(Mcu, SpiBus, ClockPin, MosiPin, MisoPin);
            var link = new SpiLink(_openedPort, ChipSelectPin, PlannedClock)
            {
                Sharing = ChooseSharing(),
                StaysOpen = ReopeningHarms,
            };
            if (Bus == BusKind.Spi3) return new Spi3Bus(link);
            PixelConverter converter = Module.Controller.SpiPixelConverter;
            if (words) return new WordSpi4Bus(link, DataCommandPin, ChoosePadding(), converter);
            return new Spi4Bus(link, DataCommandPin, converter);
        }

        private ResetLine ChooseResetLine()
        {
            if (ResetPin < 0) return ResetLine;
            return SharesResetPin ? SharesPinsWith.Reset : new GpioResetLine(ResetPin);
        }

        private Backlight ChooseBacklight()
        {
            if (SharesBacklightPin) return SharesPinsWith.Light;
            return Backlight ?? (BacklightPin < 0 ? null : new GpioBacklight());
        }

        private SpiSharing ChooseSharing()
        {
            if (ExclusiveSpiBus) return SpiSharing.Never;
            return ClockFrequency != 0 ? SpiSharing.AtAnyClock : SpiSharing.AtOwnClock;
        }

        private CommandPadding ChoosePadding()
        {
            if (Module.Controller.Nop == NopEffect.Harmless) return CommandPadding.Nop;
            return Module.Controller.TakesRepeatedCommands ? CommandPadding.Repeat : CommandPadding.None;
        }

        private ParallelBus CreateParallelBus() => new ParallelBus(new ParallelPins
        {
            ChipSelect = ChipSelectPin,
            DataCommand = DataCommandPin,
            Write = WritePin,
            Read = ReadPin,
            Data = DataPins,
        });
    }
}
