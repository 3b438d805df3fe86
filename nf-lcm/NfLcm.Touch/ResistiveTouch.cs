using System;

namespace NfLcm
{
    /// <summary>
    /// A resistive panel that is read by its voltages. This class rejects noise, and finds the pressure.
    /// </summary>
    public abstract class ResistiveTouch : TouchPanel
    {
        internal const int BurstLength = 5;

        // A smaller Z1 is noise. One as near to full scale is a broken wire, as both plates drop some voltage.
        private const int NoiseFloor = 16;

        // Conversions of one point that differ by more than usual were taken as the contact opened. What is usual rises
        // by a step when that happens, up to some 20 pixels, and else falls by one. So one reading in 17 is dropped.
        private const int WorstSpread = 256, NoiseStep = 16;

        private readonly int[] _burst = new int[BurstLength];

        // The widest spread within a burst of X or Y, since the reading began.
        private int _spread;

        /// <summary>Starts a panel over a surface.</summary>
        /// <exception cref="ArgumentNullException">The surface is null.</exception>
        /// <exception cref="ObjectDisposedException">The display is disposed.</exception>
        protected ResistiveTouch(Surface surface)
            : base(surface, TouchUnits.Raw)
        {
        }

        // By how much the conversions of one point may differ on a good panel: some 5 pixels.
        internal virtual int GoodSpread => 64;

        /// <summary>Fills an array with conversions of one input, taken after it has settled.</summary>
        /// <param name="input">The voltage to convert.</param>
        /// <param name="burst">Where the conversions go, each from 0 to <see cref="TouchPanel.FullScale"/>.</param>
        protected abstract void Convert(TouchInput input, int[] burst);

        // Returns Z1, lowered if the contact has grown lighter.
        internal virtual int CheckContact(int z1)
        {
            int latest = Measure(TouchInput.Z1);
            return latest < z1 ? latest : z1;
        }

        // The mean of a burst without its highest and lowest values, found in one pass as sorting is dear.
        internal virtual int Measure(TouchInput input)
        {
            int[] burst = _burst;
            Convert(input, burst);
            int sum = 0, lowest = FullScale, low = FullScale, high = 0, highest = 0;
            for (int i = 0; i < BurstLength; i++)
            {
                int value = burst[i];
                sum += value;
                if (value < low)
                {
                    low = value < lowest ? lowest : value;
                    if (value < lowest) lowest = value;
                }

                if (value > high)
                {
                    high = value > highest ? highest : value;
                    if (value > highest) highest = value;
                }
            }

            bool isPosition = input == TouchInput.X || input == TouchInput.Y;
            if (isPosition && high - low > _spread) _spread = high - low;
            return (sum - lowest - highest + 1) / (BurstLength - 2);
        }

        /// <inheritdoc/>
        protected override int Read(out int x, out int y)
        {
            x = y = NoPoint;
            int z1 = Measure(TouchInput.Z1);
            if (z1 < NoiseFloor || z1 > FullScale - NoiseFloor) return 0;

            // An open contact leaves the sensing plate at a steady but meaningless voltage,
            // so the point is measured twice, and the contact checked after each time.
            int z2 = Measure(TouchInput.Z2);
            _spread = 0;
            int firstX = Measure(TouchInput.X);
            int firstY = Measure(TouchInput.Y);
            z1 = CheckContact(z1);
            int secondX = Measure(TouchInput.X);
            int secondY = Measure(TouchInput.Y);
            z1 = CheckContact(z1);
            if (z1 < NoiseFloor) return 0;

            int meanX = (firstX + secondX + 1) >> 1;
            int difference = TouchFilter.Longer(secondX - firstX, secondY - firstY);
            if (IsUsual(difference > _spread ? difference : _spread))
            {
                x = meanX;
                y = (firstY + secondY + 1) >> 1;
            }

            if (z2 <= z1) return MaxPressure;

            // The contact's resistance is x (z2 / z1 - 1), where 4096 is that of the X plate.
            return MaxPressure * 4096 / (4096 + (meanX * (z2 - z1) / z1));
        }

        // Whether conversions that differ by so much are no worse than this panel's usual ones, which it also learns.
        private bool IsUsual(int spread)
        {
            int noise = Filter.Noise;
            if (spread <= GoodSpread + noise)
            {
                if (noise > 0) Filter.Noise = noise - 1;
                return true;
            }

            if (spread <= WorstSpread) Filter.Noise = noise + NoiseStep;
            return false;
        }
    }
}
