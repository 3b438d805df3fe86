namespace NfLcm.Cli.Init;

/// <summary>The storage of a variable, an array, a structure, a tuple or a string of bytes.</summary>
internal sealed class Sequence(IEnumerable<Value> items)
{
    private Value[] _items = [.. items];
    private bool _isShared;

    public string? Name { get; set; } // The variable that first held it.
    public Node? Origin { get; init; } // The literal that made it.
    public Sequence? Written { get; init; } // The literal's own items, before a type padded and converted them.
    public CType? Type { get; init; } // Its array or structure type; null if its items take any value, as Python's do.
    public string[] Qualifiers { get; set; } = []; // The words of its declaration, such as "const".
    public bool IsStructure { get; init; } // Whether its items are fields. If its type is not known, they have labels.
    public int Active { get; set; } // Of a union, the member that was used last.
    public bool IsBuffer { get; private set; } // Whether the program has written to it, as to a buffer.
    public int Count => _items.Length;
    public Value this[int index] => _items[index];

    public ArraySegment<Value> From(int offset) => new(_items, offset, Count - offset);

    /// <summary>A copy that later writes leave alone.</summary>
    public Sequence Snapshot()
    {
        _isShared = true;
        return (Sequence)MemberwiseClone();
    }

    /// <summary>Writes an item, and returns the work that it took.</summary>
    public int Set(int index, Value value)
    {
        int work = _isShared ? Count / 8 : 1;
        if (_isShared) _items = [.. _items];
        (_isShared, IsBuffer) = (false, true);
        _items[index] = value;
        return work;
    }

    public void Append(IEnumerable<Value> more) => (_items, IsBuffer) = ([.. _items, .. more], true);
}

/// <summary>Where a value is kept: nowhere for a register, and at -1 if it is not known in which item.</summary>
/// <remarks>The way is what is read without an item. It has the doubts and the type of the pointer or index.</remarks>
internal readonly record struct Place(Sequence? Storage, int At, Value Way)
{
    public Place(Sequence storage, int at = 0) : this(storage, at, Value.Nothing) { }
    public Place(Value unknown) : this(null, -1, unknown) { }
    public CType? Type => At < 0 ? null : Storage?.Type?.Member(At);
}
