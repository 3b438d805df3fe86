using System.Globalization;
using System.Text.RegularExpressions;

namespace NfLcm.Cli;

/// <summary>Turns a CSV capture's time column, or its row count, into picoseconds from the first row.</summary>
internal sealed partial class CsvClock
{
    private const decimal Second = 1_000_000_000_000;

    // Times of unknown unit still give the order of the rows.
    private const decimal AnyUnit = 1000;

    private readonly decimal _unit, _origin;
    private readonly bool _dated;

    public CsvClock(CsvHeader header, double? sampleRate)
    {
        decimal? period = Second / (decimal?)sampleRate;
        string label = header.TimeColumn < 0 ? "sample" : header.Labels[header.TimeColumn], first = header.TimeColumn < 0 ? "0" : header.FirstRow.ElementAtOrDefault(header.TimeColumn) ?? "";
        bool counted = label.StartsWith("sample", StringComparison.OrdinalIgnoreCase), whole = first.All(char.IsAsciiDigit);
        _dated = first.Contains('T', StringComparison.Ordinal);
        _origin = Parse(first) ?? 0;

        decimal? unit = counted ? period
            : _dated || (label.Length == 0 && !whole) ? Second
            : UnitOf(label) ?? (header.IsSigrok ? SigrokUnit(sampleRate) : label.Length == 0 ? period : null);

        // libsigrok 0.5 adds up a period that it has cut to a whole number, so that 24 MHz runs 41, 82, 123.
        if (header.IsSigrok && _origin > 0 && period / unit is decimal steps && _origin == decimal.Floor(steps)) unit = period / _origin;

        _unit = unit ?? (whole ? AnyUnit : Second);
        Untimed = unit is not null ? null
            : counted || header.IsSigrok || label.Length == 0 ? "it has no sample rate; give one with --sample-rate"
            : $"its column \"{label}\" has no unit; label it as in \"Time [s]\"";
    }

    public string? Untimed { get; }

    public decimal OfRow(long row) => row * _unit;

    /// <summary>Null if the cell is no time.</summary>
    public decimal? OfCell(ReadOnlySpan<char> cell) => Parse(cell) is decimal value ? (value - _origin) * _unit : null;

    private static decimal? UnitOf(string label) => Unit().Match(label) is { Success: true } unit
        ? unit.Groups[1].Value.ToUpperInvariant() switch { "" => Second, "M" or "MILLI" => 1_000_000_000, "N" or "NANO" => 1000, "P" or "PICO" => 1, _ => 1_000_000 }
        : null;

    // The largest of seconds, milliseconds and so on that is no longer than a sample.
    private static decimal? SigrokUnit(double? sampleRate)
    {
        if (sampleRate is not double rate) return null;
        decimal unit = Second;
        while (unit * (decimal)rate > Second) unit /= 1000;
        return unit;
    }

    // Logic 2 can write ISO 8601, with more digits than a DateTime holds.
    private static decimal? ParseDate(ReadOnlySpan<char> cell)
    {
        const int WholeSeconds = 19;
        if (cell.Length < WholeSeconds || !DateTime.TryParseExact(cell[..WholeSeconds], "s", CultureInfo.InvariantCulture, DateTimeStyles.None, out DateTime date)) return null;
        ReadOnlySpan<char> fraction = cell[WholeSeconds..];
        if (fraction.IndexOfAny('Z', '+', '-') is >= 0 and int zone) fraction = fraction[..zone];
        return (date.Ticks / TimeSpan.TicksPerSecond) + (fraction.IsEmpty ? 0 : ParseNumber(fraction));
    }

    private static decimal? ParseNumber(ReadOnlySpan<char> cell)
    {
        // Where semicolons or tabs divide the cells, a comma is the decimal point.
        if (cell.Contains(',')) cell = cell.ToString().Replace(',', '.');
        return decimal.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal value) && Math.Abs(value) < 1e16m ? value : null;
    }

    private decimal? Parse(ReadOnlySpan<char> cell) => _dated ? ParseDate(cell) : ParseNumber(cell);

    [GeneratedRegex(@"(?:^|[\[( _])(milli|micro|nano|pico|[munpµμ]?)s(?:ec(?:onds)?)?[\])]?$", RegexOptions.IgnoreCase)]
    private static partial Regex Unit();
}
