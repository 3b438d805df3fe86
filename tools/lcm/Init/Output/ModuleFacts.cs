using System.Globalization;
using System.Text.RegularExpressions;

namespace NfLcm.Cli.Init;

/// <summary>What a module definition needs beside its table.</summary>
internal sealed partial record ModuleFacts(string Name, string Controller, (int Width, int Height) Size, (int Width, int Height) Memory, bool IsRound)
{
    private const int LongestSide = 4096;

    /// <summary>Each fact that the user did not give, with where it came from.</summary>
    public List<(int Line, string Text)> Assumptions { get; private init; } = [];

    /// <summary>The library's own description of the controller, if it has one that fits.</summary>
    public string? BuiltInController => (Controller, Memory) switch
    {
        (['S', 'T', '7', '7', '8', '9', ..], (240, 320)) => "St7789",
        (['G', 'C', '9', 'A', '0', '1', ..], (240, 240)) => "Gc9a01",
        _ => null,
    };

    public BusKind Bus { get; private init; }

    /// <summary>Set for a DSI module.</summary>
    public VideoFacts? Video { get; private init; }

    /// <summary>Completes the facts that the user gave from the file's text.</summary>
    public static ModuleFacts Find(string path, string text, Listing listing, Given given)
    {
        var assumed = new List<(int, string)>();
        text = Lexer.Repair(text);
        string name = given.Name ?? Path.GetFileNameWithoutExtension(path);
        if (given.Name is null) assumed.Add((0, $"took the name {name} from the file's; --name sets it"));
        string controller = (given.Controller ?? FindController(path, text, listing, assumed)).ToUpperInvariant();
        BusKind bus = given.Bus is null ? FindBus(text, assumed) : Catalog.FindBus(given.Bus);
        if (bus == BusKind.Dsi && given.Memory is not null) throw new InputException("--memory has no effect on a DSI module, whose picture is in the MCU; remove it, or give another --bus.");

        (int Width, int Height)? frame = bus == BusKind.Dsi ? null : given.Memory is null ? KnownMemory(controller) : Flags.ParseSize("--memory", given.Memory, LongestSide);
        (int Width, int Height) glass = given.Size is null ? FindSize(text, frame, assumed) : Flags.ParseSize("--size", given.Size, LongestSide);
        if (bus == BusKind.Dsi) return new ModuleFacts(name, controller, glass, glass, IsRound: false) { Assumptions = assumed, Bus = bus, Video = VideoFacts.Find(text, assumed) };

        if (glass.Width > frame?.Width || glass.Height > frame?.Height)
        {
            throw new InputException($"a glass of {glass.Width}x{glass.Height} does not fit the {controller}'s memory of {frame.Value.Width}x{frame.Value.Height}; check --size, --controller and --memory.");
        }

        if (frame is null) assumed.Add((0, "assumed that the controller's memory is the size of the glass; --memory sets it"));
        else if (frame != glass) assumed.Add((0, $"assumed that the glass starts at the corner of the {frame.Value.Width}x{frame.Value.Height} memory; if the picture is shifted, set OffsetX and OffsetY"));

        bool round = controller.StartsWith("GC9A01", StringComparison.Ordinal) && glass == (240, 240);
        if (round) assumed.Add((0, "assumed round glass, as on most GC9A01 modules; if it is square, remove IsRound"));
        return new ModuleFacts(name, controller, glass, frame ?? glass, round) { Assumptions = assumed, Bus = bus };
    }

    public static int LineOf(string text, Match? match) => match is null ? 0 : 1 + text.AsSpan(0, match.Index).Count('\n');

    private static string FindController(string path, string text, Listing listing, List<(int, string)> assumed)
    {
        Match[] all = [.. ControllerName().Matches(text).Cast<Match>()];
        string own = ControllerName().Match(listing.Name.Text).Value;
        Match? best = all.FirstOrDefault(m => ControllerLabel().IsMatch(LineBefore(text, m))) ?? all.FirstOrDefault(m => m.Value == own)
            ?? all.GroupBy(m => m.Value.ToUpperInvariant()).MaxBy(group => group.Count())?.First();
        string controller = best?.Value ?? ControllerName().Match(Path.GetFileName(path)).Value;
        assumed.Add((LineOf(text, best), controller.Length > 0
            ? $"took the controller to be {controller.ToUpperInvariant()}; --controller sets it"
            : "found no controller's name, and assumed one with the standard commands; --controller sets it"));
        return controller.Length > 0 ? controller : "DCS";
    }

    private static BusKind FindBus(string text, List<(int, string)> assumed)
    {
        if (DsiText().Match(text) is not { Success: true } dsi) return BusKind.Spi4;
        bool alsoSpi = SpiText().IsMatch(text);
        assumed.Add((LineOf(text, dsi), alsoSpi ? "took the bus to be SPI, but the text also speaks of MIPI DSI; --bus sets it" : "took the bus to be MIPI DSI; --bus sets it"));
        return alsoSpi ? BusKind.Spi4 : BusKind.Dsi;
    }

    private static (int, int) FindSize(string text, (int Width, int Height)? frame, List<(int, string)> assumed)
    {
        Match[] all = [.. SizeText().Matches(text).Where(m => SizeOf(m) is ( >= 64 and <= LongestSide, >= 64 and <= LongestSide))];
        Match? best = all.FirstOrDefault(m => m.Value.Contains("RGB", StringComparison.OrdinalIgnoreCase) || SizeLabel().IsMatch(LineBefore(text, m))) ?? all.FirstOrDefault();
        (int Width, int Height) glass = best is null ? frame ?? (240, 320) : SizeOf(best);

        // Datasheets often give the size in landscape.
        if (glass.Width > frame?.Width && glass.Height < glass.Width) glass = (glass.Height, glass.Width);
        assumed.Add((LineOf(text, best), $"{(best is null ? "found no size, and assumed" : "took the size to be")} {glass.Width}x{glass.Height}; --size sets it"));
        return glass;
    }

    private static (int, int)? KnownMemory(string controller) => controller[..Math.Min(6, controller.Length)] switch
    {
        "ST7789" => (240, 320),
        "GC9A01" => (240, 240),
        "ST7735" => (132, 162),
        "ST7796" => (320, 480),
        _ when controller is "ILI9340" or "ILI9341" or "ILI9341V" => (240, 320),
        _ when controller is "ILI9481" or "ILI9486" or "ILI9488" => (320, 480),
        _ => null,
    };

    private static (int, int) SizeOf(Match match) => (int.Parse(match.Groups["w"].Value, CultureInfo.InvariantCulture), int.Parse(match.Groups["h"].Value, CultureInfo.InvariantCulture));

    private static ReadOnlySpan<char> LineBefore(string text, Match match)
    {
        ReadOnlySpan<char> before = text.AsSpan(Math.Max(0, match.Index - 60)..match.Index);
        return before[(before.LastIndexOf('\n') + 1)..];
    }

    [GeneratedRegex(@"(?<![A-Za-z0-9])(?i:ST7[0-9]{3,4}|ILI9[0-9]{3,4}|GC9[0-9A-D][0-9]{2}|HX8[0-9]{3}|JD9[0-9]{3}|NV30[0-9]{2}|NT35[0-9]{3}|RM6[0-9]{4}|R61[0-9]{3}|OTM[0-9]{4})([A-Z][0-9]?(?![A-Za-z0-9]))?")]
    private static partial Regex ControllerName();

    [GeneratedRegex(@"driver|controller|\bIC\b|驱动", RegexOptions.IgnoreCase)]
    private static partial Regex ControllerLabel();

    // 240x320, 240(H)X320(V), 240 x 3RGB x 320, 240*(RGB)*320; not a length in millimetres.
    [GeneratedRegex(@"(?<![0-9.])(?<w>[1-9][0-9]{1,3}) ?(\([HW]\))? ?([x*]? ?3? ?\(?RGB\)?)? ?[x*] ?(?<h>[1-9][0-9]{1,3})(?![0-9]|\.[0-9]| ?mm)", RegexOptions.IgnoreCase)]
    private static partial Regex SizeText();

    // MIPI also names the command set and the buses of ordinary panels.
    [GeneratedRegex(@"(?<![a-z])(mipi(?![ _-]?(d(bi|cs|pi)|display))|dsi)(?![a-z])", RegexOptions.IgnoreCase)]
    private static partial Regex DsiText();

    // Not SPI_WriteData, with which listings for DSI panels talk to a bridge chip.
    [GeneratedRegex("SPI(?!_)")]
    private static partial Regex SpiText();

    [GeneratedRegex("resolution|pixels|dots|分辨率", RegexOptions.IgnoreCase)]
    private static partial Regex SizeLabel();
}
