namespace NfLcm.Cli.Init;

/// <summary>Guesses and refusals. They travel with the values that rest on them, and are told if one is sent.</summary>
internal sealed class Doubt
{
    private readonly Doubt[] _parts = [];
    private readonly int _line;
    private readonly string? _message;

    public Doubt(int line, string message, bool isRefusal = false) =>
        (_line, _message, IsRefusal) = (line, message, isRefusal);

    private Doubt(Doubt one, Doubt other) => (_parts, IsRefusal) = ([one, other], one.IsRefusal || other.IsRefusal);

    public bool IsRefusal { get; } // Whether it is, or includes, one that makes an error.

    public static Doubt? Join(Doubt? first, Doubt? second) =>
        first is null || first == second ? second : second is null ? first : new Doubt(first, second);

    /// <summary>Reports each part of it that is not yet among those told.</summary>
    public void Tell(Report report, HashSet<Doubt> told)
    {
        var pending = new Stack<Doubt>([this]);
        while (pending.TryPop(out Doubt? doubt))
        {
            if (!told.Add(doubt)) continue;
            if (doubt._message is not null) report.Add(doubt._line, doubt.IsRefusal, doubt._message);
            foreach (Doubt part in doubt._parts) pending.Push(part);
        }
    }
}

/// <summary>Guesses about lines of the text, held back until it is known which lines the start-up uses.</summary>
internal sealed class Doubts
{
    private readonly List<(int First, int Last, Doubt Doubt)> _all = [];

    public void Add(int first, int last, string message) => Add(first, last, new Doubt(first, message));
    public void Add(int first, int last, Doubt doubt) => _all.Add((first, last, doubt));
    public void Refuse(int first, int last, string why) => Add(first, last, new Doubt(first, why, isRefusal: true));

    public IEnumerable<Doubt> Touching(IEnumerable<(int First, int Last)> ranges)
    {
        var ahead = new Queue<(int First, int Last)>(ranges.Order());
        foreach (var (first, last, doubt) in _all.OrderBy(entry => entry.First))
        {
            while (ahead.Count > 0 && ahead.Peek().Last < first) ahead.Dequeue();
            if (ahead.Count > 0 && ahead.Peek().First <= last) yield return doubt;
        }
    }
}
