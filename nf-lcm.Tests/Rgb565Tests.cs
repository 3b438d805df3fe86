using nanoFramework.TestFramework;

namespace NfLcm.Tests
{
    [TestClass]
    public static class Rgb565Tests
    {
        [TestMethod]
        [DataRow(255, 0, 0, 0xF800)]
        [DataRow(0, 255, 0, 0x07E0)]
        [DataRow(0, 0, 255, 0x001F)]
        [DataRow(7, 3, 7, 0x0000)]
        [DataRow(0x12, 0x34, 0x56, 0x11AA)]
        public static void FromRgb_keeps_the_top_bits(int red, int green, int blue, int expected) =>
            Assert.AreEqual(expected, Rgb565.FromRgb((byte)red, (byte)green, (byte)blue));

        [TestMethod]
        public static void Blend_ends_on_the_two_colours()
        {
            Assert.AreEqual(Rgb565.Orange, Rgb565.Blend(Rgb565.Orange, Rgb565.Cyan, 0));
            Assert.AreEqual(Rgb565.Cyan, Rgb565.Blend(Rgb565.Orange, Rgb565.Cyan, 255));
        }

        [TestMethod]
        public static void Blend_of_black_and_white_is_grey() => Assert.AreEqual(Rgb565.Gray, Rgb565.Blend(Rgb565.Black, Rgb565.White, 128));
    }
}
