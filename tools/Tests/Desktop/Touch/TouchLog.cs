using NfLcm.Simulation;

namespace NfLcm.Tools.Tests.Touch;

/// <summary>Polls a panel, and writes down its presses, moves and releases, as in "P5,6 M7,6 R7,6".</summary>
internal sealed class TouchLog
{
    private readonly TouchPanel _touch;
    private readonly List<string> _events = [];

    public TouchLog(TouchPanel touch)
    {
        _touch = touch;
        touch.Pressed += (x, y) => _events.Add($"P{x},{y}");
        touch.Moved += (x, y) => _events.Add($"M{x},{y}");
        touch.Released += (x, y) => _events.Add($"R{x},{y}");
    }

    public string Text => string.Join(' ', _events);

    public void Poll(int times, int milliseconds = 10)
    {
        for (int i = 0; i < times; i++)
        {
            _touch.Poll();
            VirtualThread.Sleep(milliseconds);
        }
    }
}
