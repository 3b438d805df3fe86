namespace NfLcm.Cli.Init;

/// <summary>What a statement does to the panel.</summary>
internal enum Role
{
    Unknown,
    Command, // Any values after the first are its parameters.
    Data,
    Delay,
    Reset,
    Count, // Announces how many bytes the next command and its parameters make.
    Ignore,
}

internal enum ActKind : byte
{
    Call, // One that was not followed. Its role is what its name suggests; the dialect has the last word.
    Sent, // Bytes, a wait or a move of the reset line, whose role is certain.
    Text, // Prose, or code that was not read.
    Note, // Only a warning.
    Error,
}

/// <summary>One thing that happened while a listing ran.</summary>
internal sealed record Act(ActKind Kind, int Line)
{
    public Role Role { get; init; }
    public Name Name { get; init; } = Name.None; // The function that was called.
    public Value[] Values { get; init; } = []; // The arguments but a handle; or the bytes, wait or level.
    public Node Site { get; init; } = Node.Empty;
    public Doubt? Doubt { get; init; }
    public string? Message { get; init; } // An error's text, or what had to be assumed.
    public long? Announced { get; init; } // The number of parameters that the listing claims to have here.
    public double? Microseconds { get; init; } // Of a wait, its length before it was rounded.
    public Act? Pause { get; init; } // The wait in command(0x11, delay=120).
    public bool BeginsPicture { get; init; } // Whether it is a window left out, whose pixels must go too.
    public bool EndsRun { get; init; } // Whether the program exits here.
    public bool IsRow { get; init; } // Whether the call is a macro that makes a row of a table.
    public bool IsWide { get; init; } // Whether the function's own body sends its value as two bytes.
    public bool OpensPacket { get; init; } // Whether the byte after this count is a command.
    public bool WritesBytes => Role is Role.Command or Role.Data;

    /// <summary>The first byte, which for a command is its code.</summary>
    public Value? First => Values is [var first, ..] ? first.IsList ? first.Items.FirstOrDefault() : first : null;

    public static Act Send(Role role, int line, params Value[] values) =>
        new(ActKind.Sent, line) { Role = role, Values = values };

    public static Act Text(Node text, int line) => new(ActKind.Text, line) { Site = text };
    public static Act Note(Doubt doubt) => new(ActKind.Note, 0) { Doubt = doubt };
    public static Act Note(int line, string message) => new(ActKind.Note, line) { Message = message };
    public static Act Error(int line, string message) => new(ActKind.Error, line) { Message = message };

    /// <summary>Names the commands among some acts, as in "commands 0x2A, 0x2B"; null if there are none.</summary>
    public static string? NameCommands(IEnumerable<Act> acts) =>
        NameCommands(acts.Where(act => act.Role == Role.Command).Select(act => act.First?.Number ?? -1));

    public static string? NameCommands(IEnumerable<long> codes)
    {
        const int Most = 12;
        string[] names = [.. codes.Distinct().Take(Most + 1).Select(code => code < 0 ? "(not known)" : $"0x{code:X2}")];
        if (names.Length > Most) names[Most] = "...";
        return names.Length == 0 ? null : $"command{(names.Length > 1 ? "s" : "")} {string.Join(", ", names)}";
    }
}
