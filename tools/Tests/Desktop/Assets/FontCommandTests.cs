using System.Text;
using System.Text.RegularExpressions;
using NfLcm.Cli;
using SkiaSharp;

namespace NfLcm.Tools.Tests.Assets;

public sealed class FontCommandTests : IDisposable
{
    private const string Bdf = """
        STARTFONT 2.1
        COMMENT j hangs over its left edge and below the baseline
        FONTBOUNDINGBOX 3 4 0 -1
        CHARSET_REGISTRY "ISO10646"
        STARTCHAR j
        ENCODING 106
        DWIDTH 3 0
        BBX 2 3 -1 -1
        BITMAP
        40
        40
        c0
        ENDCHAR
        STARTCHAR zhong
        ENCODING 20013
        DWIDTH 4 0
        BBX 3 3 0 0
        BITMAP
        40
        E0
        40
        ENDCHAR
        ENDFONT
        """;

    private static readonly byte[] ThreeFaces = TinyTrueType.Collection("Tiny JP", "Tiny SC", "Tiny Mono SC");

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("gbk")]
    public void A_BDF_font_is_cut_down_to_a_text_file(string encodingName)
    {
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(encodingName) ?? Encoding.GetEncoding(encodingName);
        File.WriteAllText(_folder["words.txt"], "中j\r\n文", encoding);
        Lcm run = Convert(Bdf, "--text", _folder["words.txt"], "--preview", _folder["p.png"]);

        Assert.Contains($"Flash: {new FileInfo(_folder["f.bin"]).Length} bytes", run.Output);
        Assert.Contains("lacks 1 of the chosen characters, which will be drawn as boxes: 文 (U+6587)", run.Error);
        Assert.Equal(encodingName == "gbk", run.Error.Contains("read as GBK"));
        Assert.Equal([".#.......", "###....#.", ".#.....#.", "......##."], Draw("中 j"));
        using SKBitmap preview = SKBitmap.Decode(_folder["p.png"]);
        Assert.Equal((SKColors.White, SKColors.Black), (preview.GetPixel(3, 1), preview.GetPixel(2, 1)));
    }

    [Fact]
    public void A_BDF_font_in_GB2312_is_mapped_to_Unicode()
    {
        Assert.Equal(0, Convert(Bdf.Replace("ISO10646", "GB2312.1980").Replace("20013", "22096"), "--range", "gb2312", "--trim").ExitCode);
        Assert.Equal([".#..", "###.", ".#..", "...."], Draw("中"));
    }

    [Theory]
    [InlineData("106", true, false)]
    [InlineData("0x6A, u+4E2D", true, true)]
    [InlineData("U+4E00-9FFF", false, true)]
    [InlineData("ASCII", true, false)]
    [InlineData("0-0x10FFFF", true, true)]
    public void Ranges_choose_characters(string range, bool latin, bool chinese)
    {
        Convert(Bdf, "--range", range);
        var font = new Font(File.ReadAllBytes(_folder["f.bin"]));
        Assert.Equal((latin, chinese, true), (font.Contains('j'), font.Contains('中'), font.Contains(' ')));
    }

    [Fact]
    public void An_outline_is_anti_aliased_and_reaches_beyond_16_bits()
    {
        Assert.Equal(0, Convert(TinyTrueType.Build(), "--chars", "A\U00020000", "--bits", "4", "--trim").ExitCode);
        Assert.Equal(Enumerable.Repeat(".####+..####+.", 6), Draw("A\U00020000"));
    }

    [Fact]
    public void An_outline_keeps_its_line_spacing_at_a_size()
    {
        Convert(TinyTrueType.Build(), "--chars", "A", "--bits", "1", "--size", "32");
        Assert.Equal([.. Enumerable.Repeat("..............", 4), .. Enumerable.Repeat("..#########...", 12), .. Enumerable.Repeat("..............", 4)], Draw("A"));
        Assert.Equal(16, new Font(File.ReadAllBytes(_folder["f.bin"])).Baseline);
    }

    // The box is four and a half pixels wide.
    [SkippableTheory]
    [InlineData(false, 7, 8)]
    [InlineData(true, 4, 6)]
    public void A_half_covered_pixel_gets_half_the_ink_unless_it_is_to_be_thin(bool thin, int least, int most)
    {
        Skip.IfNot(OperatingSystem.IsLinux());
        Convert(TinyTrueType.Build(), "--chars", "A", "--bits", "4", "--trim", $"--thin={thin}");
        var canvas = new Canvas(7, 1);
        canvas.DrawText(0, 0, "A", Converted(), Rgb565.Blue, Rgb565.Black);
        Assert.InRange(canvas.GetPixel(5, 0) / 2, least, most);
    }

    [Theory]
    [InlineData("cyrillic", "ЁЯєҐ", "aΩ")]
    [InlineData("Greek", "ΆΩςώ", "aЖ")]
    [InlineData("latin", "aÿłșẞ", "Ж")]
    [InlineData("digits, punctuation", "09’—−\u202F", "a")]
    [InlineData("vietnamese", "aơệỹ", "ł")]
    [InlineData("kana", "あヶー。", "中")]
    [InlineData("hangul", "가한힝", "a")]
    public void Scripts_are_known_by_name(string name, string inside, string outside) => Assert.Equal(
        inside, string.Concat((inside + outside).Where(letter => CharacterSet.OfRanges(name).Contains(letter))));

    [Theory]
    [InlineData(0x416, "")]
    [InlineData(0x663, "")]
    [InlineData(0xFE0F, "")]
    [InlineData(0x5D0, "right to left")]
    [InlineData(0x628, "right to left|one by one")]
    [InlineData(0x915, "one by one")]
    [InlineData(0x301, "marks")]
    [InlineData(0xE35, "marks")]
    public void A_script_that_will_be_drawn_wrongly_gets_a_warning(int code, string causes)
    {
        Lcm run = Convert(Bdf.Replace("20013", $"{code}"), "--range", $"106,{code}");
        string[] known = ["right to left", "one by one", "marks"];
        Assert.Equal((0, causes), (run.ExitCode, string.Join('|', known.Where(run.Error.Contains))));
        Assert.Equal(causes != "", run.Error.Contains($"U+{code:X4}"));
    }

    [Fact]
    public void An_invisible_character_loses_its_glyph_and_is_never_missed()
    {
        Lcm run = Convert(Bdf.Replace("20013", "173"), "--range", "106,0xAD,0x200B");
        Assert.Equal(("", 3), (run.Error, Converted().MeasureWidth("j\u00AD\u200B")));
    }

    [Fact]
    public void Digits_are_centred_in_the_width_of_the_widest()
    {
        string digits = Bdf.Replace("ENCODING 106", "ENCODING 49").Replace("20013", "52");
        Convert(digits.Replace("DWIDTH 4", "DWIDTH 7"), "--even-digits");
        Assert.Equal(["........#.....", "..#....###....", "..#.....#.....", ".##..........."], Draw("14"));
    }

    [Fact]
    public void Lowering_moves_the_baseline_up_the_glyphs()
    {
        Convert(Bdf, "--chars", "j中", "--lower", "2");
        Assert.Equal((1, 4), (Converted().Baseline, Converted().Height));
        Assert.Equal([".#.....", "###..#.", ".#...#.", "....##."], Draw("中j"));
    }

    [Fact]
    public void Separate_characters_are_each_a_font_in_a_string()
    {
        File.WriteAllText(_folder["font"], Bdf);
        Lcm run = Lcm.Run("font", _folder["font"], "--chars", "j中", "--separate", "--out", _folder["Few.cs"]);
        Assert.Contains("Sans.AddFallback(Few.Find)", run.Output);

        MatchCollection cases = Regex.Matches(File.ReadAllText(_folder["Few.cs"]), "0x(....) => .*\"(.*)\"");
        Assert.Equal(["006A", "4E2D"], cases.Select(match => match.Groups[1].Value));
        File.WriteAllBytes(_folder["f.bin"], [.. Regex.Unescape(cases[1].Groups[2].Value).Select(c => (byte)(c - 2))]);
        Assert.Equal([".#..", "###.", ".#..", "...."], Draw("中"));
    }

    [Theory]
    [InlineData("--separate", "give --out a .cs file")]
    [InlineData("--even-digits", "needs digits")]
    [InlineData("--lower=4", "give 0 to 3")]
    [InlineData("--lower=-1", "give 0 to 3")]
    public void An_option_that_cannot_apply_is_refused(string option, string cause) =>
        AssertRefused(Convert(Bdf, option), cause);

    // Only Linux's Skia has FreeType's automatic hinter.
    [SkippableTheory]
    [InlineData("auto", "#")]
    [InlineData("full", "#")]
    [InlineData("light", "++")]
    [InlineData("none", "++")]
    public void Hinting_moves_a_small_stem_onto_whole_pixels(string hinting, string stem)
    {
        Skip.IfNot(OperatingSystem.IsLinux());
        Convert(TinyTrueType.Stem(), "--chars", "H", "--trim", "--hinting", hinting);
        Assert.Equal(Enumerable.Repeat(stem, 6), Draw("H").Select(row => row.Trim('.')));
    }

    [SkippableFact]
    public void Ideographs_keep_their_own_shapes_by_default()
    {
        Skip.IfNot(OperatingSystem.IsLinux());
        Convert(TinyTrueType.Stem(), "--chars", "H\U00020000", "--trim");
        Assert.Equal(("#", "++"), (Draw("H")[0].Trim('.'), Draw("\U00020000")[0].Trim('.')));
    }

    [Theory]
    [InlineData("1", 2)]
    [InlineData("sc", 2)]
    [InlineData("Tiny Mono SC", 3)]
    [InlineData("tiny-jp", 1)]
    public void A_face_is_chosen_by_number_or_name(string face, int width)
    {
        Lcm run = Convert(ThreeFaces, "--chars", "A", "--bits", "1", "--trim", "--face", face);
        Assert.Equal(("", width), (run.Error, Draw("A")[0].Count('#')));
    }

    [Fact]
    public void A_collection_gives_its_first_face_and_lists_the_others()
    {
        Lcm run = Convert(ThreeFaces, "--chars", "A", "--bits", "1", "--trim");
        Assert.Contains("has 3 faces, and the first is used", run.Error);
        Assert.Contains("2  Tiny Mono SC", run.Error);
        Assert.Equal(1, Draw("A")[0].Count('#'));
    }

    [Theory]
    [InlineData("3", "has no face \"3\"")]
    [InlineData("-1", "has no face")]
    [InlineData("", "has no face")]
    [InlineData("Korean", "1  Tiny SC")]
    [InlineData("Tiny", "fits several faces")]
    public void An_unclear_face_is_refused(string face, string cause) =>
        AssertRefused(Convert(ThreeFaces, "--face", face), cause);

    [Fact]
    public void A_colour_font_is_converted_with_a_warning()
    {
        Lcm run = Convert(TinyTrueType.Colored(), "--chars", "A");
        Assert.Equal(0, run.ExitCode);
        Assert.Contains("silhouettes in one colour", run.Error);
    }

    [SkippableFact]
    public void A_bitmap_font_warns_only_at_a_size_that_it_lacks()
    {
        Skip.IfNot(OperatingSystem.IsLinux());
        Assert.Equal("", Convert(TinyTrueType.BitmapOnly(), "--chars", "A", "--trim").Error);
        Assert.Equal(["##.", "##."], Draw("A"));

        Lcm stretched = Convert(TinyTrueType.BitmapOnly(), "--chars", "A", "--size", "21");
        Assert.Equal(0, stretched.ExitCode);
        Assert.Contains("without the size 21", stretched.Error);
        Assert.Contains("give --size one of 16.", stretched.Error);
    }

    [Theory]
    [InlineData("--face", "1", "one face and no outlines")]
    [InlineData("--hinting", "strong", "light")]
    [InlineData("--size", "100000", "give 4 to 255")]
    [InlineData("--size", "20", "bitmap font of size 4")]
    [InlineData("--bits", "3", "1, 2 or 4")]
    [InlineData("--range", "4E00-9FFF", "looks like hex")]
    [InlineData("--range", "0400-0450", "looks like hex")]
    [InlineData("--range", "90-65", "ends before it starts")]
    [InlineData("--range", "0-99999999999", "past U+10FFFF")]
    [InlineData("--range", "klingon", "cyrillic")]
    [InlineData("--chars", "xyz", "none of the chosen characters")]
    [InlineData("--chars", "\n", "No characters")]
    public void A_bad_option_is_refused_by_cause(string option, string value, string cause) => AssertRefused(Convert(Bdf, option, value), cause);

    [Theory]
    [InlineData("ENDFONT", "", "cut short")]
    [InlineData("c0", "zz", "line 12: expected row 3")]
    [InlineData("BBX 2 3", "BBX 2 2", "expected ENDCHAR")]
    [InlineData("BBX 2 3", "BBX 99999 99999", "line 8: a size is over 255")]
    [InlineData("BBX 2 3", "BBX -2 3", "negative")]
    [InlineData("ENCODING 106", "", "no ENCODING")]
    [InlineData("ISO10646", "Klingon", "cannot map")]
    [InlineData("STARTFONT", "wOFF", "WOFF")]
    [InlineData("STARTFONT", "hello", "not a TTF, OTF or BDF")]
    public void A_broken_BDF_font_is_refused_by_cause(string good, string bad, string cause) => AssertRefused(Convert(Bdf.Replace(good, bad)), cause);

    [Fact]
    public void A_truncated_outline_font_is_refused() => AssertRefused(Convert(TinyTrueType.Build()[..^3]), "cut short");

    private void AssertRefused(Lcm run, string cause)
    {
        Assert.Contains(cause, run.Error);
        Assert.Equal((2, false), (run.ExitCode, File.Exists(_folder["f.bin"])));
    }

    private Lcm Convert(string font, params string[] options) => Convert(Encoding.ASCII.GetBytes(font), options);

    private Lcm Convert(byte[] font, params string[] options)
    {
        File.WriteAllBytes(_folder["font"], font);
        return Lcm.Run(["font", _folder["font"], "--out", _folder["f.bin"], .. options]);
    }

    private Font Converted() => new(File.ReadAllBytes(_folder["f.bin"]));

    private string[] Draw(string text)
    {
        Font font = Converted();
        var canvas = new Canvas(font.MeasureWidth(text), font.Height);
        canvas.DrawText(0, 0, text, font, Rgb565.White, Rgb565.Black);
        char Letter(int x, int y) => canvas.GetPixel(x, y) switch { Rgb565.Black => '.', Rgb565.White => '#', _ => '+' };
        return [.. Enumerable.Range(0, canvas.Height).Select(y => string.Concat(Enumerable.Range(0, canvas.Width).Select(x => Letter(x, y))))];
    }
}
