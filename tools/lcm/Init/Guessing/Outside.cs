namespace NfLcm.Cli.Init;

/// <summary>
/// Stands in for all that a run uses and the file does not show. The machine runs what it can see, and asks here for
/// the rest; it reads no meaning into a name itself.
/// </summary>
/// <remarks>This part stands in for functions, pins and values.</remarks>
internal sealed partial class Outside(Context context, Run run, Recorder recorder)
{
    private const int WorkPerPin = 20;

    private CallReader Reader => context.Reader;

    public static bool IsNamedStartUp(Run run) => Vocabulary.SaysStartUp(run.Name);
    public static bool IsHarmless(Name name) => Vocabulary.IsHarmless(name);

    /// <summary>The value of a name that the file does not define.</summary>
    public static Value ValueOf(string name, int line) => StandardNames.Find(name, line)
        ?? (Literals.Integer(name) is long number ? Value.Of(number) with { IsHex = true } : Value.Unknown(name));

    public static Value ResultOf(Name function) => Value.Nothing with { IsStatus = !Vocabulary.IsForeign(function) };

    /// <summary>The start-up's caller is not in the file. It cannot mean a default of no pin or bus.</summary>
    public static Value DefaultOfStartUp(Parameter parameter, Value value, int line)
    {
        string name = parameter.Name;
        if (value.IsNull && Vocabulary.IsBusOrPin(new Name(name))) return Value.Unknown(name);
        string guess = $"took {name} to have its default, {parameter.Default.Text}; --define {name}=VALUE sets it";
        return value.Doubted(new Doubt(line, guess));
    }

    /// <summary>A build option that picks an item of a list picks the first, as one that picks a case does.</summary>
    public static Value Choice(Value index, int line) =>
        index is { IsKnown: false, Missing: string name } && name.StartsWith("CONFIG_", StringComparison.Ordinal)
            ? Value.Of(0).Doubted(new Doubt(line, $"took the option {name} to be 0; --define {name}=VALUE sets it"))
            : index;

    /// <summary>spi.write and time.sleep are not the file's own write and sleep.</summary>
    public bool IsAnothers(Node owner, Name name) => owner.Path.Length > 0
        && (Reader.RoleOf(name) == Role.Delay || Vocabulary.IsBusOrPin(context.Source.NameOf(owner.Word)));

    /// <summary>A program's main loop comes after its start-up. Anything else that does not end is an error.</summary>
    public void NeverEnds(Routine routine, EndlessException endless)
    {
        bool isProgram = Vocabulary.SaysProgram(routine.Name) || (routine.IsLoose && context.Source.IsPython);
        recorder.Add(isProgram && endless.Message.StartsWith('"')
            ? Act.Note(endless.Line, $"took the start-up to end at {endless.Message}, the program's main loop")
            : Act.Error(endless.Line, $"{endless.Message} does not end; delete it, or write out what should run"));
    }

    /// <summary>A call of a function that has no body. Returns the storage that it may have changed.</summary>
    public IEnumerable<Sequence> Call(Act call, Value[] arguments, Recorder.State start)
    {
        // TRY(write(0x11)) has done its work in its argument.
        if (call.Role == Role.Unknown && recorder.SentSince(start))
        {
            recorder.Add(Act.Note(call.Line, $"took {call.Name} to run the call in it once, and to do nothing else"));
            return [];
        }

        recorder.Touch();
        bool isRead = Vocabulary.SaysRead(call.Name);
        bool isLeftOut = Perform(call, arguments) && !Vocabulary.SaysWrite(call.Name) && !IsHarmless(call.Name);
        return call.Role != Role.Unknown ? [] : arguments.Select(argument => argument.List).OfType<Sequence>()
            .Where(list => isRead || (isLeftOut && list is { IsStructure: false, Type.Element.IsNumber: true }));
    }

    /// <summary>A name that stands alone as a statement, such as LCD_RST_LOW.</summary>
    public void Mention(Node name, int line)
    {
        recorder.Touch();
        Name pin = context.Source.NameOf(name.Word);
        if (!MovePin(pin, [], line) && !Reader.IsGiven(pin)) recorder.Add(Act.Text(name, line));
    }

    /// <summary>An assignment to what may be a pin or a register.</summary>
    public void Set(Node assignment, Value value, int line, bool mayBeProse)
    {
        recorder.Touch();
        var (target, source) = (assignment.Parts[0], assignment.Parts[1]);
        if (assignment.Word == "=" && MovePin(context.Source.NameOf(target.Text), [value], line)) return;
        if (Reader.Pins.WritesResetBit(assignment))
        {
            string loss = $"left out \"{assignment.Text}\"; if it moves the reset line, write RST = 0 or RST = 1";
            long? level = PinMoves.LevelOfBit(assignment);
            recorder.Add(level is null ? Act.Note(line, loss) : Act.Send(Role.Reset, line, Value.Of(level.Value)));
            return;
        }

        // LCD->REG = 0x11 may write to the bus, and Data=(5) may be what is left of a call.
        bool isName = target.Kind == NodeKind.Name, isRegister = !target.Word.Any(char.IsAsciiLetterLower);
        bool mayBeWrite = source is { Kind: NodeKind.Cast, Parts: [{ Kind: NodeKind.Number }] }
            ? isName
            : source.IsHex && (isName || (isRegister && target.Kind == NodeKind.Member));
        bool isProse = mayBeProse && !assignment.IsTerminated;
        if (assignment.Word == "=" && (mayBeWrite || isProse)) recorder.Add(Act.Text(assignment, line));
    }

    // The function with its owner, as in self.dc.off().
    private Name FullName(Act call) =>
        call.Site.Owner.Path is { Length: > 0 } owner ? context.Source.NameOf($"{owner}.{call.Name}") : call.Name;

    private bool MovePin(Name name, Value[] values, int line)
    {
        context.Budget.Spend(WorkPerPin, line);
        if (Reader.ReadPin(name, values) is not var (pin, level)) return false;
        if (pin == Pin.Reset) recorder.Add(Act.Send(Role.Reset, line, Value.Of(level)));
        if (pin == Pin.DataCommand) recorder.DataCommandLevel = level;
        return true;
    }

    // Does what the call's name and arguments suggest. Returns whether that is still open.
    private bool Perform(Act call, Value[] arguments)
    {
        if (call.Role == Role.Ignore) return false;
        bool mayBePin = call.Kind == ActKind.Call && (!call.WritesBytes || call.First?.IsHex != true);
        if (mayBePin && MovePin(FullName(call), call.WritesBytes ? call.Values : arguments, call.Line)) return false;
        if (call.Kind == ActKind.Call && ReadTableIn(call)) return false;

        // The program may fill the same buffer again.
        foreach (Value value in call.Values) run.Use(value);
        if (call.Values.Any(value => value.List is not null))
        {
            Value[] copies = [.. call.Values.Select(value => value with { List = value.List?.Snapshot() })];
            call = call with { Values = copies };
            context.Budget.Spend(CallReader.Bytes(copies).Length, call.Line);
        }

        // Below the functions that say what they send, only the D/C pin does.
        if (recorder.DataCommandLevel is long level && Reader.IsRawWrite(FullName(call), call))
        {
            Value[] bytes = CallReader.Bytes(call.Values);
            if (level == 1) recorder.Add(Act.Send(Role.Data, call.Line, bytes));
            else foreach (Value code in bytes) recorder.Add(Act.Send(Role.Command, call.Line, code));
            return false;
        }

        if (call.WritesBytes) recorder.DataCommandLevel = null;
        recorder.Add(call);
        if (call.Pause is Act pause) recorder.Add(pause);
        return call.Role == Role.Unknown;
    }
}
