namespace NfLcm.Cli.Init;

/// <summary>Reads one entry of a flat table in each <see cref="Layout"/>; false if the bytes are not one.</summary>
internal static class Entries
{
    private const int WaitFlag = 0x80, LongestWaitMark = 255, LongestWait = 500, UsualFlaggedWait = 150, WaitStep = 5;

    public static bool Flagged(TableCursor table)
    {
        if (table.TakeEnd()) return true;
        if (!ReadCommand(table, out _, out bool waits)) return false;
        if (!waits) return true;
        if (!table.Take(out Value time)) return false;
        if (time.Number != LongestWaitMark) return table.Wait(time);
        table.Note(time.Line, $"took a wait of {LongestWaitMark} to mean {LongestWait} ms, "
            + "as these tables' drivers do");
        return table.Wait(time with { Number = LongestWait });
    }

    public static bool FixedWait(TableCursor table)
    {
        if (table.TakeEnd()) return true;
        if (!ReadCommand(table, out Value command, out bool waits)) return false;
        if (!waits) return true;
        long time = table.FlaggedWait ?? UsualFlaggedWait;
        table.Note(command.Line, $"took 0x80 in a count to mean a wait of {time} ms");
        return table.Wait(Value.Of(time));
    }

    public static bool Packed(TableCursor table)
    {
        const int NoCommand = 0xFF;
        if (table.TakeEnd()) return true;
        if (!table.Take(out Value command) || !table.TakeByte(out int count) || count == WaitFlag) return false;
        if (count < WaitFlag) return table.Command(command, count);
        return (command.Number == NoCommand || table.Command(command, 0))
            && table.Wait(Value.Of((count - WaitFlag) * WaitStep));
    }

    public static bool MarkedWait(TableCursor table)
    {
        if (table.TakeEnd()) return true;
        if (!table.Take(out Value command)) return false;
        if (command.Text.Contains("END", StringComparison.Ordinal)) return table.End();
        bool isWait = command.Text.Contains("DELAY", StringComparison.OrdinalIgnoreCase)
            || command.Number is 0x7F or 0xFF;
        return isWait ? table.TakeWait() : table.TakeByte(out int count) && table.Command(command, count);
    }

    public static bool MipiDbi(TableCursor table)
    {
        if (!table.Take(out Value command) || !table.TakeByte(out int count)) return false;
        bool isWait = count == 1
            && (command.Number == 0 || command.Text == $"{nameof(InitTable)}.{nameof(InitTable.Wait)}");
        return isWait ? table.TakeWait() : table.Command(command, count);
    }

    public static bool Operation(TableCursor table) => table.Take(out Value operation) && operation.Text switch
    {
        "BEGIN_WRITE" or "END_WRITE" => true,
        "DELAY" => table.TakeWait(),
        "WRITE_COMMAND_8" => table.TakeCommand(0),
        "WRITE_C8_D8" => table.TakeCommand(1),
        "WRITE_C8_D16" => table.TakeCommand(2),
        "WRITE_C8_BYTES" =>
            table.Take(out Value command) && table.TakeByte(out int count) && table.Command(command, count),
        "WRITE_DATA_8" => table.Data(1),
        "WRITE_DATA_16" => table.Data(2),
        "WRITE_BYTES" => table.TakeByte(out int count) && table.Data(count),
        _ => false,
    };

    public static bool Managed(TableCursor table)
    {
        const int Step = 10;
        if (!table.Take(out Value kind) || !table.TakeByte(out int size)) return false;
        bool Is(string name, int number) => kind.Text.EndsWith($"CommandType.{name}", StringComparison.Ordinal)
            || kind.Text == name || (table.IsChosen && kind.Number == number);
        if (Is("Sleep", 0)) return table.Wait(Value.Of(size * Step));
        return Is("Command", 1) && size > 0 && table.TakeCommand(size - 1);
    }

    public static bool Fbtft(TableCursor table) => table.Take(out Value mark) && mark.Number switch
    {
        -1 => table.Take(out Value command) && table.Command(command, table.CountWhile(value => !(value.Number < 0))),
        -2 => table.TakeWait(),
        -3 => table.End(),
        _ => false,
    };

    // A command, its count, whose high bit asks for a wait, and its parameters.
    private static bool ReadCommand(TableCursor table, out Value command, out bool waits)
    {
        waits = false;
        if (!table.Take(out command) || !table.TakeByte(out int count)) return false;
        waits = count >= WaitFlag;
        return table.Command(command, count & ~WaitFlag);
    }

    public static bool Sized(TableCursor table, bool hasWait)
    {
        if (!table.TakeByte(out int length)) return false;
        if (length == 0) return table.End();
        int steps = 0;
        if ((hasWait && !table.TakeByte(out steps)) || !table.Take(out Value command)) return false;
        return table.Command(command, length - 1) && (steps == 0 || table.Wait(Value.Of(steps * WaitStep)));
    }

    // A DSI packet. With flags before its wait, its length has two bytes.
    public static bool Packet(TableCursor table, int flags)
    {
        // Rockchip's panels on SPI or a parallel bus have two more types.
        const int PlainCommand = 0, PlainData = 1, ShortWrite = 0x05;
        if (!table.TakeByte(out int type)) return false;
        bool isPlain = type is PlainCommand or PlainData && flags == 0 && table.IsChosen;
        if (!isPlain && !Dcs.IsPacketType(type)) return false;
        for (int i = 0; i < flags; i++)
        {
            if (!table.TakeByte(out int flag) || flag > 3) return false;
        }

        int high = 0;
        if (!table.TakeByte(out int wait) || (flags > 0 && !table.TakeByte(out high))) return false;
        if (!table.TakeByte(out int low)) return false;
        int length = (high << 8) | low;

        // A short packet without a parameter may be padded to two bytes.
        bool isRead = (type, length) switch
        {
            (_, 0) or (PlainCommand, > 1) => false,
            (PlainData, _) => table.Data(length),
            (ShortWrite, 2) => table.TakeCommand(0) && table.TakeByte(out _),
            _ => table.TakeCommand(length - 1),
        };
        return isRead && (wait == 0 || table.Wait(Value.Of(wait)));
    }
}
