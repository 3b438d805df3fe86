namespace NfLcm.Cli.Init;

/// <summary>The standard commands by which a start-up is known and judged.</summary>
internal static class Dcs
{
    public const int Nop = 0x00, SoftwareReset = 0x01;
    public const int SleepIn = 0x10, SleepOut = 0x11, DisplayOff = 0x28, DisplayOn = 0x29;
    public const int ColumnAddress = 0x2A, RowAddress = 0x2B, MemoryWrite = 0x2C, MemoryContinue = 0x3C;
    public const int AddressMode = 0x36, PixelFormat = 0x3A;

    /// <summary>Above this, each controller has commands of its own.</summary>
    public const int LastStandard = 0x5F;

    /// <summary>Whether a command sets the window or writes its pixels.</summary>
    public static bool Draws(long? command) => command is ColumnAddress or RowAddress or MemoryWrite;

    public static bool SleepsOrWakes(long command) => command is SleepIn or SleepOut or DisplayOff or DisplayOn;

    /// <summary>Whether a byte is the type of one of the DSI packets that carry a command.</summary>
    public static bool IsPacketType(long? type) => type is 0x03 or 0x05 or 0x13 or 0x15 or 0x23 or 0x29 or 0x39;
}
