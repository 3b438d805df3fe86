namespace NfLcm.Simulation;

// The layer that all targets share: devices, their slots on a bus, and the pins that they reserve.
internal abstract partial class Firmware
{
    private const int SlotsPerBus = 5, MaxBuses = 6;

    private readonly SpiSettings?[] _devices = new SpiSettings?[(MaxBuses + 1) * SlotsPerBus];
    private readonly bool[] _busStarted = new bool[MaxBuses + 1];

    /// <summary>The SPI devices that are open now. After everything is disposed, these have leaked.</summary>
    public IReadOnlyList<SpiSettings> OpenDevices => [.. _devices.OfType<SpiSettings>()];

    protected virtual int DevicesPerBus => SlotsPerBus;

    /// <summary>nanoSPI_OpenDevice. As in the firmware, a failure after the bus has started leaves the bus's pins reserved.</summary>
    public NativeResult OpenSpi(SpiSettings settings, out int handle)
    {
        handle = -1;
        int bus = settings.Bus;
        if (bus is < 1 or > MaxBuses || settings.ChipSelect < -1 || !HasBus(bus)) return NativeResult.InvalidParameter;
        if (DevicesOn(bus) == DevicesPerBus) return NativeResult.IndexOutOfRange;
        if (!_busStarted[bus])
        {
            if (!StartBus(settings) || !ReserveBusPins(bus)) return NativeResult.InvalidParameter;
            _busStarted[bus] = true;
        }

        int slot = bus * SlotsPerBus;
        for (; _devices[slot] is SpiSettings other; slot++)
        {
            if (other.ChipSelect == settings.ChipSelect) return NativeResult.NotSupported;
        }

        if (settings.Duplex == Duplex.Simplex || !AddDevice(settings, first: DevicesOn(bus) == 0))
        {
            // A clock that the ESP32 refuses comes back as S_FALSE, which counts as success: every transfer then fails.
            StopBusIfIdle(bus);
            return settings.Duplex == Duplex.Simplex ? NativeResult.NotSupported : NativeResult.Ok;
        }

        if (settings.ChipSelect >= 0)
        {
            if (!ReservePin(settings.ChipSelect)) return NativeResult.Fail;
            EnableOutput(settings.ChipSelect, !settings.ChipSelectActiveHigh);
        }

        _devices[handle = slot] = settings;
        Span<byte> dummy = stackalloc byte[2];
        Transfer(handle, new SpiTransfer { Write = new SpiBuffer(dummy), Read = new SpiBuffer(dummy) });
        return NativeResult.Ok;
    }

    /// <summary>nanoSPI_CloseDevice. CS is released, but stays an output at its last level.</summary>
    public void CloseSpi(int handle)
    {
        if (SettingsOf(handle) is not SpiSettings settings) return;
        _devices[handle] = null;
        ReservePin(settings.ChipSelect, false);
        StopBusIfIdle(settings.Bus);
    }

    /// <summary>nanoSPI_Write_Read, without a callback.</summary>
    public NativeResult Transfer(int handle, scoped in SpiTransfer transfer)
    {
        if (SettingsOf(handle) is not SpiSettings settings) return NativeResult.InvalidParameter;
        Transfers++;
        int chipSelect = transfer.LeaveChipSelect ? -1 : settings.ChipSelect;
        WritePin(chipSelect, settings.ChipSelectActiveHigh);

        bool fails = Transfers == _failingTransfer;
        _bytesAllowed = fails ? _bytesBeforeFailure : int.MaxValue;
        NativeResult result = Execute(settings, transfer);
        if (fails) result = _failure;

        // No error path of the firmware releases CS.
        if (result == NativeResult.Ok) WritePin(chipSelect, !settings.ChipSelectActiveHigh);
        return result;
    }

    public SpiSettings? SettingsOf(int handle) => handle >= 0 && handle < _devices.Length ? _devices[handle] : null;

    /// <summary>The rate in hertz that a request gives on a bus.</summary>
    public abstract double ActualFrequency(int bus, int requested);

    /// <summary>The pins that a bus would use if it started now.</summary>
    public abstract SpiPins PinsOf(int bus);

    protected abstract bool HasBus(int bus);

    /// <summary>CPU_SPI_Initialize.</summary>
    protected virtual bool StartBus(SpiSettings settings) => true;

    /// <summary>CPU_SPI_Add_Device.</summary>
    protected virtual bool AddDevice(SpiSettings settings, bool first) => true;

    /// <summary>CPU_SPI_GetPins: the pins to reserve, which not every target reports.</summary>
    protected virtual SpiPins ReportedPins(int bus) => SpiPins.None;

    /// <summary>CPU_SPI_nWrite_nRead, between the edges of CS.</summary>
    protected abstract NativeResult Execute(SpiSettings settings, scoped in SpiTransfer transfer);

    private int DevicesOn(int bus) => SlotsPerBus - _devices.AsSpan(bus * SlotsPerBus, SlotsPerBus).Count((SpiSettings?)null);

    private bool ReserveBusPins(int bus)
    {
        // The firmware asks about all three pins whenever there is a clock pin, even about an absent MISO.
        var (clock, miso, mosi) = ReportedPins(bus);
        int[] pins = [clock, miso, mosi];
        return (clock < 0 || !pins.Any(IsBusy)) && pins.All(pin => pin < 0 || ReservePin(pin));
    }

    private void StopBusIfIdle(int bus)
    {
        if (DevicesOn(bus) > 0) return;
        _busStarted[bus] = false;
        var (clock, miso, mosi) = ReportedPins(bus);
        foreach (int pin in (int[])[clock, miso, mosi]) ReservePin(pin, false);
    }
}
