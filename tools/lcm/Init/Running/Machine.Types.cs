namespace NfLcm.Cli.Init;

// What C's types do to values: conversions, initialisers and sizes. What compilers differ on is not known.
internal sealed partial class Machine
{
    private const int LongestArray = 1 << 14;
    private bool _wantsType;

    private Value Convert(Value value, CType? type)
    {
        if (type is null) return value;
        if (type.IsAggregate) return value.List is null ? value with { Type = type } : Build(type, value);
        if (type.Kind == TypeKind.Pointer) return Point(value, type);
        if (value is { List.Origin.Word: "{", Items: [var only] } && type.IsNumber) value = only;
        return Operators.Convert(value, type);
    }

    private Value Point(Value value, CType type)
    {
        if (value.Number == 0) return new Value(value.Text) { IsNull = true, Doubt = value.Doubt };
        if (value.Allocation is Node call && type.Element!.IsAggregate) return Allocated(call, type);
        if (!value.IsKnown && Constructed(type.Element!) is Value made) return made;
        if (value.List is not { Type: CType stored } list) return value with { Type = type };

        // Memory that is seen as another type depends on the processor's byte order and padding.
        CType wanted = type.Element!;
        bool Differs(CType own) => own.Kind != TypeKind.Unknown && (own.Kind, own.Bits) != (wanted.Kind, wanted.Bits);
        bool isOther = wanted.IsNumber
            ? list.IsStructure && value.Type?.Element is not { IsNumber: true }
                ? stored.Kind == TypeKind.Union || stored.Fields!.Exists(field => Differs(field.Type))
                : Differs(stored.Member(Math.Clamp(value.Offset, 0, Math.Max(list.Count - 1, 0))))
            : wanted.IsAggregate && stored.Element is { IsNumber: true };
        if (!isOther) return value with { Type = type };
        Value unknown = Value.Refused(value.Text, _line, "as another type");
        ReviseItems(list, _ => unknown);
        return unknown;
    }

    // Of the heap, only single structures are modelled.
    private Value Allocated(Node call, CType pointer)
    {
        if (!call.Parts.Skip(1).All(size => size.Word is "sizeof" or "1")) return Value.Refused(call.Text, _line);
        Value made = Zero(pointer.Element!) with { Type = pointer };
        if (call.Word != "calloc" && made.List is not null) ReviseItems(made.List, _ => Value.Nothing);
        return made;
    }

    // An array or a structure from an initialiser, or a copy of one.
    private Value Build(CType type, Value value)
    {
        Sequence list = value.List!;
        if (list.Type is not null && type.Kind == TypeKind.Array) return value;
        bool isString = list.Origin?.Kind == NodeKind.Quoted && list.Type is null;
        if (isString && type.Kind != TypeKind.Array) return value;
        var items = new Queue<Value>(isString ? value.Items.Append(Value.Of(0)) : value.Items);
        Value built = Fill(type, items, list).Doubted(value.Doubt);
        return built with { Text = value.Text, Line = value.Line, Call = value.Call };
    }

    // Takes the members from the items. Without braces of its own, it leaves the rest for what follows.
    private Value Fill(CType type, Queue<Value> items, Sequence? braces)
    {
        Value length = type.Kind == TypeKind.Array ? Evaluate(type.Length) : Value.Of(type.Fields!.Count);
        if (length.Number < 0 || length.Number > LongestArray + items.Count) return Value.Nothing with { Type = type };
        var members = new Dictionary<int, Value>();
        bool isUnion = type.Kind == TypeKind.Union && braces?.Type is null;
        int at = 0, last = 0;
        for (; items.TryPeek(out Value? next); last = at++)
        {
            bool isNamed = next.Label is not null && braces is not null && type.Fields is not null;
            if (isNamed) at = type.Fields!.FindIndex(field => field.Name == next.Label);
            else if (at >= length.Number || (at > 0 && (isUnion || (braces is null && next.Label is not null)))) break;
            if (at < 0) return Value.Refused(next.Text, next.Line);
            members[at] = Take(type.Member(at), items) with { Label = null };
        }

        int count = (int)(length.Number ?? at);
        Spend(count / 4);
        Value Member(int index) => members.GetValueOrDefault(index) ?? Zero(type.Member(index));
        var storage = new Sequence(Enumerable.Range(0, count).Select(Member))
        {
            Type = type,
            IsStructure = type.Fields is not null,
            Name = braces?.Name,
            Origin = braces?.Origin,
            Written = braces?.Type is null ? braces : null,
            Active = isUnion ? last : braces?.Active ?? 0,
        };
        Doubt? doubt = length.Missing is not string name ? length.Doubt : new Doubt(type.Length.Line,
            $"took {name} to be the number of items that are listed; if not, give --define {name}=VALUE");
        return new Value("") { List = storage, Type = type, Doubt = doubt };
    }

    private Value Take(CType type, Queue<Value> items)
    {
        Value next = items.Peek();
        bool isTextOfRow = type.Element is not { IsNumber: true } && next.List?.Origin?.Kind == NodeKind.Quoted;
        if (type.IsAggregate && (next is { IsKnown: true, List: null } || isTextOfRow) && !ReferenceEquals(next, Gap))
            return Fill(type, items, braces: null);
        items.Dequeue();
        if (ReferenceEquals(next, Gap)) return Zero(type);

        // An array in a structure is copied with it.
        return type.Kind == TypeKind.Array && next.List?.Type is not null
            ? Fill(type, new Queue<Value>(next.Items), next.List)
            : Convert(next, type);
    }

    private Value Zero(CType type) =>
        type.IsAggregate && (type.Fields is not null || type.Length != Node.Empty)
            ? Fill(type, [], braces: null)
            : Convert(Gap with { Type = type }, type);

    // A value of the expression's type. No function is run for it.
    private Value Unevaluated(Node expression)
    {
        (bool outer, _wantsType) = (_wantsType, true);
        Value value = Peek(() => Evaluate(expression));
        _wantsType = outer;
        return value;
    }

    private Value SizeOf(Node operand)
    {
        Value value = Unevaluated(operand);
        long? size = value.List is { Origin.Kind: NodeKind.Quoted, Type: null } && value.Type is null
            ? value.Items.Count + 1
            : SizeOf(value.Type ?? (value.Number is null ? null : CType.Int), value);
        Doubt? doubt = value.List is null ? null : value.Doubt;
        if (size is not null) return new Value("") { Number = size, Type = CType.Size, Doubt = doubt };
        bool isUndefined = value is { Type: null, Missing: not null };
        return isUndefined ? value with { IsArray = true } : Value.Refused($"sizeof {operand.Text}", _line);
    }

    // Null if compilers differ on it, as on a pointer's, or on that of a structure which they may pad.
    private long? SizeOf(CType? type, Value value)
    {
        Spend(1);
        if (type is { IsBitField: true } || (type?.Fields is not null && context.Source.Aligns)) return null;
        if (type is { Bits: 8 } or { Bits: 16 or 32 or 64, Varies: false }) return type.Bits / 8;
        if (type is { Kind: TypeKind.Array })
        {
            long? count = value.List?.Count ?? Evaluate(type.Length).Number;
            return count * SizeOf(type.Element, value.Items.FirstOrDefault(Value.Nothing));
        }

        if (type is not { Kind: TypeKind.Struct, IsAggregate: true }) return null;
        long?[] sizes = [.. type.Fields!.Select(field => SizeOf(field.Type, Value.Nothing))];
        bool isDense = type.Fields!.DistinctBy(field => (field.Type.Element ?? field.Type).Bits).Count() == 1;
        return isDense && !sizes.Contains(null) && type.Fields![0].Type.Fields is null ? sizes.Sum() : null;
    }

    // sizeof(table) / sizeof(table[0]) counts the items, whatever their size.
    private Value? CountOf(Node division)
    {
        if (division.Parts[0].Bare is not { Word: "sizeof", Parts: [var table] }) return null;
        if (division.Parts[1].Bare is not { Word: "sizeof", Parts: [var item] }) return null;
        var (list, divisor) = (Unevaluated(table), Unevaluated(item));
        bool counts = list is { List: not null, Type: null or { Kind: TypeKind.Array } }
            && (list.Type?.Element is not { Kind: not TypeKind.Unknown } element || element == divisor.Type);
        return counts ? Value.Of(list.Items.Count).Doubted(list.Doubt) with { Type = CType.Size } : null;
    }
}
