using System;

namespace NfLcm
{
    // The way from the controller, through the filter, into the queue.
    public abstract partial class TouchPanel
    {
        // The zones that a point may lie in, beside the keys.
        private const int OnGlass = NoKey, Nowhere = -2;

        private const int MaxExtraReadings = 2;

        // How often a busy program needs a held finger's point. On plain pins, a reading takes as long as a band.
        private const long BusyPointTicks = 50 * TimeSpan.TicksPerMillisecond;

        // The zone in which the touch began, and to which it keeps.
        private int _zone;

        private long _sampledAt = long.MaxValue;

        /// <summary>Gets a value indicating whether a change that was read waits for <see cref="Poll()"/>.</summary>
        public bool HasPending => !_disposed && _queue.HasChange;

        // Whether a reading itself takes longer than a press must last, so that the next need not wait.
        internal virtual bool ReadsSlowly => false;

        /// <summary>Reads the panel and keeps what changed for <see cref="Poll()"/>. Call it in long work.</summary>
        /// <remarks>It raises no event. Eight touches can wait, each with its first point and its latest.</remarks>
        /// <returns>Whether a press or a release waits, and not just a move.</returns>
        /// <exception cref="ObjectDisposedException">The panel is disposed.</exception>
        public bool Sample()
        {
            Sample(DateTime.UtcNow.Ticks, isBusy: true);
            return _queue.HasPressOrRelease;
        }

        // Whether an interrupt line, which is far quicker to read than a point, shows that the finger is down.
        internal virtual bool SignalsContact() => false;

        internal void Sample(long now, bool isBusy)
        {
            CheckOpen();
            long unwatched = now - _sampledAt;
            bool isRecent = unwatched >= 0 && unwatched < BusyPointTicks;
            if (isBusy && isRecent && _filter.IsHeld && SignalsContact()) return;

            int pressure = ReadContact(out int x, out int y);
            _sampledAt = now;
            if (pressure <= 0)
            {
                if (pressure == NoAnswer) _filter.Miss(now);
                else _filter.Lift(now);
                if (!_filter.IsDown) _queue.Lift();
                return;
            }

            Follow(now, unwatched, x, y, pressure);

            // A busy program may not be back before the finger has gone, so the filter gets its next readings now.
            if (!isBusy && unwatched < TouchFilter.ReleaseTicks && !ReadsSlowly) return;
            for (int extra = 1; extra <= MaxExtraReadings && _filter.AwaitsPoint; extra++)
            {
                pressure = ReadContact(out x, out y);
                if (pressure <= 0) return;
                Follow(now + (extra * TouchFilter.PressTicks), unwatched, x, y, pressure);
            }
        }

        // Reads the controller. Returns a pressure that counts as contact, or 0, or NoAnswer.
        private int ReadContact(out int x, out int y)
        {
            int least = _filter.IsDown ? (_threshold + 1) / 2 : _threshold;
            int pressure = Read(out x, out y);
            if (pressure < least && _filter.IsHeld)
            {
                // Only a controller that gives pixels is believed at once when it says that the finger has gone.
                if (pressure == NoAnswer || _units == TouchUnits.Raw) pressure = Read(out x, out y);
            }

            if (pressure < least) return pressure == NoAnswer ? NoAnswer : 0;
            if (x != NoPoint)
            {
                x = TouchCalibration.Clamp(x, FullScale);
                y = TouchCalibration.Clamp(y, FullScale);
            }

            return pressure > MaxPressure ? MaxPressure : pressure;
        }

        private void Follow(long now, long unwatched, int x, int y, int pressure)
        {
            int zone = x == NoPoint ? Nowhere : ZoneOf(x, y);
            if (zone != Nowhere && _filter.IsNextTouch(now, unwatched, x, y))
            {
                _filter.End();
                _queue.Lift();
            }

            if (zone == Nowhere || (_filter.IsDown && zone != _zone))
            {
                _filter.Hold();
                return;
            }

            _zone = zone;
            _filter.Press(now, x, y, pressure);
            if (_filter.IsDown) _queue.Press(_filter.X, _filter.Y, _filter.Pressure);
        }

        private int ZoneOf(int x, int y)
        {
            int key = KeyAt(x, y);
            if (key != NoKey) return key;
            bool isExact = _units == TouchUnits.Pixels && _calibration == null;
            return _map.IsOnGlass(x, y, isExact) ? OnGlass : Nowhere;
        }
    }
}
