namespace NfLcm.Cli.Init;

/// <summary>The acts of one run. The newest can be taken back, so that code can be tried.</summary>
internal sealed class Recorder(List<Act> acts, Budget budget)
{
    private const int MostPixelActs = 32;
    private State _now;

    /// <summary>The level of the D/C pin, if the listing has set it.</summary>
    public long? DataCommandLevel
    {
        get => _now.Level;
        set => _now = _now with { Level = value };
    }

    public long? LastCommand => _now.Command;
    public bool HasCommand => _now.Commands > 0;

    /// <summary>Whether a picture is being sent, which no start-up table holds.</summary>
    public bool IsDrawing => _now.Command == Dcs.MemoryWrite && acts.Count - _now.CommandAt > MostPixelActs;

    /// <summary>Whether the last command may be one that takes pixels.</summary>
    public bool MayBeDrawing => HasCommand && _now.Command is null or Dcs.MemoryWrite or Dcs.MemoryContinue;

    public State Mark => _now with { Count = acts.Count };

    public void Add(Act act)
    {
        budget.Spend(4 + act.Values.Length, act.Line);
        if (act.Role != Role.Unknown) _now = _now with { Sent = _now.Sent + 1 };
        if (act.Role == Role.Command)
            _now = _now with { Command = act.First?.Number, CommandAt = acts.Count, Commands = _now.Commands + 1 };
        if (act.BeginsPicture) _now = _now with { Command = Dcs.MemoryWrite, CommandAt = acts.Count };
        acts.Add(act);
    }

    /// <summary>Counts a choice that was made blind, and may have changed what is sent.</summary>
    public void Guess() => _now = _now with { Guesses = _now.Guesses + 1 };

    public bool GuessedSince(State mark) => _now.Guesses > mark.Guesses;

    /// <summary>Counts a call of something outside the file, or a write to it.</summary>
    public void Touch() => _now = _now with { Touches = _now.Touches + 1 };

    public int TouchesSince(State mark) => _now.Touches - mark.Touches;
    public bool SentSince(State mark) => _now.Sent > mark.Sent;

    public Act[] Since(State mark)
    {
        budget.Spend(acts.Count - mark.Count, acts.LastOrDefault()?.Line ?? 0);
        return [.. acts[mark.Count..]];
    }

    public void TakeBack(State mark)
    {
        acts.RemoveRange(mark.Count, acts.Count - mark.Count);
        _now = mark;
    }

    internal readonly record struct State(
        int Count, long? Level, long? Command, int CommandAt, int Commands, int Sent, int Guesses, int Touches);
}
