using System;

namespace NfLcm
{
    // Turns readings into steady touches: it outlasts contact bounce, holds a resting finger still, and tells one
    // touch from the next.
    internal sealed class TouchFilter
    {
        internal const long PressTicks = 5 * TimeSpan.TicksPerMillisecond;
        internal const long ReleaseTicks = 30 * TimeSpan.TicksPerMillisecond;

        internal bool IsDown;
        internal int X, Y, Pressure;

        // By how many counts the panel's readings scatter more than a good one's.
        internal int Noise;

        // A tap is shorter than this, and in this time the finger can go on to the next.
        private const long TapTicks = 300 * TimeSpan.TicksPerMillisecond;

        // In counts, of which a pixel has 10 to 15. Steps under twice Near are averaged; longer ones have no lag.
        private const int Near = 20, DeadBand = 5;

        // Whether the controller has debounced and smoothed its points itself.
        private readonly bool _givesPixels;

        // Some 25 pixels.
        private readonly int _leap;

        // Whether the readings have contradicted IsDown, and since when.
        private bool _changing;
        private long _since;

        // Whether one of those readings found the finger gone, and was not merely spoilt or part of the first bounce.
        private bool _sawLift;

        // Whether the last reading leapt, and waits for the next to bear it out.
        private bool _doubted;

        // Four times the running mean.
        private int _sumX, _sumY;

        // Where and when the touch began, and whether it has been brief and still since.
        private int _firstX, _firstY;
        private long _beganAt;
        private bool _isTap;

        internal TouchFilter(bool givesPixels)
        {
            _givesPixels = givesPixels;
            _leap = givesPixels ? 25 : 300;
        }

        // Whether a contact waits for another reading, to begin a touch or to move it.
        internal bool AwaitsPoint => !_givesPixels && (!IsDown || _doubted);

        // Whether a touch goes on, with no sign yet of its end.
        internal bool IsHeld => IsDown && !_changing;

        internal static int Longer(int dx, int dy)
        {
            if (dx < 0) dx = -dx;
            if (dy < 0) dy = -dy;
            return dx > dy ? dx : dy;
        }

        // Whether a point belongs to the next touch, although readings were too rare to show the end of this one.
        internal bool IsNextTouch(long now, long unwatched, int x, int y)
        {
            if (!IsDown || (!_changing && unwatched < TapTicks)) return false;
            bool leaps = Longer(x - X, y - Y) > _leap;
            if (!_changing) return leaps && _isTap;
            long gap = now - _since;
            if (leaps) return gap >= ReleaseTicks && (_sawLift || _isTap);
            return _sawLift && gap >= 2 * ReleaseTicks;
        }

        internal void Press(long now, int x, int y, int pressure)
        {
            if (_givesPixels)
            {
                X = x;
                Y = y;
            }
            else if (!Smooth(now, x, y))
            {
                return;
            }

            if (!IsDown)
            {
                _firstX = X;
                _firstY = Y;
                _beganAt = now;
                IsDown = _isTap = true;
            }
            else if (_isTap)
            {
                _isTap = now - _beganAt < TapTicks && Longer(X - _firstX, Y - _firstY) <= _leap / 2;
            }

            _changing = _sawLift = false;
            Pressure = pressure;
        }

        // There is contact, but no usable point: a touch goes on, and none begins.
        internal void Hold()
        {
            if (IsDown) _changing = _sawLift = false;
        }

        // There is no contact.
        internal void Lift(long now)
        {
            if (_givesPixels || !IsDown)
            {
                End();
                return;
            }

            _sawLift = now - _beganAt >= ReleaseTicks;
            Miss(now);
        }

        // The reading was spoilt, so a touch ends only if the next ones are no better.
        internal void Miss(long now)
        {
            _doubted = false;
            if (!IsDown || HasLasted(now, ReleaseTicks)) End();
        }

        internal void End() => IsDown = _changing = _sawLift = _doubted = false;

        // Takes a raw point into X and Y. Returns false if it must wait for the next reading.
        private bool Smooth(long now, int x, int y)
        {
            int dx = x - (_sumX >> 2), dy = y - (_sumY >> 2);
            int step = IsDown || _changing ? Longer(dx, dy) : -1;

            // Bounce can fake one whole reading, so after a leap wait for the next.
            _doubted = step > _leap && !_doubted;
            if (_doubted)
            {
                Hold();
                return false;
            }

            // A near point counts for a quarter, and one twice as far for half, as does a touch's second.
            bool begins = !IsDown;
            int near = Near + Noise;
            int weight = begins || step > near ? 2 : 1;
            bool far = step < 0 || step > 2 * near;
            _sumX = far ? x << 2 : _sumX + (dx * weight);
            _sumY = far ? y << 2 : _sumY + (dy * weight);
            if (begins && !HasLasted(now, PressTicks)) return false;

            x = _sumX >> 2;
            y = _sumY >> 2;
            int deadBand = DeadBand + (Noise >> 3);
            if (begins || x > X + deadBand || x < X - deadBand) X = x;
            if (begins || y > Y + deadBand || y < Y - deadBand) Y = y;
            return true;
        }

        // Never true for one reading alone. A clock that was set back ends the wait.
        private bool HasLasted(long now, long ticks)
        {
            if (_changing) return now - _since >= ticks || now < _since;
            _changing = true;
            _since = now;
            return false;
        }
    }
}
