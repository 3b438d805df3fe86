using static NfLcm.Tools.Tests.Assets.ImageDrawingTests;

namespace NfLcm.Tools.Tests.Assets;

public class ImageTurningTests
{
    [Theory]
    [MemberData(nameof(Forms), MemberType = typeof(ImageDrawingTests))]
    public void A_copy_paints_each_opaque_pixel_once_in_its_new_place(string form)
    {
        foreach (var (width, height) in new[] { (1, 1), (23, 14), (300, 9), (7, 280) })
        {
            var (data, colors) = RandomImage(new Random(width), form, width, height, transparent: true);
            var image = new Image(data);
            int right = width - 1, bottom = height - 1;
            Check(image.FlipHorizontally(), width, height, (x, y) => (right - x, y));
            Check(image.FlipVertically(), width, height, (x, y) => (x, bottom - y));
            Check(image.Turn(Rotation.Deg0), width, height, (x, y) => (x, y));
            Check(image.Turn(Rotation.Deg90), height, width, (x, y) => (y, bottom - x));
            Check(image.Turn(Rotation.Deg180), width, height, (x, y) => (right - x, bottom - y));
            Check(image.Turn(Rotation.Deg270), height, width, (x, y) => (right - y, x));

            void Check(Image copy, int columns, int rows, Func<int, int, (int X, int Y)> source)
            {
                Assert.Equal((columns, rows), (copy.Width, copy.Height));
                var canvas = new CountingCanvas(columns, rows);
                canvas.DrawImage(0, 0, copy);
                canvas.AssertPaintedOnce((x, y) => colors[(source(x, y).Y * width) + source(x, y).X], form);
            }
        }
    }

    [Fact]
    public void An_opaque_copy_is_one_rectangle()
    {
        var image = new Image(RandomImage(new Random(1), "run-length", 32, 20, transparent: false).Data);
        byte[] slice = image.Turn(Rotation.Deg90).GetSlice(0, out int at);
        Assert.Equal([0, 1, 0, 0, 0, 20, 0, 32], slice[at..(at + 8)]);
    }
}
