namespace NfLcm.Cli.Init;

/// <summary>Finds the statements in a mixture of C and prose. Every token that could carry a value ends up in one.</summary>
internal sealed class StatementParser(Token[] tokens, Constants constants)
{
    private const int MostWordsInName = 10;

    private readonly List<Statement> _statements = [];
    private readonly Dictionary<string, Name> _names = [];
    private readonly int[] _partners = Brackets.Pair(tokens);
    private readonly ArgumentReader _arguments = new(constants);

    // The tokens from _start up to _at are read but not yet placed.
    private int _start;
    private int _at;

    private ReadOnlySpan<Token> Pending => tokens.AsSpan(_start.._at);

    public List<Statement> Parse()
    {
        while (_at < tokens.Length) Next();
        Flush(terminated: false);
        return _statements;
    }

    private void Next()
    {
        Token token = tokens[_at];
        bool continues = (token.Text == "(" && (At(_at + 1).IsHex || (At(_at + 2).Text == ")" && At(_at + 3).Text == ";"))) || (token.Text == "{" && At(_at - 1).Text == "=");
        if (token.Line != At(_at - 1).Line && !continues) Flush(terminated: false);

        switch (token.Text)
        {
            case "*" or "-" or "|" or ">" or "•" or "," when Pending.IsEmpty:
            case [>= '0' and <= '9', ..] when IsLineNumber():
                _start = ++_at;
                break;
            case ";" when token.Line != At(_at - 1).Line && At(_at + 1).Line == token.Line:
                // Some vendors' tools start a comment so; as text it draws a warning.
                Add(StatementKind.Text, _at + 1);
                break;
            case ";":
                Flush(terminated: true);
                _start = ++_at;
                break;
            case "if" or "for" or "while" or "switch" when At(_at + 1).Text == "(" && _partners[_at + 1] > 0:
                Flush(terminated: false);
                ReadControl(token.Text == "if" ? StatementKind.If : StatementKind.Loop);
                break;
            case "return" when Pending.IsEmpty && At(_at + 2).Text == ";":
                Add(StatementKind.Return, _at + 2);
                break;
            case "else" or "return" when Pending.IsEmpty:
            case "do" when At(_at + 1).Text == "{":
                Flush(terminated: false);
                Add(token.Text switch { "else" => StatementKind.Else, "do" => StatementKind.Loop, _ => StatementKind.Return }, _at + 1);
                break;
            case "(" when _partners[_at] > 0 && Pending is [.., { Kind: TokenKind.Word }]:
                ReadCall();
                break;
            case "{":
                ReadBrace();
                break;
            case "}":
                Flush(terminated: false);
                Add(StatementKind.Close, _at + 1);
                break;
            default:
                _at++;
                break;
        }
    }

    private Token At(int index) => index >= 0 && index < tokens.Length ? tokens[index] : new Token(TokenKind.Other, "", 0, false);

    private bool IsLineNumber() =>
        tokens[_at].Line != At(_at - 1).Line && tokens[_at].Line == At(_at + 1).Line && tokens[_at].Text.All(char.IsAsciiDigit) && (At(_at + 1).IsName || At(_at + 1).Text is "{" or "}");

    private void Add(StatementKind kind, int end, Name? name = null, Argument[]? arguments = null)
    {
        _statements.Add(new Statement(kind, tokens[_start].Line, new ArraySegment<Token>(tokens, _start, end - _start))
        {
            Name = name ?? Name.None,
            Arguments = arguments ?? [],
            IsTerminated = At(end).Text == ";",
        });
        _start = _at = end;
    }

    private Name NameOf(ReadOnlySpan<Token> words)
    {
        string text = words.Length == 1 ? words[0].Text : Token.Join(words);
        if (!_names.TryGetValue(text, out Name? name)) _names[text] = name = new Name(text);
        return name;
    }

    private void Flush(bool terminated)
    {
        if (Pending.IsEmpty) return;
        int words = 0;
        while (words < Pending.Length && Pending[words].Kind == TokenKind.Word) words++;

        if (words < Pending.Length && Pending[words].Text == "[" && words > 0) _arguments.SetArray(Pending[words - 1].Text, null);
        if (words > 0 && words < Pending.Length - 1 && Pending[words].Text == "=")
        {
            Argument value = _arguments.Read(Pending[(words + 1)..]);
            if (Pending[..words].ToArray().Any(word => word.Text is "const" or "constexpr")) constants.Define(Pending[words - 1].Text, value.Value);
            if (IsType(Pending[0])) _start = _at;
            else Add(StatementKind.Pin, _at, NameOf(Pending[..words]), _arguments.Share([value]));
        }
        else if (terminated && IsType(Pending[0]))
        {
            _start = _at;
        }
        else
        {
            bool isPin = words == Pending.Length && Pending[0].IsName && (terminated || words == 1);
            Add(isPin ? StatementKind.Pin : StatementKind.Text, _at, isPin ? NameOf(Pending) : null);
        }
    }

    private void ReadControl(StatementKind kind)
    {
        int close = _partners[_at + 1];
        Add(kind, close + 1, null, [_arguments.Read(tokens.AsSpan((_at + 2)..close))]);

        // A loop with no body; without this mark it would govern the next statement.
        if (At(_at).Text != ";") return;
        _statements.Add(_statements[^1] with { Kind = StatementKind.Open });
        _statements.Add(_statements[^1] with { Kind = StatementKind.Close });
    }

    private void ReadCall()
    {
        int open = _at, close = _partners[open], first = open;
        while (first > _start && open - first < MostWordsInName && tokens[first - 1].Kind == TokenKind.Word && !tokens[first - 1].IsHex) first--;
        while (first < open && !tokens[first].IsName) first++;
        if (first == open)
        {
            _at++;
            return;
        }

        ReadOnlySpan<Token> inside = tokens.AsSpan((open + 1)..close);
        bool typed = IsType(tokens[_start]) && tokens[_start..open].All(t => t.Text != "=");
        bool takesValues = inside is [{ IsName: false }, ..] or [.., { IsHex: true }];
        if (!takesValues && (typed || At(close + 1).Text == "{" || inside is [{ Text: "void" }]))
        {
            while (first < open - 1 && (IsType(tokens[first]) || tokens[first].Text.EndsWith("_t", StringComparison.Ordinal))) first++;
            if (At(close + 1).Text == ";") _start = _at = close + 1;
            else Add(StatementKind.Head, close + 1, NameOf(tokens.AsSpan(first..open)));
            return;
        }

        // An object before the name, or a variable for the result, is no loss.
        if (first > _start && At(first - 1).Text is not ("." or "->" or "::" or "=")) Add(StatementKind.Text, first);
        else if (tokens[_start..first].Any(t => t.IsHex)) Add(StatementKind.Text, first);
        _start = first;
        Add(StatementKind.Call, close + 1, NameOf(tokens.AsSpan(first..open)), _arguments.ReadList(inside));
    }

    private void ReadBrace()
    {
        int open = _at, close = _partners[open];
        if (Pending is [{ IsName: true }, .., { Text: "]" }, { Text: "=" }] or [{ IsName: true }, .., { Text: "]" }, { IsName: true }, { Text: "=" }])
        {
            int bracket = Array.FindIndex(tokens, _start, open - _start, t => t.Text == "[");
            Name name = NameOf(tokens.AsSpan(Math.Max(bracket - 1, _start), 1));
            if (At(open + 1).Text == "{")
            {
                Add(StatementKind.Head, open, name);
            }
            else if (close > 0)
            {
                _arguments.SetArray(name.Text, _arguments.ReadList(tokens.AsSpan((open + 1)..close), inArray: true));
                _start = _at = close + 1;
                return;
            }
        }

        if (close > 0 && Enumerable.Range(open - 5, 5).Any(i => At(i).Text == "enum"))
        {
            constants.DefineMembers(tokens.AsSpan((open + 1)..close));
            _start = _at = close + 1;
            return;
        }

        Flush(terminated: false);
        bool isRow = close > 0 && At(open + 1).Kind == TokenKind.Word && At(open + 2).Text == ",";
        if (isRow) Add(StatementKind.Row, close + 1, null, _arguments.ReadList(tokens.AsSpan((open + 1)..close)));
        else Add(StatementKind.Open, open + 1);
    }

    private static bool IsType(Token token) =>
        token.Text is "void" or "Void" or "VOID" or "static" or "extern" or "inline" or "const" or "constexpr" or "def" or "public" or "private" or "struct"
            or "int" or "unsigned" or "char" or "bool" or "u8" or "u16" or "u32" or "uchar" or "uint" or "uint8_t" or "uint16_t" or "uint32_t" or "esp_err_t";
}
