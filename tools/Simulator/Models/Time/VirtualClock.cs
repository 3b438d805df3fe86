using System.Diagnostics;

namespace NfLcm.Simulation;

/// <summary>Simulated time, in nanoseconds. It passes only when something spends it, so nothing ever sleeps.</summary>
internal sealed class VirtualClock
{
    public const long Microsecond = 1_000, Millisecond = 1_000_000, Second = 1_000_000_000;

    private static readonly AsyncLocal<VirtualClock> OfFlow = new();
    private long _now, _caughtUpAt = Stopwatch.GetTimestamp();

    /// <summary>The clock of this thread or async flow. MCUs made there share it, as Thread.Sleep cannot say which one it means.</summary>
    public static VirtualClock Current
    {
        get => OfFlow.Value ??= new VirtualClock();
        set => OfFlow.Value = value;
    }

    public long Now => Volatile.Read(ref _now);

    /// <summary>Whether real time passes too, and sleeps really wait, because a person is watching.</summary>
    public bool IsLive { get; init; }

    /// <summary>Whether the code on a live clock is being ended.</summary>
    public bool IsEnding { get; set; }

    /// <summary>The step in which the current firmware counts time.</summary>
    public long Tick { get; set; } = 1;

    /// <summary>The time as the firmware knows it, which is up to a tick behind.</summary>
    public long Reading => Now / Tick * Tick;

    /// <summary>Waits until the reading has moved on by a duration, which takes up to a tick less than that.</summary>
    public void Sleep(long duration)
    {
        CatchUp();
        long end = (Reading + duration + Tick - 1) / Tick * Tick;
        if (IsLive) Thread.Sleep((int)(duration / Millisecond));
        CatchUp();
        Advance(Math.Max(0, end - Now));
    }

    public void Advance(long nanoseconds) => Interlocked.Add(ref _now, nanoseconds);

    /// <summary>On a live clock, adds the real time that has passed since the last call.</summary>
    public void CatchUp()
    {
        if (!IsLive) return;

        // This lets Thread.Interrupt end a loop that watches the time and never sleeps.
        if (IsEnding) Thread.Sleep(0);
        long now = Stopwatch.GetTimestamp();
        Advance((long)Stopwatch.GetElapsedTime(Interlocked.Exchange(ref _caughtUpAt, now), now).TotalNanoseconds);
    }

    /// <summary>The cost of a call from managed code: less than on any real MCU, so that no wait is met by luck.</summary>
    public void SpendCall() => Advance(Microsecond);
}
