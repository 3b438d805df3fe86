using NfLcm.Simulation;

namespace System.Device.I2c;

/// <summary>A transfer that nobody acknowledges does not throw: only its result says so.</summary>
public class I2cDevice : IDisposable
{
    private readonly I2cBuses _buses = I2cBuses.Of(Firmware.Current);
    private readonly byte[] _single = new byte[1];
    private bool _disposed;

    public I2cDevice(I2cConnectionSettings settings)
    {
        ConnectionSettings = settings;
        int frequency = settings.BusSpeed switch
        {
            I2cBusSpeed.FastModePlus => 1_000_000,
            I2cBusSpeed.FastMode => 400_000,
            _ => 100_000,
        };
        NativeResult result = _buses.Open(settings.BusId, frequency);
        if (result == NativeResult.Ok) return;
        if (!HidesFinalizer) _buses.CloseLater(settings.BusId);
        throw NativeError.For(result);
    }

    public I2cConnectionSettings ConnectionSettings { get; }

    // nanoCLR takes any method of that name for a class's finalizer.
    private bool HidesFinalizer => GetType().GetMethod("Finalize", Type.EmptyTypes) is not null;

    public static I2cDevice Create(I2cConnectionSettings settings) => new(settings);

    public byte ReadByte()
    {
        Read(_single);
        return _single[0];
    }

    public I2cTransferResult Read(SpanByte buffer) => WriteRead(default, buffer);

    public I2cTransferResult WriteByte(byte value)
    {
        _single[0] = value;
        return Write(_single);
    }

    public I2cTransferResult Write(SpanByte buffer) => WriteRead(buffer, default);

    public I2cTransferResult WriteRead(SpanByte writeBuffer, SpanByte readBuffer)
    {
        Span<byte> written = writeBuffer.Array.AsSpan(writeBuffer.Start, writeBuffer.Length);
        Span<byte> read = readBuffer.Array.AsSpan(readBuffer.Start, readBuffer.Length);
        if (!_buses.Transfer(ConnectionSettings.BusId, ConnectionSettings.DeviceAddress, written, read))
        {
            return new I2cTransferResult { Status = I2cTransferStatus.SlaveAddressNotAcknowledged };
        }

        uint bytes = (uint)(written.Length + read.Length);
        return new I2cTransferResult { Status = I2cTransferStatus.FullTransfer, BytesTransferred = bytes };
    }

    public void Dispose()
    {
        if (!_disposed) _buses.Close(ConnectionSettings.BusId);
        _disposed = true;
        GC.SuppressFinalize(this);
    }
}
