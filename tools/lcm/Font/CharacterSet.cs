using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace NfLcm.Cli;

/// <summary>Turns the ways of choosing characters into code points.</summary>
internal static partial class CharacterSet
{
    // A script has the letters of its living languages, and not all of its Unicode block.
    private static readonly Dictionary<string, Func<IEnumerable<int>>> Named = new(StringComparer.OrdinalIgnoreCase)
    {
        ["ascii"] = () => OfRanges("0x20-7E"),
        ["digits"] = () => OfRanges("0x30-39"),
        ["latin1"] = () => OfRanges("0x20-FF"),
        ["latin"] = () => OfRanges("latin1,0x100-17F,0x18F,0x218-21B,0x259,0x1E80-1E85,0x1E9E,0x1EF2-1EF3"),
        ["vietnamese"] = () => OfRanges("latin1,0x1EA0-1EF9").Concat(OfText("ĂăĐđĨĩŨũƠơƯư₫")),
        ["greek"] = () => OfRanges("0x384-38A,0x38C,0x38E-3A1,0x3A3-3CE"),
        ["cyrillic"] = () => OfRanges("0x400-45F,0x490-491"),
        ["armenian"] = () => OfRanges("0x531-556,0x55A-55F,0x561-587,0x589-58A"),
        ["georgian"] = () => OfRanges("0x10D0-10F0"),
        ["hebrew"] = () => OfRanges("0x5D0-5EA"),
        ["arabic"] = () => OfRanges("0x60C,0x61B,0x61F,0x621-63A,0x640-652,0x660-669"),
        ["thai"] = () => OfRanges("0xE01-E3A,0xE3F-E5B"),
        ["kana"] = () => OfRanges("0x3000-3002,0x300C-300F,0x3041-3096,0x30A1-30FC"),
        ["hangul"] = () => OfDoubleBytes(949, 0xB0, 0xC8),
        ["gb2312"] = () => OfRanges("ascii").Concat(OfDoubleBytes(936, 0xA1, 0xF7)),
        ["punctuation"] = () => OfRanges("0x2010-2015,0x2018-201F,0x2009,0x202F").Concat(OfText("•…‰′″‹›€™−")),
    };

    /// <summary>The names that stand for ranges.</summary>
    public static string Names => string.Join(", ", Named.Keys);

    public static IEnumerable<int> OfText(string text) => text.EnumerateRunes().Select(rune => rune.Value).Where(IsDrawn);

    /// <summary>Parses a list such as "ascii,0xB0,U+0400-U+04FF,48-57".</summary>
    public static IEnumerable<int> OfRanges(string list) =>
        list.Split(',', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries).SelectMany(OfRange).Where(IsDrawn);

    /// <summary>Names the first few of some characters, to end a sentence.</summary>
    public static string Describe(int[] codes) =>
        string.Join(", ", codes.Take(8).Select(code => $"{char.ConvertFromUtf32(code)} (U+{code:X4})"))
        + (codes.Length > 8 ? ", ..." : ".");

    private static bool IsDrawn(int code) => Rune.IsValid(code) && !Rune.IsControl(new Rune(code));

    private static IEnumerable<int> OfRange(string range)
    {
        if (Named.TryGetValue(range, out Func<IEnumerable<int>>? named)) return named();

        Match match = Range().Match(range);
        if (!match.Success) throw Bad($"is not a range; write it like 32-126, 0xB0 or U+0400-04FF, or as {Names}");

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

    // Rows of a national standard: GB 2312's symbols and 6,763 characters, or KS X 1001's 2,350 syllables.
    // Gaps decode to private use.
    private static IEnumerable<int> OfDoubleBytes(int codePage, int firstRow, int lastRow)
    {
        IEnumerable<byte> bytes =
            from row in Enumerable.Range(firstRow, lastRow - firstRow + 1)
            from cell in Enumerable.Range(0xA1, 94)
            from half in new[] { row, cell }
            select (byte)half;
        string text = CodePagesEncodingProvider.Instance.GetEncoding(codePage)!.GetString([.. bytes]);
        return OfText(text).Where(code => code is < 0xE000 or > 0xF8FF);
    }

    [GeneratedRegex(@"^(?<firstHex>0x|U\+)?(?<first>[0-9A-F]+)(\s*(-|–|\.\.)\s*(?<lastHex>0x|U\+)?(?<last>[0-9A-F]+))?\z", RegexOptions.IgnoreCase)]
    private static partial Regex Range();
}
