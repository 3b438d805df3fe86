using System;
using System.Device.Gpio;
using System.Device.Pwm;

namespace NfLcm
{
    // Dims a backlight. PWM reserves no pin, so it is also held as a GPIO: dark before the timer starts.
    internal sealed class PwmBacklight : Backlight
    {
        private int _steps;
        private bool _activeLow;
        private Mcu _mcu;
        private GpioPin _pin;
        private PwmChannel _channel;

        internal PwmBacklight(int frequency, int limit)
        {
            Frequency = frequency;
            Limit = limit;
        }

        internal int Frequency { get; }

        // The percentage of full power at the highest brightness.
        internal int Limit { get; }

        // One wiring may open several displays, so each gets a light of its own.
        public override Backlight Open(Mcu mcu, int pin, bool activeLow)
        {
            if (pin < 0) throw new ArgumentException("BacklightPin is missing; dimming needs it.");
            var light = new PwmBacklight(Frequency, Limit) { _mcu = mcu, _activeLow = activeLow };
            try
            {
                light._pin = GpioPins.Open(pin, PinMode.Output, activeLow);

                // An ESP32's new channel is low until its first period, so an active-low one waits for the first light.
                if (!activeLow) light.CreateChannel();
                return light;
            }
            catch
            {
                light.Close();
                throw;
            }
        }

        public override void SetBrightness(int percent)
        {
            if (_channel == null)
            {
                if (percent == 0) return;
                CreateChannel();
            }

            // After any channel's Stop, ESP32 firmware only stores a duty cycle until the next Start.
            _channel.DutyCycle = DutyCycle(percent);
            _channel.Start();
        }

        // Never Stop: that would light an active-low backlight, and freeze the program's other channels on ESP32.
        public override void Close()
        {
            if (_channel != null)
            {
                SetBrightness(0);
                _channel.Dispose();
            }

            GpioPins.Close(_pin);
        }

        private void CreateChannel()
        {
            int pin = _pin.PinNumber;
            int frequency = _mcu.RoutePwm(pin, Frequency, RunDark);
            _steps = _mcu.PwmSteps(frequency);
            _channel = PwmChannel.CreateFromPin(pin, frequency, _activeLow ? 1 : 0);
            if (_channel != null) return;
            throw new ArgumentException(
                "BacklightPin " + _mcu.PinName(pin) + " has no PWM; choose a pin that has, or do without dimming.");
        }

        private void RunDark()
        {
            const int AnyFrequency = 800;
            using PwmChannel channel = PwmChannel.CreateFromPin(_pin.PinNumber, AnyFrequency, _activeLow ? 1 : 0);
            channel?.Start();
        }

        private double DutyCycle(int percent)
        {
            // Brightness is CIE lightness, which is linear up to 8 and cubic above. Light is in ten-thousandths.
            int root = percent + 16;
            int light = percent <= 8 ? percent * 11 : root * root * root * 625 / (116 * 116 * 116 / 16);
            light = light * Limit / 100;
            int lit = ((light * _steps) + 5_000) / 10_000;
            if (lit == 0 && percent > 0) lit = 1;
            int high = _activeLow ? _steps - lit : lit;
            if (high == 0) return 0;
            if (high == _steps) return 1;

            // The firmware truncates to ten-thousandths, which would lose a step to rounding.
            return ((double)high / _steps) + 0.00005;
        }
    }
}
