namespace NfLcm
{
    /// <summary>What differs between microcontrollers: usable pins, clock steps and the firmware's SPI traps.</summary>
    /// <remarks>The board packages have one for each chip that they know.</remarks>
    public class Mcu
    {
        internal const int UnknownOrder = 0, LowByteFirst = 1, HighByteFirst = 2;
        internal const int FinePwm = 1000;

        // How a ushort[] goes out. With an unknown order only bytes are sent.
        internal int WordOrder;

        // STM32 firmware repeats the bus's last read after every write, unless the write brings an empty read buffer.
        // ESP32 firmware overruns such a buffer. Writes of up to this many bytes bring one, with room for four behind it.
        internal int ReadGuard = 4;

        // Whether later devices on an SPI bus get the first one's clock and mode.
        internal bool OneClockPerBus;

        internal Mcu(string name) => Name = name;

        /// <summary>Gets an MCU of which nothing is known. It gets plain byte transfers, and its SPI pins must be set up already.</summary>
        public static Mcu Generic => new Mcu("generic MCU");

        /// <summary>Gets the name.</summary>
        public string Name { get; }

        // The fastest SPI clock that is not above the limit. ESP32 rounds a request to the nearest
        // 80 MHz / n, even upwards, and others round down, so such a value is safe to ask of any.
        internal virtual int ClockAtMost(int spiBus, int limit) => 80_000_000 / ((79_999_999 / limit) + 1);

        internal virtual string PinName(int pin) => pin.ToString();

        // Why a pin cannot carry a signal, and the remedy; null if it can.
        internal virtual string PinProblem(int pin, bool output) => null;

        // Throws if the wiring's SPI bus does not exist or cannot use its pins.
        internal virtual void CheckSpi(Wiring wiring)
        {
        }

        // Connects the SPI peripheral to the wiring's pins.
        internal virtual void RouteSpi(Wiring wiring)
        {
        }

        // Readies a pin for PWM and returns how many steps its duty cycle has. STM32 firmware has few from 1 kHz up.
        internal virtual int RoutePwm(int pin, int frequency) => frequency < 1000 ? FinePwm : 100;
    }
}
