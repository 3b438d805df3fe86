using System.CommandLine;
using NfLcm.Simulation;

namespace NfLcm.Cli;

/// <summary>A logic analyser's recording of an SPI bus. It is streamed once to survey it, and again for each replay.</summary>
internal sealed class Capture : IRecording
{
    // A bus that has been quiet for 150 ms, longer than any wait that a controller needs, has finished.
    private const long Finished = 150_000_000_000;

    private readonly TrafficFile _file;
    private readonly double? _sampleRate;
    private readonly ChannelMap _map;
    private readonly CaptureSurvey _survey;
    private readonly bool _threeLine;

    /// <exception cref="InputException">The file is malformed, or its channels or sample rate cannot show the traffic.</exception>
    public Capture(TrafficFile file, CaptureOptions options, ParseResult parsed, LcdModule? module)
    {
        (_file, _sampleRate) = (file, options.GetSampleRate(parsed));
        BusKind? bus = options.GetBus(parsed);
        CaptureReader reader = Open();
        _map = new ChannelMap(reader.Channels, options, parsed);
        if (_map.Clock == 0 || _map.Data == 0) throw ChannelError("the channels' names do not say which is which. Name them with --clock, --data, --dc, --cs and --reset");

        _survey = new CaptureSurvey(reader, _map);
        if ((_survey.Active & _map.Clock) == 0) throw ChannelError($"the clock, {_map.NameOf(_map.Clock)}, never changes. Check the probe, the trigger and ClockPin, or name another channel with --clock");
        if (_survey is { SampleRate: double rate, ClockAtLimit: true } && _survey.RaggedFrames > _survey.Frames / 4)
        {
            throw new InputException($"{file.Name}: at {rate / 1e6:0.###} MHz the analyser missed clock edges, so the bytes cannot be read. {SampleFaster}");
        }

        bus ??= GuessBus(module);
        _threeLine = bus == BusKind.Spi3;
        if (!_threeLine && _map.DataCommand == 0) throw ChannelError("4-line SPI needs D/C. Name its channel with --dc");
        if (module?.Buses.HasFlag(bus.Value) == false) throw new InputException($"{file.Name} is read as {Catalog.NameOf(bus.Value)}, but {module.Name} has only {Catalog.NameOf(module.Buses)}.");
    }

    private static string SampleFaster => "Sample at four times the clock or more, or lower Wiring.ClockFrequency while you capture.";

    public void Play(Panel panel, Findings findings)
    {
        var player = new CapturePlayer(panel, _map, _survey, _threeLine);
        player.Play(Open());

        // What the end of the capture cut short is not the driver's fault.
        bool cut = false, busy = _survey.Untimed is not null || _survey.End - _survey.LastClock < Finished;
        if (busy) panel.Log.Excuse = _ => cut = true;
        panel.Settle();
        (panel.Log.Excuse, panel.Log.Place) = (null, null);

        findings.Notes.Add($"Read as {(_threeLine ? 3 : 4)}-line SPI, with {_map}.");
        findings.Notes.AddRange(Limits(player));
        findings.MayBeCutShort = busy && _survey.Untimed is null;
        if (cut) findings.Notes.Add("The last command is incomplete. The capture may have ended first, so it was not judged.");
        findings.WiringFault = FindWiringFault();
        if (busy && !panel.IsShowing && findings.WiringFault is null) findings.Notes.Add("The capture ends soon after its last byte. If the init was still going on, record for longer.");
        if (_survey.DataChangesOnRise) panel.Log.Report(Rule.SpiMode, "Data changes on the rising clock, just as the controller samples it, as in SPI modes 1 and 2; use mode 0 or 3.");
    }

    private CaptureReader Open()
    {
        _file.Progress.BeginPass();
        return CaptureReader.Open(_file, _sampleRate);
    }

    private BusKind GuessBus(LcdModule? module)
    {
        if ((_survey.Active & _map.DataCommand) != 0 || _survey.ByteFrames > _survey.Frames / 20) return BusKind.Spi4;
        if (_survey.NineBitFrames > _survey.Frames / 2) return BusKind.Spi3;

        // On 3-line SPI a module's D/C pin is grounded.
        bool unused = _map.DataCommand == 0 || (_survey.Frames > 0 && _survey.IsStuck(_map.DataCommand, high: false));
        return unused && module?.Buses.HasFlag(BusKind.Spi3) != false ? BusKind.Spi3 : BusKind.Spi4;
    }

    private IEnumerable<string> Limits(CapturePlayer player)
    {
        yield return _survey.Untimed is string reason ? $"Timing was not judged, because {reason}."
            : _survey.SampleRate is double rate ? $"Sampled at {rate / 1e6:0.###} MHz, so times are good to {_survey.SamplePeriod / 1000:0.#} ns."
            : $"The file states no sample rate, so times are trusted only to {_survey.SamplePeriod / 1000:0.#} ns, its shortest step.";

        if (_survey.ClockAtLimit && (_survey.SampleRate is not null || _survey.RaggedFrames > 0))
        {
            yield return $"Some clock pulses last a single sample, so the analyser may have missed others, and faults below may be its own. {SampleFaster}";
        }

        if (_survey.GapLine > 0) yield return $"A level is unknown from line {_survey.GapLine}: a pin floated, or the analyser lost samples. The last known level was used.";
        if (player.SkippedClocks > 0) yield return $"The capture begins in mid-transfer, so its first {player.SkippedClocks} bits were skipped.";
        if (!player.HasChipSelect) yield return $"With no CS to go by, all traffic was taken as the panel's, and words as starting where {(_threeLine ? "the clock pauses" : "D/C changes")}.";
        if (player.FirstSlip is string place) yield return $"D/C changed in mid-byte at {place}. If CS is tied low, a stray clock put the controller out of step from there on.";
    }

    private string? FindWiringFault()
    {
        if (_survey.IsStuck(_map.ChipSelect, high: true)) return "CS is stuck high, so the controller ignored everything. Check its wire and ChipSelectPin.";
        if (_survey.Clocks == 0) return "The clock never runs while CS is low, so the controller ignored everything. Check that CS is the panel's, and active low.";
        if (_survey.IsStuck(_map.Reset, high: false)) return "RESET is stuck low, so the controller never started. Check its wire and ResetPin, or tie it high.";

        // A capture that begins in mid-stream may well hold nothing but one colour's pixels.
        bool fromStart = (_survey.Active & _map.Reset) != 0 || _survey.ByteFrames > 1;
        if (fromStart && (_survey.Active & _map.Data) == 0) return "SDA never changes, so every byte was the same. Check its wire and MosiPin.";
        if (_threeLine) return null;
        if (_survey.IsStuck(_map.DataCommand, high: false) && _survey.Clocks >= 8 * 16) return Diagnosis.StuckLow;
        return fromStart && _survey.IsStuck(_map.DataCommand, high: true) ? Diagnosis.StuckHigh : null;
    }

    // How often each channel changes tells them apart: the clock most, then data, and reset least.
    private InputException ChannelError(string problem)
    {
        CaptureReader reader = Open();
        long[] edges = new long[reader.Channels.Count];
        for (reader.Next(out CaptureSample last); reader.Next(out CaptureSample sample); last = sample)
        {
            for (ulong changed = sample.Levels ^ last.Levels; changed != 0; changed &= changed - 1) edges[ulong.TrailingZeroCount(changed)]++;
        }

        string channels = edges.Length == 0 ? "It has no one-bit channels" : $"It has {string.Join(", ", reader.Channels.Select((name, index) => $"\"{name}\" ({edges[index]} edges)"))}";
        return new InputException($"{_file.Name}: {problem}. {channels}.");
    }
}
