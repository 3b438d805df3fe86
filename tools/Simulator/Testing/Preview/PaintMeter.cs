using System.Globalization;
using NfLcm.Simulation;

namespace NfLcm.Testing;

/// <summary>Measures the last paint: all that a thread sent to the panel before it next waited.</summary>
/// <remarks>Attach it after the panel, so that it sees what each burst did there.</remarks>
internal sealed class PaintMeter(Panel panel) : Peripheral
{
    private volatile Thread? _painter;
    private volatile string? _lastPaint;
    private long _bytes, _nanoseconds;
    private (long Bytes, long Nanoseconds) _beforePaint;

    /// <summary>A sentence on the last paint, or null if there has been none.</summary>
    public string? LastPaint => _lastPaint;

    public override void PinChanged(int pin, bool? level) => Count(0);

    public override void Shift(in SpiBurst burst, ReadOnlySpan<byte> mosi, Span<byte> miso) =>
        Count((long)(mosi.Length * 8.0 * VirtualClock.Second / burst.Frequency));

    /// <summary>Ends the paint if its thread is waiting. Another thread must call this every few ms.</summary>
    public void Sample()
    {
        long bytes = Volatile.Read(ref _bytes), nanoseconds = Volatile.Read(ref _nanoseconds);
        if (bytes == _beforePaint.Bytes) return;
        bool isWaiting = (_painter!.ThreadState & (ThreadState.WaitSleepJoin | ThreadState.Stopped)) != 0;
        if (!isWaiting || bytes != Volatile.Read(ref _bytes)) return;

        double milliseconds = (double)(nanoseconds - _beforePaint.Nanoseconds) / VirtualClock.Millisecond;
        string sent = string.Create(CultureInfo.InvariantCulture, $"Last paint: {bytes - _beforePaint.Bytes:N0} bytes");
        _lastPaint = panel.IsOnParallelBus
            ? $"{sent}, on a parallel bus. Its speed is that of the code that drives the pins."
            : string.Create(
                CultureInfo.InvariantCulture,
                $"{sent}, {milliseconds:F1} ms on the wire. The board's own time comes on top.");
        _beforePaint = (bytes, nanoseconds);
    }

    private void Count(long nanoseconds)
    {
        if (panel.Bytes == _bytes) return;
        _painter = Thread.CurrentThread;
        Volatile.Write(ref _nanoseconds, _nanoseconds + nanoseconds);
        Volatile.Write(ref _bytes, panel.Bytes);
    }
}
