using NfLcm.Native.Interop;

namespace NfLcm
{
    // A display whose primitives are one native call each. Success is tested in line, as a call would cost as much as the work.
    internal class NativeDisplay : Display
    {
        private readonly int[] _state;
        private readonly byte[] _none;

        internal NativeDisplay(Wiring wiring, NativeBus bus)
            : base(wiring, bus)
        {
            _state = bus.State;
            _none = bus.NoBytes;
        }

        public override Canvas CreateCanvas(int width, int height) => new NativeCanvas(width, height);

        public override void FillRectangle(int x, int y, int width, int height, ushort color)
        {
            // A disposed display is unsure too, and SendSettings refuses it.
            if (Unsure) SendSettings();
            int status = NativeMethods.FillRectangle(_state, _none, x, y, width, height, color);
            if (status != Status.Ok) Finish(status);
        }

        internal override void ClipChanged() => Slot.Describe(((NativeBus)Bus).State, this);

        internal override void FillRuns(int[] runs, int length, ushort color)
        {
            if (Unsure) SendSettings();
            int status = NativeMethods.FillRuns(_state, _none, runs, length, color);
            if (status != Status.Ok) Finish(status);
        }

        internal override void ThinLine(int x0, int y0, int x1, int y1, ushort color)
        {
            if (Unsure) SendSettings();
            int status = NativeMethods.ThinLine(_state, _none, x0, y0, x1, y1, color);
            if (status == Status.Ok) return;
            if (status == Status.Declined) base.ThinLine(x0, y0, x1, y1, color);
            else Finish(status);
        }

        internal override void Rounded(long left, long top, long right, long bottom, int radiusX, int radiusY, bool fill, ushort color)
        {
            if (Unsure) SendSettings();
            int status = NativeMethods.Rounded(_state, _none, left, top, right, bottom, radiusX, radiusY, fill ? 1 : 0, color);
            if (status == Status.Ok) return;
            if (status == Status.Declined) base.Rounded(left, top, right, bottom, radiusX, radiusY, fill, color);
            else Finish(status);
        }

        internal override void Between(int x0, int y0, int x1, int y1, int x2, int y2, int x3, int y3, ushort color)
        {
            if (Unsure) SendSettings();
            int status = NativeMethods.Between(_state, _none, x0, y0, x1, y1, x2, y2, x3, y3, color);
            if (status == Status.Ok) return;
            if (status == Status.Declined) base.Between(x0, y0, x1, y1, x2, y2, x3, y3, color);
            else Finish(status);
        }

        internal override void Blit(int x, int y, int width, int height, byte[] pixels, int offset, int stride, int pixelBytes)
        {
            // What is rare goes the long way, which also says what is wrong with a bad block.
            int status = Unsure || pixels == null || pixelBytes != 2
                ? Status.BadArgument
                : NativeMethods.Blit(_state, _none, x, y, width, height, pixels, offset, stride);
            if (status == Status.Ok) return;
            if (status == Status.BadArgument) base.Blit(x, y, width, height, pixels, offset, stride, pixelBytes);
            else Finish(status);
        }

        internal override void WriteRows(int left, int top, int right, int bottom, byte[] pixels, int offset, int stride, int pixelBytes)
        {
            if (Unsure) SendSettings();
            if (pixelBytes == 3) base.WriteRows(left, top, right, bottom, pixels, offset, stride, 3);
            else Finish(NativeMethods.Blit(_state, _none, left, top, right - left + 1, bottom - top + 1, pixels, offset, stride));
        }

        internal void BlitOver(int x, int y, int width, int height, byte[] pixels, int offset, int stride, int key, int alpha)
        {
            if (Unsure) SendSettings();
            Finish(NativeMethods.BlitOver(_state, _none, x, y, width, height, pixels, offset, stride, key, alpha));
        }

        internal override void MixInks(ushort foreground, ushort background, int bits) =>
            Status.Check(NativeMethods.MakeInks(Inks ??= new byte[32], bits, foreground, background));

        internal override void DrawCells(int left, int top, int right, int bottom, int x, int y, byte[] data, int[] cells, int count, int bits, int scale, byte[] palette)
        {
            if (Unsure) SendSettings();
            Finish(NativeMethods.DrawCells(_state, _none, left, top, right, bottom, x, y, data, cells, count, bits, scale, palette));
        }

        internal override void FillCells(int left, int top, int right, int bottom, int x, int y, byte[] data, int[] cells, int count, int bits, int scale, ushort color)
        {
            if (Unsure) SendSettings();
            Finish(NativeMethods.FillCells(_state, _none, left, top, right, bottom, x, y, data, cells, count, bits, scale, color));
        }

        internal override void DrawRunLengths(int left, int top, int right, int bottom, int x, int y, byte[] data, int table)
        {
            if (Unsure) SendSettings();
            Finish(NativeMethods.DrawRunLengths(_state, _none, left, top, right, bottom, x, y, data, table));
        }

        // Throws unless all went well. After a failed transfer, the next call sends the settings again.
        internal virtual void Finish(int status)
        {
            Unsure = status == Status.TransferFailed;
            Status.Check(status);
        }
    }
}
