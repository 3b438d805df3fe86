using NfLcm.Simulation;

namespace NfLcm.Cli;

/// <summary>A recording in lcm's own trace format.</summary>
internal sealed class TraceRecording(TrafficFile file) : IRecording
{
    private readonly Trace _trace = TraceReader.Parse(file.ReadText(), file.Name);

    public void Play(Panel panel, Findings findings)
    {
        _trace.Play(panel);
        if (!_trace.HasTiming) findings.Notes.Add("The trace has no waits, so timing was not judged.");
    }
}
