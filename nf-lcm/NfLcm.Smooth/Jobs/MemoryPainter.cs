using System.Threading;

namespace NfLcm.Smooth
{
    // Paints jobs into a canvas's pixels: at once, or when a recorded frame comes to a band.
    internal sealed class MemoryPainter
    {
        // As with jobs, one serves all surfaces, and a call that finds it busy replaces it.
        private static MemoryPainter _shared;

        private readonly MemoryInk _ink = new();
        private readonly Rasterizer _rasterizer;
        private int _isBusy = 1;

        private MemoryPainter() => _rasterizer = new Rasterizer(_ink);

        internal static void Paint(int[] job, byte[] data, byte[] pixels, int start, int stride, int top, int bottom)
        {
            MemoryPainter painter = _shared;
            if (painter == null || Interlocked.Exchange(ref painter._isBusy, 1) != 0) _shared = painter = new();
            MemoryInk ink = painter._ink;
            ink.Pixels = pixels;
            ink.Start = start;
            ink.Stride = stride;
            ink.Begin(job, top, bottom);
            painter._rasterizer.Paint(job, data);
            painter._isBusy = 0;
        }
    }
}
