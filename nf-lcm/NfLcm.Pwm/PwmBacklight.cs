using System;
using System.Device.Pwm;

namespace NfLcm
{
    // PWM reserves no pin, so the base class holds it: dark before the timer starts, and released after.
    internal sealed class PwmBacklight : Backlight
    {
        private readonly int _frequency;
        private PwmChannel _channel;
        private int _steps;

        internal PwmBacklight(int frequency) => _frequency = frequency;

        internal override void Open(Wiring wiring)
        {
            int pin = wiring.BacklightPin;
            if (pin < 0) throw new ArgumentException("BacklightPin is missing; dimming needs it.");
            _steps = wiring.Mcu.RoutePwm(pin, _frequency);
            base.Open(wiring);
            _channel = PwmChannel.CreateFromPin(pin, _frequency, DutyCycle(0))
                ?? throw new ArgumentException("BacklightPin " + wiring.Mcu.PinName(pin) + " has no PWM; choose a pin that has, or do without dimming.");
        }

        internal override void Set(int percent)
        {
            // After any channel's Stop, ESP32 firmware only stores a duty cycle until the next Start.
            _channel.DutyCycle = DutyCycle(percent);
            _channel.Start();
        }

        // Never Stop: that would light an active-low backlight, and freeze the program's other channels on ESP32.
        internal override void Close()
        {
            if (_channel != null)
            {
                Set(0);
                _channel.Dispose();
            }

            base.Close();
        }

        private double DutyCycle(int percent)
        {
            // Brightness is CIE lightness, which is linear up to 8 and cubic above. Light is in ten-thousandths.
            int root = percent + 16;
            int light = percent <= 8 ? percent * 11 : root * root * root * 625 / (116 * 116 * 116 / 16);
            int lit = ((light * _steps) + 5_000) / 10_000;
            if (lit == 0 && percent > 0) lit = 1;
            int high = ActiveLow ? _steps - lit : lit;

            // The firmware truncates to ten-thousandths, which would lose a step to rounding.
            return high == 0 ? 0 : high == _steps ? 1 : ((double)high / _steps) + 0.00005;
        }
    }
}
