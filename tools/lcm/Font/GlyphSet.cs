namespace NfLcm.Cli;

/// <summary>The glyphs that were asked for and found, by code point.</summary>
internal sealed record GlyphSet(
    int Ascent, int Descent, bool FixedPitch, SortedDictionary<int, Glyph> Glyphs, string? Credit)
{
    /// <summary>Centres each digit in the width of the widest.</summary>
    public void EvenOutDigits(int bits)
    {
        int[] digits = [.. Glyphs.Keys.Where(code => code is >= '0' and <= '9')];
        if (digits.Length == 0) throw new InputException("--even-digits needs digits among the chosen characters.");
        int width = digits.Max(code => FontEncoder.CellWidth(Glyphs[code], bits));
        foreach (int code in digits)
        {
            Glyph digit = Glyphs[code];
            Glyphs[code] = digit with { Advance = width, Left = digit.Left + ((width - digit.Advance) / 2) };
        }
    }

    public GlyphSet Lowered(int rows)
    {
        if (rows < 0 || rows > Ascent) throw new InputException($"--lower {rows} is out of range; give 0 to {Ascent}.");
        var lowered = Glyphs.ToDictionary(pair => pair.Key, pair => pair.Value with { Top = pair.Value.Top + rows });
        return this with { Ascent = Ascent - rows, Descent = Descent + rows, Glyphs = new(lowered) };
    }
}
