namespace NfLcm.Cli.Init;

/// <summary>How to read a function's arguments.</summary>
internal sealed record Form(Role Role)
{
    public static Form Unknown { get; } = new(Role.Unknown);
    public (int Index, int Extra)? Count { get; init; } // See Calls.FindCount.
    public (int Index, long Mark)? CommandFlag { get; init; } // See Calls.FindCommandFlag.
    public bool DropsHighByte { get; init; } // See Calls.HasZeroHighByte.
    public bool DropsPacketType { get; init; } // See Calls.BeginsWithPacketType.
    public bool IsWide { get; init; } // Whether each value is sent as two bytes.
    public bool OneValueIsData { get; init; } // Whether only calls with several values begin with a command.
    public bool OpensPacket { get; init; } // See Act.OpensPacket.
    public string? Assumption { get; init; }

    /// <summary>What a call sends, given whether others have arguments; null if that is not known.</summary>
    public Act? Read(Act call, bool takesValues)
    {
        Value[] values = DropsHighByte && call.Values is [{ Number: 0 }, var low] ? [low] : call.Values;
        if (DropsPacketType && values.Length >= 2) values = values[1..];
        string? message = Assumption ?? call.Message;
        Act sent = call with { Kind = ActKind.Sent, Role = Role, Values = values, Message = message };
        switch (Role)
        {
            case Role.Command or Role.Data when values.Length == 0:
                return takesValues ? sent with { Values = [Value.Nothing] } : null;
            case Role.Command when OneValueIsData && values is [{ IsList: false }]:
                string note =
                    $"took {call.Name} to send a parameter when it has one value, and a command first when it has more";
                return sent with { Role = Role.Data, Message = note };
            case Role.Command
                when CommandFlag is var (index, mark) && values.Length == 2 && values[index].Number is not null:
                Role marked = values[index].Number == mark ? Role.Command : Role.Data;
                return sent with { Role = marked, Values = [values[1 - index]] };
            case Role.Command when Count is var (index, extra) && values.Length >= 2:
                Value[] rest = [.. values[..index], .. values[(index + 1)..]];
                return sent with { Values = CallReader.Bytes(rest), Announced = values[index].Number - extra };
            case Role.Command
                when values.Length > 1 && Vocabulary.Widths(call.Name) is var bits && bits.Length == values.Length:
                Value[] bytes = [.. values.SelectMany((value, at) => bits[at] == 8 ? [value] : Halves(value))];
                return sent with { Values = bytes };
            case Role.Data when IsWide && values is [{ IsList: false } word]:
                return sent with { Values = Halves(word) };
            case Role.Command or Role.Data:
                return Spread(sent);
            case Role.Count when values is [{ Number: not null }]:
                return sent with { OpensPacket = OpensPacket };
            default:
                return null;
        }
    }

    private static Value[] Halves(Value word) => word.Number is >= 0 and <= 0xFFFF
        ? [word with { Number = word.Number >> 8 }, word with { Number = word.Number & 0xFF }]
        : [word];

    private static Act Spread(Act sent)
    {
        Value[] values = sent.Values;
        sent = sent with { Values = CallReader.Bytes(values) };
        if (sent.Role == Role.Command && values[0] is { List.Count: > 1, Offset: 0 }
            && !sent.Name.Words.Contains("dcs", StringComparison.Ordinal))
        {
            string guess = $"took the array given to {sent.Name} for one command and its parameters";
            sent = sent with { Message = sent.Message ?? guess };
        }

        if (values is not [.., { IsList: true } list, { Number: long length }]) return sent;
        if (list.Items is [{ List: not null }, ..]) return sent;
        bool dropsBytes = list is { Offset: 0, List.IsBuffer: false } && length > 0 && list.Text is not ['&', .., ']']
            && list.Items.Skip((int)Math.Min(length, int.MaxValue)).Take(256).Any(item => item.Number > 0);
        if (length <= list.Items.Count && !dropsBytes) return sent;
        string kept = dropsBytes ? $"kept the first {length}" : "kept those that are listed";
        string mismatch = $"the count says {length} byte(s), but {list.Text} has {list.Items.Count}; {kept}";
        return sent with { Message = mismatch };
    }
}
