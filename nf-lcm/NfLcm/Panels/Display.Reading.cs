using System;
using System.Device.Gpio;

namespace NfLcm
{
    // What the panel tells: its tearing line, its ID and its power mode.
    public partial class Display
    {
        /// <summary>
        /// Waits for the pause between two refreshes to begin, so that the next drawing does not tear.
        /// </summary>
        /// <param name="timeoutMilliseconds">How long to poll the tearing line; -1 for as long as it takes.</param>
        /// <returns>Whether the pause began in time. It never does during sleep.</returns>
        /// <exception cref="NotSupportedException">The wiring has no tearing pin.</exception>
        public bool WaitForTearing(int timeoutMilliseconds = 50)
        {
            CheckOpen();
            if (_tearing == null) throw new NotSupportedException("This needs a module with a TE pin, and TearingPin.");
            long start = DateTime.UtcNow.Ticks;
            long limit = (uint)timeoutMilliseconds * TimeSpan.TicksPerMillisecond;

            // A pin's own Read looks a type up by name, and can take longer than the pause lasts.
            var gpio = new GpioController();
            int pin = _tearing.PinNumber;
            bool wasHigh = true;
            while (true)
            {
                bool high = (bool)gpio.Read(pin);
                if (high && !wasHigh) return true;
                wasHigh = high;
                long waited = DateTime.UtcNow.Ticks - start;
                if (waited < 0 || waited >= limit) return false;
            }
        }

        /// <summary>Reads the controller's three ID bytes; an ST7789 answers 0x858552.</summary>
        /// <exception cref="NotSupportedException">The module or the wiring cannot read.</exception>
        public int ReadId() => Read(Dcs.ReadId, 3);

        /// <summary>Reads the power mode register: 0x9C while running, 0x08 after a reset.</summary>
        /// <exception cref="NotSupportedException">The module or the wiring cannot read.</exception>
        public byte ReadPowerMode() => (byte)Read(Dcs.ReadPowerMode, 1);

        /// <summary>Tells from the ID and the power mode whether the right panel is there and running.</summary>
        /// <exception cref="NotSupportedException">The module or the wiring cannot read.</exception>
        public PanelStatus Probe()
        {
            const int Awake = 0x10;
            int id = ReadId();
            int mode = ReadPowerMode();
            bool lineIsStuck = (id == 0 && mode == 0) || (id == 0xFFFFFF && mode == 0xFF);
            if (lineIsStuck) return PanelStatus.NotConnected;

            int expected = Module.Controller.Id;
            if (expected != 0 && id != expected) return PanelStatus.WrongController;
            return !IsAsleep && (mode & Awake) == 0 ? PanelStatus.NeedsReinitialize : PanelStatus.Ready;
        }

        private int Read(byte command, int count)
        {
            SpiPort port = SpiPort;
            if (port != null && (port.MisoPin < 0 || Bus.Link.ChipSelectPin < 0 || !Module.Has(OptionalPin.DataOut)))
            {
                throw new NotSupportedException("Reading needs a module with an SDO pin, MisoPin and ChipSelectPin.");
            }

            // A whole command ends the memory write, so that reopening an SPI device cannot add pixels to it.
            Send(Dcs.PixelFormat, Bus.PixelFormat, 1);

            // It stays set: reading leaves the bus turned round or unguarded, and the next call puts that right.
            Bus.Unsure = true;
            return Bus.Read(command, count);
        }
    }
}
