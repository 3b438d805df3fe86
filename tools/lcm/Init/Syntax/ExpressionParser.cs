namespace NfLcm.Cli.Init;

/// <summary>Parses the expressions of C, C++, C# and Python. An item that it cannot read becomes text.</summary>
internal sealed class ExpressionParser(Brackets tokens, Source source)
{
    private const int DeepestBracket = 40, DeepestTree = 400;
    private const int Assignment = 1, Choice = 2, Negation = 5, Prefix = 14;
    private readonly bool _python = source.IsPython;
    private int _at, _end, _depth;

    public Declarations Declarations => field ??= new Declarations(tokens, this, source);

    private string Next => _at < _end ? tokens[_at].Text : "";

    /// <summary>The expression that fills the range, or null.</summary>
    public Node? Parse(int start, int end)
    {
        var outer = (_at, _end);
        (_at, _end) = (start, end);
        Node? node = Binary(Assignment);
        bool whole = _at == end;
        (_at, _end) = outer;
        return whole ? node : null;
    }

    /// <summary>The expression that fills the range, or else text. An empty range gives the empty node.</summary>
    public Node ParseOrText(int start, int end) =>
        start >= end ? Node.Empty : Parse(start, end) ?? new Node(NodeKind.Text, tokens.Range(start, end));

    /// <summary>As <see cref="ParseOrText"/>, but items with commas between them make a list.</summary>
    public Node ParseTuple(int start, int end) => tokens.Find(start, end, ",") < end
        ? new Node(NodeKind.List, tokens.Range(start, end), ",", Items(start, end, lastCommaIsFine: true))
        : ParseOrText(start, end);

    private int StrengthOf(string sign) => sign switch
    {
        "=" or "+=" or "-=" or "*=" or "/=" or "%=" or "|=" or "&=" or "^=" or "<<=" or ">>=" => Assignment,
        "?" when !_python => Choice,
        "if" when _python => Choice,
        "||" or "or" => 3,
        "&&" or "and" => 4,
        "==" or "!=" or "<" or ">" or "<=" or ">=" or "in" or "is" or "not" when _python => Negation,
        "|" => 6,
        "^" => 7,
        "&" => 8,
        "==" or "!=" => 9,
        "<" or ">" or "<=" or ">=" => 10,
        "<<" or ">>" => 11,
        "+" or "-" => 12,
        "*" or "/" or "%" or "//" => 13,
        "**" => Prefix,
        _ => 0,
    };

    private Node Make(NodeKind kind, int start, string word = "", params Node[] parts) =>
        new(kind, tokens.Range(start, _at), word, parts);

    private bool Take(string text)
    {
        if (Next != text) return false;
        _at++;
        return true;
    }

    private Node? Binary(int weakest)
    {
        if (_depth > DeepestBracket) return null;
        _depth++;
        int start = _at;
        Node? left = Unary();
        while (left is { Depth: < DeepestTree } && StrengthOf(Next) is int strength && strength >= weakest)
        {
            string sign = tokens[_at++].Text;
            left = strength == Choice ? ReadChoice(start, left) : ReadOperation(start, left, sign, strength);
        }

        _depth--;
        return left;
    }

    private Node? ReadOperation(int start, Node left, string sign, int strength)
    {
        sign = sign switch
        {
            "or" => "||",
            "and" => "&&",
            "is" => Take("not") ? "!=" : "==",
            "not" when Take("in") => "not in",
            _ => sign,
        };
        if (strength == Assignment && left.Kind is NodeKind.Number or NodeKind.Quoted or NodeKind.Binary) return null;
        if (strength == Assignment && left is { Kind: NodeKind.Call, Expansion: null }) return null;

        // Python's "a < b < c" is no comparison of a comparison.
        if (strength == Negation && left.Kind == NodeKind.Binary && StrengthOf(left.Word) == Negation) return null;
        if (Binary(strength == Assignment ? Assignment : strength + 1) is not Node right) return null;
        return Make(strength == Assignment ? NodeKind.Assign : NodeKind.Binary, start, sign, left, right);
    }

    private Node? ReadChoice(int start, Node first)
    {
        if (Binary(Choice) is not Node second || !Take(_python ? "else" : ":")) return null;
        if (Binary(Choice) is not Node otherwise) return null;
        return Make(NodeKind.Choice, start, "", _python ? [second, first, otherwise] : [first, second, otherwise]);
    }

    private Node? Unary()
    {
        int start = _at;
        string sign = Next;
        if (sign == "sizeof" && tokens.Partner(start + 1) is > 0 and int close && close < _end
            && NamesType(tokens[start + 2]))
        {
            _at = close + 1;
            CType type = Declarations.TypeIn(start + 2, close);
            Node cast = new(NodeKind.Cast, tokens.Range(start + 1, _at), "", Node.Empty) { Type = type };
            return Make(NodeKind.Unary, start, sign, cast);
        }

        if (sign is "-" or "+" or "~" or "!" or "*" or "**" or "&" or "++" or "--" or "not" or "await"
            or "sizeof" or "defined")
        {
            _at++;
            if (Binary(sign == "not" ? Negation : Prefix) is not Node operand) return null;
            return sign == "await" ? operand : Make(NodeKind.Unary, start, sign == "not" ? "!" : sign, operand);
        }

        if (_python || TypeEnd() is not int typeEnd) return Postfixes(start, Primary());
        _at = typeEnd + 1;
        if (Binary(Prefix) is not Node value) return null;
        CType target = Declarations.TypeIn(start + 1, typeEnd);
        return new Node(NodeKind.Cast, tokens.Range(start, _at), "", value) { Type = target };
    }

    // The last token of the cast that begins here, if one does.
    private int? TypeEnd()
    {
        if (Next is "static_cast" or "reinterpret_cast" or "const_cast")
        {
            int limit = Math.Min(_end, _at + 12), angle = tokens.Find(_at, limit, ">");
            return angle < limit ? angle : null;
        }

        int close = Next == "(" ? tokens.Partner(_at) : 0;
        if (close <= _at + 1 || close + 1 >= _end || close - _at > 10 || !tokens[_at + 1].IsName) return null;
        bool IsTypePart(Token token) => token.IsName || token.Text is "*" or "[" or "]" or "::";
        bool isArray = tokens[close - 1].Text == "]" && tokens[close + 1].Text == "{";
        if (!isArray && !(tokens.Range(_at + 1, close).All(IsTypePart) && IsOnlyType(_at + 1, close))) return null;

        Token last = tokens[close - 1], after = tokens[close + 1];
        bool isType = last.Text == "*" || (NamesType(last) && last.Text is not ("word" or "var"));
        bool opensValue = after.Text == "{" || (after.Text == "(" && !source.Declared.Contains(last.Text));
        return isType || opensValue || after.Kind is TokenKind.Word or TokenKind.Quoted ? close : null;
    }

    private bool NamesType(Token word) =>
        Declarations.IsType(word) && !source.Declared.Contains(word.Text) && !source.Definitions.ContainsKey(word.Text);

    // As "u8 * const" is, and "a * b" and "a[i]" are not.
    private bool IsOnlyType(int start, int end) => Enumerable.Range(start, end - start).All(at => tokens[at].Text switch
    {
        "*" => tokens[at + 1].Text is "*" or ")" or "const" or "[",
        "[" => tokens[at + 1].Text == "]",
        _ => true,
    });

    private Node? Primary()
    {
        if (_at >= _end) return null;
        int start = _at, close = tokens.Partner(_at);
        Token token = tokens[_at++];
        if (token.Text == "new" && !_python && _at < _end) return ReadNew(start);
        if (token.Kind == TokenKind.Word)
            return Make(token.IsNumber ? NodeKind.Number : NodeKind.Name, start, token.Text);
        if (token.Kind == TokenKind.Quoted)
        {
            while (_at < _end && tokens[_at].Kind == TokenKind.Quoted) _at++;
            return Make(NodeKind.Quoted, start);
        }

        if (close == 0 || close >= _end) return null;
        _at = close + 1;
        bool isGroup = token.Text == "(" && close > start + 1 && tokens.Find(start + 1, close, ",") == close;
        if (!isGroup) return Make(NodeKind.List, start, token.Text, Items(start + 1, close, lastCommaIsFine: true));
        return Make(NodeKind.Cast, start, "", ParseOrText(start + 1, close));
    }

    // Only the initialiser matters, or else the length of an array.
    private Node? ReadNew(int start)
    {
        while (_at < _end && (tokens[_at].IsName || Next is "." or "::" or "<" or ">")) _at++;
        Node length = Node.Empty;
        while (Next is "(" or "[" && tokens.Partner(_at) is > 0 and int close && close < _end)
        {
            if (Next == "[") length = ParseOrText(_at + 1, close);
            _at = close + 1;
        }

        if (Next == "{") return Primary();
        return length == Node.Empty
            ? Make(NodeKind.Text, start)
            : Make(NodeKind.Call, start, "bytearray", Node.Empty, length);
    }

    private Node? Postfixes(int start, Node? node)
    {
        while (node is { Depth: < DeepestTree } && _at < _end)
        {
            int open = _at, close = tokens.Partner(_at);
            string sign = Next;
            bool isMember = sign is "." or "->" or "::" && _at + 1 < _end && tokens[_at + 1].IsName;
            bool isBracket = sign is "(" or "[" && close > 0 && close < _end;
            if (!isMember && !isBracket && sign is not ("++" or "--")) break;
            _at = isMember ? _at + 2 : tokens.After(_at);
            node = sign switch
            {
                "(" => ReadCall(start, node, open, close),
                "[" => ReadIndex(start, node, open, close),
                "++" or "--" => Make(NodeKind.Postfix, start, sign, node),
                _ => Make(NodeKind.Member, start, tokens[_at - 1].Text, node),
            };
        }

        return node;
    }

    private Node? ReadCall(int start, Node function, int open, int close)
    {
        if (function.Kind is NodeKind.Index or NodeKind.Cast && tokens[open - 1].Line == tokens[open].Line)
            return Make(NodeKind.Call, start, "", [function, .. Arguments(open, close)]);
        if (function.Kind is not (NodeKind.Name or NodeKind.Member)) return null;
        Node owner = function.Kind == NodeKind.Member ? function.Parts[0] : Node.Empty;
        return Make(NodeKind.Call, start, function.Word, [owner, .. Arguments(open, close)]);
    }

    /// <summary>What stands between a call's brackets. In C, a last comma means that a value was lost.</summary>
    public Node[] Arguments(int open, int close) => Items(open + 1, close, lastCommaIsFine: _python);

    private Node ReadIndex(int start, Node list, int open, int close)
    {
        int colon = _python ? tokens.Find(open + 1, close, ":") : close;
        return colon == close
            ? Make(NodeKind.Index, start, "", list, ParseTuple(open + 1, close))
            : Make(NodeKind.Slice, start, "", list, ParseOrText(open + 1, colon), ParseOrText(colon + 1, close));
    }

    private Node[] Items(int start, int end, bool lastCommaIsFine)
    {
        if (start == end) return [];
        List<(int Start, int End)> ranges = tokens.Split(start, end);
        if (lastCommaIsFine && ranges[^1].Start == end) ranges.RemoveAt(ranges.Count - 1);
        var items = new List<Node>();
        foreach (var (first, after) in ranges)
        {
            // A page header may stand before a table's row.
            int row = _python ? after : tokens.Find(first, after, "{");
            bool followsProse = row > first && row < after && tokens[row].Indent >= 0
                && tokens[row - 1].Text is not ("=" or ")" or "]") && tokens[first].Text != "new";
            if (followsProse) items.Add(new Node(NodeKind.Text, tokens.Range(first, row)));
            items.Add(Item(followsProse ? row : first, after, hasLabels: _python || tokens[start - 1].Text == "{"));
        }

        return [.. items];
    }

    private Node Item(int start, int end, bool hasLabels)
    {
        int name = tokens[start].Text == "." ? start + 1 : start;
        if (name + 2 < end && tokens[name].IsName && tokens[name + 1].Text == "=" && hasLabels)
            return new Node(NodeKind.Labelled, tokens.Range(start, end), tokens[name].Text, ParseOrText(name + 2, end));
        bool hasIndex = !_python && tokens[start].Text == "[" && tokens[tokens.After(start)].Text == "=";
        int colon = hasIndex ? tokens.After(start) : _python ? tokens.Find(start, end, ":") : end;
        if (colon >= end) return ParseOrText(start, end);
        Node key = hasIndex ? ParseOrText(start + 1, colon - 1) : ParseOrText(start, colon);
        Node value = ParseOrText(colon + 1, end);
        return new Node(NodeKind.Pair, tokens.Range(start, end), "", key, value);
    }
}
