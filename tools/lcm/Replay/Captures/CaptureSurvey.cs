namespace NfLcm.Cli;

/// <summary>A first pass over a capture, for what must be known before it can be decoded. Times are picoseconds.</summary>
internal sealed class CaptureSurvey
{
    private const long Never = long.MaxValue / 1024, HoldTime = 10_000;

    // The clock has paused if it rests for this many of its shortest cycles.
    private const int PauseCycles = 16;

    private readonly ChannelMap _map;
    private long? _lastChange, _lastClockEdge;
    private long _clocksInFrame, _dataChanges, _dataChangesOnRise, _unknownLine;
    private bool _frameIsWhole, _sawChipSelect, _sawDataCommand;

    public CaptureSurvey(CaptureReader reader, ChannelMap map)
    {
        _map = map;
        reader.Wanted = map.All;
        reader.Next(out CaptureSample previous);
        First = previous;
        while (reader.Next(out CaptureSample sample))
        {
            if ((sample.Unknown & ~previous.Unknown & map.All) != 0 && Clocks > 0 && _unknownLine == 0) _unknownLine = sample.Line;
            if (sample.Levels != previous.Levels) Take(sample, sample.Levels ^ previous.Levels);
            previous = sample;
        }

        (End, Untimed, SampleRate) = (previous.Time, reader.Untimed, reader.Untimed is null ? reader.SampleRate : null);
    }

    public CaptureSample First { get; }

    public long End { get; }

    /// <inheritdoc cref="CaptureReader.Untimed"/>
    public string? Untimed { get; }

    /// <inheritdoc cref="CaptureReader.SampleRate"/>
    public double? SampleRate { get; }

    /// <summary>The channels that ever change.</summary>
    public ulong Active { get; private set; }

    /// <summary>The clock's rising edges while CS is low.</summary>
    public long Clocks { get; private set; }

    public long ClocksBeforeChipSelect { get; private set; }

    public long ClocksBeforeDataCommand { get; private set; }

    public long? FirstClock { get; private set; }

    public long LastClock { get; private set; }

    /// <summary>The times that CS was low around some clocks.</summary>
    public long Frames { get; private set; }

    /// <summary>Frames of one byte, which 3-line SPI cannot have.</summary>
    public long ByteFrames { get; private set; }

    /// <summary>Frames of whole 9-bit words, but not of whole bytes.</summary>
    public long NineBitFrames { get; private set; }

    /// <summary>Frames of neither whole bytes nor whole 9-bit words.</summary>
    public long RaggedFrames { get; private set; }

    /// <summary>The line at which the analyser first lost a level in mid-traffic, or 0.</summary>
    public long GapLine { get; private set; }

    /// <summary>A sample's length. If the rate is unknown, it is at most the shortest time between two changes.</summary>
    public double SamplePeriod => CaptureReader.PicosecondsPerSecond / SampleRate ?? ShortestStep;

    /// <summary>Whether the clock is ever high or low for just one sample, so that a shorter pulse could have been missed.</summary>
    public bool ClockAtLimit => ShortestPulse < 1.5 * SamplePeriod;

    /// <summary>Whether data changes on the edge at which the controller samples it, as in SPI modes 1 and 2.</summary>
    public bool DataChangesOnRise => _dataChanges >= 16 && _dataChangesOnRise > 0.9 * _dataChanges && !(ClockAtLimit && SampleRate is not null);

    public long Pause => PauseCycles * ShortestCycle;

    private long ShortestStep { get; set; } = Never;

    private long ShortestPulse { get; set; } = Never;

    private long ShortestCycle { get; set; } = Never;

    public bool IsStuck(ulong channel, bool high) => channel != 0 && (Active & channel) == 0 && ((First.Levels & channel) != 0) == high;

    private static long Shorter(long shortest, long? time) => time > 0 && time < shortest ? time.Value : shortest;

    private void Take(CaptureSample sample, ulong changed)
    {
        long time = sample.Time;
        bool clockHigh = (sample.Levels & _map.Clock) != 0, selected = (sample.Levels & ~changed & _map.ChipSelect) == 0;
        Active |= changed;
        (ShortestStep, _lastChange) = (Shorter(ShortestStep, time - _lastChange), time);
        _sawDataCommand |= (changed & _map.DataCommand) != 0;

        if ((changed & _map.Clock) != 0 && selected)
        {
            (ShortestPulse, _lastClockEdge) = (Shorter(ShortestPulse, time - _lastClockEdge), time);
            if (clockHigh) TakeClock(time);
        }

        // What data does between transfers says nothing of the mode.
        if ((changed & _map.Data) != 0 && selected && time - LastClock < ShortestCycle)
        {
            _dataChanges++;
            if (clockHigh && time - LastClock < Math.Min(HoldTime, ShortestCycle / 4)) _dataChangesOnRise++;
        }

        if ((changed & _map.ChipSelect) == 0) return;
        _sawChipSelect = true;
        if ((sample.Levels & _map.ChipSelect) == 0) _frameIsWhole = true;
        else EndFrame();
    }

    private void TakeClock(long time)
    {
        if (FirstClock is not null) ShortestCycle = Shorter(ShortestCycle, time - LastClock);
        FirstClock ??= time;
        (LastClock, GapLine) = (time, _unknownLine);
        Clocks++;
        _clocksInFrame++;
        if (!_sawChipSelect) ClocksBeforeChipSelect++;
        if (!_sawDataCommand) ClocksBeforeDataCommand++;
    }

    private void EndFrame()
    {
        long clocks = _clocksInFrame;
        _clocksInFrame = 0;
        if (!_frameIsWhole || clocks == 0) return;
        Frames++;
        if (clocks == 8) ByteFrames++;
        else if (clocks % 8 != 0 && clocks % 9 == 0) NineBitFrames++;
        else if (clocks % 8 != 0) RaggedFrames++;
    }
}
