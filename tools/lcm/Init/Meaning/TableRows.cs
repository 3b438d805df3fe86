namespace NfLcm.Cli.Init;

/// <summary>Reads the rows of the tables that vendors supply for MediaTek's and Espressif's drivers.</summary>
internal static class TableRows
{
    private const int PauseFlag = 0x80, FlaggedPause = 120, EndMark = 0xFF;

    public static Meaning Read(Argument[] cells)
    {
        if (cells is [{ IsHex: false } first, { Items: null } time, ..])
        {
            if (first.Text.Contains("END", StringComparison.OrdinalIgnoreCase)) return Meaning.Ignore;
            if (first.Text.Contains("DELAY", StringComparison.OrdinalIgnoreCase))
            {
                return new Meaning(Role.Delay, first.Text.Contains("UDELAY", StringComparison.OrdinalIgnoreCase) ? time with { Value = (time.Value + 999) / 1000 } : time);
            }
        }

        return cells switch
        {
            [{ Value: 0 }, { Items: not null }, { Value: EndMark }] => Meaning.Ignore,
            [var command, { Value: long count }, { Items: { } items }] => Command(command, count, items),
            [var command, { Items: { } items }, { Value: long count }, { Value: long pause }] => Command(command, count, items) with { Pause = pause },
            [var command, { Items: { } items }, { Value: long count }] when count >= PauseFlag && items.Length < PauseFlag => Command(command, count - PauseFlag, items) with
            {
                Pause = FlaggedPause,
                Assumption = $"took 0x80 in a row's count to mean a wait of {FlaggedPause} ms",
            },
            [var command, { Items: { } items }, { Value: long count }] => Command(command, count, items),
            _ => Meaning.Unknown,
        };
    }

    // C has no empty array, so a command without parameters is written with {0}.
    private static Meaning Command(Argument command, long count, Argument[] items) =>
        new(Role.Command, count == 0 && items is [{ Value: 0 }] ? [command] : [command, .. items]) { Announced = count };
}
