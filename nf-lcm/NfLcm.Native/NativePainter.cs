using NfLcm.Native.Interop;

namespace NfLcm
{
    // Makes each drawing call one call into C++. If that does not go well, Recover says who draws instead.
    // The calls have no locals and test for success in line, as the interpreter would take longer than the drawing.
    internal abstract class NativePainter : Painter
    {
        protected readonly NativeBus Bus;
        protected readonly int[] State;

        private readonly byte[] _memory;
        private int[] _work;
        private Painter _managed;
        private NativeTextRuns _runs;

        protected NativePainter(Target target, NativeBus bus, byte[] memory)
            : base(target)
        {
            Bus = bus;
            State = bus.State;
            _memory = memory;
        }

        private Painter Managed => _managed ??= new Painter(Target);

        internal override Painter ForMemory(MemoryTarget target) => new NativeCanvasPainter(target);

        internal override void Rectangle(int x, int y, int width, int height, ushort color)
        {
            if (Bus.Unsure || NativeMethods.Rectangle(State, _memory, x, y, width, height, color) != Status.Ok)
            {
                Recover().Rectangle(x, y, width, height, color);
            }
        }

        internal override void RoundedRectangle(
            int x, int y, int width, int height, int radius, bool fill, ushort color)
        {
            if (Bus.Unsure ||
                NativeMethods.RoundedRectangle(State, _memory, x, y, width, height, radius, fill, color) != Status.Ok)
            {
                Recover().RoundedRectangle(x, y, width, height, radius, fill, color);
            }
        }

        internal override void Ellipse(int x, int y, int radiusX, int radiusY, bool fill, ushort color)
        {
            if (Bus.Unsure ||
                NativeMethods.Ellipse(State, _memory, x, y, radiusX, radiusY, fill, color) != Status.Ok)
            {
                Recover().Ellipse(x, y, radiusX, radiusY, fill, color);
            }
        }

        internal override void Arc(
            int x, int y, int inner, int outer, double start, double sweep, bool fill, ushort color)
        {
            if (Bus.Unsure ||
                NativeMethods.Arc(State, _memory, x, y, inner, outer, start, sweep, fill, color) != Status.Ok)
            {
                Recover().Arc(x, y, inner, outer, start, sweep, fill, color);
            }
        }

        internal override void Line(int x0, int y0, int x1, int y1, int thickness, ushort color)
        {
            if (Bus.Unsure || NativeMethods.Line(State, _memory, x0, y0, x1, y1, thickness, color) != Status.Ok)
            {
                Recover().Line(x0, y0, x1, y1, thickness, color);
            }
        }

        internal override void Polyline(int[] points, int length, bool closed, int thickness, ushort color)
        {
            if (Bus.Unsure ||
                NativeMethods.Polyline(State, _memory, points, length, closed, thickness, color) != Status.Ok)
            {
                Recover().Polyline(points, length, closed, thickness, color);
            }
        }

        internal override void Triangle(int x0, int y0, int x1, int y1, int x2, int y2, ushort color)
        {
            if (Bus.Unsure || NativeMethods.Triangle(State, _memory, x0, y0, x1, y1, x2, y2, color) != Status.Ok)
            {
                Recover().Triangle(x0, y0, x1, y1, x2, y2, color);
            }
        }

        internal override void Polygon(int[] points, int offset, int length, ushort color)
        {
            if (_work == null || _work.Length < length / 2) _work = new int[length / 2];
            if (Bus.Unsure ||
                NativeMethods.Polygon(State, _memory, points, offset, length, _work, color) != Status.Ok)
            {
                Recover().Polygon(points, offset, length, color);
            }
        }

        internal override void Gradient(int x, int y, int width, int height, ushort first, ushort last, bool vertical)
        {
            if (Bus.Unsure ||
                NativeMethods.Gradient(State, _memory, x, y, width, height, first, last, vertical) != Status.Ok)
            {
                Recover().Gradient(x, y, width, height, first, last, vertical);
            }
        }

        internal override void Text(
            int x, int y, int width, int height, string text, Font font,
            ushort foreground, int background, TextLayout layout)
        {
            if (Bus.Unsure) Repair();
            if (font != null && !font.IsPadded)
            {
                if (Status.Ok == NativeMethods.Text(
                    State, _memory, x, y, width, height, text, font.Data, font.Scale, foreground, background,
                    (int)layout))
                {
                    return;
                }

                Recover();
            }

            // C++ knows of one font at a time, and declines a text that needs more.
            _runs ??= new NativeTextRuns(this);
            TextBlocks.Draw(_runs, x, y, width, height, text, font, foreground, background, layout);
        }

        // Draws the text that a row of glyphs stands for. Returns false if C++ declines.
        internal bool TextRun(CellRow row, string text, ushort foreground, int background)
        {
            State[Slot.ClipLeft] = row.Left;
            State[Slot.ClipTop] = row.Top;
            int status = NativeMethods.Text(
                State, _memory, row.X, row.Y, row.Right - row.X + 1, row.Bottom - row.Y + 1, text, row.Data, row.Scale,
                foreground, background, (int)TextLayout.TopLeft);
            ClipChanged();
            if (status == Status.Declined) return false;
            Check(status);
            return true;
        }

        internal override void Picture(int x, int y, Image image)
        {
            if (image == null || !image.IsWhole)
            {
                base.Picture(x, y, image);
            }
            else if (Bus.Unsure ||
                NativeMethods.Picture(State, _memory, x, y, image.Data, image.Palette) != Status.Ok)
            {
                Recover().Picture(x, y, image);
            }
        }

        internal override void Slice(int x, int y, Image image, byte[] data, int at)
        {
            if (Bus.Unsure ||
                NativeMethods.Slice(State, _memory, x, y, image.Data, image.Palette, data, at) != Status.Ok)
            {
                Recover().Slice(x, y, image, data, at);
            }
        }

        internal override void Bitmap(
            int x, int y, int width, int height, byte[] bits, int scale, ushort foreground, int background)
        {
            if (Bus.Unsure || Status.Ok != NativeMethods.Bitmap(
                State, _memory, x, y, width, height, bits, scale, foreground, background))
            {
                Recover().Bitmap(x, y, width, height, bits, scale, foreground, background);
            }
        }

        internal override void Blit(
            int x, int y, int width, int height, byte[] pixels, int offset, int stride, int pixelBytes)
        {
            if (pixelBytes != 2)
            {
                base.Blit(x, y, width, height, pixels, offset, stride, pixelBytes);
            }
            else if (Bus.Unsure ||
                NativeMethods.Blit(State, _memory, x, y, width, height, pixels, offset, stride) != Status.Ok)
            {
                Recover().Blit(x, y, width, height, pixels, offset, stride, pixelBytes);
            }
        }

        internal override void Shift(int dx, int dy, ushort fill)
        {
            if (NativeMethods.Shift(State, _memory, dx, dy, fill) != Status.Ok) Recover().Shift(dx, dy, fill);
        }

        internal override bool RunJob(int[] job, byte[] data) =>
            (!Bus.Unsure && NativeMethods.Smooth(State, _memory, job, data) == Status.Ok) || Recover().RunJob(job, data);

        // These two have no managed form.
        internal void BlitKeyed(int x, int y, int width, int height, byte[] pixels, int offset, int stride, ushort key)
        {
            if (Bus.Unsure) Repair();
            Check(NativeMethods.BlitKeyed(State, _memory, x, y, width, height, pixels, offset, stride, key));
        }

        internal void BlitBlended(int x, int y, int width, int height, byte[] pixels, int offset, int stride, int alpha)
        {
            if (Bus.Unsure) Repair();
            Check(NativeMethods.BlitBlended(State, _memory, x, y, width, height, pixels, offset, stride, alpha));
        }

        // Makes an unsure bus sure again, or throws.
        protected virtual void Repair()
        {
        }

        // Throws unless a call went well. After a failed transfer, the next call sends the settings again.
        private void Check(int status)
        {
            Bus.Unsure = status == Status.TransferFailed;
            Bus.Check(status);
        }

        // Returns this painter once an unsure bus is repaired, and a managed one for what C++ declined.
        private Painter Recover()
        {
            Headroom.Ensure();
            if (Bus.Unsure)
            {
                Repair();
                return this;
            }

            if (State[Slot.Refusal] != Status.Declined) Check(State[Slot.Refusal]);
            return Managed;
        }
    }
}
