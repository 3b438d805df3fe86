using System.Collections.Concurrent;
using System.Diagnostics;
using System.Runtime.ExceptionServices;

namespace NfLcm.Testing;

/// <summary>The thread that runs the user's code, and every thread that descends from it.</summary>
/// <param name="report">Takes what any of them throws and does not catch.</param>
internal sealed class CodeThreads(Action<Exception> report)
{
    private const int InterruptsBeforeFreezing = 5;

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(1);

    // The value flows into each new thread and timer, and the handler runs there before the user's code does.
    private static readonly AsyncLocal<CodeThreads?> OfFlow = new(change => change.CurrentValue?.Adopt());

    [ThreadStatic]
    private static Member? _self;

    private readonly ConcurrentDictionary<Thread, Member> _members = [];
    private volatile bool _isStopped, _hasRunOn;

    static CodeThreads()
    {
        AppDomain.CurrentDomain.FirstChanceException += (_, thrown) => _self?.FreezeIfStubborn(thrown.Exception);
        try
        {
            ExceptionHandling.SetUnhandledExceptionHandler(exception => _self?.Owner.Handle(exception) ?? false);
        }
        catch (InvalidOperationException)
        {
            // A process has one such handler, and this program has set its own.
        }
    }

    /// <summary>Whether some of the code outlived <see cref="Stop"/>: a timer, or a thread, frozen or not.</summary>
    public bool HasSurvivors => _isStopped && (_hasRunOn || _members.Keys.Any(thread => thread.IsAlive));

    private IEnumerable<Thread> Running =>
        _members.Where(member => member.Key.IsAlive && !member.Value.IsFrozen).Select(member => member.Key);

    public void Start(Action code)
    {
        var thread = new Thread(() =>
        {
            OfFlow.Value = this;
            try
            {
                code();
            }
            catch (Exception e)
            {
                Handle(e);
            }
        });
        thread.IsBackground = true;
        thread.Name = "Screen code";
        _members[thread] = new Member(this);
        thread.UnsafeStart();
    }

    /// <summary>Ends each thread at its next wait.</summary>
    public void Stop()
    {
        _isStopped = true;
        var waited = Stopwatch.StartNew();
        while (Running.ToList() is [var first, ..] running && waited.Elapsed < Patience)
        {
            running.ForEach(thread => thread.Interrupt());
            first.Join(millisecondsTimeout: 50);
        }

        // A timer may tick once more while its owner unwinds.
        _hasRunOn = false;
    }

    private void Adopt()
    {
        Thread thread = Thread.CurrentThread;
        if (thread.IsThreadPoolThread)
        {
            _hasRunOn = _isStopped;
            return;
        }

        foreach (Thread ended in _members.Keys.Where(other => !other.IsAlive)) _members.TryRemove(ended, out _);
        _self = _members.GetOrAdd(thread, new Member(this));
        if (_isStopped) thread.Interrupt();
    }

    private bool Handle(Exception exception)
    {
        if (!_isStopped) report(exception);
        return true;
    }

    private sealed class Member(CodeThreads owner)
    {
        private readonly HashSet<Exception> _interrupts = [];
        private volatile bool _isFrozen;

        public CodeThreads Owner => owner;

        public bool IsFrozen => _isFrozen;

        // A loop that catches everything cannot be ended, so it is held for ever before its catch block runs.
        public void FreezeIfStubborn(Exception exception)
        {
            if (_isFrozen || !owner._isStopped || exception is not ThreadInterruptedException) return;
            _interrupts.Add(exception);
            if (_interrupts.Count <= InterruptsBeforeFreezing || Monitor.IsEntered(Ui.Widget.Lock)) return;

            _isFrozen = true;
            Thread.CurrentThread.IsBackground = true;
            while (true)
            {
                try
                {
                    Thread.Sleep(Timeout.Infinite);
                }
                catch (ThreadInterruptedException)
                {
                    // One more was already on its way.
                }
            }
        }
    }
}
