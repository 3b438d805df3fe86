namespace NfLcm.Cli.Init;

/// <summary>A number, a fraction, a list or a pointer into one, null, or nothing known; and its text.</summary>
internal sealed record Value(string Text)
{
    public const int AllBits = 64;

    public long? Number { get; init; }
    public CType? Type { get; init; } // Its type in C. A number without one is an int, if it fits.
    public int SureBits { get; init; } = AllBits; // How many of the number's low bits all compilers agree on.
    public double? Fraction { get; init; }
    public Sequence? List { get; init; }
    public int Offset { get; init; } // Where in the list a pointer points.
    public bool IsNull { get; init; }
    public bool IsHex { get; init; } // Whether it comes from a number in hex, which marks a byte for the panel.
    public int Line { get; init; } // The line of the literal or the name that it comes from.
    public string? Missing { get; init; } // If it is not known, the name whose value would settle it.
    public bool IsArray { get; init; } // Whether the missing name is an array's, for which no number can stand.
    public bool IsSkipped { get; init; } // Whether only a skipped #if branch defines the missing name.
    public bool IsStatus { get; init; } // Whether it tells if a call succeeded.
    public Node? Allocation { get; init; } // The call of malloc or its like that gave this pointer.
    public Doubt? Doubt { get; init; } // The guesses that it rests on.
    public string? Label { get; init; } // The field or the keyword argument that it is given for.
    public bool IsSpread { get; init; } // Whether the list stands for its items, as Python's *bytes does.
    public Act? Call { get; init; } // The call that makes this item of a list, as a macro makes a table's row.
    public bool IsKnown => Number is not null || Fraction is not null || List is not null || IsNull;
    public bool IsList => List is not null || IsNull;

    /// <summary>Whether it is a string of words rather than of bytes.</summary>
    public bool IsText => List?.Origin?.Kind == NodeKind.Quoted && Items is [{ IsHex: false }, ..];

    /// <summary>A list's items from the pointer on; none for anything else.</summary>
    public ArraySegment<Value> Items =>
        List is null || Offset < 0 || Offset > List.Count ? ArraySegment<Value>.Empty : List.From(Offset);

    /// <summary>Why it is not known, and what the user can do.</summary>
    public string Complaint => Text switch
    {
        "" => "a value is missing from this call",
        ['0', >= '0' and <= '9', ..] when Text.All(char.IsAsciiDigit) =>
            $"{Text} may be octal, decimal or hex; write it with 0x, or without the leading zero",
        [>= '0' and <= '9', ..] or ['O' or 'o', 'x' or 'X', ..] when Missing is null or ['O' or 'o', 'x' or 'X', ..] =>
            $"\"{Text}\" is not a number; check it against the datasheet",
        _ when Missing is null => $"the value of \"{Text}\" is not known; write the number in its place",
        _ when IsSkipped =>
            $"the value of \"{Missing}\" is not known, as the #if around it was guessed not to hold; settle that first",
        _ => $"the value of \"{Missing}\" is not known; paste the header that defines it"
            + (IsArray ? "" : $", or give --define {Missing}=VALUE"),
    };

    public static Value Nothing { get; } = new(""); // Not known, and with no name that would settle it.

    public static Value Of(long number) => new($"{number}") { Number = number };
    public static Value Of(IEnumerable<Value> items) => new("") { List = new Sequence(items) };
    public static Value Unknown(string text) => new(text) { Missing = text };

    /// <summary>The result of what is not modelled. It is an error if it has any bearing on the panel.</summary>
    public static Value Refused(string text, int line, string how = "for every compiler") => new(text)
    {
        Doubt = new Doubt(line, $"cannot work out \"{text}\" {how}; write out what it should give", isRefusal: true),
    };

    public Value Doubted(Doubt? doubt) => doubt is null ? this : this with { Doubt = Doubt.Join(Doubt, doubt) };
}
