namespace NfLcm.Cli.Init;

/// <summary>The file's routines: which call which, and which of them is the start-up.</summary>
internal sealed class RoutineIndex
{
    // Sleep, display on and off, the window and its pixels: what routines other than the start-up send.
    private static readonly HashSet<long> Everyday = [0x10, 0x11, 0x28, 0x29, 0x2A, 0x2B, 0x2C, 0x36];

    private readonly List<Routine> _routines;
    private readonly Interpreter _interpreter;
    private readonly ILookup<string, Routine> _byName;
    private readonly Dictionary<Routine, long[]> _commands = [];
    private readonly HashSet<Routine> _fixed = [];

    public RoutineIndex(List<Routine> routines, Interpreter interpreter)
    {
        _routines = routines;
        _interpreter = interpreter;
        _byName = routines.Where(r => r.Name != Name.None).ToLookup(r => r.Name.Key);
        foreach (Routine routine in routines)
        {
            Meaning[] meanings = [.. routine.Statements.Select(interpreter.Read)];
            bool IsCommand(Meaning meaning, int at) =>
                meaning.Values is [{ Value: not null } or { Text: [>= '0' and <= 'Z', ..] }, ..] && (meaning.Role == Role.Command || (meaning.Role == Role.Data && at > 0 && meanings[at - 1].OpensPacket));
            _commands[routine] = [.. meanings.Where(IsCommand).Select(m => m.Values[0].Value ?? -1)];
            if (routine.Statements.TrueForAll(s => s.Body is null) && meanings.All(m => m.Values.All(v => v.IsKnown))) _fixed.Add(routine);
        }
    }

    /// <summary>The routine that a call runs, if the file has it and what it sends does not depend on the call's arguments.</summary>
    public Routine? Callee(Statement call) =>
        call.Kind == StatementKind.Call && _interpreter.Read(call).Role == Role.Unknown && _byName[call.Name.Key].Take(2).ToArray() is [Routine callee]
        && (call.Arguments.Length == 0 || _fixed.Contains(callee)) ? callee : null;

    /// <summary>Picks the start-up. Returns null, with errors in the report, if there is none or no clear one.</summary>
    /// <param name="wanted">The name or line that the user gave, if any.</param>
    /// <param name="report">Told of any doubt.</param>
    public Routine? Choose(string? wanted, Report report)
    {
        if (wanted is not null) return Named(wanted, report);

        Dictionary<Routine, Routine[]> callees = _routines.ToDictionary(r => r, r => r.Statements.Select(Callee).OfType<Routine>().Where(c => c != r).Distinct().ToArray());
        Dictionary<Routine, int> weight = _routines.ToDictionary(r => r, r => _commands[r].Length + (Vocabulary.SaysStartUp(r.Name) ? callees[r].Sum(c => _commands[c].Length) : 0));
        Routine[] senders = [.. _routines.Where(r => weight[r] > 0)];
        HashSet<Routine> parts = [.. senders.Where(r => Vocabulary.SaysStartUp(r.Name)).SelectMany(r => callees[r])];
        Routine[] roots = senders.All(parts.Contains) ? senders : [.. senders.Where(r => !parts.Contains(r))];

        Routine[] candidates = [.. roots.Where(r => (Vocabulary.SaysStartUp(r.Name) && weight[r] > 1) || (_commands[r].Contains(0x11) && !_commands[r].All(Everyday.Contains)))];
        if (candidates.Length > 1)
        {
            foreach (Routine rival in candidates)
            {
                report.Error(rival.Line, $"{rival} is one of {candidates.Length} start-up listings in this file; choose it with --listing {rival.Line}");
            }

            return null;
        }

        Routine? chosen = candidates.FirstOrDefault() ?? roots.MaxBy(r => weight[r]);
        if (chosen is null)
        {
            IEnumerable<Statement> calls = _routines.SelectMany(r => r.Statements).Where(s => s.Kind == StatementKind.Call);
            Statement? hint = calls.FirstOrDefault(s => s.Arguments.Any(a => a.IsHex))
                ?? calls.FirstOrDefault(s => s is { IsTerminated: true, Arguments: [{ Value: not null }, ..] } && _interpreter.Read(s).Role == Role.Unknown);
            report.Error(hint?.Line ?? 0, hint is null
                ? "found no init listing; it should be calls such as WriteComm(0x11); WriteData(0x05);"
                : $"found no init listing, as it is not clear what {hint.Name} does; name the functions with --command and --data");
            return null;
        }

        if (candidates.Length == 0 && chosen.Name != Name.None) report.Warn(chosen.Line, $"took {chosen} for the start-up, as it sends the most commands; --listing chooses another");
        return chosen;
    }

    /// <summary>Warns of what is sent by routines that were not read, unless all that a routine does is draw or sleep.</summary>
    public void WarnOfOthers(IReadOnlySet<Routine> read, Report report)
    {
        foreach (Routine other in _routines.Where(r => !read.Contains(r) && (r.Name == Name.None || (Vocabulary.SaysStartUp(r.Name) && _commands[r].Length > 0) || !_commands[r].All(Everyday.Contains))))
        {
            if (other.Statements.Find(s => _interpreter.Read(s) is { IsTraffic: true, Values: [{ Value: not null }, ..] }) is not Statement first) continue;
            report.Warn(first.Line, $"left out {other}, from \"{first.Text}\" on, as not part of the start-up; --listing {first.Line} reads that instead");
        }
    }

    private Routine? Named(string wanted, Report report)
    {
        Routine[] found = int.TryParse(wanted, out int line)
            ? [.. _routines.Where(r => r.Line <= line).TakeLast(1).Where(r => line <= Math.Max(r.Line, r.LastLine))]
            : [.. _byName[new Name(wanted).Key]];
        if (found.Length == 1) return found[0];
        report.Error(0, found.Length == 0
            ? $"--listing {wanted} is neither the name of a function in this file nor a line of one"
            : $"{wanted} is defined more than once, first at lines {found[0].Line} and {found[1].Line}; give --listing the line");
        return null;
    }
}
