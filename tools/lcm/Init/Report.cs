namespace NfLcm.Cli.Init;

/// <summary>Collects what the user must hear about a listing, each with its line; line 0 is the whole file.</summary>
internal sealed class Report
{
    private const int MostShown = 100;
    private readonly HashSet<(int Line, bool IsError, string Message)> _entries = [];

    public bool HasErrors => _entries.Any(entry => entry.IsError);
    public bool IsEmpty => _entries.Count == 0;

    public void Warn(int line, string message) => Add(line, isError: false, message);
    public void Error(int line, string message) => Add(line, isError: true, message);
    public void Add(int line, bool isError, string message) => _entries.Add((line, isError, message));
    public void Add(Report other) => _entries.UnionWith(other._entries);

    public void WriteTo(TextWriter writer, string path)
    {
        // What is said of several lines is said once.
        var groups = _entries.OrderBy(entry => entry.Line).GroupBy(entry => (entry.IsError, entry.Message)).ToArray();
        var shown = groups.OrderByDescending(group => group.Key.IsError).Take(MostShown);
        foreach (var group in shown.OrderBy(group => group.First().Line))
        {
            var (line, isError, message) = group.First();
            string more = group.Count() > 1 ? $" ({group.Count()} lines, up to {group.Last().Line})" : "";
            string place = line > 0 ? $"{path}:{line}" : path;
            writer.WriteLine($"{place}: {(isError ? "error" : "warning")}: {message}{more}");
        }

        int hidden = groups.Length - MostShown;
        if (hidden > 0) writer.WriteLine($"{path}: {hidden} more are not shown; fix these and run again.");
    }
}
