using System.Device.Gpio;

namespace NfLcm
{
    // One end of a plate. It floats as a released open drain, not as an input: on an ESP32 that keeps the input buffer
    // and its edge interrupt off at mid-rail voltages, as opening an ADC channel does, and going low is then one toggle.
    internal sealed class Lead
    {
        internal const int Low = 0, High = 1, Floating = 2;

        private readonly GpioPin _pin;
        private bool _pushPull;
        private int _state = Low;

        internal Lead(int pin) => _pin = Pins.Open(pin, PinMode.OutputOpenDrain, false);

        internal void Set(int state)
        {
            if (state == _state) return;
            if (state != Low && _pushPull != (state == High))
            {
                // This leaves the pin low.
                _pin.SetPinMode(_pushPull ? PinMode.OutputOpenDrain : PinMode.Output);
                _pushPull = !_pushPull;
            }

            _pin.Toggle();
            _state = state;
        }

        internal void Close() => Pins.Close(_pin);
    }
}
