using System;

namespace NfLcm.Samples
{
    /// <summary>The scenes that display libraries are usually compared on, laid out for 240×320.</summary>
    internal static class BenchmarkScenes
    {
        public static readonly string[] Names =
        {
            "fill", "lines", "grid", "rects", "filled-rects", "circles", "filled-circles", "triangles",
            "filled-triangles", "round-rects", "filled-round-rects", "text", "sprites",
        };

        private const int Width = 240, Height = 320, SpriteSide = 32;
        private const ushort Ink = Rgb565.Cyan;

        private static readonly byte[] Sprite = CreateSprite();

        public static void Draw(Surface surface, string name)
        {
            switch (name)
            {
                case "fill":
                    surface.Clear(Rgb565.Black);
                    surface.Clear(Rgb565.Red);
                    surface.Clear(Rgb565.Green);
                    surface.Clear(Rgb565.Blue);
                    surface.Clear(Rgb565.Black);
                    break;
                case "lines":
                    Fan(surface, 0, 0);
                    Fan(surface, Width - 1, 0);
                    Fan(surface, 0, Height - 1);
                    Fan(surface, Width - 1, Height - 1);
                    break;
                case "grid":
                    for (int y = 0; y < Height; y += 5) surface.FillRectangle(0, y, Width, 1, Ink);
                    for (int x = 0; x < Width; x += 5) surface.FillRectangle(x, 0, 1, Height, Ink);
                    break;
                case "rects":
                    for (int side = 2; side < 240; side += 6) surface.DrawRectangle(120 - (side / 2), 160 - (side / 2), side, side, Ink);
                    break;
                case "filled-rects":
                    for (int side = 240; side > 0; side -= 6) surface.FillRectangle(120 - (side / 2), 160 - (side / 2), side, side, Ink);
                    break;
                case "circles":
                    for (int x = 0; x <= Width; x += 20)
                    {
                        for (int y = 0; y <= Height; y += 20) surface.DrawCircle(x, y, 10, Ink);
                    }

                    break;
                case "filled-circles":
                    for (int x = 10; x < Width; x += 20)
                    {
                        for (int y = 10; y < Height; y += 20) surface.FillCircle(x, y, 10, Ink);
                    }

                    break;
                case "triangles":
                    for (int i = 0; i < 119; i += 5) surface.DrawTriangle(119, 159 - i, 119 - i, 159 + i, 119 + i, 159 + i, Ink);
                    break;
                case "filled-triangles":
                    for (int i = 119; i > 10; i -= 5) surface.FillTriangle(119, 159 - i, 119 - i, 159 + i, 119 + i, 159 + i, Ink);
                    break;
                case "round-rects":
                    for (int side = 6; side < 240; side += 6) surface.DrawRoundedRectangle(120 - (side / 2), 160 - (side / 2), side, side, side / 8, Ink);
                    break;
                case "filled-round-rects":
                    for (int side = 240; side > 20; side -= 6) surface.FillRoundedRectangle(120 - (side / 2), 160 - (side / 2), side, side, side / 8, Ink);
                    break;
                case "text":
                    for (int y = 0; y < Height; y += 16) surface.DrawText(0, y, "Pump 3: 41.7 kPa, 1280 rpm, OK", Fonts.Default, Ink, Rgb565.Black);
                    break;
                case "sprites":
                    for (int i = 0; i < 100; i++) surface.Blit(i * 37 % 208, i * 53 % 288, SpriteSide, SpriteSide, Sprite);
                    break;
                default:
                    throw new ArgumentException("There is no scene called " + name + ".");
            }
        }

        private static void Fan(Surface surface, int x, int y)
        {
            for (int i = 0; i < Width; i += 6) surface.DrawLine(x, y, i, Height - 1 - y, Ink);
            for (int i = 0; i < Height; i += 6) surface.DrawLine(x, y, Width - 1 - x, i, Ink);
        }

        // A tile with a black edge, so that overlapping ones can be told apart.
        private static byte[] CreateSprite()
        {
            const int Stride = SpriteSide * 2;
            var pixels = new byte[SpriteSide * Stride];
            for (int at = Stride + 2; at < (2 * Stride) - 2; at += 2)
            {
                pixels[at] = Ink >> 8;
                pixels[at + 1] = Ink & 0xFF;
            }

            for (int y = 2; y < SpriteSide - 1; y++) Array.Copy(pixels, Stride, pixels, y * Stride, Stride);
            return pixels;
        }
    }
}
