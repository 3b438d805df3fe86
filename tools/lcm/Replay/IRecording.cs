using NfLcm.Simulation;

namespace NfLcm.Cli;

/// <summary>Recorded traffic, which can be played any number of times.</summary>
internal interface IRecording
{
    /// <summary>Plays all of it, and adds what only this kind of recording can tell.</summary>
    void Play(Panel panel, Findings findings);
}
