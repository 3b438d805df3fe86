namespace NfLcm.Simulation;

/// <summary>What device code knows as Thread on the desktop (see VirtualTime.props).</summary>
internal static class VirtualThread
{
    public static void Sleep(int millisecondsTimeout)
    {
        if (millisecondsTimeout == Timeout.Infinite) throw new InvalidOperationException("A sleep without end would hang the simulation.");
        ArgumentOutOfRangeException.ThrowIfNegative(millisecondsTimeout);
        VirtualClock.Current.SpendCall();
        VirtualClock.Current.Sleep(millisecondsTimeout * VirtualClock.Millisecond);
    }

    public static void Sleep(TimeSpan timeout) => Sleep(checked((int)timeout.TotalMilliseconds));
}
