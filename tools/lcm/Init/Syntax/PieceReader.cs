namespace NfLcm.Cli.Init;

internal enum PieceKind : byte
{
    Statement,
    Head, // The start of a function.
    Open,
    Close,
    Scope, // The brace that opens a class or a namespace.
    If,
    Else,
    Control, // A loop or a switch, still without its body.
    Catch,
}

internal readonly record struct Piece(PieceKind Kind, Node Node, Parameter[]? Parameters = null, string Owner = "");

/// <summary>
/// Cuts a mixture of C and prose into statements, headings and braces. Every token that could carry a value ends up in
/// one, so that nothing is lost in silence.
/// </summary>
/// <remarks>This part reads punctuation, keywords and types.</remarks>
internal sealed partial class PieceReader
{
    private const int LongestLabel = 32;
    private readonly List<Piece> _pieces = [];
    private readonly Brackets _tokens;
    private readonly Source _source;
    private readonly ExpressionParser _expressions;
    private readonly Declarations _declarations;
    private readonly HashSet<string> _labels;
    private int _at;

    public PieceReader(Brackets tokens, Source source)
    {
        (_tokens, _source) = (tokens, source);
        _expressions = new ExpressionParser(tokens, source);
        _declarations = _expressions.Declarations;
        _labels = [.. Enumerable.Range(0, tokens.Count).Where(at => Text(at - 1) == "goto").Select(Text)];
    }

    public bool HasFunctions { get; init; } = true; // In a macro, what looks like a heading is a call.

    public List<Piece> Read()
    {
        while (_at < _tokens.Count)
        {
            if (IsMark()) _at++;
            else if (!ReadPunctuation() && !ReadKeyword() && !ReadType()) ReadStatement();
        }

        return _pieces;
    }

    private string Text(int index) => _tokens[index].Text;
    private bool BeginsLine(int index) => _tokens[index].Line != _tokens[index - 1].Line;

    private Node Make(NodeKind kind, int end, string word = "", params Node[] parts) =>
        new(kind, _tokens.Range(_at, end), word, parts);

    private bool Add(PieceKind kind, int end, Node? node = null)
    {
        node ??= Make(NodeKind.Text, end);
        if (node != Node.Empty) node.IsTerminated = Text(end) == ";";
        _pieces.Add(new Piece(kind, node));
        _at = end;
        return true;
    }

    private bool AddStatement(NodeKind kind, int end, string word = "", params Node[] parts) =>
        Add(PieceKind.Statement, end, Make(kind, end, word, parts));

    // A bullet, a table's rule or a line number.
    private bool IsMark()
    {
        Token token = _tokens[_at], next = _tokens[_at + 1];
        if (token.Text == "*")
        {
            IEnumerable<Token> rest = _tokens.Range(_at, Math.Min(_at + LongestLabel, _tokens.Count))
                .TakeWhile(part => part.Line == token.Line && part.Text != ";");
            return !rest.Any(part => part.Text is [.., '='] or "++" or "--");
        }

        if (token.Text is "-" or "|" or ">" or "•" or ",") return true;
        bool leadsCode = !BeginsLine(_at + 1) && (next.IsName || next.Text is "{" or "}");
        return token.IsNumber && BeginsLine(_at) && leadsCode && token.Text.All(char.IsAsciiDigit);
    }

    private bool ReadPunctuation()
    {
        int close = _tokens.Partner(_at);
        switch (Text(_at))
        {
            // Some vendors' tools start a comment so; as text it draws a warning.
            case ";" when BeginsLine(_at) && _tokens[_at + 1].Line == _tokens[_at].Line:
                return Add(PieceKind.Statement, _at + 1);
            case ";" when _pieces is [.., { Kind: PieceKind.Control or PieceKind.If or PieceKind.Else }]:
                return Add(PieceKind.Statement, _at + 1, Node.Block([]));
            case ";":
                _at++;
                return true;
            case "{" when close > 0 && _tokens[_at + 1].Kind == TokenKind.Word && Text(_at + 2) == ",":
                return Add(PieceKind.Statement, close + 1, _expressions.ParseOrText(_at, close + 1));
            case "{" or "}":
                return Add(Text(_at) == "{" ? PieceKind.Open : PieceKind.Close, _at + 1);
            default:
                return false;
        }
    }

    private bool ReadKeyword()
    {
        string word = Text(_at);
        int close = Text(_at + 1) == "(" ? _tokens.Partner(_at + 1) : 0;
        switch (word)
        {
            case "if" when close > 0:
                return Add(PieceKind.If, close + 1, Make(NodeKind.If, close + 1, "", Inside(close)));
            case "else":
                return Add(PieceKind.Else, _at + 1);
            case "for" or "foreach" or "while" or "switch" when close > 0:
                return Add(PieceKind.Control, close + 1, ControlOf(word, close));
            case "do" when Text(_at + 1) == "{" || Text(_at - 1) is ";" or "{" or "}" or ")" or "else":
                Node loop = Make(NodeKind.Loop, _at + 1, word, Node.Empty, Node.Empty, Node.Empty);
                return Add(PieceKind.Control, _at + 1, loop);
            case "catch" when close > 0 || Text(_at + 1) == "{":
                return Add(PieceKind.Catch, Math.Max(_at, close) + 1);
            case "try" or "finally" or "get" or "lock" or "using" when Text(Math.Max(_at, close) + 1) == "{":
                _at = Math.Max(_at, close) + 1;
                return true;
            case "case" or "default":
                return ReadCase();
            case "break" or "continue" when Text(_at + 1) == ";":
                return AddStatement(word == "break" ? NodeKind.Break : NodeKind.Continue, _at + 1);
            case "goto" when Text(_at + 2) == ";":
                return AddStatement(NodeKind.Goto, _at + 2, Text(_at + 1));
            case "return" or "throw" when EndOfStatement(_at, joinLines: true) is int end && Text(end) == ";":
                NodeKind kind = word == "return" ? NodeKind.Return : NodeKind.Throw;
                return AddStatement(kind, end, "", _expressions.ParseOrText(_at + 1, end));
            default:
                bool isLabel = _tokens[_at].IsName && Text(_at + 1) == ":" && Text(_at - 1) is ";" or "}" or "{";
                return ((isLabel && BeginsLine(_at + 2)) || (_labels.Contains(word) && Text(_at + 1) == ":"))
                    && AddStatement(NodeKind.Label, _at + 2, word);
        }
    }

    private bool ReadCase()
    {
        int colon = _tokens.Find(_at, Math.Min(_at + LongestLabel, _tokens.Count), ":", ";");
        if (Text(colon) != ":" || _tokens[colon].Line != _tokens[_at].Line) return false;
        Node label = Make(NodeKind.Case, colon, "", _expressions.ParseOrText(_at + 1, colon));
        return Add(PieceKind.Statement, colon + 1, label);
    }

    private Node Inside(int close) => _expressions.ParseOrText(_at + 2, close);

    private Node ControlOf(string word, int close)
    {
        if (word == "switch") return Make(NodeKind.Switch, close + 1, word, Inside(close));
        if (word == "while") return Make(NodeKind.Loop, close + 1, word, Node.Empty, Inside(close), Node.Empty);
        if (_tokens.Split(_at + 2, close, ";") is [var start, var condition, var step])
        {
            Node first = Node.Block(_declarations.Variables(start.Start, start.End) ?? Expressions(start));
            Node test = _expressions.ParseOrText(condition.Start, condition.End);
            return Make(NodeKind.Loop, close + 1, word, first, test, Node.Block(Expressions(step)));
        }

        int colon = _tokens.Find(_at + 2, close, ":", "in");
        Node list = colon < close ? _expressions.ParseOrText(colon + 1, close) : Make(NodeKind.Text, close + 1);
        return Make(NodeKind.ForEach, close + 1, word, _expressions.ParseOrText(colon - 1, colon), list);
    }

    private Node[] Expressions((int Start, int End) range) =>
        [.. _tokens.Split(range.Start, range.End).Select(part => _expressions.ParseOrText(part.Start, part.End))];

    // An enum, a structure, a class or a namespace.
    private bool ReadType()
    {
        // C# puts [Flags] before an enum.
        int keyword = Text(_at) == "[" ? _tokens.After(_at) : _at, limit = keyword + 5;
        while (keyword < limit && Text(keyword) is "typedef" or "static" or "public" or "private" or "protected"
            or "internal" or "inline" or "sealed" or "partial" or "abstract" or "const" or "volatile")
        {
            keyword++;
        }

        if (Text(keyword) is not ("enum" or "struct" or "union" or "class" or "namespace" or "extern")) return false;
        int open = _tokens.Find(keyword, Math.Min(keyword + 20, _tokens.Count), "{", "(", "=", ";");
        if (Text(open) != "{") return false;
        if (Text(keyword) == "enum" && _tokens.Partner(open) > 0)
        {
            _declarations.DefineMembers(Text(Text(keyword + 1) == "class" ? keyword + 2 : keyword + 1), open);
            return ReadDeclarators(CType.Int with { Varies = true }, _tokens.Partner(open) + 1);
        }

        return Text(keyword) is "struct" or "union" && _declarations.DefineFields(open) is var (type, close)
            ? ReadDeclarators(type, close + 1)
            : Add(PieceKind.Scope, open + 1);
    }

    // The names after a type's closing brace. C# has none, and no semicolon.
    private bool ReadDeclarators(CType type, int first)
    {
        int end = Text(first) == ";" ? first : EndOfStatement(first, joinLines: true);
        bool hasNames = Text(end) == ";" && (Text(_at) == "typedef" || !_declarations.IsType(_tokens[first]));
        return Declare(hasNames ? _declarations.Variables(type, _at, first, end) : [], hasNames ? end : first);
    }

    private bool Declare(Node[] variables, int end)
    {
        foreach (Node variable in variables)
        {
            var (name, type) = (variable.Word, variable.Type!);
            if (!variable.Qualifiers.Contains("typedef")) _pieces.Add(new Piece(PieceKind.Statement, variable));
            else if (!_source.Types.TryAdd(name, type) && _source.Types[name].Shape != type.Shape)
                _source.RefuseHiding(name, variable.Line);
        }

        _at = end;
        return true;
    }
}
