using NfLcm.Simulation;

namespace System.Device.Gpio;

public sealed class GpioController : IDisposable
{
    private readonly Firmware? _running = Firmware.Running;
    private bool _disposed;

    public int PinCount => Mcu.PinCount;

    private Firmware Mcu => _running ?? Firmware.Current;

    // One list serves every controller. Only ClosePin takes a pin off it, so a pin disposed by itself
    // stays there, and hides the same pin opened again from every method that takes a number.
    private List<GpioPin> Pins
    {
        get
        {
            if (!Mcu.Statics.ContainsKey(typeof(GpioController)))
            {
                Mcu.Statics[typeof(GpioController)] = new List<GpioPin>();
            }

            return (List<GpioPin>)Mcu.Statics[typeof(GpioController)];
        }
    }

    public GpioPin OpenPin(int pinNumber)
    {
        GpioPin pin = Reserve(pinNumber);
        Pins.Add(pin);
        return pin;
    }

    /// <summary>If the pin cannot take the mode, it stays reserved with nothing to close it by.</summary>
    public GpioPin OpenPin(int pinNumber, PinMode mode)
    {
        GpioPin pin = Reserve(pinNumber);
        pin.SetPinMode(mode);
        Pins.Add(pin);
        return pin;
    }

    public void ClosePin(int pinNumber)
    {
        GpioPin pin = Find(pinNumber);
        pin.Dispose();
        Pins.Remove(pin);
    }

    /// <summary>Without an MCU no pin is open, so that a wiring can be asked for its clock anywhere.</summary>
    public bool IsPinOpen(int pinNumber) => _running?.IsBusy(pinNumber) ?? false;

    public bool IsPinModeSupported(int pinNumber, PinMode mode) => Mcu.SupportsMode(pinNumber, (DriveMode)mode);

    public PinMode GetPinMode(int pinNumber) => Find(pinNumber).GetPinMode();

    public void SetPinMode(int pinNumber, PinMode mode) => Use(pinNumber).SetPinMode(mode);

    /// <summary>Unlike a pin's Read, this does not ask whether the pin is disposed.</summary>
    public PinValue Read(int pinNumber)
    {
        Use(pinNumber);
        Mcu.Clock.SpendCall();
        return Mcu.ReadPin(pinNumber);
    }

    public void Write(int pinNumber, PinValue value) => Use(pinNumber).Write(value);

    /// <summary>Closes the pins of every controller.</summary>
    public void Dispose()
    {
        if (!_disposed) Pins.ForEach(pin => pin.Dispose());
        _disposed = true;
    }

    private GpioPin Reserve(int pinNumber) => Mcu.ReservePin(pinNumber) ? new GpioPin(Mcu, pinNumber) : throw new InvalidOperationException();

    private GpioPin Use(int pinNumber)
    {
        ObjectDisposedException.ThrowIf(_disposed, this);
        return Find(pinNumber);
    }

    private GpioPin Find(int pinNumber)
    {
        foreach (GpioPin pin in Pins)
        {
            if (pin.PinNumber == pinNumber) return pin;
        }

        throw new InvalidOperationException();
    }
}
