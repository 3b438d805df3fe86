namespace NfLcm.Cli.Init;

// What begins with no keyword: a function's heading, a declaration, an expression or prose.
internal sealed partial class PieceReader
{
    private const int MostWordsInName = 10, MostJoinedLines = 30;

    // Up to here, joining lines has been tried and has failed.
    private int _unjoined;

    private void ReadStatement()
    {
        int end = EndOfStatement(_at, joinLines: false);
        if (ReadHead(end)) return;
        if (_at >= _unjoined && Text(end) != ";")
        {
            int joined = EndOfStatement(_at, joinLines: true);
            if (joined > end && Text(joined) == ";" && ReadCode(joined)) return;
            _unjoined = joined;
        }

        if (!ReadCode(end)) ReadProse(end);
    }

    private int EndOfStatement(int start, bool joinLines)
    {
        int at = _tokens.After(start);
        for (; at < _tokens.Count && Text(at) is not (";" or "}"); at = _tokens.After(at))
        {
            bool isList = Text(at) == "{" && _tokens.Partner(at) > 0 && OpensList(at);
            if (Text(at) == "{" && !isList) break;
            if (Text(at) is "if" or "for" or "while" or "switch" && Text(at + 1) == "(") break;
            if (!BeginsLine(at) || isList || OpensArguments(at)) continue;
            bool isAfterType = at - start < MostWordsInName && _tokens.Range(start, at).All(IsTypeOrStar);
            if (isAfterType && _tokens[start].IsName && _tokens[at].IsName) continue;
            bool continues = IsOperator(at - 1) || IsOperator(at) || Text(at - 1) == "return";
            if (!joinLines || !continues || _tokens[at].Line - _tokens[start].Line > MostJoinedLines) break;
        }

        return at;
    }

    private bool IsTypeOrStar(Token token) => _declarations.IsType(token) || token.Text == "*";

    private bool IsOperator(int at) =>
        _tokens[at].Kind == TokenKind.Symbol && Text(at) is not ("(" or ")" or "[" or "]" or "{" or "}" or "#");

    private bool OpensList(int brace) => Text(brace - 1) == "="
        || _tokens.Range(Math.Max(_at, brace - 8), brace).Any(token => token.Text is "new" or "]");

    // A converter may break a line between a call's name and its bracket.
    private bool OpensArguments(int at) =>
        Text(at) == "(" && (_tokens[at + 1].IsHex || (Text(at + 2) == ")" && Text(at + 3) == ";"));

    private bool ReadHead(int end)
    {
        int open = _tokens.Find(_at, end, "(", "=", "=>"), close = Text(open) == "(" ? _tokens.Partner(open) : 0;
        if (!HasFunctions || open == end || close == 0 || _tokens[open - 1].Kind != TokenKind.Word) return false;
        if (_tokens[open + 1] is { IsNumber: true } or { Kind: TokenKind.Quoted }) return false;
        if (Text(open + 1) == "*" && Text(end) == ";") return false;

        // Between the brackets and the body may stand "const", or a constructor's initialisers.
        int body = end;
        if (Text(body) == ":" || Text(body - 1) is ":" or ",") body = EndOfStatement(_at, joinLines: true);
        bool typed = open > _at + 1 && _tokens.Range(_at, open - 1).Any(_declarations.IsType);
        bool takesValues = _tokens[close - 1].IsHex && !typed;
        if (takesValues || !(typed || Text(body) == "{" || (Text(open + 1) == "void" && close == open + 2)))
            return false;
        if (Text(end) != ";")
        {
            int first = FirstWordOfName(open);
            while (first < open - 1 && (_declarations.IsType(_tokens[first]) || IsMarker(first))) first++;
            string owner = Text(first - 1) == "::" ? Text(first - 2) : "";
            string name = Token.Join(_tokens.Range(first, open));
            _source.Declared.Add(name);
            CType result = _declarations.TypeIn(_at, first);
            Node head = new(NodeKind.Name, _tokens.Range(_at, close + 1), name) { Type = result };
            _pieces.Add(new Piece(PieceKind.Head, head, _declarations.Parameters(open, close), owner));
        }

        _at = Text(body) == "{" ? body : Text(end) == ";" ? end : close + 1;
        return true;
    }

    // Such as IRAM_ATTR or __init: a word that keeps its underscores did not lose one.
    private bool IsMarker(int at) => Text(at).Contains('_', StringComparison.Ordinal) || Text(at) == "override";

    private int FirstWordOfName(int open)
    {
        int first = open;
        while (first > _at && open - first < MostWordsInName
            && _tokens[first - 1] is { Kind: TokenKind.Word, IsHex: false })
        {
            first--;
        }

        while (first < open && !_tokens[first].IsName) first++;
        return first;
    }

    private bool ReadCode(int end)
    {
        Node[]? variables = _declarations.Variables(_at, end);
        bool isComplete = Text(end) is ";" or "{" || variables is [{ Owner.Kind: NodeKind.List }];
        if (variables is not null && isComplete) return Declare(variables, end);

        int words = _at;
        while (words < end && _tokens[words].Kind == TokenKind.Word) words++;
        if (_tokens.Range(_at, end).All(_declarations.IsType)) return Declare([], end);

        // A pin's name may have lost its underscores.
        bool isBare = words == end && (Text(end) == ";" || words == _at + 1);
        if (_tokens[_at].IsName && (isBare || (words > _at + 1 && words < end && Text(words) == "=")))
        {
            Node pin = Make(NodeKind.Name, words, Token.Join(_tokens.Range(_at, words)));
            if (isBare) return Add(PieceKind.Statement, end, pin);
            return AddStatement(NodeKind.Assign, end, "=", pin, _expressions.ParseOrText(words + 1, end));
        }

        Node node = Text(end) == ";" ? _expressions.ParseTuple(_at, end) : _expressions.ParseOrText(_at, end);
        bool isResult = !HasFunctions && node.Kind != NodeKind.Text;
        return (isResult || Acts(node, isTerminated: Text(end) == ";")) && Add(PieceKind.Statement, end, node);
    }

    // Prose such as "width - 1" is an expression too, but does nothing.
    private static bool Acts(Node expression, bool isTerminated) => expression.Kind switch
    {
        NodeKind.Call or NodeKind.Assign or NodeKind.Postfix => true,
        NodeKind.List => expression.Word != "{" && expression.Parts.All(part => Acts(part, isTerminated)),
        NodeKind.Cast when expression.Type is not null => isTerminated,
        NodeKind.Unary or NodeKind.Choice or NodeKind.Binary or NodeKind.Cast => isTerminated && expression.Walk()
            .Any(part => part is { Kind: NodeKind.Call or NodeKind.Assign } or { Word: "++" or "--" }),
        _ => false,
    };

    // Picks the calls out of a line that is not one statement.
    private void ReadProse(int end)
    {
        int line = _tokens[_at].Line;
        if (Text(end) == "{" && (Text(end - 1) is "(" or "struct" or "union" || Text(end - 2) is "struct" or "union"))
            _source.Doubts.Refuse(line, line, "cannot follow a block inside an expression; move it out");
        for (int open = _at; open < end; open = _tokens.After(open))
        {
            int close = Text(open) == "(" ? _tokens.Partner(open) : 0;
            int first = close > 0 ? FirstWordOfName(open) : open;
            if (first == open) continue;

            // An object before the name, or a variable for the result, is no loss.
            bool isOwned = Text(first - 1) is "." or "->" or "::" or "="
                && !_tokens.Range(_at, first).Any(t => t.IsHex);
            if (!isOwned) AddText(first);
            _at = first;
            string name = Token.Join(_tokens.Range(first, open));
            AddStatement(NodeKind.Call, close + 1, name, [Node.Empty, .. _expressions.Arguments(open, close)]);
        }

        AddText(end);
    }

    private void AddText(int end)
    {
        while (_at < end && IsMark()) _at++;
        if (_at < end) Add(PieceKind.Statement, end);
    }
}
