using System.Device.Gpio;

namespace NfLcm
{
    // Switches the backlight on and off. A dimmer overrides all three methods.
    internal class Backlight
    {
        private GpioPin _pin;
        private bool _activeLow;

        // Takes the pin, with the light off. Close follows, even if this throws.
        internal virtual void Open(Wiring wiring)
        {
            _activeLow = wiring.BacklightActiveLow;
            _pin = Pins.Open(wiring.BacklightPin, PinMode.Output, _activeLow);
        }

        internal virtual void Set(int percent) => _pin?.Write((percent > 0) != _activeLow ? PinValue.High : PinValue.Low);

        internal virtual void Close() => Pins.Close(_pin);
    }
}
