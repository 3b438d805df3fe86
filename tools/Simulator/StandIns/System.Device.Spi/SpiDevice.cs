using System.Runtime.InteropServices;
using NfLcm.Simulation;

namespace System.Device.Spi;

public class SpiDevice : IDisposable
{
    private readonly SpiConnectionSettings _settings;
    private readonly byte[] _single = new byte[1];
    private bool _disposed;

    public SpiDevice(SpiConnectionSettings settings)
    {
        _settings = settings.Copy();
        Mcu = Firmware.Current;
        Mcu.Clock.SpendCall();
        var native = new SpiSettings(
            settings.BusId,
            settings.ChipSelectLine,
            settings.ClockFrequency,
            (int)settings.Mode,
            (Duplex)settings.Configuration,
            (bool)settings.ChipSelectLineActiveState,
            settings.DataFlow == DataFlow.LsbFirst);
        NativeResult result = Mcu.OpenSpi(native, out int handle);
        if (result == NativeResult.NotSupported) throw new SpiDeviceAlreadyInUseException();
        if (result != NativeResult.Ok) throw NativeError.For(result);
        Handle = handle;
    }

    public SpiConnectionSettings ConnectionSettings => _settings.Copy();

    internal Firmware Mcu { get; }

    internal int Handle { get; }

    public static SpiDevice Create(SpiConnectionSettings settings) => new(settings);

    public byte ReadByte()
    {
        Read(_single);
        return _single[0];
    }

    public void Read(SpanByte buffer) => Transfer(new SpiTransfer { Read = Marshal(buffer) });

    public void Read(ushort[] buffer) => Transfer(new SpiTransfer { Read = Marshal(buffer), Wide = true });

    public void WriteByte(byte value)
    {
        _single[0] = value;
        Write(_single);
    }

    public void Write(SpanByte buffer) => Transfer(new SpiTransfer { Write = Marshal(buffer) });

    public void Write(ushort[] buffer) => Transfer(new SpiTransfer { Write = Marshal(buffer), Wide = true });

    public void TransferFullDuplex(SpanByte writeBuffer, SpanByte readBuffer) =>
        Transfer(new SpiTransfer { Write = Marshal(writeBuffer), Read = Marshal(readBuffer), FullDuplex = true });

    public void TransferFullDuplex(ushort[] writeBuffer, ushort[] readBuffer) =>
        Transfer(new SpiTransfer { Write = Marshal(writeBuffer), Read = Marshal(readBuffer), FullDuplex = true, Wide = true });

    public void Dispose()
    {
        if (!_disposed) Mcu.CloseSpi(Handle);
        _disposed = true;
        GC.SuppressFinalize(this);
    }

    private void Transfer(in SpiTransfer transfer)
    {
        if (transfer.FullDuplex && _settings.Configuration != SpiBusConfiguration.FullDuplex) throw new InvalidOperationException();
        Mcu.Clock.SpendCall();
        NativeResult result = Mcu.Transfer(Handle, transfer);
        if (result == NativeResult.Ok) return;

        // The firmware overwrites the driver's refusal with success.
        if (result != NativeResult.InvalidParameter) throw NativeError.For(result);
        Mcu.Log.Report(Rule.TransferDropped, "The firmware dropped an SPI transfer without an error, and left CS low.");
    }

    private SpiBuffer Marshal(SpanByte span)
    {
        if (span.Array is null) return default;
        int start = Truncate(span.Start, "offset");
        return new SpiBuffer(start < 0 ? default : span.Array.AsSpan(start), Truncate(span.Length, "length"));
    }

    private SpiBuffer Marshal(ushort[]? words) =>
        words is null ? default : new SpiBuffer(MemoryMarshal.AsBytes(words.AsSpan()), Truncate(words.Length, "length"));

    private short Truncate(int value, string what)
    {
        if (value > short.MaxValue) Mcu.Log.Report(Rule.SpanTooLarge, $"The firmware reads a buffer's {what} of {value} as {(short)value}.");
        return (short)value;
    }
}
