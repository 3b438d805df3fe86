namespace NfLcm.Cli;

/// <summary>Says how far each pass through a long capture has come, a line for each fifth.</summary>
internal sealed class Progress(TextWriter writer, string name)
{
    private const long ShortestShown = 32 << 20;
    private const int Steps = 5;

    private long _done;
    private int _pass;

    /// <summary>The capture's unpacked size, in the units that are counted.</summary>
    public long Total { get; set; }

    public void BeginPass() => (_done, _pass) = (0, _pass + 1);

    public void Advance(int count)
    {
        long before = _done;
        _done = Math.Min(_done + count, Total);
        if (Total < ShortestShown || before * Steps / Total == _done * Steps / Total) return;
        string task = _pass == 1 ? "surveying" : _pass == 2 ? "replaying" : "replaying again";
        writer.WriteLine($"{name}: {task}, {_done * Steps / Total * (100 / Steps)}%");
    }
}
