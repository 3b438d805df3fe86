namespace NfLcm.Smooth
{
    // The layout of a job: one drawing call as an array of integers. smooth.h has the same, for the native path.
    internal static class Slot
    {
        internal const int Kind = 0, Color = 1, Background = 2;

        // The area: the pixels of the clip that the shape may touch. X and Y count from the surface's corner, and
        // all positions below from the area's.
        internal const int X = 3, Y = 4, Width = 5, Height = 6;

        // Whether the ends are square, and whether parts of the shape may lie over each other. Each is 0 or 1.
        internal const int IsSquare = 7, Overlaps = 8;

        // A stroke. Only one of two points may have two radii.
        internal const int StartRadius = 9, EndRadius = 10, PointCount = 11, Points = 12;

        // A box, and an arc with its two directions.
        internal const int Radius = 9, Thickness = 10;
        internal const int Left = 11, Top = 12, Right = 13, Bottom = 14;
        internal const int CenterX = 11, CenterY = 12, StartX = 13, StartY = 14, EndX = 15, EndY = 16, IsOverHalf = 17;

        // An image: its column and row at the area's corner, and whether it is drawn in the job's colour.
        internal const int ImageX = 9, ImageY = 10, IsTinted = 11;

        // A pixel box has Left to Bottom in whole pixels, and the diameter of its corners.
        internal const int Diameter = 9, PixelBoxCount = 15;

        // A curve has points too: whole columns, and rows in the steps of a weight. It is shaded down to its floor.
        internal const int Shade = 9, Floor = 10;

        // Enough for all but a polyline and a curve.
        internal const int Count = 18;
    }
}
