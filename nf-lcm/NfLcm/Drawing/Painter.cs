using System;

namespace NfLcm
{
    // Carries out drawing calls on a target, in managed code. The native path overrides them.
    internal class Painter : DrawingCalls
    {
        internal readonly Target Target;

        private CellPainter _cells;
        private Polygons _polygons;

        internal Painter(Target target) => Target = target;

        internal CellPainter Cells => _cells ??= new CellPainter(Target);

        // A painter of this one's kind for a new canvas.
        internal virtual Painter ForMemory(MemoryTarget target) => new Painter(target);

        internal override void ClipChanged()
        {
        }

        // Follows a band's move to another part of its frame.
        internal virtual void PartChanged()
        {
        }

        // Brings the dirty rectangle of a target in memory up to date.
        internal virtual void NoteChanges()
        {
        }

        // Only the native path has code for NfLcm.Smooth's jobs.
        internal virtual bool RunJob(int[] job, byte[] data) => false;

        internal override bool Job(int[] job, int length, byte[] data, JobPainter paint)
        {
            if (RunJob(job, data)) return true;
            if (Target is not MemoryTarget memory) return false;

            // A job that was placed while a frame was recorded reaches beyond the band.
            int left = job[JobLeftAt], top = job[JobTopAt];
            int first = top < memory.ClipTop ? memory.ClipTop : top;
            int last = top + job[JobHeightAt] - 1;
            if (last > memory.ClipBottom) last = memory.ClipBottom;
            if (first > last) return true;

            memory.MarkDirty(left, first, left + job[JobWidthAt] - 1, last);
            int start = memory.Offset + (top * memory.Stride) + left + left;
            paint(job, data, memory.Pixels, start, memory.Stride, first - top, last - top + 1);
            return true;
        }

        internal override void Rectangle(int x, int y, int width, int height, ushort color)
        {
            Headroom.Ensure();
            Rectangles.Fill(Target, x, y, width, height, color);
        }

        internal override void RoundedRectangle(
            int x, int y, int width, int height, int radius, bool fill, ushort color)
        {
            Headroom.Ensure();
            Ellipses.DrawRoundedRectangle(Target, x, y, width, height, radius, fill, color);
        }

        internal override void Ellipse(int x, int y, int radiusX, int radiusY, bool fill, ushort color)
        {
            Headroom.Ensure();
            Ellipses.Draw(Target, x, y, x, y, radiusX, radiusY, fill, color);
        }

        internal override void Arc(
            int x, int y, int inner, int outer, double start, double sweep, bool fill, ushort color)
        {
            Headroom.Ensure();
            Polar.CheckAngle(start + sweep);
            Arcs.Draw(Target, x, y, inner, outer, start, sweep, fill, color);
        }

        internal override void Line(int x0, int y0, int x1, int y1, int thickness, ushort color)
        {
            Headroom.Ensure();
            if (thickness == 1) ThinLines.Draw(Target, x0, y0, x1, y1, color);
            else if (thickness > 1) ThickLines.Draw(Target, x0, y0, x1, y1, thickness, color);
            else if (Target.Closed) throw Target.ClosedError();
        }

        internal override void Triangle(int x0, int y0, int x1, int y1, int x2, int y2, ushort color)
        {
            Headroom.Ensure();
            (_polygons ??= new Polygons(Target)).FillTriangle(x0, y0, x1, y1, x2, y2, color);
        }

        internal override void Polygon(int[] points, int offset, int length, ushort color)
        {
            Headroom.Ensure();
            (_polygons ??= new Polygons(Target)).FillRows(points, offset, length, int.MinValue, int.MaxValue, color);
        }

        internal override void Gradient(
            int x, int y, int width, int height, ushort first, ushort last, bool vertical)
        {
            Headroom.Ensure();
            Gradients.Fill(Target, x, y, width, height, first, last, vertical);
        }

        internal override void Text(
            int x, int y, int width, int height, string text, Font font,
            ushort foreground, int background, TextLayout layout)
        {
            Headroom.Ensure();
            TextBlocks.Draw(Cells, x, y, width, height, text, font, foreground, background, layout);
        }

        // A stride of 0 is that of rows without gaps.
        internal virtual void Blit(
            int x, int y, int width, int height, byte[] pixels, int offset, int stride, int pixelBytes)
        {
            Headroom.Ensure();
            if (Target.Closed) throw Target.ClosedError();
            if (pixels == null) throw new ArgumentNullException(nameof(pixels));
            if (width <= 0 || height <= 0) return;

            // A whole array that needs no clipping, as most sprites are, skips the checks: 3% of a 32x32 one.
            Target target = Target;
            if (offset == 0 && stride == 0 && x >= target.ClipLeft && y >= target.ClipTop
                && width - 1 <= target.ClipRight - x && height - 1 <= target.ClipBottom - y
                && width * height * pixelBytes <= pixels.Length)
            {
                target.WriteRows(x, y, x + width - 1, y + height - 1, pixels, 0, width * pixelBytes, pixelBytes);
                return;
            }

            long rowBytes = (long)width * pixelBytes;
            long step = stride == 0 ? rowBytes : stride;
            if (offset < 0 || step < rowBytes || rowBytes > pixels.Length
                || offset + (step * (height - 1)) + rowBytes > pixels.Length)
            {
                string block = width + "x" + height + " pixels at offset " + offset + ", stride " + step;
                throw new ArgumentException("pixels has " + pixels.Length + " bytes, too few for " + block + ".");
            }

            Rectangles.Copy(target, x, y, width, height, pixels, offset, (int)step, pixelBytes);
        }

        internal virtual void Bitmap(
            int x, int y, int width, int height, byte[] bits, int scale, ushort foreground, int background)
        {
            Headroom.Ensure();
            Bitmaps.Draw(Cells, x, y, width, height, bits, scale, foreground, background);
        }

        internal virtual void Shift(int dx, int dy, ushort fill)
        {
            Headroom.Ensure();
            ((MemoryTarget)Target).Shift(dx, dy, fill);
        }

        internal virtual void Picture(int x, int y, Image image)
        {
            Headroom.Ensure();
            if (image == null) throw new ArgumentNullException(nameof(image));
            int height = image.Height;
            if (Target.IsHidden(x, y, (long)x + image.Width - 1, (long)y + height - 1)) return;

            // SetColor may have changed the palette since the image was last drawn.
            _cells?.ForgetPalette();
            int sliceRows = image.Data[Image.SliceRowsAt];
            int index = y < Target.ClipTop ? (Target.ClipTop - y) / sliceRows : 0;
            for (int top = index * sliceRows; top < height && y + top <= Target.ClipBottom; top += sliceRows, index++)
            {
                byte[] data = image.GetSlice(index, out int at);
                try
                {
                    Slice(x, y + top, image, data, at);
                }
                catch
                {
                    // If runs have gone bad since they were checked, that is the error to report.
                    Headroom.Ensure();
                    image.CheckSlice(index, data, at, data.Length, true);
                    throw;
                }
            }
        }

        // Draws the slice of an image that starts at data[at], with its top left corner at a point.
        internal virtual void Slice(int x, int y, Image image, byte[] data, int at) =>
            ImageSlices.Draw(Cells, x, y, image, data, at);
    }
}
