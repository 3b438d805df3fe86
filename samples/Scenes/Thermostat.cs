using System;
using NfLcm.Ui;

namespace NfLcm.Samples
{
    /// <summary>A wall thermostat in three languages, for any glass. Temperatures are in tenths of a degree.</summary>
    /// <remarks>Only the page that is shown has its widgets, which saves a small heap some kilobytes.</remarks>
    internal sealed class Thermostat
    {
        private const int Coldest = 50, Warmest = 300, Comfort = 215, LastMinute = (24 * 60) - 15;
        private const string Languages = "English,Polski,Русский";

        private readonly Page _home = new(), _plan = new(), _settings = new();
        private readonly TabBar _tabs;
        private readonly Font _digits;
        private readonly int _line, _gap, _left, _width, _height;

        // The day's temperature and its first minute, then the night's.
        private readonly int[] _schedule = { Comfort, 390, 170, 1350 };
        private int _language, _target = Comfort, _room = 204;
        private string _network = "Anna’s phone", _password = string.Empty;
        private Action _showDial;

        public Thermostat(Surface glass, Font font, Font digits, int bandBytes = 8192)
        {
            var theme = new Ui.Theme { Accent = Theme.Amber, Font = font.WithFallback(Icons.Find) };
            Screen = new Screen(glass, bandBytes) { Theme = theme, Page = _home };
            _digits = digits;
            _line = font.Height;
            _gap = _line < 18 ? 4 : _line * 2 / 5;

            // The tabs are a column at the left of wide glass, and otherwise a row at the bottom.
            bool isWide = glass.Width > glass.Height, isTall = glass.Height > glass.Width && glass.Width >= 12 * _line;
            int bar = isTall ? _line * 5 / 2 : _line + (2 * _gap);
            _left = isWide ? bar + _gap : 0;
            _width = glass.Width - _left;
            _height = isWide ? glass.Height : glass.Height - bar;
            int inset = Screen.GetInset(_height, bar / 2);
            _tabs = isWide ? new TabBar(0, 0, _left, _height) : new TabBar(inset, _height, _width - (2 * inset), bar);
            _tabs.Changed += Build;
            if (Screen.IsRound) Screen.Overlay.Add(new Card(0, _height, _width, bar));
            Screen.Overlay.Add(_tabs);
            Build();
        }

        public Screen Screen { get; }

        /// <summary>Shows what the room's sensor reads. Any thread may call it.</summary>
        public void ShowRoom(int temperature)
        {
            _room = temperature;
            _showDial();
        }

        private static string Degrees(int tenths) => Theme.Tenths(tenths) + "°";

        private static string Time(int minutes) => (minutes / 60).ToString() + ":" + (minutes % 60).ToString("D2");

        private string Say(string translations) => translations.Split('|')[_language];

        private void Build()
        {
            _showDial = () => { };
            ClearTab(_home, Icons.Home, "Home|Dom|Дом");
            ClearTab(_plan, Icons.Clock, "Plan|Plan|План");
            ClearTab(_settings, Icons.Settings, "Settings|Opcje|Опции");
            if (Screen.Page == _home) AddDial();
            else if (Screen.Page == _plan) AddPlan(AddList());
            else AddSettings(AddList());
        }

        private void ClearTab(Page page, string icon, string name)
        {
            while (page.Count > 0) page.Remove(page[0]);
            _tabs.SetTab(page, _left == 0 && _tabs.Height > 2 * _line ? icon + "\n" + Say(name) : icon);
        }

        private void AddDial()
        {
            int size = (Screen.IsRound || _width < _height ? _width : _height) - (2 * _gap), key = size / 5;
            int x = _left + ((_width - size) / 2), y = Screen.IsRound ? _gap : (_height - size) / 2;
            int keysTop = Screen.IsRound ? _height - key - _gap : y + size - key;
            var ring = new RingGauge(x, y, size, Coldest, Warmest) { Thickness = size / 18 };
            var keys = new Stepper(x + key, keysTop, size - (2 * key), key, Coldest, Warmest) { Step = 5 };
            keys.Format = _ => string.Empty;
            keys.Value = _target;

            Label Line(int top, Font font) =>
                new(x + (size / 9), top, size * 7 / 9, font.Height) { Alignment = TextAlignment.Center, Font = font };
            Label number = Line(((y + keysTop - _digits.Height) / 2) + (size / 14), _digits);
            Label state = Line(number.Y - _line - _gap, Screen.Theme.Font);
            Label room = Line(number.Y + number.Height + _gap, Screen.Theme.Font);
            room.Color = Theme.Muted;
            state.IsVisible = room.IsVisible = size >= 7 * _line;
            _home.Add(ring, state, number, room, keys);

            keys.Changed += _showDial = () =>
            {
                bool heats = _room < (ring.Value = _target = keys.Value);
                number.Text = Degrees(_target);
                state.Text = heats ? Icons.Flame + Say(" Heating| Grzanie| Нагрев") : Say("Idle|Postój|Пауза");
                state.Color = ring.Color = heats ? Theme.Amber : Theme.Blue;
                room.Text = Say("Now |Teraz |Сейчас ") + Degrees(_room);
            };
            _showDial();
        }

        private void AddPlan(ScrollPanel list)
        {
            void AddStepper(int index, string name, int least, int most, int step, ValueFormatter format)
            {
                var stepper = new Stepper(0, 0, 1, 1, least, most) { Step = step, Value = _schedule[index] };
                stepper.Format = format;
                stepper.Changed += () => _schedule[index] = stepper.Value;
                AddGroup(list, name, stepper);
            }

            AddStepper(0, "By day|W dzień|Днём", Coldest, Warmest, 5, Degrees);
            AddStepper(1, "Day begins|Początek dnia|Начало дня", 0, LastMinute, 15, Time);
            AddStepper(2, "At night|W nocy|Ночью", Coldest, Warmest, 5, Degrees);
            AddStepper(3, "Night begins|Początek nocy|Начало ночи", 0, LastMinute, 15, Time);
        }

        private void AddSettings(ScrollPanel list)
        {
            var language = new Button(0, 0, 1, 1, Languages.Split(',')[_language]) { Color = Theme.Track };
            language.Clicked += () => Ask("Language|Język|Язык", Languages, answer => _language = answer);
            var network = new TextField(0, 0, 1, 1, _network) { Caption = Say("Network|Sieć|Сеть"), MaxLength = 32 };
            network.Entered += () => _network = network.Text;
            var password = new TextField(0, 0, 1, 1, _password) { Caption = Say("Password|Hasło|Пароль") };
            password.IsPassword = true;
            password.Entered += () => _password = password.Text;
            var forget = new Button(0, 0, 1, 1, Say("Forget|Zapomnij|Забыть")) { Color = Theme.Track };
            forget.Clicked += () => Ask(
                "Forget this network?|Zapomnieć tę sieć?|Забыть эту сеть?", Say("No,Yes|Nie,Tak|Нет,Да"), answer =>
                {
                    if (answer == 1) _network = _password = string.Empty;
                });
            AddGroup(list, "Language|Język|Язык", language);
            AddGroup(list, "Wi-Fi network|Sieć Wi-Fi|Сеть Wi-Fi", network, password, forget);
        }

        private void Ask(string question, string answers, AnswerHandler act)
        {
            var dialog = new Dialog(Screen, Say(question), answers.Split(','));
            dialog.Answered += act;
            dialog.Answered += _ => Build();
            dialog.Show();
        }

        private ScrollPanel AddList()
        {
            int top = Screen.IsRound ? _height / 6 : _gap, height = _height - top - _gap;
            int inset = Screen.GetInset(top, height);
            var list = new ScrollPanel(_left + inset, top, _width - (2 * inset) - 1, height);
            Screen.Page.Add(list);
            return list;
        }

        // Gives controls their places and sizes, under their name.
        private void AddGroup(ScrollPanel list, string name, params Widget[] controls)
        {
            int top = list.Count == 0 ? 0 : list[list.Count - 1].Y + _line + (4 * _gap);
            int width = list.Width - (2 * _gap) - 4;
            list.Add(new Label(_gap, top, width, _line, Say(name)) { Color = Theme.Muted });
            for (int i = 0; i < controls.Length; i++)
            {
                controls[i].MoveTo(_gap, top + _line + (_gap / 2) + (i * (_line + (7 * _gap / 2))));
                controls[i].Resize(width, _line + (5 * _gap / 2));
            }

            list.Add(controls);
        }
    }
}
