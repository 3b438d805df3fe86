using NfLcm.Tools.Tests.Widgets;
using NfLcm.Ui;

namespace NfLcm.Tools.Tests.Input;

public class TabAndScrollTests
{
    private readonly Stage _stage = new();

    [Fact]
    public void A_tab_shows_its_page_and_the_shown_page_marks_its_tab()
    {
        Screen screen = _stage.Screen;
        Page first = screen.Page, second = new();
        var tabs = new TabBar(0, 160, 240, 40);
        int changes = 0;
        tabs.Changed += () => changes++;
        tabs.SetTab(first, "One");
        tabs.SetTab(second, "Two");
        tabs.SetTab(first, "Eins");
        screen.Overlay.Add(tabs);
        bool IsMarked(int x) => _stage.Glass.GetPixel(x, 161) == screen.Theme.Accent;

        _stage.Stroke((130, 180));
        _stage.Stroke((230, 180));
        Assert.Equal((second, 1, false, true), (screen.Page, changes, IsMarked(60), IsMarked(180)));

        _stage.PaintedBy(() => screen.Page = first);
        Assert.Equal((1, true, false), (changes, IsMarked(60), IsMarked(180)));
    }

    [Fact]
    public void A_drag_scrolls_without_clicking_and_a_tap_then_hits_what_is_seen()
    {
        var panel = new ScrollPanel(0, 0, 240, 100);
        List<int> clicks = [];
        foreach (int row in Enumerable.Range(0, 6))
        {
            var button = new Button(0, 50 * row, 200, 40);
            button.Clicked += () => clicks.Add(row);
            panel.Add(button);
        }

        _stage.Show(panel);
        _stage.Stroke((220, 45), (220, 41));
        Assert.Equal(0, panel.ScrollY);

        _stage.Stroke((100, 80), (100, 60), (100, 10));
        _stage.Stroke((100, 50));
        Assert.Equal(70, panel.ScrollY);
        Assert.Equal([2], clicks);

        _stage.Stroke((100, 80), (100, -400));
        Assert.Equal(190, panel.ScrollY);
    }

    [Fact]
    public void The_scrolling_ends_where_the_widgets_do()
    {
        var panel = _stage.Show(new ScrollPanel(0, 0, 240, 100));
        Label middle = new(0, 200, 50, 20), last = new(0, 400, 50, 20);
        panel.Add(middle, last);
        panel.ScrollTo(int.MaxValue);
        Action[] changes =
        [
            () => last.MoveTo(0, 300), () => last.IsVisible = false,
            () => panel.Resize(240, 150), () => panel.Remove(middle),
        ];

        Assert.Equal([220, 120, 70, 0], changes.Select(change =>
        {
            change();
            return panel.ScrollY;
        }));
    }
}
