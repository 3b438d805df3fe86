namespace NfLcm.Cli.Init;

/// <summary>
/// Runs a listing, and records what it does. A value that the file does not give is not known, and spreads to what is
/// computed from it. A branch on such a value is a guess, which is told if it can change a byte or a wait.
/// </summary>
/// <remarks>This part runs statements.</remarks>
internal sealed partial class Machine(Context context, Run run)
{
    private const int MostJumps = 1000;
    private readonly Recorder _recorder = new(run.Acts, context.Budget);
    private readonly bool _python = context.Source.IsPython;
    private Frame _frame = new(null, new Scope());
    private int _line;

    // The simple statement that is running, and the value of the last one.
    private Node? _statement;
    private Value _last = Value.Nothing;

    // How a macro in the running statement has ended.
    private Flow _leaving;

    private enum Flow { Next, Break, Continue, Return, Goto }
    private CodeIndex Index => context.Index;
    private CallReader Reader => context.Reader;
    private Outside Outside => field ??= new Outside(context, run, _recorder);

    /// <summary>Runs a routine as the start-up. Parameters without an argument are not known.</summary>
    public Value Start(Routine routine, Value[] arguments)
    {
        _line = routine.Line;
        try
        {
            return Enter(routine, arguments);
        }
        catch (EndlessException endless)
        {
            Outside.NeverEnds(routine, endless);
            _running.Clear();
            return Value.Nothing;
        }
    }

    /// <summary>Evaluates a table outside any function.</summary>
    public Value Constant(Table table) => Apart(table.List.Line, () => Convert(Evaluate(table.List), table.Type));

    private int LineOf(Node node) => _frame.CallerLine ?? (node.Line > 0 ? node.Line : _line);
    private void Spend(long work) => context.Budget.Spend(work, _line);
    private void Record(Act act) => _recorder.Add(act);

    private Value Fail(int line, string cause)
    {
        Record(Act.Error(line, $"{cause}; write out the code that should run"));
        return Value.Nothing;
    }

    private Flow Execute(Node node)
    {
        Spend(1);
        if (node.Line > 0) _line = LineOf(node);
        if (node.Kind == NodeKind.Return) _frame.Result = Evaluate(node.Parts[0]).Doubted(_guess);
        if (node.Kind == NodeKind.Goto) _frame.Destination = node.Word;
        return node.Kind switch
        {
            NodeKind.Block => InScope(() => ExecuteFrom(node, 0)),
            NodeKind.If => ExecuteIf(node),
            NodeKind.Switch => InScope(() => ExecuteSwitch(node)),
            NodeKind.Loop or NodeKind.ForEach => InScope(() => ExecuteLoop(node)),
            NodeKind.Return or NodeKind.Throw => Flow.Return,
            NodeKind.Break => Flow.Break,
            NodeKind.Continue => Flow.Continue,
            NodeKind.Goto => Flow.Goto,
            _ => ExecuteSimple(node),
        };
    }

    private Flow InScope(Func<Flow> execute)
    {
        Scope outer = _frame.Scope;
        if (!_python) _frame.Scope = new Scope(outer);
        Flow flow = execute();
        _frame.Scope = outer;
        return flow;
    }

    private Flow ExecuteSimple(Node node)
    {
        _statement = node;
        switch (node.Kind)
        {
            case NodeKind.Empty or NodeKind.Case or NodeKind.Label:
                break;
            case NodeKind.Declare:
                Declare(node);
                break;
            case NodeKind.Name when node.Expansion is not null:
                _last = Call(node);
                break;
            case NodeKind.Name when _frame.Scope.Find(node.Word) is null:
                Outside.Mention(node, LineOf(node));
                break;
            case NodeKind.List when node.Word != "{" && !_python:
                foreach (Node part in node.Parts) ExecuteSimple(part);
                break;
            case NodeKind.List when TableRows.Read(Evaluate(node), _python) is Act[] row:
                foreach (Act act in row) Record(act);
                break;
            case NodeKind.Text or NodeKind.List or NodeKind.Number:
            case NodeKind.Call when !node.IsTerminated && Index.Meant(node.Word) is null:
                LeaveOut(node);
                break;
            default:
                _last = Evaluate(node);
                break;
        }

        (Flow flow, _leaving) = (_leaving, Flow.Next);
        return flow;
    }

    // Prose does nothing; but code that could not be read may have changed any variable that it names.
    private void LeaveOut(Node text)
    {
        _recorder.Touch();
        Record(Act.Text(text, LineOf(text)));
        if (!text.IsTerminated || !text.Tokens.Any(token => token.Text is [.., '='] or "++" or "--" or "(")) return;
        Value unknown = Value.Refused(text.Text, LineOf(text));
        foreach (Token name in text.Tokens.Where(token => token.IsName))
        {
            if ((_frame.Scope.Find(name.Text) ?? Global(name.Text)) is not Sequence cell) continue;
            if (cell[0].List is Sequence items) ReviseItems(items, _ => unknown);
            ReviseItems(cell, _ => unknown);
        }
    }

    private Flow ExecuteFrom(Node block, int start)
    {
        Node[] statements = block.Parts;
        for (int at = start, jumps = 0; at < statements.Length; at++)
        {
            Flow flow = Execute(statements[at]);
            if (flow is not (Flow.Next or Flow.Goto) && !ReadsOn(block, at)) return flow;
            if (flow != Flow.Goto) continue;
            Spend(statements.Length);
            at = Array.FindIndex(statements, to => to.Kind == NodeKind.Label && to.Word == _frame.Destination);
            if (at < 0) return flow;
            if (++jumps > MostJumps) throw new EndlessException(_line, $"the jump to {_frame.Destination}");
        }

        return Flow.Next;
    }

    // In a function that has lost its braces, a plain "return;" before more calls has lost its condition.
    private bool ReadsOn(Node block, int at)
    {
        if (block != _frame.Routine?.Body) return false;
        if (block.Parts[at] is not { Kind: NodeKind.Return, Parts: [{ Kind: NodeKind.Empty }] }) return false;
        Spend(block.Parts.Length - at);
        IEnumerable<Node> rest = block.Parts.Skip(at + 1).TakeWhile(next => next.Kind != NodeKind.Label);
        if (!rest.Any(next => next.Kind == NodeKind.Call && Index.MaySend(next))) return false;
        bool isWhole = _frame.Routine.IsClosed;
        Record(Act.Note(block.Parts[at].Line, isWhole ? "left out all after this return" : "read on past this return"));
        return !isWhole;
    }
}
