namespace NfLcm.Cli.Init;

/// <summary>Whether an #if holds, its undefined names, and the earlier guesses on which it rests.</summary>
internal sealed record Outcome(bool Holds, SortedSet<string> Missing, Doubt? Inherited);

/// <summary>Works out the conditions of #if.</summary>
internal sealed class Conditions(Source source, Macros macros, IReadOnlyDictionary<string, long> given)
{
    private const int MostTried = 8;

    // What was taken for each undefined name, so that later guesses agree.
    private readonly Dictionary<string, long> _guessed = [];

    // Of the condition that is being evaluated: the undefined names whose values it needs, the numbers that it holds,
    // and the parts of its outcome.
    private readonly HashSet<string> _needed = [];
    private readonly List<long> _numbers = [];
    private SortedSet<string> _missing = [];
    private Doubt? _inherited;
    private bool _hasUnsigned;

    /// <summary>
    /// A name that the file does not define is taken not to be defined. But if a condition around calls needs its
    /// value, a header gives one; it is then taken to be such that the condition holds, as that of an "if" is.
    /// </summary>
    public Outcome Decide(Token[] directive, bool hasCalls)
    {
        if (directive[1].Text is "if" or "elif") directive = macros.Expand(directive);
        Outcome outcome = Test(directive);
        string[] open = [.. _needed.Where(name => !_guessed.ContainsKey(name) && !IsOption(name))];
        foreach (string name in outcome.Missing) _guessed.TryAdd(name, 0);
        if (outcome.Holds || !hasCalls || open.Length == 0) return outcome;

        long[] candidates = [.. _numbers.SelectMany(n => new[] { n, n + 1 }).Prepend(1).Distinct().Take(MostTried)];
        string[][] groups = [.. open.Take(MostTried).Select(name => new[] { name }), open];
        bool holds = groups.Any(names => candidates.Any(value => HoldsWith(directive, names, value)));
        return outcome with { Holds = holds };
    }

    // Linux and ESP-IDF leave an option that is off undefined.
    private static bool IsOption(string name) => name.StartsWith("CONFIG_", StringComparison.Ordinal);

    // If it holds, the names keep the value.
    private bool HoldsWith(Token[] directive, string[] names, long value)
    {
        foreach (string name in names) _guessed[name] = value;
        if (Test(directive).Holds) return true;
        foreach (string name in names) _guessed[name] = 0;
        return false;
    }

    private Outcome Test(Token[] directive)
    {
        (_missing, _inherited) = (new SortedSet<string>(StringComparer.Ordinal), null);
        _numbers.Clear();
        _needed.Clear();
        var tokens = new Brackets(directive);
        Node condition = new ExpressionParser(tokens, source).ParseOrText(2, directive.Length);
        _hasUnsigned = condition.Walk().Any(part => part.Kind == NodeKind.Number && part.Word.ContainsAny('u', 'U'));
        bool holds = directive[1].Text switch
        {
            "else" => true,
            "ifdef" => IsDefined(tokens[2].Text),
            "ifndef" => !IsDefined(tokens[2].Text),
            _ => Evaluate(condition) != 0,
        };
        return new Outcome(holds, _missing, _inherited);
    }

    private bool IsDefined(string name)
    {
        if (given.TryGetValue(name, out long value)) return value != 0;
        _inherited = Doubt.Join(_inherited, source.GuessedMacros.GetValueOrDefault(name));
        return macros.IsDefined(name) ?? (name != "__cplusplus" && Guess(name) != 0);
    }

    private long Guess(string name)
    {
        _missing.Add(name);
        return _guessed.GetValueOrDefault(name);
    }

    private long ValueOf(string name)
    {
        if (given.TryGetValue(name, out long number)) return number;
        if (name is "true" or "false") return name == "true" ? 1 : 0;
        IsDefined(name);
        if (_missing.Contains(name)) _needed.Add(name);
        return _guessed.GetValueOrDefault(name);
    }

    private long Evaluate(Node node)
    {
        long Part(int index) => Evaluate(node.Parts[index]);
        _inherited = Doubt.Join(_inherited, node.Expansion?.Doubt);
        long? value = node.Kind switch
        {
            _ when node.Expansion is Expansion use => Evaluate(use.Body),
            NodeKind.Number => Literals.Integer(node.Word),
            NodeKind.Unary when node.Word == "defined" => IsDefined(node.Parts[0].Bare.Word) ? 1 : 0,
            NodeKind.Name or NodeKind.Call => ValueOf(node.Word),
            NodeKind.Cast => Part(0),
            NodeKind.Unary when node.Word == "~" => ~Part(0),
            NodeKind.Unary => Operators.Apply(node.Word == "!" ? "==" : node.Word, 0, Part(0)),
            NodeKind.Binary when node.Word == "&&" => Both(node) ? 1 : 0,
            NodeKind.Binary when node.Word == "||" => Part(0) != 0 || Part(1) != 0 ? 1 : 0,
            NodeKind.Binary => Operators.Apply(node.Word, Part(0), Part(1)),
            NodeKind.Choice => Part(Part(0) != 0 ? 1 : 2),
            NodeKind.Quoted when Literals.Bytes(node.Tokens[0].Text, python: false) is [int character] => character,
            _ => null,
        };
        if (value is long known && node.Kind is NodeKind.Number or NodeKind.Name) _numbers.Add(known);
        bool isBeyond = value is null ? _missing.Count == 0 && node.Kind != NodeKind.Text : value < 0 && _hasUnsigned;
        if (!isBeyond) return value ?? Guess(node.Text);
        _inherited = Doubt.Join(_inherited, Value.Refused(node.Text, node.Line, "in an #if").Doubt);
        return 0;
    }

    // If another value would make the left side hold, the names on the right matter too.
    private bool Both(Node node)
    {
        bool left = Evaluate(node.Parts[0]) != 0;
        if (!left && _needed.Count == 0) return false;
        return Evaluate(node.Parts[1]) != 0 && left;
    }
}
