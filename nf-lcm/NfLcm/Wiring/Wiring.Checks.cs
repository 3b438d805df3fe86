using System;

namespace NfLcm
{
    // Everything that can be refused before a pin moves.
    public sealed partial class Wiring
    {
        // The order of the bits below, and of AllPins.
        private const string Signals = "ClockPin MosiPin MisoPin ChipSelectPin DataCommandPin ResetPin WritePin ReadPin TearingPin BacklightPin";
        private const int Clock = 1, Mosi = 2, Miso = 4, ChipSelect = 8, DataCommand = 16, Reset = 32, Write = 64, Read = 128, Tearing = 256;
        private const int NamedPins = 10;

        /// <summary>Checks the wiring without touching a pin.</summary>
        /// <exception cref="ArgumentException">
        /// A signal is missing, a pin is used twice or cannot do its job, the clock is not positive, or the glass
        /// lies outside frame memory. The message names the signal, the pin and the remedy.
        /// </exception>
        public void Validate()
        {
            LcdModule module = Module;
            Controller controller = module.Controller;
            if (module.OffsetX < 0 || module.OffsetX > controller.MemoryWidth - module.Width || module.OffsetY < 0 || module.OffsetY > controller.MemoryHeight - module.Height)
            {
                throw new ArgumentException("The glass's size and offsets exceed the " + controller.Name + "'s memory.");
            }

            int dataPins = Bus == BusKind.Parallel8 ? 8 : Bus == BusKind.Parallel16 ? 16 : 0;
            if ((DataPins == null ? 0 : DataPins.Length) != dataPins) throw new ArgumentException(BusName(Bus) + " needs " + dataPins + " DataPins.");
            if (TearingPin >= 0 && module.Lacks("TE")) throw new ArgumentException(module.Name + " has no TE pin; set TearingPin to -1.");

            // Bits from NamedPins up are the data pins. CheckSpi knows whether the MCU needs the SPI pins named.
            int needed = Bus == BusKind.Spi4 ? DataCommand : Bus == BusKind.Spi3 ? ChipSelect : dataPins > 0 ? DataCommand | Write | (-1 << NamedPins) : 0;
            int unused = Bus == BusKind.Spi4 ? Write | Read
                : Bus == BusKind.Spi3 ? DataCommand | Write | Read
                : dataPins > 0 ? Clock | Mosi | Miso
                : Clock | Mosi | Miso | ChipSelect | DataCommand | Write | Read;

            // Opening an SPI bus can add a clock edge, and only chip select or reset undoes that.
            if (controller.IsGc9a01 || (ChipSelectPin == -1 && Bus == BusKind.Spi4)) needed |= Reset;

            int[] pins = AllPins();
            for (int i = 0; i < pins.Length; i++)
            {
                int pin = pins[i], bit = 1 << i;
                if (pin == -1)
                {
                    if ((needed & bit) == 0) continue;
                    throw new ArgumentException(SignalName(i) + " is missing; " + module.Name + " needs it on " + BusName(Bus) + (bit == Reset && !controller.IsGc9a01 ? " if CS is tied low." : "."));
                }

                string problem = pin < 0 ? "is no pin; use -1 for none"
                    : (unused & bit) != 0 ? "has no use on this bus; set it to -1"
                    : Mcu.PinProblem(pin, (bit & (Miso | Tearing)) == 0);
                for (int j = 0; j < i; j++)
                {
                    if (pins[j] == pin) problem = "is also " + SignalName(j) + "; give each its own pin";
                }

                if (problem != null) throw new ArgumentException(Blame(i, pin, problem));
            }

            if (!IsSpi) return;
            Mcu.CheckSpi(this);
            if (ActualClockFrequency <= 0) throw new ArgumentException("ClockFrequency is too low for this MCU.");
        }

        internal static string SignalName(int index) => index < NamedPins ? Signals.Split(' ')[index] : "DataPins[" + (index - NamedPins) + "]";

        internal int[] AllPins()
        {
            int[] data = DataPins ?? new int[0], all = new int[NamedPins + data.Length];
            Array.Copy(_pins, all, NamedPins);
            Array.Copy(data, 0, all, NamedPins, data.Length);
            return all;
        }

        // Validates, sees that the pins are free, and returns a copy for a display to keep.
        internal Wiring Claim()
        {
            Validate();
            bool shared = IsSpi && SharesSpiClock;
            if (shared && ClockFrequency == 0)
            {
                throw new InvalidOperationException(Blame(0, ClockPin, "is in use, and an SPI bus keeps its first device's clock and mode; open the display first, or set ClockFrequency to accept them"));
            }

            // On a shared bus the three SPI pins are taken by right, and some MCUs never say.
            int[] pins = AllPins();
            for (int i = Mcu.OneClockPerBus && !shared ? 0 : 3; i < pins.Length; i++)
            {
                if (Pins.IsTaken(pins[i])) throw new InvalidOperationException(Blame(i, pins[i], "is already in use; close it or choose another"));
            }

            var copy = (Wiring)MemberwiseClone();
            copy._pins = pins;
            return copy;
        }

        private string Blame(int index, int pin, string problem) => SignalName(index) + " " + Mcu.PinName(pin) + " " + problem + ".";
    }
}
