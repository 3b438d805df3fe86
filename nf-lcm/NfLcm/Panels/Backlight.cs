using System.Device.Gpio;

namespace NfLcm
{
    // Switches the backlight on and off. A dimmer overrides all three methods.
    internal class Backlight
    {
        internal bool ActiveLow;
        private GpioPin _pin;

        // A wiring's dimmer is never opened itself, as each display needs its own.
        internal Backlight Copy() => (Backlight)MemberwiseClone();

        // Takes the pin, with the light off. Close follows, even if this throws.
        internal virtual void Open(Wiring wiring)
        {
            ActiveLow = wiring.BacklightActiveLow;
            _pin = Pins.Open(wiring.BacklightPin, PinMode.Output, ActiveLow);
        }

        internal virtual void Set(int percent) => _pin?.Write((percent > 0) != ActiveLow ? PinValue.High : PinValue.Low);

        internal virtual void Close() => Pins.Close(_pin);
    }
}
