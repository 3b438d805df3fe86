namespace NfLcm.Cli.Init;

/// <summary>Decides each function's role: from the user's flags, else from its name, else from the shape of its calls.</summary>
internal sealed class Dialect
{
    private readonly Dictionary<string, Calls> _calls = [];
    private readonly Dictionary<Calls, Form> _forms = [];
    private readonly Dictionary<Name, Calls?> _found = [];
    private readonly ILookup<string, Role> _given;
    private readonly bool _usesSemicolons;

    /// <param name="statements">The whole file.</param>
    /// <param name="given">The roles that the user gave, by <see cref="Name.Key"/>.</param>
    /// <param name="routines">The functions that the file defines.</param>
    public Dialect(List<Statement> statements, ILookup<string, Role> given, List<Routine> routines)
    {
        _given = given;
        Statement[] calls = [.. statements.Where(s => s.Kind == StatementKind.Call)];
        _usesSemicolons = calls.Any(call => call.IsTerminated);
        foreach (Statement call in calls)
        {
            if (!_calls.TryGetValue(call.Name.Key, out Calls? group)) _calls[call.Name.Key] = group = new Calls(call.Name);
            group.Add(call);
        }

        foreach (Calls group in _calls.Values.Where(IsCode)) _forms[group] = FormByName(group);
        FindPackets(calls);
        GuessFromShapes();

        // Whatever its name, a function that sends a fixed command is a routine and not a writer: InitReg, BlockWrite.
        foreach (Routine routine in routines.Where(r => Given(r.Name.Key) == Role.Unknown && r.Statements.Exists(SendsFixedCommand)).ToArray())
        {
            if (_calls.TryGetValue(routine.Name.Key, out Calls? group) && !group.Constant.Any(values => values[0].IsHex)) _forms.Remove(group);
        }
    }

    public Role Given(string key) => _given[key].OrderBy(role => role).FirstOrDefault();

    /// <summary>Whether the function is known to write bytes.</summary>
    public bool IsWriter(string key) => _calls.TryGetValue(key, out Calls? group) && FormOf(group).Role is Role.Command or Role.Data;

    /// <summary>The function that a call belongs to; null if the call is prose, such as "Data (1)".</summary>
    public Calls? Find(Statement call) => _found.TryGetValue(call.Name, out Calls? known) ? known : _found[call.Name] = Search(call.Name);

    public Form FormOf(Calls group) => _forms.GetValueOrDefault(group, Form.Unknown);

    private Calls? Search(Name name)
    {
        // A page header can run into the name of the first call on a page.
        Calls best = _calls[name.Key];
        string text = name.Text;
        for (int space = text.IndexOf(' ', StringComparison.Ordinal); space > 0; space = text.IndexOf(' ', space + 1))
        {
            if (_calls.TryGetValue(new Name(text[space..]).Key, out Calls? shorter) && shorter.All.Count >= best.All.Count && IsCode(shorter)) best = shorter;
        }

        return IsCode(best) ? best : null;
    }

    private bool IsCode(Calls group) => group.IsCode || !_usesSemicolons;

    private bool SendsFixedCommand(Statement s) => s.Kind == StatementKind.Call && FormOf(_calls[s.Name.Key]).Role == Role.Command && s.Arguments.Any(a => a.IsHex);

    private Form FormByName(Calls group)
    {
        Role role = Given(group.Name.Key);
        if (role == Role.Command) return CommandForm(group, null);
        if (role != Role.Unknown) return new Form(role);

        role = Vocabulary.RoleOf(group.Name);
        bool several = group.Constant.Any(values => values.Length > 1);
        if (role == Role.Delay) return new Form(role);
        if (role == Role.Count) return new Form(several ? Role.Unknown : role);
        if (Vocabulary.IsForeign(group.Name)) return new Form(Role.Unknown);
        if (group.FindCommandFlag() is long mark && (role != Role.Unknown || Vocabulary.SaysWrite(group.Name)))
        {
            return new Form(Role.Command) { CommandFlag = mark, Assumption = $"took {group.Name}({mark}, x) for a command and {group.Name}({1 - mark}, x) for a parameter" };
        }

        if (role != Role.Unknown && group.HasZeroHighByte())
        {
            string flag = role == Role.Command ? "--command" : "--data";
            return new Form(role) { DropsHighByte = true, Assumption = $"took the 0 in each {group.Name} for the unused half of a 16-bit bus; if it is a byte, add {flag} {group.Name}" };
        }

        // Write_Cmd_Data(x) sends a parameter, but Write_Cmd_Data(c, x) a command and its parameter.
        bool sendsBoth = several && (role == Role.Data ? Vocabulary.SaysCommand(group.Name) : Vocabulary.SaysWrite(group.Name) && group.HasHex);
        if (role != Role.Command && !sendsBoth) return new Form(role);
        bool hasPlainCommand = role == Role.Data && _calls.Values.Any(other => Vocabulary.RoleOf(other.Name) == Role.Command && IsCode(other));
        return CommandForm(group, null) with { OneValueIsData = hasPlainCommand };
    }

    private Form CommandForm(Calls group, string? assumption)
    {
        var form = new Form(Role.Command) { Assumption = assumption };
        IEnumerable<Role> given = _given[group.Name.Key];
        if (group.FindCount() is (int index, _) count)
        {
            string which = $"the {(index == 0 ? "first" : "second")} value of each {group.Name}";
            return given.Contains(Role.Command) && !given.Contains(Role.Count)
                ? form with { Assumption = $"{which} looks like a count, but is sent; if it is one, add --count {group.Name}" }
                : form with { Count = count, Assumption = given.Any() ? null : $"took {which} for a count, which is not sent; if it is a byte, add --command {group.Name}" };
        }

        return group.FirstValueRepeats() ? form with { Assumption = $"took the first value of each {group.Name} for the command, but it may be an address or a packet type; if so, remove it" } : form;
    }

    // DSI bridges take a packet's length and then its bytes, the first of which is the command: GP_COMMAD_PA(2); Data(0x3A); Data(0x05);
    private void FindPackets(Statement[] calls)
    {
        Role RoleOf(Statement call) => FormOf(_calls[call.Name.Key]).Role;
        Calls[] heads = [.. _forms.Keys.Where(group => _forms[group].Role is Role.Command or Role.Count && group.Constant.Count > 0)];
        if (heads is not [Calls head] || Given(head.Name.Key) == Role.Command || head.Constant.Exists(values => values.Length > 1)) return;

        int packets = 0, fits = 0;
        for (int at = 0; at < calls.Length; at++)
        {
            if (calls[at].Name.Key != head.Name.Key || head.ValuesOf(calls[at]) is not [{ Value: long length }]) continue;
            int first = at;
            while (at + 1 < calls.Length && RoleOf(calls[at + 1]) == Role.Data) at++;
            packets++;
            if (length == at - first) fits++;
        }

        if (fits < 2 || fits * 3 < packets * 2) return;
        string assumption = $"took {head.Name} to give a packet's length, and the next byte for its command; confirm it with --count, or correct it with --command";
        _forms[head] = new Form(Role.Count) { OpensPacket = true, Assumption = Given(head.Name.Key) == Role.Count ? null : assumption };
    }

    private void GuessFromShapes()
    {
        Calls[] used = [.. _forms.Keys.Where(group => group.Constant.Count > 0).OrderBy(group => group.All[0].Tokens.Offset)];
        Calls[] unknown = [.. used.Where(g => _forms[g].Role == Role.Unknown && !Vocabulary.IsForeign(g.Name) && g.Constant.Count(v => v[0].IsHex) * 2 > g.All.Count)];
        Calls[] single = [.. unknown.Where(group => group.Constant.All(values => values.Length == 1))];
        Calls[] data = [.. used.Where(group => _forms[group].Role == Role.Data)];
        bool hasCommand = used.Any(group => _forms[group] is { Role: Role.Command } or { OpensPacket: true });

        if (!hasCommand && single.Length == 2 && data.Length == 0)
        {
            // A listing starts with a command.
            Guess(single[0], Role.Command);
            Guess(single[1], Role.Data);
        }
        else if (!hasCommand && single.Length == 1 && data.Length > 0)
        {
            Guess(single[0], Role.Command);
        }
        else if (!hasCommand)
        {
            foreach (Calls group in unknown.Concat(data).Where(g => g.Constant.Count(values => values.Length > 1) >= 2)) Guess(group, Role.Command);
        }
        else if (used.Any(g => _forms[g].Role == Role.Command && g.Constant.Any(values => values.Length > 1)))
        {
            // Beside Write_1P(c, x), Write_NP(c) is a command with no parameter.
            foreach (Calls group in single.Where(g => data.Length == 0 && Vocabulary.SaysWrite(g.Name) && g.Constant.Any(values => values[0].Value is 0x11 or 0x29))) Guess(group, Role.Command);
        }
        else if (data.Length == 0 && single.Length == 1)
        {
            Guess(single[0], Role.Data);
        }
    }

    private void Guess(Calls group, Role role) => _forms[group] = role == Role.Command
        ? CommandForm(group, $"took {group.Name} to send commands; confirm it with --command, or correct it with --data or --ignore")
        : new Form(role) { Assumption = $"took {group.Name} to send parameters; confirm it with --data, or correct it with --command or --ignore" };
}
