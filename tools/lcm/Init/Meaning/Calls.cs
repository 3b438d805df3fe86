namespace NfLcm.Cli.Init;

/// <summary>All the calls of one function, and what their shapes show.</summary>
internal sealed class Calls(Name name)
{
    private bool? _hasHandle;

    /// <summary>The spelling that lost the fewest underscores.</summary>
    public Name Name { get; private set; } = name;

    public List<Statement> All { get; } = [];

    /// <summary>Whether any call ends in a semicolon or takes a hex value, as prose does not.</summary>
    public bool IsCode { get; private set; }

    public bool HasHex { get; private set; }

    public bool HasValues { get; private set; }

    /// <summary>The arguments of each call whose values are all known. Read it only once all calls are added.</summary>
    public List<Argument[]> Constant => field ??= [.. All.Select(ValuesOf).Where(values => values is [{ Value: not null }, ..] && values.All(v => v.IsKnown))];

    public void Add(Statement call)
    {
        All.Add(call);
        HasValues |= call.Arguments.Length > 0;
        HasHex = HasHex || call.Arguments.Any(a => a.IsHex);
        IsCode |= call.IsTerminated || HasHex;
        if (call.Name != Name && call.Name.Text.Count(' ') < Name.Text.Count(' ')) Name = call.Name;
    }

    /// <summary>A call's arguments without the device handle that every call starts with, as in write_reg(par, 0x11).</summary>
    public Argument[] ValuesOf(Statement call)
    {
        _hasHandle ??= All.TrueForAll(c => c.Arguments is [{ IsKnown: false, Text: ['&' or (>= 'a' and <= 'z') or '_', ..] } first, _, ..] && first.Text == All[0].Arguments[0].Text);
        return _hasHandle.Value ? call.Arguments[1..] : call.Arguments;
    }

    /// <summary>
    /// Where the calls carry their own length, as Write(0xB2, 2, 0x0C, 0x0C) does, and whether it includes the command.
    /// One call proves nothing, as C2 01 FF fits too; it takes several lengths, or decimal counts among hex values.
    /// </summary>
    public (int Index, int Extra)? FindCount()
    {
        Argument[][] calls = [.. Constant.Where(values => values.Length >= 2 && values.All(v => v.Items is null))];
        foreach (var (index, extra) in new[] { (1, 0), (0, 1), (0, 0), (1, 1) })
        {
            Argument[][] fits = [.. calls.Where(values => values[index].Value == values.Length - 2 + extra)];
            if (fits.Length == 0 || fits.Length * 3 < calls.Length * 2) continue;
            bool varied = fits.Length >= 3 && fits.DistinctBy(values => values.Length).Count() >= 2;
            bool setApart = calls.All(values => !values[index].IsHex && values[1 - index].IsHex) && fits.Any(values => values.Length > 2 && values[^1].IsHex);
            if (varied || setApart) return (index, extra);
        }

        return null;
    }

    /// <summary>The first argument that marks a command in Write(0, 0x11); Write(1, 0x05); or null if the calls are not of that shape.</summary>
    public long? FindCommandFlag()
    {
        List<Argument[]> calls = Constant;
        bool fits = calls.Count >= 3 && calls.All(values => values is [{ Value: 0 or 1 }, { Value: not null }]) && calls.DistinctBy(values => values[0].Value).Count() == 2;
        return fits ? calls[0][0].Value : null;
    }

    /// <summary>Whether every call is Write(0x00, x): the high and low bytes of a 16-bit bus, of which a controller reads the low.</summary>
    public bool HasZeroHighByte() => Constant.Count >= 3 && Constant.TrueForAll(values => values is [{ Value: 0 }, { Value: not null }]);

    /// <summary>Whether the first value looks like a bus address or a DSI packet type rather than a command.</summary>
    public bool FirstValueRepeats()
    {
        long?[] firsts = [.. Constant.Where(values => values.Length >= 2).Select(values => values[0].Value)];
        return firsts.Length >= 4 && firsts.Distinct().Count() <= (firsts.All(first => first is 0x03 or 0x05 or 0x13 or 0x15 or 0x23 or 0x29 or 0x39) ? 4 : 1);
    }
}
