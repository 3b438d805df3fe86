using System;
using System.Device.Gpio;

namespace NfLcm
{
    /// <summary>A resistive touch panel behind an XPT2046 or ADS7846 controller, on SPI or on plain pins.</summary>
    public sealed class Xpt2046 : ResistiveTouch
    {
        private readonly Xpt2046Wires _wires;
        private readonly GpioPin _interrupt;
        private readonly int _interruptPin;

        // Its Read is quicker than a pin's, which looks a type up by name. Disposing it would close every pin.
        private readonly GpioController _gpio = new GpioController();

        // The wires again, if they are plain pins. A conversion is then so dear that one stands for a burst.
        private readonly Xpt2046Gpio _plainPins;

        /// <summary>Opens a controller that shares a display's SPI bus, each at its own clock.</summary>
        /// <param name="display">The display under the panel.</param>
        /// <param name="chipSelectPin">The pin wired to the controller's CS.</param>
        /// <exception cref="ArgumentException">The display is null or not on SPI, or the pin will not do.</exception>
        /// <exception cref="InvalidOperationException">
        /// The bus cannot be shared, the pin is in use, or no controller answers. Nothing stays taken.
        /// </exception>
        public Xpt2046(Display display, int chipSelectPin)
            : this(display, chipSelectPin, -1)
        {
        }

        /// <summary>Opens a controller that shares a display's SPI bus, and uses the bus only during a touch.</summary>
        /// <param name="display">The display under the panel.</param>
        /// <param name="chipSelectPin">The pin wired to the controller's CS.</param>
        /// <param name="interruptPin">The pin wired to PENIRQ, or -1.</param>
        /// <remarks>On an ESP32 that saves reopening both devices at every poll.</remarks>
        /// <exception cref="ArgumentException">The display is null or not on SPI, or a pin will not do.</exception>
        /// <exception cref="InvalidOperationException">
        /// The bus cannot be shared, a pin is in use, or no controller answers. Nothing stays taken.
        /// </exception>
        public Xpt2046(Display display, int chipSelectPin, int interruptPin)
            : this(display, OnPort(display, PortOf(display), chipSelectPin, interruptPin), interruptPin)
        {
        }

        /// <summary>Opens a controller on any SPI bus.</summary>
        /// <param name="surface">The display under the panel.</param>
        /// <param name="mcu">The microcontroller.</param>
        /// <param name="spiBus">The number of the SPI bus.</param>
        /// <param name="clockPin">The pin wired to DCLK. On <see cref="Mcu.Generic"/> it may be -1.</param>
        /// <param name="mosiPin">The pin wired to DIN, likewise.</param>
        /// <param name="misoPin">The pin wired to DOUT, likewise.</param>
        /// <param name="chipSelectPin">The pin wired to CS.</param>
        /// <exception cref="ArgumentException">An argument is null, or the bus or a pin cannot be used.</exception>
        /// <exception cref="InvalidOperationException">
        /// The bus cannot be shared, a pin is in use, or no controller answers. Nothing stays taken.
        /// </exception>
        public Xpt2046(Surface surface, Mcu mcu, int spiBus, int clockPin, int mosiPin, int misoPin, int chipSelectPin)
            : this(
                surface,
                OnPort(surface, new SpiPort(mcu, spiBus, clockPin, mosiPin, misoPin), chipSelectPin, -1),
                interruptPin: -1)
        {
        }

        private Xpt2046(Surface surface, Xpt2046Wires wires, int interruptPin)
            : base(surface)
        {
            _wires = wires;
            _plainPins = wires as Xpt2046Gpio;
            _interruptPin = interruptPin;
            try
            {
                wires.Open();
                Probe();
                _interrupt = GpioPins.Open(interruptPin, PinMode.Input);
            }
            catch
            {
                wires.Close();
                throw;
            }
        }

        // Single conversions have no outliers to drop, so two must agree to within some two pixels.
        internal override int GoodSpread => _plainPins == null ? base.GoodSpread : 24;

        internal override bool ReadsSlowly => _plainPins != null;

        /// <summary>Opens a controller on plain pins, which leaves the SPI buses to the display and a card.</summary>
        /// <param name="surface">The display under the panel.</param>
        /// <param name="mcu">The microcontroller.</param>
        /// <param name="clockPin">The pin wired to DCLK.</param>
        /// <param name="mosiPin">The pin wired to DIN.</param>
        /// <param name="misoPin">The pin wired to DOUT.</param>
        /// <param name="chipSelectPin">The pin wired to CS.</param>
        /// <param name="interruptPin">
        /// The pin wired to PENIRQ, or -1. With it, an idle poll only reads that pin.
        /// </param>
        /// <exception cref="ArgumentException">An argument is null, or a pin cannot be used.</exception>
        /// <exception cref="InvalidOperationException">A pin is in use, or no controller answers.</exception>
        public static Xpt2046 OnGpio(
            Surface surface, Mcu mcu, int clockPin, int mosiPin, int misoPin, int chipSelectPin, int interruptPin = -1)
        {
            var pins = new PinCheck(mcu);
            pins.Add(nameof(clockPin), clockPin);
            pins.Add(nameof(mosiPin), mosiPin);
            pins.Add(nameof(misoPin), misoPin, output: false);
            AddOwnPins(pins, chipSelectPin, interruptPin);
            pins.RequireFree((surface as Display)?.SpiPort);
            var wires = new Xpt2046Gpio(new GpioController(), clockPin, mosiPin, misoPin, chipSelectPin);
            return new Xpt2046(surface, wires, interruptPin);
        }

        // PENIRQ is low during a touch.
        internal override bool SignalsContact() => _interrupt != null && (int)_gpio.Read(_interruptPin) == 0;

        internal override int Measure(TouchInput input) =>
            _plainPins == null ? base.Measure(input) : _plainPins.ConvertOnce(input);

        internal override int CheckContact(int z1)
        {
            if (_plainPins == null || _interrupt == null) return base.CheckContact(z1);
            return SignalsContact() ? z1 : 0;
        }

        /// <inheritdoc/>
        protected override int Read(out int x, out int y)
        {
            if (_interrupt == null || SignalsContact()) return base.Read(out x, out y);
            x = y = NoPoint;
            return 0;
        }

        /// <inheritdoc/>
        protected override void Convert(TouchInput input, int[] burst) => _wires.Convert(input, burst);

        /// <inheritdoc/>
        protected override void Close()
        {
            GpioPins.Close(_interrupt);
            _wires.Close();
        }

        private static SpiPort PortOf(Display display)
        {
            if (display == null) throw new ArgumentNullException(nameof(display));
            return display.SpiPort
                ?? throw new ArgumentException("The display is not on SPI; give the XPT2046 its own bus and pins.");
        }

        // Checks the pins. If the display is on that bus, its port takes the place of the given one.
        private static Xpt2046Spi OnPort(Surface surface, SpiPort port, int chipSelectPin, int interruptPin)
        {
            SpiPort displays = (surface as Display)?.SpiPort;
            bool shared = displays != null && displays.SpiBus == port.SpiBus;
            bool oneClock = port.Mcu.OneClockPerSpiBus;
            var pins = new PinCheck(port.Mcu);
            if (port.ClockPin != -1) pins.Add("clockPin", port.ClockPin);
            if (port.MosiPin != -1) pins.Add("mosiPin", port.MosiPin);
            if (port.MisoPin != -1) pins.Add("misoPin", port.MisoPin, output: false);
            AddOwnPins(pins, chipSelectPin, interruptPin);

            if (oneClock && shared && !HasSamePins(port, displays))
            {
                throw new InvalidOperationException(
                    "SPI bus " + port.SpiBus + " is on the display's pins; use those, another bus, or Xpt2046.OnGpio.");
            }

            if (oneClock && !shared && GpioPins.IsTaken(port.ClockPin))
            {
                throw new InvalidOperationException("clockPin is in use, and a bus keeps its first device's clock; "
                    + "use free pins, or open the XPT2046 first.");
            }

            // Other firmwares share a bus by themselves.
            if (shared || !oneClock)
            {
                pins.Share(port.ClockPin);
                pins.Share(port.MosiPin);
                pins.Share(port.MisoPin);
            }

            pins.RequireFree(displays);
            return new Xpt2046Spi(shared ? displays : port, chipSelectPin);
        }

        private static bool HasSamePins(SpiPort a, SpiPort b) =>
            a.ClockPin == b.ClockPin && a.MosiPin == b.MosiPin && a.MisoPin == b.MisoPin;

        private static void AddOwnPins(PinCheck pins, int chipSelectPin, int interruptPin)
        {
            pins.Add(nameof(chipSelectPin), chipSelectPin);
            if (interruptPin != -1) pins.Add(nameof(interruptPin), interruptPin, output: false);
        }

        // Touched or not, Z1 is below full scale and Z2 above zero. A data line that nothing drives fails one of the
        // two.
        private void Probe()
        {
            int[] z1 = new int[BurstLength];
            int[] z2 = new int[BurstLength];
            _wires.Convert(TouchInput.Z1, z1);
            _wires.Convert(TouchInput.Z2, z2);
            for (int i = 0; i < BurstLength; i++)
            {
                if (z1[i] < FullScale && z2[i] > 0) return;
            }

            throw new InvalidOperationException("No XPT2046 answers; check its power, DCLK, DIN, DOUT and CS.");
        }
    }
}
