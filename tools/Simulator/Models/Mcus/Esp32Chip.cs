namespace NfLcm.Simulation;

/// <summary>What differs between the members of the ESP32 family. Pins are sets, a bit each.</summary>
internal sealed record Esp32Chip(int PinCount, ulong AbsentPins, ulong InputOnlyPins, ulong FlashPins, SpiPins[] DefaultSpiPins)
{
    public static Esp32Chip Classic { get; } = new(40, Pins(24, 24) | Pins(28, 31), Pins(34, 39), Pins(6, 11), [new(19, 25, 23), SpiPins.None]);

    public static Esp32Chip S3 { get; } = new(49, Pins(22, 25), 0, Pins(26, 32), [SpiPins.None, SpiPins.None]);

    public static Esp32Chip C3 { get; } = new(22, 0, 0, Pins(12, 17), [new(15, 17, 16)]);

    /// <summary>The firmware numbers its SPI buses from the last host, which leaves it one.</summary>
    public static Esp32Chip S2 { get; } = new(47, Pins(22, 25), Pins(46, 46), Pins(26, 32), [new(36, 37, 35)]);

    public static Esp32Chip C6 { get; } = new(31, 0, 0, Pins(24, 30), [new(29, 25, 30)]) { ApbClock = 40_000_000 };

    public static Esp32Chip P4 { get; } = new(55, 0, 0, 0, [SpiPins.None, new(9, 10, 8)]) { ApbClock = 90_000_000 };

    /// <summary>ESP-IDF's APB_CLK_FREQ, from which the firmware works out PWM's resolution.</summary>
    public int ApbClock { get; private init; } = 80_000_000;

    private static ulong Pins(int first, int last) => (2UL << last) - (1UL << first);
}
