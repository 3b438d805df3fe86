namespace NfLcm.Cli.Init;

/// <summary>A function's parameter. Its default may be empty.</summary>
internal sealed record Parameter(string Name, Node Default)
{
    public CType? Type { get; init; }
    public bool TakesRest { get; init; } // Whether it holds all the remaining arguments.
    public bool IsReference { get; init; }
}

/// <summary>A function, or loose statements between two functions.</summary>
internal sealed record Routine(Name Name, int Line, Parameter[] Parameters, Node Body)
{
    public int LastLine { get; init; }
    public string Owner { get; init; } = ""; // The class that its name is qualified with, if any.
    public bool IsClosed { get; init; } // Whether its end was found. If not, prose may follow the code.
    public CType? Type { get; init; } // The type of its result.
    public bool IsMethod { get; init; } // Whether it takes Python's "self", so that a bare name cannot call it.
    public bool FollowsLoose { get; init; } // Whether only a brace parts it from other loose statements.
    public bool IsLoose => Name == Name.None;

    /// <summary>Whether a call can mean it. C++ gives defaults in a header, so arguments may be too few.</summary>
    public bool Answers(string scope, bool isBare, int arguments)
    {
        bool isOtherClass = scope.Length > 0 && Owner.Length > 0 && scope != Owner;
        bool takesThem = arguments <= Parameters.Length || Parameters is [.., { TakesRest: true }];
        return takesThem && !isOtherClass && !(IsMethod && isBare);
    }
}

/// <summary>A value that the file gives to a name outside its functions.</summary>
/// <remarks>Python's "+=" replaces the one before. An enum's member is the last given value plus a distance.</remarks>
internal sealed record Definition(int Line, Node Value, bool Replaces = false, int Plus = 0);
