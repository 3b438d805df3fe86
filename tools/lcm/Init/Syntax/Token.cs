using System.Text;

namespace NfLcm.Cli.Init;

internal enum TokenKind : byte
{
    Word, // A name or a number: with underscores lost, "8REG" is part of a name.
    Symbol,
    Quoted,
    Other, // Text outside ASCII, or a part of a web address.
    Directive,
    DirectiveEnd,
}

internal readonly record struct Token(TokenKind Kind, string Text, int Line, bool AfterSpace)
{
    public static Token None { get; } = new(TokenKind.Other, "", 0, false);
    public short Indent { get; init; } = -1; // The token's column if it begins a line, and otherwise -1.
    public Expansion? Expansion { get; init; } // What it stands for, if it is a macro's name.

    /// <summary>Its text, or that of the one token that it stands for.</summary>
    public string Spelling => Expansion?.Tokens is [var only] ? only.Spelling : Text;

    public bool IsName => Kind == TokenKind.Word && !IsNumber;
    public bool IsNumber => Kind == TokenKind.Word && Text[0] is '.' or (>= '0' and <= '9');
    public bool IsHex => Text is ['0', 'x' or 'X', ..];

    /// <summary>The tokens as written, cut to a length that suits a message.</summary>
    public static string Join(ReadOnlySpan<Token> tokens)
    {
        const int Longest = 100;
        var text = new StringBuilder();
        foreach (Token token in tokens)
        {
            if (token.AfterSpace && text.Length > 0) text.Append(' ');
            text.Append(token.Text.AsSpan(0, Math.Min(token.Text.Length, Longest + 1))).Replace('\n', ' ');
            if (text.Length > Longest) return text.ToString(0, Longest) + "...";
        }

        return text.ToString();
    }
}
