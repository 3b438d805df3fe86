namespace NfLcm.Cli.Init;

// Variables and members, and the file's definitions, which are evaluated when they are first used.
internal sealed partial class Machine
{
    private readonly Scope _globals = new();
    private readonly HashSet<Node> _defining = [];
    private readonly Dictionary<Node, Sequence> _statics = [];
    private readonly Dictionary<Definition, Sequence> _defined = new(ReferenceEqualityComparer.Instance);

    private static Sequence Cell(Value value, CType? type = null) => new([value]) { Type = type?.Array(Node.Empty) };
    private static bool IsConstantsName(string name) => !name.Any(char.IsAsciiLetterLower);
    private bool IsLocal(string name) => _frame.Routine is { IsLoose: false } && _frame.Scope.Find(name) is not null;

    private Value? Given(string name) =>
        context.Hints.Values.TryGetValue(name, out long number) ? Value.Of(number) with { Line = _line } : null;

    // What is not known may be given under the name by which it is read.
    private Value Settled(Value value, string name) => value.IsKnown || name.Length == 0 ? value
        : Given(name) ?? (value.Missing is null ? value with { Missing = name, IsArray = false } : value);

    private void Declare(Node declaration)
    {
        if (_python || (declaration.Qualifiers.Contains("extern") && _frame.Scope != _globals))
        {
            // Python's "global" and C's "extern" bring in the file's variables.
            foreach (Node name in _python ? declaration.Walk().Where(it => it.Kind == NodeKind.Name) : [declaration])
                _frame.Scope.Variables[name.Word] = Global(name.Word) ?? Undeclared(name.Word, name, true).Storage!;
            return;
        }

        bool isGlobal = _frame.Scope == _globals, isStatic = declaration.Qualifiers.Contains("static");
        if (isGlobal && declaration.Parts[0] == Node.Empty) return;
        Sequence? cell = declaration.Qualifiers.Contains("&") ? Locate(declaration.Parts[0]).Storage : null;
        if (cell?.Count != 1) cell = _statics.GetValueOrDefault(declaration) ?? Allocate(declaration, isStatic);
        if (isStatic) _statics[declaration] = cell;
        _frame.Scope.Variables[declaration.Word] = cell;
    }

    private Sequence Allocate(Node declaration, bool isStatic)
    {
        var (name, initialiser, type) = (declaration.Word, declaration.Parts[0], declaration.Type!);
        bool isSetting = _frame.Scope == _globals || (initialiser.Kind == NodeKind.Number && IsConstantsName(name));
        Value value = (isSetting && !type.IsAggregate ? Given(name) : null)
            ?? (initialiser != Node.Empty ? Convert(Evaluate(initialiser), type)
                : isStatic || type.IsAggregate ? Zero(type)
                : Value.Nothing with { Type = type });
        if (value.List is Sequence list && (type.IsAggregate || list.Name is null))
        {
            if (initialiser == Node.Empty && !isStatic) ReviseItems(list, _ => new Value(name));
            if (type.IsAggregate && type.Element?.Kind != TypeKind.Pointer) list.Qualifiers = declaration.Qualifiers;
            list.Name = name;
            list.Written?.Name = name;
        }

        Sequence cell = Cell(value, type);
        if (type.Kind != TypeKind.Pointer) cell.Qualifiers = declaration.Qualifiers;
        return cell;
    }

    private Place Variable(Node node, bool toWrite)
    {
        // A type that is not known to be one is taken into the name, which is then declared here.
        string name = node.Word[(node.Word.LastIndexOf(' ') + 1)..];
        Sequence? cell = name == node.Word ? _frame.Scope.Find(name) : null;
        if (cell is null && toWrite && (_python || name != node.Word))
            cell = _frame.Scope.Variables[name] = Cell(Global(name)?[0] ?? Value.Nothing);
        return (cell ?? Global(name)) is Sequence found ? new Place(found) : Undeclared(name, node, toWrite);
    }

    private Sequence? Global(string name) => _globals.Find(name)
        ?? (Given(name) is Value given ? _globals.Variables[name] = Cell(given) : Defined(name));

    private Place Undeclared(string path, Node node, bool toWrite, Value? value = null)
    {
        Doubt? skipped = context.Source.GuessedMacros.GetValueOrDefault(node.Word);
        run.ReadsSkipped |= skipped is not null;
        value ??= Outside.ValueOf(node.Word, LineOf(node)) with { Line = node.Line, IsSkipped = skipped is not null };
        if (value.IsSkipped) value = value.Doubted(skipped);
        return toWrite ? new Place(_globals.Variables[path] = Cell(value)) : new Place(value);
    }

    private Place Member(Node node, bool toWrite)
    {
        var (owner, name) = (node.Owner, node.Word);
        string sign = node.Tokens[owner.Tokens.Count].Text;
        bool isOwn = owner is { Kind: NodeKind.Name, Path: "" };
        Value holder = isOwn ? Value.Nothing : Evaluate(owner);
        if (sign == "->" && holder.List is not null) holder = Read(ItemOf(holder, Value.Of(0)));
        if (holder.List is not null) return Field(holder, name, toWrite);
        if (holder.Doubt is { IsRefusal: true }) return new Place(holder);

        // The members of an object that the file does not make are kept under the name by which it first came.
        string path = owner.Kind == NodeKind.Name && holder.Missing is string first ? $"{first}.{name}" : node.Path;

        // Only a class, an enum or a namespace holds the file's constants; a variable's fields are its own.
        bool isScope = owner.Path is "" or [>= 'A' and <= 'Z', ..] || sign == "::";
        if (_globals.Find(path) is Sequence stored) return new Place(stored);
        Sequence? cell = Defined($"{owner.Word}.{name}") ?? (isScope ? Global(name) : null);
        if (cell is not null && Given(name) is null) return new Place(cell);
        return Undeclared(path, node, toWrite, Given(name) ?? Described(name, LineOf(node)));
    }

    private Place Field(Value holder, string name, bool toWrite)
    {
        Sequence fields = holder.List!;
        Value way = Value.Nothing.Doubted(holder.Doubt);
        if (!fields.IsStructure)
            return new Place(name is "Length" or "Count" or "length" ? way with { Number = holder.Items.Count } : way);
        Spend(fields.Count / 8);
        if (fields == _constructed && Given(name) is Value given) return new Place(given);
        int at = fields.Type?.Fields!.FindIndex(field => field.Name == name)
            ?? holder.Items.ToList().FindIndex(field => field.Label == name);
        if (at < 0 && fields.Type is not null) return new Place(fields, -1, Value.Refused(name, _line));
        if (at < 0)
        {
            // C sets the fields that an initialiser leaves out to 0.
            if (!toWrite) return new Place(Zero(CType.Unknown));
            at = fields.Count;
            fields.Append([Zero(CType.Unknown) with { Label = name }]);
        }

        if (fields.Type?.Kind == TypeKind.Union && fields.Active != at)
        {
            Value unknown = Value.Refused(name, _line, "after another member of its union");
            if (fields.Qualifiers.Contains("const")) return new Place(unknown);
            ReviseItems(fields, _ => unknown);
            fields.Active = at;
        }

        return new Place(fields, at, way);
    }

    private Sequence? Defined(string name)
    {
        if (!context.Source.Definitions.TryGetValue(name, out List<Definition>? all)) return null;

        // The last one before this line holds, or else the first. One that names itself means the one before it.
        Spend(all.Count / 8);
        int at = Math.Max(all.FindLastIndex(definition => definition.Line <= _line), 0);
        while (at >= 0 && _defining.Contains(all[at].Value)) at--;
        if (at < 0) return null;
        if (_defined.TryGetValue(all[at], out Sequence? known)) return known;

        Sequence cell = _defined[all[at]] = Define(name, all[at]);
        if (all[at].Replaces || all[^1].Replaces || all[0].Value.Text == all[^1].Value.Text) return cell;
        string guess = $"took this one of the {all.Count} values that the file gives {name}";
        bool isEnums = !_python && all[at].Value.Kind != NodeKind.Declare;
        if (isEnums) guess = $"cannot tell which of the {all.Count} values of {name} is meant; rename the others";
        cell.Set(0, cell[0].Doubted(new Doubt(all[at].Line, guess, isRefusal: isEnums)));
        return cell;
    }

    private Sequence Define(string name, Definition definition)
    {
        Node node = definition.Value;
        run.Ranges.Add((definition.Line, Math.Max(definition.Line, node.LastLine)));
        _defining.Add(node);
        Sequence cell = Apart(definition.Line, () => node.Kind == NodeKind.Declare
            ? Allocate(node, isStatic: true)
            : Cell(node == Node.Empty ? Value.Of(0) : Evaluate(node)));
        _defining.Remove(node);

        Value value = cell[0].Doubted(context.Source.GuessedMacros.GetValueOrDefault(name));
        if (definition.Plus > 0) value = Combine("+", value, Value.Of(definition.Plus));
        if (node is { Kind: NodeKind.Declare, Parts: [{ Kind: NodeKind.Empty }] } && Index.IsSetOutside(name, _running))
        {
            // Another function may give it a value before the start-up runs.
            Value unknown = Value.Refused(name, node.Line, "before its other functions run");
            if (value.List is Sequence list) ReviseItems(list, _ => list.IsStructure ? Value.Nothing : unknown);
            else value = value.Doubted(new Doubt(node.Line, $"took {name} to be 0; --define {name}=VALUE sets it"));
        }

        value.List?.Name ??= name;
        cell.Set(0, value);
        return cell;
    }

    // Evaluates what happens before the start-up, outside any function.
    private T Apart<T>(int line, Func<T> evaluate)
    {
        var outer = (_frame, _line, _listDepth, _guess, _recorder.Mark, _writes.Count);
        (_frame, _line, _listDepth, _guess) = (new Frame(null, _globals), line, 0, null);
        T result = evaluate();
        (_frame, _line, _listDepth, _guess, Recorder.State start, int writes) = outer;
        _recorder.TakeBack(start);
        _writes.RemoveRange(writes, _writes.Count - writes);
        return result;
    }
}
