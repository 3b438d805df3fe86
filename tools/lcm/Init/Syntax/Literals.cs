using System.Globalization;
using System.Text.RegularExpressions;

namespace NfLcm.Cli.Init;

/// <summary>Reads numbers and strings.</summary>
internal static class Literals
{
    /// <summary>Reads 0x3A, 3Ah, 0b1010 or 58. "010" is refused: C reads it as 8, which no vendor means.</summary>
    public static long? Integer(string text)
    {
        if (text is [>= '0' and <= '9', ..]) text = text.Replace("_", "", StringComparison.Ordinal);
        ReadOnlySpan<char> digits = text.AsSpan().TrimEnd("uUlL");
        return digits switch
        {
            ['0', 'x' or 'X', .. var hex] => Parse(hex, NumberStyles.AllowHexSpecifier),
            [>= '0' and <= '9', .., 'h' or 'H'] => Parse(digits[..^1], NumberStyles.AllowHexSpecifier),
            [>= 'A' and <= 'F', _, 'h' or 'H'] => Parse(digits[..^1], NumberStyles.AllowHexSpecifier),
            ['0', 'b' or 'B', _, ..] => Parse(digits[2..], NumberStyles.AllowBinarySpecifier),
            ['0', ..] when digits.TrimStart('0').Length > 1 => null,
            _ => Parse(digits, NumberStyles.None),
        };
    }

    /// <summary>Reads 0.12, .5f or 5e-3.</summary>
    public static double? Fraction(string text) =>
        FractionText.IsMatch(text) ? double.Parse(text.AsSpan().TrimEnd("fF"), CultureInfo.InvariantCulture) : null;

    /// <summary>The bytes of a quoted string; null if one of its characters is not a byte.</summary>
    public static List<int>? Bytes(string quoted, bool python)
    {
        int open = quoted.AsSpan().IndexOfAny('"', '\'');
        if (quoted.Length < open + 2 || quoted[^1] != quoted[open]) return null;
        bool triple = quoted.Length >= open + 6 && quoted[open + 1] == quoted[open];
        ReadOnlySpan<char> rest = triple ? quoted.AsSpan()[(open + 3)..^3] : quoted.AsSpan()[(open + 1)..^1];
        var bytes = new List<int>();
        while (!rest.IsEmpty)
        {
            var (value, length) = rest[0] == '\\' && quoted[0] != 'r' ? Escape(rest, python) : (rest[0], 1);
            if (value is not (>= 0 and <= byte.MaxValue)) return null;
            bytes.Add((int)value);
            rest = rest[length..];
        }

        return bytes;
    }

    /// <summary>The type of a whole number in C, where that is not the plain one for its size.</summary>
    public static CType? TypeOf(string text, long number)
    {
        string suffix = text[text.AsSpan().TrimEnd("uUlL").Length..].ToLowerInvariant();
        bool isLarge = number > (text[0] == '0' || suffix.Contains('u') ? uint.MaxValue : int.MaxValue);
        if (suffix.Length == 0 && !isLarge) return null;
        string[] words = [.. suffix.Select(letter => letter == 'u' ? "unsigned" : "long")];
        return isLarge ? new CType(TypeKind.Integer, 64, IsSigned: !suffix.Contains('u')) : CType.Of(words);
    }

    private static (long? Value, int Length) Escape(ReadOnlySpan<char> text, bool python)
    {
        if (text is [_, 'x', ..])
        {
            // C takes all the digits that follow, and Python two.
            int end = 2;
            while (end < text.Length && char.IsAsciiHexDigit(text[end]) && !(python && end == 4)) end++;
            return (Parse(text[2..end], NumberStyles.AllowHexSpecifier), end);
        }

        string octal = Octal.Match(text[1..Math.Min(4, text.Length)].ToString()).Value;
        if (octal.Length > 0) return (Convert.ToInt32(octal, 8), octal.Length + 1);
        int named = text.Length > 1 ? "abtnvfr\\'\"".IndexOf(text[1], StringComparison.Ordinal) : -1;
        return (named < 0 ? null : "\a\b\t\n\v\f\r\\'\""[named], 2);
    }

    private static long? Parse(ReadOnlySpan<char> text, NumberStyles style) =>
        long.TryParse(text, style, CultureInfo.InvariantCulture, out long value) && value >= 0 ? value : null;

    private static readonly Regex Octal = new("^[0-7]+");
    private static readonly Regex FractionText = new(
        @"^(([0-9]{1,9}\.[0-9]{0,9}|\.[0-9]{1,9})([eE]-?[0-9])?|[0-9]{1,9}[eE]-?[0-9])[fF]?$");
}
