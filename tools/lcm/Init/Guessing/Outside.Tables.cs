namespace NfLcm.Cli.Init;

// Tables that are handed to code outside the file, or to a loop that needs a header, are read by their layouts.
internal sealed partial class Outside
{
    // The functions outside the file that have been given a table.
    private readonly HashSet<Name> _tableTakers = [];

    public HashSet<Sequence> Walked { get; } = []; // The lists that an enclosing loop walks.

    /// <summary>The tables among a loop's lists, unless running the loop has shown what it sends.</summary>
    public Sequence[] TablesOf(Sequence[] lists, Recorder.State start, Value? obstacle)
    {
        Act[] acts = recorder.Since(start);
        bool isPlain = acts.Length > 0 ? acts.All(act => act.Role != Role.Unknown) : recorder.TouchesSince(start) == 0;
        bool isSure = obstacle is null && !recorder.GuessedSince(start) && (isPlain || acts.Any(act => act.WritesBytes))
            && acts.All(act => act.Role == Role.Unknown || act.Values.All(value => value.IsKnown));
        bool isRefused = obstacle?.Doubt?.IsRefusal == true
            || acts.Any(act => act.Doubt?.IsRefusal == true || act.Values.Any(value => value.Doubt?.IsRefusal == true));
        return isSure || isRefused ? [] : [.. lists.Where(IsTable)];
    }

    /// <summary>Stands in for a loop that could not be run, given what any turn of it does.</summary>
    public void StandIn(Node loop, int line, Act[] turn, Value? obstacle, Sequence[] tables, Sequence[] lists)
    {
        recorder.Touch();
        Act? unseen = Array.Find(turn, act => act.Role == Role.Command && act.First?.Number is null);
        bool mayWalkTheOnly = unseen is not null && obstacle?.Doubt?.IsRefusal != true
            && lists.All(list => list.IsStructure)
            && run.Used.OfType<Routine>().Any(routine => Vocabulary.SaysStartUp(routine.Name));
        if (mayWalkTheOnly && context.OnlyTable is Sequence only && !Walked.Contains(only)) tables = [only];
        if (tables.Length > 0)
        {
            string names = string.Join(" and ", tables.Take(4).Select(table => table.Name));
            recorder.Add(Act.Note(line, $"could not follow this loop, and took it to send {names} and nothing else"));

            // The loop may still show how long a table's flag waits.
            long?[] waits = [.. turn.Where(act => act.Role == Role.Delay).Select(act => act.First?.Number).Distinct()];
            foreach (Sequence table in tables) ReadTable(table, waits is [long wait] ? wait : null);
            return;
        }

        if (EffectOf(turn) is not string effect) return;
        recorder.Guess();
        string text = $"\"{loop.Text}\"", advice = "write it out in full";
        if (obstacle is { Missing: string name, IsArray: false }) advice = $"give --define {name}=VALUE, or {advice}";
        Act loss = obstacle!.Doubt is { IsRefusal: true } refusal ? Act.Note(refusal)
            : unseen is null ? Act.Note(line, $"left out {text}, which {effect}; if it is needed, {advice}")
            : unseen.First?.IsHex == true ? Act.Error(line, $"cannot tell how often {text} runs; {advice}")
            : Act.Error(line, lists.MaxBy(list => list.Count)?.Name is string listed
                ? $"cannot follow how {text} reads {listed}; paste the headers that it needs above the listing"
                : $"cannot tell which table {text} sends; paste it into the file, or choose it with --listing");
        Value? command = Array.Find(turn, act => act.Role == Role.Command)?.First;
        recorder.Add(loss with { Values = command is null ? [] : [command] });
    }

    private string? EffectOf(Act[] turn) => Act.NameCommands(turn) is string commands ? $"sends {commands}"
        : turn.Any(act => act.Role == Role.Data) ? recorder.LastCommand switch
        {
            Dcs.MemoryWrite => "sends pixels",
            long command => $"sends parameters of command 0x{command:X2}",
            _ => "sends parameters",
        }
        : turn.Any(act => act.Role == Role.Delay) ? "waits"
        : turn.Any(act => act.Kind is ActKind.Call or ActKind.Text && act.Site.HasHex) ? "may send bytes"
        : turn.Any(act => act.Kind == ActKind.Note) ? "does what could not be followed"
        : null;

    private bool IsTable(Sequence? list) => list is not null && context.Tables.Read(list) is { IsLikely: true };

    private void ReadTable(Sequence table, long? flaggedWait = null)
    {
        if (table.Origin is not null) run.Used.Add(table.Origin);
        foreach (Act act in context.Tables.Read(table, flaggedWait)!.Acts) recorder.Add(act);
    }

    private bool ReadTableIn(Act call)
    {
        bool isWriter = call.Role != Role.Unknown || Vocabulary.SaysWrite(call.Name);
        bool takesTables = !isWriter || Vocabulary.SendsTable(call.Name);

        // Adafruit's drivers send a start-up in parts, of which one may be a single command.
        bool takesParts = takesTables && (_tableTakers.Contains(call.Name) || Vocabulary.SaysStartUp(call.Name));
        foreach (Value value in call.Values)
        {
            if (value is not { List: Sequence list, Offset: 0 } || Walked.Contains(list)) continue;
            bool hasBytes = takesParts && list.From(0).Any(item => item.IsHex);
            if (context.Tables.Read(list) is not TableReading reading)
            {
                if (!hasBytes || !_tableTakers.Contains(call.Name)) continue;
                run.Use(value);
                recorder.Add(context.Tables.Refusal(list));
                return true;
            }

            bool isTable = reading.IsWhole
                || (takesTables && (reading.IsLikely || reading.Commands > 2))
                || (hasBytes && reading.Commands > 0);
            if (!isTable) continue;
            if (value.Doubt is not null) recorder.Add(Act.Note(value.Doubt));
            _tableTakers.Add(call.Name);
            ReadTable(list);
            return true;
        }

        return false;
    }
}
