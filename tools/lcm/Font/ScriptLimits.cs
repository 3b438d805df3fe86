using System.Globalization;

namespace NfLcm.Cli;

/// <summary>Finds the characters that come out wrong when each gets a cell of its own, from left to right.</summary>
internal static class ScriptLimits
{
    public static IEnumerable<string> Warnings(IEnumerable<int> codes)
    {
        (Func<int, bool> Applies, string Problem)[] limits =
        [
            (IsRightToLeft, "are read from right to left, but will be drawn from left to right"),
            (IsJoined, "join or reorder in a word, but will be drawn one by one"),
            (IsMark, "are marks that belong on a letter, but will be drawn after it"),
        ];
        return
            from limit in limits
            let found = codes.Where(code => !Font.IsInvisible(code) && limit.Applies(code)).ToArray()
            where found.Length > 0
            select $"{found.Length:N0} of the characters {limit.Problem}: {CharacterSet.Describe(found)}";
    }

    // The blocks that Unicode sets aside for such scripts. Their numbers run from left to right.
    private static bool IsRightToLeft(int code) => IsLetter(code) && code
        is (>= 0x590 and <= 0x8FF) or (>= 0xFB1D and <= 0xFDFF) or (>= 0xFE70 and <= 0xFEFC)
        or (>= 0x10800 and <= 0x10FFF) or (>= 0x1E800 and <= 0x1EFFF);

    private static bool IsJoined(int code) => IsLetter(code) && code
        is (>= 0x600 and <= 0x77F) or (>= 0x7C0 and <= 0x7FF) or (>= 0x840 and <= 0x8FF) // Arabic, Syriac, N'Ko
        or (>= 0x900 and <= 0xDFF) // Devanagari to Sinhala
        or (>= 0xF00 and <= 0x109F) // Tibetan and Myanmar
        or (>= 0x1100 and <= 0x11FF) // the parts of Hangul syllables
        or (>= 0x1780 and <= 0x18AF) // Khmer and Mongolian
        or (>= 0x1E900 and <= 0x1E95F); // Adlam

    private static bool IsLetter(int code) => CharUnicodeInfo.GetUnicodeCategory(code) <= UnicodeCategory.OtherLetter;

    private static bool IsMark(int code) => CharUnicodeInfo.GetUnicodeCategory(code)
        is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark or UnicodeCategory.EnclosingMark;
}
