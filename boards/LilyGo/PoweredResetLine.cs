using System.Device.Gpio;

namespace NfLcm.Boards
{
    // A reset pin, and a pin that must be high for the panel to have a supply.
    internal sealed class PoweredResetLine : ResetLine
    {
        private readonly int _supplyPin, _resetPin;
        private GpioPin _supply, _reset;

        internal PoweredResetLine(int supplyPin, int resetPin)
        {
            _supplyPin = supplyPin;
            _resetPin = resetPin;
        }

        public override bool SwitchesSupply => true;

        public override void Open()
        {
            // Becoming an output would reset the panel, so the pin is an input until that is wanted.
            _reset = GpioPins.Open(_resetPin, PinMode.InputPullUp);
            try
            {
                _supply = GpioPins.Open(_supplyPin, PinMode.Output, high: true);
            }
            catch
            {
                GpioPins.Close(_reset);
                throw;
            }
        }

        public override void SetHeld(bool held)
        {
            if (held) _reset.SetPinMode(PinMode.Output);
            else _reset.Write(PinValue.High);
        }

        public override void Close()
        {
            GpioPins.Close(_reset);
            GpioPins.Close(_supply);
        }
    }
}
