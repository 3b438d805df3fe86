using NfLcm.Ui;

namespace NfLcm.Tools.Tests.Widgets;

public class ControlTests
{
    private readonly Stage _stage = new();
    private int _events;

    [Fact]
    public void A_button_looks_pressed_under_the_finger_and_clicks_when_it_lifts()
    {
        Button button = ShowButton();
        _stage.Screen.Touch(true, 30, 30);
        _stage.Screen.Update();
        Assert.NotEqual(button.Color, _stage.Glass.GetPixel(25, 40));
        Assert.Equal(0, _events);

        _stage.Stroke();

        Assert.Equal(button.Color, _stage.Glass.GetPixel(25, 40));
        Assert.Equal(1, _events);
    }

    [Theory]
    [InlineData(30, 104, 1)]
    [InlineData(30, 130, 0)]
    [InlineData(130, 30, 0)]
    public void A_click_must_begin_on_the_button_and_end_on_or_beside_it(int fromX, int toX, int clicks)
    {
        ShowButton();

        _stage.Stroke((fromX, 30), (toX, 30));

        Assert.Equal(clicks, _events);
    }

    [Theory]
    [InlineData("hide")]
    [InlineData("disable")]
    [InlineData("leave")]
    public void A_button_that_goes_away_under_the_finger_does_not_click(string how)
    {
        Button button = ShowButton();
        _stage.Screen.Touch(true, 30, 30);

        if (how == "hide") button.IsVisible = false;
        if (how == "disable") _stage.Screen.Page.IsEnabled = false;
        if (how == "leave") _stage.Screen.Page = new Page();
        _stage.Stroke();

        Assert.Equal(0, _events);
    }

    [Fact]
    public void A_press_passes_through_a_label_but_not_through_a_card()
    {
        ShowButton();
        _stage.Show(new Label(20, 20, 30, 40, "Over"));
        _stage.Show(new Card(60, 0, 100, 100));

        _stage.Stroke((70, 30));
        Assert.Equal(0, _events);
        _stage.Stroke((30, 30));
        Assert.Equal(1, _events);
    }

    [Fact]
    public void A_handler_runs_without_the_lock()
    {
        var label = _stage.Show(new Label(0, 100, 50, 20));
        ShowButton().Clicked += () =>
        {
            var other = new Thread(() => label.Text = "Set");
            other.Start();
            Assert.True(other.Join(TimeSpan.FromMinutes(1)));
        };

        _stage.Stroke((30, 30));

        Assert.Equal("Set", label.Text);
    }

    [Fact]
    public void A_switch_reports_taps_but_not_the_programs_own_changes()
    {
        var toggle = _stage.Show(new Switch(10, 10));
        toggle.Changed += () => _events++;

        toggle.IsOn = true;
        _stage.Stroke((20, 20));

        Assert.Equal((false, 1), (toggle.IsOn, _events));
    }

    [Theory]
    [InlineData(0, 100, 70, 50)]
    [InlineData(-5, 5, 44, -3)]
    [InlineData(0, 100, -400, 0)]
    [InlineData(int.MinValue, int.MaxValue, 239, int.MaxValue)]
    public void A_slider_in_a_card_follows_the_finger(int minimum, int maximum, int x, int value)
    {
        var slider = new Slider(5, 5, 120, 30, minimum, maximum);
        slider.Changed += () => _events++;
        _stage.Show(new Card(5, 50, 200, 60)).Add(slider);

        _stage.Stroke((110, 70), (x, 150), (x, 151));

        Assert.Equal((value, 2), (slider.Value, _events));
    }

    [Fact]
    public void Keys_go_round_a_list_and_scroll_it()
    {
        ListBox list = ShowList();

        list.SelectPrevious();
        _stage.Screen.Update();
        Assert.Equal("e", list.SelectedItem);
        Assert.Equal(list.Color, _stage.Glass.GetPixel(60, 80));

        list.SelectNext();
        list.SelectNext();
        list.Pick();
        Assert.Equal((1, 1), (list.SelectedIndex, _events));
    }

    [Fact]
    public void A_list_scrolls_either_way_no_further_than_to_its_selection()
    {
        ListBox list = ShowList();
        int SelectedRowAt(int index)
        {
            _stage.PaintedBy(() => list.SelectedIndex = index);
            return Enumerable.Range(0, 3).Single(row => _stage.Glass.GetPixel(60, (32 * row) + 16) == list.Color);
        }

        int[] indexes = [2, 3, 4, 3, 2, 1, 0];
        Assert.Equal([2, 2, 2, 1, 0, 0, 0], indexes.Select(SelectedRowAt));
    }

    [Fact]
    public void A_drag_scrolls_a_list_without_picking_and_a_tap_then_picks()
    {
        ListBox list = ShowList();

        _stage.Stroke((50, 80), (50, 50), (50, -100));
        Assert.Equal((0, 0), (list.SelectedIndex, _events));

        _stage.Stroke((50, 40), (52, 47));
        Assert.Equal(("d", 1), (list.SelectedItem, _events));
    }

    [Fact]
    public void An_empty_list_picks_nothing()
    {
        ListBox list = ShowList();
        list.SetItems([]);

        list.SelectNext();
        list.SelectPrevious();
        list.Pick();
        _stage.Stroke((50, 10));

        Assert.Equal((-1, null, 0), (list.SelectedIndex, list.SelectedItem, _events));
    }

    [Fact]
    public void A_widget_of_ones_own_draws_and_is_touched_in_its_own_coordinates()
    {
        var pad = new Pad();
        _stage.Show(new Card(30, 40, 100, 100)).Add(pad);

        _stage.Stroke((45, 65), (47, 66));

        Assert.Equal(["press 5, 5", "drag 7, 6", "release True"], pad.Calls);
        Assert.Equal(Rgb565.Red, _stage.Glass.GetPixel(40, 60));
        Assert.Equal(_stage.Screen.Theme.Card, _stage.Glass.GetPixel(39, 60));
        Assert.Equal(_stage.Screen.Theme.Card, _stage.Glass.GetPixel(60, 60));
    }

    private Button ShowButton()
    {
        var button = _stage.Show(new Button(20, 20, 80, 40, "Go"));
        button.Clicked += () => _events++;
        return button;
    }

    private ListBox ShowList()
    {
        var list = _stage.Show(new ListBox(0, 0, 100, 100, ["a", "b", "c", "d", "e"]));
        list.Picked += () => _events++;
        return list;
    }

    private sealed class Pad() : Widget(10, 20, 20, 20)
    {
        public List<string> Calls { get; } = [];

        protected override void Draw(Surface surface) => surface.FillRectangle(-5, 0, 100, 1, Rgb565.Red);

        protected override bool OnPress(int x, int y)
        {
            Calls.Add($"press {x}, {y}");
            return true;
        }

        protected override void OnDrag(int x, int y) => Calls.Add($"drag {x}, {y}");

        protected override void OnRelease(bool isInside) => Calls.Add($"release {isInside}");
    }
}
