namespace NfLcm.Testing;

/// <summary>Carries out a drawing extern in managed code.</summary>
internal static class ManagedExterns
{
    /// <summary>Returns a status. The arguments are those after the state and the memory.</summary>
    public static int Draw(MemoryTarget target, string method, object[] arguments)
    {
        var painter = new Painter(target);
        switch (method, arguments)
        {
            case ("Rectangle", [int x, int y, int width, int height, ushort color]):
                painter.Rectangle(x, y, width, height, color);
                break;
            case ("RoundedRectangle", [int x, int y, int width, int height, int radius, bool fill, ushort color]):
                painter.RoundedRectangle(x, y, width, height, radius, fill, color);
                break;
            case ("Ellipse", [int x, int y, int radiusX, int radiusY, bool fill, ushort color]):
                painter.Ellipse(x, y, radiusX, radiusY, fill, color);
                break;
            case ("Arc", [int x, int y, int inner, int outer, double start, double sweep, bool fill, ushort color]):
                painter.Arc(x, y, inner, outer, start, sweep, fill, color);
                break;
            case ("Line", [int x0, int y0, int x1, int y1, int thickness, ushort color]):
                painter.Line(x0, y0, x1, y1, thickness, color);
                break;
            case ("Polyline", [int[] points, int length, bool closed, int thickness, ushort color]):
                painter.Polyline(points, length, closed, thickness, color);
                break;
            case ("Triangle", [int x0, int y0, int x1, int y1, int x2, int y2, ushort color]):
                painter.Triangle(x0, y0, x1, y1, x2, y2, color);
                break;
            case ("Polygon", [int[] points, int offset, int length, _, ushort color]):
                painter.Polygon(points, offset, length, color);
                break;
            case ("Shift", [int dx, int dy, ushort fill]):
                painter.Shift(dx, dy, fill);
                break;
            case ("Smooth", [int[] and [Jpeg.NativeDecoder.Kind, ..], _]):
                return Status.Declined;
            case ("Smooth", [int[] job, var work]):
                painter.Job(job, 0, (byte[]?)work, Smooth.MemoryPainter.Paint);
                break;
            case ("Picture", [int x, int y, byte[] data, byte[] palette]):
                painter.Picture(x, y, Recolored(new Image(data), palette));
                break;
            case ("Slice", [int x, int y, byte[] header, byte[] palette, byte[] data, int at]):
                painter.Slice(x, y, Recolored(new Image(new HeaderSource(header), false), palette), data, at);
                break;
            case (_, [int x, int y, int width, int height, .. object[] rest]):
                return DrawInBox(painter, method, x, y, width, height, rest);
            default:
                return Status.Declined;
        }

        return Status.Ok;
    }

    private static Image Recolored(Image image, byte[] palette)
    {
        palette.CopyTo(image.Palette, 0);
        return image;
    }

    private static int DrawInBox(Painter painter, string method, int x, int y, int width, int height, object[] rest)
    {
        switch (method, rest)
        {
            case ("Gradient", [ushort first, ushort last, bool vertical]):
                painter.Gradient(x, y, width, height, first, last, vertical);
                break;
            case ("Text", [string text, byte[] data, int scale, ushort foreground, int background, int layout]):
                Font font = new Font(data).Scaled(scale);
                bool IsMissing(int code) => code is not ('\n' or '\r' or '\t') && font.FindRange(code) == 0;
                if (text == null || text.EnumerateRunes().Any(rune => IsMissing(rune.Value))) return Status.Declined;
                painter.Text(x, y, width, height, text, font, foreground, background, (TextLayout)layout);
                break;
            case ("Bitmap", [byte[] bits, int scale, ushort foreground, int background]):
                painter.Bitmap(x, y, width, height, bits, scale, foreground, background);
                break;
            case ("Blit", [byte[] pixels, int offset, int stride]):
                painter.Blit(x, y, width, height, pixels, offset, stride, 2);
                break;
            case ("BlitKeyed", [byte[] pixels, int offset, int stride, ushort key]):
                BlitOver(pixels, offset, stride, (under, over) => over == key ? under : over);
                break;
            case ("BlitBlended", [byte[] pixels, int offset, int stride, int alpha]):
                BlitOver(pixels, offset, stride, (under, over) => Rgb565.Blend(under, over, (byte)alpha));
                break;
            default:
                return Status.Declined;
        }

        return Status.Ok;

        void BlitOver(byte[] pixels, int offset, int stride, Func<ushort, ushort, ushort> mix)
        {
            var target = (MemoryTarget)painter.Target;
            byte[] before = [.. target.Pixels];
            painter.Blit(x, y, width, height, pixels, offset, stride, 2);
            for (int row = target.DirtyTop; row <= target.DirtyBottom; row++)
            {
                for (int column = target.DirtyLeft; column <= target.DirtyRight; column++)
                {
                    int at = target.IndexOf(column, row);
                    ushort mixed = mix(PixelBytes.Read(before, at), PixelBytes.Read(target.Pixels, at));
                    PixelBytes.Repeat(target.Pixels, at, 2, mixed);
                }
            }
        }
    }

    private sealed class HeaderSource(byte[] header) : ImageSource
    {
        public override byte[] Read(int offset, int length) => header[offset..(offset + length)];
    }
}
