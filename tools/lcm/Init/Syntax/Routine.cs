namespace NfLcm.Cli.Init;

/// <summary>A function, a table, or the loose statements between two of them, with its blocks flattened and its branches chosen.</summary>
internal sealed class Routine(Name name, int line)
{
    public Name Name => name;

    public int Line => line;

    public int LastLine { get; set; }

    /// <summary>Whether its closing brace was found. If not, prose may follow the code.</summary>
    public bool IsClosed { get; set; }

    public List<Statement> Statements { get; } = [];

    public override string ToString() => name == Name.None ? "loose calls" : name.Text;
}
