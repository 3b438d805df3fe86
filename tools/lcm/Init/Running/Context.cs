using System.Runtime.CompilerServices;

namespace NfLcm.Cli.Init;

/// <summary>What all the runs of one file share.</summary>
internal sealed record Context(Source Source, Hints Hints)
{
    public Budget Budget { get; } = new(Source.Size);
    public CallReader Reader { get; } = new(Hints, Source.IsPython);
    public CodeIndex Index => field ??= new CodeIndex(Source, Reader);
    public TableReader Tables => field ??= new TableReader(Hints.Layout, Source.IsPython, Budget);

    /// <summary>The writers whose bodies add nothing to their names, and whether each sends two bytes.</summary>
    public Dictionary<(Name, Routine?), bool> PlainWriters { get; } = [];

    /// <summary>How long each delay lasts when its name and argument suggest a time, so that it runs once.</summary>
    public Dictionary<(Node, double), (double Microseconds, Act[] Notes)> Delays { get; } = [];

    /// <summary>The known arguments that each start-up was called with; null if its callers differ.</summary>
    public Dictionary<Routine, Value[]?> Arguments { get; } = [];

    public Sequence? OnlyTable { get; set; } // The file's one start-up table, if it has just one.
}

/// <summary>Keeps the work linear in the file's size. Helpers that call helpers can make a short file slow.</summary>
internal sealed class Budget(int tokens)
{
    public long Spent { get; private set; }

    public void Spend(long work, int line)
    {
        Spent += work;
        if (Spent <= 4_000_000 + (60L * tokens) && RuntimeHelpers.TryEnsureSufficientExecutionStack()) return;
        throw new InputException($"line {line}: this code does too much to be a start-up; "
            + "choose one with --listing, or copy it into a file of its own.");
    }
}
