namespace NfLcm.Cli.Init;

/// <summary>Ends a run that would go on for ever.</summary>
internal sealed class EndlessException(int line, string what) : Exception(what)
{
    public int Line => line;
}

// Loops. One that cannot be run to its end is taken back, and nothing that it sets is known.
internal sealed partial class Machine
{
    private const int WorkPerLoop = 20_000, WorkPerItem = 400, WorkPerSendingLoop = 400_000;

    private Flow ExecuteLoop(Node loop)
    {
        if (loop.Kind == NodeKind.Loop) ExecuteFrom(loop.Parts[0], 0);
        Sequence[] lists = Peek(() => Index.Variables(loop).Where(IsPlace).Select(Evaluate)
            .Where(value => !value.IsText).Select(value => value.List).OfType<Sequence>().Distinct().ToArray());
        Sequence[] own = [.. lists.Where(Outside.Walked.Add)];
        var (start, writes) = (_recorder.Mark, _writes.Count);
        var (flow, obstacle) = Repeat(loop, WorkPerLoop + (WorkPerItem * lists.Sum(list => (long)list.Count)));
        Sequence[] tables = Outside.TablesOf(own, start, obstacle);
        if (tables.Length > 0 || obstacle is not null)
        {
            _recorder.TakeBack(start);
            Act[] turn = TryOneTurn(loop, writes, new Value("") { Doubt = obstacle?.Doubt });
            Outside.StandIn(loop, LineOf(loop), turn, obstacle, tables, own);
            flow = Flow.Next;
        }

        Outside.Walked.ExceptWith(own);
        return flow;
    }

    // The obstacle is the unknown value that stopped it, if any did.
    private (Flow Flow, Value? Obstacle) Repeat(Node loop, long allowance)
    {
        var (start, spent, choices) = (_recorder.Mark, context.Budget.Spent, _blindChoices);
        var states = new HashSet<string>();
        Value? list = loop.Kind == NodeKind.ForEach ? Evaluate(loop.Parts[1]) : null;
        if (list is { List: null }) return (Flow.Next, list);
        for (int turn = 0; ; turn++)
        {
            Value condition = list is not null ? Value.Of(turn < list.Items.Count ? 1 : 0).Doubted(list.Doubt)
                : (turn == 0 && loop.Word == "do") || loop.Parts[1] == Node.Empty ? Value.Of(1)
                : Evaluate(loop.Parts[1]);
            if (Operators.Truth(condition, _python) is not bool holds) return (Flow.Next, condition);
            if (condition.Doubt is not null && Index.MaySend(loop)) Record(Act.Note(condition.Doubt));
            if (!holds) return (Flow.Next, null);
            if (list is not null) BindItem(loop.Parts[0], Read(ItemOf(list, Value.Of(turn))));

            Flow flow = Execute(loop.Parts[^1]);
            if (flow is Flow.Break or Flow.Return or Flow.Goto) return (flow == Flow.Break ? Flow.Next : flow, null);
            if (list is null) Execute(loop.Parts[2]);

            bool sends = _recorder.SentSince(start) && !_recorder.MayBeDrawing && !_recorder.GuessedSince(start);
            if (_recorder.IsDrawing) return (Flow.Next, Value.Nothing);
            states.Add(StateOf(loop.Parts[1]));
            if (context.Budget.Spent - spent <= allowance + (sends ? WorkPerSendingLoop : 0)) continue;

            // It takes too long. If its condition has met the same values twice, it would never end.
            if (choices != _blindChoices || _blindDepth > 0) return (Flow.Next, Value.Nothing);
            if (list is null && states.Count <= turn)
            {
                _recorder.TakeBack(start);
                throw new EndlessException(LineOf(loop), $"\"{loop.Text}\"");
            }

            bool isPicture = _recorder.MayBeDrawing;
            return (Flow.Next, isPicture ? Value.Nothing : Value.Refused(loop.Text, LineOf(loop), "in good time"));
        }
    }

    private string StateOf(Node condition) => string.Join(' ', Index.Variables(condition).Where(IsPlace)
        .Select(Evaluate).Select(value => (value.Number, value.Fraction, value.Offset, value.Items.Count)));

    private void BindItem(Node target, Value item)
    {
        if (target.Kind == NodeKind.Name) _frame.Scope.Variables[target.Word] = Cell(item);
        else Store(target, item);
    }

    // What any turn of the loop does.
    private Act[] TryOneTurn(Node loop, int writes, Value unknown)
    {
        Recorder.State start = _recorder.Mark;
        Forget();
        if (loop.Kind == NodeKind.ForEach) BindItem(loop.Parts[0], new Value(loop.Parts[0].Text));
        _blindDepth++;
        if (Index.MaySend(loop) || Index.Callees(loop).Any(name => Index.Defines(name.Text))) Execute(loop.Parts[^1]);
        _blindDepth--;
        Act[] acts = _recorder.Since(start);
        _recorder.TakeBack(start);
        Forget();
        return acts;

        void Forget()
        {
            foreach (Place place in _writes[writes..].Select(write => write.Place).Distinct()) Write(place, unknown);
            foreach (Node target in Index.Targets(loop)) Revise(target, _ => unknown);
        }
    }
}
