namespace NfLcm.Cli.Init;

/// <summary>What a node is. The comments give its word, and then its parts.</summary>
internal enum NodeKind : byte
{
    Empty,
    Number,
    Quoted,
    Name,
    Member, // The member's name; its owner.
    Index, // The list, and the index.
    Slice, // The list, and the two bounds.
    Call, // The function's name; its owner, and the arguments. With no name, the owner is a pointer.
    Unary, // The operator; the operand.
    Postfix,
    Binary,
    Choice, // The condition, and the two values.
    Assign, // The operator; the target, and the value.
    Cast, // The value. With no type, these are only brackets.
    List,
    Labelled, // The name of a field or of a keyword argument; its value.
    Pair, // A dictionary's key, or the index in "[2] = 5", and the value.
    Text, // Prose, a page header, or code that cannot be read.
    Block,
    Declare, // The name; the value.
    If, // Conditions and their branches in turn. The condition of "else" is empty.
    Loop, // The keyword; the start, the condition, the step and the body.
    ForEach, // The target, the list and the body.
    Switch, // The value, and a block with cases in it.
    Case, // The value, which is empty for "default".
    Label,
    Goto,
    Return,
    Throw,
    Break,
    Continue,
}

/// <summary>An expression or a statement, of C and its relatives or of Python.</summary>
internal sealed class Node
{
    public Node(NodeKind kind, ArraySegment<Token> tokens, string word = "", params Node[] parts)
    {
        (Kind, Tokens, Word, Parts) = (kind, tokens, word, parts);
        foreach (Node part in parts) Depth = Math.Max(Depth, part.Depth + 1);
    }

    public static Node Empty { get; } = new(NodeKind.Empty, ArraySegment<Token>.Empty);
    public NodeKind Kind { get; }
    public ArraySegment<Token> Tokens { get; } // As written; of a statement that governs others, only its first line.
    public string Word { get; }
    public Node[] Parts { get; }
    public int Depth { get; }
    public CType? Type { get; init; } // The type of a cast or a declaration.
    public string[] Qualifiers { get; init; } = []; // The words before a declared name, such as "static".

    /// <summary>What a name or a call stands for, if it is a macro's.</summary>
    public Expansion? Expansion =>
        Kind is NodeKind.Name or NodeKind.Call && Owner == Empty && Tokens[0].Text == Word ? Tokens[0].Expansion : null;

    /// <summary>The object whose member or method this is; may be empty.</summary>
    public Node Owner => Parts.Length > 0 ? Parts[0] : Empty;

    /// <summary>The expression without its brackets.</summary>
    public Node Bare => Kind == NodeKind.Cast && Type is null ? Parts[0].Bare : this;

    public bool IsTerminated { get; set; } // Whether a semicolon follows, as it does not in prose.
    public int Line => Tokens.Count > 0 ? Tokens[0].Line : 0;
    public int LastLine => Tokens.Count > 0 ? Tokens[^1].Line : 0;
    public string Text => Token.Join(Tokens);
    public bool IsHex => Kind == NodeKind.Number && Tokens[0].IsHex;
    public bool HasHex => Tokens.Any(token => token.IsHex);

    /// <summary>The names that lead to a member, as in "lcd.width"; empty for anything else.</summary>
    public string Path => Kind switch
    {
        NodeKind.Name => Word is "self" or "this" or "cls" ? "" : Word,
        NodeKind.Member => Parts[0].Path is { Length: > 0 } owner ? $"{owner}.{Word}" : Word,
        NodeKind.Index or NodeKind.Call => Text,
        _ => "",
    };

    public static Node Block(IEnumerable<Node> statements) =>
        new(NodeKind.Block, ArraySegment<Token>.Empty, "", [.. statements]);

    /// <summary>This node and all below it, in the order of the text.</summary>
    public IEnumerable<Node> Walk(bool intoMacros = true)
    {
        var pending = new Stack<Node>([this]);
        while (pending.TryPop(out Node? node))
        {
            yield return node;
            if (intoMacros && node.Expansion is Expansion use) pending.Push(use.Body);
            for (int i = node.Parts.Length - 1; i >= 0; i--) pending.Push(node.Parts[i]);
        }
    }
}
