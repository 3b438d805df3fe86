using NfLcm.Tools.Tests.Jpegs;

namespace NfLcm.Tools.Tests.Assets;

public class StreamSourceTests
{
    [Fact]
    public void A_file_is_read_from_where_it_stood_as_often_as_needed()
    {
        byte[] data = ImageDrawingTests.RandomImage(new Random(1), "rgb565", 90, 90, transparent: false).Data;
        var stream = new MemoryStream([1, 2, 3, .. data, 4, 5]) { Position = 3 };
        var image = new Image(new StreamSource(stream), checkNow: true);
        Canvas expected = new(90, 90), actual = new(90, 90);
        expected.DrawImage(0, 0, new Image(data));

        stream.Position = 1;
        actual.DrawFrame(frame => frame.DrawImage(0, 0, image), bandBytes: 2000);

        Assert.Equal(expected.Pixels, actual.Pixels);
    }

    [SkippableTheory]
    [InlineData(1)]
    [InlineData(1460)]
    public void A_JPEG_is_drawn_from_a_socket_that_stays_open(int segment)
    {
        byte[] file = JpegFiles.WithExif(Libjpeg.Encode(100, 80, "-restart 3B"), 6, gap: new byte[9000]);
        var socket = new Socket(file, segment) { BreaksAt = file.Length };
        Assert.Equal(JpegFiles.PixelsOf(file), JpegFiles.Draw(new JpegImage(new StreamSource(socket))).Pixels);
    }

    [SkippableFact]
    public void Frames_of_known_length_follow_one_another_even_if_they_are_clipped()
    {
        byte[] first = Libjpeg.Encode(100, 200), second = Libjpeg.Encode(30, 20);
        var socket = new Socket([.. first, .. second]);
        var source = new StreamSource(socket, first.Length);

        new Canvas(100, 16).DrawJpeg(0, 0, new JpegImage(source));
        Assert.InRange(socket.BytesRead, 1, first.Length / 2);
        source.SkipRest();

        Canvas next = JpegFiles.Draw(new JpegImage(new StreamSource(socket, second.Length)));
        Assert.Equal(JpegFiles.PixelsOf(second), next.Pixels);
    }

    [SkippableFact]
    public void A_second_drawing_from_a_socket_says_why_it_cannot_be()
    {
        var image = new JpegImage(new StreamSource(new Socket(Libjpeg.Encode(100, 80))));
        JpegFiles.Draw(image);
        Assert.Contains("only once", Assert.Throws<InvalidOperationException>(() => JpegFiles.Draw(image)).Message);
    }

    [SkippableTheory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_source_that_has_only_Read_supplies_a_JPEG_to_its_last_byte(bool returnsShortArrays)
    {
        byte[] file = Libjpeg.Encode(100, 80)[..^2];
        var image = new JpegImage(new WholeReads(file, returnsShortArrays));
        Assert.Equal(JpegFiles.PixelsOf(file), JpegFiles.Draw(image).Pixels);
    }

    private sealed class WholeReads(byte[] data, bool returnsShortArrays) : ImageSource
    {
        public override byte[]? Read(int offset, int length) =>
            offset + length <= data.Length ? data[offset..(offset + length)]
            : returnsShortArrays ? data[offset..]
            : null;
    }
}
