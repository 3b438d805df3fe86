namespace NfLcm.Cli.Init;

/// <summary>Collects what the user must hear about a listing, each with its line; line 0 is the whole file.</summary>
internal sealed class Report(string path)
{
    private const int MostShown = 100;

    private readonly HashSet<(int Line, bool IsError, string Message)> _entries = [];
    private readonly List<(int First, int Last, string Message)> _doubts = [];

    public bool HasErrors { get; private set; }

    public void Warn(int line, string message) => _entries.Add((line, false, message));

    public void Error(int line, string message)
    {
        _entries.Add((line, true, message));
        HasErrors = true;
    }

    /// <summary>Holds a warning back until it is known whether these lines belong to the listing.</summary>
    public void Doubt(int first, int last, string message) => _doubts.Add((first, last, message));

    /// <summary>Raises the doubts that touch one of these line ranges.</summary>
    public void RaiseDoubts(IEnumerable<(int First, int Last)> ranges)
    {
        var ahead = new Queue<(int First, int Last)>(ranges.Order());
        foreach (var doubt in _doubts.OrderBy(d => d.First))
        {
            while (ahead.Count > 0 && ahead.Peek().Last < doubt.First) ahead.Dequeue();
            if (ahead.Count > 0 && ahead.Peek().First <= doubt.Last) Warn(doubt.First, doubt.Message);
        }
    }

    public void WriteTo(TextWriter writer)
    {
        foreach (var (line, isError, message) in _entries.OrderByDescending(e => e.IsError).Take(MostShown).OrderBy(e => e.Line))
        {
            writer.WriteLine($"{path}{(line > 0 ? $":{line}" : "")}: {(isError ? "error" : "warning")}: {message}");
        }

        if (_entries.Count > MostShown) writer.WriteLine($"{path}: {_entries.Count - MostShown} more are not shown; fix these and run again.");
    }
}
