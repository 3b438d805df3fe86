using System;
using nanoFramework.TestFramework;

namespace NfLcm.Tests
{
    [TestClass]
    public static class TextTests
    {
        // Version 1 of the font format, which must open for ever. Do not regenerate it.
        internal static byte[] Golden() => new byte[]
        {
            0x4C, 0x46, 1, 1, 0, 0, 84, 3, 3, 0, 0, 4, 0, 0, 55,   // header
            0x00, 0x00, 0x20, 1, 0, 0, 43,                         // ranges: space,
            0x00, 0x00, 0x4C, 1, 0, 0, 46,                         // L,
            0x00, 0x4E, 0x00, 1, 0, 0, 49,                         // U+4E00,
            0x01, 0xF6, 0x00, 1, 0, 0, 52,                         // U+1F600
            0, 0, 62, 0, 0, 66, 0, 0, 73, 0, 0, 78,                // where their cells are
            0, 4, 0, 3, 0xE0, 0xA0, 0xE0,                          // the fallback
            0, 1, 0, 0,
            0, 3, 0, 3, 0x80, 0x80, 0xC0,
            0, 4, 1, 1, 0xE0,
            0, 6, 1, 2, 0x88, 0x70,
        };

        // Two rows, of which one is above the baseline. Its only glyph is a dash in the lower.
        private static byte[] Dash() => new byte[]
        {
            0x4C, 0x46, 1, 1, 0, 0, 30, 2, 1, 0, 0, 1, 0, 0, 25,
            0, 0, 0x2D, 1, 0, 0, 22,
            0, 0, 25,
            0, 2, 1, 1, 0xC0,
        };

        [TestMethod]
        public static void Characters_of_every_length_find_their_glyphs()
        {
            var canvas = new Canvas(21, 3);
            canvas.DrawText(0, 0, "L\U0001F600\u4E00\U0001F601L", new Font(Golden()), Rgb565.White, Rgb565.Blue);
            Art.Check(
                canvas,
                "#BBBBBBBBBBBB###B#BB.",
                "#BB#BBB#B###B#B#B#BB.",
                "##BB###BBBBBB###B##B.");
        }

        [TestMethod]
        public static void Scaled_transparent_text_is_clipped()
        {
            var canvas = new Canvas(9, 5);
            canvas.DrawText(-1, -1, "LL", new Font(Golden()).Scaled(2), Rgb565.Red);
            Art.Check(canvas, "R....RR..", "R....RR..", "R....RR..", "RRR..RRRR", "RRR..RRRR");
        }

        [TestMethod]
        public static void A_box_wraps_aligns_and_paints_its_margins()
        {
            var canvas = new Canvas(9, 7);
            canvas.DrawTextBox(1, 0, 7, 7, "LL  L", new Font(Golden()), Rgb565.White, Rgb565.Blue, TextLayout.Wrap | TextLayout.Right | TextLayout.Bottom);
            Art.Check(canvas, ".BBBBBBB.", ".B#BB#BB.", ".B#BB#BB.", ".B##B##B.", ".BBBB#BB.", ".BBBB#BB.", ".BBBB##B.");
        }

        [TestMethod]
        public static void A_newline_after_a_surrogate_pair_counts()
        {
            const string Text = "\U0001F600\nL";
            var font = new Font(Golden());
            string[] rows = { "......", "#...#.", ".###..", "#.....", "#.....", "##...." };

            var box = new Canvas(6, 6);
            box.DrawTextBox(0, 0, 6, 6, Text, font, Rgb565.White, Rgb565.Black, TextLayout.Bottom);
            Art.Check(box, rows);

            var bands = new Canvas(6, 6);
            bands.DrawFrame(frame => frame.DrawText(0, 0, Text, font, Rgb565.White), Rgb565.Black, 12);
            Art.Check(bands, rows);
        }

        [TestMethod]
        public static void A_fallback_stands_on_the_baseline_of_a_line_that_holds_both()
        {
            Font font = new Font(Dash()).WithFallback(new Font(Golden()));
            var canvas = new Canvas(14, 4);
            canvas.DrawText(0, 0, "-L\U0001F600-", font, Rgb565.White, Rgb565.Blue);
            Art.Check(canvas, "BB#BBBBBBBBBB.", "BB#BB#BBB#BBB.", "BB##BB###BBBB.", "##BBBBBBBBB##.");
            Assert.IsTrue(font.Contains(0x1F600));
            Assert.IsFalse(font.Contains('x'));
        }

        [TestMethod]
        public static void A_finder_s_glyphs_wrap_and_are_cut_to_the_line()
        {
            var dash = new Font(Dash());
            Font font = dash.WithFallback((code, height) => new Font(Golden()));
            var canvas = new Canvas(6, 4);
            canvas.DrawTransparentTextBox(0, 0, 6, 4, "-L L-", font, Rgb565.White, TextLayout.Wrap);
            Art.Check(canvas, "..##..", "##....", "##....", "...##.");
        }

        [TestMethod]
        public static void Invisible_characters_take_no_room()
        {
            Assert.AreEqual(6, new Font(Golden()).MeasureWidth("\u200BL\uFE0F\U000E0067L\u00AD"));
        }

        [TestMethod]
        public static void Sans_takes_signs_alphabets_and_icons_from_its_fallbacks()
        {
            Sans.AddFallback(SansEurope.Find);
            Sans.AddFallback(Icons.Find);
            foreach (char letter in "’łŞЖїΩħ".ToCharArray()) Assert.IsTrue(Sans.Size12.Contains(letter));
            Assert.IsFalse(Sans.Size12.Contains(0x4E00));
            Assert.AreEqual(14, Sans.Size12.MeasureWidth(Icons.Wifi));
        }

        [TestMethod]
        public static void An_icon_becomes_an_image()
        {
            var canvas = new Canvas(16, 4);
            canvas.DrawSmoothImage(-4, -10, Icons.Image(Icons.Add));
            Art.Check(canvas, ".......##.......", ".##############.", ".##############.", ".......##.......");
        }

        [TestMethod]
        public static void Text_far_away_draws_nothing()
        {
            var canvas = new Canvas(2, 1);
            var font = new Font(Golden());
            canvas.DrawText(int.MaxValue, 0, "LL", font, Rgb565.White, Rgb565.Blue);
            canvas.DrawText(int.MinValue, int.MinValue, "LL", font, Rgb565.White, Rgb565.Blue);
            canvas.DrawTransparentTextBox(-10, -10, int.MaxValue, int.MaxValue, "LL", font, Rgb565.White, TextLayout.Right | TextLayout.Middle);
            Art.Check(canvas, "..");
        }

        [TestMethod]
        public static void The_default_font_has_Latin_1()
        {
            Assert.AreEqual(56, Fonts.Default.MeasureWidth("21.5 °C"));
            Assert.AreEqual(32, Fonts.Default.MeasureHeight("a\r\nb"));
            Assert.IsTrue(Fonts.Default.Contains('ÿ'));
            Assert.IsFalse(Fonts.Default.Contains(0x100));
            Assert.IsFalse(Fonts.Default.Contains(int.MinValue));
        }

        [TestMethod]
        public static void A_glyph_that_runs_past_the_data_is_refused()
        {
            byte[] data = Golden();
            data[79] = 9;
            Assert.ThrowsException(typeof(ArgumentException), () => _ = new Font(data));
        }
    }
}
