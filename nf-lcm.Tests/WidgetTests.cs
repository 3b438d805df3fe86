using nanoFramework.TestFramework;
using NfLcm.Ui;

namespace NfLcm.Tests
{
    [TestClass]
    public static class WidgetTests
    {
        private const int Width = 96, Height = 64, BandBytes = 1024;

        [TestMethod]
        public static void A_bar_fills_from_the_left_or_the_bottom()
        {
            var canvas = new Canvas(6, 5);
            var screen = new Screen(canvas) { Theme = new Theme { Background = Rgb565.Black, Track = Rgb565.Blue } };
            screen.Page.Add(new ProgressBar(0, 0, 4, 1, 0, 3) { Value = 1, Color = Rgb565.Red });
            screen.Page.Add(new ProgressBar(5, 0, 1, 5, 0, 4) { Value = 1, Color = Rgb565.Green });
            screen.Update();
            Art.Check(canvas, "RRBB.B", ".....B", ".....B", ".....G", ".....G");
        }

        [TestMethod]
        public static void A_changed_label_looks_like_a_new_one()
        {
            var canvas = new Canvas(Width, Height);
            var label = new Label(0, 0, 80, 32) { Alignment = TextAlignment.Right };
            Screen screen = Show(canvas, label);
            foreach (string text in new[] { "9.5", "10.5", "😀1", "😁1", "😀\nb", "Too long to fit in it", "" })
            {
                label.Text = text;
                screen.Update();
                AssertShows(canvas, new Label(0, 0, 80, 32, text) { Alignment = TextAlignment.Right });
            }
        }

        [TestMethod]
        public static void A_number_that_does_not_fit_is_not_shown_in_part()
        {
            var canvas = new Canvas(Width, Height);
            Show(canvas, new Label(0, 0, 64, 16, "At -12.345"));
            AssertShows(canvas, new Label(0, 0, 64, 16, "At..."));
        }

        [TestMethod]
        public static void A_console_shows_the_end_of_a_long_line_with_emoji()
        {
            string text = "x";
            for (int i = 0; i < 100; i++) text += "😀";
            var canvas = new Canvas(Width, Height);
            var console = new TextConsole(0, 0, Width, 32);
            console.WriteLine(text + " end");
            Show(canvas, console);

            var expected = new TextConsole(0, 0, Width, 32);
            expected.WriteLine("😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀😀 end");
            AssertShows(canvas, expected);
        }

        [TestMethod]
        public static void A_gauge_and_a_chart_are_the_same_in_any_bands()
        {
            Canvas banded = new(Width, Height), whole = new(Width, Height);
            foreach (Canvas canvas in new[] { banded, whole })
            {
                var chart = new LineChart(50, 0, 46, Height, 5);
                for (int i = 0; i < 5; i++) chart.Add(i * i % 7);
                var screen = new Screen(canvas, canvas == whole ? 2 * Width * Height : BandBytes);
                screen.Page.Add(new RingGauge(0, 5, 49) { Value = 60 }, chart);
                screen.Update();
                Assert.AreEqual(chart.Color, canvas.GetPixel(2, 29));
            }

            CollectionAssert.AreEqual(whole.Pixels, banded.Pixels);
        }

        [TestMethod]
        public static void A_tap_clicks_and_a_swipe_does_not()
        {
            string events = string.Empty;
            var button = new Button(0, 0, Width, Height);
            button.Clicked += () => events += "click ";
            Screen screen = Show(new Canvas(Width, Height), button);
            screen.Swiped += direction => events += direction == SwipeDirection.Right ? "right " : "other ";
            foreach (int endX in new[] { 15, 80 })
            {
                screen.Touch(true, 10, 10);
                screen.Touch(true, endX, 10);
                screen.Touch(false, 0, 0);
            }

            Assert.AreEqual("click right ", events);
        }

        private static Screen Show(Canvas canvas, Widget widget)
        {
            var screen = new Screen(canvas, BandBytes);
            widget.Font = Fonts.Default;
            screen.Page.Add(widget);
            screen.Update();
            return screen;
        }

        private static void AssertShows(Canvas canvas, Widget widget)
        {
            var expected = new Canvas(Width, Height);
            Show(expected, widget);
            CollectionAssert.AreEqual(expected.Pixels, canvas.Pixels);
        }
    }
}
