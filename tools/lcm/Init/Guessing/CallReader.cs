namespace NfLcm.Cli.Init;

/// <summary>Says what one call does, as far as the user's flags and its own name and arguments show.</summary>
internal sealed class CallReader(Hints hints, bool python)
{
    private readonly ILookup<string, Role> _given = hints.Roles.ToLookup(hint => hint.Name.Key, hint => hint.Role);
    private readonly Dictionary<Name, Role> _roles = [];

    public PinMoves Pins => field ??= new PinMoves(name => _given[new Name(name).Key].Contains(Role.Reset));

    public bool IsGiven(Name name) => _given.Contains(name.Key);

    /// <summary>nanoFramework.Graphics' drivers keep the address mode in OrientationPortrait and its like.</summary>
    public static bool MayHoldTable(string field) =>
        Vocabulary.SaysStartUp(new Name(field)) || field.StartsWith("Orientation", StringComparison.Ordinal);

    /// <summary>What the user must hear of a call that is left out; null if that does no harm.</summary>
    public static string? Loss(Act call) =>
        new[] { new Name($"{call.Site.Owner.Path}.{call.Name}"), call.Name }.Any(Vocabulary.IsHarmless) ? null
        : Vocabulary.LikelyCommand(call.Name) is string command
            ? $"which is not in this file and by its name sets {command}; paste it above the listing"
            : $"whose effect is not known; paste it into the file, or give {FlagsFor(call)}";

    /// <summary>The flags that could give a role to a call with these arguments.</summary>
    public static string FlagsFor(Act call)
    {
        bool hasBytes = call.Values.Length > 0 && Bytes(call.Values).All(value => value.Number is >= 0 and <= 255);
        (string Flag, bool Fits)[] all =
        [
            ("command", hasBytes),
            ("data", hasBytes),
            ("delay", call.Values is [{ Number: >= 0 }]),
            ("reset", call.Values is [.., { Number: 0 or 1, IsHex: false }] && call.Values.Length < 4),
            ("ignore", true),
        ];
        string flags = string.Join(" or ", all.Where(flag => flag.Fits).Select(flag => $"--{flag.Flag}"));
        return $"{flags} {call.Name.Text.Replace(' ', '_')}";
    }

    public Role RoleOf(Name name)
    {
        if (_roles.TryGetValue(name, out Role role)) return role;
        return _roles[name] = IsGiven(name) ? _given[name.Key].Min() : Vocabulary.RoleOf(name);
    }

    public bool MaySend(Name name) => RoleOf(name) is not (Role.Unknown or Role.Ignore)
        || StandardNames.CommandOfFunction(name.Text) is not null || Vocabulary.SendsTable(name)
        || (Vocabulary.SaysWrite(name) && !Vocabulary.IsForeign(name) && !Vocabulary.IsHarmless(name));

    public Act Read(Name name, Node site, Value[] arguments, int line, Func<string, bool> isVariable)
    {
        Value[] values = LengthLast(WithoutHandles(arguments, name, isVariable), RoleOf(name));
        var call = new Act(ActKind.Call, line) { Name = name, Site = site, Values = values, Role = RoleOf(name) };
        if (call.Role == Role.Delay) return Waits.Read(call, python);
        if (call.Role == Role.Ignore) return call;
        if (call.Role == Role.Reset) return call with { Role = Role.Unknown };
        if (call.WritesBytes || Vocabulary.SaysWrite(name)) call = WithKeywords(call);
        values = call.Values;
        if (!IsGiven(name) && StandardNames.CommandOfFunction(name.Text) is int code) return Standard(code, call);
        if (Selected(call, isVariable) is Act selected && !Vocabulary.IsForeign(name)) return selected;
        if (IsGiven(name)) return call;

        // SPI_Cmd(SPI1, ENABLE) switches a part of the processor.
        bool switchesPart = call.WritesBytes && values is [.., { Text: "ENABLE" or "DISABLE" }] && !call.Site.HasHex;
        if (switchesPart && call.First?.IsHex != true) return call with { Role = Role.Ignore };
        if (values is [{ IsText: true }, ..]) return call with { Role = Role.Unknown };

        // In lcd_cmd(spi, 0x11, false), the truth value is no byte.
        if (call.WritesBytes && values is [_, .., { Text: "true" or "false" or "True" or "False" }])
        {
            values = values[..^1];
            string guess = $"took the true or false given to {name} for an option, which is not sent";
            call = call with { Values = values, Message = guess };
        }

        // tx_param(io, 0x3A, data, 1) and Write_Cmd_Data(0x3A, 5) begin with a command.
        bool sendsBoth = values is [{ IsList: false }, { IsList: true }, ..]
            || (values.Length > 1 && Vocabulary.SaysCommand(name));
        return call.Role == Role.Data && sendsBoth ? call with { Role = Role.Command } : call;
    }

    public (Pin Pin, long Level)? ReadPin(Name name, Value[] values)
    {
        // LCD_RST_Ctrl(1) only sounds like a command; but in Write_Reg(BL_CTRL, 1), no pin is named.
        Role role = RoleOf(name);
        if (role is Role.Command or Role.Data or Role.Count && (IsGiven(name) || values.Length > 1)) return null;
        return Pins.Read(name, values);
    }

    /// <summary>Whether the call puts bytes on a bus, without saying whether they are a command.</summary>
    public bool IsRawWrite(Name name, Act call)
    {
        bool takesBytes = call.Values is [{ IsList: false }] or [{ List: not null }, ..];
        if (call.Kind != ActKind.Call || IsGiven(call.Name) || !takesBytes) return false;

        // spi_send_data(&code, 1) only sounds like a parameter.
        if (call.Role == Role.Data) return Vocabulary.IsBusOrPin(name) && !call.Site.HasHex;
        bool isOther = Vocabulary.IsForeign(name) || Vocabulary.SaysStartUp(name);
        return call.Role == Role.Unknown && Vocabulary.SaysWrite(name) && !isOther;
    }

    /// <summary>The bytes of some arguments. A list gives its items, and a number after it their count.</summary>
    public static Value[] Bytes(Value[] values)
    {
        int at = Array.FindIndex(values, value => value.IsList);
        if (at < 0) return values;
        Value list = values[at];
        if (at + 1 == values.Length || values[at + 1].IsList)
        {
            return [.. values.SelectMany(value =>
                value.IsList ? value.Items.Select(item => item.Doubted(value.Doubt)) : [value])];
        }

        Value length = values[at + 1];
        if (length.Number is not long count) return [.. values[..at], length];
        bool areWords = count > list.Items.Count && list.Items is [{ Type.Bits: > 8 }, ..];
        if (areWords) return [.. values[..at], Value.Refused(list.Text, list.Items[0].Line, "as bytes")];
        Doubt? doubt = Doubt.Join(list.Doubt, length.Doubt);
        var bytes = list.Items.SelectMany(item => BytesOfRow(item)).Take((int)Math.Clamp(count, 0, int.MaxValue));
        return [.. values[..at], .. bytes.Select(item => item.Doubted(doubt))];
    }

    // A row that holds only bytes has no padding.
    private static ArraySegment<Value> BytesOfRow(Value row) =>
        row.List?.Type?.Kind is TypeKind.Struct or TypeKind.Array && row.Items.All(item => item.Type?.Bits == 8)
            ? row.Items
            : new[] { row };

    // Python's keywords come in any order, and one may ask for a wait: write(data=porch, command=0xB2, delay=5).
    private Act WithKeywords(Act call)
    {
        if (call.Values.All(value => value.Label is null)) return call;
        static Role RoleOfLabel(Value value) => Vocabulary.RoleOf(new Name(value.Label ?? ""));
        static bool IsOption(Value value) => value is { Label: string label, IsList: false }
            && RoleOfLabel(value) is not (Role.Command or Role.Data) && !Vocabulary.NamesBytes(new Name(label));

        Value? time = call.Values.FirstOrDefault(value => RoleOfLabel(value) == Role.Delay);
        Value[] bytes = [.. call.Values
            .Where(value => !ReferenceEquals(value, time))
            .OrderBy(value => value.Label is not null && RoleOfLabel(value) != Role.Command)];
        if (bytes.FirstOrDefault(IsOption) is Value option)
            call = call with { Message = $"took {option.Label}= of {call.Name} for a byte; if it is not, delete it" };
        if (time is null) return call with { Values = bytes };

        Act pause = Waits.Read(call with { Name = new Name(time.Label!), Role = Role.Delay, Values = [time] }, python);
        string guess = pause.Message ?? $"took {time.Label}= for a wait after the call";
        return call with { Values = bytes, Pause = pause with { Message = guess } };
    }

    // A call may begin with the device or the bus, as write_reg(par, 0x11) does.
    private static Value[] WithoutHandles(Value[] arguments, Name name, Func<string, bool> isVariable)
    {
        bool needsValue = StandardNames.CommandOfFunction(name.Text) is null;
        int count = 0;
        while (count < arguments.Length - (needsValue ? 1 : 0) && IsHandle(arguments[count], isVariable)) count++;
        return count == 0 ? arguments : arguments[count..];
    }

    // Write(0xB2, 5, porch) is Write(0xB2, porch, 5).
    private static Value[] LengthLast(Value[] values, Role role)
    {
        if (values is not [.. var before, { IsHex: false, Number: long count } length, { IsList: true } list])
            return values;
        bool isLength = before.Length > 0 ? count <= list.Items.Count : role == Role.Data && count == list.Items.Count;
        return isLength ? [.. before, list, length] : values;
    }

    // An array that the file does not define is no handle: Data(gamma, 14) must not send a 14.
    private static bool IsHandle(Value value, Func<string, bool> isVariable)
    {
        if (value is { List: { IsStructure: true, Origin: null }, Type.Element.IsNumber: false }) return true;
        bool isStructure = value is { Number: 0, Type.IsNumber: false } or ({ Number: null, IsNull: false }
            and ({ List: null } or { List.IsStructure: true } or { Items: [{ IsKnown: false }] }));
        if (!isStructure || value.Text.AsSpan().ContainsAny("[(+|")) return false;
        var name = new Name(value.Text);
        bool isUnsettled = value.Missing?.Any(char.IsAsciiLetterLower) != false
            && isVariable(value.Text.TrimStart('&'));
        return !Vocabulary.NamesBytes(name) && (Vocabulary.NamesDevice(name) || isUnsettled);
    }

    // Write(Command, 0x11), or Write(0x11, LCD_CMD).
    private Act? Selected(Act call, Func<string, bool> isVariable)
    {
        if (call.Values is not [{ IsList: false }, { IsList: false }]) return null;
        for (int i = 0; i < 2; i++)
        {
            // In Write(LCD_REG, x) with LCD_REG defined as 0xB2, the name is a command and not a selector.
            if (call.Values[i] is not { Number: null or 0 or 1, Text: [> '9', ..] } selector) continue;
            if (isVariable(selector.Text)) continue;
            var name = new Name(selector.Text);
            Role role = IsGiven(name) ? RoleOf(name) : Vocabulary.RoleOfSelector(name);
            if (role is Role.Command or Role.Data)
                return call with { Kind = ActKind.Sent, Role = role, Values = [call.Values[1 - i]] };
        }

        return null;
    }

    private static Act Standard(int code, Act call)
    {
        Value Part(Value word, string sign, int by) =>
            Operators.Apply(sign, word, Value.Of(by), python: false) with { Text = word.Text };
        IEnumerable<Value> parameters = code switch
        {
            0x51 when !call.Name.Text.Contains("_large", StringComparison.Ordinal) =>
                call.Values.SelectMany(word => new[] { Part(word, "&", 0xFF), Part(word, ">>", 8) }),
            0x2A or 0x2B or 0x44 or 0x51 =>
                call.Values.SelectMany(word => new[] { Part(word, ">>", 8), Part(word, "&", 0xFF) }),
            _ => call.Values,
        };
        Value command = Value.Of(code) with { IsHex = true };
        return Act.Send(Role.Command, call.Line, [command, .. parameters]) with { Site = call.Site };
    }
}
