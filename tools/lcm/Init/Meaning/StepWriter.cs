namespace NfLcm.Cli.Init;

/// <summary>Turns meanings into steps, and checks them against each other and against the standard commands.</summary>
internal sealed class StepWriter(Report report)
{
    private const int LongestWait = 60_000;

    private readonly List<Step> _steps = [];
    private readonly HashSet<string> _told = [];
    private readonly Dictionary<Role, Name> _writers = [];
    private (long Bytes, int Line)? _nextCount, _count;
    private Step? _command;
    private int _parameters;
    private bool _awake, _on, _commandIsNext;

    public void Write(Statement statement, Meaning meaning)
    {
        int line = statement.Line;
        if (meaning.Assumption is not null && _told.Add(meaning.Assumption)) report.Warn(line, meaning.Assumption);
        if (meaning.Writer is not null) CompareWriter(meaning.Role, meaning.Writer, line);

        switch (meaning.Role)
        {
            case Role.Command or Role.Data:
                WriteBytes(meaning, line);
                break;
            case Role.Delay:
                Wait(meaning.Values[0], line);
                break;
            case Role.Reset:
                _steps.Add(new Step(StepKind.Reset, (int)meaning.Values[0].Value!, line));
                break;
            case Role.Count:
                DropCount();
                _nextCount = (meaning.Values[0].Value!.Value, line);
                _commandIsNext = meaning.OpensPacket;
                break;
        }
    }

    public List<Step> Finish(Routine routine)
    {
        EndCommand();
        DropCount();
        if (_command is not Step last) report.Error(routine.Line, $"found no command in {routine}; name the functions with --command and --data");
        else if (!_awake || !_on) report.Warn(last.Line, $"the listing ends here without {(_awake ? "display on (0x29)" : "sleep out (0x11)")}; check that none of it is missing");
        return _steps;
    }

    private void WriteBytes(Meaning meaning, int line)
    {
        int commands = meaning.Role == Role.Command || _commandIsNext ? 1 : 0;
        _commandIsNext = false;
        if (commands == 0 && _command is null && _told.Add("orphan")) report.Error(line, "this parameter comes before any command; if a call was not recognised, name it with --command");
        int listed = meaning.Values.Length - (meaning.Role == Role.Command ? 1 : 0);
        if (meaning.Announced is long announced && announced != listed)
        {
            report.Warn(line, $"the count says {announced} parameter(s), but {listed} are listed; kept those that are listed");
        }

        for (int i = 0; i < meaning.Values.Length; i++)
        {
            var step = new Step(i < commands ? StepKind.Command : StepKind.Data, Byte(meaning.Values[i], line), line);
            if (step.Kind == StepKind.Command) BeginCommand(step);
            else _parameters++;
            _steps.Add(step);
        }

        if (meaning.Pause != 0) Wait(new Argument($"{meaning.Pause}", meaning.Pause), line);
    }

    private int Byte(Argument argument, int line)
    {
        if (argument.Value is >= 0 and <= 255) return (int)argument.Value;
        report.Error(line, argument.Value is null ? Unreadable(argument) : $"{argument.Text} does not fit in a byte (0 to 255); if it is two bytes, write them one by one");
        return -1;
    }

    private void Wait(Argument time, int line)
    {
        if (time.Value is >= 0 and <= LongestWait) _steps.Add(new Step(StepKind.Wait, (int)time.Value, line));
        else report.Error(line, time.Value is null ? Unreadable(time) : $"a wait of {time.Value} ms cannot be meant; write it in milliseconds, up to {LongestWait}");
    }

    private static string Unreadable(Argument argument) => argument.Text switch
    {
        "" => "a value is missing from this call",
        ['0', >= '0' and <= '9', ..] when argument.Text.All(char.IsAsciiDigit) => $"{argument.Text} may be octal, decimal or hex; write it with 0x, or without the leading zero",
        [>= '0' and <= '9', ..] or ['O' or 'o', 'x' or 'X', ..] when argument.Text.IndexOfAny(['|', '+', '<']) < 0 => $"\"{argument.Text}\" is not a number; check it against the datasheet",
        _ => $"the value of \"{argument.Text}\" is not known; write the number, or give --define NAME=VALUE",
    };

    private void BeginCommand(Step command)
    {
        EndCommand();
        (_command, _parameters, _count, _nextCount) = (command, 0, _nextCount, null);
        if (_on && _awake && command.Value is 0x10 or 0x11 && _told.Add("second"))
        {
            report.Warn(command.Line, $"command 0x{command.Value:X2} follows display on, so another listing may begin here; it is kept, so delete it if it is not part of the start-up");
        }

        _awake |= command.Value == 0x11;
        _on |= command.Value == 0x29;
    }

    private void EndCommand()
    {
        if (_command is not Step command) return;
        if (_count is (long bytes, int line) && bytes != _parameters + 1)
        {
            report.Warn(line, $"the count says {bytes} byte(s), but command 0x{command.Value:X2} (line {command.Line}) and its parameters make {_parameters + 1}; kept all {_parameters + 1}");
        }
    }

    private void DropCount()
    {
        if (_nextCount is (_, int line)) report.Warn(line, "no command follows this count; one may be lost");
    }

    // A listing may also set up a bridge or a power chip, through a function with a name like the panel's.
    private void CompareWriter(Role role, Name writer, int line)
    {
        if (_writers.TryAdd(role, writer) || _writers[role] == writer) return;
        bool sameFamily = role == Role.Command && writer.Key.Where(char.IsAsciiLetter).SequenceEqual(_writers[role].Key.Where(char.IsAsciiLetter));
        if (sameFamily || !_told.Add(writer.Key)) return;
        report.Warn(line, $"took {writer} to write to the panel, as {_writers[role]} does; if one of them is for another chip, give it to --ignore");
    }
}
