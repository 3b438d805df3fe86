namespace NfLcm.Cli.Init;

/// <summary>The code of a function or a macro, the routine that calls it, and whether that uses its result.</summary>
internal sealed record Body(Node Code, Routine? Function, Routine? Caller, bool GivesValue);

// A body is run, and what it did stands. Only if it ends in hardware, or is empty, does its name stand in for it.
internal sealed partial class Outside
{
    public Value Follow(Act call, Value[] arguments, Body body, Func<Value> runBody)
    {
        if (IsSettled(call, body, arguments)) return ResultOf(call.Name);
        if (body.Function is Routine function) NoteArguments(function, arguments, call);
        Recorder.State start = recorder.Mark;
        Value result = runBody();
        Act[] acts = recorder.Since(start);
        var trial = new Trial(call, [.. acts.Where(act => act.Kind != ActKind.Note)], body, context.Index)
        {
            Guessed = recorder.GuessedSince(start) || acts.Any(act => act.Doubt is { IsRefusal: true }),
            Touches = recorder.TouchesSince(start),
            NamesPin = Reader.ReadPin(FullName(call), call.Values) is not null,
        };
        if (!trial.Draws() && trial.Stands()) return result;

        recorder.TakeBack(start);
        recorder.Touch();
        if (trial.Draws())
        {
            string note = $"left out \"{call.Site.Text}\", which draws with {Act.NameCommands(acts)}";
            recorder.Add(Act.Note(call.Line, note) with { BeginsPicture = true });
        }
        else if (call is { Role: Role.Delay, Microseconds: double named })
        {
            var notes = trial.TotalWait is null ? trial.Losses() : acts.Where(act => act.Kind == ActKind.Note);
            (double, Act[]) wait = (trial.TotalWait ?? named, [.. notes]);
            if (context.Index.IsPureLoop(body.Code)) context.Delays[(body.Code, named)] = wait;
            Wait(call, wait);
        }
        else
        {
            foreach (Act loss in trial.Losses()) recorder.Add(loss);
            if (trial.IsPlainWriter) context.PlainWriters[(call.Name, body.Function)] = trial.SendsTwoBytes;
            Perform(call with { IsWide = trial.SendsTwoBytes }, arguments);
        }

        return result.IsKnown ? result : ResultOf(call.Name);
    }

    // Stands in at once for a body that has been tried before, or that only burns time.
    private bool IsSettled(Act call, Body body, Value[] arguments)
    {
        if (call.Microseconds is double named && context.Delays.TryGetValue((body.Code, named), out var known))
        {
            Wait(call, known);
            return true;
        }

        bool isWide = false;
        bool isSettled = call.Role == Role.Delay
            ? context.Index.HasLoop(body.Code) && !body.GivesValue && !context.Index.Callees(body.Code).Any(ShowsTime)
            : call.Values is [{ List: null }] && (body.Function is not null || call.Site.Parts is [_, { Depth: 0 }])
                && context.PlainWriters.TryGetValue((call.Name, body.Function), out isWide);
        if (isSettled) Perform(call with { IsWide = isWide }, arguments);
        return isSettled;

        bool ShowsTime(Name name) => Reader.RoleOf(name) == Role.Delay
            ? Vocabulary.SaysUnit(name) || !context.Index.Defines(name.Text)
                || context.Index.Callees(body.Caller?.Body ?? Node.Empty).Contains(name)
            : Reader.RoleOf(name) is Role.Command or Role.Data
                || context.Index.Named(name.Text).Any(helper => context.Index.MaySend(helper.Body));
    }

    private void Wait(Act call, (double Microseconds, Act[] Notes) wait)
    {
        foreach (Act note in wait.Notes) recorder.Add(note);
        recorder.Add(Waits.Lasting(wait.Microseconds, call));
    }

    private void NoteArguments(Routine callee, Value[] arguments, Act call)
    {
        bool hasSetting = call.Values.Any(it => it.IsKnown && it.List is not { IsStructure: true, Origin: null });
        if (!hasSetting || !Vocabulary.SaysStartUp(callee.Name)) return;
        bool differs = context.Arguments.TryGetValue(callee, out Value[]? earlier)
            && earlier?.Select(value => value.Text).SequenceEqual(arguments.Select(value => value.Text)) != true;
        context.Arguments[callee] = differs ? null : arguments;
    }
}
