using System;

namespace NfLcm
{
    // Turns a square glyph of up to 64 pixels into a white mask, in the format of docs/reference/formats.md.
    internal static class GlyphMask
    {
        private const int LengthAt = 4, RowTableAt = 13, OpaqueRun = 64, PartialRun = 128, FullBlue = 31;

        internal static SmoothImage Make(string glyph, Font font)
        {
            int side = font.Height;
            var canvas = new Canvas(side, side) { CachesGlyphs = false };
            canvas.DrawText(0, 0, glyph, font, Rgb565.Blue, Rgb565.Black);

            // A row takes at most two bytes for each pixel.
            int end = RowTableAt + (side * 3);
            var mask = new byte[end + (side * side * 2)];
            byte[] header = { (byte)'L', (byte)'I', 2, 0, 0, 0, 0, 0, (byte)side, 0, (byte)side, 0xFF, 0xFF };
            Array.Copy(header, mask, RowTableAt);
            for (int y = 0; y < side; y++)
            {
                Write(mask, RowTableAt + (y * 3), end);
                end = AddRuns(mask, end, canvas.Pixels, y * side * 2, (y + 1) * side * 2);
            }

            Write(mask, LengthAt, end);
            var data = new byte[end];
            Array.Copy(mask, data, end);
            return new SmoothImage(data);
        }

        // A pixel's second byte is its blue, which serves as opacity in 32nds. Returns the new end of the mask.
        private static int AddRuns(byte[] mask, int end, byte[] pixels, int rowStart, int rowEnd)
        {
            for (int at = rowStart + 1; at < rowEnd;)
            {
                int first = at, blue = pixels[at];
                do at += 2;
                while (at < rowEnd && pixels[at] == blue);

                int length = (at - first) / 2;
                int kind = blue == 0 ? 0 : blue == FullBlue ? OpaqueRun : PartialRun;
                mask[end++] = (byte)(kind + length - 1);
                for (; kind == PartialRun && length > 0; length--) mask[end++] = (byte)blue;
            }

            return end;
        }

        private static void Write(byte[] data, int at, int value)
        {
            data[at] = (byte)(value >> 16);
            data[at + 1] = (byte)(value >> 8);
            data[at + 2] = (byte)value;
        }
    }
}
