using System.Drawing;
using NfLcm.Tools.Tests.Widgets;
using NfLcm.Ui;

namespace NfLcm.Tools.Tests.Input;

public class DialogTests
{
    private readonly Stage _stage = new();
    private readonly List<string> _log = [];

    public DialogTests()
    {
        Button onPage = new(0, 0, 240, 160), onOverlay = new(0, 160, 240, 40);
        onPage.Clicked += () => _log.Add("page");
        onOverlay.Clicked += () => _log.Add("overlay");
        _stage.Screen.Swiped += _ => _log.Add("swipe");
        _stage.Screen.Overlay.Add(onOverlay);
        _stage.Show(onPage);
    }

    [Fact]
    public void No_touch_gets_past_it_until_it_is_answered()
    {
        var dialog = new Dialog(_stage.Screen, "Sure?", "No", "Yes");
        dialog.Answered += button => _log.Add($"{button} {dialog.IsOpen}");
        byte[] before = [.. _stage.Glass.Pixels];

        Assert.Equal(new Rectangle(20, 50, 200, 100), _stage.PaintedBy(dialog.Show));
        for (int y = 0; y < 200; y += 5)
        {
            foreach (int x in new[] { 0, 22, 120, 218, 239 }) _stage.Stroke((x, y));
        }

        _stage.Stroke((20, 20), (200, 20));
        Assert.Empty(_log);

        _stage.Stroke((170, 120));
        Assert.Equal(before, _stage.Glass.Pixels);
        _stage.Stroke((5, 5));
        Assert.Equal(["1 False", "page"], _log);
    }

    [Fact]
    public void A_press_that_began_before_it_opened_clicks_nothing()
    {
        _ = new KeyFocus(_stage.Screen, hasPrevious: true) { Current = _stage.Screen.Page[0] };
        _stage.Screen.Update();

        _stage.Screen.Touch(true, 60, 120);
        new Dialog(_stage.Screen, "Alarm", "Off").Show();
        _stage.Screen.Update();
        _stage.Stroke();

        Assert.Empty(_log);
    }

    [Fact]
    public void A_card_of_ones_own_opens_again_and_covers_an_earlier_dialog()
    {
        var card = new Card(0, 0, 100, 50);
        Dialog first = new(_stage.Screen, "Sure?", "Yes"), second = new(_stage.Screen, card);
        first.Answered += _ => _log.Add("first");
        second.Show();
        second.Close();
        second.Close();
        first.Show();
        second.Show();
        second.Show();

        _stage.Stroke((120, 120));
        Assert.Empty(_log);
        second.Close();
        _stage.Stroke((120, 120));

        Assert.Equal(["first"], _log);
        Assert.Null(card.Parent);
    }

    [Theory]
    [InlineData(80, 160)]
    [InlineData(160, 80)]
    [InlineData(240, 240)]
    public void The_last_button_under_a_long_text_can_be_scrolled_to(int width, int height)
    {
        var stage = new Stage(width, height);
        string text = string.Concat(Enumerable.Repeat("word ", 40));
        var dialog = new Dialog(stage.Screen, text, "Not now", "Never", "Go on");
        dialog.Answered += button => _log.Add($"{button}");
        dialog.Show();

        stage.Stroke((width / 2, 20), (width / 2, -2000));
        stage.Stroke((width / 2, height - 20));

        Assert.Equal(["2"], _log);
    }

    [Fact]
    public void Bad_arguments_are_named_and_leave_no_shield()
    {
        Assert.Throws<ArgumentNullException>("screen", () => new Dialog(null, "?"));
        Assert.Throws<ArgumentNullException>("buttons", () => new Dialog(_stage.Screen, "?", "Yes", null));
        Assert.Throws<ArgumentException>(new Dialog(_stage.Screen, _stage.Show(new Card(0, 0, 9, 9))).Show);

        _stage.Stroke((50, 50));
        Assert.Equal(["page"], _log);
    }
}
