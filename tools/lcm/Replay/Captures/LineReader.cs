namespace NfLcm.Cli;

/// <summary>Reads lines without allocating, whatever ends them, and counts them.</summary>
internal sealed class LineReader(TextReader text, string name, Progress? progress = null)
{
    private const int LongestLine = 1 << 20;

    private readonly char[] _buffer = new char[LongestLine];
    private int _start, _length, _next, _end;
    private bool _afterReturn;

    public string Name => name;

    /// <summary>The current line's number, from 1.</summary>
    public long Number { get; private set; }

    /// <summary>The current line, until the next call of <see cref="Next"/>.</summary>
    public ReadOnlySpan<char> Line => _buffer.AsSpan(_start, _length);

    public static string Quote(ReadOnlySpan<char> word) =>
        $"\"{string.Concat(word[..Math.Min(word.Length, 24)].ToArray().Select(c => char.IsControl(c) ? '?' : c))}{(word.Length > 24 ? "..." : "")}\"";

    public bool Next()
    {
        while (true)
        {
            if (_afterReturn && _next < _end)
            {
                if (_buffer[_next] == '\n') _next++;
                _afterReturn = false;
            }

            int length = _buffer.AsSpan(_next, _end - _next).IndexOfAny('\n', '\r');
            if (length < 0 && Refill()) continue;
            if (length < 0 && _next == _end) return false;

            (_start, _length) = (_next, length < 0 ? _end - _next : length);
            _afterReturn = length >= 0 && _buffer[_next + length] == '\r';
            _next = Math.Min(_end, _next + _length + 1);

            // Old editors pad the last line, or end it with Ctrl-Z.
            if (length < 0) _length = Line.TrimEnd("\0\x1A").Length;
            Number++;
            return true;
        }
    }

    public InputException Error(string problem) => new($"{name}, line {Number}: {problem}");

    private bool Refill()
    {
        Array.Copy(_buffer, _next, _buffer, 0, _end - _next);
        (_end, _next) = (_end - _next, 0);
        if (_end == LongestLine) throw new InputException($"{name}, line {Number + 1}: the line has over a million characters, which no capture's has.");
        int count = text.ReadBlock(_buffer.AsSpan(_end));
        _end += count;
        progress?.Advance(count);
        return count > 0;
    }
}
