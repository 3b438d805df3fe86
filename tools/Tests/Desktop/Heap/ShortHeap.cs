namespace NfLcm.Tools.Tests.Heap;

/// <summary>Stands in for the headroom's reserve, and runs out of memory at a chosen check on this thread.</summary>
internal sealed class ShortHeap : WeakReference
{
    [ThreadStatic]
    private static int _checksLeft;

    static ShortHeap() => Headroom.Reserve = new ShortHeap();

    private ShortHeap()
        : base(null)
    {
    }

    public override bool IsAlive =>
        _checksLeft > 0 && --_checksLeft == 0 ? throw new InsufficientMemoryException() : base.IsAlive;

    /// <summary>Runs an action whose check of that number, from 1 up, fails. Returns whether it threw.</summary>
    public static bool Stops(int check, Action action)
    {
        _checksLeft = check;
        try
        {
            action();
            return false;
        }
        catch (OutOfMemoryException)
        {
            return true;
        }
        finally
        {
            _checksLeft = 0;
        }
    }
}
