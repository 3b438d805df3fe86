namespace NfLcm.Simulation;

/// <summary>The HRESULTs that the firmware's SPI layer returns.</summary>
internal enum NativeResult
{
    Ok,
    InvalidParameter,
    IndexOutOfRange,
    NotSupported,
    Fail,
    Timeout,
}

/// <summary>Numbered as SpiBusConfiguration is.</summary>
internal enum Duplex
{
    Full,
    Half,
    Simplex,
}

/// <summary>How an SPI device was opened. Buses count from 1, as in managed code.</summary>
internal sealed record SpiSettings(
    int Bus, int ChipSelect, int Frequency, int Mode = 0, Duplex Duplex = Duplex.Full, bool ChipSelectActiveHigh = false, bool LsbFirst = false);

/// <summary>A pointer and a count of 8- or 16-bit elements, as C++ gets them. The default is a null pointer.</summary>
/// <param name="memory">All that lies from the pointer to the end of its array, since the firmware may overrun the count.</param>
/// <param name="count">The elements that the caller meant.</param>
internal readonly ref struct SpiBuffer(Span<byte> memory, int count)
{
    public SpiBuffer(Span<byte> bytes)
        : this(bytes, bytes.Length)
    {
    }

    public Span<byte> Memory { get; } = memory;

    public int Count { get; } = count;

    public bool Exists { get; } = true;
}

/// <summary>The arguments of nanoSPI_Write_Read.</summary>
internal readonly ref struct SpiTransfer
{
    public SpiBuffer Write { get; init; }

    public SpiBuffer Read { get; init; }

    public bool FullDuplex { get; init; }

    /// <summary>Whether the elements are 16-bit words.</summary>
    public bool Wide { get; init; }

    /// <summary>Whether the caller drives CS itself, as C++ does by passing -1 for it.</summary>
    public bool LeaveChipSelect { get; init; }

    public int ElementBytes => Wide ? 2 : 1;
}
