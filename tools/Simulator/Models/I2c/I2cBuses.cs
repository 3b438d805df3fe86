namespace NfLcm.Simulation;

/// <summary>The native half of I²C on an ESP32, one for each MCU. The firmware does not reserve a bus's pins.</summary>
internal sealed class I2cBuses(Esp32Firmware mcu)
{
    private const int I2cFunction = 0x020000, ClocksPerByte = 9;

    private readonly List<I2cChip> _chips = [];
    private readonly Dictionary<int, (I2cPins Pins, int Frequency)> _buses = [];
    private readonly int[] _users = new int[3];

    // The buses of devices whose constructors failed, and whose finalizers have yet to run.
    private readonly List<int> _unfinalized = [];

    /// <summary>The devices that are open now. After everything is disposed, these have leaked.</summary>
    public int OpenDevices => _users.Sum();

    public static I2cBuses Of(Firmware mcu)
    {
        if (mcu is not Esp32Firmware esp32) throw new NotSupportedException("The simulator has I2C only on an ESP32.");
        mcu.Statics.TryAdd(typeof(I2cBuses), new I2cBuses(esp32));
        return (I2cBuses)mcu.Statics[typeof(I2cBuses)];
    }

    public void Connect(I2cChip chip) => _chips.Add(chip);

    public void Disconnect(I2cChip chip) => _chips.Remove(chip);

    /// <summary>Each device that opens sets the pins and the clock of its whole bus.</summary>
    public NativeResult Open(int bus, int frequency)
    {
        if (bus is < 1 or > 2) return NativeResult.InvalidParameter;
        int function = I2cFunction | (bus << 8);
        var pins = new I2cPins(mcu.GetFunctionPin(function), mcu.GetFunctionPin(function + 1));
        if (mcu.IsBusy(pins.Data) || mcu.IsBusy(pins.Clock)) return NativeResult.Fail;
        _buses[bus] = (pins, frequency);
        _users[bus]++;
        for (int failed = _unfinalized.RemoveAll(other => other == bus); failed > 0; failed--) Close(bus);
        return NativeResult.Ok;
    }

    public void Close(int bus) => _users[bus] = Math.Max(0, _users[bus] - 1);

    /// <summary>A finalizer closes the bus at the worst time: just after another device has opened it.</summary>
    public void CloseLater(int bus) => _unfinalized.Add(bus);

    /// <summary>Returns whether a chip acknowledged. If none does, the read buffer is left as it was.</summary>
    public bool Transfer(int bus, int address, ReadOnlySpan<byte> written, Span<byte> read)
    {
        if (_users[bus] == 0) throw new InvalidOperationException($"CLR_E_INVALID_OPERATION: I2C bus {bus} is closed.");
        var (pins, frequency) = _buses[bus];
        int bytes = 2 + written.Length + read.Length;
        mcu.Clock.Advance(bytes * ClocksPerByte * VirtualClock.Second / frequency);
        I2cChip? chip = _chips.Find(chip => chip.Pins == pins && chip.Address == address);
        return chip is not null && chip.Transfer(written, read);
    }
}
