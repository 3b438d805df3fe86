using System;
using nanoFramework.Hardware.Esp32;

namespace NfLcm.Boards
{
    /// <summary>
    /// A chip of the ESP32 family, for a <see cref="Wiring"/> of your own. Pins are GPIO numbers, and any can carry
    /// SPI.
    /// </summary>
    public sealed class Esp32Mcu : Mcu
    {
        private const int PwmStep = DeviceFunction.PWM2 - DeviceFunction.PWM1;

        // Sets of pins, a bit each.
        private readonly long _pins, _flash, _psram, _inputOnly;
        private readonly int _spiBuses, _pwmTimers;
        private readonly bool _classic;

        // Whether the firmware works PWM's resolution out from 90 MHz, though the timers run on 80.
        private bool _overratesPwmClock;

        private Esp32Mcu(
            string name, long pins, long flash, long psram,
            int spiBuses = 2, int pwmTimers = 4, bool classic = false, long inputOnly = 0)
            : base(name)
        {
            WordOrder = WordOrder.LowByteFirst;
            ReadGuard = ReadGuard.None;
            OneClockPerSpiBus = true;
            _pins = pins;
            _flash = flash;
            _psram = psram;
            _spiBuses = spiBuses;
            _pwmTimers = pwmTimers;
            _classic = classic;
            _inputOnly = classic ? Range(34, 39) : inputOnly;
        }

        /// <summary>Gets the original ESP32 without PSRAM, as in a WROOM module.</summary>
        public static Esp32Mcu Wroom => Classic("ESP32-WROOM", 0);

        /// <summary>Gets the original ESP32 with PSRAM on GPIO16 and GPIO17, as in a WROVER module.</summary>
        public static Esp32Mcu Wrover => Classic("ESP32-WROVER", Range(16, 17));

        /// <summary>Gets the ESP32-S2, on which the firmware can open SPI bus 1 only.</summary>
        public static Esp32Mcu S2 => new Esp32Mcu(
            "ESP32-S2", Range(0, 21) | Range(26, 46), Range(27, 32), Range(26, 26),
            spiBuses: 1, inputOnly: Range(46, 46));

        /// <summary>Gets the ESP32-S3 with quad PSRAM or none.</summary>
        public static Esp32Mcu S3 =>
            new Esp32Mcu("ESP32-S3", Range(0, 21) | Range(26, 48), Range(27, 32), Range(26, 26));

        /// <summary>Gets the ESP32-S3 with octal PSRAM (R8, R16), which also takes GPIO33 to GPIO37.</summary>
        public static Esp32Mcu S3Octal => new Esp32Mcu(
            "ESP32-S3 (octal PSRAM)", Range(0, 21) | Range(26, 48), Range(27, 32), Range(26, 26) | Range(33, 37));

        /// <summary>Gets the ESP32-C3, which has SPI bus 1 only.</summary>
        public static Esp32Mcu C3 =>
            new Esp32Mcu("ESP32-C3", Range(0, 21), Range(11, 17), 0, spiBuses: 1, pwmTimers: 3);

        /// <summary>Gets the ESP32-C6, which has SPI bus 1 only.</summary>
        public static Esp32Mcu C6 =>
            new Esp32Mcu("ESP32-C6", Range(0, 30), Range(24, 30), 0, spiBuses: 1, pwmTimers: 3);

        /// <summary>Gets the ESP32-P4, whose flash and PSRAM have pins of their own.</summary>
        public static Esp32Mcu P4 => new Esp32Mcu("ESP32-P4", Range(0, 54), 0, 0)
        {
            HasDsiHost = true,
            _overratesPwmClock = true,
        };

        internal bool HasDsiHost { get; private set; }

        /// <inheritdoc/>
        public override string PinName(int pin) => pin < 0 ? pin.ToString() : "GPIO" + pin;

        /// <inheritdoc/>
        public override string PinProblem(int pin, bool output)
        {
            string problem = null;
            if (!Contains(_pins, pin)) problem = "does not exist";
            else if (Contains(_flash, pin)) problem = "belongs to the flash";
            else if (Contains(_psram, pin)) problem = "belongs to the PSRAM";
            else if (_classic && (pin == 1 || pin == 3)) problem = "belongs to the debugger";
            if (problem != null) return problem + " on the " + Name + "; choose another pin";

            if (!output || !Contains(_inputOnly, pin)) return null;
            return "is input-only on the " + Name + (_classic ? "; choose a pin below 34" : "; choose another pin");
        }

        /// <inheritdoc/>
        public override void CheckSpi(int spiBus, int clockPin, int mosiPin, int misoPin)
        {
            if (spiBus < 1 || spiBus > _spiBuses)
            {
                string buses = _spiBuses == 1 ? "1" : "1 or 2";
                throw new ArgumentException("The " + Name + " has no SpiBus " + spiBus + "; use " + buses + ".");
            }

            // Left out, these are unmapped, which the firmware refuses, or its own choice: on the C3, the flash's pins.
            if (clockPin < 0) throw new ArgumentException("ClockPin is missing; give it any free output pin.");
            if (mosiPin < 0) throw new ArgumentException("MosiPin is missing; give it any free output pin.");
            if (misoPin < 0)
            {
                throw new ArgumentException("MisoPin is missing; ESP32 firmware needs one. "
                    + "If the module has no SDO, give it a spare pin and leave that unconnected.");
            }
        }

        /// <inheritdoc/>
        public override void RouteSpi(int spiBus, int clockPin, int mosiPin, int misoPin)
        {
            var map = new SpiPinMap(spiBus);
            if (map.Clock == clockPin && map.Mosi == mosiPin && map.Miso == misoPin) return;

            // An open bus ignores a new map, and on closing releases the new pins instead of its own.
            if (IsOpen(spiBus, map))
            {
                throw new InvalidOperationException("SpiBus " + spiBus + " is open on other pins: ClockPin "
                    + map.Clock + ", MosiPin " + map.Mosi + ", MisoPin " + map.Miso + ". Use those.");
            }

            map.Set(clockPin, mosiPin, misoPin);
        }

        /// <inheritdoc/>
        public override int RoutePwm(int pin, int frequency, Action runDark)
        {
            DeviceFunction function = FindPwmFunction(pin);

            // Once any channel runs, the firmware sets a new one's duty cycle while that is still bound to timer 0.
            // The original ESP32 waits for that timer, which is held in reset until it has been used.
            if (_classic && IsFree(DeviceFunction.PWM1))
            {
                Configuration.SetPinFunction(pin, DeviceFunction.PWM1);
                runDark();
                Configuration.SetPinFunction(-1, DeviceFunction.PWM1);
            }

            Configuration.SetPinFunction(pin, function);
            frequency = base.RoutePwm(pin, frequency, runDark);
            return _overratesPwmClock ? ReachableFrequency(frequency) : frequency;
        }

        /// <inheritdoc/>
        public override int PwmSteps(int frequency) => 1000;

        private static Esp32Mcu Classic(string name, long psram) => new Esp32Mcu(
            name, Range(0, 19) | Range(21, 23) | Range(25, 27) | Range(32, 39), Range(6, 11), psram, classic: true);

        // A frequency fails if some resolution makes it need between the two clocks. Above that gap, the next is used.
        private static int ReachableFrequency(int frequency)
        {
            const int RealClock = 80_000_000, AssumedClock = 90_000_000;
            int bits = 0;
            while (frequency <= RealClock >> bits) bits++;
            int endOfGap = AssumedClock >> bits;
            return frequency <= endOfGap ? endOfGap + 1 : frequency;
        }

        private static long Range(int first, int last) => (2L << last) - (1L << first);

        private static bool Contains(long pins, int pin) => pin >= 0 && pin < 63 && (pins & (1L << pin)) != 0;

        // Whether neither of a timer's two PWM functions has a pin.
        private static bool IsFree(DeviceFunction first) =>
            Configuration.GetFunctionPin(first) < 0 && Configuration.GetFunctionPin(first + PwmStep) < 0;

        // Two functions share a timer, and so a frequency. Programs count up from PWM1, so take the last free pair.
        private DeviceFunction FindPwmFunction(int pin)
        {
            DeviceFunction free = 0;
            for (int timer = 0; timer < _pwmTimers; timer++)
            {
                DeviceFunction first = DeviceFunction.PWM1 + (2 * PwmStep * timer);
                if (Configuration.GetFunctionPin(first) == pin) return first;
                if (Configuration.GetFunctionPin(first + PwmStep) == pin) return first + PwmStep;
                if (IsFree(first)) free = first;
            }

            if (free != 0) return free;
            throw new InvalidOperationException("Every PWM timer is taken; to share one, give BacklightPin "
                + PinName(pin) + " a PWM function with SetPinFunction.");
        }

        // The firmware does not say. Bus 1 starts out mapped to pins that bus 2 is often given, and that one then has
        // them.
        private bool IsOpen(int spiBus, SpiPinMap map)
        {
            if (!map.IsHeld) return false;
            if (spiBus != 1 || _spiBuses == 1) return true;
            var second = new SpiPinMap(2);
            return !second.Overlaps(map) || !second.IsHeld;
        }
    }
}
