namespace NfLcm.Ui
{
    // Darkens a display that nobody touches, and lights it again.
    internal sealed class GlassLight
    {
        // In milliseconds; 0 for none.
        internal int Timeout;

        // Set by any thread, for the next turn.
        internal bool IsWakeWanted;

        // How the last turn left the display.
        internal bool WasLeftDark;

        private readonly Display _display;
        private readonly Stopwatch _idle = new(System.TimeSpan.TicksPerDay);

        // The most since the last touch, so that a fade to 0 is undone whole. It is 0 if the glass was never seen lit.
        private int _brightness;

        // The display's own count at the last turn.
        private int _darkCount;

        // Other surfaces are never dark.
        internal GlassLight(Display display)
        {
            _display = display;
            WasLeftDark = IsDark;
            _darkCount = display == null ? 0 : display.DarkCount;
        }

        internal bool IsDark => _display != null && (!_display.IsOn || _display.IsAsleep || _display.Brightness == 0);

        // At any time since the last turn: a handler of the touch panel may light it before the screen hears the press.
        internal bool WasDark => WasLeftDark || (_display != null && _display.DarkCount != _darkCount);

        internal void RestartTimeout() => _idle.Restart();

        internal void Turn(bool isTouched)
        {
            if (_display == null) return;
            if (IsWakeWanted) Wake();
            bool isDark = IsDark;
            if (!isDark && (isTouched || _display.Brightness > _brightness)) _brightness = _display.Brightness;
            if (Timeout > 0 && !isDark)
            {
                if (isTouched || WasDark) _idle.Restart();
                isDark = _idle.HasReached(Timeout);
                if (isDark) _display.IsOn = false;
            }

            WasLeftDark = isDark;
            _darkCount = _display.DarkCount;
        }

        private void Wake()
        {
            if (_display.IsAsleep) _display.Wake();
            if (!_display.IsOn) _display.IsOn = true;
            if (_display.Brightness == 0) _display.Brightness = _brightness > 0 ? _brightness : 100;
            _idle.Restart();
            IsWakeWanted = false;
        }
    }
}
