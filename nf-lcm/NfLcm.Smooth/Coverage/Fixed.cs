namespace NfLcm.Smooth
{
    // The units of the rasteriser. It uses only integers, so that the C++ in nflcm/smooth gives the very same pixels.
    internal static class Fixed
    {
        // Positions and lengths are in 256ths of a pixel.
        internal const int PixelShift = 8, Pixel = 1 << PixelShift, HalfPixel = Pixel / 2;

        // A direction is a vector of length Unit.
        internal const int UnitShift = 28, Unit = 1 << UnitShift;

        // A depth is how far a pixel lies behind a straight edge: a length times a direction.
        internal const int DepthShift = PixelShift + UnitShift;
        internal const long PixelDeep = 1L << DepthShift;

        // A weight is how much of a pixel is covered, from 0 to Full: the steps in which RGB565 blends.
        internal const int WeightShift = 5, Full = 1 << WeightShift;

        // Weights are rounded down. Moving each edge out by half a step makes that rounding to the nearest.
        internal const int Bias = Pixel / Full / 2;

        // The square root of a positive number, rounded down. A close guess saves steps of Newton's method.
        internal static long Root(long square, long guess)
        {
            long root = (guess + (square / guess)) >> 1;
            for (long other = square / root; other < root; other = square / root) root = (root + other) >> 1;
            return root;
        }
    }
}
