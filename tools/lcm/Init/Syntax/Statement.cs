namespace NfLcm.Cli.Init;

internal enum StatementKind : byte
{
    Call,

    /// <summary>One row of a table, such as {0xB2, 2, {0x0C, 0x0C}}; its cells are the arguments.</summary>
    Row,

    /// <summary>"RES = 1;", with the value as its argument, or a bare "RES_LOW;".</summary>
    Pin,

    /// <summary>Anything else: prose, a page header, or code of a kind that is not read.</summary>
    Text,

    /// <summary>The start of a function or a table.</summary>
    Head,
    Open,
    Close,
    If,
    Else,

    /// <summary>A loop or a switch.</summary>
    Loop,
    Return,
}

/// <param name="Text">As written.</param>
/// <param name="Value">Its value, if it is a constant.</param>
/// <param name="Items">Its elements, if it is an array.</param>
internal sealed record Argument(string Text, long? Value, Argument[]? Items = null)
{
    public bool IsHex => Text is ['0', 'x' or 'X', ..] or [_, _, 'h' or 'H'];

    public bool IsKnown => Value is not null || Items is not null;
}

internal sealed record Statement(StatementKind Kind, int Line, ArraySegment<Token> Tokens)
{
    public Name Name { get; init; } = Name.None;

    public Argument[] Arguments { get; init; } = [];

    /// <summary>Whether a semicolon follows, which sets a call apart from prose with brackets.</summary>
    public bool IsTerminated { get; init; }

    /// <summary>What a loop, or an "if" that had to be guessed, governs.</summary>
    public List<Statement>? Body { get; init; }

    public string Text => Token.Join(Tokens);
}
