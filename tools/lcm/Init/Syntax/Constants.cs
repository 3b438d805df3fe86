using System.Globalization;
using System.Text.RegularExpressions;

namespace NfLcm.Cli.Init;

/// <summary>The file's named values, and C's integer expressions over them. What cannot be known is null.</summary>
internal sealed partial class Constants(IReadOnlyDictionary<string, long> fromUser)
{
    private const int DeepestExpression = 32;

    // With a tick of one millisecond, FreeRTOS's delays read as their authors meant them.
    private readonly Dictionary<string, long?> _defined = new() { ["portTICK_PERIOD_MS"] = 1, ["portTICK_RATE_MS"] = 1 };

    /// <summary>A name that is given two values has none: a use cannot be matched to either.</summary>
    public void Define(string name, long? value) => _defined[name] = _defined.TryGetValue(name, out long? earlier) && earlier != value ? null : value;

    /// <summary>Learns what stands between an enum's braces.</summary>
    public void DefineMembers(ReadOnlySpan<Token> members)
    {
        long? next = 0;
        for (int start = 0, end = 0; start < members.Length; start = ++end)
        {
            while (end < members.Length && members[end].Text != ",") end++;
            if (members[start..end] is not [{ IsName: true } name, .. var rest]) continue;
            long? value = rest is [{ Text: "=" }, .. var given] ? Evaluate(given) : rest.IsEmpty ? next : null;
            Define(name.Text, value);
            next = value + 1;
        }
    }

    /// <summary>Null for a name that the file never mentions, as a header that was not copied may define it.</summary>
    public bool? IsDefined(string name) => fromUser.TryGetValue(name, out long value) ? value != 0 : _defined.ContainsKey(name) ? true : null;

    public long? Evaluate(ReadOnlySpan<Token> tokens)
    {
        long? value = Binary(ref tokens, 1, 0);
        return tokens.IsEmpty ? value : null;
    }

    /// <summary>Reads 0x3A, 3Ah, 0b1010 or 58. "010" is refused: C reads it as 8, which no vendor means.</summary>
    public static long? ParseNumber(string text)
    {
        ReadOnlySpan<char> digits = text.AsSpan().TrimEnd("uUlL");
        return digits switch
        {
            ['0', 'x' or 'X', .. var hex] => Parse(hex, NumberStyles.AllowHexSpecifier),
            [>= '0' and <= '9', .., 'h' or 'H'] or [>= 'A' and <= 'F', _, 'h' or 'H'] => Parse(digits[..^1], NumberStyles.AllowHexSpecifier),
            ['0', 'b' or 'B', _, _, ..] => Parse(digits[2..], NumberStyles.AllowBinarySpecifier),
            ['0', ..] when digits.TrimStart('0').Length > 1 => null,
            _ => Parse(digits, NumberStyles.None),
        };

        static long? Parse(ReadOnlySpan<char> text, NumberStyles style) => long.TryParse(text, style, CultureInfo.InvariantCulture, out long value) && value >= 0 ? value : null;
    }

    private long? Binary(ref ReadOnlySpan<Token> rest, int weakest, int depth)
    {
        long? left = Unary(ref rest, depth);
        while (!rest.IsEmpty && Strength(rest[0].Text) is int strength && strength >= weakest)
        {
            string sign = rest[0].Text;
            rest = rest[1..];
            left = Apply(sign, left, Binary(ref rest, strength + 1, depth));
        }

        return left;
    }

    private long? Unary(ref ReadOnlySpan<Token> rest, int depth)
    {
        if (rest.IsEmpty || depth > DeepestExpression) return null;
        string first = rest[0].Text;
        rest = rest[1..];
        switch (first)
        {
            case "-": return -Unary(ref rest, depth + 1);
            case "~": return ~Unary(ref rest, depth + 1);
            case "!": return Apply("==", Unary(ref rest, depth + 1), 0);
            case "pdMS_TO_TICKS" or "const": return Unary(ref rest, depth + 1);
            case "defined" when rest is [{ Text: "(" }, _, { Text: ")" }, ..] or [{ IsName: true }, ..]:
                bool? defined = IsDefined(rest[rest[0].IsName ? 0 : 1].Text);
                rest = rest[(rest[0].IsName ? 1 : 3)..];
                return defined is null ? null : defined.Value ? 1 : 0;
            case "(" when rest is [{ Text: "unsigned" }, _, { Text: ")" }, ..] or [_, { Text: ")" }, ..] && IntegerType().IsMatch(rest[0].Text):
                int close = rest[1].Text == ")" ? 1 : 2;
                bool toByte = ByteType().IsMatch(rest[close - 1].Text);
                rest = rest[(close + 1)..];
                return Unary(ref rest, depth + 1) & (toByte ? 0xFF : -1);
            case "(":
                long? inner = Binary(ref rest, 1, depth + 1);
                if (rest is not [{ Text: ")" }, ..]) return null;
                rest = rest[1..];
                return inner;
            default:
                return fromUser.TryGetValue(first, out long given) ? given : _defined.TryGetValue(first, out long? value) ? value : ParseNumber(first);
        }
    }

    private static int? Strength(string sign) => sign switch
    {
        "||" => 1,
        "&&" => 2,
        "|" => 3,
        "^" => 4,
        "&" => 5,
        "==" or "!=" => 6,
        "<" or ">" or "<=" or ">=" => 7,
        "<<" or ">>" => 8,
        "+" or "-" => 9,
        "*" or "/" or "%" => 10,
        _ => null,
    };

    private static long? Apply(string sign, long? left, long? right)
    {
        if (sign == "&&" && (left == 0 || right == 0)) return 0;
        if (sign == "||" && (left is not (null or 0) || right is not (null or 0))) return 1;
        if (left is not long a || right is not long b || a != (int)a || b != (int)b) return null;
        return sign switch
        {
            "|" => a | b,
            "^" => a ^ b,
            "&" => a & b,
            "+" => a + b,
            "-" => a - b,
            "*" => a * b,
            "/" or "%" when b == 0 => null,
            "/" => a / b,
            "%" => a % b,
            "<<" or ">>" when b is < 0 or > 31 => null,
            "<<" => a << (int)b,
            ">>" => a >> (int)b,
            _ => sign switch { "==" => a == b, "!=" => a != b, "<" => a < b, ">" => a > b, "<=" => a <= b, ">=" => a >= b, _ => sign == "&&" } ? 1 : 0,
        };
    }

    [GeneratedRegex(@"^(unsigned|u?(char|byte|short|int|long|word)|(u|u?int)(8|16|32)(_t)?)$", RegexOptions.IgnoreCase)]
    private static partial Regex IntegerType();

    [GeneratedRegex("char|byte|8", RegexOptions.IgnoreCase)]
    private static partial Regex ByteType();
}
