namespace NfLcm
{
    // The layout of the int[] in which C++ keeps a surface's state: the fields of State in state.h, in order.
    internal static class Slot
    {
        internal const int Kind = 0, Refusal = 1;
        internal const int Left = 2, Top = 3, Right = 4, Bottom = 5;
        internal const int ClipLeft = 6, ClipTop = 7, ClipRight = 8, ClipBottom = 9;
        internal const int TouchedLeft = 10, TouchedTop = 11, TouchedRight = 12, TouchedBottom = 13;
        internal const int AddressMode = 14;
        internal const int OffsetX = 15, OffsetY = 16, PairsAxes = 17, Columns = 18, Rows = 19;
        internal const int SpiBus = 20, ChipSelectPin = 21, DataCommandPin = 22;
        internal const int WritePin = 23, WriteCycle = 24, Level = 25, DataPins = 26;
        internal const int Count = 42;

        // LayoutVersion in state.h.
        internal const int Version = 3;
    }
}
