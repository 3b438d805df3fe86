using System.Globalization;
using System.Text.RegularExpressions;

namespace NfLcm.Cli.Init;

/// <summary>Finds a module's controller, bus and size in the text around its listing.</summary>
internal sealed class TextFacts(PlainText text, Listing listing, List<(int Line, string Text)> assumed)
{
    public const int LongestSide = 4096;
    private const int ShortestSide = 64, MostFields = 16;

    public string Controller(string path)
    {
        Match[] all = text.Find(ControllerName);
        string own = ControllerName.Match(listing.Name.Text).Value;
        Match? best = all.FirstOrDefault(match => ControllerLabel.IsMatch(text.LineBefore(match)))
            ?? all.FirstOrDefault(match => match.Value == own)
            ?? all.GroupBy(match => match.Value.ToUpperInvariant())
                .MaxBy(group => (group.Count(match => !text.IsInComment(match)), group.Count()))?.First();
        string controller = best?.Value ?? ControllerName.Match(Path.GetFileName(path)).Value;
        assumed.Add((text.LineOf(best), controller.Length > 0
            ? $"took the controller to be {controller.ToUpperInvariant()}; --controller sets it"
            : "found no controller's name, and assumed one with the standard commands; --controller sets it"));
        return controller.Length > 0 ? controller : "DCS";
    }

    public BusKind Bus()
    {
        if (DsiText.Match(text.Text) is not { Success: true } dsi) return BusKind.Spi4;
        bool alsoSpi = SpiText.IsMatch(text.Text);
        assumed.Add((text.LineOf(dsi), alsoSpi
            ? "took the bus to be SPI, but the text also speaks of MIPI DSI; --bus sets it"
            : "took the bus to be MIPI DSI; --bus sets it"));
        return alsoSpi ? BusKind.Spi4 : BusKind.Dsi;
    }

    /// <summary>The glass's size: from constants, a datasheet's table, the window, or any mention.</summary>
    public (int Width, int Height) Size(TableFacts table, (int Width, int Height)? memory)
    {
        Match[] all = [.. text.Find(SizeText).Where(match => IsSize(SizeOf(match)))];
        Match? labelled = all.FirstOrDefault(match =>
            match.Value.Contains("RGB", StringComparison.OrdinalIgnoreCase)
                || SizeLabel.IsMatch(text.LineBefore(match)));
        ((int, int), int)? Mention(Match? match) => match is null ? null : (SizeOf(match), text.LineOf(match));

        // A window over all of the memory says nothing of the glass.
        bool windowTells = table.Window is Window window && IsSize(window.Size)
            && !(window.Size.Width >= memory?.Width && window.Size.Height >= memory?.Height);
        ((int Width, int Height) Size, int Line)? found = DefinedSize()
            ?? Mention(labelled)
            ?? (windowTells ? (table.Window!.Size, table.Window.Line) : Mention(all.FirstOrDefault()));
        (int Width, int Height) glass = found?.Size ?? memory ?? (240, 320);

        // Datasheets often give the size in landscape.
        bool isTurned = memory is null ? table.IsLandscape && glass.Width > glass.Height
            : Math.Sign(glass.Width - glass.Height) * Math.Sign(memory.Value.Width - memory.Value.Height) < 0;
        if (isTurned && glass != table.Window?.Size) glass = (glass.Height, glass.Width);
        string verb = found is null ? "found no size, and assumed" : "took the size to be";
        assumed.Add((found?.Line ?? 0, $"{verb} {glass.Width}x{glass.Height}; --size sets it"));
        return glass;
    }

    private ((int, int), int)? DefinedSize()
    {
        Constant Field(Match match) =>
            new(match.Groups["name"].Value, Literals.Integer(match.Groups["n"].Value) ?? 0, text.LineOf(match));
        IEnumerable<Match> fields = text.Find(SizeField).Where(match => !text.IsInComment(match)).Take(MostFields);
        Constant[] sides = [.. listing.Constants.Concat(fields.Select(Field))
            .Where(constant => constant.Value is >= ShortestSide and <= LongestSide)];

        Constant First(string side) =>
            sides.FirstOrDefault(constant => SideName.Match(new Name(constant.Name).Words).Groups[side].Success);
        Constant width = First("width"), height = First("height");
        return width.Value > 0 && height.Value > 0 ? (((int)width.Value, (int)height.Value), width.Line) : null;
    }

    private static bool IsSize((int Width, int Height) size) =>
        size is ( >= ShortestSide and <= LongestSide, >= ShortestSide and <= LongestSide);

    private static (int, int) SizeOf(Match match) => (
        int.Parse(match.Groups["w"].Value, CultureInfo.InvariantCulture),
        int.Parse(match.Groups["h"].Value, CultureInfo.InvariantCulture));

    private static readonly Regex ControllerName = new(
        "(?<![A-Za-z0-9])(?i:ST7[0-9]{3,4}|ILI9[0-9]{3,4}|GC9[0-9A-D][0-9]{2}|HX8[0-9]{3}|JD9[0-9]{3}|NV30[0-9]{2}"
        + "|NT35[0-9]{3}|RM6[0-9]{4}|R61[0-9]{3}|OTM[0-9]{4})([A-Z][0-9]?(?![A-Za-z0-9]))?");

    private static readonly Regex ControllerLabel = new(@"driver|controller|\bIC\b|驱动", RegexOptions.IgnoreCase);

    // 240x320, 240(H)X320(V), 240 x 3RGB x 320, 240*(RGB)*320; not a length in millimetres.
    private static readonly Regex SizeText = new(
        @"(?<![0-9.])(?<w>[1-9][0-9]{1,3}) ?(\([HW]\))? ?([x*]? ?3? ?\(?RGB\)?)? ?[x*] ?"
        + @"(?<h>[1-9][0-9]{1,3})(?![0-9]|\.[0-9]| ?mm)",
        RegexOptions.IgnoreCase);

    // .hdisplay = 600, hactive = <600> or width=240.
    private static readonly Regex SizeField = new(
        @"\b(?<name>[hv](display|active)|width|height) {0,20}= {0,20}<?(?<n>[0-9]{2,4})\b");

    // WIDTH, MY_LCD_WIDTH or ST7789_TFTHEIGHT, but not FONT_WIDTH.
    private static readonly Regex SideName = new(
        @"^((\w+ ){0,3}(lcd|lcm|tft|screen|panel|disp|display|glass) )?"
        + @"((lcd|lcm|tft|frame|example|default|\w{1,3} \d+( [a-z]( \d+)?)?) )*(tft|lcd)?"
        + @"((?<width>width|w|col|cols|columns|[hx] ?(max )?(res|size|active|display|pixels?)|hor res)"
        + @"|(?<height>height|h|row|rows|[vy] ?(max )?(res|size|active|display|pixels?)|ver res))$");

    // MIPI also names the command set and the buses of ordinary panels.
    private static readonly Regex DsiText = new(
        @"(?<![a-z])(mipi(?![ _-]?(d(bi|cs|pi)|display))|dsi)(?![a-z])", RegexOptions.IgnoreCase);

    // Not SPI_WriteData, with which listings for DSI panels talk to a bridge chip.
    private static readonly Regex SpiText = new("SPI(?!_)");
    private static readonly Regex SizeLabel = new("resolution|pixels|dots|分辨率", RegexOptions.IgnoreCase);
}
