using System;
using NfLcm.Native.Interop;

namespace NfLcm
{
    /// <summary>Drawing in C++, for firmware that was built with NfLcm.Native.Interop.</summary>
    public static class NativeExtensions
    {
        /// <summary>
        /// Opens a display as <see cref="Wiring.Open"/> does. It and its canvases draw in native code.
        /// </summary>
        /// <exception cref="ArgumentException">The wiring is null, or see <see cref="Wiring.Validate"/>.</exception>
        /// <exception cref="InvalidOperationException">A pin or the SPI bus is in use. Nothing stays taken.</exception>
        /// <exception cref="NotSupportedException">
        /// The firmware lacks the native half, or has that of another version.
        /// </exception>
        public static Display OpenNative(this Wiring wiring)
        {
            if (wiring == null) throw new ArgumentNullException(nameof(wiring));
            if (wiring.IsSpi && wiring.Module.Controller.SpiPixelConverter != null)
            {
                throw new NotSupportedException(
                    "The native path sends only RGB565, which this controller does not take over SPI; use Open.");
            }

            Startup startup = wiring.Claim();
            Bus owner = wiring.CreateBus(words: false);
            RequireFirmware();
            return new NativeBus(wiring, owner).CreateDisplay(wiring.Module).Start(startup);
        }

        /// <summary>Copies a block of pixels as <c>Blit</c> does, but leaves out those of one colour.</summary>
        /// <param name="surface">A native display or canvas.</param>
        /// <param name="x">Where the left column goes.</param>
        /// <param name="y">Where the top row goes.</param>
        /// <param name="width">The columns to copy.</param>
        /// <param name="height">The rows to copy.</param>
        /// <param name="pixels">RGB565 pixels, row by row, high byte first.</param>
        /// <param name="key">The colour that is transparent.</param>
        /// <param name="offset">The index of the first byte to copy.</param>
        /// <param name="stride">
        /// The bytes from the start of one row to the next; 0 for twice <paramref name="width"/>.
        /// </param>
        /// <exception cref="ArgumentException">
        /// The surface or the array is null, or the array does not hold the block.
        /// </exception>
        /// <exception cref="NotSupportedException">The surface is not native.</exception>
        public static void BlitKeyed(
            this Surface surface, int x, int y, int width, int height,
            byte[] pixels, ushort key, int offset = 0, int stride = 0)
        {
            NativePainter painter = PainterOf(surface, pixels);
            surface.AddOrigin(ref x, ref y);
            painter.BlitKeyed(x, y, width, height, pixels, offset, stride, key);
        }

        /// <summary>Mixes a block of pixels into what is there, as <see cref="Rgb565.Blend"/> does.</summary>
        /// <param name="surface">
        /// A native canvas, or the frame in a native display's <c>DrawFrame</c>.
        /// </param>
        /// <param name="x">Where the left column goes.</param>
        /// <param name="y">Where the top row goes.</param>
        /// <param name="width">The columns to mix.</param>
        /// <param name="height">The rows to mix.</param>
        /// <param name="pixels">RGB565 pixels, row by row, high byte first.</param>
        /// <param name="alpha">How much of the block to take, from 0 to 255.</param>
        /// <param name="offset">The index of the first byte to mix.</param>
        /// <param name="stride">
        /// The bytes from the start of one row to the next; 0 for twice <paramref name="width"/>.
        /// </param>
        /// <exception cref="ArgumentException">
        /// The surface or the array is null, or the array does not hold the block.
        /// </exception>
        /// <exception cref="NotSupportedException">
        /// The surface is not native, or is a panel whose pixels cannot be read.
        /// </exception>
        public static void BlitBlended(
            this Surface surface, int x, int y, int width, int height,
            byte[] pixels, byte alpha, int offset = 0, int stride = 0)
        {
            if (surface is Display display && display.Module.Buses != BusKind.Dsi)
            {
                throw new NotSupportedException(
                    "A panel's pixels cannot be read to blend with; draw in DrawFrame or on a canvas.");
            }

            NativePainter painter = PainterOf(surface, pixels);
            surface.AddOrigin(ref x, ref y);
            painter.BlitBlended(x, y, width, height, pixels, offset, stride, alpha);
        }

        internal static void RequireFirmware()
        {
            int version;
            try
            {
                version = NativeMethods.Version();
            }
            catch (NotSupportedException e)
            {
                throw new NotSupportedException(
                    "This firmware lacks NfLcm.Native.Interop. Build it in (see docs/guide/native.md), or use Open.",
                    e);
            }

            if (version != Slot.Version)
            {
                throw new NotSupportedException(
                    "This firmware's NfLcm.Native.Interop is from another version of nf-lcm. Build it again.");
            }
        }

        private static NativePainter PainterOf(Surface surface, byte[] pixels)
        {
            if (surface == null) throw new ArgumentNullException(nameof(surface));
            if (pixels == null) throw new ArgumentNullException(nameof(pixels));
            if (surface.Painter is NativePainter painter) return painter;
            throw new NotSupportedException("This needs a display from OpenNative, or a canvas from its CreateCanvas.");
        }
    }
}
