using System;

namespace NfLcm.Tests
{
    /// <summary>A touch panel whose conversions and clock a test sets. It writes down its events.</summary>
    internal sealed class ScriptedTouch : ResistiveTouch
    {
        private int _x, _y, _z1, _z2 = FullScale;
        private long _now = TimeSpan.TicksPerDay;

        /// <summary>On a 16 by 16 surface, uncalibrated, a pixel is 273 counts.</summary>
        public ScriptedTouch()
            : base(new Canvas(16, 16))
        {
            Pressed += (x, y) => Events += "P" + x + "," + y + " ";
            Moved += (x, y) => Events += "M" + x + "," + y + " ";
            Released += (x, y) => Events += "R" + x + "," + y + " ";
        }

        public string Events { get; private set; } = string.Empty;

        /// <summary>Gets or sets what is added to each burst of X conversions.</summary>
        public int[] Errors { get; set; } = new int[BurstLength];

        public void Touch(int x, int y, int z1 = 1000, int z2 = 3000)
        {
            _x = x;
            _y = y;
            _z1 = z1;
            _z2 = z2;
        }

        public void Lift() => Touch(0, 0, 0, FullScale);

        public void Run(int polls, int milliseconds = 10)
        {
            for (; polls > 0; polls--) Poll(_now += milliseconds * TimeSpan.TicksPerMillisecond);
        }

        /// <summary>Samples as a screen does between the bands of a paint.</summary>
        public void Paint(int bands, int milliseconds = 40)
        {
            for (; bands > 0; bands--) Sample(_now += milliseconds * TimeSpan.TicksPerMillisecond, isBusy: true);
        }

        protected override void Convert(TouchInput input, int[] burst)
        {
            for (int i = 0; i < burst.Length; i++)
            {
                burst[i] = input switch
                {
                    TouchInput.X => _x + Errors[i],
                    TouchInput.Y => _y,
                    TouchInput.Z1 => _z1,
                    _ => _z2,
                };
            }
        }

        protected override void Close() => Events += "closed ";
    }
}
