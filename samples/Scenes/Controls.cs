using NfLcm.Ui;

namespace NfLcm.Samples
{
    /// <summary>Every widget, as the controls of a lamp. The cards go on as many pages as the glass needs.</summary>
    internal sealed class Controls
    {
        private const int Gap = 8, Padding = 10, Line = 20, ButtonHeight = 36, RoundCardWidth = 168;
        private const TextLayout Centered = TextLayout.Center | TextLayout.Middle;

        private static readonly string[] Moods = { "Reading", "Dinner", "Film", "Night light", "Cleaning" };
        private static readonly int[] MoodLevels = { 70, 50, 20, 5, 100 };

        private readonly Page _firstPage;
        private readonly int _width, _height, _cardWidth;

        // Low glass has its button beside the card, not below it.
        private readonly bool _isLow;

        // Where the next card goes.
        private Page _lastPage;
        private int _top = Gap;

        private Icon _bulb;
        private Switch _power;
        private Slider _dimmer;
        private RingGauge _ring, _rim;
        private Readout _watts;
        private LineChart _history;
        private ProgressBar _timer;
        private TextConsole _log;

        public Controls(Surface surface, int bandBytes = 8192)
        {
            Screen = new Screen(surface, bandBytes);
            _width = surface.Width;
            _height = surface.Height;
            _isLow = _height < 160;
            _cardWidth = Screen.IsRound ? RoundCardWidth : _width - (2 * Gap) - (_isLow ? ButtonHeight : 0);
            _firstPage = _lastPage = Screen.Page;

            AddLampCard();
            AddPowerCard();
            AddTimerCard();
            AddMoodsCard();
            AddLogCard();
            AddButtonTo(_firstPage);

            for (int step = 0; step < 20; step++) _history.Add(45 + Polar.Y(20, step * 25.0) + step);
            _timer.Value = 80;
            _power.IsOn = true;
            _dimmer.Value = MoodLevels[0];
            ShowLamp();
            _log.WriteLine("Ready.");
        }

        public Screen Screen { get; }

        /// <summary>Moves the chart and the timer on. Call it every second, from any thread.</summary>
        public void Tick()
        {
            _history.Add(_ring.Value);
            if (!_power.IsOn || --_timer.Value > 0) return;
            _power.IsOn = false;
            _log.WriteLine("The timer ran out.");
            ShowLamp();
        }

        private void ShowLamp()
        {
            int level = _power.IsOn ? _dimmer.Value : 0;
            _dimmer.IsEnabled = _power.IsOn;
            _bulb.Color = _power.IsOn ? Theme.Amber : Theme.Muted;
            _ring.Value = _rim.Value = level;
            _watts.Text = (level * 60 / 100).ToString();
        }

        private void Light(bool isOn, string reason)
        {
            _power.IsOn = isOn;
            if (isOn) _timer.Value = _timer.Maximum;
            _log.WriteLine(reason);
            ShowLamp();
        }

        private void AddLampCard()
        {
            _rim = new RingGauge(4, 4, _width - 8) { Thickness = 8, IsVisible = Screen.IsRound };
            _lastPage.Add(_rim);

            _bulb = new Icon(Padding, 12, Bulb.Image);
            _power = new Switch(_cardWidth - Padding - 48, 10);
            _power.Changed += () => Light(_power.IsOn, _power.IsOn ? "Switched on." : "Switched off.");
            _dimmer = new Slider(Padding, 42, _cardWidth - (2 * Padding), 34);
            _dimmer.Changed += ShowLamp;
            var name = new Label(Padding + 30, 14, 48, Line, "Lamp") { IsVisible = _cardWidth >= 140 };
            _bulb.IsVisible = _cardWidth >= 100;
            AddCard(80).Add(_bulb, name, _power, _dimmer);
        }

        private void AddPowerCard()
        {
            bool hasChart = _cardWidth >= 150;
            int left = hasChart ? Padding : (_cardWidth - 76) / 2;
            _ring = new RingGauge(left, 12, 76) { Color = Theme.Amber };
            _watts = new Readout(left + 13, 36, 50, 28) { Unit = "W", Layout = Centered };
            _history = new LineChart(96, 12, hasChart ? _cardWidth - 96 - Padding : 1, 68, 20) { IsVisible = hasChart };
            _history.SetRange(0, 100);
            AddCard(92).Add(_ring, _watts, _history);
        }

        private void AddTimerCard()
        {
            _timer = new ProgressBar(Padding, 52, _cardWidth - (2 * Padding), 8, maximum: 120) { Color = Theme.Green };
            var restart = new Button(_cardWidth - Padding - 76, 10, 76, 32, "Restart") { Color = Theme.Track };
            restart.Clicked += () => Light(true, "Timer restarted.");
            var name = new Label(Padding, 16, 48, Line, "Timer") { IsVisible = _cardWidth >= 140 };
            AddCard(72).Add(name, restart, _timer);
        }

        private void AddMoodsCard()
        {
            Card card = AddCard(112);
            var list = new ListBox(Gap, Gap, _cardWidth - (2 * Gap), 96, Moods);
            list.Picked += () =>
            {
                _dimmer.Value = MoodLevels[list.SelectedIndex];
                Light(true, "Mood: " + list.SelectedItem);
            };
            card.Add(list);
        }

        private void AddLogCard()
        {
            int room = _height - _top - ButtonHeight - (2 * Gap);
            int height = Screen.IsRound || room < 56 ? 112 : room;
            _log = new TextConsole(Padding, Gap, _cardWidth - (2 * Padding), height - (2 * Gap));
            AddCard(height).Add(_log);
        }

        // Round or low glass shows one card at a time, halfway down.
        private Card AddCard(int height)
        {
            bool isAlone = Screen.IsRound || _isLow;
            bool fits = !isAlone && _top + height <= _height - ButtonHeight - (2 * Gap);
            if (!fits && _top > Gap)
            {
                var page = new Page();
                AddButtonTo(page);
                _lastPage = page;
                _top = Gap;
            }

            int left = Screen.IsRound ? (_width - _cardWidth) / 2 : Gap;
            var card = new Card(left, isAlone ? (_height - height) / 2 : _top, _cardWidth, height);
            _lastPage.Add(card);
            _top += height + Gap;
            return card;
        }

        private void AddButtonTo(Page next)
        {
            int top = _height - ButtonHeight - (Screen.IsRound ? 18 : Gap);
            int left = Screen.IsRound ? Screen.GetInset(top, ButtonHeight) + (2 * Gap) : Gap;
            Button button = _isLow
                ? new Button(_width - ButtonHeight, (_height / 2) - 32, ButtonHeight - Gap, 64, "»")
                : new Button(left, top, _width - (2 * left), ButtonHeight, next == _firstPage ? "Back" : "More");
            button.Clicked += () => Screen.Page = next;
            _lastPage.Add(button);
        }
    }
}
