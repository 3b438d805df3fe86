using System.Threading;

namespace NfLcm.Smooth
{
    // Paints jobs into a canvas's pixels: at once, or when a recorded frame comes to a band.
    internal sealed class MemoryPainter
    {
        // As with jobs, one serves all surfaces, and a thread that finds it busy makes its own.
        private static MemoryPainter _shared;
        private static int _sharedIsBusy;

        private readonly MemoryInk _ink = new();
        private readonly Rasterizer _rasterizer;

        private MemoryPainter() => _rasterizer = new Rasterizer(_ink);

        internal static void Paint(int[] job, byte[] data, byte[] pixels, int start, int stride, int top, int bottom)
        {
            bool isShared = Interlocked.Exchange(ref _sharedIsBusy, 1) == 0;
            try
            {
                MemoryPainter painter = isShared ? _shared ??= new MemoryPainter() : new MemoryPainter();
                MemoryInk ink = painter._ink;
                ink.Pixels = pixels;
                ink.Start = start;
                ink.Stride = stride;
                ink.Begin(job, top, bottom);
                painter._rasterizer.Paint(job, data);
            }
            finally
            {
                if (isShared) _sharedIsBusy = 0;
            }
        }
    }
}
