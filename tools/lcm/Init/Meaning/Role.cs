namespace NfLcm.Cli.Init;

/// <summary>What a statement does to the panel.</summary>
internal enum Role
{
    Unknown,

    /// <summary>Sends a command; any further values are its parameters.</summary>
    Command,
    Data,
    Delay,
    Reset,

    /// <summary>Announces how many bytes the next command and its parameters make.</summary>
    Count,

    /// <summary>Nothing that a table holds, such as moving chip select.</summary>
    Ignore,
}

/// <summary>A statement's role and values: bytes, milliseconds, a level or a count.</summary>
internal sealed record Meaning(Role Role, params Argument[] Values)
{
    public static Meaning Unknown { get; } = new(Role.Unknown);

    public static Meaning Ignore { get; } = new(Role.Ignore);

    public bool IsTraffic => Role is Role.Command or Role.Data or Role.Delay or Role.Reset;

    /// <summary>The number of parameters that the statement itself claims to have.</summary>
    public long? Announced { get; init; }

    /// <summary>Whether the byte after this count is a command, although the function for parameters sends it.</summary>
    public bool OpensPacket { get; init; }

    /// <summary>Milliseconds to wait after a command.</summary>
    public long Pause { get; init; }

    /// <summary>What had to be assumed. The user is told once, at the first line that it concerns.</summary>
    public string? Assumption { get; init; }

    /// <summary>The function that writes, if there may be a second one that writes to another chip.</summary>
    public Name? Writer { get; init; }
}
