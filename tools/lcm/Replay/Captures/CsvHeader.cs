using System.Text.RegularExpressions;

namespace NfLcm.Cli;

/// <summary>What comes before a CSV capture's first row: comments, perhaps a title, and the columns' labels.</summary>
internal sealed partial class CsvHeader
{
    private string[]? _listed;

    /// <summary>Reads up to the first row of samples, which is left as the current line.</summary>
    public CsvHeader(LineReader lines)
    {
        string[]? labels = null;
        while (lines.Next())
        {
            string line = lines.Line.ToString();
            if (TakeRemark(line)) continue;
            char delimiter = line.Contains('\t', StringComparison.Ordinal) ? '\t' : line.Contains(';', StringComparison.Ordinal) ? ';' : ',';
            string[] cells = Split(line, delimiter);
            if (cells.Length < 2) continue;
            if (cells.Any(cell => cell is "Packet ID" or "start_time"))
            {
                throw lines.Error("this is a protocol analyser's table, which lacks D/C and reset. Export the raw channels instead.");
            }

            // Some analysers call their channels 0, 1, 2 and so on. A row whose time is damaged is still a row.
            bool isRow = Value().IsMatch(cells[0]) || (labels is not null && cells[1..].All(cell => cell is "0" or "1"));
            if (!isRow || (labels is null && cells.Length > 2 && _listed?.SequenceEqual(cells) == true))
            {
                // A title may stand above the labels, and units below them.
                if (labels?.Length != cells.Length || !labels.Any(TimeLabel().IsMatch)) labels = cells;
                continue;
            }

            (Delimiter, FirstRow) = (delimiter, cells);
            TimeColumn = labels is null ? (HasUnlabelledTime(cells) ? 0 : -1) : Array.FindIndex(labels, TimeLabel().IsMatch);
            Labels = Name(labels ?? [.. cells.Select((_, column) => column == TimeColumn ? "" : "logic")]);
            return;
        }

        throw new InputException($"{lines.Name} has no rows of samples, such as 0.000125,1,0,1.");
    }

    public char Delimiter { get; }

    public string[] FirstRow { get; }

    /// <summary>A name for each column. An unlabelled time column's is empty.</summary>
    public string[] Labels { get; }

    /// <summary>-1 if each row is simply the next sample.</summary>
    public int TimeColumn { get; }

    public double? SampleRate { get; private set; }

    public bool IsSigrok { get; private set; }

    /// <summary>Whether a line is a comment. A spreadsheet's #N/A or #REF! is not.</summary>
    public static bool IsRemark(ReadOnlySpan<char> line) => Remark().IsMatch(line);

    private static string[] Split(string line, char delimiter)
    {
        List<string> cells = [];
        bool quoted = false;
        for (int start = 0, at = 0; at <= line.Length; at++)
        {
            if (at < line.Length && line[at] == '"') quoted = !quoted;
            if (at < line.Length && (quoted || line[at] != delimiter)) continue;
            cells.Add(line[start..at].Trim().Trim('"').Trim());
            start = at + 1;
        }

        return [.. cells.Take(cells.FindLastIndex(cell => cell.Length > 0) + 1)];
    }

    private bool TakeRemark(string line)
    {
        if (!IsRemark(line)) return false;
        IsSigrok |= line.Contains("libsigrok ", StringComparison.Ordinal);
        if (RateRemark().Match(line) is { Success: true } rate) SampleRate = CaptureReader.ParseRate(rate.Groups[1].Value) ?? SampleRate;
        if (ChannelsRemark().Match(line) is { Success: true } channels) _listed = Split(channels.Groups[1].Value.Replace("\"", "", StringComparison.Ordinal), ',');
        return true;
    }

    private bool HasUnlabelledTime(string[] cells) => cells[0] is not ("0" or "1") || cells.Length > _listed?.Length;

    // By default sigrok labels every channel "logic", and names them only in a comment.
    private string[] Name(string[] labels)
    {
        for (int column = 0, channel = 0; column < labels.Length; column++)
        {
            if (column == TimeColumn) continue;
            if (labels[column] is "logic" or "") labels[column] = _listed?.ElementAtOrDefault(channel) ?? $"Channel {channel}";
            channel++;
        }

        return labels;
    }

    [GeneratedRegex(@"^[\s""]*(;|#(?![A-Z/0]+[!?]|N/A)|META )")]
    private static partial Regex Remark();

    [GeneratedRegex(@"Sample ?rate: *([^,;""\t]+)", RegexOptions.IgnoreCase)]
    private static partial Regex RateRemark();

    [GeneratedRegex(@"Channels \(\d+/\d+\):(.*)")]
    private static partial Regex ChannelsRemark();

    [GeneratedRegex(@"^[-+]?[0-9.][-+0-9.,:eETZ]*$")]
    private static partial Regex Value();

    [GeneratedRegex(@"^(time ?(stamp)?|t|samples?( ?number)?|(milli|micro|nano|pico)?seconds)[ _]*([\[(].*[\])]|[munpµμ]?s)?$", RegexOptions.IgnoreCase)]
    private static partial Regex TimeLabel();
}
