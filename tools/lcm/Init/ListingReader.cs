namespace NfLcm.Cli.Init;

/// <summary>What the user's flags say of a listing. The routine is the value of --listing.</summary>
internal sealed record Hints(
    IReadOnlyList<(Name Name, Role Role)> Roles,
    IReadOnlyDictionary<string, long> Values,
    string? Routine,
    Layout? Layout,
    bool IsForDefinition = false);

/// <summary>Finds the start-up in a file, and has it judged. Each method gives null if the report has errors.</summary>
internal sealed class ListingReader(Hints hints, Report report)
{
    private const int MostRetries = 3;

    /// <summary>Reads a datasheet, a source file or a data file.</summary>
    public Listing? Read(string path, string text)
    {
        CheckRoles(text);
        return DataFiles.Read(text, hints.Layout) is { Count: > 0 } data ? Read(data) : ReadCode(path, text);
    }

    /// <summary>Takes the listing from runs that were read as data.</summary>
    public Listing? Read(List<Run> runs)
    {
        Run[] Find(string wanted) => int.TryParse(wanted, out int line)
            ? [.. runs.Where(run => run.Line <= line && line <= run.LastLine)]
            : [.. runs.Where(run => run.Name.Text == wanted)];

        if (hints.Routine is not null) return Finish(Named(Find, report), []);
        if (runs is [var only]) return Finish(Translate(only), []);
        return Finish(new StartUps([.. runs.Select(Translate)], report).Choose(), []);
    }

    private void CheckRoles(string text)
    {
        if (hints.Roles.Count == 0) return;
        string letters = new Name(Lexer.Repair(text)).Key;
        foreach (var (name, role) in hints.Roles)
        {
            if (letters.Contains(name.Key, StringComparison.Ordinal)) continue;
            string flag = $"--{role.ToString().ToLowerInvariant()}";
            report.Error(0, $"{flag} {name} names nothing in this file; check its spelling");
        }
    }

    private Listing? ReadCode(string path, string text)
    {
        var assumed = new HashSet<int>();
        Source Parse() => Source.Parse(path, text, hints.Values, assumed);

        // Of #if GLASS_A ... #elif GLASS_B ... #endif, one is meant.
        Source source = Parse();
        assumed.UnionWith(source.OpenChoices);
        if (assumed.Count > 0) source = Parse();

        // The listing, or one of its tables, may stand in an #if whose name another file defines.
        Attempt attempt = Choose(source);
        for (int retries = 0; retries < MostRetries && (!attempt.FoundAny || attempt.LacksTable); retries++)
        {
            if (source.LargestSkipped == 0 || !assumed.Add(source.LargestSkipped)) break;
            Source other = Parse();
            Attempt next = Choose(other);
            if (attempt.FoundAny && next.StartUp is not { Report.HasErrors: false }) break;
            (source, attempt) = (other, next);
        }

        report.Add(attempt.Report);
        if (attempt.StartUp is not Translation startUp) return null;
        var told = new HashSet<Doubt>();
        foreach (Doubt doubt in source.Doubts.Touching(startUp.Run.Ranges)) doubt.Tell(report, told);
        return Finish(startUp, source.Constants(hints.Values));
    }

    private Listing? Finish(Translation? startUp, IReadOnlyList<Constant> constants)
    {
        if (startUp is null) return null;
        report.Add(startUp.Report);
        Verdict.Give(startUp, hints, report);
        return report.HasErrors ? null : new Listing(startUp.Run.Name, startUp.Steps, constants);
    }

    private Translation Translate(Run run) => Translator.Translate(run, hints);

    private Attempt Choose(Source source)
    {
        var runs = new Runs(source, hints, run => Translate(run).Commands);
        var findings = new Report();
        if (hints.Routine is not null) return new Attempt(Named(runs.Find, findings), findings);

        List<Translation> all = [.. runs.All().Select(Translate)];
        Translation? startUp = new StartUps(all, findings).Choose();
        if (findings.HasErrors) return new Attempt(null, findings, HasRivals: true);
        if (startUp is { WakesOrShows: true }) return new Attempt(startUp, findings);

        // What was not understood may be the start-up.
        Act[] acts = [.. all.SelectMany(translation => translation.Run.Acts)];
        Act? cause = runs.Unread ?? acts.FirstOrDefault(act => act.Kind == ActKind.Error);
        if (startUp is null)
        {
            cause ??= NothingFound(acts);
            findings.Error(cause.Line, $"found no init listing: {cause.Message}");
        }
        else if (cause is not null && !startUp.IsBrokenTable)
        {
            findings.Warn(cause.Line, cause.Message!);
        }

        return new Attempt(startUp, findings);
    }

    private static Act NothingFound(Act[] acts)
    {
        Act? call = acts.FirstOrDefault(act => act.Kind == ActKind.Call && act.First?.IsHex == true)
            ?? acts.FirstOrDefault(act =>
                act is { Kind: ActKind.Call, Role: Role.Unknown, Site.IsTerminated: true, First.Number: not null });
        if (call is not null)
        {
            return Act.Error(call.Line, $"it is not clear what {call.Name} does; "
                + "name the functions with --command and --data");
        }

        return acts.FirstOrDefault(act => act.Kind == ActKind.Text && act.Site.HasHex) is Act text
            ? Act.Error(text.Line, $"\"{text.Site.Text}\" is neither a call nor in a table; "
                + $"put a table's bytes between \"init[] = {{\" and \"}};\"")
            : Act.Error(0, "it should be calls such as WriteComm(0x11); WriteData(0x05); or a table of bytes. "
                + "It may be in a header or another file");
    }

    private Translation? Named(Func<string, Run[]> find, Report attempt)
    {
        var parts = new List<Run>();
        foreach (string wanted in hints.Routine!.Split(',', StringSplitOptions.TrimEntries))
        {
            Run[] found = find(wanted);
            parts.AddRange(found);
            if (found.Length == 1) continue;
            attempt.Error(0, found.Length == 0
                ? $"--listing {wanted} is neither the name of a function or table in this file nor a line of one"
                : $"{wanted} is defined more than once, first at lines {found[0].Line} and {found[1].Line}; "
                    + "give --listing the line");
            return null;
        }

        var whole = new Run(parts[0].Name, parts[0].Line, parts[0].LastLine)
        {
            IsConstructed = parts[0].IsConstructed,
            Acts = [.. parts.SelectMany(part => part.Acts)],
        };
        whole.Ranges.UnionWith(parts.SelectMany(part => part.Ranges));
        return Translate(whole);
    }

    /// <summary>What one reading of the file gave. Among rival start-ups, the user must choose.</summary>
    private sealed record Attempt(Translation? StartUp, Report Report, bool HasRivals = false)
    {
        public bool LacksTable => StartUp is { Report.HasErrors: true, Run.ReadsSkipped: true };

        public bool FoundAny => HasRivals || StartUp is { WakesOrShows: true } || StartUp?.Sends(-1) == true;
    }
}
