using System.Text;

namespace NfLcm.Cli.Init;

internal enum TokenKind : byte
{
    /// <summary>A name or a number: with underscores lost, "8REG" is part of a name.</summary>
    Word,
    Symbol,

    /// <summary>A string, or text outside ASCII.</summary>
    Other,
    Directive,
    DirectiveEnd,
}

internal readonly record struct Token(TokenKind Kind, string Text, int Line, bool AfterSpace)
{
    public bool IsName => Kind == TokenKind.Word && !char.IsAsciiDigit(Text[0]);

    public bool IsHex => Text is ['0', 'x' or 'X', ..];

    /// <summary>The tokens as written, cut to a length that suits a message.</summary>
    public static string Join(ReadOnlySpan<Token> tokens)
    {
        const int Longest = 100;
        var text = new StringBuilder();
        foreach (Token token in tokens)
        {
            if (token.AfterSpace && text.Length > 0) text.Append(' ');
            text.Append(token.Text);
            if (text.Length > Longest) return text.ToString(0, Longest) + "...";
        }

        return text.ToString();
    }
}
