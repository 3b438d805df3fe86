using System.Text.RegularExpressions;

namespace NfLcm.Cli.Init;

/// <summary>An identifier, compared without case or underscores: "LCD WR 8REG" is LCD_WR_8REG.</summary>
internal sealed class Name
{
    private static readonly Regex Word = new("[A-Z]+(?![a-z])|[A-Z]?[a-z]+|[0-9]+");

    public Name(string text)
    {
        Text = text;
        Words = string.Join(' ', Word.Matches(text).Select(word => word.Value.ToLowerInvariant()));
        Key = Words.Replace(" ", "", StringComparison.Ordinal);
    }

    public static Name None { get; } = new("");
    public string Text { get; }
    public string Words { get; } // In lower case with a space between: "lcd wr 8 reg".
    public string Key { get; }

    public override string ToString() => Text;
}
