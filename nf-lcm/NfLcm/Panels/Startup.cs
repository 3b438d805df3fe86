namespace NfLcm
{
    // What a display is told once, when it opens. The lines are not open yet, unless they are the neighbour's.
    internal sealed class Startup
    {
        internal Mcu Mcu;
        internal ResetLine Reset;
        internal Backlight Light;
        internal int LightPin, TearingPin, CardSelectPin = -1;
        internal bool LightActiveLow;

        // An open display whose pins this one shares, or null.
        internal Display Neighbour;

        internal bool TakesOver;
    }
}
