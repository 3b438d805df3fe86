using System.Globalization;
using System.IO.Compression;

namespace NfLcm.Cli;

/// <summary>
/// Reads sigrok's session file, which PulseView saves as .sr. It is a ZIP archive of a file that names the channels,
/// and of numbered chunks that hold every sample, with a bit for each channel.
/// </summary>
internal sealed class SessionReader : CaptureReader
{
    private const int LongestMetadata = 1 << 16, Block = 1 << 16;

    private readonly string _name;
    private readonly ZipArchive _archive;
    private readonly Progress _progress;
    private readonly List<int> _bits = [];
    private readonly int _sampleSize;
    private readonly IEnumerator<CaptureSample> _samples;

    public SessionReader(TrafficFile file, double? sampleRate)
        : base(new LineReader(TextReader.Null, file.Name))
    {
        (_name, _archive, _progress) = (file.Name, file.ReadArchive(), file.Progress);
        string version = ReadText("version").Trim();
        if (version is not ("1" or "2"))
        {
            throw Error($"its version is {LineReader.Quote(version)}, and only 1 and 2 are known");
        }

        Dictionary<string, string> device = FirstDevice(ReadText("metadata"));
        if (!device.TryGetValue("capturefile", out string? chunkName)) throw Error("it has no logic channels");
        if (!int.TryParse(device.GetValueOrDefault("unitsize"), CultureInfo.InvariantCulture, out _sampleSize)
            || _sampleSize is < 1 or > 8)
        {
            throw Error("its unitsize is not 1 to 8 bytes, so it is damaged or has more than 64 channels");
        }

        for (int bit = 0; bit < 8 * _sampleSize; bit++)
        {
            if (!device.TryGetValue($"probe{bit + 1}", out string? channel)) continue;
            AddChannel(channel.Replace("\\s", " ", StringComparison.Ordinal));
            _bits.Add(bit);
        }

        SampleRate = sampleRate ?? ParseRate(device.GetValueOrDefault("samplerate", ""));
        if (SampleRate is null) Untimed = "it states no sample rate; give --sample-rate";
        ZipArchiveEntry[] chunks = Chunks(chunkName);
        _progress.Total = chunks.Sum(chunk => chunk.Length);
        _samples = Changes(chunks).GetEnumerator();
    }

    public override string Unit => "sample";

    public override bool Next(out CaptureSample sample)
    {
        bool more = _samples.MoveNext();
        sample = _samples.Current;
        return more;
    }

    private InputException Error(string problem) => new($"{_name} is a sigrok session, but {problem}.");

    private string ReadText(string name)
    {
        ZipArchiveEntry entry = _archive.GetEntry(name) ?? throw Error($"it has no {name} file");
        if (entry.Length > LongestMetadata) throw Error($"its {name} file is too long");
        using var text = new StreamReader(entry.Open());
        return text.ReadToEnd();
    }

    private static Dictionary<string, string> FirstDevice(string metadata)
    {
        var settings = new Dictionary<string, string>();
        IEnumerable<string> lines = metadata.Split('\n', StringSplitOptions.TrimEntries)
            .SkipWhile(line => !line.StartsWith("[device", StringComparison.Ordinal))
            .Skip(1)
            .TakeWhile(line => !line.StartsWith('['));
        foreach (string line in lines)
        {
            if (line.Split('=', 2, StringSplitOptions.TrimEntries) is [string key, string value]) settings[key] = value;
        }

        return settings;
    }

    // Older files have one chunk, without a number.
    private ZipArchiveEntry[] Chunks(string name)
    {
        if (_archive.GetEntry(name) is ZipArchiveEntry whole) return [whole];
        int count = _archive.Entries.Count(entry => entry.FullName.StartsWith($"{name}-", StringComparison.Ordinal));
        ZipArchiveEntry[] chunks =
        [
            .. Enumerable.Range(1, count)
                .Select(number =>
                    _archive.GetEntry($"{name}-{number}") ?? throw Error($"its chunk {number} is missing")),
        ];
        return chunks.Any(chunk => chunk.Length >= _sampleSize) ? chunks : throw Error("it holds no samples");
    }

    // The first sample, each one that differs from the one before it, and the capture's end.
    private IEnumerable<CaptureSample> Changes(ZipArchiveEntry[] chunks)
    {
        byte[] block = new byte[Block * _sampleSize];
        long number = 0;
        ulong? levels = null;
        foreach (ZipArchiveEntry chunk in chunks)
        {
            using Stream stream = chunk.Open();
            for (int length; (length = stream.ReadAtLeast(block, block.Length, throwOnEndOfStream: false)) > 0;)
            {
                if (length % _sampleSize != 0) throw Error($"{chunk.FullName} ends in the middle of a sample");
                for (int at = 0; at < length; at += RunAt(block.AsSpan(at..length)))
                {
                    ulong now = LevelsOf(block.AsSpan(at, _sampleSize));
                    if (now != levels) yield return SampleAt(number + (at / _sampleSize), now);
                    levels = now;
                }

                number += length / _sampleSize;
                _progress.Advance(length);
            }
        }

        yield return SampleAt(number, levels ?? 0);
    }

    // The bytes that the first sample and its repeats take. Most of a capture is such repeats.
    private int RunAt(ReadOnlySpan<byte> samples) =>
        ((samples.CommonPrefixLength(samples[_sampleSize..]) / _sampleSize) + 1) * _sampleSize;

    private ulong LevelsOf(ReadOnlySpan<byte> sample)
    {
        ulong levels = 0;
        for (int channel = 0; channel < _bits.Count; channel++)
        {
            int bit = _bits[channel];
            levels |= (ulong)((sample[bit / 8] >> (bit % 8)) & 1) << channel;
        }

        return levels;
    }

    private CaptureSample SampleAt(long number, ulong levels)
    {
        double time = number * (PicosecondsPerSecond / SampleRate ?? 1000);
        return time <= LatestTime
            ? new((long)time, levels, 0, number)
            : throw Error("it lasts more than eleven days; check its sample rate");
    }
}
