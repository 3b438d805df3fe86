using nanoFramework.TestFramework;

namespace NfLcm.Tests
{
    /// <summary>Compares a canvas with a picture in text: '.' is black, '#' white, and R, G and B the primaries.</summary>
    internal static class Art
    {
        public static void Check(Canvas canvas, params string[] rows)
        {
            Assert.AreEqual(rows.Length, canvas.Height, "height");
            var row = new char[canvas.Width];
            for (int y = 0; y < rows.Length; y++)
            {
                for (int x = 0; x < row.Length; x++) row[x] = Letter(canvas.GetPixel(x, y));
                Assert.AreEqual(rows[y], new string(row), "row " + y);
            }
        }

        private static char Letter(ushort color) => color switch
        {
            Rgb565.Black => '.',
            Rgb565.White => '#',
            Rgb565.Red => 'R',
            Rgb565.Green => 'G',
            Rgb565.Blue => 'B',
            _ => '?',
        };
    }
}
