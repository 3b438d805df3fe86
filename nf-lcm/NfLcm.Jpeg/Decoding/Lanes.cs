namespace NfLcm.Jpeg
{
    // The interpreter takes as long over a long as over an int. So managed code works on two neighbouring MCUs at once,
    // one in each half, or lane, of a long.
    internal static class Lanes
    {
        internal const int Count = 2, Bits = 32;

        // A number times this is that number in each lane.
        internal const long Both = (1L << Bits) | 1;
    }
}
