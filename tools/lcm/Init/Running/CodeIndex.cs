using System.Runtime.CompilerServices;

namespace NfLcm.Cli.Init;

/// <summary>A list that is given a name, with its type if it is declared.</summary>
internal sealed record Table(string Name, Node List, CType? Type = null)
{
    public Node? Field(string name) =>
        Array.Find(List.Parts, it => it.Kind == NodeKind.Labelled && it.Word == name)?.Owner;
}

/// <summary>What can be said of a file without running it, such as which code may send.</summary>
internal sealed class CodeIndex
{
    private const int MostOverloads = 32;
    private readonly Source _source;
    private readonly CallReader _reader;
    private readonly ILookup<string, Routine> _functions;
    private readonly Spellings _spellings;
    private readonly HashSet<string> _senders = [];
    private readonly Dictionary<Node, bool> _sends = [];
    private readonly Dictionary<(Node, string), Node[]> _found = [];
    private readonly Dictionary<Node, HashSet<Name>> _callees = [];
    private readonly Dictionary<string, Table> _descriptions = [];
    private readonly Dictionary<CType, Routine> _constructors = [];
    private readonly ILookup<string, Routine> _setters;
    private readonly HashSet<string> _tableNames;

    public CodeIndex(Source source, CallReader reader)
    {
        (_source, _reader) = (source, reader);
        _spellings = new Spellings(source);
        _functions = source.Routines.Where(routine => !routine.IsLoose).ToLookup(routine => Joined(routine.Name.Text));
        foreach (Routine routine in source.Routines)
        {
            foreach (Node node in routine.Body.Walk(intoMacros: false))
            {
                if (node.Kind == NodeKind.Call) _spellings.Count(node);
                if (Allocated(node) is CType type) _constructors.TryAdd(type, routine);
                if (TableIn(node, routine) is { } table) Tables.Add(table);
            }
        }

        _tableNames = [.. Tables.Select(table => table.Name)];
        _setters = source.Routines.SelectMany(routine => Targets(routine.Body), (routine, target) => (routine, target))
            .ToLookup(setter => setter.target.Tokens[0].Text, setter => setter.routine);
        FindDescriptions();
        FindSenders();
    }

    public List<Table> Tables { get; } = [];

    /// <summary>The function that a call names; null if the call is prose, such as "Data (1)".</summary>
    public Name? Meant(string written) => _spellings.Meant(written, isDefined: Defines(written));

    public bool Defines(string name) => _functions.Contains(Joined(name));

    /// <summary>The first structure that gives this field a table, a table's length or a function; or null.</summary>
    public Table? Description(string field) => _descriptions.GetValueOrDefault(field);

    /// <summary>The structures of the same type.</summary>
    public Table[] Like(Table description) =>
        [.. Tables.Where(table => description.Type?.Equals(table.Type) ?? table == description).Take(MostOverloads)];

    /// <summary>The type of the structure that a call such as calloc(1, sizeof(panel_t)) makes; or null.</summary>
    public static CType? Allocated(Node call) =>
        call is { Word: "calloc" or "heap_caps_calloc", Parts: [_, { Word: "1" }, { Word: "sizeof" } size, ..] }
            && size.Owner.Type is { IsNumber: false } type ? type : null;

    public Routine? Constructor(CType type) => _constructors.GetValueOrDefault(type);

    /// <summary>Whether a function that is not among these assigns to a variable.</summary>
    public bool IsSetOutside(string name, IEnumerable<Routine> routines) => _setters[name].Except(routines).Any();

    /// <summary>The functions of this name.</summary>
    public IEnumerable<Routine> Named(string name) => _functions[Joined(name)].Take(MostOverloads);

    /// <summary>Whether running it could send a byte or wait.</summary>
    public bool MaySend(Node node)
    {
        if (node.Parts.Length == 0) return SendsItself(node);
        if (!_sends.TryGetValue(node, out bool sends)) _sends[node] = sends = node.Walk().Any(SendsItself);
        return sends;
    }

    /// <summary>The names of the functions that some code calls.</summary>
    public HashSet<Name> Callees(Node code)
    {
        if (_callees.TryGetValue(code, out HashSet<Name>? names)) return names;
        IEnumerable<Node> calls = code.Walk(intoMacros: false).Where(node => node.Kind == NodeKind.Call);
        return _callees[code] = [.. calls.Select(call => _source.NameOf(call.Word))];
    }

    public bool HasLoop(Node code) => Find(code, node => node.Kind is NodeKind.Loop or NodeKind.ForEach).Length > 0;

    /// <summary>Whether it loops, and names no variable that outlasts it.</summary>
    public bool IsPureLoop(Node code) => HasLoop(code) && !code.Walk().Any(node =>
        node.Qualifiers.Contains("static") || _source.Definitions.ContainsKey(node.Word));

    /// <summary>Whether it adds to a queue, as "out[count++] = value" does, that its caller does not name.</summary>
    public bool Queues(Node code, Node caller) => Callees(code).Any(name => name.Text is "append" or "extend")
        || Targets(code).Any(target => target.Tokens.Any(token => token.Text == "++")
            && !Variables(caller).Any(name => name.Word == target.Tokens[0].Text));

    /// <summary>Whether some code sets no variable of the file's, and sends nothing under a condition.</summary>
    public bool IsPlain(Node code) =>
        !Targets(code).Any(target => _source.Definitions.ContainsKey(target.Tokens[0].Text))
        && !code.Walk().Any(node => node.Kind is NodeKind.If or NodeKind.Switch or NodeKind.Choice
            && Callees(node).Any(name => _reader.RoleOf(name) != Role.Unknown));

    /// <summary>What some code assigns to.</summary>
    public Node[] Targets(Node code) => [.. Find(code, node => node
        is { Kind: NodeKind.Assign } or { Word: "++" or "--" } or { Kind: NodeKind.Call, Word: "append" or "extend" })
        .Select(node => node.Owner).Where(target => target != Node.Empty)];

    /// <summary>The variables that the statement names.</summary>
    public Node[] Variables(Node code) => Find(code, node => node.Kind is NodeKind.Name or NodeKind.Member);

    // The answers are kept, under the name of the method that asks.
    private Node[] Find(Node code, Func<Node, bool> isWanted, [CallerMemberName] string question = "")
    {
        if (_found.TryGetValue((code, question), out Node[]? found)) return found;
        return _found[(code, question)] = [.. code.Walk().Where(isWanted).DistinctBy(node => node.Text)];
    }

    private static string Joined(string name) => name.Replace(' ', '_');

    private static Table? TableIn(Node node, Routine routine) => node switch
    {
        { Kind: NodeKind.Declare, Parts: [var list] } when IsList(list) => new(node.Word, list, node.Type),
        { Kind: NodeKind.Return, Parts: [var list] } when IsList(list) => new(routine.Name.Text, list),
        { Kind: NodeKind.Assign, Word: "=", Parts: [var target, var list] } when IsList(list) => new(target.Word, list),
        { Kind: NodeKind.Labelled, Parts: [var list] } when IsList(list) && CallReader.MayHoldTable(node.Word) =>
            new(node.Word, list),
        _ => null,
    };

    private static bool IsList(Node node) => node.Kind switch
    {
        NodeKind.List or NodeKind.Quoted => true,
        NodeKind.Cast or NodeKind.Binary => IsList(node.Parts[0]),
        NodeKind.Call => Builtins.Has(node.Word) && node.Parts is [_, var list] && IsList(list),
        _ => false,
    };

    private bool SendsItself(Node node) => node.Kind switch
    {
        NodeKind.Call when Builtins.Has(node.Word) || (node.Expansion is not null && !node.IsTerminated)
            || (!node.IsTerminated && node.Word.Contains(' ') && Meant(node.Word) is null) => false,
        NodeKind.Call => _senders.Contains(Joined(node.Word)) || _reader.MaySend(_source.NameOf(node.Word))
            || node.Parts.Any(part => part.IsHex || part.Kind == NodeKind.List || _senders.Contains(part.Word)),
        NodeKind.Name => _senders.Contains(Joined(node.Word)),
        NodeKind.Text => node.HasHex,
        _ => false,
    };

    private void FindDescriptions()
    {
        foreach (Table table in Tables)
        {
            foreach (Node field in table.List.Parts.Where(part => part.Kind == NodeKind.Labelled))
            {
                bool namesCode = Variables(field).Any(name => _tableNames.Contains(name.Word) || Defines(name.Word));
                bool isPlain = field.Owner.Kind is NodeKind.Name or NodeKind.Call or NodeKind.Binary;
                if (namesCode && isPlain) _descriptions.TryAdd(field.Word, table);
            }
        }
    }

    // A table's name counts as a sender, as does whatever uses a sender's name.
    private void FindSenders()
    {
        ILookup<string, Routine> users = _functions.SelectMany(group => group)
            .SelectMany(routine => routine.Body.Walk()
                .Where(node => node.Kind is NodeKind.Call or NodeKind.Name or NodeKind.Member)
                .Select(node => (Name: Joined(node.Word), User: routine))
                .Distinct())
            .ToLookup(use => use.Name, use => use.User);
        var pending = new Queue<string>([
            .. Tables.Where(table => table.List.Tokens.Count > 4 || table.List.Text.Contains('\\'))
                .Select(table => table.Name),
            .. _functions.Where(group => group.Any(routine => routine.Body.Walk().Any(SendsItself)))
                .Select(group => group.Key),
        ]);
        while (pending.TryDequeue(out string? name))
        {
            if (name.Length == 0 || !_senders.Add(name)) continue;
            foreach (Routine user in users[name]) pending.Enqueue(Joined(user.Name.Text));
        }
    }
}
