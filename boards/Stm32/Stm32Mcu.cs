using System;

namespace NfLcm.Boards
{
    /// <summary>An STM32F4 or STM32F7 as one firmware target sets it up, for a <see cref="Wiring"/> of your own.</summary>
    /// <remarks>A target fixes its SPI pins and clocks. <see cref="Pin"/> gives a pin's number.</remarks>
    public sealed partial class Stm32Mcu : Mcu
    {
        internal const int MaxSpiBus = 6;

        // The firmware gives these to TIM2, its system timer, and then calls a PWM driver that is not there.
        private const string SystemTimerPins = " PA0 PA1 PA2 PA3 PA5 PA15 PB3 PB10 PB11 ";

        internal readonly int Apb1Clock, Apb2Clock;

        // Clock, MOSI and MISO of each bus; all zero for a bus that is absent.
        private readonly byte[] _spiPins = new byte[3 * MaxSpiBus];

        // Entries such as " PA2 PA3 \treason\n". As a literal, a long list takes no heap.
        private string _reserved = "";

        /// <summary>Describes a firmware target that is not listed here. Follow it with <see cref="AddSpiBus"/> and <see cref="Reserve"/>.</summary>
        /// <param name="name">The target's name, for messages.</param>
        /// <param name="apb1Clock">PCLK1 in hertz, which feeds SPI2 and SPI3. The target's mcuconf.h sets it.</param>
        /// <param name="apb2Clock">PCLK2 in hertz, which feeds the other SPI buses.</param>
        /// <exception cref="ArgumentException">The name is null, or a clock is below 1 MHz.</exception>
        public Stm32Mcu(string name, int apb1Clock, int apb2Clock)
            : base(name ?? throw new ArgumentNullException(nameof(name)))
        {
            if (apb1Clock < 1_000_000 || apb2Clock < 1_000_000) throw new ArgumentException("apb1Clock and apb2Clock must be in hertz.");
            WordOrder = HighByteFirst;
            ReadGuard = int.MaxValue;
            Apb1Clock = apb1Clock;
            Apb2Clock = apb2Clock;
        }

        /// <summary>Gives the firmware's number for a pin: 16 for each port, plus the pin.</summary>
        /// <param name="name">The pin's name, from "PA0" to "PK15".</param>
        /// <exception cref="ArgumentException">It is no such name.</exception>
        public static int Pin(string name)
        {
            int pin = -1;
            if (name != null && name.Length > 2)
            {
                int last = name[name.Length - 1] - '0';
                pin = (16 * (name[1] - 'A')) + (name.Length > 3 ? 10 + last : last);
            }

            // In this order, as comparing a string with a null one crashes nanoCLR.
            if (!IsPin(pin) || NameOf(pin) != name) throw new ArgumentException("\"" + name + "\" is no pin; use PA0 to PK15.");
            return pin;
        }

        /// <summary>Adds an SPI bus, with the pins that the target's target_system_device_spi_config.cpp gives it.</summary>
        /// <returns>This MCU.</returns>
        /// <exception cref="ArgumentException">The bus is not 1 to 6, or the names are not of three different pins.</exception>
        public Stm32Mcu AddSpiBus(int bus, string clock, string mosi, string miso)
        {
            if (bus < 1 || bus > MaxSpiBus) throw new ArgumentOutOfRangeException(nameof(bus), "It must be 1 to 6.");
            byte[] pins = { (byte)Pin(clock), (byte)Pin(mosi), (byte)Pin(miso) };
            if (clock == mosi || clock == miso || mosi == miso) throw new ArgumentException("An SPI bus needs three different pins.");
            Array.Copy(pins, 0, _spiPins, 3 * (bus - 1), 3);
            return this;
        }

        /// <summary>Marks pins that no wiring may use.</summary>
        /// <param name="pins">Pins, or whole ports, separated by spaces: "PA2 PA3 PE".</param>
        /// <param name="reason">What follows the pin's name in the refusal, such as "carries the debugger's serial link".</param>
        /// <returns>This MCU.</returns>
        /// <exception cref="ArgumentException">An argument is null, or a name is not a pin's or a port's.</exception>
        public Stm32Mcu Reserve(string pins, string reason)
        {
            if (pins == null || reason == null) throw new ArgumentNullException(pins == null ? nameof(pins) : nameof(reason));
            foreach (string name in pins.Split(' '))
            {
                if (name.Length > 0) Pin(name.Length == 2 ? name + "0" : name);
            }

            _reserved += " " + pins + " \t" + reason + "\n";
            return this;
        }

        // Signal 0 is the clock, 1 MOSI and 2 MISO, as in Wiring.AllPins. -1 if the bus is absent.
        internal int SpiPin(int bus, int signal)
        {
            int at = 3 * (bus - 1);
            return bus < 1 || bus > MaxSpiBus || _spiPins[at] == _spiPins[at + 1] ? -1 : _spiPins[at + signal];
        }

        internal override int ClockAtMost(int spiBus, int limit)
        {
            int source = spiBus == 2 || spiBus == 3 ? Apb1Clock : Apb2Clock;
            for (int shift = 1; shift <= 8; shift++)
            {
                if (source >> shift <= limit) return source >> shift;
            }

            return 0;
        }

        internal override string PinName(int pin) => NameOf(pin);

        internal override string PinProblem(int pin, bool output)
        {
            if (!IsPin(pin)) return "does not exist; Stm32Mcu.Pin gives a pin's number";
            string name = NameOf(pin);
            int at = FindReason(name);
            if (at == 0) at = FindReason(name.Substring(0, 2));
            return at == 0 ? null : _reserved.Substring(at, _reserved.IndexOf('\n', at) - at) + " on " + Name + "; choose another pin";
        }

        internal override void CheckSpi(Wiring wiring)
        {
            int bus = wiring.SpiBus;
            if (SpiPin(bus, 0) < 0)
            {
                string buses = null;
                for (int other = 1; other <= MaxSpiBus; other++)
                {
                    if (SpiPin(other, 0) >= 0) buses = (buses == null ? "use " : buses + " or ") + other;
                }

                throw new ArgumentException(Name + " has no SpiBus " + bus + "; " + (buses ?? "describe it with AddSpiBus") + ".");
            }

            int[] pins = wiring.AllPins();
            for (int signal = 0; signal < 3; signal++)
            {
                int pin = pins[signal], own = SpiPin(bus, signal);
                if (pin != own && (pin >= 0 || signal < 2))
                {
                    throw new ArgumentException(Wiring.SignalName(signal) + (pin < 0 ? " is missing" : " " + NameOf(pin) + " is wrong")
                        + "; " + Name + " fixes it to " + NameOf(own) + " on SpiBus " + bus + ".");
                }

                // The firmware takes MISO over whether it is wanted or not, and reserves none of the three.
                for (int i = 3; i < pins.Length; i++)
                {
                    if (pins[i] == own) throw new ArgumentException(Wiring.SignalName(i) + " " + NameOf(own) + " belongs to SpiBus " + bus + "; choose another pin.");
                }
            }
        }

        internal override int RoutePwm(int pin, int frequency)
        {
            if (SystemTimerPins.IndexOf(" " + NameOf(pin) + " ") >= 0)
            {
                throw new ArgumentException("BacklightPin " + NameOf(pin) + " is on the firmware's system timer, where PWM crashes it; choose a pin of TIM1, TIM3 or TIM4.");
            }

            return base.RoutePwm(pin, frequency);
        }

        private static bool IsPin(int pin) => pin >= 0 && pin < 11 * 16;

        private static string NameOf(int pin) => IsPin(pin) ? "P" + "ABCDEFGHIJK".Substring(pin / 16, 1) + (pin % 16) : pin.ToString();

        // Where the reason for a pin or a port starts, or 0. A name that only occurs within a reason does not count.
        private int FindReason(string name)
        {
            for (int at = 0; at < _reserved.Length && (at = _reserved.IndexOf(" " + name + " ", at)) >= 0; at++)
            {
                int reason = _reserved.IndexOf('\t', at);
                if (reason >= 0 && reason < _reserved.IndexOf('\n', at)) return reason + 1;
            }

            return 0;
        }
    }
}
