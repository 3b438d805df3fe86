using System.Text.RegularExpressions;

namespace NfLcm.Cli.Init;

/// <summary>What a DSI module needs beside its table, from comments, #define lines or a structure.</summary>
/// <remarks>A length that was not found is 0, which opening refuses by name.</remarks>
internal sealed record VideoFacts(List<(string Property, int Value)> Timing, int Lanes)
{
    private const int HostLanes = 2, MostLookedAt = 100;

    private static readonly string[] Lengths = ["HorizontalSync", "HorizontalBackPorch", "HorizontalFrontPorch",
        "VerticalSync", "VerticalBackPorch", "VerticalFrontPorch"];

    public static VideoFacts Find(PlainText text, List<(int Line, string Text)> assumed)
    {
        ILookup<string, Match> settings = text.Find(Length).ToLookup(PropertyOf);
        List<(string Property, int Value)> timing =
            [.. Lengths.Select(property => (property, settings[property].Select(NumberOf).FirstOrDefault()))];
        if (settings.FirstOrDefault()?.First() is Match first)
        {
            assumed.Add((text.LineOf(first), "took the video's timing from the text; "
                + "check it against the datasheet's timing table"));
        }

        foreach (IGrouping<string, Match> group in settings)
        {
            if (group.FirstOrDefault(match => NumberOf(match) != NumberOf(group.First())) is not Match other) continue;
            assumed.Add((text.LineOf(other), $"took {group.Key} to be {NumberOf(group.First())}, "
                + $"but the text also gives {NumberOf(other)}"));
        }

        string[] missing = [.. timing.Where(length => length.Value == 0).Select(length => length.Property)];
        if (missing.Length > 0)
        {
            assumed.Add((0, $"found no {string.Join(", ", missing)}; replace each 0 with the datasheet's value, "
                + "or the module will not open"));
        }

        if (text.Find(RefreshRate) is [var rate, ..]) timing.Add(("RefreshRate", NumberOf(rate)));

        // A comment that lists several numbers of lanes explains a register.
        var lines = text.Find(LaneCount).Take(MostLookedAt).GroupBy(text.LineOf);
        Match lanes = lines.FirstOrDefault(line => line.DistinctBy(NumberOf).Count() == 1)?.First() ?? Match.Empty;
        int count = lanes.Success ? NumberOf(lanes) : 1;
        string tooMany = count > HostLanes
            ? $", but an ESP32-P4 has {HostLanes}; ask the vendor for a listing that uses fewer"
            : "";
        assumed.Add(lanes.Success
            ? (text.LineOf(lanes), $"took the number of lanes to be {count}{tooMany}")
            : (0, "found no number of lanes, and assumed 1"));
        return new VideoFacts(timing, count);
    }

    private static string PropertyOf(Match match) =>
        (match.Groups["h"].Success ? "Horizontal" : "Vertical")
            + (match.Groups["back"].Success ? "BackPorch" : match.Groups["front"].Success ? "FrontPorch" : "Sync");

    private static int NumberOf(Match match) => (int)(Literals.Integer(match.Groups["n"].Value) ?? 0);

    // HS=4, VBP: 6, #define LCD_VFPD 8, .hsync_back_porch = 20. With no sign a number may be a table's minimum, or a
    // pin's.
    private static readonly Regex Length = new(
        @"(?<define>#define {1,8}\w{0,40}?)?(?<![a-z0-9])"
        + @"(?:(?<h>h|horizontal)|v|vertical)(?:_?sync)?_?"
        + @"(?:(?<back>bpd?|back[_-]?porch)|(?<front>fpd?|front[_-]?porch)"
        + @"|s(?:a|w|pw)?|pw|pulse_?width|sync(?:_active|[_-]len)?)"
        + @"(?(define) | {0,8}[=:]) {0,40}[(<]?(?<n>0x[0-9a-f]{1,3}|[0-9]{1,4})(?![\w.])",
        RegexOptions.IgnoreCase);

    private static readonly Regex RefreshRate = new(
        @"(?:frame|refresh)[ _]?rate {0,8}[=:] {0,8}(?<n>[1-9][0-9]{1,2})(?![0-9])", RegexOptions.IgnoreCase);

    private static readonly Regex LaneCount = new(
        @"(?<![0-9.])(?<n>[1-4])[ -]?(?:data )?lanes?\b|(?:MIPI|DSI)[ -]?(?<n>[1-4])L\b"
        + @"|(?:lanes?(?:_?num|_?count)? {0,8}[=:]|#define \w{0,40}lanes?(?:_?num)? ) {0,40}[<(]?(?<n>[1-4])\b",
        RegexOptions.IgnoreCase);
}
