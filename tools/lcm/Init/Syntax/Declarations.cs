namespace NfLcm.Cli.Init;

/// <summary>Reads what C declares: variables, parameters, the members of enums and the fields of structures.</summary>
internal sealed class Declarations(Brackets tokens, ExpressionParser expressions, Source source)
{
    private const int LongestStructure = 2000;

    /// <summary>Whether a word is a type, or one that may stand before a type.</summary>
    public static bool IsType(Token token, Source source) => token.IsName
        && (token.Text is "void" or "Void" or "VOID" or "static" or "extern" or "inline" or "const" or "constexpr"
            or "public" or "private" or "protected" or "internal" or "readonly" or "struct" or "union" or "enum"
            or "volatile" or "register" or "va_list" or "virtual" or "typedef" or "auto" or "var"
            || token.Text.EndsWith("_t", StringComparison.Ordinal) || source.TypeOf(token.Spelling) is not null);

    public bool IsType(Token token) => IsType(token, source);

    /// <summary>The variables that the range declares, or null if it is no declaration.</summary>
    public Node[]? Variables(int start, int end)
    {
        int sign = tokens.Find(start, end, "=", "=>", ",", ":"), name = NameIn(start, sign);
        if (name < 0) return null;
        bool givesList = tokens[sign].Text == "=" && tokens[sign + 1].Text is "{" or "new";
        bool isArray = tokens[name + 1].Text == "[" && (tokens[name + 2].Text == "]" || givesList);
        bool isPointer = tokens[name - 1].Text is "*" or "&" && tokens[start].IsName && tokens[name - 2].Text != "(";
        bool typed = name > start && (givesList || isPointer || tokens.Range(start, name).Any(IsType));
        if (!typed && !isArray) return null;
        int first = tokens.Find(start, name, "*", "&", "(", "[");
        return Variables(Specified(start, first), start, first, end);
    }

    /// <summary>The variables from the first declarator on, given the type that the words before it name.</summary>
    public Node[] Variables(CType type, int start, int first, int end) =>
        [.. tokens.Split(first, end).Select(part => Variable(type, tokens.Range(start, first), part)).OfType<Node>()];

    public Parameter[] Parameters(int open, int close)
    {
        if (close == open + 1 || (close == open + 2 && tokens[open + 1].Text == "void")) return [];
        return [.. tokens.Split(open + 1, close).Select(part => ParameterIn(part.Start, part.End))];
    }

    /// <summary>The type in a cast, or before a function's name.</summary>
    public CType TypeIn(int start, int end) =>
        Declared(Specified(start, tokens.Find(start, end, "*", "(", "[")), start, end);

    /// <summary>Defines an enum's members, both by their own names and after the enum's.</summary>
    public void DefineMembers(string type, int open)
    {
        Node last = Node.Empty;
        int distance = 0;
        bool isScoped = tokens[open - 2].Text == "class" || tokens[tokens.After(open)].Text != ";";
        foreach (var (start, end) in tokens.Split(open + 1, tokens.Partner(open)))
        {
            if (start == end || !tokens[start].IsName) continue;
            if (tokens[start + 1].Text == "=") (last, distance) = (expressions.ParseOrText(start + 2, end), 0);
            string name = tokens[start].Text;
            var definition = new Definition(tokens[start].Line, last, Plus: distance++);
            if (source.Declared.Contains(name) && !isScoped) source.RefuseHiding(name, definition.Line);
            source.Define(name, definition);
            source.Define($"{type}.{name}", definition);
        }
    }

    /// <summary>Reads a structure or a union up to its closing brace; null if it holds more than fields.</summary>
    public (CType Type, int Close)? DefineFields(int open, int depth = 0)
    {
        var fields = new List<(string, CType)>();
        int at = open + 1, limit = Math.Min(open + LongestStructure, tokens.Count);
        while (tokens[at].Text != "}")
        {
            int end = tokens.Find(at, limit, ";", "{", "=");
            Node[]? members = null;
            if (tokens[end].Text == "{" && depth < CParser.DeepestBlock && DefineFields(end, depth + 1) is { } inner)
            {
                end = tokens.Find(inner.Close, limit, ";");
                members = Variables(inner.Type, at, inner.Close + 1, end);
                if (members.Length == 0) fields.Add(("", inner.Type));
            }
            else if (NameIn(at, tokens.Find(at, end, ",", ":")) is >= 0 and int name)
            {
                int first = tokens.Find(at, name, "*", "(");
                members = Variables(Specified(at, first), at, first, end);
            }

            if (members is null || tokens[end].Text != ";") return null;
            fields.AddRange(members.Select(member => (member.Word, member.Type!)));
            at = end + 1;
        }

        string tag = tokens[open - 1].Text;
        bool hasTag = tag is not ("struct" or "union");
        CType? earlier = hasTag ? source.Tags.GetValueOrDefault(tag) : null;
        CType type = hasTag ? Tagged(tokens[open - 2].Text, tag, isNew: true) : Tagged(tag, "", isNew: true);
        type.Fields!.AddRange(fields);
        if (earlier is not null && earlier.Shape != type.Shape) source.RefuseHiding(tag, tokens[open].Line);
        return (type, at);
    }

    private CType Tagged(string keyword, string tag, bool isNew = false)
    {
        CType? type = source.Tags.GetValueOrDefault(tag);
        if (type is not null && !(isNew && type.IsAggregate)) return type;
        return source.Tags[tag] = new CType(keyword == "union" ? TypeKind.Union : TypeKind.Struct) { Fields = [] };
    }

    private CType Specified(int start, int end)
    {
        string[] words = [.. tokens.Range(start, end).Where(token => token.IsName).Select(token => token.Spelling)];
        int keyword = Array.FindIndex(words, word => word is "struct" or "union");
        if (keyword >= 0 && keyword + 1 < words.Length) return Tagged(words[keyword], words[keyword + 1]);
        return words.Select(word => source.Types.GetValueOrDefault(word)).FirstOrDefault(type => type is not null)
            ?? CType.Of(words)
            ?? source.Tags.GetValueOrDefault(words.LastOrDefault("?"))
            ?? CType.Unknown with { Name = words.LastOrDefault(word => word != "const", "") };
    }

    // What stars and brackets make of a type. A function's type is not known, and C#'s "byte[] name" is a pointer.
    private CType Declared(CType type, int start, int end)
    {
        int open = tokens.Find(start, end, "(", "[");
        type = tokens.Range(start, open).Where(token => token.Text == "*").Aggregate(type, (to, _) => to.Pointer());
        bool isNested = open < end && tokens.Partner(open) > 0 && tokens[open + 1].Text == "*";
        var brackets = new Stack<int>();
        for (int at = isNested ? tokens.After(open) : open; at < end; at = tokens.After(at)) brackets.Push(at);
        foreach (int at in brackets.Where(at => tokens.Partner(at) > 0))
        {
            type = tokens[at].Text != "[" ? CType.Unknown
                : tokens[at + 1].Text == "]" && at + 2 < end && tokens[at + 2].IsName ? type.Pointer()
                : type.Array(expressions.ParseOrText(at + 1, tokens.Partner(at)));
        }

        return isNested ? Declared(type, open + 1, tokens.Partner(open)) : type;
    }

    private Parameter ParameterIn(int start, int end)
    {
        int sign = tokens.Find(start, end, "="), name = NameIn(start, sign);
        CType type = Declared(Specified(start, tokens.Find(start, Math.Max(name, start), "*", "(", "[")), start, sign);
        if (name > start) source.Declared.Add(tokens[name].Text);
        return new Parameter(tokens[name].Text, expressions.ParseOrText(sign + 1, end))
        {
            Type = type.Kind == TypeKind.Array ? type.Element!.Pointer() : type,
            TakesRest = tokens[start].Text is "..." or "params",
            IsReference = tokens[name - 1].Text is "&" || tokens[start].Text is "ref" or "out",
        };
    }

    private Node? Variable(CType type, ArraySegment<Token> words, (int Start, int End) range)
    {
        int sign = tokens.Find(range.Start, range.End, "=", "=>", ":"), name = NameIn(range.Start, sign);
        if (name < 0) return null;
        type = Declared(type, range.Start, sign);
        if (!words.Any(word => word.Text == "typedef")) source.Declared.Add(tokens[name].Text);
        bool isBitField = sign < range.End && tokens[sign].Text == ":";
        long bits = Math.Min(Literals.Integer(tokens[sign + 1].Spelling) ?? 0, 64);
        if (isBitField) type = type with { Bits = (int)bits, IsBitField = true };
        Node value = isBitField ? Node.Empty : expressions.ParseOrText(sign + 1, range.End);
        return new Node(NodeKind.Declare, tokens.Range(name, range.End), tokens[name].Text, value)
        {
            Type = type,
            Qualifiers = [.. words.Append(tokens[name - 1]).Select(word => word.Text)],
        };
    }

    // The declared name in "const u8 *name", "byte[] name" or "void (*name)(int)"; -1 if the range is none of these.
    private int NameIn(int start, int end)
    {
        int name = -1;
        bool isFinal = false;
        for (int at = start; at < end; at = tokens.After(at))
        {
            Token token = tokens[at];
            bool isBracketedPointer =
                token.Text == "(" && tokens[at + 1].Text == "*" && tokens[tokens.After(at)].Text is "(" or "[";
            if (isBracketedPointer) (end, name, at) = (tokens.Partner(at), -1, at + 1);
            else if (token.IsName && !isFinal) name = at;
            else if (token.Text == "[") isFinal |= tokens[at + 1].Text != "]" || !IsType(tokens[name]);
            else if (!token.IsName && token.Text is not ("*" or "&" or "::" or "<" or ">")) return -1;
        }

        return name;
    }
}
