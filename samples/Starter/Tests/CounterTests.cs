using NfLcm;
using NfLcm.Testing;
using NfLcm.Ui;
using Xunit;

namespace Starter
{
    public class CounterTests
    {
        // After a change to the screen or the board, look at counter.actual.png, and rename it to counter.png.
        [Fact]
        public void LooksRightAtTheStart()
        {
            using var simulated = new SimulatedDisplay(Board.Chosen.Wiring) { CapturesUpright = true };

            new CounterScreen(Board.Chosen, simulated.Display).Screen.Update();

            simulated.MatchSnapshot("counter.png");
            Assert.Empty(simulated.Violations);
        }

        [Fact]
        public void TheButtonCounts()
        {
            using var simulated = new SimulatedDisplay(Board.Chosen.Wiring);
            using TouchPanel touch = Board.Chosen.OpenTouch(simulated.Display);
            var counter = new CounterScreen(Board.Chosen, simulated.Display);
            Button button = counter.AddButton;
            counter.Screen.Update();

            for (int i = 0; i < 3; i++)
            {
                if (touch is null) button.PressKey(WidgetKey.Enter);
                else simulated.Finger.Tap(button.X + 20, button.Y + 20, () => counter.Screen.Update(touch));
            }

            Assert.Equal(3, counter.Count);
        }
    }
}
