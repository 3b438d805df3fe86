using System;
using System.Threading;

namespace NfLcm
{
    // The on-screen routine.
    public abstract partial class TouchPanel
    {
        private const int PollMilliseconds = 10, MaxReadings = 64, ArmLength = 8;

        /// <summary>Shows four crosses in turn for the user to press, and sets <see cref="Calibration"/>.</summary>
        /// <param name="timeoutMilliseconds">How long to wait for each cross; -1 is for ever.</param>
        /// <returns>False after a time-out, or three rounds of misses. The calibration then stays as it was.</returns>
        /// <remarks>
        /// Three crosses give the calibration and the fourth checks it; after a miss the screen flashes red and they start again.
        /// No events are raised meanwhile, and the surface is left black.
        /// </remarks>
        /// <exception cref="ArgumentOutOfRangeException">The time-out is neither positive nor -1.</exception>
        /// <exception cref="ObjectDisposedException">The panel or the display is disposed.</exception>
        public bool Calibrate(int timeoutMilliseconds = 30_000)
        {
            CheckOpen();
            if (timeoutMilliseconds <= 0 && timeoutMilliseconds != Timeout.Infinite)
            {
                throw new ArgumentOutOfRangeException(nameof(timeoutMilliseconds), "The time-out must be positive, or -1 for none.");
            }

            Surface surface = _surface;
            int left = surface.ClipLeft, top = surface.ClipTop, right = surface.ClipRight, bottom = surface.ClipBottom;
            surface.ResetClip();
            try
            {
                TouchCalibration result = RunCrosses(timeoutMilliseconds);
                if (result != null) Calibration = result;
                surface.Clear(Rgb565.Black);
                return result != null;
            }
            finally
            {
                surface.SetClip(left, top, right - left + 1, bottom - top + 1);
            }
        }

        private TouchCalibration RunCrosses(int timeout)
        {
            // Far apart, yet all on a round glass. An error at any of the first three shows at the fourth.
            Surface surface = _surface;
            int width = surface.Width, height = surface.Height, tolerance = ((width < height ? width : height) / 20) + 2;
            int[] points = { width / 5, height / 5, width * 9 / 10, height / 2, width / 2, height * 9 / 10 }, raw = new int[6];
            int checkX = width / 4, checkY = height * 3 / 4;
            for (int round = 0; round < 3; round++)
            {
                surface.Clear(Rgb565.Black);
                for (int i = 0; i < 6; i += 2)
                {
                    int reading = AwaitTap(points[i], points[i + 1], timeout);
                    if (reading < 0) return null;
                    raw[i] = reading >> 16;
                    raw[i + 1] = reading & 0xFFFF;
                }

                int check = AwaitTap(checkX, checkY, timeout);
                if (check < 0) return null;
                if (TouchCalibration.IsTriangle(raw, FullScale))
                {
                    var result = TouchCalibration.FromPoints(surface, points, raw);
                    int point = result.Locate(surface.Orientation, check >> 16, check & 0xFFFF), dx = (point >> 16) - checkX, dy = (point & 0xFFFF) - checkY;
                    if ((dx * dx) + (dy * dy) <= tolerance * tolerance) return result;
                }

                surface.Clear(Rgb565.Red);
                Thread.Sleep(300);
            }

            return null;
        }

        // Shows a cross until it is pressed and let go. Returns the mean reading as x << 16 | y, or -1 after a time-out.
        private int AwaitTap(int x, int y, int timeout)
        {
            TouchFilter filter = _filter;
            int count = 0, sumX = 0, sumY = 0;
            bool shown = false;

            // Time is summed by turns, so that setting the clock neither ends nor prolongs the wait.
            for (long waited = 0, last = DateTime.UtcNow.Ticks; timeout < 0 || waited < timeout * TimeSpan.TicksPerMillisecond; Thread.Sleep(PollMilliseconds))
            {
                long now = DateTime.UtcNow.Ticks;
                if (now > last && now - last < TimeSpan.TicksPerSecond) waited += now - last;
                last = now;

                bool hasPoint = Read(now);
                if (filter.IsDown)
                {
                    if (!shown || !hasPoint || count == MaxReadings) continue;
                    if (count++ == 0) DrawCross(x, y, Rgb565.Green);
                    sumX += filter.X;
                    sumY += filter.Y;
                }
                else if (count > 0)
                {
                    DrawCross(x, y, Rgb565.Black);
                    return (((sumX + (count / 2)) / count) << 16) | ((sumY + (count / 2)) / count);
                }
                else if (!shown && !hasPoint)
                {
                    // Only now, as a finger that was down already is not aimed at this cross.
                    DrawCross(x, y, Rgb565.White);
                    shown = true;
                }
            }

            return -1;
        }

        private void DrawCross(int x, int y, ushort color)
        {
            _surface.FillRectangle(x - ArmLength, y, (2 * ArmLength) + 1, 1, color);
            _surface.FillRectangle(x, y - ArmLength, 1, (2 * ArmLength) + 1, color);
        }
    }
}
