namespace NfLcm.Cli.Init;

/// <summary>One attempt to read a flat table in one layout. It succeeds only if it accounts for every item.</summary>
internal sealed class TableCursor(ArraySegment<Value> items, Layout layout)
{
    private const int MostLikelyParameters = 64;
    private int _at;
    private int _line;

    public Layout Layout => layout;
    public bool IsChosen { get; init; } // Whether the user, or the kind of file, has named this layout.
    public long? FlaggedWait { get; init; } // How long a flag waits, if the code shows it.
    public List<Act> Acts { get; } = [];
    public int Entry { get; private set; } // The index of the entry that was read last.
    public bool Fits { get; private set; }

    public TableCursor Read()
    {
        int total = 0;
        if (layout.BeginsWithTotal && !TakeByte(out total)) return this;
        while (_at < items.Count)
        {
            Entry = _at;
            if (!layout.ReadEntry(this)) return this;
        }

        int commands = Acts.Count(act => act.Role == Role.Command);
        Fits = commands > 0 && (!layout.BeginsWithTotal || commands == total);
        return this;
    }

    public bool Take(out Value value)
    {
        value = _at < items.Count ? items[_at] : Value.Nothing;
        if (value.Line > 0) _line = value.Line;
        return _at++ < items.Count;
    }

    /// <summary>Takes a byte that shapes the table, such as a count.</summary>
    public bool TakeByte(out int number)
    {
        bool isByte = Take(out Value value) && value.Number is >= 0 and <= 255 && !StandardNames.IsCommand(value.Text);
        number = isByte ? (int)value.Number!.Value : 0;
        if (value.Doubt is not null) Acts.Add(Act.Note(value.Doubt));
        return isByte;
    }

    /// <summary>Takes the end mark, if that is all that is left: 0 or 0xFF, once or twice.</summary>
    public bool TakeEnd()
    {
        bool isEnd = items[_at..] is [{ Number: 0 or 0xFF }] or [{ Number: 0xFF }, { Number: 0xFF }]
            or [{ Number: 0 }, { Number: 0 }]
            && !StandardNames.IsCommand(items[_at].Text);
        if (isEnd) _at = items.Count;
        return isEnd;
    }

    /// <summary>Ends the table, if no more than zeros are left.</summary>
    public bool End()
    {
        _at += CountWhile(value => value.Number == 0);
        return _at == items.Count;
    }

    public int CountWhile(Func<Value, bool> holds) => items[_at..].TakeWhile(holds).Count();

    public bool Command(Value command, int count)
    {
        if (_at + count > items.Count) return false;
        if (!IsChosen && !layout.IsEvident && !IsSensible(command, items.Slice(_at, count))) return false;
        Acts.Add(Act.Send(Role.Command, _line, [command, .. items.Slice(_at, count)]));
        _at += count;
        return true;
    }

    public bool TakeCommand(int parameters) => Take(out Value command) && Command(command, parameters);
    public bool TakeWait() => Take(out Value time) && Wait(time);

    public bool Data(int count)
    {
        if (_at + count > items.Count) return false;
        Acts.Add(Act.Send(Role.Data, _line, [.. items.Slice(_at, count)]));
        _at += count;
        return true;
    }

    public bool Wait(Value time)
    {
        Acts.Add(Act.Send(Role.Delay, _line, time));
        return !StandardNames.IsCommand(time.Text);
    }

    public void Note(int line, string message) => Acts.Add(Act.Note(line, message));

    // What rules out most wrong layouts: bytes that happen to add up, but that no driver would send.
    private bool IsSensible(Value command, ArraySegment<Value> parameters)
    {
        if (parameters.Count > MostLikelyParameters) return false;
        if (parameters.Any(parameter => StandardNames.IsCommand(parameter.Text))) return false;
        if (command.Number is null) return !command.Text.Contains("DELAY", StringComparison.OrdinalIgnoreCase);
        return command.Number switch
        {
            < 0 or > 255 => false,
            0x00 => parameters.Count == 0 && StandardNames.IsCommand(command.Text),
            > 0x01 and < 0x10 => Acts.Exists(act => act.First?.Number >= 0xB0),
            Dcs.SoftwareReset or Dcs.SleepOut or Dcs.DisplayOn => parameters.Count <= 1,
            Dcs.AddressMode or Dcs.PixelFormat => parameters.Count is 1 or 2,
            0x7F or 0xFF => parameters.Count > 0,
            _ => true,
        };
    }
}
