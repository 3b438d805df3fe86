using NfLcm.Simulation;

namespace NfLcm.Testing;

/// <summary>One run of the user's screen code, on fresh hardware and a thread of its own.</summary>
/// <remarks>Other threads only read the panel. They may see it half drawn, as an eye would.</remarks>
internal sealed class PreviewRun
{
    private const int SampleMilliseconds = 2;

    private readonly VirtualClock _clock = new() { IsLive = true };
    private readonly CodeThreads _threads;
    private readonly CodeThreads[] _earlierThreads;
    private volatile string _title = "nf-lcm preview";
    private volatile SimulatedDisplay? _simulated;
    private volatile BoardWarnings? _warnings;
    private volatile PaintMeter? _meter;
    private volatile string? _error;

    public PreviewRun(Func<Wiring> getWiring, Action<SimulatedDisplay> screen, PreviewRun? previous = null)
    {
        _earlierThreads = previous is null ? [] : [.. previous._earlierThreads, previous._threads];
        _threads = new CodeThreads(exception => _error ??= exception.ToString());
        _threads.Start(() => Execute(getWiring(), screen));
        new Thread(SamplePaints) { IsBackground = true, Name = "Paint meter" }.UnsafeStart();
    }

    public string Title => _title;

    public string? LastPaint => _meter?.LastPaint;

    /// <summary>What the code threw, if anything.</summary>
    public string? Error => _error;

    public Finger? Finger => _simulated?.Finger;

    public bool IsDark => _simulated?.Panel.IsShowing != true;

    /// <summary>The glass, turned so that the drawing is upright; null until there is one.</summary>
    public Picture? Look() => _simulated is { } simulated ? simulated.View.Upright(simulated.Panel.Render()) : null;

    public List<string> BrokenRules()
    {
        // The list only grows, and may do so meanwhile, which an enumerator would refuse.
        IReadOnlyList<Violation> violations = _simulated?.Mcu.Log.Violations ?? [];
        List<string> rules = [];
        for (int i = 0; i < violations.Count; i++)
        {
            if (violations[i] is { } violation) rules.Add(violation.ToString());
        }

        return rules;
    }

    public IEnumerable<string> Warnings()
    {
        foreach (string warning in _warnings?.List() ?? []) yield return warning;
        if (_earlierThreads.Any(threads => threads.HasSurvivors))
        {
            yield return "A timer or a thread from before a save would not end. If it is in the way, press Ctrl+R "
                + "in dotnet watch.";
        }
    }

    public void Stop()
    {
        _clock.IsEnding = true;
        _threads.Stop();
    }

    private void Execute(Wiring wiring, Action<SimulatedDisplay> screen)
    {
        VirtualClock.Current = _clock;
        var simulated = new SimulatedDisplay(wiring);
        _title = $"{wiring.Module.Name} on {wiring.Mcu.Name}";
        DeviceWatcher.Current = _warnings = new BoardWarnings(wiring.Mcu);
        if (wiring.Bus != BusKind.Dsi) simulated.Mcu.Attach(_meter = new PaintMeter(simulated.Panel));
        _simulated = simulated;
        screen(simulated);
        simulated.Panel.Settle();
    }

    private void SamplePaints()
    {
        while (!_clock.IsEnding)
        {
            _meter?.Sample();
            Thread.Sleep(SampleMilliseconds);
        }
    }
}
