namespace NfLcm.Cli.Init;

/// <summary>Builds routines of C, C++ or C#. Converters lose braces, so one also ends at the next.</summary>
internal sealed class CParser(List<Piece> pieces)
{
    public const int DeepestBlock = 32;

    private int _at;
    private bool AtRoutineEnd => _at == pieces.Count || pieces[_at].Kind is PieceKind.Head or PieceKind.Scope;

    public static void Parse(Token[] tokens, Source source) =>
        new CParser(new PieceReader(new Brackets(WithoutAttributes(tokens)), source).Read()).ReadRoutines(source);

    /// <summary>What a macro expands to: an expression, or else a block.</summary>
    public static Node ParseMacro(Token[] body, Source source)
    {
        if (body.Length == 0) return Node.Block([]);
        if (body[0].Text is not ("if" or "for" or "while" or "switch") && !body.Any(token => token.Text == ";")
            && new ExpressionParser(new Brackets(body), source).Parse(0, body.Length) is Node value)
        {
            value.IsTerminated = true;
            return value;
        }

        // GCC's ({ ... }) is a block.
        if (body is [{ Text: "(" }, { Text: "{" }, .., { Text: ")" }]) body = body[1..^1];
        var tokens = new Brackets(WithoutAttributes([.. body, new Token(TokenKind.Symbol, ";", body[^1].Line, false)]));
        var parser = new CParser(new PieceReader(tokens, source) { HasFunctions = false }.Read());
        var statements = new List<Node>();
        while (!parser.AtRoutineEnd) parser.ReadBlock(statements, 0);
        return Node.Block(statements);
    }

    public static InputException TooDeep(int line) =>
        new($"line {line}: blocks nest more than {DeepestBlock} deep; closing braces may be lost.");

    // Attributes change no value, and C#'s "Width { get; } = 240" is a constant like any other.
    private static Token[] WithoutAttributes(Token[] tokens)
    {
        var brackets = new Brackets(tokens);
        var kept = new List<Token>(tokens.Length);
        for (int at = 0; at < tokens.Length; at++)
        {
            bool isAccessor = tokens.AsSpan(at) is [{ Text: "{" }, { Text: "get" }, { Text: ";" }, ..];
            if (isAccessor) at = brackets.Find(at, tokens.Length, "}");
            else if (tokens[at].Text is "__attribute__" or "__aligned") at = Math.Max(at, brackets.Partner(at + 1));
            else if (tokens[at].Text is not ("PROGMEM" or "__packed")) kept.Add(tokens[at]);
        }

        return [.. kept];
    }

    private void ReadRoutines(Source source)
    {
        bool followsLoose = false;
        int classes = 0;
        while (_at < pieces.Count)
        {
            Piece first = pieces[_at];
            if (first.Kind is PieceKind.Scope or PieceKind.Close)
            {
                classes = Math.Max(0, classes + (first.Kind == PieceKind.Scope ? 1 : -1));
                _at++;
                continue;
            }

            var body = new List<Node>();
            bool isFunction = first.Kind == PieceKind.Head, isClosed = false;
            if (isFunction || first.Kind == PieceKind.Open)
            {
                _at++;
                if (isFunction) Take(PieceKind.Open, body);
                isClosed = ReadBlock(body, 0);
            }
            else
            {
                while (!AtRoutineEnd && pieces[_at].Kind is not (PieceKind.Open or PieceKind.Close)) ReadOne(body, 0);
            }

            Name name = isFunction ? source.NameOf(first.Node.Word) : Name.None;
            source.Routines.Add(new Routine(name, first.Node.Line, first.Parameters ?? [], Node.Block(body))
            {
                Owner = first.Owner,
                Type = isFunction ? first.Node.Type : null,
                IsClosed = isClosed,
                FollowsLoose = followsLoose && !isFunction,
                LastLine = isClosed || _at == pieces.Count ? pieces[_at - 1].Node.LastLine : pieces[_at].Node.Line - 1,
            });
            followsLoose = !isFunction;
            foreach (Node variable in body.Where(node => !isFunction && node.Kind == NodeKind.Declare))
            {
                // A class's field gets its value from a constructor, which may be in another file.
                bool isSetElsewhere = variable.Parts[0] == Node.Empty && variable.Type is not { IsAggregate: true }
                    && (classes > 0 || variable.Qualifiers.Contains("extern") || !variable.Type!.IsNumber);
                if (!isSetElsewhere) source.Define(variable.Word, new Definition(variable.Line, variable));
            }
        }
    }

    private bool ReadBlock(List<Node> into, int depth)
    {
        while (!AtRoutineEnd && pieces[_at].Kind != PieceKind.Close) ReadOne(into, depth);
        if (AtRoutineEnd) return false;
        _at++;
        return true;
    }

    private void ReadOne(List<Node> into, int depth)
    {
        var (kind, node, _, _) = pieces[_at++];
        if (depth > DeepestBlock) throw TooDeep(node.Line);
        if (kind == PieceKind.If) ReadBranches(node, into, depth);
        else if (kind == PieceKind.Control) into.Add(ReadControl(node, depth));
        else if (kind == PieceKind.Catch) ReadBody(depth);
        else into.Add(kind == PieceKind.Open ? ReadBraces(depth) : node);
    }

    private Node ReadBraces(int depth)
    {
        var block = new List<Node>();
        ReadBlock(block, depth + 1);
        return Node.Block(block);
    }

    private Node ReadBody(int depth)
    {
        var body = new List<Node>();
        while (!AtRoutineEnd && LeadsStatement(pieces[_at])) body.Add(pieces[_at++].Node);
        if (!AtRoutineEnd && pieces[_at].Kind != PieceKind.Close) ReadOne(body, depth + 1);
        return body is [{ Kind: NodeKind.Block } only] ? only : Node.Block(body);
    }

    private Node ReadControl(Node head, int depth)
    {
        Node[] parts = [.. head.Parts, ReadBody(depth)];
        if (head.Word == "do")
        {
            if (AtRoutineEnd || pieces[_at] is not { Kind: PieceKind.Control, Node.Word: "while" }) return parts[^1];
            parts[1] = pieces[_at++].Node.Parts[1];
            if (!AtRoutineEnd && pieces[_at].Node is { Kind: NodeKind.Block }) _at++;
        }

        return new Node(head.Kind, head.Tokens, head.Word, parts);
    }

    private void ReadBranches(Node head, List<Node> into, int depth)
    {
        List<Node> parts = [head.Parts[0], ReadBody(depth)];
        while (parts[^2] != Node.Empty && Take(PieceKind.Else, into))
        {
            parts.Add(!AtRoutineEnd && pieces[_at].Kind == PieceKind.If ? pieces[_at++].Node.Parts[0] : Node.Empty);
            parts.Add(ReadBody(depth));
        }

        into.Add(new Node(NodeKind.If, head.Tokens, "", [.. parts]));
    }

    // Takes the next piece if it is of this kind, looking past a page header.
    private bool Take(PieceKind kind, List<Node> skipped)
    {
        int next = _at;
        while (next < pieces.Count && IsProse(pieces[next])) next++;
        if (next == pieces.Count || pieces[next].Kind != kind) return false;
        skipped.AddRange(pieces[_at..next].Select(piece => piece.Node));
        _at = next + 1;
        return true;
    }

    private static bool LeadsStatement(Piece piece) =>
        piece.Node.Kind is NodeKind.Label or NodeKind.Case || (IsProse(piece) && piece.Node.Kind == NodeKind.Text);

    private static bool IsProse(Piece piece) =>
        piece is { Kind: PieceKind.Statement, Node: { Kind: NodeKind.Text or NodeKind.Name, IsTerminated: false } };
}
