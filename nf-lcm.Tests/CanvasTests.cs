using System;
using nanoFramework.TestFramework;

namespace NfLcm.Tests
{
    [TestClass]
    public static class CanvasTests
    {
        [TestMethod]
        public static void Fills_are_clipped_to_the_canvas()
        {
            var canvas = new Canvas(5, 3);
            canvas.FillRectangle(-2, -2, 4, 4, Rgb565.Red);
            canvas.FillRectangle(3, 1, int.MaxValue, int.MaxValue, Rgb565.Blue);
            canvas.FillRectangle(int.MinValue, int.MinValue, int.MaxValue, int.MaxValue, Rgb565.White);
            canvas.FillRectangle(2, 0, -1, 3, Rgb565.White);
            Art.Check(canvas, "RR...", "RR.BB", "...BB");
        }

        [TestMethod]
        public static void The_clip_rectangle_limits_a_clear()
        {
            var canvas = new Canvas(4, 3);
            canvas.SetClip(1, 1, 2, 9);
            canvas.Clear(Rgb565.Green);
            canvas.ResetClip();
            canvas.DrawPixel(0, 0, Rgb565.White);
            Art.Check(canvas, "#...", ".GG.", ".GG.");
        }

        [TestMethod]
        public static void Blit_takes_a_part_of_a_larger_source()
        {
            byte[] source = { 0xFF, 0xFF, 0xF8, 0x00, 0x07, 0xE0, 0xFF, 0xFF, 0x00, 0x1F, 0xF8, 0x00 };
            var canvas = new Canvas(3, 3);
            canvas.Blit(1, 1, 2, 2, source, 2, 6);
            Art.Check(canvas, "...", ".RG", ".BR");
        }

        [TestMethod]
        public static void A_short_source_is_refused_before_anything_is_drawn()
        {
            var canvas = new Canvas(2, 1);
            Assert.ThrowsException(typeof(ArgumentException), () => canvas.Blit(0, 0, 2, 1, new byte[] { 0xFF, 0xFF, 0xFF }));
            Art.Check(canvas, "..");
        }

        [TestMethod]
        public static void Flush_sends_only_what_changed()
        {
            Canvas canvas = new Canvas(3, 2), target = new Canvas(4, 2);
            canvas.Flush(target, 1);
            Assert.IsFalse(canvas.IsDirty);

            target.Clear(Rgb565.White);
            canvas.DrawPixel(1, 1, Rgb565.Red);
            canvas.Flush(target, 1);
            Art.Check(target, "####", "##R#");
        }

        [TestMethod]
        public static void A_frame_drawn_in_bands_has_no_seams()
        {
            var canvas = new Canvas(3, 5);
            canvas.DrawFrame(frame => frame.FillRectangle(1, 1, 2, 3, Rgb565.Red), Rgb565.Blue, 12);
            Art.Check(canvas, "BBB", "BRR", "BRR", "BRR", "BBB");
        }
    }
}
