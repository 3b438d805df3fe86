using System;

namespace NfLcm
{
    // Refuses bad pins before any of them moves. Names are the parameters', separated by spaces.
    internal static class TouchPins
    {
        // Pins before firstRequired may be -1. The one at index input is only read.
        internal static void Check(Mcu mcu, string names, int[] pins, int firstRequired, int input)
        {
            if (mcu == null) throw new ArgumentNullException(nameof(mcu));
            for (int i = 0; i < pins.Length; i++)
            {
                int pin = pins[i];
                if (pin == -1 && i < firstRequired) continue;
                if (pin < 0) throw new ArgumentException(names.Split(' ')[i] + " is " + pin + ", but needs a pin.");

                string problem = mcu.PinProblem(pin, i != input);
                for (int j = 0; j < i; j++)
                {
                    if (pins[j] == pin) problem = "is also " + names.Split(' ')[j] + "; give each its own pin";
                }

                if (problem != null) throw new ArgumentException(Blame(mcu, names, i, pin, problem));
            }
        }

        internal static void CheckFree(Surface surface, Mcu mcu, string names, int[] pins, int first)
        {
            // STM32 firmware does not count an SPI bus's pins as taken.
            Wiring display = (surface as Display)?.Wiring;
            for (int i = first; i < pins.Length; i++)
            {
                int pin = pins[i];
                if (Pins.IsTaken(pin) || (display != null && (pin == display.ClockPin || pin == display.MosiPin || pin == display.MisoPin)))
                {
                    throw new InvalidOperationException(Blame(mcu, names, i, pin, "is already in use; close it or choose another"));
                }
            }
        }

        private static string Blame(Mcu mcu, string names, int index, int pin, string problem) => names.Split(' ')[index] + " " + mcu.PinName(pin) + " " + problem + ".";
    }
}
