using System;
using System.Threading;

namespace NfLcm
{
    // Sleep, blanking and brightness.
    public partial class Display
    {
        // The controller's waits in milliseconds: before any command, and before it may enter or leave sleep.
        internal const int CommandWait = 5, SleepWait = 120;

        // ESP32 firmware counts time in steps of 10 ms, so a sleep can end that much early.
        private const int ClockStep = 10;

        private bool _on = true;
        private int _brightness = 100;
        private long _sleptAt;

        /// <summary>Gets or sets a value indicating whether the picture shows and the backlight is lit.</summary>
        /// <remarks>Frame memory is kept.</remarks>
        public bool IsOn
        {
            get => _on;
            set
            {
                if (!value) SetLight(false);
                Send(value ? Dcs.DisplayOn : Dcs.DisplayOff);
                _on = value;
                if (!value) DarkCount++;
                SetLight(true);
            }
        }

        /// <summary>Gets a value indicating whether the panel is asleep.</summary>
        public bool IsAsleep { get; private set; }

        /// <summary>Gets how often it has been turned off, put to sleep or given a brightness of 0.</summary>
        /// <remarks>A change tells that the glass has been dark, even if it is lit again.</remarks>
        public int DarkCount { get; private set; }

        /// <summary>Gets or sets the brightness, 0 to 100. On a plain pin, anything above 0 is full.</summary>
        /// <exception cref="ArgumentOutOfRangeException">The value is not between 0 and 100.</exception>
        public int Brightness
        {
            get => _brightness;
            set
            {
                if (value < 0 || value > 100)
                {
                    throw new ArgumentOutOfRangeException(nameof(Brightness), "It must be 0 to 100.");
                }

                int before = _brightness;
                _brightness = value;
                try
                {
                    SetLight(true);
                    if (value == 0) DarkCount++;
                }
                catch
                {
                    _brightness = before;
                    throw;
                }
            }
        }

        /// <summary>Turns the backlight and the panel's drivers off. Frame memory can still be drawn on.</summary>
        public void Sleep()
        {
            if (_resetPending) Reinitialize();
            SetLight(false);
            EnterSleep();
        }

        /// <summary>Ends sleep. It takes 130 ms, and up to twice that straight after <see cref="Sleep"/>.</summary>
        public void Wake()
        {
            if (_resetPending) Reinitialize();
            if (IsAsleep)
            {
                // The clock may be a step ahead. If it was set back meanwhile, wait in full.
                long slept = ((DateTime.UtcNow.Ticks - _sleptAt) / TimeSpan.TicksPerMillisecond) - ClockStep;
                if (slept < 0) slept = 0;
                if (slept < SleepWait) Wait(SleepWait - (int)slept);
                Send(Dcs.SleepOut);
                IsAsleep = false;
                Wait(SleepWait);
            }

            SetLight(true);
        }

        internal static void Wait(int milliseconds) => Thread.Sleep(milliseconds + ClockStep);

        private void EnterSleep()
        {
            if (IsAsleep) return;
            Send(Dcs.SleepIn);
            IsAsleep = true;
            DarkCount++;
            _sleptAt = DateTime.UtcNow.Ticks;
            Wait(CommandWait);
        }
    }
}
