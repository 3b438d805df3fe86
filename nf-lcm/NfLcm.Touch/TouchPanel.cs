using System;

namespace NfLcm
{
    /// <summary>Handles a touch at a point of the surface, as it is now rotated.</summary>
    public delegate void TouchHandler(int x, int y);

    /// <summary>A resistive touch panel over a surface. Call <see cref="Poll()"/> every 10 to 20 ms.</summary>
    /// <remarks>Points follow the surface's rotation and mirroring. Use a panel on the thread that draws.</remarks>
    public abstract partial class TouchPanel : IDisposable
    {
        private readonly Surface _surface;
        private readonly TouchFilter _filter = new TouchFilter();
        private TouchCalibration _calibration, _map;
        private int _threshold = 16;
        private bool _disposed;

        internal TouchPanel(Surface surface)
        {
            _surface = surface ?? throw new ArgumentNullException(nameof(surface));
            if (surface.Closed) throw Surface.ClosedError();
            _map = TouchCalibration.Nominal(surface);
        }

        /// <summary>Raised by <see cref="Poll()"/> when a touch begins.</summary>
        public event TouchHandler Pressed;

        /// <summary>Raised by <see cref="Poll()"/> when a touch moves to another pixel.</summary>
        public event TouchHandler Moved;

        /// <summary>Raised by <see cref="Poll()"/> when a touch ends, with its last point.</summary>
        public event TouchHandler Released;

        /// <summary>Gets a value indicating whether the panel was touched at the last poll.</summary>
        public bool IsPressed { get; private set; }

        /// <summary>Gets the column of the current or last touch. It is always on the surface.</summary>
        public int X { get; private set; }

        /// <summary>Gets the row of the current or last touch. It is always on the surface.</summary>
        public int Y { get; private set; }

        /// <summary>Gets the filtered, uncalibrated reading along the X plate, from 0 to 4095.</summary>
        public int RawX => _filter.X;

        /// <summary>Gets the filtered, uncalibrated reading along the Y plate, from 0 to 4095.</summary>
        public int RawY => _filter.Y;

        /// <summary>Gets how firm the touch is, up to 255; 0 when there is none.</summary>
        public int Pressure => IsPressed ? _filter.Pressure : 0;

        /// <summary>Gets or sets the least <see cref="Pressure"/> that begins a touch. Half of it sustains one. The default is 16.</summary>
        /// <exception cref="ArgumentOutOfRangeException">The value is not between 1 and 255.</exception>
        public int PressureThreshold
        {
            get => _threshold;
            set => _threshold = value >= 1 && value <= 255 ? value : throw new ArgumentOutOfRangeException(nameof(PressureThreshold), "PressureThreshold must be 1 to 255.");
        }

        /// <summary>Gets or sets the calibration. While it is null the readings are just scaled to the glass, and an axis may run backwards.</summary>
        /// <exception cref="ArgumentException">It was made for a glass of another size.</exception>
        public TouchCalibration Calibration
        {
            get => _calibration;
            set
            {
                value?.CheckFits(_surface);
                _map = value ?? TouchCalibration.Nominal(_surface);
                _calibration = value;
            }
        }

        /// <summary>Reads the panel, updates the properties and raises at most one event.</summary>
        /// <remarks>It allocates nothing, except for the spans of an XPT2046 on <see cref="Mcu.Generic"/>.</remarks>
        /// <returns><see cref="IsPressed"/>.</returns>
        /// <exception cref="ObjectDisposedException">The panel is disposed.</exception>
        public bool Poll() => Poll(DateTime.UtcNow.Ticks);

        /// <summary>Releases the pins. The surface stays open.</summary>
        public void Dispose()
        {
            if (_disposed) return;
            _disposed = true;
            IsPressed = false;
            Close();
            GC.SuppressFinalize(this);
        }

        internal bool Poll(long now)
        {
            Read(now);
            TouchFilter filter = _filter;
            bool was = IsPressed;
            if (!filter.IsDown)
            {
                IsPressed = false;
                if (was) Released?.Invoke(X, Y);
                return IsPressed;
            }

            int point = _map.Locate(_surface.Orientation, filter.X, filter.Y), x = point >> 16, y = point & 0xFFFF;
            if (was && x == X && y == Y) return true;
            X = x;
            Y = y;
            IsPressed = true;
            (was ? Moved : Pressed)?.Invoke(x, y);
            return IsPressed;
        }

        // Releases whatever has been opened, also after a failed constructor.
        internal abstract void Close();

        private void CheckOpen()
        {
            if (_disposed) throw new ObjectDisposedException("The touch panel is disposed.");
        }
    }
}
