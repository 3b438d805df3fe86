namespace NfLcm.Simulation;

/// <summary>Simulated time, in nanoseconds. It passes only when something spends it, so nothing ever sleeps.</summary>
internal sealed class VirtualClock
{
    public const long Microsecond = 1_000, Millisecond = 1_000_000, Second = 1_000_000_000;

    private static readonly AsyncLocal<VirtualClock> OfFlow = new();
    private long _now;

    /// <summary>The clock of this thread or async flow. Its MCUs share it, as Thread.Sleep cannot say which one it means.</summary>
    public static VirtualClock Current => OfFlow.Value ??= new VirtualClock();

    public long Now => Volatile.Read(ref _now);

    public void Advance(long nanoseconds) => Interlocked.Add(ref _now, nanoseconds);

    /// <summary>The cost of a call from managed code: less than on any real MCU, so that no wait is met by luck.</summary>
    public void SpendCall() => Advance(Microsecond);
}
