using System;

namespace NfLcm.Ui
{
    // Sums time by turns, so that setting the clock neither ends nor prolongs a wait.
    internal sealed class Stopwatch
    {
        private long _last, _ticks;

        internal void Restart()
        {
            _last = DateTime.UtcNow.Ticks;
            _ticks = 0;
        }

        internal bool HasReached(int milliseconds)
        {
            long now = DateTime.UtcNow.Ticks;
            if (now > _last && now - _last < TimeSpan.TicksPerDay) _ticks += now - _last;
            _last = now;
            return _ticks >= milliseconds * TimeSpan.TicksPerMillisecond;
        }
    }
}
