using System;
using nanoFramework.Hardware.Esp32;

namespace NfLcm.Boards
{
    /// <summary>A chip of the ESP32 family, for a <see cref="Wiring"/> of your own. Pins are GPIO numbers, and any can carry SPI.</summary>
    public sealed class Esp32Mcu : Mcu
    {
        // Sets of pins, a bit each.
        private readonly long _pins, _flash, _psram;
        private readonly int _spiBuses, _pwmTimers;
        private readonly bool _classic;

        private Esp32Mcu(string name, long pins, long flash, long psram, int spiBuses = 2, int pwmTimers = 4, bool classic = false)
            : base(name)
        {
            WordOrder = LowByteFirst;
            ReadGuard = 0;
            OneClockPerBus = true;
            _pins = pins;
            _flash = flash;
            _psram = psram;
            _spiBuses = spiBuses;
            _pwmTimers = pwmTimers;
            _classic = classic;
        }

        /// <summary>Gets the original ESP32 without PSRAM, as in a WROOM module.</summary>
        public static Esp32Mcu Wroom => Classic("ESP32-WROOM", 0);

        /// <summary>Gets the original ESP32 with PSRAM on GPIO16 and GPIO17, as in a WROVER module.</summary>
        public static Esp32Mcu Wrover => Classic("ESP32-WROVER", Range(16, 17));

        /// <summary>Gets the ESP32-S3 with quad PSRAM or none.</summary>
        public static Esp32Mcu S3 => new Esp32Mcu("ESP32-S3", Range(0, 21) | Range(26, 48), Range(27, 32), Range(26, 26));

        /// <summary>Gets the ESP32-S3 with octal PSRAM (R8, R16), which also takes GPIO33 to GPIO37.</summary>
        public static Esp32Mcu S3Octal => new Esp32Mcu("ESP32-S3 (octal PSRAM)", Range(0, 21) | Range(26, 48), Range(27, 32), Range(26, 26) | Range(33, 37));

        /// <summary>Gets the ESP32-C3, which has SPI bus 1 only.</summary>
        public static Esp32Mcu C3 => new Esp32Mcu("ESP32-C3", Range(0, 21), Range(11, 17), 0, spiBuses: 1, pwmTimers: 3);

        /// <summary>Gets the ESP32-P4, whose flash and PSRAM have pins of their own.</summary>
        public static Esp32Mcu P4 => new Esp32Mcu("ESP32-P4", Range(0, 54), 0, 0);

        internal override string PinName(int pin) => pin < 0 ? pin.ToString() : "GPIO" + pin;

        internal override string PinProblem(int pin, bool output)
        {
            long bit = pin < 63 ? 1L << pin : 0;
            string problem = (_pins & bit) == 0 ? "does not exist"
                : (_flash & bit) != 0 ? "belongs to the flash"
                : (_psram & bit) != 0 ? "belongs to the PSRAM"
                : _classic && (pin == 1 || pin == 3) ? "carries the debugger's serial link"
                : null;
            if (problem != null) return problem + " on the " + Name + "; choose another pin";
            return _classic && output && pin >= 34 ? "is input-only on the " + Name + "; choose a pin below 34" : null;
        }

        internal override void CheckSpi(Wiring wiring)
        {
            if (wiring.SpiBus < 1 || wiring.SpiBus > _spiBuses)
            {
                throw new ArgumentException("The " + Name + " has no SpiBus " + wiring.SpiBus + (_spiBuses == 1 ? "; use 1." : "; use 1 or 2."));
            }

            // Left to the firmware, these are unmapped, which it refuses, or pins that it takes unasked: on the C3, the flash's.
            if (wiring.ClockPin < 0) throw new ArgumentException("ClockPin is missing; give it any free output pin.");
            if (wiring.MosiPin < 0) throw new ArgumentException("MosiPin is missing; give it any free output pin.");
            if (wiring.MisoPin < 0)
            {
                throw new ArgumentException("MisoPin is missing; ESP32 firmware opens no SPI bus without one. If the module has no SDO, give it a spare pin and leave that unconnected.");
            }
        }

        internal override void RouteSpi(Wiring wiring)
        {
            DeviceFunction mosi = wiring.SpiBus == 1 ? DeviceFunction.SPI1_MOSI : DeviceFunction.SPI2_MOSI, miso = mosi + 1, clock = mosi + 2;
            int oldClock = Configuration.GetFunctionPin(clock), oldMosi = Configuration.GetFunctionPin(mosi), oldMiso = Configuration.GetFunctionPin(miso);
            if (oldClock == wiring.ClockPin && oldMosi == wiring.MosiPin && oldMiso == wiring.MisoPin) return;

            // An open bus ignores a new map, and on closing releases the new pins instead of its own.
            if (IsOthers(wiring, oldClock) && IsOthers(wiring, oldMosi) && IsOthers(wiring, oldMiso))
            {
                throw new InvalidOperationException("SpiBus " + wiring.SpiBus + " is open on other pins; use ClockPin " + oldClock + ", MosiPin " + oldMosi + " and MisoPin " + oldMiso + ", or another bus.");
            }

            Configuration.SetPinFunction(wiring.ClockPin, clock);
            Configuration.SetPinFunction(wiring.MosiPin, mosi);
            Configuration.SetPinFunction(wiring.MisoPin, miso);
        }

        // Two PWM functions share a timer, and so a frequency. Programs count up from PWM1, so take the last free pair.
        internal override int RoutePwm(int pin, int frequency)
        {
            const int Step = DeviceFunction.PWM2 - DeviceFunction.PWM1;
            DeviceFunction free = 0;
            for (int timer = 0; timer < _pwmTimers; timer++)
            {
                DeviceFunction function = DeviceFunction.PWM1 + (2 * Step * timer);
                int first = Configuration.GetFunctionPin(function), second = Configuration.GetFunctionPin(function + Step);
                if (first == pin || second == pin) return FinePwm;
                if (first < 0 && second < 0) free = function;
            }

            if (free == 0) throw new InvalidOperationException("Every PWM timer is taken; to share one, give BacklightPin " + PinName(pin) + " a PWM function with SetPinFunction.");
            Configuration.SetPinFunction(pin, free);
            return FinePwm;
        }

        private static Esp32Mcu Classic(string name, long psram) =>
            new Esp32Mcu(name, Range(0, 19) | Range(21, 23) | Range(25, 27) | Range(32, 39), Range(6, 11), psram, classic: true);

        private static long Range(int first, int last) => (2L << last) - (1L << first);

        // Whether a pin is taken, and not by one of the display's control lines, which are opened before its bus.
        private static bool IsOthers(Wiring wiring, int pin) =>
            Pins.IsTaken(pin) && pin != wiring.DataCommandPin && pin != wiring.ResetPin && pin != wiring.BacklightPin && pin != wiring.TearingPin;
    }
}
