using System;

namespace NfLcm.Ui
{
    // Sums time by turns, so that setting the clock neither ends nor prolongs a wait.
    internal sealed class Stopwatch
    {
        private readonly long _longestTurn;
        private long _last, _ticks;

        // No turn counts for more than so many ticks.
        internal Stopwatch(long longestTurn) => _longestTurn = longestTurn;

        internal void Restart()
        {
            _last = DateTime.UtcNow.Ticks;
            _ticks = 0;
        }

        internal bool HasReached(int milliseconds)
        {
            long now = DateTime.UtcNow.Ticks;
            long turn = now - _last;
            if (turn > 0 && turn < TimeSpan.TicksPerDay) _ticks += turn < _longestTurn ? turn : _longestTurn;
            _last = now;
            return _ticks >= milliseconds * TimeSpan.TicksPerMillisecond;
        }
    }
}
