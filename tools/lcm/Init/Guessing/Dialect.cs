namespace NfLcm.Cli.Init;

/// <summary>Decides each function's role: from the flags, else its name, else the shape of its calls.</summary>
internal sealed class Dialect
{
    private readonly Dictionary<string, Calls> _calls;
    private readonly Dictionary<Calls, Form> _forms = [];
    private readonly ILookup<string, Role> _given;
    private readonly Act[] _sent;

    public Dialect(List<Act> acts, Hints hints)
    {
        _given = hints.Roles.ToLookup(hint => hint.Name.Key, hint => hint.Role);
        _sent = [.. acts.Where(act => act is { Kind: ActKind.Sent, Role: Role.Command })];
        Act[] calls = [.. acts.Where(act => act.Kind == ActKind.Call)];
        _calls = calls.Zip(CountFollowing(calls))
            .GroupBy(call => call.First.Name.Key)
            .ToDictionary(group => group.Key, group => new Calls([.. group]));
        foreach (Calls group in _calls.Values) _forms[group] = FormByName(group);
        FindPackets(calls);
        GuessFromShapes();
        FindWideWriters();
    }

    /// <summary>Whether the function is known to write bytes.</summary>
    public bool IsWriter(string key) =>
        _calls.TryGetValue(key, out Calls? group) && _forms[group].Role is Role.Command or Role.Data;

    /// <summary>What the call sends; null if that is not known.</summary>
    public Act? Read(Act call)
    {
        Calls group = _calls[call.Name.Key];
        return _forms[group].Read(call with { Values = group.ValuesOf(call) }, group.HasValues);
    }

    // For each call, the bytes that the calls of one other function send right after it.
    private static int[] CountFollowing(Act[] calls)
    {
        int[] following = new int[calls.Length];
        for (int at = calls.Length - 2; at >= 0; at--)
        {
            Act next = calls[at + 1];
            bool isParameter = next.Role == Role.Data
                || (next.Role == Role.Unknown && next.Values is [{ IsHex: true }]);
            if (isParameter) following[at] = CallReader.Bytes(next.Values).Length + following[at + 1];
        }

        return following;
    }

    private Form FormByName(Calls group)
    {
        Role role = group.Role;
        Name name = group.Name;
        if (_given.Contains(name.Key)) return role == Role.Command ? CommandForm(group, null) : new Form(role);
        if (role == Role.Count) return new Form(group.HasSeveral ? Role.Unknown : role);
        if (Vocabulary.IsForeign(name)) return Form.Unknown;
        if (group.FindCommandFlag() is var (index, mark) && (role != Role.Unknown || Vocabulary.SaysWrite(name)))
        {
            string Spell(long flag) => index == 0 ? $"{name}({flag}, x)" : $"{name}(x, {flag})";
            string marks = $"took {Spell(mark)} for a command and {Spell(1 - mark)} for a parameter";
            return new Form(Role.Command) { CommandFlag = (index, mark), Assumption = marks };
        }

        if (role != Role.Unknown && group.HasZeroHighByte())
        {
            role = Vocabulary.RoleOf(name);
            string flag = role == Role.Command ? "--command" : "--data";
            string half = $"took the 0 in each {name} for the unused half of a 16-bit bus; if it is a byte, add";
            return new Form(role) { DropsHighByte = true, Assumption = $"{half} {flag} {name}" };
        }

        bool hasOtherCommand = _calls.Values.Take(64).Any(other => other != group && other.Role == Role.Command);
        bool sendsBoth = role == Role.Unknown && group.HasSeveral && Vocabulary.SaysWrite(name) && group.IsMostlyHex;
        if (role != Role.Command && !sendsBoth) return new Form(role);

        // Write_Cmd_Data(x) sends a parameter, but Write_Cmd_Data(c, x) a command and its parameter.
        bool saysData = Vocabulary.RoleOf(name) == Role.Data;
        return CommandForm(group, null) with { OneValueIsData = hasOtherCommand && saysData };
    }

    private Form CommandForm(Calls group, string? assumption)
    {
        Name name = group.Name;
        var form = new Form(Role.Command) { Assumption = assumption };
        IEnumerable<Role> given = _given[name.Key];
        if (group.FindCount() is (int index, _) count)
        {
            string which = $"the {(index == 0 ? "first" : "second")} value of each {name}";
            string sent = $"{which} looks like a count, but is sent; if it is one, add --count {name}";
            if (given.Contains(Role.Command) && !given.Contains(Role.Count)) return form with { Assumption = sent };

            string taken = $"took {which} for a count, which is not sent; if it is a byte, add --command {name}";
            return form with { Count = count, Assumption = given.Any() ? null : taken };
        }

        if (!given.Any() && group.BeginsWithPacketType())
        {
            string type = $"took the first value of each {name} for a DSI packet's type, which is not sent; "
                + $"if it is a byte, add --command {name}";
            return form with { DropsPacketType = true, Assumption = type };
        }

        string repeats = $"took the first value of each {name} for the command, "
            + "but it may be an address or a packet type; if so, remove it";
        return group.FirstValueRepeats() ? form with { Assumption = repeats } : form;
    }

    // DSI bridges take a packet's length and then its bytes, the first of which is the command:
    // GP_COMMAD_PA(2); Data(0x3A); Data(0x05);
    private void FindPackets(Act[] calls)
    {
        Calls[] heads = [.. _forms.Keys.Where(group =>
            _forms[group].Role is Role.Command or Role.Count && group.Constant.Length > 0)];
        if (heads is not [{ HasSeveral: false } head] || _sent.Length > 0) return;
        if (_given[head.Name.Key].Contains(Role.Command)) return;

        int packets = 0, fits = 0;
        for (int at = 0; at < calls.Length; at++)
        {
            if (calls[at].Name.Key != head.Name.Key || head.ValuesOf(calls[at]) is not [{ Number: long length }])
                continue;
            int first = at;
            while (at + 1 < calls.Length && calls[at + 1].Role == Role.Data) at++;
            packets++;
            if (length == at - first) fits++;
        }

        if (fits < 2 || fits * 3 < packets * 2) return;
        string assumption = $"took {head.Name} to give a packet's length, and the next byte for its command; "
            + $"confirm it with --count {head.Name}, or correct it with --command {head.Name}";
        bool isGiven = _given.Contains(head.Name.Key);
        _forms[head] = new Form(Role.Count) { OpensPacket = true, Assumption = isGiven ? null : assumption };
    }

    private void GuessFromShapes()
    {
        Calls[] used = [.. _forms.Keys.Where(group => group.Constant.Length > 0)];
        Calls[] unknown = [.. used.Where(group => _forms[group].Role == Role.Unknown && group.IsMostlyHex
            && !Vocabulary.IsForeign(group.Name) && !Vocabulary.IsHarmless(group.Name))];
        Calls[] single = [.. unknown.Where(group => !group.HasSeveral)];
        Calls[] data = [.. used.Where(group => _forms[group].Role == Role.Data)];
        Calls[] commands = [.. used.Where(group => _forms[group] is { Role: Role.Command } or { OpensPacket: true })];
        if (_sent.Length > 0 || commands.Any(CarriesParameters))
        {
            // Beside Write_1P(c, x), Write_NP(c) is a command with no parameter.
            IEnumerable<Calls> bare = single.Where(group => Vocabulary.SaysWrite(group.Name) && group.WakesOrShows);
            foreach (Calls group in data.Length == 0 ? bare : []) Guess(group, Role.Command);
            return;
        }

        // If as many functions take one byte as there are roles to fill, they fill them. A command comes first.
        var open = new List<Role>();
        if (commands.Length == 0) open.Add(Role.Command);
        if (data.Length == 0) open.Add(Role.Data);
        if (single.Length == open.Count) foreach (var (group, role) in single.Zip(open)) Guess(group, role);
        else if (commands.Length == 0) GuessWritersOfBoth([.. unknown, .. data], single);
    }

    private bool CarriesParameters(Calls group) => group.HasSeveral && !group.AnnouncesMore(_forms[group].Count);

    // With no function for commands, those that are given several values send a command and its parameters.
    private void GuessWritersOfBoth(Calls[] candidates, Calls[] single)
    {
        foreach (Calls group in candidates.Where(group => !_given.Contains(group.Name.Key)))
            if (group.Constant.Count(values => values.Length > 1) >= 2) Guess(group, Role.Command);

        // The command's function may announce the parameters that another sends.
        bool announces = _forms.Values.Any(form => form.Count is not null);
        if (announces && single is [Calls parameter]) Guess(parameter, Role.Data);
    }

    private void Guess(Calls group, Role role)
    {
        var (bytes, flag, other) = role == Role.Command
            ? ("commands", "--command", "--data")
            : ("parameters", "--data", "--command");
        string note = $"took {group.Name} to send {bytes}; confirm it with {flag} {group.Name}, "
            + $"or correct it with {other} or --ignore {group.Name}";
        _forms[group] = role == Role.Command ? CommandForm(group, note) : new Form(role) { Assumption = note };
    }

    // A function that sends two bytes may only be filling a 16-bit bus, if all parameters go through it.
    private void FindWideWriters()
    {
        Calls[] data = [.. _forms.Keys.Where(group => _forms[group] is { Role: Role.Data, DropsHighByte: false })];
        bool hasNarrow = data.Any(group => !group.IsWide && !Vocabulary.SaysSixteenBits(group.Name));
        foreach (Calls group in data.Where(group => group.IsWide || Vocabulary.SaysSixteenBits(group.Name)))
        {
            bool isWide = Vocabulary.SaysSixteenBits(group.Name) || hasNarrow
                || group.Constant.Any(values => values[0].Number > 0xFF);
            string assumption = isWide
                ? $"took {group.Name} to send two bytes, high first"
                : $"took the high byte that {group.Name} sends for the unused half of a 16-bit bus, and left it out";
            _forms[group] = _forms[group] with { IsWide = isWide, Assumption = assumption };
        }
    }
}
