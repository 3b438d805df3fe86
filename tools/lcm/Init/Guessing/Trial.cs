namespace NfLcm.Cli.Init;

/// <summary>
/// What a body did when one call of it was run. That stands, unless the body does not show its effect: that of
/// WriteComm ends in pins and registers, while that of LCD_Direction shows a command.
/// </summary>
internal sealed class Trial(Act call, Act[] acts, Body body, CodeIndex index)
{
    // An SSD2828 bridge takes a packet's length and its bytes through these registers.
    private const int FirstPacketRegister = 0xBC, LastPacketRegister = 0xBF;
    private readonly Act[] _writes = [.. acts.Where(act => act.WritesBytes)];

    public bool Guessed { get; init; } // Whether what it did rests on a blind choice.
    public int Touches { get; init; } // How often it called or set something outside the file.
    public bool NamesPin { get; init; } // Whether the call's name and arguments say that it moves a pin.

    /// <summary>Of a delay that only waits, in units that are surer than its own, the microseconds in all.</summary>
    public double? TotalWait =>
        !Guessed && acts.Length > 0 && acts.All(act => act.Microseconds is not null)
        && (Vocabulary.SaysUnit(call.Name) ? acts.All(IsTimed) : acts.Length == 1 || !acts.All(MayCountCycles))
            ? acts.Sum(act => act.Microseconds)
            : null;

    /// <summary>Whether it only sets a window that is not known, or sends pixels.</summary>
    public bool Draws()
    {
        if (Commands.Length < 2 || !Commands.All(Dcs.Draws)) return false;
        var picture = acts.SkipWhile(act => act is not { Role: Role.Command, First.Number: Dcs.MemoryWrite });
        return !IsSure || picture.Any(act => act.Role is not (Role.Command or Role.Delay));
    }

    /// <summary>Whether it sent the call's one value as a high and a low byte.</summary>
    public bool SendsTwoBytes => call.Values is [{ Number: long word }]
        && acts.Where(act => act.Role != Role.Delay).Select(act => act.First?.Number).OfType<long>().ToArray()
            is [long high, long low]
        && high == word >> 8 && (byte)low == (byte)word;

    /// <summary>Whether it would do no more for another byte, so that it need not be run again.</summary>
    public bool IsPlainWriter => call is { WritesBytes: true, Values: [{ List: null, IsHex: true }] }
        && _writes.All(act => act.Kind == ActKind.Sent || IsOnBus(act)) && index.IsPlain(body.Code);

    private long?[] Commands => [.. _writes.Where(act => act.Role == Role.Command).Select(act => act.First?.Number)];
    private IEnumerable<Value> Sent => _writes.SelectMany(act => CallReader.Bytes(act.Values));
    private IEnumerable<long?> Named => CallReader.Bytes(call.Values).Select(value => value.Number);
    private Node CallersCode => body.Caller?.Body ?? Node.Empty;
    private bool HasTargets => index.Targets(body.Code).Length > 0;
    private bool OnlyWaits => acts.Length > 0 && acts.All(IsLongWait) && !Vocabulary.SaysWrite(call.Name);

    // Whether it fills the unused half of a 16-bit bus, before a command or before each of several bytes.
    private bool Pads => (call.Role == Role.Command || call.Values is not [{ List: null }])
        && !_writes.Any(IsCallers) && Sends(Named.SelectMany(value => new[] { 0, value }));

    private bool IsSure => !Guessed && _writes.All(act => act.Values.All(value => value.IsKnown));
    private Value? Command => _writes.FirstOrDefault(act => act.Role == Role.Command)?.First;

    // A command that the body spells out, rather than one that it is given.
    private Act? FixedCommand => Command is { IsHex: true, Number: long code } && code != call.First?.Number
        ? _writes.First(act => act.Role == Role.Command)
        : null;

    private bool IsBridge => FixedCommand?.First?.Number is >= FirstPacketRegister and <= LastPacketRegister;

    private bool HasOwnCommand =>
        FixedCommand is Act command && !IsBridge && (command.First!.Number <= Dcs.LastStandard || IsCallers(command));

    // A function that touches nothing only works something out, unless it is a stub, a queue or a busy loop.
    private bool OnlyComputes => Touches == 0 && acts.Length == 0 && !index.Queues(body.Code, CallersCode)
        && (body.GivesValue || (HasTargets && !NamesPin && !Vocabulary.SaysWrite(call.Name)
            && !(call.Role == Role.Delay && index.HasLoop(body.Code))));

    public bool Stands()
    {
        bool choseNotToSend = Touches == 0 && acts.Length == 0 && !Guessed && index.Callees(body.Code).Count > 0;
        if (OnlyComputes || (choseNotToSend && index.MaySend(body.Code) && call.Role != Role.Delay)) return true;
        bool onlyWrites = _writes.Length > 0 && (_writes.All(IsCallers) || (IsSure && _writes.Length == acts.Length));
        if (call.Role == Role.Delay) return HasOwnCommand || onlyWrites;
        if (call.WritesBytes && Pads) return false;
        if (call.WritesBytes && call.Values.Length > 0) return HasOwnCommand || ShowsCommand() || ShowsAllAndMore();
        if (_writes.Length > 0 || acts.Any(act => act.Role == Role.Reset || act.Kind == ActKind.Error)) return true;
        if (NamesPin) return false;
        if (call.Values.Length == 0) return true;

        // A function of no telling name that is given a byte is a writer, unless it only hands that byte on.
        if (call.First is not { IsHex: true } first)
            return acts.Length == 0 || acts.Any(act => act.Role == Role.Delay || act.First?.IsHex == true);
        return acts.Any(act => act.Values.Length > 1 && act.First?.Number == first.Number) || OnlyWaits;
    }

    /// <summary>Notes on what is lost if a writer or a delay is taken at its name.</summary>
    public IEnumerable<Act> Losses() => Loss() is string loss ? [Act.Note(body.Function?.Line ?? call.Line, loss)] : [];

    private string? Loss()
    {
        Name name = call.Name;
        if (call.Role == Role.Delay)
        {
            bool differs = acts is [{ Microseconds: not null }, ..]
                && Math.Abs(acts.Sum(act => act.Microseconds) - call.Microseconds ?? 0) >= 1000;
            if (Guessed && !Vocabulary.SaysUnit(name)) return $"could not follow {name}; took it for milliseconds";
            return differs && !Guessed ? $"took {name} at its name, as {acts[0].Name} has no unit in its own" : null;
        }

        bool takesList = call.Values.Any(value => value.IsList)
            || body.Function?.Parameters is null or [.., { TakesRest: true }];
        bool isUnclear = call.Values.Length > 1 ? !takesList && !Sends(Named) : Touches == 0 && HasTargets;
        return !call.WritesBytes ? null
            : Pads ? $"took the 0 that {name} sends before each byte for the unused half of a 16-bit bus"
            : FixedCommand is Act command ? $"took {name} at its name, and its {Act.NameCommands([command])} to be "
                + "for a bridge or a bus; if that is for the panel, write out its calls"
            : Array.Find(acts, IsLongWait) is Act wait ? $"took {name} only to write, without its \"{wait.Site.Text}\""
            : _writes is [{ Kind: ActKind.Call } first, ..] && first.Role != call.Role && !IsOnBus(first)
                ? $"took {name} at its name, although it hands its byte to {first.Name}"
            : isUnclear ? $"could not follow {name}, and took it at its name"
            : null;
    }

    // A plain delay() that the file does not define is the one of an SDK, which counts milliseconds.
    private bool IsTimed(Act wait) => Vocabulary.SaysUnit(wait.Name) || IsCallers(wait)
        || (wait.Name.Key == "delay" && !index.Defines(wait.Name.Text));

    // In "while (ms--) delay(1000);" no second is meant.
    private bool MayCountCycles(Act wait) =>
        wait.First?.Number >= 1000 && !Vocabulary.SaysUnit(wait.Name) && !IsCallers(wait);

    // Microseconds belong to the bus's timing.
    private static bool IsLongWait(Act act) => act.Role == Role.Delay && Vocabulary.UnitOfDelay(act.Name) > 1;

    // What the caller also uses is the panel's.
    private bool IsCallers(Act act) => index.Callees(CallersCode).Contains(act.Name);

    // spi_send_data(x) puts a byte on the bus, whatever the byte is for.
    private bool IsOnBus(Act act) => act.Kind == ActKind.Call && Vocabulary.IsBusOrPin(act.Name) && !IsCallers(act);

    private bool Sends(IEnumerable<long?> bytes) => _writes.Length > 0 && _writes[0].Role == call.Role
        && Sent.Select(value => value.Number).SequenceEqual(bytes);

    // Whether all that a writer does can be seen, and is other than its name says.
    private bool ShowsAllAndMore()
    {
        if (_writes.Length == 0) return OnlyWaits && !Guessed && !HasTargets;
        if (Sends(Named) && !acts.Any(IsLongWait)) return false;
        if (_writes.All(IsCallers)) return !IsBridge;
        bool isUnseen = acts.Any(act => act.Role == Role.Unknown ? !Outside.IsHarmless(act.Name) : IsOnBus(act));
        bool areBytes = Sent.All(value => value.Number is null or (>= 0 and <= 255));
        bool isRefused = _writes[0].Kind == ActKind.Call && Sent.Any(value => value.Doubt?.IsRefusal == true);

        // If it moves no pin, and its caller sends commands through another function, only its name says "command".
        bool isMisnamed = call.Role == Role.Command && Touches == _writes.Length && index.IsPlain(body.Code)
            && index.Callees(CallersCode).Any(name => name != call.Name && Vocabulary.RoleOf(name) == Role.Command);
        bool agrees = _writes[0].Role == call.Role || FixedCommand is not null || isMisnamed;
        return (IsSure || isRefused) && !isUnseen && areBytes && agrees && !IsBridge && !SendsTwoBytes;
    }

    private bool ShowsCommand()
    {
        if (Command is not Value command) return false;
        if (call.Values is [{ List: null or { IsStructure: true } } only])
            return !only.IsHex && !IsBridge && Commands.Any(code => code != only.Number);

        // Among several values, or at the start of a table, the body shows which is the command.
        IEnumerable<Value> leading = call.Values.SelectMany(value => value.Items.Take(4).Append(value));
        return IsSure && leading.Any(value => value.Number == command.Number);
    }
}
