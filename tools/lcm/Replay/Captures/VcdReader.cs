using System.Globalization;
using System.Text.RegularExpressions;

namespace NfLcm.Cli;

/// <summary>Reads a value change dump (IEEE 1364). Its one-bit variables are the channels.</summary>
internal sealed partial class VcdReader : CaptureReader
{
    private const int MostWords = 4096, MostVariables = 1 << 16;

    // The channels that each identifier stands for: none if it is a vector or a voltage.
    private readonly Dictionary<string, ulong> _variables = new(StringComparer.Ordinal);
    private readonly Dictionary<string, ulong>.AlternateLookup<ReadOnlySpan<char>> _lookup;
    private double? _tick;
    private int _column;
    private long _stamp = -1, _line;
    private bool _hasLevels, _ended;

    public VcdReader(LineReader lines, double? sampleRate)
        : base(lines)
    {
        _lookup = _variables.GetAlternateLookup<ReadOnlySpan<char>>();
        SampleRate = sampleRate;
        for (string keyword = ""; keyword != "$enddefinitions";)
        {
            keyword = NextWord().ToString();
            if (keyword.Length == 0) throw lines.Error("the file ends before $enddefinitions, so it is cut short or not a VCD.");

            // sigrok-cli prints its own remarks before the header.
            if (keyword[0] == '$') Declare(keyword, ReadSection(keyword));
        }

        if (_tick is null) (Untimed, SampleRate) = ("it has no $timescale", null);
    }

    public override bool Next(out CaptureSample sample)
    {
        for (ReadOnlySpan<char> word = NextWord(); !word.IsEmpty; word = NextWord())
        {
            if (word[0] != '#')
            {
                Change(word);
                continue;
            }

            long stamp = ParseStamp(word), before = _stamp;
            if (stamp == before) continue;
            sample = Current();
            (_stamp, _line) = (stamp, Lines.Number);
            if (before >= 0 && _hasLevels) return true;
        }

        sample = Current();
        bool last = !_ended;
        _ended = true;
        return last;
    }

    private CaptureSample Current() => new((long)(Math.Max(_stamp, 0) * (_tick ?? 1000)), Levels, Unknown, _line);

    private long ParseStamp(ReadOnlySpan<char> word)
    {
        if (!long.TryParse(word[1..], NumberStyles.None, CultureInfo.InvariantCulture, out long stamp) || stamp * (_tick ?? 1000) > LatestTime)
        {
            throw Lines.Error($"{LineReader.Quote(word)} is not a time: that is # and a whole number, of eleven days at most.");
        }

        return stamp >= _stamp ? stamp : throw Lines.Error($"time runs backwards, from #{_stamp} to #{stamp}; the file is cut short or was joined from several.");
    }

    private void Change(ReadOnlySpan<char> word)
    {
        if (word[0] == '$')
        {
            // $dumpvars and its like only bracket ordinary changes.
            if (word is "$comment") ReadSection("$comment");
            return;
        }

        bool spaced = word[0] is 'b' or 'B' or 'r' or 'R' or 's' or 'S';
        char level = spaced ? word[^1] : word[0];
        if (!spaced && !SetLevel(0, level)) throw Lines.Error($"{LineReader.Quote(word)} is neither a time, such as #120, nor a change, such as 1!.");

        ReadOnlySpan<char> identifier = spaced || word.Length == 1 ? NextWord() : word[1..];
        if (!_lookup.TryGetValue(identifier, out ulong channels)) throw Lines.Error($"no $var declares the identifier {LineReader.Quote(identifier)}.");
        if (!SetLevel(channels, level) && (channels & Wanted) != 0) throw Lines.Error($"{LineReader.Quote([level])} is not a level: 0, 1, x or z.");
        _hasLevels = true;
    }

    private void Declare(string keyword, List<string> words)
    {
        if (keyword == "$timescale")
        {
            Match scale = Timescale().Match(string.Concat(words));
            if (!scale.Success) throw Lines.Error($"{LineReader.Quote(string.Join(' ', words))} is not a timescale, such as 1 ns.");
            int thousands = scale.Groups[2].Length == 0 ? 5 : "fpnum".IndexOf(scale.Groups[2].Value, StringComparison.OrdinalIgnoreCase);
            _tick = double.Parse(scale.Groups[1].Value, CultureInfo.InvariantCulture) * Math.Pow(1000, thousands - 1);
        }
        else if (keyword == "$comment" && Acquisition().Match(string.Join(' ', words)) is { Success: true } acquisition)
        {
            SampleRate ??= ParseRate(acquisition.Groups[1].Value);
        }
        else if (keyword == "$var")
        {
            if (words.Count < 4) throw Lines.Error("a $var needs a type, a width, an identifier and a name.");
            if (_variables.Count == MostVariables) throw Lines.Error("there are too many variables; export only the panel's.");

            // An identifier that comes again is another name for the same wire.
            if (_variables.ContainsKey(words[2])) return;
            _variables[words[2]] = words[1] == "1" && words[0] != "real" ? 1UL << AddChannel(string.Join(' ', words.Skip(3))) : 0;
        }
    }

    private List<string> ReadSection(string keyword)
    {
        long line = Lines.Number;
        List<string> words = [];
        for (ReadOnlySpan<char> word = NextWord(); word is not "$end"; word = NextWord())
        {
            if (word.IsEmpty) throw new InputException($"{Lines.Name}, line {line}: {LineReader.Quote(keyword)} has no $end.");
            if (words.Count < MostWords) words.Add(word.ToString());
        }

        return words;
    }

    // Empty at the end of the file.
    private ReadOnlySpan<char> NextWord()
    {
        while (true)
        {
            ReadOnlySpan<char> line = Lines.Line;
            while (_column < line.Length && char.IsWhiteSpace(line[_column])) _column++;
            int start = _column;
            while (_column < line.Length && !char.IsWhiteSpace(line[_column])) _column++;
            if (_column > start) return line[start.._column];
            if (!Lines.Next()) return [];
            _column = 0;
        }
    }

    [GeneratedRegex(@"^([1-9][0-9]{0,8}(?:\.[0-9]+)?)([fpnum]?)s$", RegexOptions.IgnoreCase)]
    private static partial Regex Timescale();

    [GeneratedRegex(@"channels at (\S+ \S+)")]
    private static partial Regex Acquisition();
}
