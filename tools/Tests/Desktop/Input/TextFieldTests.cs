using System.Drawing;
using NfLcm.Simulation;
using NfLcm.Tools.Tests.Widgets;
using NfLcm.Ui;

namespace NfLcm.Tools.Tests.Input;

public class TextFieldTests
{
    private readonly Stage _stage = new(240, 320);
    private readonly List<string> _entered = [];

    [Theory]
    [InlineData(240, 320, true)]
    [InlineData(320, 240, false)]
    [InlineData(135, 240, true)]
    public void Every_printable_character_can_be_typed(int width, int height, bool isPassword)
    {
        var stage = new Stage(width, height);
        var field = stage.Show(new TextField(10, 10, 100, 40) { IsPassword = isPassword, MaxLength = 95 });
        stage.Stroke((50, 30));
        var typist = new Typist(stage);

        foreach (char character in Typist.Printable)
        {
            typist.Type($"{character}");
            byte[] updated = [.. stage.Glass.Pixels];
            Assert.Equal(stage.FreshPaint(), updated);
        }

        typist.Tap("✓");
        Assert.Equal((Typist.Printable, false), (field.Text, field.IsEditing));
    }

    [Theory]
    [InlineData("", "⇧ab", "Ab")]
    [InlineData("", "⇧⇧ab⇧c", "ABc")]
    [InlineData("", "⇧§!§a", "!a")]
    [InlineData("ab", "⌫⌫⌫c", "c")]
    [InlineData("Ж😀", "⌫a", "Жa")]
    [InlineData("abc", "def", "abcd")]
    [InlineData("abcdef", "g⌫", "abcde")]
    public void Keys_edit_the_end_of_the_text_up_to_its_limit(string before, string keys, string after)
    {
        TextField field = Open(new TextField(10, 10, 200, 40, before) { MaxLength = 4 });
        var typist = new Typist(_stage);

        typist.Tap(keys);
        Assert.Equal(before, field.Text);
        typist.Tap("✓");

        Assert.Equal([after], _entered);
    }

    [Theory]
    [InlineData("1.5.2", "1.52")]
    [InlineData("21-", "-21")]
    [InlineData("-2-1", "21")]
    public void A_decimal_pad_keeps_one_point_and_a_leading_minus(string keys, string after)
    {
        Open(new TextField(10, 10, 200, 40) { Layout = KeyboardLayout.DecimalPad });

        new Typist(_stage, Typist.DecimalPad).Tap(keys + "✓");

        Assert.Equal([after], _entered);
    }

    [Fact]
    public void Cancelling_keeps_the_text_and_restores_the_page()
    {
        TextField field = Open(new TextField(10, 10, 200, 40, "12") { Layout = KeyboardLayout.NumberPad });
        var typist = new Typist(_stage, Typist.NumberPad);

        typist.Tap("30");
        typist.TapCancel();

        Assert.Equal(("12", false, 0), (field.Text, field.IsEditing, _stage.Screen.Overlay.Count));
        Assert.Empty(_entered);
        Assert.Equal(_stage.Screen.Theme.Background, _stage.Glass.GetPixel(120, 300));
    }

    [Fact]
    public void A_password_shows_only_for_a_second_or_when_the_eye_is_tapped()
    {
        static byte[][] Pictures(string text)
        {
            var stage = new Stage(240, 320);
            var typist = new Typist(stage);
            stage.Show(new TextField(10, 10, 200, 40) { IsPassword = true }).IsEditing = true;
            byte[] After(Action action)
            {
                action();
                stage.Screen.Update();
                return [.. stage.Glass.Pixels];
            }

            return
            [
                After(() => typist.Type(text)), After(() => VirtualThread.Sleep(1010)),
                After(typist.TapEye), After(typist.TapEye), After(() => typist.Tap("✓")),
            ];
        }

        var areAlike = Pictures("will").Zip(Pictures("mown"), (one, other) => one.SequenceEqual(other));

        Assert.Equal([false, true, false, true, true], areAlike);
    }

    [Fact]
    public void A_key_paints_only_itself_and_its_character()
    {
        Open(new TextField(10, 10, 200, 40, "abc"));
        _stage.Sent.Clear();

        new Typist(_stage).Tap("d");

        Assert.InRange(_stage.Sent.Sum(area => area.Width * area.Height), 1200, 1700);
    }

    [Fact]
    public void The_key_that_deletes_repeats_and_letters_do_not()
    {
        Open(new TextField(10, 10, 200, 40, "abcdefgh"));
        var typist = new Typist(_stage);

        _stage.Hold(typist.PointOf('⌫'), milliseconds: 750);
        _stage.Hold(typist.PointOf('x'), milliseconds: 750);
        typist.Tap("✓");

        Assert.Equal(["abcdex"], _entered);
    }

    [Theory]
    [InlineData(21, "q")]
    [InlineData(40, "")]
    public void A_finger_may_roll_off_a_key_but_not_slide_off(int liftedAt, string typed)
    {
        var keyboard = _stage.Show(new Keyboard(0, 0, 200, 200));
        string text = "";
        keyboard.Typed += character => text += character;

        _stage.Stroke((18, 60), (liftedAt, 60));

        Assert.Equal(typed, text);
    }

    [Fact]
    public void A_text_that_is_cut_ends_in_a_mark()
    {
        var field = _stage.Show(new TextField(0, 0, 100, 40, "Wide words that do not fit") { Font = Fonts.Default });
        byte[] cut = [.. _stage.Glass.Pixels];

        Assert.Equal(new Rectangle(0, 0, 100, 40), _stage.PaintedBy(() => field.Text = "Wide wo..."));
        Assert.Equal(cut, _stage.Glass.Pixels);
    }

    [Fact]
    public void Painting_the_input_widgets_allocates_nothing()
    {
        var screen = new Screen(new Canvas(240, 320)) { Theme = new Ui.Theme { Font = Fonts.Default } };
        var field = new TextField(0, 0, 100, 40, "A secret that is long") { IsPassword = true };
        var tabs = new TabBar(0, 280, 240, 40);
        var panel = new ScrollPanel(0, 0, 240, 280);
        tabs.SetTab(screen.Page, "A title that is far too long to fit in the tab");
        panel.Add(field, new Stepper(0, 50, 200, 40), new Keyboard(0, 100, 230, 200));
        screen.Page.Add(panel);
        screen.Overlay.Add(tabs);
        _ = new KeyFocus(screen, hasPrevious: true) { Current = field };
        void Paint()
        {
            screen.Page.Invalidate();
            screen.Update();
        }

        Assert.Equal(0, Allocations.Steady(Paint));
        field.IsEditing = true;
        Assert.Equal(0, Allocations.Steady(Paint));
    }

    [Fact]
    public void Bad_arguments_are_named()
    {
        const KeyboardLayout unknown = (KeyboardLayout)3;
        Assert.Throws<ArgumentOutOfRangeException>("MaxLength", () => new TextField(0, 0, 9, 9) { MaxLength = 0 });
        Assert.Throws<ArgumentOutOfRangeException>("layout", () => new TextField(0, 0, 9, 9) { Layout = unknown });
        Assert.Throws<ArgumentOutOfRangeException>("layout", () => new Keyboard(0, 0, 9, 9, unknown));
        Assert.Throws<InvalidOperationException>(() => new TextField(0, 0, 9, 9).IsEditing = true);
    }

    private TextField Open(TextField field)
    {
        _stage.Show(field).Entered += () => _entered.Add(field.Text);
        _stage.Stroke((50, 30));
        return field;
    }
}
