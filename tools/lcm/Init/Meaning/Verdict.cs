using static NfLcm.Cli.Init.Dcs;

namespace NfLcm.Cli.Init;

/// <summary>Says whether a start-up can light a panel.</summary>
internal sealed class Verdict
{
    private readonly Translation _startUp;
    private readonly Report _report;
    private readonly List<Command> _commands;

    private Verdict(Translation startUp, Report report)
    {
        (_startUp, _report) = (startUp, report);
        _commands = [.. CommandGroup.Split(startUp.Steps)
            .Select(group => new Command(group.Command.Value, group.Command.Line, group.At, group.Parameters.Length))];
        HasPages = _commands.Exists(command => command is { Code: 0xFF or 0xFE or 0xEE or 0xDE, Parameters: > 0 }
            or { Code: 0xE0, Parameters: 1 });
    }

    // On another page of a DSI controller's registers, the standard numbers mean something else.
    private bool HasPages { get; }

    /// <summary>Reports what is wrong with a start-up, and takes sections that sleep and wake off its end.</summary>
    public static void Give(Translation startUp, Hints hints, Report report)
    {
        var verdict = new Verdict(startUp, report);
        if (verdict._commands.Count > 0)
        {
            verdict.LookAtStart();
            verdict.LookPastDisplayOn();
            bool isMeant = startUp.Run.Name == Name.None || startUp.IsNamedStartUp;
            bool openWakesIt = (hints.IsForDefinition || startUp.Run.IsConstructed) && startUp.SetsUp && isMeant;
            verdict.Judge(mayStayAsleep: hints.Routine is not null || openWakesIt);
        }
        else if (!report.HasErrors)
        {
            report.Error(startUp.Run.Line, $"found no command in {startUp.Run}; "
                + "name the functions with --command and --data");
        }
    }

    // Some listings give a command without parameters a dummy one.
    private bool IsStandard(Command command) => command.Parameters <= (HasPages ? 0 : 1);

    private int Last(int code) => _commands.FindLastIndex(command => command.Code == code && IsStandard(command));

    // Whether a comment or an empty line in loose code comes before this command.
    private bool BeginsSection(Command command) =>
        _startUp.Run.Name == Name.None && command.Line > _startUp.Steps[command.Step - 1].Line + 1;

    // Loose code may begin with how to put the panel to sleep. So do some start-ups, and it does no harm.
    private void LookAtStart()
    {
        int next = _commands.FindIndex(command => command.Code is not (SleepIn or DisplayOff) || !IsStandard(command));
        if (next < 1 || _commands[next - 1].Code != SleepIn || !BeginsSection(_commands[next])) return;
        _report.Warn(_commands[0].Line, $"the lines up to {_commands[next - 1].Line} put the panel to sleep; "
            + "they are kept, so delete them if they are not part of the start-up");
    }

    // Loose code may go on, after a comment or an empty line, with how to put the panel to sleep and wake it.
    private void LookPastDisplayOn()
    {
        int First(int code) => _commands.FindIndex(command => command.Code == code && IsStandard(command));
        if (First(SleepOut) < 0 || First(DisplayOn) < 0) return;
        int next = _commands.FindIndex(
            Math.Max(First(SleepOut), First(DisplayOn)) + 1,
            command => command.Code is SleepIn or SleepOut or DisplayOff && IsStandard(command));
        if (next < 0) return;

        Command first = _commands[next];
        List<Step> steps = _startUp.Steps;
        bool onlySleepsOrWakes = _commands.Skip(next).All(command => SleepsOrWakes(command.Code));
        bool powersDown = first.Code != SleepOut && Last(SleepIn) >= next && Last(SleepOut) < next;
        if (!BeginsSection(first) || !(onlySleepsOrWakes || powersDown))
        {
            _report.Warn(first.Line, $"command 0x{first.Code:X2} follows display on, so another listing may begin "
                + "here; it is kept, so delete it if it is not part of the start-up");
            return;
        }

        string? names = Act.NameCommands(_commands.Skip(next).Select(command => (long)command.Code));
        _report.Warn(first.Line, $"left out the rest, with {names}, as it only sleeps or wakes a running panel");
        steps.RemoveRange(first.Step, steps.Count - first.Step);
        _commands.RemoveRange(next, _commands.Count - next);
    }

    private void Judge(bool mayStayAsleep)
    {
        if (_commands.Exists(command => command.Code < 0)) return;
        int[] codes = [.. _commands.Select(command => command.Code)];
        if (codes.Any(code => Draws(code)) && codes.All(code => Draws(code) || code is Nop or AddressMode))
        {
            _report.Error(_commands[0].Line, $"{_startUp.Run} only sets a window, which cannot light a panel; "
                + "the start-up sends sleep out (0x11), and may be in another file");
            return;
        }

        int wake = Array.LastIndexOf(codes, SleepOut);
        int on = Array.LastIndexOf(codes, DisplayOn);
        bool isOff = Last(DisplayOff) > (on >= 0 ? on : wake);
        if (Last(SleepIn) > wake) EndsDark(SleepIn, "asleep, by this sleep in");
        else if (wake >= 0 && Last(SoftwareReset) > wake) EndsDark(SoftwareReset, "asleep, by this reset");
        else if (isOff) EndsDark(DisplayOff, "with the display off");
        else if (wake < 0 && on < 0 && !mayStayAsleep) NeverWakes();
        else if (wake < 0 && on < 0) EndsWithout("sleep out (0x11) and display on (0x29)");
        else if (wake < 0) EndsWithout("sleep out (0x11)");
        else if (on < 0) EndsWithout("display on (0x29)");
    }

    private void EndsDark(int code, string how) => _report.Error(
        _commands[Last(code)].Line,
        $"the listing ends {how} (0x{code:X2}), so it cannot light a panel; "
        + "delete what is not part of the start-up, or choose it with --listing");

    private void EndsWithout(string command) => _report.Warn(
        _commands[^1].Line,
        $"the listing ends here without {command}, which Open will add; check that nothing else is missing");

    private void NeverWakes() => _report.Error(
        _commands[^1].Line,
        $"the listing ends asleep and off, so it cannot light a panel: it has {Act.NameCommands(_startUp.Commands)}, "
        + "but neither sleep out (0x11) nor display on (0x29). A part may be missing, or the controller may not use "
        + $"the standard commands; if Open is to add the two, confirm it with --listing {_startUp.Run.Line}");

    private readonly record struct Command(int Code, int Line, int Step, int Parameters);
}
