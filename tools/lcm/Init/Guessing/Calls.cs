namespace NfLcm.Cli.Init;

/// <summary>All the calls that a run makes of one function, and what their shapes show.</summary>
internal sealed class Calls
{
    private readonly Act[] _all;
    private readonly int _handles;
    private readonly (Value[] Values, int Following)[] _constant;

    /// <param name="calls">Each call, with the number of parameters that other calls send right after it.</param>
    public Calls((Act Call, int Following)[] calls)
    {
        _all = [.. calls.Select(call => call.Call)];
        while (_all.All(call => call.Values.Length > _handles + 1 && IsHandle(call.Values[_handles]))) _handles++;
        _constant = [.. calls.Select(call => (Values: ValuesOf(call.Call), call.Following))
            .Where(call => call.Values.Length > 0 && call.Values.All(value => value.IsKnown))];
        Constant = [.. _constant.Select(call => call.Values)];
        HasValues = _all.Any(call => call.Values.Length > 0);
        Role = _all.Any(call => call.Role == Role.Command) ? Role.Command : _all[0].Role;
    }

    public Name Name => _all[0].Name;
    public int Count => _all.Length;
    public Role Role { get; } // What the user's flags or the function's name say of it.
    public Value[][] Constant { get; } // The arguments of each call whose values are all known.
    public bool HasValues { get; }
    public bool HasSeveral => Constant.Any(values => values.Length > 1 || values[0].Items.Count > 1);

    public bool IsMostlyHex =>
        Constant.Count(values =>
            values.Take(2).Any(value => value.IsHex || value.Items is [{ IsHex: true }, ..])) * 2 > Count;

    public bool WakesOrShows => Constant.Any(values => values[0].Number is Dcs.SleepOut or Dcs.DisplayOn);

    /// <summary>Whether the function's own body sends two bytes.</summary>
    public bool IsWide => _all.Any(call => call.IsWide);

    public Value[] ValuesOf(Act call) => call.Values[_handles..];

    /// <summary>
    /// Where the calls carry their own length, as Write(0xB2, 2, 0x0C, 0x0C) does, and whether it includes the command.
    /// One call proves nothing, as C2 01 FF fits too; it takes several lengths, or decimal counts among hex values.
    /// </summary>
    public (int Index, int Extra)? FindCount()
    {
        var calls = _constant.Where(call => call.Values.Length >= 2 && !call.Values.Any(value => value.IsList))
            .ToArray();
        foreach (var (index, extra) in new[] { (1, 0), (0, 1), (0, 0), (1, 1) })
        {
            var fits = calls.Where(call => call.Values[index].Number == call.Values.Length - 2 + call.Following + extra)
                .ToArray();
            if (fits.Length == 0 || fits.Length * 3 < calls.Length * 2) continue;
            bool varied = fits.Length >= 3 && fits.DistinctBy(call => call.Values[index].Number).Count() >= 2;
            bool setApart = calls.All(call => !call.Values[index].IsHex && call.Values[1 - index].IsHex)
                && fits.Any(call => call.Following > 0 || (call.Values.Length > 2 && call.Values[^1].IsHex));

            // Write(1, 0x11) wakes the panel; it does not reset it with a parameter.
            bool wakes = index == 0 && fits.Any(call => call.Values is [_, { Number: Dcs.SleepOut or Dcs.DisplayOn }]);
            if (varied || setApart || wakes) return (index, extra);
        }

        return null;
    }

    /// <summary>Whether a count, if the calls have one, includes parameters that other calls send.</summary>
    public bool AnnouncesMore((int Index, int Extra)? count) => count is var (index, extra)
        && Constant.Any(values => values.Length >= 2 && values[index].Number > values.Length - 2 + extra);

    /// <summary>The argument that marks a command in Write(0, 0x11); Write(1, 0x05); or null.</summary>
    public (int Index, long Mark)? FindCommandFlag()
    {
        for (int index = 0; index < 2 && Constant.Length >= 3; index++)
        {
            bool fits = Constant.All(values =>
                values is [{ IsList: false }, { IsList: false }] && values[index].Number is 0 or 1)
                && Constant.DistinctBy(values => values[index].Number).Count() == 2
                && (index == 0 || Constant.All(values => values[0].IsHex && !values[1].IsHex) && Role != Role.Command);
            if (fits) return (index, Constant[0][index].Number!.Value);
        }

        return null;
    }

    /// <summary>Whether every call is Write(0x00, x), with the unused half of a 16-bit bus.</summary>
    public bool HasZeroHighByte() =>
        Constant.Length >= 3 && Constant.All(values => values is [{ Number: 0 }, { Number: not null }]);

    /// <summary>Whether every call begins with a DSI packet's type, as Write(0x05, 0x11) shows.</summary>
    public bool BeginsWithPacketType() =>
        Constant.All(values => values.Length >= 2 && Dcs.IsPacketType(values[0].Number))
        && Constant.Any(values => values is [{ Number: 0x05 }, { Number: Dcs.SleepOut or Dcs.DisplayOn }, ..]);

    /// <summary>Whether the first value looks like a bus address or a DSI packet type rather than a command.</summary>
    public bool FirstValueRepeats()
    {
        long?[] firsts = [.. Constant.Where(values => values.Length >= 2 && !values[0].IsList)
            .Select(values => values[0].Number)];
        bool arePacketTypes = firsts.All(Dcs.IsPacketType);
        return firsts.Length >= 4 && firsts.Distinct().Count() <= (arePacketTypes ? 4 : 1);
    }

    // A variable that every call begins with, and that never changes, is the device's and not a byte.
    private bool IsHandle(Value value)
    {
        Value first = _all[0].Values[_handles];
        bool isVariable = value.Text is ['&' or (>= 'a' and <= 'z'), ..] && !value.IsHex && value.List is null;
        return _all.Length >= 3 && isVariable && value.Text == first.Text && value.Number == first.Number
            && !Vocabulary.NamesBytes(new Name(first.Text));
    }
}
