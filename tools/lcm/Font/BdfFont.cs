using System.Globalization;
using System.Text;

namespace NfLcm.Cli;

/// <summary>Reads fonts in the Glyph Bitmap Distribution Format.</summary>
internal sealed class BdfFont(string path, string text)
{
    private readonly string[] _lines = text.Split('\n');
    private readonly Dictionary<string, string> _properties = [];
    private int _line;

    /// <summary>The size that the font was drawn for. Known once <see cref="Read"/> has run.</summary>
    public int PixelSize { get; private set; }

    public GlyphSet Read(IReadOnlySet<int> codes)
    {
        int[]? box = null;
        int? advance = null;
        int ascent = 0, descent = 0;
        Func<int, int>? toUnicode = null;
        var glyphs = new SortedDictionary<int, Glyph>();
        while (Next() is var (key, value) && key != "ENDFONT")
        {
            if (key == "FONTBOUNDINGBOX")
            {
                box = Box(value);
                (ascent, descent, PixelSize) = (box[1] + box[3], -box[3], box[1]);
            }
            else if (key == "FONT_ASCENT")
            {
                ascent = Pixels(value, 1)[0];
            }
            else if (key == "FONT_DESCENT")
            {
                descent = Pixels(value, 1)[0];
            }
            else if (key == "PIXEL_SIZE")
            {
                PixelSize = Pixels(value, 1)[0];
            }
            else if (key == "DWIDTH")
            {
                advance = Pixels(value, 1)[0];
            }
            else if (key == "BITS_PER_PIXEL" || (key == "SIZE" && Words(value).Length > 3))
            {
                if (Words(value) is not [.., "1"]) throw Fault("grey-level BDF is not supported; export the font with one bit a pixel");
            }
            else if (key == "STARTCHAR")
            {
                toUnicode ??= CharacterMap();
                var (code, glyph) = ReadGlyph(box, advance);
                if (code >= 0 && toUnicode(code) is int unicode && codes.Contains(unicode)) glyphs[unicode] = glyph;
            }
            else
            {
                _properties[key] = value.Trim('"');
            }
        }

        return new GlyphSet(ascent, descent, FixedPitch: false, glyphs, _properties.GetValueOrDefault("COPYRIGHT"));
    }

    private static string[] Words(string value) => value.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    private (int Code, Glyph Glyph) ReadGlyph(int[]? box, int? advance)
    {
        int? code = null;
        while (Next() is var (key, value) && key != "BITMAP")
        {
            if (key == "ENCODING") code = Numbers(value, 1)[0];
            else if (key == "DWIDTH") advance = Pixels(value, 1)[0];
            else if (key == "BBX") box = Box(value);
            else if (key is "ENDCHAR" or "STARTCHAR" or "ENDFONT") throw Fault("the glyph has no BITMAP");
        }

        if (code == null || box == null) throw Fault($"the glyph has no {(code == null ? "ENCODING" : "BBX")}");
        int width = box[0], height = width == 0 ? 0 : box[1];
        byte[] coverage = new byte[width * height];
        for (int y = 0; y < height; y++)
        {
            string row = Next().Key;
            if (row.Length * 4 < width || !row.All(char.IsAsciiHexDigit)) throw Fault($"expected row {y + 1} of {height}, with {width} bits in hex");
            for (int x = 0; x < width; x++)
            {
                int digit = row[x / 4] <= '9' ? row[x / 4] - '0' : (row[x / 4] & 7) + 9;
                if (((digit << (x % 4)) & 8) != 0) coverage[(y * width) + x] = 255;
            }
        }

        while (Next().Key != "ENDCHAR")
        {
            if (coverage.Length > 0) throw Fault($"expected ENDCHAR after {height} rows");
        }

        return (code.Value, new Glyph(Math.Max(0, advance ?? width), box[2], -box[3] - height, width, height, coverage));
    }

    // ENCODING values are in the font's own character set.
    private Func<int, int> CharacterMap()
    {
        string registry = _properties.GetValueOrDefault("CHARSET_REGISTRY", "").ToUpperInvariant(), variant = _properties.GetValueOrDefault("CHARSET_ENCODING", "");
        if (registry is "" or "UNICODE" or "FONTSPECIFIC" || registry.StartsWith("ISO10646", StringComparison.Ordinal) || registry.StartsWith("ISO646", StringComparison.Ordinal) || (registry, variant) is ("ISO8859", "1"))
        {
            return code => code;
        }

        // The 94x94 sets are stored without the top bits that their EUC encodings have.
        var (name, topBits) = registry.Split('.')[0] switch
        {
            "GB2312" => ("gb2312", 0x8080),
            "JISX0208" => ("euc-jp", 0x8080),
            "KSC5601" => ("euc-kr", 0x8080),
            "GBK" or "BIG5" => (registry.Split('.')[0], 0),
            "ISO8859" => ("iso-8859-" + variant, 0),
            "MICROSOFT" or "IBM" => (variant.Replace("CP125", "windows-125", StringComparison.OrdinalIgnoreCase), 0),
            _ => ($"{registry}-{variant}", 0),
        };
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(name, EncoderFallback.ReplacementFallback, new DecoderReplacementFallback(""))
            ?? throw new InputException($"{path} is in the character set {registry}-{variant}, which lcm cannot map to Unicode; use the font's ISO10646 version.");
        return code => encoding.GetString(code > 255 ? [(byte)((code | topBits) >> 8), (byte)(code | topBits)] : [(byte)code]) is [char only] ? only : -1;
    }

    private (string Key, string Value) Next()
    {
        while (_line < _lines.Length)
        {
            string[] parts = _lines[_line++].Trim().Split((char[]?)null, 2, StringSplitOptions.TrimEntries);
            if (parts[0] is not ("" or "COMMENT")) return (parts[0], parts.Length > 1 ? parts[1] : "");
        }

        throw new InputException($"{path} is cut short: it ends before ENDFONT.");
    }

    private int[] Box(string value) => Pixels(value, 4) is [>= 0, >= 0, ..] box ? box : throw Fault("a width or height is negative");

    private int[] Pixels(string value, int count) =>
        Numbers(value, count) is var numbers && numbers.All(n => n is >= -FontEncoder.MaxSide and <= FontEncoder.MaxSide) ? numbers : throw Fault($"a size is over {FontEncoder.MaxSide} pixels");

    private int[] Numbers(string value, int count)
    {
        string[] words = Words(value);
        int[] numbers = new int[count];
        for (int i = 0; i < count; i++)
        {
            if (i >= words.Length || !int.TryParse(words[i], NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out numbers[i])) throw Fault($"expected {(count == 1 ? "a whole number" : $"{count} whole numbers")}");
        }

        return numbers;
    }

    private InputException Fault(string cause) => new($"{path}, line {_line}: {cause}.");
}
