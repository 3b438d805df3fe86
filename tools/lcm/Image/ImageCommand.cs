using System.CommandLine;
using SkiaSharp;

namespace NfLcm.Cli;

/// <summary><c>lcm image</c>: converts a picture for the device.</summary>
internal sealed class ImageCommand : Command
{
    private const int LargestPanelSide = 320;

    private readonly Argument<string> _file = new("FILE") { Description = "A PNG, JPEG, BMP, GIF or SVG picture." };
    private readonly Option<string> _format = Choices.Option<ImageFormat>(
        "--format",
        "How to store the pixels. The default, auto, picks a small form that loses nothing and draws quickly. "
        + "alpha and mask keep soft edges.");

    private readonly Option<int?> _width = Flags.Number("--width", "PIXELS", "Resizes to this width.");
    private readonly Option<int?> _height = Flags.Number("--height", "PIXELS", "Resizes to this height.");
    private readonly Option<string> _fit = Choices.Option<Fit>(
        "--fit", "With both sides given: fit inside them (the default), fill them and crop, or distort.");

    private readonly Option<int?> _colors = Flags.Number("--colors", "2..256", "Keeps at most this many colours.");
    private readonly Option<bool> _dither = new("--dither") { Description = "Mixes neighbouring pixels to hide bands in gradients and photographs." };
    private readonly Option<string> _transparent = new("--transparent") { HelpName = "RRGGBB", Description = "Makes this colour transparent." };
    private readonly Option<string> _background = new("--background") { HelpName = "RRGGBB", Description = "Blends transparency into this colour, for smooth edges and faster drawing." };
    private readonly AssetOutput _output;

    public ImageCommand()
        : base("image", "Converts a picture to C# or a binary resource.")
    {
        Arguments.Add(_file);
        foreach (Option option in new Option[] { _format, _width, _height, _fit, _colors, _dither, _transparent, _background }) Options.Add(option);
        _output = new AssetOutput(this);
        SetAction(Run);
    }

    private static int? Number(ParseResult parsed, Option<int?> option, int least, int most)
    {
        int? value = parsed.GetValue(option);
        return value < least || value > most ? throw new InputException($"{option.Name} {value} is out of range; give {least} to {most}.") : value;
    }

    private static SKColor? Color(ParseResult parsed, Option<string> option)
    {
        if (parsed.GetValue(option) is not string text) return null;
        string digits = text.StartsWith("0x", StringComparison.OrdinalIgnoreCase) ? text[2..] : text.TrimStart('#');
        return digits.Length == 6 && SKColor.TryParse(digits, out SKColor color) ? color : throw new InputException($"{option.Name} {text} is not a colour; give six hex digits, such as FF00FF.");
    }

    private void Run(ParseResult parsed)
    {
        string path = parsed.GetRequiredValue(_file);
        ImageFormat format = Choices.Read<ImageFormat>(parsed, _format);
        int? width = Number(parsed, _width, 1, RasterLoader.MaxSide), height = Number(parsed, _height, 1, RasterLoader.MaxSide), colors = Number(parsed, _colors, 2, 256);
        bool isSmooth = format is ImageFormat.Alpha or ImageFormat.Mask;
        InputException Needless(Option option) =>
            new($"{option.Name} does not apply to --format {parsed.GetValue(_format)}.");
        if (colors != null && (isSmooth || format is ImageFormat.Mono or ImageFormat.Rgb666)) throw Needless(_colors);
        if (isSmooth && parsed.GetValue(_background) != null) throw Needless(_background);
        if (format == ImageFormat.Mask && parsed.GetValue(_dither)) throw Needless(_dither);
        if (parsed.GetValue(_fit) != null && (width == null || height == null)) throw new InputException("--fit needs both --width and --height.");

        void Note(string text) => parsed.InvocationConfiguration.Error.WriteLine($"lcm: {text}");
        Fit fit = Choices.Read<Fit>(parsed, _fit);
        var loader = new RasterLoader(width, height, fit, Color(parsed, _transparent), Color(parsed, _background));
        Raster picture = (loader with { KeepsAlpha = isSmooth }).Load(path, Note);
        if ((width ?? height) == null && Math.Max(picture.Width, picture.Height) > LargestPanelSide)
        {
            Note($"{path} is {picture.Width}x{picture.Height} pixels, larger than most panels; --width and --height resize it.");
        }

        if (format == ImageFormat.Mask) picture = MaskShape.Find(picture, text => Note($"{path} {text}"));
        _output.Write(parsed, ImageConverter.Convert(picture, format, colors, parsed.GetValue(_dither)), path);
    }
}
