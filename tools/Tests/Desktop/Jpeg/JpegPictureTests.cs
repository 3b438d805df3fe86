using NfLcm.Tools.Tests.Assets;
using static NfLcm.Tools.Tests.Jpegs.JpegFiles;

namespace NfLcm.Tools.Tests.Jpegs;

public class JpegPictureTests
{
    public static TheoryData<string> AllKinds => [.. Kinds];

    [SkippableTheory]
    [MemberData(nameof(AllKinds))]
    public void Each_kind_of_file_agrees_with_libjpeg_at_each_scale(string options)
    {
        byte[] file = Libjpeg.Encode(107, 75, options);
        foreach (int scale in new[] { 1, 2, 4, 8 }) Libjpeg.AssertAgrees(file, scale, Draw(new JpegImage(file), scale));
    }

    [SkippableTheory]
    [InlineData(1, 1)]
    [InlineData(16, 16)]
    [InlineData(17, 15)]
    [InlineData(1, 300)]
    [InlineData(4000, 3)]
    public void Any_size_agrees_with_libjpeg(int width, int height)
    {
        byte[] file = Libjpeg.Encode(width, height);
        Libjpeg.AssertAgrees(file, 1, Draw(new JpegImage(file)));
        Libjpeg.AssertAgrees(file, 8, Draw(new JpegImage(file), 8));
    }

    // Where the upright picture's corner, and its pixels beside and below that, are in the stored one.
    [SkippableTheory]
    [InlineData(0, "top left", 1, 0, 0, 1)]
    [InlineData(1, "top left", 1, 0, 0, 1)]
    [InlineData(2, "top right", -1, 0, 0, 1)]
    [InlineData(3, "bottom right", -1, 0, 0, -1)]
    [InlineData(4, "bottom left", 1, 0, 0, -1)]
    [InlineData(5, "top left", 0, 1, 1, 0)]
    [InlineData(6, "bottom left", 0, -1, 1, 0)]
    [InlineData(7, "bottom right", 0, -1, -1, 0)]
    [InlineData(8, "top right", 0, 1, -1, 0)]
    [InlineData(9, "top left", 1, 0, 0, 1)]
    public void A_picture_is_upright_and_each_pixel_in_the_clip_is_drawn_once(
        int orientation, string corner, int besideX, int besideY, int belowX, int belowY)
    {
        byte[] file = Libjpeg.Encode(91, 53, "-sample 2x1 -restart 2B");
        var image = new JpegImage(WithExif(file, orientation, lowFirst: orientation % 2 == 0));
        Assert.Equal(besideX == 0 ? (53, 91) : (91, 53), (image.Width, image.Height));
        for (int seed = 0; seed < 40; seed++)
        {
            var random = new Random(seed);
            int scale = 1 << (seed % 4), left = random.Next(-40, 40) / scale, top = random.Next(-40, 40) / scale;
            Canvas stored = Draw(new JpegImage(file), scale);
            var canvas = new CountingCanvas(110 / scale, 100 / scale);
            if (seed >= 8) canvas.SetRandomClip(random);

            canvas.DrawJpeg(left, top, image, scale);

            canvas.AssertPaintedOnce((x, y) => Stored(x - left, y - top), $"seed {seed}");

            ushort? Stored(int x, int y)
            {
                int column = (corner.Contains("right") ? stored.Width - 1 : 0) + (x * besideX) + (y * belowX);
                int row = (corner.Contains("bottom") ? stored.Height - 1 : 0) + (x * besideY) + (y * belowY);
                return (uint)column < stored.Width && (uint)row < stored.Height ? stored.GetPixel(column, row) : null;
            }
        }
    }

    [SkippableFact]
    public void What_cameras_and_editors_add_or_leave_out_changes_nothing()
    {
        byte[] file = Libjpeg.Encode(40, 30, "-restart 1");
        byte[] thumbnail = Libjpeg.Encode(160, 120, "-progressive");
        int scan = Find(file, Scan), restart = file.AsSpan().LastIndexOf<byte>([0xFF, 0xD0]);
        byte[][] variants =
        [
            Without(file, Huffman),
            WithExif(file, 1, gap: [.. thumbnail, .. new byte[65000 - thumbnail.Length]]),
            WithSegment(file, 0xE1, [.. "http://ns.adobe.com/xap/1.0/\0<x/>"u8]),
            WithSegment(file, 0xE1, [.. "Exif\0\0MM\0*"u8, 0x7F, 0xFF, 0xFF, 0xFF]),
            WithSegment(file, 0xEE, [.. "Adobe"u8, 0, 100, 0, 0, 0, 0, 1]),
            WithSegment(file, 0xFE, []),
            [.. file[..scan], 0, 0, 0xFF, 0xFF, .. file[scan..]],
            [.. file[..restart], 0x55, 0xFF, 0xFF, .. file[restart..]],
            file[..^2],
            [.. file, .. thumbnail],
        ];
        Assert.All(variants, variant => Assert.Equal(PixelsOf(file), PixelsOf(variant)));
    }

    [SkippableFact]
    public void A_picture_keeps_to_the_origin_and_can_be_drawn_in_a_frame()
    {
        var image = new JpegImage(Libjpeg.Encode(50, 40));
        Canvas expected = new(60, 60), actual = new(60, 60);
        expected.Blit(7, 9, 50, 40, Draw(image).Pixels);

        actual.SetOrigin(10, 5);
        actual.DrawFrame(frame => frame.DrawJpeg(-3, 4, image), bandBytes: 1000);
        foreach (int far in new[] { int.MinValue, int.MaxValue }) actual.DrawJpeg(far, far, image);

        Assert.Equal(expected.Pixels, actual.Pixels);
        Assert.Equal((60, 60), (actual.ClipWidth, actual.ClipHeight));
    }

    [SkippableTheory]
    [InlineData(65, 33, 1)]
    [InlineData(64, 33, 2)]
    [InlineData(65, 16, 4)]
    [InlineData(16, 99, 8)]
    [InlineData(1, 1, 8)]
    public void The_scale_that_fits_is_the_least(int width, int height, int scale) =>
        Assert.Equal(scale, new JpegImage(Libjpeg.Encode(65, 33)).ScaleToFit(width, height));

    [SkippableFact]
    public void Ten_times_the_pixels_take_no_more_memory()
    {
        var canvas = new Canvas(400, 300);
        Assert.Equal(Allocated(Libjpeg.Encode(120, 100)), Allocated(Libjpeg.Encode(400, 300)));

        long Allocated(byte[] file) => Allocations.Steady(() => canvas.DrawJpeg(0, 0, file));
    }
}
