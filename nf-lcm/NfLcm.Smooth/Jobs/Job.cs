using System;
using System.Threading;
using static NfLcm.Smooth.Fixed;

namespace NfLcm.Smooth
{
    // One drawing call on its way to the firmware or to a Rasterizer, and the memory that it works in.
    internal sealed class Job
    {
        // Keeps every product of the rasteriser within 64 bits.
        internal const int Farthest = 100000;

        private const int MaskBytes = 2048;

        // One job serves all surfaces, so that drawing allocates nothing. A call that finds it busy replaces it.
        // An exception leaves it busy for good, so whatever that left half changed is never used.
        private static Job _shared;

        internal int[] Numbers = new int[Slot.Count];

        // The area's corner, in the caller's coordinates.
        internal int X, Y;

        // How many of the numbers are in use.
        internal int Length;

        private readonly JobPainter _paintInMemory = MemoryPainter.Paint;
        private int _isBusy = 1;
        private byte[] _mask;
        private PanelInk _panelInk;
        private Rasterizer _panel;

        // Returns null if the bounds miss the clip. Otherwise the caller fills in its numbers, and must then call Run.
        internal static Job Open(Surface surface, double left, double top, double right, double bottom)
        {
            if (surface == null) throw new ArgumentNullException(nameof(surface));

            // Only < is false for NaN everywhere: nanoCLR takes either side of a comparison with it to be the greater.
            if (!(-Farthest < left && -Farthest < top && right < Farthest && bottom < Farthest)) throw OutOfRange();
            int x = (int)(left * Pixel) >> PixelShift;
            int y = (int)(top * Pixel) >> PixelShift;
            int endX = ((int)(right * Pixel) + Pixel - 1) >> PixelShift;
            int endY = ((int)(bottom * Pixel) + Pixel - 1) >> PixelShift;
            return OpenPixels(surface, x, y, endX, endY);
        }

        // The same for whole pixels that are known to be in range. The right and bottom are just outside.
        internal static Job OpenPixels(Surface surface, int left, int top, int right, int bottom)
        {
            Headroom.Ensure();
            Job job = _shared;
            if (job == null || Interlocked.Exchange(ref job._isBusy, 1) != 0) _shared = job = new Job();
            if (!surface.PlaceJob(job.Numbers, ref left, ref top, right, bottom))
            {
                job._isBusy = 0;
                return null;
            }

            job.X = left;
            job.Y = top;
            job.Length = Slot.Count;
            job.Numbers[Slot.Overlaps] = 0;
            return job;
        }

        // Tells whether a width, radius or thickness leaves anything to draw.
        internal static bool IsPositive(double length)
        {
            if (0 < length) return true;
            if (double.IsNaN(length)) throw OutOfRange();
            return false;
        }

        internal static Exception OutOfRange() =>
            new ArgumentException("A position, size or angle is NaN, or the shape reaches beyond 100,000 pixels.");

        // Returns the numbers, with room for so many coordinates. If they must grow, they do for the whole array.
        internal int[] MakeRoomFor(float[] points, int length)
        {
            Length = Slot.Points + length;
            if (Numbers.Length >= Length) return Numbers;
            var larger = new int[Slot.Points + points.Length];
            Headroom.Ensure();
            Array.Copy(Numbers, larger, Slot.Points);
            return Numbers = larger;
        }

        // An image brings its data. A shape brings none, and gets a mask in its place if it overlaps itself.
        internal void Run(Surface surface, JobKind kind, ushort color, int background, byte[] data)
        {
            if (background < SmoothDrawing.NoBackground || background > ushort.MaxValue)
            {
                throw new ArgumentOutOfRangeException(nameof(background), "The background is not an RGB565 colour.");
            }

            int[] numbers = Numbers;
            numbers[Slot.Kind] = (int)kind;
            numbers[Slot.Color] = color;
            numbers[Slot.Background] = background;
            if (numbers[Slot.Overlaps] != 0)
            {
                // The mask is this job's only until it ends, so the call cannot be kept for later.
                data = GetMask(surface);
                Length = 0;
            }

            if (!surface.DrawJob(numbers, Length, data, _paintInMemory))
            {
                if (kind == JobKind.Curve) throw new ArgumentException("Draw a curve in DrawFrame or on a canvas.");
                _panelInk ??= new PanelInk();
                _panel ??= new Rasterizer(_panelInk);
                _panelInk.Begin(surface, X, Y, numbers);
                _panel.Paint(numbers, data);
            }

            _isBusy = 0;
        }

        // It must hold at least one row of the area.
        private byte[] GetMask(Surface surface)
        {
            if (_mask != null && _mask.Length >= Numbers[Slot.Width]) return _mask;
            _mask = new byte[surface.Width < MaskBytes ? MaskBytes : surface.Width];
            Headroom.Ensure();
            return _mask;
        }
    }
}
