using System.Drawing;
using NfLcm.Testing;
using NfLcm.Ui;

namespace NfLcm.Tools.Tests.Widgets;

/// <summary>A screen that is given the touch panel, and reads it between its bands of ten rows.</summary>
public class RunTests
{
    private readonly Stage _stage = new(bandBytes: 4800);
    private readonly ScriptedFinger _finger = new();
    private readonly Button _button = new(0, 160, 100, 40);
    private readonly List<string> _clicks = [];

    public RunTests()
    {
        _button.Clicked += () => _clicks.Add("first");
        _stage.Show(_button);
        _stage.Sent.Clear();
    }

    [Fact]
    public void A_press_cuts_a_paint_short_and_shows_before_the_rest_of_it()
    {
        _stage.Screen.Page.Color = Rgb565.Blue;
        _finger.AtSample[3] = [(true, 50, 180)];

        _stage.Screen.Update(_finger);
        Assert.Equal(new Rectangle(0, 0, 240, 30), _stage.Sent.Aggregate(Rectangle.Union));
        _stage.Sent.Clear();
        _stage.Screen.Update(_finger);

        Assert.Equal(new Point(0, 160), _stage.Sent[0].Location);
        Assert.False(_stage.Screen.Update(_finger));
        byte[] updated = [.. _stage.Glass.Pixels];
        Assert.Equal(_stage.FreshPaint(), updated);
    }

    [Fact]
    public void Taps_during_a_paint_are_delivered_in_order_once_it_has_stopped()
    {
        var second = _stage.Show(new Button(120, 160, 100, 40));
        second.Clicked += () => _clicks.Add("second");
        _stage.Screen.Page.Invalidate();
        _finger.AtSample[2] = [(true, 150, 180), (false, 0, 0), (true, 50, 180), (false, 0, 0)];

        _stage.Screen.Update(_finger);
        Assert.Empty(_clicks);
        _stage.Screen.Update(_finger);

        Assert.Equal(["second", "first"], _clicks);
    }

    [Theory]
    [InlineData(2, 0)]
    [InlineData(19, 1)]
    public void A_press_does_not_reach_a_new_page_where_the_old_one_still_shows(int band, int clicks)
    {
        var page = new Page();
        _stage.Screen.Page.Remove(_button);
        page.Add(_button);
        _stage.Screen.Page = page;
        _finger.AtSample[band] = [(true, 50, 180), (false, 0, 0)];

        while (_stage.Screen.Update(_finger))
        {
        }

        Assert.Equal(clicks, _clicks.Count);
    }

    [Fact]
    public void A_button_that_keeps_changing_and_moving_takes_taps_on_a_new_page()
    {
        var page = new Page();
        _stage.Screen.Page.Remove(_button);
        page.Add(_button);
        _stage.Screen.Page = page;
        _stage.Screen.Update(_finger);

        for (int turn = 0; turn < 6; turn++)
        {
            _button.Text = turn.ToString();
            _button.MoveTo(turn, 160);
            _finger.Waiting.Enqueue((turn % 2 == 0, 50, 180));
            _stage.Screen.Update(_finger);
        }

        Assert.Equal(3, _clicks.Count);
    }

    [Fact]
    public void A_release_that_waits_is_not_taken_for_a_hold()
    {
        using var clock = new SimulatedDisplay(Modules.HT020SQV003NS);
        _button.LongPressed += () => _clicks.Add("long");
        _finger.Waiting.Enqueue((true, 50, 180));
        _stage.Screen.Update(_finger);

        Simulation.VirtualThread.Sleep(900);
        _finger.Waiting.Enqueue((true, 51, 180));
        _finger.Waiting.Enqueue((false, 0, 0));
        _stage.Screen.Update(_finger);

        Assert.Equal(["first"], _clicks);
    }

    [Fact]
    public void A_run_ends_when_a_handler_disposes_the_display()
    {
        using var simulated = new SimulatedDisplay(Modules.HT020SQV003NS);
        var screen = new Screen(simulated.Display);
        var quit = new Button(0, 0, 50, 50);
        quit.Clicked += simulated.Display.Dispose;
        screen.Page.Add(quit);
        _finger.AtSample[5] = [(true, 9, 9), (false, 0, 0)];

        screen.Run(_finger);

        Assert.True(simulated.Display.IsDisposed);
    }

    private sealed class ScriptedFinger : ITouchSource
    {
        private int _samples;

        public Dictionary<int, (bool, int, int)[]> AtSample { get; } = [];

        public Queue<(bool IsPressed, int X, int Y)> Waiting { get; } = [];

        public bool IsPressed { get; private set; }

        public int X { get; private set; }

        public int Y { get; private set; }

        public bool HasPending => Waiting.Count > 0;

        public bool Sample()
        {
            Array.ForEach(AtSample.GetValueOrDefault(++_samples, []), Waiting.Enqueue);
            return HasPending;
        }

        public bool Poll()
        {
            if (HasPending) (IsPressed, X, Y) = Waiting.Dequeue();
            return IsPressed;
        }
    }
}
