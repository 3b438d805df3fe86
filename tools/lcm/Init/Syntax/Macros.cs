namespace NfLcm.Cli.Init;

/// <summary>What one use of a macro stands for, when the use is kept under the macro's name.</summary>
internal sealed class Expansion(Token[] tokens, Source source, Doubt? doubt)
{
    public Token[] Tokens => tokens;

    /// <summary>The guesses at an #if by which the macro is defined as it is.</summary>
    public Doubt? Doubt => doubt;

    public long Size { get; } = tokens.Sum(token => 1 + (token.Expansion?.Size ?? 0)); // In tokens, at all depths.

    /// <summary>An expression, or else a block.</summary>
    public Node Body => field ??= CParser.ParseMacro(tokens, source);
}

/// <summary>
/// Expands macros as C does. Where that makes no difference, the use stays in place and carries its expansion: the
/// name serves messages and flags, and says what a pin is for.
/// </summary>
internal sealed class Macros(Source source, IReadOnlyDictionary<string, long> given)
{
    private const int Deepest = 100;
    private const string Rest = "__VA_ARGS__";

    // Null after #undef.
    private readonly Dictionary<string, Macro?> _all = [];
    private readonly HashSet<string> _open = [];
    private long _work = 500_000 + (16L * source.Size);
    private int _depth;

    /// <summary>Null if the file has neither defined nor undefined the name so far.</summary>
    public bool? IsDefined(string name) => _all.TryGetValue(name, out Macro? macro) ? macro is not null : null;

    public void Undefine(string name) => _all[name] = null;

    public void Define(Token name, Token[] rest)
    {
        var head = new Brackets(rest);
        int close = rest is [{ Text: "(", AfterSpace: false }, ..] ? head.Partner(0) : 0;
        string[] parameters = [.. head.Split(1, close).Where(part => part.End > part.Start)
            .Select(part => head[part.Start].Text.Replace("...", Rest))];
        _all[name.Text] = close == 0
            ? new Macro(name.Line, rest)
            : new Macro(name.Line, rest[(close + 1)..], parameters, TakesRest: rest[close - 1].Text == "...");
        if (close == 0) source.NoteConstant(name.Text, name.Line, Value(rest));
    }

    /// <summary>Applies the macros of a header that was pasted below the listing to undeclared names.</summary>
    public Token[] ExpandEarlyUses(Token[] tokens)
    {
        HashSet<string> declared = [.. tokens.Where((_, at) => at > 0 && Declarations.IsType(tokens[at - 1], source))
            .Select(token => token.Text)];
        return Expand(tokens, token => token.Line < _all[token.Text]!.Line && !declared.Contains(token.Text));
    }

    public Token[] Expand(ArraySegment<Token> tokens, Func<Token, bool>? applies = null)
    {
        var result = new List<Token>(tokens.Count);
        for (int at = 0; at < tokens.Count; at++)
        {
            Token name = tokens[at];
            Macro? macro = name is { IsName: true, Expansion: null } ? _all.GetValueOrDefault(name.Text) : null;
            bool isTested = result is [.., { Text: "defined" }] or [.., { Text: "defined" }, { Text: "(" }];
            bool isUse = macro is not null && !isTested && !_open.Contains(name.Text) && !given.ContainsKey(name.Text);
            int length = isUse && applies?.Invoke(name) != false ? Use(macro!, tokens[at..], result) : 0;
            if (length == 0) result.Add(name);
            else at += length - 1;
        }

        return [.. result];
    }

    // Adds what a use comes to. Returns the number of its tokens, which is 0 if it lacks its arguments.
    private int Use(Macro macro, ArraySegment<Token> tokens, List<Token> result)
    {
        Token name = tokens[0], before = result.LastOrDefault(Token.None);
        Doubt? doubt = source.GuessedMacros.GetValueOrDefault(name.Text);

        // With "#define SEND lcd.write", SEND(1) is a use too.
        bool isAlias = macro.Body is [.., { IsName: true }] && !Declarations.IsType(before, source);
        List<Range> ranges = isAlias || macro.Parameters is not null ? Arguments(macro, tokens) : [];
        if (macro.Parameters is not null && ranges.Count == 0) return 0;
        int length = ranges.Count == 0 ? 1 : ranges[^1].End.Value + 1;

        Spend(++_depth > Deepest ? _work + 1 : 1, name.Line);
        Token[][] written = [.. ranges.Select(range => tokens[range].ToArray())];
        Token[][] expanded = [.. written.Select(argument => Expand(argument))];
        Token[] use = [.. tokens[..Math.Min(length, 2)],
            .. expanded.SelectMany((argument, index) => argument.Append(tokens[ranges[index].End]))];
        IEnumerable<Token> replaced = macro.Parameters is null
            ? macro.Body.Concat(use.Skip(1))
            : Substitute(macro, written, expanded);
        _open.Add(name.Text);
        Token[] body = Expand(Paste(replaced, name.Line));
        _open.Remove(name.Text);
        _depth--;

        if (CanKeep(use, body, before, after: length < tokens.Count ? tokens[length] : Token.None))
        {
            result.AddRange([name with { Expansion = new Expansion(body, source, doubt) }, .. use[1..]]);
            return length;
        }

        if (doubt is not null) source.Doubts.Add(name.Line, name.Line, doubt);
        result.AddRange(body);
        return length;
    }

    // The arguments after a name; none if it has no brackets. The last parameter may take several.
    private List<Range> Arguments(Macro macro, ArraySegment<Token> tokens)
    {
        var ranges = new List<Range>();
        if (tokens is not [_, { Text: "(" }, ..]) return ranges;
        for (int at = 2, start = at, depth = 0; at < tokens.Count; at++)
        {
            Spend(1, tokens[0].Line);
            depth += tokens[at].Text switch { "(" => 1, ")" => -1, _ => 0 };
            bool isLast = macro.TakesRest && ranges.Count == macro.Parameters!.Length - 1;
            if (depth >= 0 && (depth > 0 || tokens[at].Text != "," || isLast)) continue;
            ranges.Add(start..at);
            start = at + 1;
            if (depth < 0) return ranges;
        }

        return [];
    }

    private static IEnumerable<Token> Substitute(Macro macro, Token[][] written, Token[][] expanded)
    {
        var body = new Brackets(macro.Body);
        for (int at = 0; at < body.Count; at++)
        {
            bool isQuoted = body[at].Text == "#";
            int index = Array.IndexOf(macro.Parameters!, body[isQuoted ? ++at : at].Text);
            bool isPasted = body[at - 1].Text == "##" || body[at + 1].Text == "##";
            Token[] argument = index < 0 ? [body[at]] : (isPasted ? written : expanded).ElementAtOrDefault(index) ?? [];
            if (isQuoted) yield return body[at] with { Kind = TokenKind.Quoted, Text = $"\"{Token.Join(argument)}\"" };
            else if (argument.Length == 0 && isPasted) yield return Token.None;
            else foreach (Token token in argument) yield return token;
        }
    }

    // Joins the tokens around each ##, and moves all to the line of the use.
    private Token[] Paste(IEnumerable<Token> tokens, int line)
    {
        var result = new List<Token>();
        foreach (Token token in tokens)
        {
            Spend(1 + (token.Expansion?.Size ?? 0) + (token.Text.Length / 16), line);
            Token next = token;
            if (result is [.., { Text: "," }, { Text: "##" }])
            {
                // GCC drops the comma before an empty __VA_ARGS__.
                int dropped = token == Token.None ? 2 : 1;
                result.RemoveRange(result.Count - dropped, dropped);
            }
            else if (result is [.., var left, { Text: "##" }])
            {
                result.RemoveRange(result.Count - 2, 2);
                string joined = left.Spelling + token.Spelling;
                next = (left == Token.None ? token : left) with { Text = joined, Expansion = null };
            }

            result.Add(next);
        }

        return [.. result.Where(token => token != Token.None).Select(token => token with { Line = line, Indent = -1 })];
    }

    // Whether the expansion is one value or one statement, to which nothing around the use can bind.
    private bool CanKeep(Token[] use, Token[] body, Token before, Token after)
    {
        int line = use[0].Line;
        bool isPartOfDeclaration = (before is { IsName: true, Text: not ("return" or "else") } && before.Line == line)
            || (after.IsName && after.Line == line) || before.Text is "." or "->";
        if (body is [{ IsName: true }] && isPartOfDeclaration) return false;
        if (use.Any(token => token.Text == ";")) return false;
        if (body.Length == 0) return after.Text == ";" && before.Text is ";" or "{" or "}" or ")";
        if (Declarations.IsType(body[0], source) || body[0].Text is "else" or "case" or "default") return false;
        if (body is [{ Text: "(" }, { Text: "{" }, .., { Text: ")" }]) return true;

        bool isControl = body[0].Text is "if" or "for" or "while" or "switch" or "return" or "break" or "continue";
        Node value = Value(body);
        NodeKind kind = isControl ? NodeKind.Text : value.Kind;
        if (after.Text is "++" or "--" or "[" or "." or "->" && (kind == NodeKind.Unary || value.Type is not null))
            return false;
        if (kind is not (NodeKind.Text or NodeKind.Assign)) return kind is not (NodeKind.Binary or NodeKind.Choice);

        bool hasEnd = body.Any(token => token.Text == ";");
        bool isStatement = after.Text == ";" || (hasEnd && body[^1].Text is ";" or "}" && after.Line > use[^1].Line);
        bool isWhole = body.Count(token => token.Text == "{") == body.Count(token => token.Text == "}");
        bool isSingle = kind == NodeKind.Assign || body[0].Text is "do" or "{";
        return isStatement && isWhole && (isSingle || (hasEnd && before.Text is not (")" or "else")));
    }

    private Node Value(Token[] body) => new ExpressionParser(new Brackets(body), source).ParseOrText(0, body.Length);

    private void Spend(long work, int line)
    {
        _work -= work;
        if (_work < 0) throw new InputException($"line {line}: the macros expand without end; delete the unused.");
    }

    /// <summary>A #define. Its parameters are null if it has no brackets for them.</summary>
    private sealed record Macro(int Line, Token[] Body, string[]? Parameters = null, bool TakesRest = false);
}
