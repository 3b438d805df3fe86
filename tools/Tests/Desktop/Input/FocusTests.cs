using NfLcm.Boards;
using NfLcm.Simulation;
using NfLcm.Testing;
using NfLcm.Tools.Tests.Widgets;
using NfLcm.Ui;

namespace NfLcm.Tools.Tests.Input;

/// <summary>Keys are written as &lt; for previous, ! for select and &gt; for next.</summary>
public class FocusTests
{
    private readonly Stage _stage = new();

    private Screen Screen => _stage.Screen;

    [Fact]
    public void It_goes_round_the_usable_widgets_of_the_page_and_then_the_overlay()
    {
        var focus = new KeyFocus(Screen, hasPrevious: true);
        Widget first = new Switch(10, 10), inCard = new Button(0, 0, 40, 20), shared = new Button(10, 170, 40, 20);
        Card card = new(10, 50, 100, 40), hidden = new(120, 50, 100, 40) { IsVisible = false };
        card.Add(inCard, new Switch(50, 0) { IsEnabled = false });
        hidden.Add(new Switch(0, 0));
        Screen.Overlay.Add(shared);
        Screen.Page.Add(new Label(0, 0, 9, 9), first, card, hidden);

        Assert.Equal(
            [first, inCard, shared, first, shared, inCard], "!>>><<".Select(key => Press(focus, $"{key}").Current));
        Assert.False(((Switch)first).IsOn);
    }

    [Fact]
    public void The_frame_shows_around_the_widget_and_lets_the_finger_through()
    {
        var toggle = _stage.Show(new Switch(10, 10));
        byte[] plain = [.. _stage.Glass.Pixels];
        var focus = new KeyFocus(Screen, hasPrevious: true) { Current = toggle };

        _stage.Stroke((30, 20));
        Assert.Equal((true, Screen.Theme.Text), (toggle.IsOn, _stage.Glass.GetPixel(30, 7)));

        Press(focus, "!").Current = null;
        Screen.Update();
        Assert.Equal(plain, _stage.Glass.Pixels);
    }

    [Theory]
    [InlineData(true, ">!>>>>", 100)]
    [InlineData(true, ">!<<<!<", 75)]
    [InlineData(false, ">!>>>>", 100)]
    [InlineData(false, ">!>!>>>!>", 80)]
    [InlineData(false, ">!!>>>>>>>>>>>>>>>>>>>>", 0)]
    public void A_value_goes_both_ways_and_never_wraps(bool hasPrevious, string keys, int value)
    {
        var slider = _stage.Show(new Slider(0, 0, 200, 40) { Value = 90 });
        var stepper = new Stepper(0, 0, 200, 40) { Value = 90, Step = 5 };
        var focus = new KeyFocus(Screen, hasPrevious);

        Press(focus, keys).Current = null;
        Screen.Page.Remove(slider);
        Screen.Page.Add(stepper);
        Press(focus, keys);

        Assert.Equal((value, value), (slider.Value, stepper.Value));
    }

    [Fact]
    public void Two_keys_pick_from_a_list_and_change_tabs()
    {
        var list = _stage.Show(new ListBox(0, 0, 200, 96, ["a", "b", "c"]) { SelectedIndex = 2 });
        var tabs = new TabBar(0, 160, 240, 40);
        var other = new Page();
        string? picked = null;
        list.Picked += () => picked = list.SelectedItem;
        tabs.SetTab(Screen.Page, "One");
        tabs.SetTab(other, "Two");
        Screen.Overlay.Add(tabs);

        KeyFocus focus = Press(new KeyFocus(Screen, hasPrevious: false), ">!>>!>>!");

        Assert.Equal(("b", other, tabs), (picked, Screen.Page, focus.Current));
    }

    [Theory]
    [InlineData(240, 240)]
    [InlineData(80, 160)]
    [InlineData(160, 80)]
    public void Two_keys_type_a_password_and_come_back_to_its_field(int width, int height)
    {
        var stage = new Stage(width, height);
        stage.Screen.Page.Add(new Switch(0, 0));
        var field = stage.Show(new TextField(0, 40, 70, 30) { IsPassword = true });
        var focus = new KeyFocus(stage.Screen, hasPrevious: false);
        void Select(int steps) => Press(focus, new string('>', steps) + "!", stage.Screen);

        // The field; w; shift; past the cancel and eye keys to Q; the signs; the point; done.
        foreach (int steps in new[] { 2, 11, 18, 26, 28, 3, 1 }) Select(steps);

        Assert.Equal(("wQ.", field), (field.Text, focus.Current));
    }

    [Fact]
    public void It_stays_in_the_top_dialog_and_returns_to_where_it_was()
    {
        Button other = new(0, 0, 40, 20), opener = new(0, 30, 40, 20);
        Dialog first = new(Screen, "Sure?", "No", "Yes"), second = new(Screen, "Quite sure?", "No", "Yes");
        List<int> answers = [];
        opener.Clicked += first.Show;
        first.Answered += answers.Add;
        first.Answered += _ => second.Show();
        second.Answered += answers.Add;
        Screen.Page.Add(other, opener);

        KeyFocus focus = Press(new KeyFocus(Screen, hasPrevious: true), ">>!>>>!<<!");

        Assert.Equal([1, 0], answers);
        Assert.Equal(opener, focus.Current);
    }

    [Fact]
    public void A_key_that_was_pressed_before_a_dialog_showed_does_not_answer_it()
    {
        var focus = new KeyFocus(Screen, hasPrevious: true) { Current = _stage.Show(new Switch(0, 0)) };
        var dialog = new Dialog(Screen, "Alarm", "Off");

        focus.Press(FocusKey.Select);
        dialog.Show();
        Screen.Update();

        Assert.True(dialog.IsOpen);
    }

    [Fact]
    public void It_scrolls_each_widget_into_view_and_then_the_panel_itself()
    {
        var panel = _stage.Show(new ScrollPanel(0, 20, 240, 100));
        panel.Add([.. Enumerable.Range(0, 5).Select(row => new Switch(10, 60 * row)), new Label(0, 500, 50, 20)]);
        var focus = new KeyFocus(Screen, hasPrevious: false);

        for (int row = 0; row < 5; row++)
        {
            int top = Press(focus, ">").Current.Y - panel.ScrollY;
            Assert.InRange(top, 0, 100 - 28);
            Assert.Equal(Screen.Theme.Text, _stage.Glass.GetPixel(30, 20 + top + 30));
        }

        Press(focus, ">!>>>>>");
        Assert.Equal(420, panel.ScrollY);
    }

    [Fact]
    public void It_leaves_a_widget_that_is_disabled_while_it_is_adjusted()
    {
        var slider = _stage.Show(new Slider(0, 0, 200, 40));
        var toggle = _stage.Show(new Switch(0, 50));
        KeyFocus focus = Press(new KeyFocus(Screen, hasPrevious: true), ">!");

        _stage.PaintedBy(() => slider.IsEnabled = false);
        Press(focus, "!");

        Assert.True(toggle.IsOn);
    }

    [Fact]
    public void The_core2s_circles_work_it_and_only_wake_dark_glass()
    {
        using var core2 = new SimulatedDisplay(M5Core2.GetWiring());
        using TouchPanel touch = M5Core2.OpenTouch(core2.Display);
        var screen = new Screen(core2.Display);
        var toggle = new Switch(10, 10);
        screen.Page.Add(toggle);
        var focus = new KeyFocus(screen, hasPrevious: true) { Current = toggle };
        touch.KeyPressed += key => focus.Press((FocusKey)key);
        core2.Display.IsOn = false;
        void TapMiddleCircle()
        {
            core2.Finger.PressKey(1);
            core2.Finger.LiftAfter(50);
            for (int turn = 0; turn < 15; turn++)
            {
                screen.Update(touch);
                VirtualThread.Sleep(10);
            }
        }

        TapMiddleCircle();
        Assert.Equal((false, false), (screen.IsDark, toggle.IsOn));

        TapMiddleCircle();
        Assert.True(toggle.IsOn);
    }

    [Fact]
    public void A_fast_encoder_loses_no_step_between_updates()
    {
        var stepper = _stage.Show(new Stepper(0, 0, 200, 40));
        KeyFocus focus = Press(new KeyFocus(Screen, hasPrevious: true), ">!");

        Parallel.For(0, 64, _ => focus.Press(FocusKey.Next));
        Screen.Update();

        Assert.Equal(64, stepper.Value);
        Assert.Throws<ArgumentOutOfRangeException>("key", () => focus.Press((FocusKey)3));
    }

    [Theory]
    [MemberData(nameof(RepaintTests.Seeds), MemberType = typeof(RepaintTests))]
    public void After_any_keys_and_changes_it_is_on_a_usable_widget_and_has_left_no_trace(int seed)
    {
        var changes = new RandomScreen(Screen, seed);
        var focus = new KeyFocus(Screen, hasPrevious: seed % 2 == 0);
        var random = new Random(seed);
        for (int round = 0; round < 100; round++)
        {
            string change = changes.Change();
            Press(focus, string.Concat(random.GetItems<char>("<!>>", random.Next(1, 4))));

            Assert.True(focus.Current is null or { IsVisible: true, IsEnabled: true, TakesKeys: true });
            byte[] updated = [.. _stage.Glass.Pixels];
            Assert.True(updated.SequenceEqual(_stage.FreshPaint()), $"Round {round}: {change}");
        }
    }

    private KeyFocus Press(KeyFocus focus, string keys, Screen? screen = null)
    {
        foreach (char key in keys)
        {
            focus.Press((FocusKey)"<!>".IndexOf(key));
            (screen ?? Screen).Update();
        }

        return focus;
    }
}
