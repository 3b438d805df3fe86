using System.Device.Gpio;

namespace NfLcm
{
    // Opens and closes single pins. No controller is ever disposed: that would close everyone's pins.
    internal static class Pins
    {
        // Ask before opening: the finalizer of a pin that failed to open releases it from under its owner.
        internal static bool IsTaken(int number) => number >= 0 && new GpioController().IsPinOpen(number);

        // An output always starts low, so one that is to be high has a short low pulse first.
        internal static GpioPin Open(int number, PinMode mode, bool high)
        {
            if (number < 0) return null;
            GpioPin pin = new GpioController().OpenPin(number);
            try
            {
                pin.SetPinMode(mode);
                if (high) pin.Write(PinValue.High);
                return pin;
            }
            catch
            {
                Close(pin);
                throw;
            }
        }

        internal static void Close(GpioPin pin)
        {
            if (pin == null) return;

            // ClosePin alone takes the first pin of that number in the controller's list, which may be one long disposed.
            pin.Dispose();
            new GpioController().ClosePin(pin.PinNumber);
        }
    }
}
