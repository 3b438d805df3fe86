namespace NfLcm.Cli.Init;

/// <summary>The variables of a block. Each is storage for one item, so that a pointer can point to it.</summary>
internal sealed class Scope(Scope? outer = null)
{
    public Dictionary<string, Sequence> Variables { get; } = [];

    public Sequence? Find(string name) => Variables.GetValueOrDefault(name) ?? outer?.Find(name);
}

/// <summary>One running routine; or none, while a definition is evaluated.</summary>
internal sealed class Frame(Routine? routine, Scope scope)
{
    public Routine? Routine => routine;
    public Scope Scope { get; set; } = scope;
    public int? CallerLine { get; init; } // The caller's line, if what happens here is best reported there.
    public Value? Result { get; set; }
    public Doubt? ResultDoubt { get; set; } // The guesses that decided which "return" was reached.
    public Value? Undecided { get; set; } // The unknown value that kept an earlier "return" from being reached, if any.
    public string? Destination { get; set; } // The label that a "goto" is on its way to.
}
