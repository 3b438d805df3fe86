using System.Threading;
using NfLcm;

namespace Starter
{
    internal static class Program
    {
        public static void Main()
        {
            Board board = Board.Chosen;
            using Display display = board.Wiring.Open();
            using TouchPanel touch = board.OpenTouch(display);
            var counter = new CounterScreen(board, display);

            // Without touch, a timer does the counting.
            using Timer timer = touch == null ? new Timer(_ => counter.AddOne(), null, 1000, 1000) : null;

            // Reads the touch panel and paints, for ever.
            counter.Screen.Run(touch);
        }
    }
}
