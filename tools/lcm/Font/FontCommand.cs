using System.CommandLine;
using SkiaSharp;

namespace NfLcm.Cli;

/// <summary><c>lcm font</c>: converts a TTF, OTF or BDF font for the device.</summary>
internal sealed class FontCommand : Command
{
    private const int DefaultSize = 16;

    private readonly Argument<string> _file = new("FILE") { Description = "A TTF, TTC, OTF or BDF font." };
    private readonly Option<int?> _size = Flags.Number("--size", "PIXELS", $"The em size of a TTF or OTF font. The default is {DefaultSize}.");
    private readonly Option<int?> _bits = Flags.Number("--bits", "1|2|4", "Bits a pixel; 2 and 4 are anti-aliased. The default is 2, or 1 for BDF.");
    private readonly Option<string[]> _ranges = new("--range")
    {
        HelpName = "LIST",
        Description = $"Characters by code, such as 32-126,0xB0,U+0400-04FF, or by name: {CharacterSet.Names}. "
            + "With no characters chosen: ASCII and the degree sign.",
    };

    private readonly Option<string[]> _chars = new("--chars") { HelpName = "TEXT", Description = "Characters, typed out." };
    private readonly Option<string[]> _texts = new("--text") { HelpName = "FILE", Description = "The characters of a text file (UTF-8, UTF-16 or GBK)." };
    private readonly Option<bool> _trim = new("--trim") { Description = "Makes lines only as tall as the chosen characters need." };
    private readonly Option<bool> _evenDigits = new("--even-digits")
    {
        Description = "Gives the digits one width, so that a changing number stands still.",
    };

    private readonly Option<bool> _thin = new("--thin")
    {
        Description = "Gives smooth edges less ink, to match the font Sans and what lcm 0.2 converted.",
    };

    private readonly Option<int?> _lower =
        Flags.Number("--lower", "PIXELS", "Moves the glyphs down from the baseline, as icons in a text need.");

    private readonly Option<bool> _separate = new("--separate")
    {
        Description = "Makes a fallback whose characters take RAM one by one, as they are used. It suits icons.",
    };

    private readonly Option<string> _face = new("--face")
    {
        HelpName = "N|NAME",
        Description = "The face of a collection (TTC), by its number from 0 or words of its name. The default is 0.",
    };

    private readonly Option<string> _hinting = Choices.Option<Hinting>(
        "--hinting",
        "Moves strokes onto whole pixels: light only the level ones, full the upright ones too. "
        + $"The default, auto, is full for 1 bit and for letters up to size {OutlineFont.LargestSmallSize}, or else light.");

    private readonly AssetOutput _output;

    public FontCommand()
        : base("font", "Converts a font to C# or a binary resource.")
    {
        Arguments.Add(_file);
        Option[] options =
            [_size, _bits, _ranges, _chars, _texts, _trim, _evenDigits, _thin, _lower, _separate, _face, _hinting];
        foreach (Option option in options) Options.Add(option);
        _output = new AssetOutput(this);
        SetAction(Run);
    }

    private static GlyphSet ReadBdf(string path, byte[] file, SortedSet<int> codes, int? size)
    {
        string? other = file switch
        {
            [(byte)'w', (byte)'O', (byte)'F', ..] => "a WOFF web font; use its TTF or OTF version",
            [1, (byte)'f', (byte)'c', (byte)'p', ..] => "a PCF font; convert it with pcf2bdf",
            [0x1F, 0x8B, ..] or [(byte)'P', (byte)'K', ..] => "an archive; unpack the font first",
            _ when file.Take(4096).Where(b => b != 0).ToArray().AsSpan().IndexOf("STARTFONT"u8) < 0 => "not a TTF, OTF or BDF font",
            _ => null,
        };
        if (other != null) throw new InputException($"{path} is {other}.");

        var font = new BdfFont(path, TextFile.Read(path, 64).Text);
        GlyphSet set = font.Read(codes);
        if (size != null && size != font.PixelSize && size != set.Ascent + set.Descent)
        {
            throw new InputException($"{path} is a bitmap font of size {font.PixelSize}; leave out --size, and enlarge it on the device with Font.Scaled.");
        }

        return set;
    }

    private static SKBitmap Preview(byte[] data, IEnumerable<int> codes)
    {
        var font = new Font(data);
        string text = string.Concat(codes.Select(char.ConvertFromUtf32));
        int width = Math.Clamp((int)Math.Sqrt(2.0 * font.MeasureWidth(text) * font.Height), 320, 4096);
        int height = Math.Min(font.MeasureHeight(text, width), 4096);
        return DevicePreview.Draw(width, height, surface => surface.DrawTextBox(0, 0, width, height, text, font, Rgb565.White, Rgb565.Black, TextLayout.Wrap));
    }

    private void Run(ParseResult parsed)
    {
        void Note(string text) => parsed.InvocationConfiguration.Error.WriteLine($"lcm: {text}");
        string path = parsed.GetRequiredValue(_file);
        int? size = parsed.GetValue(_size);
        if (size is < 4 or > FontEncoder.MaxSide) throw new InputException($"--size {size} is out of range; give 4 to {FontEncoder.MaxSide} pixels.");
        if (parsed.GetValue(_bits) is not (null or 1 or 2 or 4)) throw new InputException("--bits must be 1, 2 or 4.");

        SortedSet<int> wanted = ChooseCharacters(parsed), codes = [' ', .. wanted];
        byte[] file = AssetInput.Read(path);
        bool outline = OutlineFont.Recognizes(file);
        int bits = parsed.GetValue(_bits) ?? (outline ? 2 : 1);
        Hinting hinting = Choices.Read<Hinting>(parsed, _hinting);
        var renderer = new OutlineFont(size ?? DefaultSize, bits, hinting, parsed.GetValue(_face))
        {
            IsThin = parsed.GetValue(_thin),
        };
        GlyphSet set = outline ? renderer.Render(path, file, codes, Note) : ReadBdf(path, file, codes, size);
        if (!outline && (renderer.Face != null || renderer.Hinting != Hinting.Auto))
        {
            throw new InputException(
                $"{path} is a BDF font, with one face and no outlines; leave out --face and --hinting.");
        }

        int[] missing = [.. wanted.Where(code => code != ' ' && !Font.IsInvisible(code)).Except(set.Glyphs.Keys)];
        string examples = CharacterSet.Describe(missing);
        if (missing.Length > 0 && set.Glyphs.Keys.All(code => code == ' ')) throw new InputException($"{path} has none of the chosen characters: {examples}");

        // Without a space, the gaps between words would be boxes.
        set.Glyphs.TryAdd(' ', new Glyph(Math.Max(1, (set.Ascent + set.Descent) / 2), 0, 0, 0, 0, []));
        foreach (int code in wanted.Where(Font.IsInvisible)) set.Glyphs[code] = new Glyph(0, 0, 0, 0, 0, []);
        if (parsed.GetValue(_evenDigits)) set.EvenOutDigits(bits);
        if (parsed.GetValue(_lower) is int rows) set = set.Lowered(rows);
        byte[] data = FontEncoder.Encode(set, bits, parsed.GetValue(_trim));
        string summary = $"{set.Glyphs.Count:N0} characters, {data[Font.HeightAt]} pixels tall, {bits}-bit";
        string ram = $"about {(data.Length / set.Glyphs.Count) + Font.RangeBytes:N0} bytes for each character that is loaded";
        var asset = new ConvertedAsset("Font", data, summary, ram, () => Preview(data, set.Glyphs.Keys))
        {
            Credit = set.Credit,
            Glyphs = parsed.GetValue(_separate) ? FontEncoder.EncodeEach(set, bits) : null,
        };
        _output.Write(parsed, asset, path, outline ? $" {size ?? DefaultSize}" : "");
        foreach (string warning in ScriptLimits.Warnings(set.Glyphs.Keys)) Note(warning);
        if (missing.Length == 0) return;
        Note($"{path} lacks {missing.Length:N0} of the chosen characters, which will be drawn as boxes: {examples}");
    }

    private SortedSet<int> ChooseCharacters(ParseResult parsed)
    {
        string[] ranges = parsed.GetValue(_ranges) ?? [], chars = parsed.GetValue(_chars) ?? [], texts = parsed.GetValue(_texts) ?? [];
        if (ranges.Length + chars.Length + texts.Length == 0) ranges = ["ascii,0xB0"];
        SortedSet<int> codes = [.. ranges.SelectMany(CharacterSet.OfRanges), .. chars.SelectMany(CharacterSet.OfText)];
        foreach (string path in texts)
        {
            TextFile text = TextFile.Read(path);
            codes.UnionWith(CharacterSet.OfText(text.Text));
            if (text.GuessedEncoding != null)
            {
                string sample = string.Concat(text.Text.EnumerateRunes().Where(rune => !rune.IsAscii).Take(8));
                parsed.InvocationConfiguration.Error.WriteLine($"lcm: {path} is not Unicode and was read as {text.GuessedEncoding} ({sample}); if that is wrong, save it as UTF-8.");
            }
        }

        return codes.Count > 0 ? codes : throw new InputException("No characters were chosen: the text or range has nothing that can be drawn.");
    }
}
