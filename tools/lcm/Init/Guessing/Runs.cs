namespace NfLcm.Cli.Init;

/// <summary>Runs whatever in a file could be the start-up: functions, loose statements and tables.</summary>
internal sealed class Runs
{
    private const int MostLists = 8;
    private readonly Context _context;
    private readonly Func<Run, long[]> _commandsOf;
    private readonly List<(Run Run, Sequence List)> _tables = [];

    public Runs(Source source, Hints hints, Func<Run, long[]> commandsOf)
    {
        _commandsOf = commandsOf;
        _context = new Context(source, hints);
        foreach (Table table in _context.Index.Tables) ReadTable(table);
        if (_tables.Where(table => _context.Tables.Read(table.List) is { IsLikely: true }).ToArray() is [var only])
            _context.OnlyTable = only.List;
    }

    public Act? Unread { get; private set; } // Why the largest list of bytes is in no known layout.

    private int UnreadSize { get; set; }
    private List<Routine> Routines => _context.Source.Routines;

    /// <summary>Every run worth looking at.</summary>
    public List<Run> All()
    {
        Dictionary<Routine, Run> functions = Routines
            .Where(routine => !routine.IsLoose)
            .Where(routine => Vocabulary.SaysStartUp(routine.Name) || _context.Index.MaySend(routine.Body))
            .ToDictionary(routine => routine, routine => Start(WithSequel(routine)));
        List<Run> loose = JoinLoose();

        // A start-up that takes arguments is run with those that its caller gives it.
        foreach (var (routine, arguments) in _context.Arguments.ToArray())
        {
            if (arguments is not null && functions.ContainsKey(routine))
                functions[routine] = Start([routine], arguments);
        }

        IEnumerable<Run> tables = _tables.Where(table => _context.Tables.Read(table.List)!.IsLikely)
            .Select(table => table.Run);
        IEnumerable<Run> variants = functions.SelectMany(entry => Variants(entry.Key, entry.Value));
        return [.. variants.Concat(loose).Concat(tables).OrderBy(run => run.Line)];
    }

    /// <summary>The runs that a name or a line picks: none, one, or several of the same name.</summary>
    public Run[] Find(string wanted)
    {
        bool isLine = int.TryParse(wanted, out int line);
        string key = new Name(wanted).Key;
        bool Fits(Name name, int first, int last) =>
            isLine ? first <= line && line <= Math.Max(first, last) : name != Name.None && name.Key == key;

        Run[] tables = [.. _tables.Select(table => table.Run).Where(run => Fits(run.Name, run.Line, run.LastLine))];
        Routine[] routines = [.. Routines.Where(r => !r.IsLoose && Fits(r.Name, r.Line, r.LastLine))];
        if (isLine) routines = [.. routines.TakeLast(1)];
        if (routines.Any(routine => routine.Name.Text == wanted))
            routines = [.. routines.Where(r => r.Name.Text == wanted)];
        bool IsDescribed(Run run) => run.Variant is not null && Fits(new Name($"{run}"), run.Line, run.LastLine);
        if (routines.Length == 0 && Best(All().Where(IsDescribed)) is Run described) return [described];

        bool isHeading = routines.Any(routine => !isLine || routine.Line == line);
        if (tables.Length > 0 && !isHeading) return isLine || tables.Length == 1 ? [WithDriver(tables[0])] : tables;
        if (routines.Length > 0) return [.. routines.Take(2).Select(routine => Start(WithSequel(routine)))];
        return [.. JoinLoose().Where(run => Fits(Name.None, run.Line, run.LastLine)).TakeLast(1)];
    }

    // A driver for several panels is run for each.
    private IEnumerable<Run> Variants(Routine routine, Run run) => run.Variants is { Length: > 1 } all
        ? all.Select(variant => Start(WithSequel(routine), variant: variant))
        : [run];

    // A table in no known layout may still be read by the code that sends it.
    private Run WithDriver(Run table)
    {
        static bool IsUnread(Run run) =>
            run.Acts.Any(act => act.Kind == ActKind.Error || (act.IsRow && act.Role == Role.Unknown));
        if (!IsUnread(table)) return table;
        return Best(All().Where(run => run.Used.IsSupersetOf(table.Roots) && !IsUnread(run))) ?? table;
    }

    private Run? Best(IEnumerable<Run> runs) =>
        runs.MaxBy(run => (Vocabulary.SaysStartUp(run.Name), _commandsOf(run).Length));

    private void ReadTable(Table table)
    {
        var (name, literal, _) = table;
        var run = new Run(_context.Source.NameOf(name), literal.Line, literal.LastLine) { IsTable = true };
        if (new Machine(_context, run).Constant(table).List is not Sequence list) return;
        list.Name = name;
        list.Written?.Name = name;
        if (_context.Tables.Read(list) is TableReading reading)
        {
            run.Acts.AddRange(reading.Acts);
            run.Roots.Add(list.Origin ?? literal.Walk().First(node => node.Kind is NodeKind.List or NodeKind.Quoted));
            run.Ranges.Add((run.Line, run.LastLine));
            _tables.Add((run, list));
        }
        else if (list.Count > UnreadSize && (literal.HasHex || list.From(0).Any(item => item.IsHex)))
        {
            (Unread, UnreadSize) = (_context.Tables.Refusal(list), list.Count);
        }
    }

    // Linux starts a panel in two steps: NAME_prepare, and then NAME_enable.
    private Routine[] WithSequel(Routine routine)
    {
        const string First = "_prepare", Second = "_enable";
        string name = routine.Name.Text;
        if (!name.EndsWith(First, StringComparison.Ordinal)) return [routine];
        return [routine, .. _context.Index.Named(name[..^First.Length] + Second).Take(1)];
    }

    private Run Start(Routine[] routines, Value[]? arguments = null, Table? variant = null)
    {
        Routine first = routines[0];
        Run run = variant is null
            ? new Run(first.Name, first.Line, first.IsLoose ? routines[^1].LastLine : first.LastLine)
            : new Run(first.Name, variant.List.Line, variant.List.LastLine) { Variant = variant };
        var machine = new Machine(_context, run);
        run.Roots.Add(first);
        if (first.Name.Text == "getInitCommands") ReadLists(first, machine, run);
        else foreach (Routine routine in routines) machine.Start(routine, arguments ?? []);
        Prose.Trim(run, keepsStart: !first.IsLoose || first.IsClosed, keepsEnd: routines[^1].IsClosed);
        return run;
    }

    // LovyanGFX asks a panel for list 0, list 1 and so on, until it has no more.
    private void ReadLists(Routine routine, Machine machine, Run run)
    {
        for (int number = 0; number < MostLists; number++)
        {
            if (machine.Start(routine, [Value.Of(number)]).List is not Sequence list) return;
            if (list.Origin is not null && !run.Used.Add(list.Origin)) return;
            run.Acts.AddRange(_context.Tables.Read(list)?.Acts ?? [_context.Tables.Refusal(list)]);
        }
    }

    // Loose code may be one start-up with braces in it, or a start-up beside blocks that sleep and wake.
    private List<Run> JoinLoose()
    {
        var runs = new List<Run>();
        var group = new List<Routine>();
        var sent = new HashSet<long>();
        foreach (Routine part in Routines.Where(routine => routine.IsLoose))
        {
            Run? alone = part.Body.Parts.Any(IsTraffic) ? Start([part]) : null;
            long[] commands = alone is null ? [] : _commandsOf(alone);
            bool isApart = part.IsClosed || group is [.., { IsClosed: true }];
            bool sleeps = commands.Except([Dcs.DisplayOff]).SequenceEqual([Dcs.SleepIn]);
            bool isLit = sent.Contains(Dcs.SleepOut) && sent.Contains(Dcs.DisplayOn);
            bool restarts = isLit && commands.Any(Dcs.SleepsOrWakes);
            if (!part.FollowsLoose || (isApart && restarts)) EndGroup();
            if (isApart && sleeps)
            {
                runs.Add(alone!);
                continue;
            }

            group.Add(part);
            sent.UnionWith(commands);
        }

        EndGroup();
        return runs;

        void EndGroup()
        {
            if (group.Any(part => part.Body.Parts.Any(IsTraffic))) runs.Add(Start([.. group]));
            group.Clear();
            sent.Clear();
        }
    }

    private bool IsTraffic(Node statement) => statement.Kind is NodeKind.List or NodeKind.Call
        || (statement.Kind != NodeKind.Declare && _context.Index.MaySend(statement));
}
