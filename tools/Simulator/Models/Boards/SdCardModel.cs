namespace NfLcm.Simulation;

/// <summary>An SD card on an SPI bus, as far as its change from SD mode to SPI mode.</summary>
internal sealed class SdCardModel(Firmware mcu, int clockPin, int chipSelect) : Peripheral
{
    private const int WakingClocks = 74, FastestBeforeInit = 400_000, CommandBytes = 6;

    private int _idleClocks;

    public bool IsInSpiMode { get; private set; }

    /// <summary>Whether a file system has initialised it, which a reset undoes.</summary>
    public bool IsMounted { get; set; }

    /// <summary>Whether it heard others' traffic in SD mode, in which it may take that for a command.</summary>
    public bool WasDisturbed { get; private set; }

    public override void Shift(in SpiBurst burst, ReadOnlySpan<byte> mosi, Span<byte> miso)
    {
        if (burst.Pins.Clock != clockPin) return;
        if (mcu.Driven(chipSelect) != false)
        {
            // A command starts with a zero and then a one, so neither level alone is one.
            if (!mosi.ContainsAnyExcept((byte)0xFF)) _idleClocks += 8 * mosi.Length;
            else WasDisturbed |= !IsInSpiMode && mosi.ContainsAnyExcept((byte)0);
            return;
        }

        bool hears = IsMounted || (_idleClocks >= WakingClocks && burst.Frequency <= FastestBeforeInit);
        if (hears && mosi is [0x40, 0, 0, 0, 0, 0x95, ..]) (IsInSpiMode, IsMounted) = (true, false);
        if (!hears || !IsInSpiMode) return;

        // The answer may come as late as this.
        const int AnswerAt = CommandBytes + 8;
        miso.Fill(0xFF);
        if (mosi[0] >> 6 == 1 && miso.Length > AnswerAt) miso[AnswerAt] = (byte)(IsMounted ? 0 : 1);
    }
}
