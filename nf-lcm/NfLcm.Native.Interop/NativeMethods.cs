using System.Runtime.CompilerServices;

namespace NfLcm.Native.Interop
{
    // The calls into C++, alone in their assembly: the firmware's table is positional, and its checksum counts every method.
    // All but Version return a Status. "state" is laid out by Slot; "memory" is a canvas's pixels, and empty for a display.
    // Those named after a method of Surface do what it does.
    internal static class NativeMethods
    {
        // The layout of the state that the firmware was built for.
        [MethodImpl(MethodImplOptions.InternalCall)]
        internal static extern int Version();

        // Sends a command and its parameters, or with a command of -1, the bytes of pixels.
        [MethodImpl(MethodImplOptions.InternalCall)]
        internal static extern int Send(int[] state, int command, byte[] data, int offset, int count);

        [MethodImpl(MethodImplOptions.InternalCall)]
        internal static extern int Fill(int[] state, byte[] memory, int left, int top, int right, int bottom, int color);

        [MethodImpl(MethodImplOptions.InternalCall)]
        internal static extern int FillRectangle(int[] state, byte[] memory, int x, int y, int width, int height, int color);

        [MethodImpl(MethodImplOptions.InternalCall)]
        internal static extern int FillRuns(int[] state, byte[] memory, int[] runs, int length, int color);

        // These three decline coordinates beyond ±8192, and Rounded also ellipses. Managed code then makes the runs.
        [MethodImpl(MethodImplOptions.InternalCall)]
        internal static extern int ThinLine(int[] state, byte[] memory, int x0, int y0, int x1, int y1, int color);

        [MethodImpl(MethodImplOptions.InternalCall)]
        internal static extern int Rounded(int[] state, byte[] memory, long left, long top, long right, long bottom, int radiusX, int radiusY, int filled, int color);

        [MethodImpl(MethodImplOptions.InternalCall)]
        internal static extern int Between(int[] state, byte[] memory, int x0, int y0, int x1, int y1, int x2, int y2, int x3, int y3, int color);

        [MethodImpl(MethodImplOptions.InternalCall)]
        internal static extern int Blit(int[] state, byte[] memory, int x, int y, int width, int height, byte[] pixels, int offset, int stride);

        // A blit that leaves out a key colour, unless that is -1; or that blends into memory, unless alpha is 255.
        [MethodImpl(MethodImplOptions.InternalCall)]
        internal static extern int BlitOver(int[] state, byte[] memory, int x, int y, int width, int height, byte[] pixels, int offset, int stride, int key, int alpha);

        // Fills a palette with the steps from one colour to another.
        [MethodImpl(MethodImplOptions.InternalCall)]
        internal static extern int MakeInks(byte[] inks, int bits, int foreground, int background);

        [MethodImpl(MethodImplOptions.InternalCall)]
        internal static extern int DrawCells(int[] state, byte[] memory, int left, int top, int right, int bottom, int x, int y, byte[] data, int[] cells, int count, int bits, int scale, byte[] palette);

        [MethodImpl(MethodImplOptions.InternalCall)]
        internal static extern int FillCells(int[] state, byte[] memory, int left, int top, int right, int bottom, int x, int y, byte[] data, int[] cells, int count, int bits, int scale, int color);

        [MethodImpl(MethodImplOptions.InternalCall)]
        internal static extern int DrawRunLengths(int[] state, byte[] memory, int left, int top, int right, int bottom, int x, int y, byte[] data, int table);
    }
}
