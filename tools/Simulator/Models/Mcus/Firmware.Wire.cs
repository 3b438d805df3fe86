namespace NfLcm.Simulation;

// Puts bytes on the wire, counts them, and fails when told to.
internal abstract partial class Firmware
{
    /// <summary>What the firmware finds when it reads outside an array.</summary>
    public const byte StrayByte = 0xA5;

    // Larger than any transfer that 16-bit counts allow, so that no transfer allocates.
    private const int WireBytes = 1 << 17;

    private readonly byte[] _sent = GC.AllocateUninitializedArray<byte>(WireBytes), _received = GC.AllocateUninitializedArray<byte>(WireBytes);
    private long _failingTransfer = -1;
    private int _bytesBeforeFailure, _bytesAllowed;
    private NativeResult _failure;

    /// <summary>Calls of nanoSPI_Write_Read so far, the dummy one on opening a device included.</summary>
    public long Transfers { get; private set; }

    /// <summary>Bytes clocked on all SPI buses so far.</summary>
    public long SpiBytes { get; private set; }

    /// <summary>The nanoseconds that those bytes took.</summary>
    public long SpiTime { get; private set; }

    /// <summary>Makes the nth transfer (1 is the next) time out after some of its bytes, with CS active.</summary>
    public void FailTransfer(int nth, int afterBytes = 0)
    {
        _failingTransfer = Transfers + nth;
        _bytesBeforeFailure = afterBytes;
        _failure = NativeResult.Timeout;
    }

    /// <summary>Makes the driver refuse the nth transfer, as ESP-IDF does when it is short of memory.</summary>
    public void DropTransfer(int nth)
    {
        FailTransfer(nth);
        _failure = NativeResult.InvalidParameter;
    }

    /// <summary>Takes bytes from memory as DMA would, heedless of where the array ends.</summary>
    protected Span<byte> Fetch(scoped ReadOnlySpan<byte> memory, int length, byte beyond = StrayByte)
    {
        Span<byte> bytes = _sent.AsSpan(0, Math.Min(length, WireBytes));
        int real = Math.Min(bytes.Length, memory.Length);
        memory[..real].CopyTo(bytes);
        bytes[real..].Fill(beyond);
        return bytes;
    }

    /// <summary>Stores received bytes as DMA would, heedless of the buffer's count.</summary>
    protected void Store(ReadOnlySpan<byte> received, in SpiTransfer transfer)
    {
        // An empty span is only ever passed to clear an STM32's read size, and the array behind it is there to be overrun.
        int room = transfer.Read.Count == 0 ? transfer.Read.Memory.Length : transfer.Read.Count * transfer.ElementBytes;
        if (received.Length > room)
        {
            Log.Report(Rule.ReadOverrun, $"A full-duplex transfer stored {received.Length} bytes in a read buffer of {room}.");
        }

        received[..Math.Min(received.Length, transfer.Read.Memory.Length)].CopyTo(transfer.Read.Memory);
    }

    /// <summary>Clocks bytes out, and returns what came back if <paramref name="listen"/> is set.</summary>
    protected Span<byte> Exchange(SpiPins pins, double frequency, int mode, Span<byte> bytes, bool listen, bool lsbFirst)
    {
        bytes = bytes[..Math.Min(bytes.Length, _bytesAllowed)];
        _bytesAllowed -= bytes.Length;
        Span<byte> received = _received.AsSpan(0, listen ? bytes.Length : 0);
        if (bytes.IsEmpty) return received;

        received.Fill(FloatingLevel ? (byte)0xFF : (byte)0);
        if (lsbFirst) ReverseBits(bytes);
        var burst = new SpiBurst(pins, frequency, mode, Clock.Now);
        foreach (Peripheral peripheral in _peripherals) peripheral.Shift(burst, bytes, received);
        if (lsbFirst) ReverseBits(received);

        long duration = (long)Math.Ceiling(bytes.Length * 8.0 * VirtualClock.Second / frequency);
        Clock.Advance(duration);
        SpiTime += duration;
        SpiBytes += bytes.Length;
        return received;
    }

    private static void ReverseBits(Span<byte> bytes)
    {
        foreach (ref byte value in bytes)
        {
            int reversed = 0;
            for (int bit = 0; bit < 8; bit++) reversed |= ((value >> bit) & 1) << (7 - bit);
            value = (byte)reversed;
        }
    }
}
