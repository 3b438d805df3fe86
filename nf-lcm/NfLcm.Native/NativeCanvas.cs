using NfLcm.Native.Interop;

namespace NfLcm
{
    // A canvas whose primitives are one native call each.
    internal sealed class NativeCanvas : Canvas
    {
        // Set before the base constructor runs, which already sets the clip rectangle. A kind of 0 is a canvas.
        private readonly int[] _state = new int[Slot.Count];

        internal NativeCanvas(int width, int height)
            : base(width, height)
        {
        }

        public override Canvas CreateCanvas(int width, int height) => new NativeCanvas(width, height);

        public override void FillRectangle(int x, int y, int width, int height, ushort color) =>
            Finish(NativeMethods.FillRectangle(_state, Pixels, x, y, width, height, color));

        internal override void ClipChanged()
        {
            Slot.Describe(_state, this);
            _state[Slot.FirstRow] = FirstRow;
        }

        internal override void Fill(int left, int top, int right, int bottom, ushort color) =>
            Finish(NativeMethods.Fill(_state, Pixels, left, top, right, bottom, color));

        internal override void FillRuns(int[] runs, int length, ushort color) => Finish(NativeMethods.FillRuns(_state, Pixels, runs, length, color));

        internal override void ThinLine(int x0, int y0, int x1, int y1, ushort color)
        {
            int status = NativeMethods.ThinLine(_state, Pixels, x0, y0, x1, y1, color);
            if (status == Status.Declined) base.ThinLine(x0, y0, x1, y1, color);
            else Finish(status);
        }

        internal override void Rounded(long left, long top, long right, long bottom, int radiusX, int radiusY, bool fill, ushort color)
        {
            int status = NativeMethods.Rounded(_state, Pixels, left, top, right, bottom, radiusX, radiusY, fill ? 1 : 0, color);
            if (status == Status.Declined) base.Rounded(left, top, right, bottom, radiusX, radiusY, fill, color);
            else Finish(status);
        }

        internal override void Between(int x0, int y0, int x1, int y1, int x2, int y2, int x3, int y3, ushort color)
        {
            int status = NativeMethods.Between(_state, Pixels, x0, y0, x1, y1, x2, y2, x3, y3, color);
            if (status == Status.Declined) base.Between(x0, y0, x1, y1, x2, y2, x3, y3, color);
            else Finish(status);
        }

        internal override void Blit(int x, int y, int width, int height, byte[] pixels, int offset, int stride, int pixelBytes)
        {
            // The long way says what is wrong with a bad block.
            int status = pixels == null ? Status.BadArgument : NativeMethods.Blit(_state, Pixels, x, y, width, height, pixels, offset, stride);
            if (status == Status.BadArgument) base.Blit(x, y, width, height, pixels, offset, stride, pixelBytes);
            else Finish(status);
        }

        internal override void WriteRows(int left, int top, int right, int bottom, byte[] pixels, int offset, int stride, int pixelBytes) =>
            Finish(NativeMethods.Blit(_state, Pixels, left, top, right - left + 1, bottom - top + 1, pixels, offset, stride));

        internal void BlitOver(int x, int y, int width, int height, byte[] pixels, int offset, int stride, int key, int alpha) =>
            Finish(NativeMethods.BlitOver(_state, Pixels, x, y, width, height, pixels, offset, stride, key, alpha));

        internal override void MixInks(ushort foreground, ushort background, int bits) =>
            Status.Check(NativeMethods.MakeInks(Inks ??= new byte[32], bits, foreground, background));

        internal override void DrawCells(int left, int top, int right, int bottom, int x, int y, byte[] data, int[] cells, int count, int bits, int scale, byte[] palette) =>
            Finish(NativeMethods.DrawCells(_state, Pixels, left, top, right, bottom, x, y, data, cells, count, bits, scale, palette));

        internal override void FillCells(int left, int top, int right, int bottom, int x, int y, byte[] data, int[] cells, int count, int bits, int scale, ushort color) =>
            Finish(NativeMethods.FillCells(_state, Pixels, left, top, right, bottom, x, y, data, cells, count, bits, scale, color));

        internal override void DrawRunLengths(int left, int top, int right, int bottom, int x, int y, byte[] data, int table) =>
            Finish(NativeMethods.DrawRunLengths(_state, Pixels, left, top, right, bottom, x, y, data, table));

        private void Finish(int status)
        {
            if (status != Status.Ok) Status.Check(status);
            int[] state = _state;
            if (state[Slot.TouchedRight] >= 0) MarkDirty(state[Slot.TouchedLeft], state[Slot.TouchedTop], state[Slot.TouchedRight], state[Slot.TouchedBottom]);
        }
    }
}
