using NfLcm.Simulation;

namespace System.Device.Pwm;

/// <summary>The native half of PWM, one for each MCU. Duty cycles are in ten-thousandths. No firmware reserves a PWM pin.</summary>
internal abstract class PwmTimers(Firmware mcu)
{
    // The pins of the channels that are not disposed, and the pins that have been handed to a timer.
    private readonly HashSet<int> _open = [], _routed = [];

    public int OpenChannels => _open.Count;

    public static PwmTimers Of(Firmware mcu)
    {
        mcu.Statics.TryAdd(typeof(PwmTimers), mcu is Esp32Firmware esp32 ? new Esp32(esp32) : new Stm32((Stm32Firmware)mcu));
        return (PwmTimers)mcu.Statics[typeof(PwmTimers)];
    }

    public abstract int? TimerOf(int pin);

    public virtual void Create(int timer, int pin, int frequency)
    {
        if (frequency <= 0 || !mcu.SupportsMode(pin, DriveMode.Output)) throw NativeError.For(NativeResult.InvalidParameter);
        _open.Add(pin);
    }

    public virtual void SetDuty(int pin, int frequency, int duty)
    {
        // The firmware multiplies in 32 bits, which overflows from 19 bits of steps up.
        uint steps = (uint)Steps(frequency);
        if (_routed.Contains(pin)) mcu.SetDuty(pin, (double)(unchecked(steps * (uint)duty) / 10_000) / steps);
    }

    public virtual void Start(int pin, int frequency, int duty)
    {
        _routed.Add(pin);
        SetDuty(pin, frequency, duty);
    }

    public virtual void Stop(int pin)
    {
        if (_routed.Contains(pin)) mcu.SetDuty(pin, 0);
    }

    public virtual void Release(int pin)
    {
        _open.Remove(pin);
        _routed.Remove(pin);
    }

    protected abstract int Steps(int frequency);

    protected bool IsRouted(int pin) => _routed.Contains(pin);

    private sealed class Esp32(Esp32Firmware mcu) : PwmTimers(mcu)
    {
        private const int Pwm1 = 0x040100, NextFunction = 0x100, FastestClock = 80_000_000;

        private readonly LedcChannels _channels = new(waitsForTimer: mcu.Chip == Esp32Chip.Classic);

        // One flag serves every channel.
        private bool _started;

        public override int? TimerOf(int pin)
        {
            int index = Enumerable.Range(0, 16).FirstOrDefault(i => mcu.GetFunctionPin(Pwm1 + (i * NextFunction)) == pin, -1);
            return index < 0 ? null : index / 2;
        }

        public override void Create(int timer, int pin, int frequency)
        {
            base.Create(timer, pin, frequency);
            _channels.Take(pin, timer);
        }

        public override void Release(int pin)
        {
            base.Release(pin);
            _channels.Release(pin);
        }

        public override void SetDuty(int pin, int frequency, int duty)
        {
            if (!_started) return;
            _channels.UpdateDuty(pin);
            base.SetDuty(pin, frequency, duty);
        }

        public override void Start(int pin, int frequency, int duty)
        {
            // ESP-IDF refuses a divider below 1, in 256ths, of its fastest clock.
            if (Math.Round(256.0 * FastestClock / frequency / Steps(frequency)) < 256)
            {
                throw NativeError.For(NativeResult.InvalidParameter);
            }

            // The pin is handed over before the first duty cycle has taken effect.
            if (!IsRouted(pin)) mcu.SetDuty(pin, 0);
            _channels.Start(pin);
            _started = true;
            base.Start(pin, frequency, duty);
        }

        public override void Stop(int pin)
        {
            base.Stop(pin);
            _started = false;
        }

        // As many bits as leave the APB clock a divider above 1, up to one less than the counter has.
        protected override int Steps(int frequency)
        {
            bool isNarrow = mcu.Chip == Esp32Chip.S2 || mcu.Chip == Esp32Chip.S3 || mcu.Chip == Esp32Chip.C3;
            int bits = (int)long.Log2(256L * mcu.Chip.ApbClock / 257 / frequency);
            return 1 << Math.Min(bits, isNarrow ? 13 : 19);
        }
    }

    private sealed class Stm32(Stm32Firmware mcu) : PwmTimers(mcu)
    {
        private const int SystemTimer = 2;

        // From TIM1 on. TIM8 and TIM9 are never tried.
        private static readonly string[] F411 = ["A8 A9 A10 A11", "A0 A1 A2 A3 A5 A15 B3 B10", "A6 A7 B0 B1 B4 B5 C7", "B6 B7 B8 B9"];

        private static readonly string[] F769 =
        [
            "A8 A9 A10 A11 E9 E11 E13 E14", "A0 A1 A2 A3 A5 A15 B3 B10 B11", "A6 A7 B0 B1 B4 B5 C6 C7 C8 C9", "B6 B7 B8 B9 D12 D13 D14 D15", "H10 H11 H12 I0",
        ];

        public override int? TimerOf(int pin)
        {
            string name = $"{(char)('A' + (pin / 16))}{pin % 16}";
            int index = Array.FindIndex(mcu.Target.IsF4 ? F411 : F769, pins => pins.Split(' ').Contains(name));
            return index < 0 ? null : index + 1;
        }

        public override void Create(int timer, int pin, int frequency)
        {
            if (timer == SystemTimer) throw new NotSupportedException("PWM on TIM2, the system timer, crashes STM32 firmware.");
            base.Create(timer, pin, frequency);
        }

        protected override int Steps(int frequency) => frequency >= 1000 ? 100 : 1000;
    }
}
