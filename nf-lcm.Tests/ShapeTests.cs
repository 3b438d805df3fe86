using System;
using nanoFramework.TestFramework;

namespace NfLcm.Tests
{
    // The desktop tests cover the geometry. These check that the interpreter's long and double arithmetic agrees.
    [TestClass]
    public static class ShapeTests
    {
        [TestMethod]
        public static void Lines_thin_and_thick()
        {
            var canvas = new Canvas(9, 4);
            canvas.DrawLine(0, 0, 8, 2, Rgb565.White);
            canvas.DrawLine(0, 3, 4, 3, Rgb565.Red, 2);
            Art.Check(canvas, "###......", "...####..", "RRRRR..##", "RRRRR....");
        }

        [TestMethod]
        public static void A_line_between_the_furthest_points_passes_through_the_origin()
        {
            var canvas = new Canvas(3, 3);
            canvas.DrawLine(int.MinValue, int.MinValue, int.MaxValue, int.MaxValue, Rgb565.White);
            Art.Check(canvas, "#..", ".#.", "..#");
        }

        [TestMethod]
        public static void A_circle_outlines_its_fill()
        {
            var canvas = new Canvas(5, 5);
            canvas.FillCircle(2, 2, 2, Rgb565.Red);
            canvas.DrawCircle(2, 2, 2, Rgb565.White);
            Art.Check(canvas, ".###.", "#RRR#", "#RRR#", "#RRR#", ".###.");
        }

        [TestMethod]
        public static void The_edge_of_the_largest_circle_is_straight()
        {
            var canvas = new Canvas(4, 2);
            canvas.DrawCircle(int.MinValue + 3, 0, int.MaxValue, Rgb565.White);
            Art.Check(canvas, "..#.", "..#.");
        }

        [TestMethod]
        public static void Triangles_and_polygons_include_their_corners()
        {
            var canvas = new Canvas(13, 4);
            canvas.FillTriangle(0, 3, 6, 3, 3, 0, Rgb565.Green);
            canvas.FillPolygon(new[] { 8, 0, 10, 2, 12, 0, 12, 3, 8, 3 }, Rgb565.Blue);
            Art.Check(canvas, "...G....B...B", "..GGG...BB.BB", ".GGGGG..BBBBB", "GGGGGGG.BBBBB");
        }

        [TestMethod]
        public static void Ring_segments_meet_without_a_gap()
        {
            var canvas = new Canvas(5, 5);
            canvas.FillArc(2, 2, 2, 2, 0, 90, Rgb565.Red);
            canvas.FillArc(2, 2, 2, 2, -360, -270, Rgb565.Blue);
            Art.Check(canvas, ".BBB.", "BB.BB", "B...R", "BB.RR", ".BBR.");
            Assert.ThrowsException(typeof(ArgumentException), () => canvas.FillArc(2, 2, 0, 2, 0, double.NaN, Rgb565.Red));
        }

        [TestMethod]
        public static void A_gradient_passes_through_the_middle_colour()
        {
            var canvas = new Canvas(1, 3);
            canvas.FillVerticalGradient(0, 0, 1, 3, Rgb565.Black, Rgb565.White);
            Assert.AreEqual(Rgb565.Gray, canvas.GetPixel(0, 1));
            Assert.AreEqual(Rgb565.White, canvas.GetPixel(0, 2));
        }
    }
}
