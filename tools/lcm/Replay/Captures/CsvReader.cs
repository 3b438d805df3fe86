using System.Globalization;

namespace NfLcm.Cli;

/// <summary>Reads the CSV that sigrok and Saleae's Logic export: a row for each sample, or for each change.</summary>
internal sealed class CsvReader : CaptureReader
{
    private const int PackedChannels = 16;

    private readonly CsvHeader _header;
    private readonly CsvClock _clock;

    // Logic 1 can put all the channels in one number.
    private readonly NumberStyles? _packed;
    private long _rows, _repeats, _time;

    public CsvReader(LineReader lines, double? sampleRate)
        : base(lines)
    {
        _header = new CsvHeader(lines);
        SampleRate = sampleRate ?? _header.SampleRate;
        _clock = new CsvClock(_header, SampleRate);
        Untimed = _clock.Untimed;

        string[] names = [.. _header.Labels.Where((_, column) => column != _header.TimeColumn)];
        _packed = names switch { ["Data[Hex]"] => NumberStyles.AllowHexSpecifier, ["Data[Bin]"] => NumberStyles.AllowBinarySpecifier, ["Data[Dec]"] => NumberStyles.None, _ => null };
        foreach (string name in _packed is null ? names : Enumerable.Range(0, PackedChannels).Select(bit => $"Channel {bit}")) AddChannel(name);
    }

    public override bool Next(out CaptureSample sample)
    {
        // The header stopped on the first row.
        while (_rows == 0 || Lines.Next())
        {
            if (_rows > 0 && HoldsNoSample(Lines.Line.Trim())) continue;

            ulong before = Levels;
            long time = ReadRow(Lines.Line);
            if (time < _time) throw Lines.Error("time runs backwards; the rows were sorted, or joined from several captures.");
            if (Levels == before) _repeats++;
            else if (_rows > 0 && time == _time) Untimed ??= $"its times were rounded, so that line {Lines.Number} has the same as the row before";

            _rows++;
            sample = new CaptureSample(_time = time, Levels, Unknown, Lines.Number);
            return true;
        }

        // After 0.5, libsigrok leaves the time of the rows that "dedup" drops out of its count.
        bool unbroken = _time <= (_rows - 0.5) * PicosecondsPerSecond / SampleRate;
        if (_header.IsSigrok && _header.TimeColumn >= 0 && unbroken && _repeats < _rows / 100) Untimed ??= "sigrok dropped its repeated rows along with their time; export it as VCD";
        sample = default;
        return false;
    }

    // ";1;0" is not a comment, but a row that has lost its time.
    private static bool HoldsNoSample(ReadOnlySpan<char> line) =>
        !line.ContainsAnyExcept(',') || (line is ['#' or ';', ..] and not [';', '0' or '1', ..] && CsvHeader.IsRemark(line));

    private long ReadRow(ReadOnlySpan<char> line)
    {
        decimal time = _header.TimeColumn < 0 ? _clock.OfRow(_rows) : 0;
        int column = 0, channel = 0, columns = _header.Labels.Length;
        for (int start = 0, at = 0; at <= line.Length; at++)
        {
            if (at < line.Length && line[at] != _header.Delimiter) continue;
            ReadOnlySpan<char> cell = line[start..at];
            start = at + 1;
            if (cell.Length != 1 || cell[0] == ' ') cell = cell.Trim().Trim('"').Trim();

            if (column == columns && cell.IsEmpty) continue;
            if (column == _header.TimeColumn) time = _clock.OfCell(cell) ?? throw Lines.Error($"{LineReader.Quote(cell)} is not a time.");
            else if (column < columns) ReadLevels(channel++, cell);
            column++;
        }

        if (column != columns) throw Lines.Error($"the row has {column} values, but there are {columns} columns.");
        return Math.Abs(time) <= LatestTime ? (long)time : throw Lines.Error("the time is more than eleven days from the first row's.");
    }

    private void ReadLevels(int channel, ReadOnlySpan<char> cell)
    {
        if (_packed is NumberStyles style)
        {
            bool prefixed = cell.StartsWith(style == NumberStyles.AllowBinarySpecifier ? "0b" : "0x");
            if (!ushort.TryParse(prefixed ? cell[2..] : cell, style, CultureInfo.InvariantCulture, out ushort bits))
            {
                throw Lines.Error($"{LineReader.Quote(cell)} is not a number of {PackedChannels} bits; export a column for each channel instead.");
            }

            SetLevel(bits, '1');
            SetLevel((ushort)~bits, '0');
        }
        else if (!(cell is [_] or [_, '.', '0'] && SetLevel(1UL << channel, cell[0])) && (Wanted & (1UL << channel)) != 0)
        {
            throw Lines.Error($"{Channels[channel]} is {LineReader.Quote(cell)}, not 0 or 1. Export digital channels, not analogue ones or decoded bytes.");
        }
    }
}
