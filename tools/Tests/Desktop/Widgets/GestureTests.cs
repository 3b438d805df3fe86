using NfLcm.Simulation;
using NfLcm.Testing;
using NfLcm.Ui;

namespace NfLcm.Tools.Tests.Widgets;

/// <summary>Holds, swipes, scrolling, keys, and which widget a touch is for.</summary>
public sealed class GestureTests : IDisposable
{
    private readonly SimulatedDisplay _simulated = new(Modules.HT020SQV003NS);
    private readonly Screen _screen;
    private readonly Button _button = new(20, 20, 200, 100);
    private readonly List<string> _events = [];

    public GestureTests()
    {
        _screen = new Screen(_simulated.Display);
        _screen.Page.Add(_button);
        _button.Clicked += () => _events.Add("click");
    }

    public void Dispose() => _simulated.Dispose();

    [Theory]
    [InlineData(490, "click")]
    [InlineData(500, "long")]
    [InlineData(2000, "long")]
    public void A_long_press_is_raised_once_and_takes_the_place_of_the_click(int milliseconds, string raised)
    {
        _button.LongPressed += () => _events.Add("long");

        Hold(milliseconds, 50, 50);

        Assert.Equal([raised], _events);
    }

    [Theory]
    [InlineData(false, 2000, 1)]
    [InlineData(true, 100, 1)]
    [InlineData(true, 590, 1)]
    [InlineData(true, 1000, 6)]
    public void A_button_that_repeats_clicks_ten_times_a_second(bool repeats, int milliseconds, int clicks)
    {
        _button.Repeats = repeats;

        Hold(milliseconds, 50, 50);
        Hold(50, 50, 50);

        Assert.Equal(clicks + 1, _events.Count);
    }

    [Fact]
    public void One_slow_turn_does_not_make_a_tap_a_long_press()
    {
        _button.LongPressed += () => _events.Add("long");
        _screen.Touch(true, 50, 50);

        VirtualThread.Sleep(900);
        Hold(40, 50, 50);

        Assert.Equal(["click"], _events);
    }

    [Fact]
    public void A_disabled_overlay_still_hides_what_is_under_its_cards()
    {
        _screen.Overlay.Add(new Card(0, 0, 100, 100));
        _screen.Overlay.IsEnabled = false;

        Stroke((50, 50));
        Stroke((150, 50));

        Assert.Equal(["click"], _events);
    }

    [Fact]
    public void A_press_that_the_program_answers_by_darkening_the_glass_does_not_light_it()
    {
        _screen.Update();

        _simulated.Display.IsOn = false;
        Stroke((50, 50));

        Assert.Equal((true, 0), (_screen.IsDark, _events.Count));
    }

    [Fact]
    public void A_finger_that_has_left_the_button_repeats_nothing()
    {
        _button.Repeats = true;
        _screen.Touch(true, 50, 50);

        Hold(1000, 50, 200);

        Assert.Empty(_events);
    }

    [Theory]
    [InlineData(39, 0, "click")]
    [InlineData(40, 20, "Right")]
    [InlineData(-60, -20, "Left")]
    [InlineData(20, 40, "Down")]
    [InlineData(-20, -40, "Up")]
    public void A_swipe_has_its_direction_and_clicks_nothing(int dx, int dy, string raised)
    {
        ListenForSwipes();

        Stroke((100, 70), (100 + (dx / 2), 70 + (dy / 2)), (100 + dx, 70 + dy));

        Assert.Equal([raised], _events);
    }

    [Fact]
    public void A_swipe_may_start_on_nothing_but_not_on_a_slider_a_scrolling_list_or_the_overlay()
    {
        ListenForSwipes();
        var slider = new Slider(0, 130, 240, 30);
        _screen.Page.Add(slider, new ListBox(0, 170, 100, 64, ["a", "b", "c"]));
        _screen.Overlay.Add(new Card(0, 280, 240, 40));

        Stroke((20, 140), (120, 140), (230, 140));
        Stroke((20, 230), (20, 170), (200, 170));
        Stroke((20, 290), (200, 290));
        Assert.Empty(_events);
        Assert.Equal(100, slider.Value);

        Stroke((20, 180), (90, 180));
        Stroke((200, 260), (20, 260));
        Assert.Equal(["Right", "Left"], _events);
    }

    [Fact]
    public void A_container_takes_a_drag_from_its_widgets_and_they_are_hit_where_they_show()
    {
        var scroller = new Scroller();
        var toggle = new Switch(0, 100);
        scroller.Add(toggle);
        _screen.Page.Add(scroller);

        Stroke((20, 250), (25, 239));
        Assert.Equal((true, 0), (toggle.IsOn, scroller.ScrollY));
        Stroke((20, 250), (20, 238), (20, 170));
        Assert.Equal((true, 80), (toggle.IsOn, scroller.ScrollY));
        _screen.Update();
        Assert.Equal(toggle.Color, _simulated.Capture().GetRgb565(8, 174));

        Stroke((20, 170));
        _screen.Update();
        Assert.False(toggle.IsOn);
        Assert.Equal(_screen.Theme.Track, _simulated.Capture().GetRgb565(40, 174));
    }

    [Fact]
    public void A_disabled_control_stops_a_press_but_a_disabled_label_does_not()
    {
        var toggle = new Switch(20, 20) { IsEnabled = false };
        _screen.Page.Add(new Label(20, 20, 200, 100) { IsEnabled = false }, toggle);

        Stroke((30, 30));
        Assert.Equal((false, 0), (toggle.IsOn, _events.Count));
        Stroke((100, 100));
        Assert.Equal(["click"], _events);
    }

    [Theory]
    [InlineData("card", 0)]
    [InlineData("overlay", 0)]
    [InlineData("turn", 0)]
    [InlineData("remove", 0)]
    [InlineData("button", 0)]
    [InlineData("label", 1)]
    [InlineData("ripple", 1)]
    [InlineData("card elsewhere", 1)]
    public void A_button_that_is_covered_or_turned_under_the_finger_does_not_click(string how, int clicks)
    {
        _screen.Touch(true, 50, 50);

        if (how == "card") _screen.Page.Add(new Card(40, 40, 20, 20));
        if (how == "overlay") _screen.Overlay.Add(new Card(40, 40, 20, 20));
        if (how == "turn") _simulated.Display.Rotation = Rotation.Deg180;
        if (how == "remove") _screen.Page.Remove(_button);
        if (how == "button") _screen.Page.Add(new Button(40, 40, 20, 20), new Ripple());
        if (how == "ripple") _screen.Page.Add(new Ripple());
        if (how == "label") _screen.Page.Add(new Label(40, 40, 20, 20));
        if (how == "card elsewhere") _screen.Page.Add(new Card(51, 40, 20, 20));
        Stroke((50, 50));

        Assert.Equal(clicks, _events.Count);
    }

    [Fact]
    public void A_turn_of_the_display_does_not_drag_a_slider()
    {
        var slider = new Slider(0, 130, 120, 30);
        _screen.Page.Add(slider);
        _screen.Touch(true, 30, 140);

        _simulated.Display.Rotation = Rotation.Deg180;
        Stroke((209, 179));

        Assert.Equal(20, slider.Value);
    }

    [Theory]
    [InlineData(-1, 10)]
    [InlineData(10, -1)]
    [InlineData(240, 10)]
    [InlineData(10, 320)]
    public void A_point_off_the_glass_reaches_no_widget(int x, int y)
    {
        _button.MoveTo(-10, -10);
        _button.Resize(400, 400);

        Stroke((x, y));

        Assert.Empty(_events);
    }

    [Theory]
    [InlineData(57, 137, true)]
    [InlineData(58, 140, false)]
    [InlineData(10, 168, false)]
    [InlineData(10, 120, true)]
    [InlineData(10, 119, false)]
    public void A_switch_toggles_only_if_the_finger_lifts_on_or_beside_it(int x, int y, bool toggles)
    {
        var toggle = new Switch(0, 130);
        _screen.Page.Add(toggle);

        Stroke((10, 140), (x, y));

        Assert.Equal(toggles, toggle.IsOn);
    }

    [Fact]
    public void Keys_work_each_control_and_raise_its_events()
    {
        var toggle = new Switch(0, 0);
        var slider = new Slider(0, 0, 100, 30, 0, 30) { Value = 27 };
        var list = new ListBox(0, 0, 100, 32, ["a", "b", "c"]);
        toggle.Changed += () => _events.Add($"{toggle.IsOn}");
        slider.Changed += () => _events.Add($"{slider.Value}");
        list.Picked += () => _events.Add(list.SelectedItem);
        WidgetKey[] keys =
            [WidgetKey.Enter, WidgetKey.Next, WidgetKey.Next, WidgetKey.Next, WidgetKey.Previous, WidgetKey.Confirm];
        Widget[] controls = [_button, toggle, slider, list];

        int[] wanted = [.. controls.Select(control => keys.Count(control.PressKey))];
        _screen.Page.IsEnabled = false;
        _button.PressKey(WidgetKey.Enter);

        Assert.Equal(["click", "True", "29", "30", "28", "c"], _events);
        Assert.Equal([0, 0, 5, 5], wanted);
        Assert.All(controls, control => Assert.True(control.TakesKeys));
        Assert.False(new Label(0, 0, 9, 9).TakesKeys);
    }

    [Theory]
    [InlineData("sleep")]
    [InlineData("off")]
    [InlineData("dim")]
    [InlineData("woken by the program")]
    public void A_tap_on_dark_glass_only_wakes_it(string how)
    {
        Display display = _simulated.Display;
        display.Brightness = 60;
        _screen.Update();
        if (how == "off") display.IsOn = false;
        else if (how != "dim") display.Sleep();
        while (how == "dim" && display.Brightness > 0)
        {
            display.Brightness -= 20;
            _screen.Update();
        }

        _screen.Update();
        Assert.True(_screen.IsDark);
        if (how == "woken by the program") display.Wake();

        Stroke((50, 50), (51, 50));
        Assert.Equal((false, 60, 0), (_screen.IsDark, display.Brightness, _events.Count));
        Stroke((50, 50));
        Assert.Equal(["click"], _events);
    }

    [Fact]
    public void The_glass_goes_dark_when_nobody_has_touched_or_woken_it_for_a_while()
    {
        bool IsDarkAfter(int milliseconds)
        {
            VirtualThread.Sleep(milliseconds);
            _screen.Update();
            return _screen.IsDark;
        }

        Assert.False(IsDarkAfter(100_000));
        _screen.DarkAfterMilliseconds = 5000;
        Assert.False(IsDarkAfter(4000));
        Hold(6000, 5, 5);
        Assert.Equal([false, true], [IsDarkAfter(4900), IsDarkAfter(200)]);
        _screen.Wake();
        Assert.Equal([false, false, true], [IsDarkAfter(9000), IsDarkAfter(4900), IsDarkAfter(200)]);
        Assert.Throws<ArgumentOutOfRangeException>(() => _screen.DarkAfterMilliseconds = -1);
    }

    private void ListenForSwipes() => _screen.Swiped += direction => _events.Add(direction.ToString());

    private void Stroke(params (int X, int Y)[] points)
    {
        foreach (var (x, y) in points) _screen.Touch(true, x, y);
        _screen.Touch(false, 0, 0);
    }

    private void Hold(int milliseconds, int x, int y)
    {
        _screen.Touch(true, x, y);
        for (; milliseconds > 0; milliseconds -= 10)
        {
            VirtualThread.Sleep(10);
            _screen.Touch(true, x, y);
        }

        _screen.Touch(false, 0, 0);
    }

    private sealed class Ripple() : Widget(40, 40, 20, 20)
    {
        protected override void Draw(Surface surface) => surface.DrawCircle(10, 10, 9, Color);
    }

    private sealed class Scroller() : Container(0, 140, 240, 150)
    {
        private int _pressY;

        protected override void Draw(Surface surface)
        {
        }

        protected override bool KeepsDrag(bool isVertical) => isVertical;

        protected override bool OnPress(int x, int y)
        {
            _pressY = y + ScrollY;
            return true;
        }

        protected override void OnDrag(int x, int y) => ScrollY = _pressY - y;
    }
}
