namespace NfLcm.Cli.Init;

/// <summary>What a table sends, or an error; and whether its name or content shows that it is the panel's.</summary>
internal sealed record TableReading(IReadOnlyList<Act> Acts, bool IsLikely)
{
    public int Commands { get; } = Acts.Count(act => act.Role == Role.Command);
    public bool IsWhole { get; } = Sends(Acts, Dcs.SleepOut) && Sends(Acts, Dcs.DisplayOn);

    public static bool Sends(IEnumerable<Act> acts, int command) => acts.Any(act =>
        act is { Role: Role.Command, Values: [_] or [_, { Number: 0 }] } && act.First?.Number == command);
}

/// <summary>Reads a table whose driver is not in the file, or could not be followed.</summary>
internal sealed class TableReader(Layout? chosen, bool python, Budget budget)
{
    private readonly Dictionary<Sequence, TableReading?> _known = [];

    /// <summary>Null if the list is not a table. The code may show how long a flag waits.</summary>
    public TableReading? Read(Sequence list, long? flaggedWait = null)
    {
        list = AsWritten(list);
        bool isFixed = flaggedWait is null && !list.IsBuffer;
        if (isFixed && _known.TryGetValue(list, out TableReading? known)) return known;
        budget.Spend(list.Count, list.Origin?.Line ?? 0);
        TableReading? reading = HasRows(list)
            ? ReadRows(list, flaggedWait) ?? ReadFlat(list, flaggedWait)
            : ReadFlat(list, flaggedWait);
        return isFixed ? _known[list] = reading : reading;
    }

    /// <summary>The error for a list that fits no layout, which says how far the nearest one got.</summary>
    public Act Refusal(Sequence list)
    {
        list = AsWritten(list);
        ArraySegment<Value> items = list.From(0);
        int line = list.Origin?.Line ?? 0;
        if (items.Count == 0) return Act.Error(line, $"{list.Name} is empty");
        if (HasRows(list))
        {
            Value row = items.FirstOrDefault(item => item.Call is null && TableRows.Read(item, python) is null)
                ?? items[0];
            return Act.Error(row.Line > 0 ? row.Line : line, $"cannot read the row \"{row.Text}\" of {list.Name}; "
                + "paste the code that sends the table, or write rows such as {0xB2, 2, {0x0C, 0x0C}}");
        }

        TableCursor nearest = Attempts(list, null).MaxBy(attempt => attempt.Entry)!;
        ArraySegment<Value> entry = items.Slice(nearest.Entry, Math.Min(4, items.Count - nearest.Entry));
        Value? undefined = entry.FirstOrDefault(item => item.Missing is not null);
        string advice = undefined is null
            ? "check the counts up to there, or paste the code that sends the table"
            : $"paste the header that defines {undefined.Missing}, or give --define {undefined.Missing}=VALUE";
        return Act.Error(entry[0].Line > 0 ? entry[0].Line : line,
            $"{list.Name} fits no layout of a table. Read as {nearest.Layout.Name} ({nearest.Layout.Shape}), it breaks "
            + $"at \"{string.Join(", ", entry.Select(item => item.Text))}\"; {advice}");
    }

    private static Sequence AsWritten(Sequence list) => list.IsBuffer ? list : list.Written ?? list;

    private static bool HasRows(Sequence list) =>
        list.From(0).Any(item => item.List is not null || item.Call is not null);

    private static bool IsNamedForIt(Sequence list) =>
        list.Name is not null && Vocabulary.NamesTable(new Name(list.Name));

    private static bool Wakes(IEnumerable<Act> acts) =>
        TableReading.Sends(acts, Dcs.SleepOut) || TableReading.Sends(acts, Dcs.DisplayOn);

    private TableReading? ReadRows(Sequence list, long? flaggedWait)
    {
        var acts = new List<Act>();
        ArraySegment<Value> rows = list.From(0);

        // In Python, the number after a row's data is its wait, unless it is always its length.
        bool endsInWait = python
            && !rows.All(row => row.Items is [_, var data, var last] && last.Number == data.Items.Count);
        foreach (Value row in rows)
        {
            budget.Spend(row.Items.Sum(cell => 1L + cell.Items.Count), row.Line);
            if (TableRows.IsEnd(row)) break;
            Act[]? read = row.Call is { Role: Role.Delay or Role.Command }
                ? null
                : TableRows.Read(row, endsInWait, flaggedWait);
            read ??= row.Call is Act call ? [call with { IsRow = true }] : Skip(row);
            if (read is null) return null;
            acts.AddRange(read);
        }

        bool wakes = Wakes(acts) || acts.Any(IsRowThatWakes);
        int commands = acts.Count(act => act.Role == Role.Command || act.First?.IsHex == true);
        return new TableReading(acts, IsLikely: wakes || (IsNamedForIt(list) && commands > 1));
    }

    private static bool IsRowThatWakes(Act act) =>
        act is { IsRow: true, Values: [{ Number: Dcs.SleepOut or Dcs.DisplayOn, IsHex: true }] };

    // A page header between two rows.
    private static Act[]? Skip(Value row)
    {
        if (row.IsKnown || row.Missing is not null || row.Text.Contains("0x", StringComparison.OrdinalIgnoreCase))
            return null;
        return [Act.Note(row.Line, $"skipped \"{row.Text}\", as not code")];
    }

    private IEnumerable<TableCursor> Attempts(Sequence list, long? flaggedWait)
    {
        foreach (Layout layout in chosen is null ? Layout.All : [chosen])
        {
            bool isChosen = chosen is not null || (list.Name is not null && list.Name == layout.TableName);
            var cursor = new TableCursor(list.From(0), layout) { IsChosen = isChosen, FlaggedWait = flaggedWait };
            yield return cursor.Read();
        }
    }

    private TableReading? ReadFlat(Sequence list, long? flaggedWait)
    {
        if (list.Count < 2) return null;
        TableCursor[] fits = HasRows(list) ? [] : [.. Attempts(list, flaggedWait).Where(attempt => attempt.Fits)];
        if (fits.Length == 0) return LooksMeant(list) ? new TableReading([Refusal(list)], IsLikely: true) : null;

        // The names of a library's operations are no bytes of another layout.
        if (list.From(0)[0].Number is null && fits.Any(fit => fit.Layout.IsEvident))
            fits = [.. fits.Where(fit => fit.Layout.IsEvident)];

        // Layouts that differ only in what this table does not use give the same reading.
        fits = [.. fits.DistinctBy(attempt => string.Join(';', Describe(attempt)))
            .OrderByDescending(attempt => new TableReading(attempt.Acts, false).IsWhole)];
        TableCursor best = fits[0];
        int line = list.Origin?.Line ?? best.Acts[0].Line;
        bool isOfOperations = best.Layout.IsEvident && list.From(0)[0].Number is null;
        bool isLikely = isOfOperations || Wakes(best.Acts)
            || (IsNamedForIt(list) && best.Acts.Count(act => act.Role == Role.Command) > 1);
        if (fits.Length > 1)
        {
            string choices = string.Join(", or ", fits.Select(fit => $"--layout {fit.Layout.Name} "
                + $"({fit.Layout.Shape}) for {Difference(fit, fits)}"));
            return new TableReading([Act.Error(line, $"{list.Name} fits {fits.Length} layouts; give {choices}"),
                .. best.Acts], isLikely);
        }

        if (best.IsChosen || best.Layout.IsEvident) return new TableReading(best.Acts, isLikely);
        string note = $"read {list.Name ?? "this table"} as: {best.Layout.Shape}. No other layout fits; "
            + $"--layout {best.Layout.Name} confirms it";
        return new TableReading([Act.Note(line, note), .. best.Acts], isLikely);
    }

    // Whether a list that fits no layout is a start-up all the same.
    private static bool LooksMeant(Sequence list)
    {
        ArraySegment<Value> items = list.From(0);
        if (items.Any(item => item.Text is "BEGIN_WRITE" or "GraphicDriverCommandType.Command")) return true;
        IEnumerable<Value> bytes = items.SelectMany(item => item.Items.Take(2).Append(item));
        return IsNamedForIt(list) && bytes.Any(item => item.Number == Dcs.SleepOut);
    }

    // The reading, from the last entry on which all agree.
    private static string Difference(TableCursor reading, TableCursor[] all)
    {
        string[] entries = [.. Describe(reading)];
        int same = all.Min(other => Describe(other).Zip(entries).TakeWhile(pair => pair.First == pair.Second).Count());
        static string Shorten(string entry) => entry.Length > 30 ? entry[..30] + "..." : entry;
        return $"\"{string.Join("; ", entries.Skip(same - 1).Take(4).Select(Shorten))}\"";
    }

    private static IEnumerable<string> Describe(TableCursor reading) => reading.Acts
        .Where(act => act.Kind == ActKind.Sent)
        .Select(act => act.Role == Role.Delay
            ? $"wait {act.First?.Number}"
            : string.Join(' ', act.Values.Select(value => value.Number is long number ? $"{number:X2}" : value.Text)));
}
