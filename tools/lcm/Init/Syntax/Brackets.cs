namespace NfLcm.Cli.Init;

/// <summary>
/// Tokens, with the partner of each opening bracket. No pair spans a semicolon, outside a "for": so a lost bracket
/// spoils one statement only, and a brace with a partner holds data rather than code.
/// </summary>
internal sealed class Brackets
{
    private readonly Token[] _tokens;
    private readonly int[] _partners;

    public Brackets(Token[] tokens)
    {
        _tokens = tokens;
        _partners = new int[tokens.Length];
        var open = new Stack<int>();
        for (int i = 0; i < tokens.Length; i++)
        {
            string text = tokens[i].Text;
            int last = open.Count > 0 ? open.Peek() : -1;
            bool isInFor = this[last - 1].Text == "for" && tokens[i].Line - this[last].Line < 3;
            if (text is "(" or "{" or "[") open.Push(i);
            else if ((this[last].Text, text) is ("(", ")") or ("{", "}") or ("[", "]")) _partners[open.Pop()] = i;
            else if (text == ";" && !isInFor) open.Clear();
        }
    }

    public int Count => _tokens.Length;
    public Token this[int index] => index >= 0 && index < Count ? _tokens[index] : Token.None;

    /// <summary>The index of the bracket that closes this one, or 0.</summary>
    public int Partner(int index) => index < Count ? _partners[index] : 0;

    /// <summary>The index after this token, or after the pair of brackets that it opens.</summary>
    public int After(int index) => Math.Max(index, Partner(index)) + 1;

    public ArraySegment<Token> Range(int start, int end) => new(_tokens, start, end - start);

    /// <summary>The first of these tokens that is outside all brackets, or else the end.</summary>
    public int Find(int start, int end, params ReadOnlySpan<string> texts)
    {
        while (start < end && !texts.Contains(_tokens[start].Text)) start = After(start);
        return Math.Min(start, end);
    }

    /// <summary>The ranges between the separators that are outside all brackets.</summary>
    public List<(int Start, int End)> Split(int start, int end, string separator = ",")
    {
        var parts = new List<(int, int)>();
        while (start <= end)
        {
            int next = Find(start, end, separator);
            parts.Add((start, next));
            start = next + 1;
        }

        return parts;
    }
}
