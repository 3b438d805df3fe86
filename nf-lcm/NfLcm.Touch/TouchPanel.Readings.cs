namespace NfLcm
{
    // From conversions to one trustworthy reading, or none.
    public abstract partial class TouchPanel
    {
        // For pressure, current runs through the contact into the X plate. Z1 is that plate's voltage and Z2 the other's.
        // X counts from the end where that current leaves.
        internal const int InputX = 0, InputY = 1, InputZ1 = 2, InputZ2 = 3;
        internal const int FullScale = 4095, BurstLength = 5;

        // A smaller Z1 is noise. One as near to full scale is a broken wire, as both plates drop some voltage.
        private const int NoiseFloor = 16;

        // Conversions of one point that differ by more than this, some 5 pixels, were taken while the contact was opening.
        private const int MaxSpread = 64;

        private readonly int[] _burst = new int[BurstLength];
        private int _spread;

        // Fills the array with 12-bit conversions of one input, taken after it has settled.
        internal abstract void Convert(int input, int[] burst);

        // Gives the filter one reading, and returns whether it had a point.
        private bool Read(long now)
        {
            CheckOpen();
            TouchFilter filter = _filter;
            int z1 = Measure(InputZ1);
            if (z1 < NoiseFloor || z1 > FullScale - NoiseFloor)
            {
                filter.Lift(now);
                return false;
            }

            // An open contact leaves the sensing plate at a steady but meaningless voltage,
            // so the point is measured twice, and the contact checked after each time.
            int z2 = Measure(InputZ2);
            _spread = 0;
            int x = 0, y = 0, dx = 0, dy = 0;
            for (int pass = 0; pass < 2; pass++)
            {
                int nextX = Measure(InputX), nextY = Measure(InputY), spread = _spread, z = Measure(InputZ1);
                _spread = spread;
                if (z < z1) z1 = z;
                x += nextX;
                y += nextY;
                dx = nextX - dx;
                dy = nextY - dy;
            }

            x = (x + 1) >> 1;
            y = (y + 1) >> 1;

            // The contact's resistance is x (z2 / z1 - 1), where 4096 is that of the X plate.
            int pressure = z1 < NoiseFloor ? 0 : z2 <= z1 ? 255 : 255 * 4096 / (4096 + (x * (z2 - z1) / z1));
            if (pressure < (filter.IsDown ? (_threshold + 1) >> 1 : _threshold))
            {
                filter.Lift(now);
                return false;
            }

            if (_spread > MaxSpread || TouchFilter.Longer(dx, dy) > MaxSpread)
            {
                filter.Hold();
                return false;
            }

            filter.Press(now, x, y, pressure);
            return true;
        }

        // The mean of a burst without its highest and lowest values, found in one pass as sorting is dear.
        private int Measure(int input)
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

            if (high - low > _spread) _spread = high - low;
            return (sum - lowest - highest + 1) / (BurstLength - 2);
        }
    }
}
