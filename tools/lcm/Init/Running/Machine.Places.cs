namespace NfLcm.Cli.Init;

// Finding, reading and writing places. Each write is noted, so that it can be undone or forgotten.
internal sealed partial class Machine
{
    private readonly List<(Place Place, Value Old)> _writes = [];

    // A name or a member that nothing has declared gets storage when it is to be written.
    private Place Locate(Node node, bool toWrite = false) => node.Bare switch
    {
        { Expansion: Expansion use } => Locate(use.Body, toWrite),
        { Kind: NodeKind.Name } name => Variable(name, toWrite),
        { Kind: NodeKind.Member } member => Member(member, toWrite),
        { Kind: NodeKind.Index, Parts: [var list, var index] } => ItemOf(Evaluate(list), Evaluate(index)),
        { Kind: NodeKind.Unary, Word: "*", Parts: [var pointer] } => ItemOf(Evaluate(pointer), Value.Of(0)),
        { Kind: NodeKind.Call } when toWrite => new Place(Value.Nothing),
        _ => new Place(Evaluate(node)),
    };

    private Place ItemOf(Value list, Value index)
    {
        if (!_python && index.List is not null) (list, index) = (index, list);
        var way = new Value("") { Doubt = Doubt.Join(list.Doubt, index.Doubt), Type = list.Type?.Element };
        if (list.Allocation is not null) return new Place(Value.Refused(list.Text, _line, "in allocated memory"));
        if (list.List is not Sequence items) return new Place(way with { Missing = list.Missing, IsArray = true });
        run.Use(list);
        bool isWhole = items.IsStructure && way.Type is not { IsNumber: true };
        if (isWhole) return new Place(Cell(list with { Type = items.Type }, items.Type));
        if (list.Items is [{ Label: Operators.Entry }, ..])
        {
            Spend(items.Count);
            Value? entry = list.Items.FirstOrDefault(item =>
                item.Items is [var key, _] && Operators.AreEqual(key, index) == true);
            way = index.Items.Aggregate(way, (all, part) => all.Doubted(part.Doubt));
            if (entry is not null) return new Place(entry.List, 1, way);
        }
        else if (Outside.Choice(index, _line) is { Number: long number } chosen)
        {
            long at = _python && number < 0 ? items.Count + number : list.Offset + number;
            if (at >= 0 && at < items.Count) return new Place(items, (int)at, way.Doubted(chosen.Doubt));
            if (at == items.Count && items is { Origin.Kind: NodeKind.Quoted, Type: null } && !_python)
                return new Place(Value.Of(0));
            if (!_python) way = Value.Refused(list.Text, _line, "past its end") with { IsArray = true };
        }

        return new Place(items, -1, way with { Missing = index.Missing });
    }

    private Value Read(Place place)
    {
        if (place is not { Storage: Sequence storage, At: >= 0 }) return place.Way;
        Value value = storage[place.At].Doubted(place.Way.Doubt) with { Label = null };
        return place.Way.Type is { IsNumber: true } view ? Convert(value, view) : value;
    }

    private Value Write(Place place, Value value)
    {
        // Through a pointer that is not modelled, it may change anything.
        if (place.Way is { IsArray: true, Doubt: { IsRefusal: true } refusal }) Record(Act.Note(refusal));
        if (place.Storage is not Sequence storage) return value;
        if (place.At < 0)
        {
            ReviseItems(storage, _ => place.Way with { Doubt = Doubt.Join(place.Way.Doubt, value.Doubt) });
            return value;
        }

        value = Convert(value.Doubted(_guess).Doubted(place.Way.Doubt), place.Type);
        if (place.Type is { IsAggregate: true } && storage[place.At].List is Sequence members)
        {
            // In place, as pointers may point into it.
            Value Item(int at) => (value.Items.ElementAtOrDefault(at) ?? Value.Nothing).Doubted(value.Doubt);
            for (int at = 0; at < members.Count; at++) Write(new Place(members, at), Item(at));
            members.Active = value.List?.Active ?? 0;
            return value;
        }

        _writes.Add((new Place(storage, place.At), storage[place.At]));
        Spend(storage.Set(place.At, value with { Label = storage[place.At].Label }));
        return value;
    }

    private Value Assign(Node node)
    {
        Node target = node.Parts[0];
        Value value = Evaluate(node.Parts[1]);
        bool isPlain = _python && node.Word == "=" && target.Word != "value";
        if (isPlain || target.Kind == NodeKind.List) return Store(target, value);

        Place place = Locate(target, toWrite: true);
        bool isVariable = place.Storage is Sequence storage && !storage.Qualifiers.Contains("volatile")
            && (storage.Type is not null || target.Kind == NodeKind.Index || IsLocal(target.Text));
        if (!isVariable) Outside.Set(node, value, LineOf(node), mayBeProse: _frame.Routine is { IsClosed: false });
        if (node.Word != "=") value = Combine(node.Word[..^1], Settled(Read(place), target.Word), value);
        if (value.List is not null && target.Word.Length > 0) value.List.Name ??= target.Word;
        return Write(place, value);
    }

    private Value Store(Node target, Value value)
    {
        if (target.Kind == NodeKind.List)
        {
            Value[] items = [.. target.Parts.Select((_, index) => Read(ItemOf(value, Value.Of(index))))];
            foreach (var (part, item) in target.Parts.Zip(items)) Store(part, item);
            return value;
        }

        if (value.List is not null && target.Word.Length > 0) value.List.Name ??= target.Word;
        if (_python && _frame.Scope == _globals && target.Kind == NodeKind.Name) value = Given(target.Word) ?? value;
        return Write(Locate(target, toWrite: true), value);
    }

    // Evaluates something, and undoes all that it did.
    private T Peek<T>(Func<T> evaluate)
    {
        var (acts, writes) = (_recorder.Mark, _writes.Count);
        T result = evaluate();
        _recorder.TakeBack(acts);
        foreach (var (place, old) in Enumerable.Reverse(_writes[writes..])) place.Storage!.Set(place.At, old);
        _writes.RemoveRange(writes, _writes.Count - writes);
        return result;
    }

    // Changes what is known of a variable, or of all the items of a list, without running any code.
    private void Revise(Node target, Func<Value, Value> change)
    {
        Node root = target.Bare;
        while (root is { Kind: not (NodeKind.Name or NodeKind.Member or NodeKind.List), Depth: > 0 }) root = root.Owner;
        foreach (Node part in root.Kind == NodeKind.List ? root.Parts : []) Revise(part, change);
        if (root.Kind is not (NodeKind.Name or NodeKind.Member)) return;
        Place place = Peek(() => Locate(root, toWrite: true));
        if (root == target.Bare) Revise(place, change);
        else if (Read(place).List is Sequence items) ReviseItems(items, change);
    }

    private void Revise(Place place, Func<Value, Value> change)
    {
        if (place.Type is { IsAggregate: true } && Read(place).List is Sequence members) ReviseItems(members, change);
        else Write(place, change(Read(place)));
    }

    private void ReviseItems(Sequence list, Func<Value, Value> change)
    {
        if (list.Qualifiers.Contains("const")) return;
        for (int at = 0; at < list.Count; at++) Revise(new Place(list, at), change);
    }
}
