namespace NfLcm.Cli.Init;

// Calls. A function or a macro of the file is run; the rest is left to the guesses.
internal sealed partial class Machine
{
    private const int DeepestCall = 100;
    private readonly List<Routine> _running = [];

    private Name NameOf(string text) => context.Source.NameOf(text);

    private Value Call(Node node)
    {
        bool isStatement = node == _statement;
        int line = LineOf(node);
        Name name = Index.Meant(node.Word) ?? NameOf(node.Word);
        if (name.Key != NameOf(node.Word).Key)
            Record(Act.Note(line, $"read \"{node.Word}\" as {name}, and skipped the words before it"));
        Expansion? macro = Reader.IsGiven(name) ? null : node.Expansion;
        bool isValue = macro?.Body.Bare.Kind is not (NodeKind.Call or NodeKind.Assign or NodeKind.Block);
        if (macro is not null && isValue && !isStatement && _listDepth == 0) return Expand(node);

        // A macro's arguments run where its body uses them, which may be twice or never.
        Recorder.State start = _recorder.Mark;
        Value[] arguments = macro is null ? Spread(node.Parts.Skip(1)) : Peek(() => Spread(node.Parts.Skip(1)));
        Routine? callee = null;
        if (macro is null)
        {
            if (!Index.Defines(node.Word) && CallLibrary(node, arguments) is Value known) return known;
            if (PointedTo(name, node) is not Name meant) return Fail(line, $"cannot tell what \"{node.Text}\" calls");
            (name, callee) = (meant, Callee(node, meant, arguments.Length));
        }

        if (_wantsType && macro is null) return callee is null ? Value.Nothing : Convert(Value.Of(1), callee.Type);
        Act call = Reader.Read(name, node, arguments, line, IsLocal);
        if (_listDepth > 0 && callee is null)
        {
            // In a list, a macro may make a row. That acts when the table is sent.
            Value row = macro is null ? Value.Nothing : Expand(node);
            return macro is not null && row.List is null ? row : row with { Call = call, Line = line };
        }

        if (callee is null && macro is null)
        {
            foreach (Sequence list in Outside.Call(call, arguments, start))
                ReviseItems(list, _ => new Value(list.Name ?? node.Text));
            return Outside.ResultOf(name);
        }

        var body = new Body(macro?.Body ?? callee!.Body, callee, _frame.Routine, GivesValue: !isStatement);
        Value Run() => callee is null ? Expand(node, isStatement) : Enter(callee, arguments, call);
        return Outside.Follow(call, arguments, body, Run);
    }

    // A macro runs in place, so a "return" in it is its caller's.
    private Value Expand(Node use, bool isStatement = false)
    {
        Expansion macro = use.Expansion!;
        bool mayMatter = macro.Tokens.Length == 0 ? !Outside.IsHarmless(NameOf(use.Word)) : Index.MaySend(macro.Body);
        if (macro.Doubt is not null && mayMatter) Record(Act.Note(macro.Doubt));
        if (macro.Body.Kind != NodeKind.Block && !isStatement) return Evaluate(macro.Body).Doubted(macro.Doubt);
        _last = Value.Nothing;
        _leaving = macro.Body.Kind == NodeKind.Block ? ExecuteFrom(macro.Body, 0) : Execute(macro.Body);
        return _last.Doubted(macro.Doubt);
    }

    private Value? CallLibrary(Node node, Value[] arguments)
    {
        if (CodeIndex.Allocated(node) is CType type) return Calloc(type);
        if (node.Word is "calloc" or "malloc" or "realloc" or "alloca")
            return Value.Nothing with { IsStatus = true, Allocation = node };
        if (Builtins.Exits(node) && _blindDepth == 0)
            Record(Act.Note(LineOf(node), $"left out all after \"{node.Text}\"") with { EndsRun = true });
        if (node.Word is "append" or "extend" && arguments is [var added] && Evaluate(node.Owner).List is Sequence list)
        {
            IEnumerable<Value> items = node.Word == "extend" && added.List is not null ? added.Items : [added];
            list.Append(items.Select(item => item.Doubted(_guess)));
            Spend(list.Count / 8);
            return Value.Nothing;
        }

        // C's "..." is a parameter with no name.
        if (node is { Word: "va_start" or "va_arg" or "va_end", Parts: [_, var cursor, ..] })
        {
            Value rest = node.Word == "va_start" ? _frame.Scope.Find("")?[0] ?? Value.Nothing : arguments[0];
            Store(cursor, Combine("+", rest, Value.Of(node.Word == "va_arg" ? 1 : 0)));
            return Read(ItemOf(rest, Value.Of(0)));
        }

        if (!Builtins.Has(node.Word)) return null;

        // x.to_bytes(2, "big") is int.to_bytes(x, 2, "big").
        if (node.Word == "to_bytes" && arguments.Length == 2) arguments = [Evaluate(node.Owner), .. arguments];
        Value result = Builtins.Call(node.Word, arguments, _line);
        foreach (var (at, item) in Builtins.Changes(node.Word, arguments, _line).Index())
            Write(ItemOf(arguments[0], Value.Of(at)), item);

        var addresses = node.Parts.Skip(2).Where(part => part is { Kind: NodeKind.Unary, Word: "&" });
        foreach (Node address in Builtins.HasOutputs(node.Word) ? addresses : []) Revise(address.Owner, _ => result);

        bool takesOneStep = node.Word is "len" or "ARRAY_SIZE" or ['p', 'g', 'm', ..];
        if (!takesOneStep) Spend(arguments.Append(result).Sum(value => (long)value.Items.Count) / 8);
        foreach (Value argument in arguments) run.Use(argument);
        return arguments.Aggregate(result, (value, argument) => value.Doubted(argument.Doubt));
    }

    // A variable, a field or an import may stand for a function. Null if the call has no name, and finds none.
    private Name? PointedTo(Name name, Node call)
    {
        string word = name.Text;
        bool isVariable = !_python && call.Owner == Node.Empty && IsLocal(word);
        if (Reader.IsGiven(name) || (Index.Defines(word) && !isVariable && call.Owner == Node.Empty)) return name;
        Node member = new(NodeKind.Member, call.Tokens, word, call.Owner);
        Value? target = word.Length == 0 ? Evaluate(call.Owner)
            : call.Owner == Node.Empty ? (_frame.Scope.Find(word) ?? Global(word))?[0]
            : !IsPlace(call.Owner) && call.Owner.Kind != NodeKind.Index ? null
            : Peek(() => Read(Member(member, toWrite: false)));
        if (target?.Missing is not string other || !(Index.Defines(other) || Reader.MaySend(NameOf(other))))
            return word.Length == 0 && Index.MaySend(call) ? null : name;
        if (target.Doubt is not null && other != word) Record(Act.Note(target.Doubt));
        return NameOf(other);
    }

    private Routine? Callee(Node node, Name name, int count)
    {
        Node owner = node.Word.Length > 0 ? node.Owner : Node.Empty;
        if (!Index.Defines(name.Text) || Reader.IsGiven(name) || Outside.IsAnothers(owner, name)) return null;
        bool isBare = owner == Node.Empty && node.Word == name.Text;
        string scope = owner.Kind == NodeKind.Name && node.Tokens[1].Text == "::" ? owner.Word : "";
        Routine[] fitting = [.. Index.Named(name.Text).Where(routine => routine.Answers(scope, isBare, count))];
        Routine[] idle = [.. fitting.Except(_running)];
        if (idle.Length == 0)
        {
            // A function may also call its namesake in a header; and what a guess repeats may never end.
            bool recurses = owner.Path.Length == 0 && _blindDepth == 0;
            return fitting.FirstOrDefault(routine => recurses && routine.Parameters.Length == count);
        }

        Routine nearest = idle.MinBy(one => (one.Owner != _frame.Routine?.Owner, Math.Abs(one.Line - _line)))!;
        if (idle.Length > 1 && idle.Any(one => Index.MaySend(one.Body)) && Reader.RoleOf(name) == Role.Unknown)
            Record(Act.Note(LineOf(node), $"took {name} for the one at line {nearest.Line}, of {fitting.Length}"));
        return nearest;
    }

    // With no call, it is run as a start-up. What a writer does is reported at the call's line.
    private Value Enter(Routine routine, Value[] arguments, Act? call = null)
    {
        if (_running.Count > DeepestCall) throw new EndlessException(_line, $"the recursion of {routine.Name}");
        int? callerLine = call?.WritesBytes == true ? _line : _frame.CallerLine;
        var frame = new Frame(routine, routine.IsLoose ? _globals : new Scope()) { CallerLine = callerLine };
        Bind(frame.Scope, routine, arguments, isStart: call is null, call?.Site);
        run.Used.Add(routine);
        run.Ranges.Add((routine.Line, routine.LastLine));

        var outer = (_frame, _line, _listDepth);
        (_frame, _listDepth) = (frame, 0);
        _running.Add(routine);
        if (ExecuteFrom(routine.Body, 0) == Flow.Goto && Index.MaySend(routine.Body))
            Fail(_line, $"cannot follow \"goto {frame.Destination}\"");
        Value result = Convert(frame.Result ?? Value.Nothing, routine.Type);
        _running.RemoveAt(_running.Count - 1);
        (_frame, _line, _listDepth) = outer;

        // A search whose key is not known has not failed.
        if (result.IsNull && frame.Undecided is Value key) return Value.Nothing with { Missing = key.Missing };
        return result.IsStatus ? result : result.Doubted(frame.ResultDoubt);
    }

    private void Bind(Scope scope, Routine routine, Value[] arguments, bool isStart, Node? site)
    {
        Spend((routine.Parameters.Length + 1L) * (arguments.Length + 1) / 2);
        var positional = new Queue<Value>(arguments.Where(argument => argument.Label is null));
        foreach (var (index, parameter) in routine.Parameters.Index())
        {
            Value? value = arguments.FirstOrDefault(argument => argument.Label == parameter.Name);
            if (parameter.TakesRest) value = Value.Of(positional) with { IsSpread = !_python };
            else if (value is null) positional.TryDequeue(out value);
            if (isStart) value = Given(parameter.Name) ?? value;
            value ??= DefaultOf(parameter, routine, isStart);

            CType? type = parameter.TakesRest ? null : parameter.Type;
            Node? argument = parameter.IsReference ? site?.Parts.ElementAtOrDefault(index + 1) : null;
            Sequence? shared = argument is null ? null : Peek(() => Locate(argument)).Storage;
            if (shared?.Count != 1) shared = Cell(Convert(value, type) with { Label = null }, type);
            scope.Variables[parameter.Name] = shared;
        }
    }

    private Value DefaultOf(Parameter parameter, Routine routine, bool isStart)
    {
        string name = parameter.Name;
        if (parameter.Default == Node.Empty) return Value.Unknown(name);
        Value value = Evaluate(parameter.Default);
        return isStart ? Outside.DefaultOfStartUp(parameter, value, routine.Line) : value;
    }
}
