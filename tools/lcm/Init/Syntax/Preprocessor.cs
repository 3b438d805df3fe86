namespace NfLcm.Cli.Init;

/// <summary>
/// Learns the macros, and keeps one branch of each #if. A header that was not copied may define a name that the file
/// does not, so an #if on such a name is a guess.
/// </summary>
internal sealed class Preprocessor(Source source, Macros macros, Conditions conditions, ISet<int> assumed)
{
    private const int MostValuesShown = 6;
    private readonly Stack<Condition> _open = new();
    private readonly List<Token> _kept = [], _unexpanded = [];
    private HashSet<int> _branchesWithCalls = [];
    private Branch? _largest;
    private int _lastCode;
    private bool IsActive => _open.Count == 0 || _open.Peek().IsActive;

    public Token[] Run(Token[] tokens)
    {
        _branchesWithCalls = BranchesWithCalls(tokens);
        for (int i = 0; i < tokens.Length; i++)
        {
            if (tokens[i].Kind == TokenKind.Directive)
            {
                int start = i;
                while (i < tokens.Length && tokens[i].Kind != TokenKind.DirectiveEnd) i++;
                if (i > start + 1) Obey(tokens[start..i]);
            }
            else
            {
                _lastCode = tokens[i].Line;
                if (IsActive) _unexpanded.Add(tokens[i]);
                else if (_open.Peek().SkippedByGuess is Branch skipped) Skip(skipped, tokens.AsSpan(i));
            }
        }

        while (_open.Count > 0)
        {
            string loss = IsActive ? "" : ", so the rest of the file is left out";
            source.Doubts.Add(_open.Peek().Line, int.MaxValue, $"this #if has no #endif{loss}");
            Close(int.MaxValue);
        }

        Expand();
        return macros.ExpandEarlyUses([.. _kept]);
    }

    private void Expand()
    {
        _kept.AddRange(macros.Expand(_unexpanded.ToArray()));
        _unexpanded.Clear();
    }

    // The line that begins each branch with a call or a table's row in it, outside its directives.
    private static HashSet<int> BranchesWithCalls(Token[] tokens)
    {
        var found = new HashSet<int>();
        var open = new Stack<int>();
        bool inDirective = false;
        foreach (var (at, token) in tokens.Index())
        {
            if (token.Kind is TokenKind.Directive or TokenKind.DirectiveEnd) inDirective = !inDirective;
            bool isCall = token.Text == "(" || (token.Text == "}" && tokens.AsSpan(at + 1) is [{ Text: "," }, ..]);
            if (isCall && !inDirective && open.Count > 0) found.Add(open.Peek());
            if (token.Kind != TokenKind.Directive) continue;

            string verb = tokens[at + 1].Text;
            bool endsWithCalls = verb is "elif" or "else" or "endif" && open.Count > 0 && found.Contains(open.Pop());
            if (endsWithCalls && open.Count > 0) found.Add(open.Peek());
            if (verb is "if" or "ifdef" or "ifndef" or "elif" or "else") open.Push(token.Line);
        }

        return found;
    }

    private void Skip(Branch branch, ReadOnlySpan<Token> rest)
    {
        Token value = rest[0];
        if (value.IsName && rest is [_, { Text: "=" }, ..] or [_, { Text: "[" }, { Text: "]" }, ..])
        {
            AddGuess(value.Text, new Doubt(value.Line, $"left out this value of {value.Text}, "
                + $"by a guess at the #if in line {branch.Line}"));
        }

        if (!value.IsHex) return;
        if (branch.Values.Count < MostValuesShown) branch.Values.Add(value.Text);
        branch.Size++;

        // Of branches that are much alike, the first is the usual one.
        if (branch.FollowsTaken || branch.Size <= 2 * _largest?.Size) return;
        _largest = branch;
        source.LargestSkipped = branch.Line;
    }

    private void Obey(Token[] directive)
    {
        int line = directive[0].Line;
        string verb = directive[1].Text;
        switch (verb)
        {
            case "define" or "undef" when directive is [_, _, { IsName: true } name, ..]:
                if (IsActive) Expand();
                NoteGuess(name.Text, hasValue: directive.Length > 3);
                if (IsActive && verb == "undef") macros.Undefine(name.Text);
                else if (IsActive) macros.Define(name, directive[3..]);
                break;
            case "if" or "ifdef" or "ifndef":
                _open.TryPeek(out Condition? outer);
                _open.Push(new Condition(line, outer) { IsSettled = !IsActive });
                Enter(directive);
                break;
            case "elif" or "else" when _open.Count > 0:
                Enter(directive);
                break;
            case "endif" when _open.Count > 0:
                Close(line);
                break;
            case "elif" or "else" or "endif":
                source.Doubts.Add(line, line, $"this #{verb} has no #if; the lines on both sides of it are read");
                break;
        }
    }

    private void NoteGuess(string name, bool hasValue)
    {
        if (!_open.TryPeek(out Condition? condition)) return;
        bool namesFile = !hasValue || name.TrimEnd('_').EndsWith("_H", StringComparison.OrdinalIgnoreCase);
        if (condition.Guard == name && namesFile) condition.Guess = null;
        AddGuess(name, Doubt.Join(condition.Guess, condition.OuterGuess));
    }

    private void AddGuess(string name, Doubt? doubt)
    {
        if (doubt is null) return;
        source.GuessedMacros[name] = Doubt.Join(source.GuessedMacros.GetValueOrDefault(name), doubt)!;
    }

    private void Enter(Token[] directive)
    {
        int line = directive[0].Line;
        Condition condition = _open.Peek();
        condition.IsActive = false;
        if (!condition.IsSettled) Decide(condition, directive);

        condition.SkippedByGuess = condition.Outer?.SkippedByGuess;
        if (condition.IsActive || condition.Guess is null) return;
        condition.SkippedByGuess = new Branch(line, FollowsTaken: condition.IsSettled);
        condition.Skipped.Add(condition.SkippedByGuess);
    }

    private void Decide(Condition condition, Token[] directive)
    {
        int line = directive[0].Line;
        var (holds, missing, inherited) = conditions.Decide(directive, hasCalls: _branchesWithCalls.Contains(line));
        holds |= assumed.Contains(line);
        if (directive is [_, { Text: "ifndef" }, var guard]) condition.Guard = guard.Text;
        if (directive is [_, _, { Text: "!" }, { Text: "defined" }, ..]) condition.Guard = missing.Min;

        condition.IsActive = condition.IsSettled = holds;
        condition.Guess = Doubt.Join(condition.Guess, inherited);
        if (missing.Count == 0) return;

        string guess = $"took \"{Token.Join(directive)}\" {(holds ? "to hold" : "not to hold")}; the file does not "
            + $"define {string.Join(" or ", missing.Take(4))}, so settle it with --define {missing.Min}=VALUE";
        condition.Guess = Doubt.Join(condition.Guess, new Doubt(line, guess));
    }

    private void Close(int line)
    {
        Condition condition = _open.Pop();

        // A guess that only defines names is told where they are used.
        if (condition.Guess is null || _lastCode < condition.Line) return;
        source.Doubts.Add(condition.Line, line, condition.Guess);
        Branch[] withBytes = [.. condition.Skipped.Where(branch => branch.Size > 0)];
        if (!condition.IsSettled && withBytes.Length > 1) source.OpenChoices.Add(withBytes[0].Line);
        foreach (Branch branch in withBytes)
        {
            string values = string.Join(' ', branch.Values) + (branch.Size > branch.Values.Count ? " ..." : "");
            var loss = new Doubt(branch.Line, $"left out this branch, which holds {values}");
            source.Doubts.Add(condition.Line, line, loss);
        }
    }

    /// <summary>A branch that a guess left out, and the hex values in it.</summary>
    private sealed record Branch(int Line, bool FollowsTaken)
    {
        public int Size { get; set; }
        public List<string> Values { get; } = [];
    }

    private sealed class Condition(int line, Condition? outer)
    {
        public int Line => line;
        public Condition? Outer => outer;
        public Doubt? OuterGuess { get; } = Doubt.Join(outer?.Guess, outer?.OuterGuess);
        public Doubt? Guess { get; set; }
        public bool IsActive { get; set; }
        public bool IsSettled { get; set; }
        public string? Guard { get; set; } // The name that it wants undefined, as a header's guard does.
        public Branch? SkippedByGuess { get; set; }
        public List<Branch> Skipped { get; } = [];
    }
}
