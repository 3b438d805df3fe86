namespace NfLcm.Ui
{
    // Darkens a display that nobody touches, and lights it again.
    internal sealed class GlassLight
    {
        // In milliseconds; 0 for none.
        internal int Timeout;

        // Set by any thread, for the next turn.
        internal bool IsWakeWanted;

        private readonly Display _display;
        private readonly Stopwatch _idle = new();
        private int _lastBrightness = 100;

        // How the last turn left the display.
        private bool _wasLeftDark;
        private int _darkCount;

        // Other surfaces are never dark.
        internal GlassLight(Display display)
        {
            _display = display;
            _wasLeftDark = IsDark;
            _darkCount = display == null ? 0 : display.DarkCount;
        }

        internal bool IsDark => _display != null && (!_display.IsOn || _display.IsAsleep || _display.Brightness == 0);

        // At any time since the last turn: a handler of the touch panel may light it before the screen hears the press.
        internal bool WasDark => _wasLeftDark || (_display != null && _display.DarkCount != _darkCount);

        internal void RestartTimeout() => _idle.Restart();

        internal void Turn(bool isTouched)
        {
            if (_display == null) return;
            if (IsWakeWanted) Wake();
            bool isDark = IsDark;
            if (!isDark) _lastBrightness = _display.Brightness;
            if (Timeout > 0 && !isDark)
            {
                if (isTouched || WasDark) _idle.Restart();
                isDark = _idle.HasReached(Timeout);
                if (isDark) _display.IsOn = false;
            }

            _wasLeftDark = isDark;
            _darkCount = _display.DarkCount;
        }

        private void Wake()
        {
            if (_display.IsAsleep) _display.Wake();
            if (!_display.IsOn) _display.IsOn = true;
            if (_display.Brightness == 0) _display.Brightness = _lastBrightness;
            _idle.Restart();
            IsWakeWanted = false;
        }
    }
}
