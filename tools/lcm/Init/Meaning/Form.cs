namespace NfLcm.Cli.Init;

/// <summary>How to read a function's arguments.</summary>
internal sealed record Form(Role Role)
{
    public static Form Unknown { get; } = new(Role.Unknown);

    /// <inheritdoc cref="Calls.FindCount"/>
    public (int Index, int Extra)? Count { get; init; }

    /// <inheritdoc cref="Calls.FindCommandFlag"/>
    public long? CommandFlag { get; init; }

    /// <inheritdoc cref="Calls.HasZeroHighByte"/>
    public bool DropsHighByte { get; init; }

    /// <summary>Whether a call with one value sends a parameter, although longer calls begin with a command.</summary>
    public bool OneValueIsData { get; init; }

    /// <inheritdoc cref="Meaning.OpensPacket"/>
    public bool OpensPacket { get; init; }

    public string? Assumption { get; init; }
}
