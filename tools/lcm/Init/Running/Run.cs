namespace NfLcm.Cli.Init;

/// <summary>All that happened when one function, table or stretch of loose code was taken for the start-up.</summary>
internal sealed class Run(Name name, int line, int lastLine)
{
    public Name Name => name;
    public int Line => line;
    public int LastLine => lastLine;
    public bool IsTable { get; init; } // Whether it is a table that was read by its layout.
    public bool IsConstructed { get; set; } // Whether it is a driver's, whose object the file's constructor made.
    public bool ReadsSkipped { get; set; } // Whether it has read a name that only a skipped branch of #if defines.
    public Table? Variant { get; init; } // The description of a panel that it is for, if the driver has several.
    public Table[]? Variants { get; set; } // The descriptions, of which it has used the first.
    public List<Act> Acts { get; init; } = [];
    public HashSet<object> Roots { get; } = []; // The functions, and the literals of the tables, that it starts from.
    public HashSet<object> Used { get; } = []; // The functions that it called, and the literals that it read.
    public HashSet<(int First, int Last)> Ranges { get; } = []; // The lines that it depends on.

    public void Use(Value list)
    {
        if (list.List?.Origin is Node origin) Used.Add(origin);
    }

    public override string ToString() => Variant?.Name ?? (name == Name.None ? "loose calls" : name.Text);
}
