using NfLcm.Boards;
using NfLcm.Simulation;
using NfLcm.Testing;
using NfLcm.Ui;

namespace NfLcm.Tools.Tests.Touch;

/// <summary>Random taps go through a real driver to a screen whose paints and handlers take time.</summary>
public class TapPropertyTests
{
    private const int Buttons = 4, Taps = 150, ButtonSize = 44, ButtonTop = 140, ButtonPitch = 48, ButtonLeft = 26;

    public static IEnumerable<object[]> Cases =>
        from kind in (string[])["XPT2046 on GPIO", "XPT2046 ESP32", "wires P4", "FT6336", "CST816"]
        from seed in Enumerable.Range(1, 5)
        select new object[] { kind, seed };

    [Theory]
    [MemberData(nameof(Cases))]
    public void Each_tap_clicks_its_button_once_and_in_order(string kind, int seed)
    {
        var random = new Random(seed);
        using SimulatedDisplay? board = BoardOf(kind);
        var (surface, touch, hand) = board is null ? Resistive(kind, seed) : Capacitive(board, random);
        var screen = new Screen(surface);
        var slow = new SlowWidget(() => hand.Wait(random.Next(1, 31)));
        screen.Page.Add(slow);
        List<int> clicks = [];
        for (int i = 0; i < Buttons; i++)
        {
            int number = i;
            Widget button = MakeButton(number, () =>
            {
                Assert.False(slow.IsDrawing);
                clicks.Add(number);
                hand.Wait(random.Next(15));
            });
            button.MoveTo(ButtonLeft + (i * ButtonPitch), ButtonTop);
            screen.Page.Add(button);
        }

        screen.Swiped += direction => Assert.Fail($"Taps were joined into a swipe {direction}.");
        screen.Update();
        List<int> taps = [.. Enumerable.Range(0, Taps).Select(_ => random.Next(Buttons))];
        foreach (int button in taps)
        {
            int x = ButtonLeft + (button * ButtonPitch) + random.Next(8, 36), y = ButtonTop + random.Next(8, 36);
            hand.PlanTap(x, y, after: random.Next(120, 400), held: random.Next(80, 200));
        }

        while (!hand.IsDone)
        {
            if (random.Next(4) == 0) slow.Invalidate();
            if (!screen.Update(touch)) hand.Wait(10);
        }

        Assert.Equal(taps, clicks);
        Assert.InRange(slow.Bands, 10 * Taps, int.MaxValue);
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void Taps_through_tabs_a_field_and_a_dialog_each_count_once(string kind, int seed)
    {
        var random = new Random(seed);
        using SimulatedDisplay? board = BoardOf(kind);
        var (surface, touch, hand) = board is null ? Resistive(kind, seed) : Capacitive(board, random);
        var screen = new Screen(surface);
        Page home = screen.Page, other = new();
        var tabs = new TabBar(60, 20, 120, 40);
        var field = new TextField(60, 100, 120, 40) { Layout = KeyboardLayout.NumberPad };
        var dialog = new Dialog(screen, "Sure?", "No", "Yes");
        tabs.SetTab(home, "One");
        tabs.SetTab(other, "Two");
        screen.Overlay.Add(tabs);
        other.Add(field);
        List<string> expected = [], log = [];
        tabs.Changed += () => log.Add("tab");
        field.Entered += () => log.Add(field.Text);
        field.Entered += dialog.Show;
        dialog.Answered += button => log.Add($"answer {button}");

        // The middle of one cell of a widget that is divided evenly.
        void Tap(Widget widget, int cell = 0, int columns = 1, int rows = 1)
        {
            int x = widget.Parent.X + widget.X + (widget.Width * ((2 * (cell % columns)) + 1) / (2 * columns));
            int y = widget.Parent.Y + widget.Y + (widget.Height * ((2 * (cell / columns)) + 1) / (2 * rows));
            hand.PlanTap(x + random.Next(-6, 7), y + random.Next(-6, 7), random.Next(120, 400), random.Next(80, 200));
            while (!hand.IsDone)
            {
                if (!screen.Update(touch)) hand.Wait(10);
            }
        }

        for (int round = 0; round < 3; round++)
        {
            string pin = new(random.GetItems<char>("123456789", 4));
            int answer = random.Next(2);
            field.Text = "";
            Tap(tabs, 1, 2);
            Tap(field);
            Widget pad = ((Card)screen.Overlay[2])[0];
            foreach (char digit in pin) Tap(pad, digit - '1', 3, 4);
            Tap(pad, 11, 3, 4);
            Tap(tabs, 0, 2);
            Tap(((Card)screen.Overlay[2])[1 + answer]);
            Tap(tabs, 0, 2);
            expected.AddRange(["tab", pin, $"answer {answer}", "tab"]);
        }

        Assert.Equal(expected, log);
    }

    [Fact]
    public void A_tap_in_a_long_paint_shows_and_clicks_before_the_paint_is_over()
    {
        using var sim = new SimulatedDisplay(Esp32Cyd.GetWiring());
        using TouchPanel touch = Esp32Cyd.OpenTouch(sim.Display);
        var screen = new Screen(sim.Display, bandBytes: 1920);
        List<ushort> colors = [];
        var slow = new SlowWidget(() =>
        {
            colors.Add(sim.Capture().GetRgb565(100, 204));
            VirtualThread.Sleep(20);
        });
        var button = new Button(20, 200, 200, 44);
        int bandsAtClick = 0;
        button.Clicked += () => bandsAtClick = slow.Bands;
        screen.Page.Add(slow, button);
        screen.Update();
        int before = slow.Bands;
        colors.Clear();

        slow.Invalidate();
        sim.Finger.PressAfter(50, 100, 220);
        sim.Finger.LiftAfter(130);
        while (screen.Update(touch))
        {
        }

        // The paint has 30 bands of 20 ms, and none is painted twice.
        Assert.Equal(30, slow.Bands - before);
        Assert.InRange(colors.FindIndex(color => color != colors[0]), 2, 4);
        Assert.InRange(bandsAtClick - before, 6, 10);
    }

    private static SimulatedDisplay? BoardOf(string kind) => kind switch
    {
        "FT6336" => new(M5Core2.GetWiring()),
        "CST816" => new(WaveshareS3Round.GetWiring()),
        _ => null,
    };

    // A plain button, or a panel that shows a button, a stepper's minus or a number pad's first key.
    private static Widget MakeButton(int number, Action click)
    {
        var button = new Button(0, 0, ButtonSize, ButtonSize, $"{number}");
        var stepper = new Stepper(0, 0, 3 * ButtonSize, ButtonSize, -Taps, 0) { Value = 0 };
        var pad = new Keyboard(0, 0, 3 * ButtonSize, 4 * ButtonSize, KeyboardLayout.NumberPad);
        button.Clicked += click;
        stepper.Changed += click;
        pad.Typed += _ => click();
        if (number == 0) return button;

        var panel = new ScrollPanel(0, 0, ButtonSize, ButtonSize);
        panel.Add(number == 1 ? button : number == 2 ? stepper : pad, new Label(0, 200, 9, 9));
        return panel;
    }

    // The sheet bounces, and has noise and spikes.
    private static (Surface, TouchPanel, Hand) Resistive(string kind, int seed)
    {
        var rig = TouchRig.Open(kind, TouchRig.PoorSheet(seed));
        Assert.True(rig.Calibrate());
        var hand = new Hand(rig.Sheet);
        rig.Sheet.Measuring = hand.Move;
        return (rig.Surface, rig.Touch, hand);
    }

    // One transfer in ten, but none of the next three, is unanswered, all ones, all zeros or a false point.
    private static (Surface, TouchPanel, Hand) Capacitive(SimulatedDisplay board, Random random)
    {
        Display display = board.Display;
        var chip = (CapacitiveChip)board.Parts.Touch!;
        TouchPanel touch = chip is Ft6336Chip ? M5Core2.OpenTouch(display) : WaveshareS3Round.OpenTouch(display);
        var hand = new Hand(chip);
        int sound = 0;
        chip.Measuring = hand.Move;
        chip.Fails = () =>
        {
            if (sound++ < 3 || random.Next(10) > 0) return false;
            sound = 0;
            int glitch = random.Next(4);
            if (glitch == 1) Array.Fill(chip.Registers, (byte)0xFF, 2, 5);
            if (glitch == 2) Array.Clear(chip.Registers, 2, 5);
            if (glitch == 3) chip.Press(random.Next(400), random.Next(400));
            return glitch == 0;
        };
        return (display, touch, hand);
    }

    /// <summary>Taps at planned times. Time passes by the millisecond, so that bounce starts when it should.</summary>
    private sealed class Hand(ITouchSensor sensor)
    {
        private readonly VirtualClock _clock = VirtualClock.Current;
        private readonly Queue<(long From, long To, int X, int Y)> _taps = [];
        private long _end;

        public bool IsDone => _clock.Now > _end + VirtualClock.Second;

        public void PlanTap(int x, int y, int after, int held)
        {
            long from = Math.Max(_end, _clock.Now) + (after * VirtualClock.Millisecond);
            _end = from + (held * VirtualClock.Millisecond);
            _taps.Enqueue((from, _end, x, y));
        }

        public void Wait(int milliseconds)
        {
            for (int i = 0; i < milliseconds; i++)
            {
                _clock.Advance(VirtualClock.Millisecond);
                Move();
            }
        }

        public void Move()
        {
            while (_taps.TryPeek(out var over) && over.To <= _clock.Now) _taps.Dequeue();
            if (_taps.TryPeek(out var tap) && tap.From <= _clock.Now) sensor.Press(tap.X, tap.Y);
            else sensor.Lift();
        }
    }

    private sealed class SlowWidget(Action spendTime) : Widget(0, 0, 240, 120)
    {
        public int Bands { get; private set; }

        public bool IsDrawing { get; private set; }

        protected override void Draw(Surface surface)
        {
            IsDrawing = true;
            Bands++;
            spendTime();
            IsDrawing = false;
        }
    }
}
