using System.Buffers.Binary;
using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;

namespace NfLcm.Cli;

internal enum TrafficFormat
{
    Trace,
    Vcd,
    Csv,

    /// <summary>sigrok's own .sr file.</summary>
    Session,
}

/// <summary>A recording's file, gzipped or not. It can be read any number of times, and its content tells its format.</summary>
internal sealed partial class TrafficFile : IDisposable
{
    private const int TraceLimitMegabytes = 256, Block = 1 << 16;
    private const long CaptureLimit = 4L << 30;

    private readonly FileStream _file;
    private bool _zipped;
    private Encoding _encoding = Encoding.UTF8;

    private TrafficFile(string name, FileStream file, TextWriter progress) =>
        (Name, _file, Progress) = (name, file, new Progress(progress, name));

    public string Name { get; }

    public Progress Progress { get; }

    public TrafficFormat Format { get; private set; }

    /// <exception cref="InputException">The file is missing, damaged, too large or in an unknown format.</exception>
    public static TrafficFile Open(string path, TextWriter progress)
    {
        if (Directory.Exists(path)) throw new InputException($"{path} is a folder; give a file.");
        if (!File.Exists(path)) throw new InputException($"{path}: no such file.");

        FileStream stream = File.Open(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        var file = new TrafficFile(path, Seekable(stream), progress);
        try
        {
            file.Identify();
            return file;
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }

    /// <summary>Reads from the start, a line at a time. An earlier reader must not be used again.</summary>
    public LineReader ReadLines() =>
        new(new StreamReader(Rewind(), _encoding, detectEncodingFromByteOrderMarks: true, Block), Name, Progress);

    /// <exception cref="InputException">The file is too large, or not text.</exception>
    public string ReadText()
    {
        Stream stream = Rewind();
        using var bytes = new MemoryStream();
        byte[] block = new byte[Block];
        for (int count; (count = stream.Read(block)) > 0;)
        {
            bytes.Write(block, 0, count);
            if (bytes.Length > TraceLimitMegabytes << 20) throw new InputException($"{Name} is neither VCD nor CSV, and a trace may hold {TraceLimitMegabytes} MB at most.");
        }

        return TextFile.Decode(bytes.GetBuffer().AsSpan(0, (int)bytes.Length), Name).Text;
    }

    /// <summary>Opens a session's archive. An earlier one must not be used again.</summary>
    public ZipArchive ReadArchive() => new(_file, ZipArchiveMode.Read, leaveOpen: true);

    public void Dispose() => _file.Dispose();

    // A pipe can be read only once, so it is kept in a temporary file.
    private static FileStream Seekable(FileStream source)
    {
        if (source.CanSeek) return source;
        using (source)
        {
            var copy = new FileStream(Path.GetTempFileName(), FileMode.Open, FileAccess.ReadWrite, FileShare.None, Block, FileOptions.DeleteOnClose);
            byte[] block = new byte[Block];
            for (int count; copy.Length <= CaptureLimit && (count = source.Read(block)) > 0;)
            {
                copy.Write(block, 0, count);
            }

            return copy;
        }
    }

    private void NoteSize(long unpacked)
    {
        Progress.Total = unpacked;
        if (unpacked <= CaptureLimit) return;
        throw new InputException($"{Name} holds more than {CaptureLimit >> 30} GB; "
            + "export only the seconds around the start-up, and only the panel's channels.");
    }

    private Stream Rewind()
    {
        _file.Position = 0;
        return _zipped ? new GZipStream(_file, CompressionMode.Decompress, leaveOpen: true) : _file;
    }

    private byte[] ReadHead()
    {
        byte[] head = new byte[Block];
        return head[..Rewind().ReadAtLeast(head, head.Length, throwOnEndOfStream: false)];
    }

    private void Identify()
    {
        NoteSize(_file.Length);
        _zipped = ReadHead() is [0x1F, 0x8B, ..];
        if (_zipped && !IsWholeGzip()) throw new InputException($"{Name} is gzipped, but damaged or cut short.");

        byte[] head = ReadHead();
        if (head.Length == 0) throw new InputException($"{Name} is empty, so there is nothing to replay.");
        if (head is [0x50, 0x4B, 3, 4, ..] && !_zipped && IsSession())
        {
            Format = TrafficFormat.Session;
            return;
        }

        if (head is [0x50, 0x4B, 3, 4, ..] || head.AsSpan().StartsWith("<SALEAE>"u8) || Name.EndsWith(".logicdata", StringComparison.OrdinalIgnoreCase))
        {
            throw new InputException($"{Name} is an archive or an analyser's own format. Of those, only PulseView's "
                + ".sr can be read; open it in the analyser's software, and export the channels as VCD or CSV.");
        }

        if (head is [not 0, 0, not 0, 0, ..]) _encoding = Encoding.Unicode;
        if (head is [0, not 0, 0, not 0, ..]) _encoding = Encoding.BigEndianUnicode;
        using var reader = new StreamReader(new MemoryStream(head), _encoding, detectEncodingFromByteOrderMarks: true);
        string text = reader.ReadToEnd().ReplaceLineEndings("\n");
        Progress.Total /= reader.CurrentEncoding.GetByteCount("0");

        // What fits nothing goes to the trace reader, which says what is wrong with it.
        Format = VcdKeyword().IsMatch(text) ? TrafficFormat.Vcd : !TraceLine().IsMatch(text) && CsvLine().IsMatch(text) ? TrafficFormat.Csv : TrafficFormat.Trace;
    }

    private bool IsSession()
    {
        try
        {
            using ZipArchive archive = ReadArchive();
            if (archive.GetEntry("metadata") is null || archive.GetEntry("version") is null) return false;
            NoteSize(archive.Entries.Sum(entry => Math.Min(entry.Length, CaptureLimit + 1)));
            if (Archives.IsIntact(archive)) return true;
        }
        catch (Exception error)
            when (error is InvalidDataException or NotSupportedException or ArgumentException or IOException)
        {
            // Each of these is one of the ways in which .NET reports a broken archive.
        }

        throw new InputException($"{Name} is a ZIP archive, as PulseView's .sr is, but damaged or cut short; "
            + "save it again, or export the channels as VCD or CSV.");
    }

    // GZipStream ends quietly where a file is cut. A whole one ends in the length of its last member.
    private bool IsWholeGzip()
    {
        long total = 0;
        byte[] block = new byte[Block];
        try
        {
            using Stream stream = Rewind();
            for (int count; (count = stream.Read(block)) > 0;) NoteSize(total += count);
        }
        catch (InvalidDataException)
        {
            return false;
        }

        if (_file.Length < 18) return false;
        _file.Seek(-4, SeekOrigin.End);
        _file.ReadExactly(block, 0, 4);
        uint length = BinaryPrimitives.ReadUInt32LittleEndian(block);
        return length == (uint)total || (length < total && HasSecondMember());
    }

    private bool HasSecondMember()
    {
        _file.Position = 1;
        for (int recent = 0, next; (next = _file.ReadByte()) >= 0;)
        {
            recent = (recent << 8) | next;
            if ((recent & 0xFFFFFF) == 0x1F8B08) return true;
        }

        return false;
    }

    [GeneratedRegex(@"^[ \t]*\$(date|version|comment|timescale|scope|var)\s", RegexOptions.Multiline)]
    private static partial Regex VcdKeyword();

    [GeneratedRegex(@"^[ \t]*(#[ \t]*lcm-trace|[RWCD][ \t]+[0-9A-Fx. \t]+(#|$))", RegexOptions.Multiline | RegexOptions.IgnoreCase)]
    private static partial Regex TraceLine();

    [GeneratedRegex(@"^[^#\n\p{Cc}]*[,;\t][ ""]*[01][ ""]*([,;\t]|$)|^""?(Time|name)\b.*[,;\t]|^; CSV ", RegexOptions.Multiline | RegexOptions.NonBacktracking)]
    private static partial Regex CsvLine();
}
