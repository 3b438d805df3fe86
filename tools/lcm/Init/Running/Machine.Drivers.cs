namespace NfLcm.Cli.Init;

// A driver's start-up is given an object that other code of the file has filled in.
internal sealed partial class Machine
{
    private readonly HashSet<Routine> _constructors = [];
    private Sequence? _constructed;
    private bool _isConstructing;

    // A pointer that comes from outside, to a type that a function of the file allocates, points to what that made.
    private Value? Constructed(CType type)
    {
        if (Index.Constructor(type) is not Routine constructor || _running.Contains(constructor)) return null;
        if (_constructors.Add(constructor))
        {
            _isConstructing = true;
            Apart(constructor.Line, () => Enter(constructor, []));
            _isConstructing = false;
        }

        return _constructed is null ? null : new Value("") { List = _constructed, Type = type.Pointer() };
    }

    private Value Calloc(CType type)
    {
        run.IsConstructed = true;
        _constructed = Zero(type).List ?? new Sequence([]) { IsStructure = true };
        return new Value("") { List = _constructed, Type = type.Pointer() };
    }

    // What a constructor's caller may add, such as a table of its own, is taken to be left out.
    private bool? Unconfigured(Node condition) => condition.Bare switch
    {
        _ when !_isConstructing && !run.IsConstructed => null,
        { Kind: NodeKind.Unary, Word: "!" } negation => !Unconfigured(negation.Owner),
        { Kind: NodeKind.Binary, Word: "&&" } both => Unconfigured(both.Owner) == false ? false : null,
        { Kind: NodeKind.Name or NodeKind.Member } when _isConstructing => false,
        { Kind: NodeKind.Member } member => Peek(() => Locate(member)).Storage?.IsStructure == true ? false : null,
        _ => null,
    };

    // A driver reaches its table or its function through a description that is picked elsewhere: ctx->desc->init.
    private Value? Described(string field, int line)
    {
        if (run.Variant is Table variant && Index.Like(variant).Any(other => other.Field(field) is not null))
            return variant.Field(field) is Node own ? EvaluateField(own) : Value.Of(0);
        if (Index.Description(field) is not Table first) return null;
        run.Variants ??= Index.Like(first);
        Node given = first.Field(field)!;
        Value? value = EvaluateField(given);
        return value?.Doubted(new Doubt(line, $"took {field} to be {value.List?.Name ?? given.Text}, "
            + $"as line {given.Line} sets it"));
    }

    private Value? EvaluateField(Node given)
    {
        if (!_defining.Add(given)) return null;
        Value value = Apart(given.Line, () => Evaluate(given));
        _defining.Remove(given);
        return value;
    }
}
