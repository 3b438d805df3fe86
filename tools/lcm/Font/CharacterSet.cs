using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace NfLcm.Cli;

/// <summary>Turns the ways of choosing characters into code points.</summary>
internal static partial class CharacterSet
{
    public static IEnumerable<int> OfText(string text) => text.EnumerateRunes().Select(rune => rune.Value).Where(IsDrawn);

    /// <summary>Parses a list such as "ascii,0xB0,U+0400-U+04FF,48-57".</summary>
    public static IEnumerable<int> OfRanges(string list) =>
        list.Split(',', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries).SelectMany(OfRange).Where(IsDrawn);

    public static string Describe(int code) => $"{char.ConvertFromUtf32(code)} (U+{code:X4})";

    private static bool IsDrawn(int code) => Rune.IsValid(code) && !Rune.IsControl(new Rune(code));

    private static IEnumerable<int> OfRange(string range)
    {
        switch (range.ToLowerInvariant())
        {
            case "ascii": return OfRange("0x20-0x7E");
            case "latin1": return OfRange("0x20-0xFF");
            case "gb2312": return OfRange("ascii").Concat(Gb2312());
        }

        Match match = Range().Match(range);
        if (!match.Success) throw Bad("is not a range; write it like 32-126, 0xB0, U+0400-04FF, ascii, latin1 or gb2312");

        // "U+0400-04FF" is hex at both ends.
        bool hex = match.Groups["firstHex"].Success;
        int first = Number(match.Groups["first"].Value, hex);
        int last = match.Groups["last"].Success ? Number(match.Groups["last"].Value, hex || match.Groups["lastHex"].Success) : first;
        if (last < first) throw Bad("ends before it starts");
        return Enumerable.Range(first, last - first + 1);

        int Number(string digits, bool isHex)
        {
            if (!isHex && (digits[0] == '0' && digits.Length > 1 || !digits.All(char.IsAsciiDigit))) throw Bad("looks like hex; put U+ or 0x before it");
            return uint.TryParse(digits, isHex ? NumberStyles.AllowHexSpecifier : NumberStyles.None, CultureInfo.InvariantCulture, out uint value) && value <= 0x10FFFF
                ? (int)value
                : throw Bad("goes past U+10FFFF, the end of Unicode");
        }

        InputException Bad(string cause) => new($"--range {range} {cause}.");
    }

    // Rows A1 to A9 are symbols and B0 to F7 are the 6,763 Chinese characters; gaps decode to private use.
    private static IEnumerable<int> Gb2312()
    {
        byte[] pairs = [.. Enumerable.Range(0xA1, 0xF7 - 0xA0).SelectMany(row => Enumerable.Range(0xA1, 94).SelectMany(cell => new[] { (byte)row, (byte)cell }))];
        return OfText(CodePagesEncodingProvider.Instance.GetEncoding(936)!.GetString(pairs)).Where(code => code is < 0xE000 or > 0xF8FF);
    }

    [GeneratedRegex(@"^(?<firstHex>0x|U\+)?(?<first>[0-9A-F]+)(\s*(-|–|\.\.)\s*(?<lastHex>0x|U\+)?(?<last>[0-9A-F]+))?\z", RegexOptions.IgnoreCase)]
    private static partial Regex Range();
}
