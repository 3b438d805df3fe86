using System;

namespace NfLcm
{
    /// <summary>Handles a touch at a point of the surface, as it is now rotated.</summary>
    public delegate void TouchHandler(int x, int y);

    /// <summary>A touch panel over a surface. Call <see cref="Poll()"/> every 10 to 20 ms.</summary>
    /// <remarks>
    /// Points follow the surface's rotation and mirroring. Use a panel on the thread that draws.
    /// For a controller of your own, derive from this class and override <see cref="Read"/>.
    /// </remarks>
    public abstract partial class TouchPanel : ITouchSource, IDisposable
    {
        /// <summary>The highest reading.</summary>
        public const int FullScale = 4095;

        /// <summary>The firmest touch, and the pressure to give if a controller does not measure it.</summary>
        public const int MaxPressure = 255;

        /// <summary>
        /// The x to give for a contact without a trustworthy point. A touch goes on, and none begins.
        /// </summary>
        protected const int NoPoint = int.MinValue;

        /// <summary>
        /// The pressure to give for a report that is spoilt or missing. A touch outlasts 30 ms of them.
        /// </summary>
        protected const int NoAnswer = int.MinValue;

        private readonly Surface _surface;
        private readonly TouchUnits _units;
        private readonly TouchFilter _filter;
        private readonly StrokeQueue _queue = new StrokeQueue();
        private TouchCalibration _calibration, _map;
        private int _threshold;
        private bool _disposed;

        /// <summary>Starts a panel over a surface.</summary>
        /// <param name="surface">The display under the panel.</param>
        /// <param name="units">What <see cref="Read"/> gives.</param>
        /// <exception cref="ArgumentException">The surface is null, or the units are not one of the two.</exception>
        /// <exception cref="ObjectDisposedException">The display is disposed.</exception>
        protected TouchPanel(Surface surface, TouchUnits units)
        {
            _surface = surface ?? throw new ArgumentNullException(nameof(surface));
            if (units < 0 || units > TouchUnits.Raw) throw new ArgumentOutOfRangeException(nameof(units));
            if (surface is Display { IsDisposed: true }) throw new ObjectDisposedException("The display is disposed.");
            _units = units;
            _filter = new TouchFilter(givesPixels: units == TouchUnits.Pixels);
            _threshold = units == TouchUnits.Pixels ? 1 : 16;
            _map = TouchCalibration.Nominal(surface, units);
        }

        /// <summary>Raised by <see cref="Poll()"/> when a touch begins.</summary>
        public event TouchHandler Pressed;

        /// <summary>Raised by <see cref="Poll()"/> when the finger moves to another pixel.</summary>
        public event TouchHandler Moved;

        /// <summary>Raised by <see cref="Poll()"/> when a touch ends, with its last point.</summary>
        public event TouchHandler Released;

        /// <summary>Gets a value indicating whether the glass was touched at the last poll.</summary>
        public bool IsPressed { get; private set; }

        /// <summary>Gets the column of the current or last touch. It is always on the surface.</summary>
        public int X { get; private set; }

        /// <summary>Gets the row of the current or last touch. It is always on the surface.</summary>
        public int Y { get; private set; }

        /// <summary>Gets the uncalibrated reading along X, from 0 to 4095. It may lie beyond the glass.</summary>
        public int RawX => _queue.X;

        /// <summary>Gets the uncalibrated reading along Y, from 0 to 4095. It may lie beyond the glass.</summary>
        public int RawY => _queue.Y;

        /// <summary>Gets how firm the touch is, up to 255; 0 when there is none.</summary>
        public int Pressure => IsPressed ? _queue.Pressure : 0;

        /// <summary>Gets or sets the least <see cref="Pressure"/> that begins a touch. Half sustains one.</summary>
        /// <remarks>The default is 16, or 1 for a controller that gives pixels.</remarks>
        /// <exception cref="ArgumentOutOfRangeException">The value is not between 1 and 255.</exception>
        public int PressureThreshold
        {
            get => _threshold;
            set
            {
                if (value < 1 || value > MaxPressure)
                {
                    throw new ArgumentOutOfRangeException(nameof(PressureThreshold), "It must be 1 to 255.");
                }

                _threshold = value;
            }
        }

        /// <summary>Gets or sets the calibration.</summary>
        /// <remarks>
        /// While it is null, raw readings are just scaled to the glass, and an axis may run backwards.
        /// </remarks>
        /// <exception cref="ArgumentException">It was made for a glass of another size.</exception>
        public TouchCalibration Calibration
        {
            get => _calibration;
            set
            {
                value?.CheckFits(_surface);
                _map = value ?? TouchCalibration.Nominal(_surface, _units);
                _calibration = value;
                IgnoresMirroring = false;
            }
        }

        /// <summary>
        /// Gets or sets a value indicating whether the picture is taken to read right, whatever Display.Mirrored is.
        /// </summary>
        /// <remarks>
        /// It is set for a panel that is aligned by its maker, as Mirrored then only corrects a display that shows a
        /// mirror image. Clear it if you mirror the picture on purpose. Setting <see cref="Calibration"/> clears it.
        /// </remarks>
        public bool IgnoresMirroring { get; set; }

        internal TouchFilter Filter => _filter;

        /// <summary>Updates the properties and raises at most one event.</summary>
        /// <remarks>It gives the oldest change that waits, and reads the panel only if none does.</remarks>
        /// <returns><see cref="IsPressed"/>.</returns>
        /// <exception cref="ObjectDisposedException">The panel is disposed.</exception>
        public bool Poll() => Poll(DateTime.UtcNow.Ticks);

        /// <summary>Releases the pins. The surface stays open.</summary>
        public void Dispose()
        {
            if (_disposed) return;
            _disposed = true;
            IsPressed = false;
            Key = NoKey;
            Close();
            GC.SuppressFinalize(this);
        }

        internal bool Poll(long now)
        {
            CheckOpen();
            if (!_queue.HasChange) Sample(now, isBusy: false);
            TouchChange change = _queue.Take();
            if (change == TouchChange.Press) Begin();
            else if (change == TouchChange.Release) End();
            else if (IsPressed && Locate() && change == TouchChange.Move) Moved?.Invoke(X, Y);
            return IsPressed;
        }

        /// <summary>Reads the controller once. An exception reaches the caller of Poll, and changes nothing.</summary>
        /// <param name="x">The point's x, in this panel's <see cref="TouchUnits"/>, or <see cref="NoPoint"/>.</param>
        /// <param name="y">The point's y. Both are ignored if there is no touch.</param>
        /// <returns>The pressure: 0 for no touch, up to <see cref="MaxPressure"/>; or <see cref="NoAnswer"/>.</returns>
        protected abstract int Read(out int x, out int y);

        /// <summary>Releases the controller. The first <see cref="Dispose"/> calls it.</summary>
        protected virtual void Close()
        {
        }

        private void Begin()
        {
            Key = KeyAt(_queue.X, _queue.Y);
            IsPressed = Key == NoKey;
            _raisesKeyEvents = !IsPressed && (KeyPressed != null || KeyReleased != null);
            if (_raisesKeyEvents)
            {
                KeyPressed?.Invoke(Key);
                return;
            }

            Locate();
            Pressed?.Invoke(X, Y);
        }

        private void End()
        {
            int key = Key;
            Key = NoKey;
            IsPressed = false;
            if (_raisesKeyEvents) KeyReleased?.Invoke(key);
            else Released?.Invoke(X, Y);
        }

        // Finds the touch on the surface as it is now turned, and returns whether that is another pixel.
        private bool Locate()
        {
            _map.Locate(Glass.OrientationOf(_surface, IgnoresMirroring), _queue.X, _queue.Y, out int x, out int y);
            if (x == X && y == Y) return false;
            X = x;
            Y = y;
            return true;
        }

        private void CheckOpen()
        {
            if (_disposed) throw new ObjectDisposedException("The touch panel is disposed.");
        }
    }
}
