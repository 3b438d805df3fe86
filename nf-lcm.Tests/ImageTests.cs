using System;
using nanoFramework.TestFramework;

namespace NfLcm.Tests
{
    // The arrays are version 1 of the image format, which must open for ever. Do not regenerate them.
    [TestClass]
    public static class ImageTests
    {
        [TestMethod]
        public static void Rgb565_slices_draw_only_their_parts()
        {
            var data = new byte[]
            {
                0x4C, 0x49, 1, 16, 0, 0, 46, 0, 2, 0, 2, 1, 0, 0, 0, 22, 0, 0, 34, 0, 0, 46,
                0, 1, 0, 0, 0, 2, 0, 1, 0xF8, 0x00, 0x07, 0xE0,
                0, 1, 0, 1, 0, 1, 0, 1, 0xFF, 0xFF, 0x00, 0x1F,
            };
            Art.Check(Draw(new Image(data), 1), ".RG.", "..B.");
        }

        [TestMethod]
        public static void Run_lengths_are_clipped_in_mid_run() => Art.Check(Draw(new Image(RunLengths()), -1), "RRGB", "RRGB");

        [TestMethod]
        public static void A_palette_can_be_changed_between_draws()
        {
            var image = new Image(new byte[]
            {
                0x4C, 0x49, 1, 2, 0, 0, 40, 0, 4, 0, 2, 2, 0, 0xFF, 0xFF, 0xF8, 0x00, 0x07, 0xE0, 0x00, 0x1F, 0, 0, 27, 0, 0, 40,
                0, 1, 0, 0, 0, 4, 0, 2, 0, 4, 1, 1, 0x6C,
            });
            Canvas canvas = Draw(image, 0);
            Art.Check(canvas, "####", "RGB#");
            image.SetColor(1, Rgb565.Blue);
            canvas.DrawImage(0, 0, image);
            Art.Check(canvas, "####", "BGB#");
        }

        [TestMethod]
        public static void A_stencil_leaves_its_zeros_alone()
        {
            var data = new byte[]
            {
                0x4C, 0x49, 1, 1, 0, 0, 37, 0, 3, 0, 2, 2, 1, 0xFF, 0xFF, 0x07, 0xE0, 0, 0, 23, 0, 0, 37,
                0, 1, 0, 0, 0, 3, 0, 2, 0, 3, 0, 2, 0xA0, 0x60,
            };
            Art.Check(Draw(new Image(data), 0), "G.G.", ".GG.");
        }

        [TestMethod]
        public static void A_run_longer_than_its_row_is_refused()
        {
            byte[] data = RunLengths();
            data[31] = 0x86;
            Assert.ThrowsException(typeof(ArgumentException), () => _ = new Image(data));
        }

        [TestMethod]
        public static void Runs_that_go_bad_after_they_were_checked_are_called_damaged()
        {
            var source = new Changing { Data = RunLengths() };
            var image = new Image(source, checkNow: true);
            source.Data[27] = 0x7F;
            Refusal.Refused("damaged", () => Draw(image, 0));
        }

        [TestMethod]
        public static void A_flipped_or_turned_copy_has_the_pixels_in_their_new_places()
        {
            var image = new Image(RunLengths());
            Art.Check(Draw(image.FlipHorizontally(), 0), "#BGR", "#BGR");
            Art.Check(Draw(image.Turn(Rotation.Deg270), 1), ".##.", ".BB.");
        }

        private static byte[] RunLengths() => new byte[]
        {
            0x4C, 0x49, 1, 0, 0, 0, 41, 0, 6, 0, 2, 2, 0, 0, 0, 19, 0, 0, 41,
            0, 1, 0, 0, 0, 6, 0, 2, 0, 4, 0, 4, 0x82, 0xF8, 0x00, 0x02, 0x07, 0xE0, 0x00, 0x1F, 0xFF, 0xFF,
        };

        private static Canvas Draw(Image image, int x)
        {
            var canvas = new Canvas(4, 2);
            canvas.DrawImage(x, 0, image);
            return canvas;
        }

        private sealed class Changing : ImageSource
        {
            public byte[] Data { get; set; }

            public override byte[] Read(int offset, int length)
            {
                var part = new byte[length];
                Array.Copy(Data, offset, part, 0, length);
                return part;
            }
        }
    }
}
