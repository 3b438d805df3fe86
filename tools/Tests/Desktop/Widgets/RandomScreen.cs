using NfLcm.Samples;
using NfLcm.Tools.Tests.Assets;
using NfLcm.Ui;

namespace NfLcm.Tools.Tests.Widgets;

/// <summary>
/// Two pages of overlapping widgets of every kind, and the changes to make to them. A seed fixes both.
/// </summary>
internal sealed class RandomScreen
{
    private const int Kinds = 17;

    private static readonly string[] Texts =
    [
        "", "0", "1", "11", "111", "21.5", "21.8", "-1.5", "29.5", "100",
        "a b", "On", "Wide words to wrap here", "a\nb", "😀1", "😁1", "😀\nb",
        "-1234567.5", string.Concat(Enumerable.Repeat("a very long text ", 12)),
    ];

    private static readonly Font?[] FontChoices = [null, Sans.Size12, Sans.Digits48, Fonts.Default.Scaled(2)];
    private static readonly Ui.Theme[] Themes =
        [new(), new() { Background = Rgb565.White, Font = Sans.Size24, CornerRadius = 20 }];

    private static readonly Image Photo =
        new(ImageDrawingTests.RandomImage(new Random(1), "rgb565", 150, 90, transparent: true).Data);

    private readonly Random _random;
    private readonly Screen _screen;
    private readonly Page[] _pages;
    private readonly List<Container> _containers;
    private readonly List<Widget> _widgets = [];
    private readonly Dialog _dialog;
    private int _fingerX = 100, _fingerY = 100;

    public RandomScreen(Screen screen, int seed)
    {
        _random = new Random(seed);
        _screen = screen;
        _pages = [screen.Page, new Page()];
        _containers = [screen.Page, screen.Page, screen.Page, screen.Overlay, .. _pages];
        _dialog = new Dialog(screen, Any(Texts), AnyItems());
        for (int kind = 0; kind < Kinds; kind++) AddWidget((kind + seed) % Kinds);
    }

    /// <summary>Makes one change, and says what it was.</summary>
    public string Change()
    {
        Widget widget = Any(_widgets);
        int choice = _random.Next(100);
        if (choice < 6) OpenOrCloseDialogs();
        else if (choice < 45) ChangeContent(widget);
        else if (choice < 49) widget.MoveTo(widget.X + _random.Next(-9, 10), widget.Y + _random.Next(-9, 10));
        else if (choice < 52) widget.Resize(_random.Next(24, 150), _random.Next(24, 90));
        else if (choice < 54) Rehome(widget);
        else if (choice < 55) _pages[0].Picture = _random.Next(2) == 0 ? Photo : null;
        else if (choice < 80) MoveFinger();
        else if (choice < 84) widget.IsVisible = _random.Next(4) > 0;
        else if (choice < 87) widget.IsEnabled = _random.Next(4) > 0;
        else if (choice < 91) widget.Color = (ushort)_random.Next();
        else if (choice < 95) widget.Font = Any(FontChoices);
        else if (choice < 97) _screen.Page = _pages[_random.Next(4) / 3];
        else if (choice < 98) _screen.Theme = Any(Themes);
        else AddWidget(_random.Next(Kinds));

        // A console lets go of the lines that it has scrolled off, so how many it has depends on its history.
        bool changesRoom = choice is (>= 49 and < 54) or (>= 91 and < 98);
        if (changesRoom) _widgets.OfType<TextConsole>().ToList().ForEach(c => c.Clear());
        return $"{choice} on a {widget.GetType().Name}";
    }

    private T Any<T>(IReadOnlyList<T> choices) => choices[_random.Next(choices.Count)];

    private TextLayout AnyLayout() =>
        (TextLayout)(_random.Next(3) | (4 * _random.Next(3)) | (_random.Next(8) == 0 ? 16 : 0));

    private string[] AnyItems() => [.. Enumerable.Range(0, _random.Next(9)).Select(_ => Any(Texts))];

    private void AddWidget(int kind)
    {
        int x = _random.Next(-10, 150), y = _random.Next(-10, 140);
        int width = _random.Next(24, 150), height = _random.Next(2) == 0 ? _random.Next(1, 30) : _random.Next(30, 90);
        Widget widget = kind switch
        {
            0 => new Card(x / 2, y / 2, width + 50, height + 60),
            1 => new Label(x, y, width, height) { Layout = AnyLayout() },
            2 => new Readout(x, y, width, height) { Layout = AnyLayout(), Unit = "kg" },
            3 => new Icon(x, y, Bulb.Image),
            4 => new Button(x, y, width, height, "Go"),
            5 => new Switch(x, y, width, height),
            6 => new Slider(x, y, width, height),
            7 => new ProgressBar(x, y, width, height),
            8 => new RingGauge(x / 2, y / 2, width + _random.Next(60))
            {
                StartAngle = _random.Next(-360, 360),
                SweepAngle = Any([90, 240, 270, 360]),
                Thickness = _random.Next(1, width / 4),
            },
            9 => new LineChart(x, y, width, height, _random.Next(2, 12)),
            10 => new TextConsole(x, y, width, height),
            11 => new ScrollPanel(x / 2, y / 2, width + 50, height + 40),
            12 => new Stepper(x, y, width, height, 0, 4) { Format = value => Texts[value * 4] },
            13 => new TabBar(x, y, width, height),
            14 => new Keyboard(x, y, width + 40, height + 40, (KeyboardLayout)_random.Next(3)),
            15 => new TextField(x, y, width, height) { Layout = (KeyboardLayout)_random.Next(3) },
            _ => new ListBox(x, y, width, height + 20, AnyItems(), _random.Next(10, 21)),
        };
        Any(_containers).Add(widget);
        _widgets.Add(widget);
        if (widget is Container container) _containers.Add(container);
    }

    // They are mostly closed, as they take every touch.
    private void OpenOrCloseDialogs()
    {
        if (_random.Next(4) == 0) _dialog.Show();
        else _dialog.Close();
        foreach (TextField field in _widgets.OfType<TextField>())
        {
            field.IsEditing = field.Parent == _pages[0] && _random.Next(4) == 0;
        }
    }

    private void Rehome(Widget widget)
    {
        widget.Parent?.Remove(widget);
        if (_random.Next(4) > 0) (widget is Container ? _pages[0] : Any(_containers)).Add(widget);
    }

    private void MoveFinger()
    {
        bool jumps = _random.Next(3) == 0;
        _fingerX = jumps ? _random.Next(240) : _fingerX + _random.Next(-15, 16);
        _fingerY = jumps ? _random.Next(200) : _fingerY + _random.Next(-15, 16);
        _screen.Touch(_random.Next(3) > 0, _fingerX, _fingerY);
    }

    private void ChangeContent(Widget widget)
    {
        bool isRare = _random.Next(8) == 0;
        switch (widget)
        {
            case Readout readout when isRare: readout.Unit = Any(Texts); break;
            case Label label when isRare: label.Layout = AnyLayout(); break;
            case Label label: label.Text = Any(Texts); break;
            case Button button: button.Text = Any(Texts); break;
            case Switch toggle: toggle.IsOn = _random.Next(2) == 0; break;
            case RangeWidget range when _random.Next(2) == 0: range.Value = _random.Next(-15, 116); break;
            case RangeWidget range: range.Value += _random.Next(-3, 4); break;
            case LineChart chart when isRare: chart.SetRange(_random.Next(-5, 3), _random.Next(3, 12)); break;
            case LineChart chart when _random.Next(20) == 0: chart.Clear(); break;
            case LineChart chart: chart.Add(_random.Next(-2, 9)); break;
            case TextConsole console when _random.Next(20) == 0: console.Clear(); break;
            case TextConsole console: console.WriteLine(Any(Texts)); break;
            case ListBox list when isRare: list.SetItems(AnyItems()); break;
            case ListBox list when _random.Next(3) == 0: list.SelectPrevious(); break;
            case ListBox list: list.SelectNext(); break;
            case ScrollPanel panel: panel.ScrollTo(_random.Next(120)); break;
            case Stepper stepper: stepper.Value = _random.Next(5); break;
            case TabBar tabs: tabs.SetTab(Any(_pages), Any(Texts)); break;
            case Keyboard keys: keys.PressKey((WidgetKey)_random.Next(3)); break;
            case TextField field when isRare: field.IsPassword = !field.IsPassword; break;
            case TextField field when _random.Next(4) == 0: field.Caption = Any(Texts); break;
            case TextField field: field.Text = Any(Texts); break;
        }
    }
}
