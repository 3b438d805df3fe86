using System.Runtime.CompilerServices;

namespace NfLcm.Native.Interop
{
    // The calls into C++, alone in their assembly: the firmware's table is positional, and its checksum counts every
    // method. All but Version return a Status. "state" is laid out by Slot; "memory" is a canvas's pixels, and empty
    // for a display. Those named after a method of Painter do what it does, or decline.
    internal static class NativeMethods
    {
        // The layout of the state that the firmware was built for.
        [MethodImpl(MethodImplOptions.InternalCall)]
        internal static extern int Version();

        // Sends a command and its parameters, or with a command of -1, the bytes of pixels.
        [MethodImpl(MethodImplOptions.InternalCall)]
        internal static extern int Send(int[] state, int command, byte[] data, int offset, int count);

        [MethodImpl(MethodImplOptions.InternalCall)]
        internal static extern int Rectangle(
            int[] state, byte[] memory, int x, int y, int width, int height, ushort color);

        [MethodImpl(MethodImplOptions.InternalCall)]
        internal static extern int RoundedRectangle(
            int[] state, byte[] memory, int x, int y, int width, int height, int radius, bool fill, ushort color);

        [MethodImpl(MethodImplOptions.InternalCall)]
        internal static extern int Ellipse(
            int[] state, byte[] memory, int x, int y, int radiusX, int radiusY, bool fill, ushort color);

        [MethodImpl(MethodImplOptions.InternalCall)]
        internal static extern int Arc(
            int[] state, byte[] memory, int x, int y, int inner, int outer, double start, double sweep, bool fill,
            ushort color);

        [MethodImpl(MethodImplOptions.InternalCall)]
        internal static extern int Line(
            int[] state, byte[] memory, int x0, int y0, int x1, int y1, int thickness, ushort color);

        [MethodImpl(MethodImplOptions.InternalCall)]
        internal static extern int Polyline(
            int[] state, byte[] memory, int[] points, int length, bool closed, int thickness, ushort color);

        [MethodImpl(MethodImplOptions.InternalCall)]
        internal static extern int Triangle(
            int[] state, byte[] memory, int x0, int y0, int x1, int y1, int x2, int y2, ushort color);

        // The work array needs an element for each corner.
        [MethodImpl(MethodImplOptions.InternalCall)]
        internal static extern int Polygon(
            int[] state, byte[] memory, int[] points, int offset, int length, int[] work, ushort color);

        [MethodImpl(MethodImplOptions.InternalCall)]
        internal static extern int Gradient(
            int[] state, byte[] memory, int x, int y, int width, int height, ushort first, ushort last, bool vertical);

        [MethodImpl(MethodImplOptions.InternalCall)]
        internal static extern int Text(
            int[] state, byte[] memory, int x, int y, int width, int height, string text, byte[] font, int scale,
            ushort foreground, int background, int layout);

        // Draws an image whose data is all in one array.
        [MethodImpl(MethodImplOptions.InternalCall)]
        internal static extern int Picture(int[] state, byte[] memory, int x, int y, byte[] data, byte[] palette);

        [MethodImpl(MethodImplOptions.InternalCall)]
        internal static extern int Slice(
            int[] state, byte[] memory, int x, int y, byte[] header, byte[] palette, byte[] data, int at);

        [MethodImpl(MethodImplOptions.InternalCall)]
        internal static extern int Bitmap(
            int[] state, byte[] memory, int x, int y, int width, int height, byte[] bits, int scale, ushort foreground,
            int background);

        [MethodImpl(MethodImplOptions.InternalCall)]
        internal static extern int Blit(
            int[] state, byte[] memory, int x, int y, int width, int height, byte[] pixels, int offset, int stride);

        // A blit that leaves out the pixels of one colour.
        [MethodImpl(MethodImplOptions.InternalCall)]
        internal static extern int BlitKeyed(
            int[] state, byte[] memory, int x, int y, int width, int height, byte[] pixels, int offset, int stride,
            ushort key);

        // A blit that blends into memory.
        [MethodImpl(MethodImplOptions.InternalCall)]
        internal static extern int BlitBlended(
            int[] state, byte[] memory, int x, int y, int width, int height, byte[] pixels, int offset, int stride,
            int alpha);

        [MethodImpl(MethodImplOptions.InternalCall)]
        internal static extern int Shift(int[] state, byte[] memory, int dx, int dy, ushort fill);

        // A job of NfLcm.Smooth or NfLcm.Jpeg, with its data. Its first number says which.
        [MethodImpl(MethodImplOptions.InternalCall)]
        internal static extern int Smooth(int[] state, byte[] memory, int[] job, byte[] data);
    }
}
