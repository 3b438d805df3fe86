namespace NfLcm.Cli.Init;

/// <summary>Turns what was sent into steps, and checks the values and the counts.</summary>
internal sealed class StepWriter(Report report)
{
    private const int LongestWait = 60_000;
    private readonly List<Step> _steps = [];
    private readonly HashSet<string> _told = [];
    private readonly Dictionary<Role, Name> _writers = [];
    private (long Bytes, int Line)? _nextCount, _count;
    private long? _announced;
    private Step? _command;
    private int _parameters;
    private bool _commandIsNext;

    public List<long> Commands { get; } = []; // The commands so far. One whose name the file does not define is -1.

    public void Write(Act act)
    {
        int line = act.Line;
        if (act.Message is not null && _told.Add(act.Message)) report.Warn(line, act.Message);
        switch (act.Role)
        {
            case Role.Command or Role.Data:
                if (act.Name != Name.None) CompareWriter(act.Role, act.Name, line);
                WriteBytes(act);
                break;
            case Role.Delay:
                Wait(act.Values[0], line);
                break;
            case Role.Reset:
                _steps.Add(new Step(StepKind.Reset, (int)act.Values[0].Number!, line));
                break;
            case Role.Count:
                DropCount();
                _nextCount = (act.Values[0].Number!.Value, line);
                _commandIsNext = act.OpensPacket;
                break;
        }
    }

    public List<Step> Finish()
    {
        EndCommand();
        DropCount();
        RightResets();
        return _steps;
    }

    private void WriteBytes(Act act)
    {
        bool beginsWithCommand = act.Role == Role.Command || _commandIsNext;
        _commandIsNext = false;
        if (!beginsWithCommand && _command is null && act.Values.Length > 0 && _told.Add("orphan"))
        {
            report.Error(act.Line, "this parameter comes before any command; if a call was not recognised, "
                + "name it with --command");
        }

        foreach (var (index, value) in act.Values.Index())
        {
            bool isCommand = beginsWithCommand && index == 0;
            StepKind kind = isCommand ? StepKind.Command : StepKind.Data;
            var step = new Step(kind, Byte(value, act.Line, isCommand), act.Line);
            if (isCommand) BeginCommand(step, value, act.Announced);
            else _parameters++;
            _steps.Add(step);
        }
    }

    private int Byte(Value value, int line, bool isCommand)
    {
        if (value.Number is >= 0 and <= 255) return (int)value.Number;

        // After Data(x >> 8), Data(x) sends the low byte.
        bool isComputed = value.Text is not [>= '0' and <= '9' or '-', ..];
        if (!isCommand && isComputed && _steps is [.., { Kind: StepKind.Data } high] && high.Value == value.Number >> 8)
            return (int)(value.Number!.Value & 0xFF);
        if (value.Doubt is { IsRefusal: true }) return -1;
        report.Error(line, value.Number is null
            ? value.Complaint
            : $"{value.Text} does not fit in a byte (0 to 255); if it is two bytes, write them one by one");
        return -1;
    }

    private void Wait(Value time, int line)
    {
        if (time.Number == 0 || time.Doubt is { IsRefusal: true }) return;
        string tooLong = $"a wait of {time.Number} ms cannot be meant; write it in milliseconds, up to {LongestWait}";
        if (time.Number is > 0 and <= LongestWait) _steps.Add(new Step(StepKind.Wait, (int)time.Number, line));
        else report.Error(line, time.Number is null ? time.Complaint : tooLong);
    }

    private void BeginCommand(Step command, Value value, long? announced)
    {
        EndCommand();
        (_command, _parameters, _announced) = (command, 0, announced);
        (_count, _nextCount) = (_nextCount, null);

        // A function that passes its parameter on sends no command of its own.
        bool isParameter = value.Number is null && (value.Missing ?? value.Text).Any(char.IsAsciiLetterLower);
        if (!isParameter || value.Text is [>= '0' and <= '9', ..]) Commands.Add(command.Value);
    }

    private void EndCommand()
    {
        if (_command is not Step command) return;
        if (_announced is long announced && announced != _parameters)
        {
            report.Warn(command.Line, $"the count says {announced} parameter(s), but {_parameters} are listed; "
                + "kept those that are listed");
        }

        if (_count is (long bytes, int line) && bytes != _parameters + 1)
        {
            report.Warn(line, $"the count says {bytes} byte(s), but command 0x{command.Value:X2} (line {command.Line}) "
                + $"and its parameters make {_parameters + 1}; kept all {_parameters + 1}");
        }
    }

    private void DropCount()
    {
        if (_nextCount is (_, int line)) report.Warn(line, "no command follows this count; one may be lost");
    }

    // Linux's drivers write 1 for "in reset". No listing sends its commands while the line is low.
    private void RightResets()
    {
        int first = _steps.FindIndex(step => step.Kind == StepKind.Command);
        Step[] resets = [.. _steps.Take(first).Where(step => step.Kind == StepKind.Reset)];
        if (resets is not [.., { Value: 1 }, { Value: 0 } last]) return;
        report.Warn(last.Line, "took 1 to assert the reset and 0 to release it, as commands follow");
        for (int at = 0; at < _steps.Count; at++)
        {
            if (_steps[at].Kind == StepKind.Reset) _steps[at] = _steps[at] with { Value = 1 - _steps[at].Value };
        }
    }

    // A listing may also set up a bridge or a power chip, through a function with a name like the panel's.
    private void CompareWriter(Role role, Name writer, int line)
    {
        if (_writers.TryAdd(role, writer) || _writers[role].Key == writer.Key) return;
        Name first = _writers[role];
        bool sameFamily = writer.Words.Split(' ')[0] == first.Words.Split(' ')[0]
            && writer.Words.Contains(' ', StringComparison.Ordinal);
        if (sameFamily || !_told.Add(writer.Key)) return;
        report.Warn(line, $"took {writer} to write to the panel, as {first} does; if one of them is for another chip, "
            + "give it to --ignore");
    }
}
