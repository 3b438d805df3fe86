namespace NfLcm.Cli.Init;

/// <summary>Builds routines of Python. Classes are opened up: their methods and constants belong to the file.</summary>
internal sealed class PythonParser(Brackets tokens, Source source)
{
    private readonly ExpressionParser _expressions = new(tokens, source);
    private int _at;

    public void Parse()
    {
        var loose = new List<Node>();
        while (_at < tokens.Count) ReadLine(loose, 0, isGlobal: true);
        source.Routines.Add(new Routine(Name.None, 1, [], Node.Block(loose)) { LastLine = tokens[_at - 1].Line });
    }

    private int EndOfLine()
    {
        int end = tokens.After(_at);
        while (end < tokens.Count && tokens[end].Indent < 0) end = tokens.After(end);
        return end;
    }

    private void ReadLine(List<Node> into, int depth, bool isGlobal)
    {
        if (depth > CParser.DeepestBlock) throw CParser.TooDeep(tokens[_at].Line);
        int end = EndOfLine(), start = tokens[_at].Text == "async" ? _at + 1 : _at;
        int colon = tokens.Find(start, end, ":"), indent = tokens[_at].Indent;
        string word = colon < end ? tokens[start].Text : "";
        ArraySegment<Token> head = tokens.Range(start, colon);
        Node Body(bool global) => ReadBody(colon, end, indent, depth, global);

        switch (word)
        {
            case "def" when tokens[start + 2].Text == "(" && tokens.Partner(start + 2) > 0:
                Parameter[] parameters = ReadParameters(start + 2);
                Name name = source.NameOf(tokens[start + 1].Text);
                source.Routines.Add(new Routine(name, head[0].Line, parameters, Body(false))
                {
                    IsClosed = true,
                    IsMethod = tokens[start + 3].Text == "self",
                    LastLine = tokens[_at - 1].Line,
                });
                break;
            case "class" or "try" or "finally" or "with":
                into.AddRange(Body(isGlobal).Parts);
                break;
            case "except":
                Body(false);
                break;
            case "if":
                into.Add(new Node(NodeKind.If, head, "", ReadBranches(indent, depth, isGlobal)));
                break;
            case "while":
                Node condition = _expressions.ParseOrText(start + 1, colon);
                into.Add(new Node(NodeKind.Loop, head, word, Node.Empty, condition, Node.Empty, Body(false)));
                break;
            case "for" when tokens.Find(start, colon, "in") is int middle && middle < colon:
                Node target = _expressions.ParseTuple(start + 1, middle);
                Node list = _expressions.ParseTuple(middle + 1, colon);
                into.Add(new Node(NodeKind.ForEach, head, word, target, list, Body(false)));
                break;
            default:
                ReadSimple(into, end, isGlobal);
                break;
        }
    }

    private Node[] ReadBranches(int indent, int depth, bool isGlobal)
    {
        var parts = new List<Node>();
        do
        {
            int end = EndOfLine(), colon = tokens.Find(_at, end, ":");
            if (colon == end) break;
            parts.Add(_expressions.ParseOrText(_at + 1, colon));
            parts.Add(ReadBody(colon, end, indent, depth, isGlobal));
        }
        while (parts[^2] != Node.Empty && tokens[_at].Text is "elif" or "else" && tokens[_at].Indent == indent);
        return [.. parts];
    }

    private Node ReadBody(int colon, int end, int indent, int depth, bool isGlobal)
    {
        var body = new List<Node>();
        _at = colon + 1;
        if (_at < end) ReadSimple(body, end, isGlobal);
        while (_at < tokens.Count && tokens[_at].Indent > indent) ReadLine(body, depth + 1, isGlobal);
        return Node.Block(body);
    }

    private Parameter[] ReadParameters(int open)
    {
        var parameters = new List<Parameter>();
        foreach (var (start, end) in tokens.Split(open + 1, tokens.Partner(open)))
        {
            bool takesRest = tokens[start].Text == "*";
            Token name = tokens[takesRest ? start + 1 : start];
            if (!name.IsName || name.Text is "self" or "cls") continue;
            Node value = _expressions.ParseOrText(tokens.Find(start, end, "=") + 1, end);
            parameters.Add(new Parameter(name.Text, value) { TakesRest = takesRest });
        }

        return [.. parameters];
    }

    private void ReadSimple(List<Node> into, int lineEnd, bool isGlobal)
    {
        foreach (var (start, end) in tokens.Split(_at, lineEnd, ";").Where(range => range.End > range.Start))
        {
            if (Simple(start, end) is not Node node) continue;
            node.IsTerminated = node.Kind != NodeKind.Text;
            into.Add(node);
            if (!isGlobal || node is not { Kind: NodeKind.Assign, Parts: [{ Kind: NodeKind.Name } name, var value] })
                continue;
            if (node.Word != "=") value = new Node(NodeKind.Binary, node.Tokens, node.Word[..^1], name, value);
            source.Define(name.Word, new Definition(node.Line, value, Replaces: node.Word != "="));
        }

        _at = lineEnd;
    }

    private Node? Simple(int start, int end)
    {
        ArraySegment<Token> range = tokens.Range(start, end);
        switch (tokens[start].Text)
        {
            case "import" or "from":
                DefineAliases(start, end);
                return null;
            case "global":
                return new Node(NodeKind.Declare, range, "global", _expressions.ParseTuple(start + 1, end));
            case "pass" or "nonlocal" or "del" or "assert" or "@":
                return null;
            case "return":
                return new Node(NodeKind.Return, range, "", _expressions.ParseTuple(start + 1, end));
            case "raise":
                return new Node(NodeKind.Throw, range, "", Node.Empty);
            case "break" or "continue":
                return new Node(tokens[start].Text == "break" ? NodeKind.Break : NodeKind.Continue, range);
        }

        int sign = tokens.Find(start, end, "=");
        if (sign < end && tokens.Find(sign + 1, end, "=") == end)
        {
            Node target = _expressions.ParseTuple(start, tokens.Find(start, sign, ":"));
            return new Node(NodeKind.Assign, range, "=", target, _expressions.ParseTuple(sign + 1, end));
        }

        // A string alone is a docstring.
        Node node = _expressions.ParseTuple(start, end);
        return node.Kind == NodeKind.Quoted ? null : node;
    }

    // "from time import sleep_ms as sleep" changes what a wait counts.
    private void DefineAliases(int start, int end)
    {
        for (int at = start + 1; at < end - 1; at++)
        {
            if (tokens[at].Text != "as") continue;
            source.Define(tokens[at + 1].Text, new Definition(tokens[at].Line, _expressions.ParseOrText(at - 1, at)));
        }
    }
}
