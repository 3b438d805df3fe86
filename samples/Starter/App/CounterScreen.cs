using NfLcm;
using NfLcm.Ui;

namespace Starter
{
    // A number in a ring, above a button that raises it.
    internal sealed class CounterScreen
    {
        private const int Margin = 8, Gap = 16, NumberHeight = 48, ButtonHeight = 44, Highest = 10;

        private readonly RingGauge _ring;
        private readonly Readout _number;

        public CounterScreen(Board board, Display display)
        {
            // One column in the middle, which fits any of the displays.
            int width = display.Height / 2;
            if (width > display.Width - (2 * Margin)) width = display.Width - (2 * Margin);
            int x = (display.Width - width) / 2;
            int y = (display.Height - width - Gap - ButtonHeight) / 2;

            _ring = new RingGauge(x, y, diameter: width, maximum: Highest);
            _number = new Readout(x + (width / 4), y + ((width - NumberHeight) / 2), width / 2, NumberHeight)
            {
                Text = "0",
                Alignment = TextAlignment.Center,
            };
            AddButton = new Button(x, y + width + Gap, width, ButtonHeight, "+1");
            AddButton.Clicked += AddOne;

            Screen = board.CreateScreen(display);
            Screen.Page.Add(_ring, _number, AddButton);
        }

        public Screen Screen { get; }

        public Button AddButton { get; }

        public int Count => _ring.Value;

        // Any thread may change widgets. The screen then paints only what changed.
        public void AddOne()
        {
            _ring.Value = Count == Highest ? 0 : Count + 1;
            _number.Text = Count.ToString();
        }
    }
}
