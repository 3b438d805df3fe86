namespace NfLcm.Cli.Init;

/// <summary>One way to lay commands out in a flat table: its name for --layout, and what an entry holds.</summary>
internal sealed record Layout(string Name, string Shape, Func<TableCursor, bool> ReadEntry)
{
    private const string FlaggedShape = "command, count, parameters, and a wait if the count has 0x80";

    public static IReadOnlyList<Layout> All { get; } =
    [
        new("adafruit", $"the number of commands; then {FlaggedShape}", Entries.Flagged) { BeginsWithTotal = true },
        new("circuitpython", FlaggedShape, Entries.Flagged),
        new("adafruit-ili9341", "command, count, parameters; 0x80 in the count is a fixed wait", Entries.FixedWait),
        new("adafruit-hx8357", "command, count, parameters; or command, 0x80 + wait in steps of 5 ms", Entries.Packed),
        new("lcdwiki", "command, count, parameters; or 0x7F or 0xFF, wait", Entries.MarkedWait),
        new("mipi-dbi", "command, count, parameters; or 0, 1, wait", Entries.MipiDbi),
        new("length-first", "length, command, parameters", table => Entries.Sized(table, hasWait: false)),
        new("pico", "length, wait in steps of 5 ms, command, parameters", table => Entries.Sized(table, hasWait: true)),
        new("arduino-gfx", "operations such as WRITE_C8_D8", Entries.Operation) { IsEvident = true },
        new("nanoframework", "Command, length, command, parameters; or Sleep, wait in steps of 10 ms", Entries.Managed)
            { IsEvident = true, TableName = "InitializationSequence" },
        new("fbtft", "-1, command, parameters; or -2, wait", Entries.Fbtft) { IsEvident = true },
        new("rockchip", "packet type, wait, length, command, parameters", table => Entries.Packet(table, flags: 0))
            { IsEvident = true },
        new("qualcomm", "packet type, 3 flags, wait, 16-bit length, command, parameters",
            table => Entries.Packet(table, flags: 3)) { IsEvident = true },
    ];

    public static Layout Named(string name) => All.First(layout => layout.Name == name);

    /// <summary>The names that --layout takes. LovyanGFX's layout is CircuitPython's with an end mark.</summary>
    public static IEnumerable<(string Name, Layout Layout)> Names =>
        All.Select(layout => (layout.Name, layout)).Append(("lovyangfx", Named("circuitpython")));

    public string? TableName { get; init; } // The name that its library gives a table, if that is fixed.
    public bool BeginsWithTotal { get; init; }
    public bool IsEvident { get; init; } // Whether its marks are so telling that reading a table by it is no guess.
}
