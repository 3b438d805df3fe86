using System;
using System.Threading;

namespace NfLcm
{
    // The on-screen routine.
    public abstract partial class TouchPanel
    {
        private const int PollMilliseconds = 10, MaxReadings = 64, ArmLength = 8, Rounds = 3;

        /// <summary>Shows four crosses in turn for the user to press, and sets <see cref="Calibration"/>.</summary>
        /// <param name="timeoutMilliseconds">How long to wait for each cross; -1 is for ever.</param>
        /// <returns>False after a time-out, or three rounds of misses. The calibration then stays as it was.</returns>
        /// <remarks>
        /// Three crosses give the calibration and the fourth checks it. After a miss the screen flashes red and they
        /// start again. No events are raised meanwhile, and the surface is left black.
        /// </remarks>
        /// <exception cref="ArgumentOutOfRangeException">The time-out is neither positive nor -1.</exception>
        /// <exception cref="ObjectDisposedException">The panel or the display is disposed.</exception>
        public bool Calibrate(int timeoutMilliseconds = 30_000)
        {
            CheckOpen();
            if (timeoutMilliseconds <= 0 && timeoutMilliseconds != Timeout.Infinite)
            {
                throw new ArgumentOutOfRangeException(
                    nameof(timeoutMilliseconds), "The time-out must be positive, or -1 for none.");
            }

            Surface surface = _surface;
            int originX = surface.OriginX, originY = surface.OriginY;
            surface.SetOrigin(0, 0);
            int clipX = surface.ClipX, clipY = surface.ClipY;
            int clipWidth = surface.ClipWidth, clipHeight = surface.ClipHeight;
            surface.ResetClip();
            _queue.Clear();
            try
            {
                TouchCalibration result = RunCrosses(timeoutMilliseconds);
                if (result != null) Calibration = result;
                surface.Clear(Rgb565.Black);
                return result != null;
            }
            finally
            {
                surface.NoteWipe();
                surface.SetClip(clipX, clipY, clipWidth, clipHeight);
                surface.SetOrigin(originX, originY);
            }
        }

        private TouchCalibration RunCrosses(int timeout)
        {
            // Far apart, yet all on a round glass. An error at any of the first three shows at the fourth.
            Surface surface = _surface;
            int width = surface.Width, height = surface.Height;
            int[] points = { width / 5, height / 5, width * 9 / 10, height / 2, width / 2, height * 9 / 10 };
            int checkX = width / 4, checkY = height * 3 / 4;
            int tolerance = ((width < height ? width : height) / 20) + 2;
            int[] raw = new int[points.Length];
            for (int round = 0; round < Rounds; round++)
            {
                surface.Clear(Rgb565.Black);
                for (int i = 0; i < points.Length; i += 2)
                {
                    if (!AwaitTap(points[i], points[i + 1], timeout, out int tapX, out int tapY)) return null;
                    raw[i] = tapX;
                    raw[i + 1] = tapY;
                }

                if (!AwaitTap(checkX, checkY, timeout, out int rawX, out int rawY)) return null;
                if (TouchCalibration.AreSpread(raw, width, height))
                {
                    var result = TouchCalibration.FromPoints(surface, points, raw);
                    result.Map(surface, rawX, rawY, out int x, out int y);
                    int dx = x - checkX, dy = y - checkY;
                    if ((dx * dx) + (dy * dy) <= tolerance * tolerance) return result;
                }

                surface.Clear(Rgb565.Red);
                Thread.Sleep(300);
            }

            return null;
        }

        // Shows a cross until it is pressed and let go, and gives the mean reading. Returns false after a time-out.
        private bool AwaitTap(int x, int y, int timeout, out int rawX, out int rawY)
        {
            rawX = rawY = 0;
            int count = 0, sumX = 0, sumY = 0;
            bool shown = false;

            // Time is summed by turns, so that setting the clock neither ends nor prolongs the wait.
            long waited = 0;
            long last = DateTime.UtcNow.Ticks;
            while (timeout < 0 || waited < timeout * TimeSpan.TicksPerMillisecond)
            {
                long now = DateTime.UtcNow.Ticks;
                if (now > last && now - last < TimeSpan.TicksPerSecond) waited += now - last;
                last = now;

                bool hasPoint = FilterAnywhere(now);
                if (_filter.IsDown && shown && hasPoint && count < MaxReadings)
                {
                    if (count == 0) DrawCross(x, y, Rgb565.Green);
                    count++;
                    sumX += _filter.X;
                    sumY += _filter.Y;
                }
                else if (!_filter.IsDown && count > 0)
                {
                    DrawCross(x, y, Rgb565.Black);
                    rawX = (sumX + (count / 2)) / count;
                    rawY = (sumY + (count / 2)) / count;
                    return true;
                }
                else if (!_filter.IsDown && !shown && !hasPoint)
                {
                    // Only now, as a finger that was down already is not aimed at this cross.
                    DrawCross(x, y, Rgb565.White);
                    shown = true;
                }

                Thread.Sleep(PollMilliseconds);
            }

            return false;
        }

        // Gives the filter one reading, wherever the old calibration puts it, and returns whether it had a point.
        private bool FilterAnywhere(long now)
        {
            CheckOpen();
            int pressure = ReadContact(out int x, out int y);
            if (pressure == NoAnswer) _filter.Miss(now);
            else if (pressure == 0) _filter.Lift(now);
            else if (x == NoPoint) _filter.Hold();
            else _filter.Press(now, x, y, pressure);
            return pressure > 0 && x != NoPoint;
        }

        private void DrawCross(int x, int y, ushort color)
        {
            _surface.FillRectangle(x - ArmLength, y, (2 * ArmLength) + 1, 1, color);
            _surface.FillRectangle(x, y - ArmLength, 1, (2 * ArmLength) + 1, color);
        }
    }
}
