namespace NfLcm.Tools.Tests.Assets;

public class ImageSourceTests
{
    [Theory]
    [InlineData("rgb565")]
    [InlineData("run-length")]
    [InlineData("8")]
    public void An_image_is_drawn_as_it_arrives_in_segments(string form)
    {
        byte[] data = Sample(form);
        Canvas expected = new(120, 160), actual = new(120, 160);
        expected.DrawImage(0, -50, new Image(data));

        actual.DrawImage(0, -50, new Image(new StreamSource(new Socket(data)), checkNow: false));

        Assert.Equal(expected.Pixels, actual.Pixels);
    }

    [Theory]
    [InlineData("rgb565")]
    [InlineData("run-length")]
    [InlineData("4")]
    public void Data_that_is_checked_while_drawing_is_refused_or_stays_within_bounds(string form)
    {
        byte[] sound = ImageDrawingTests.RandomImage(new Random(5), form, 13, 6, transparent: true).Data;
        int refused = 0;
        for (int i = 0; i < sound.Length * 2; i++)
        {
            byte[] data = i < sound.Length ? sound[..i] : [.. sound];
            if (i >= sound.Length) data[i - sound.Length] ^= 0x11;
            var source = new StreamSource(new Socket(data));
            Exception? error = Record.Exception(
                () => new CountingCanvas(20, 8).DrawImage(0, 0, new Image(source, checkNow: false)));
            if (error == null && i >= sound.Length) continue;
            Assert.IsType<ArgumentException>(error);
            refused++;
        }

        Assert.True(refused > sound.Length + 10);
    }

    [SkippableTheory]
    [MemberData(nameof(ImageDrawingTests.Forms), MemberType = typeof(ImageDrawingTests))]
    public void Data_that_goes_bad_after_it_was_checked_is_called_damaged_or_stays_within_the_image(string form)
    {
        using var twins = new Native.Twins(Modules.HT020SQV003NS);
        byte[] sound = ImageDrawingTests.RandomImage(new Random(5), form, 13, 6, transparent: true).Data;
        var random = new Random(1);
        int refused = 0;
        for (int round = 0; round < 2000; round++)
        {
            byte[] data = [.. sound];
            var image = new Image(new StreamSource(new MemoryStream(data)), checkNow: true);
            if (round < 20) random.NextBytes(data);
            for (int i = 0; i < 3; i++) data[random.Next(data.Length)] = (byte)random.Next(256);
            Canvas canvas = (round % 2 == 0 ? twins.Managed : twins.Native).Display.CreateCanvas(40, 20);

            Exception? error = Record.Exception(() => canvas.DrawImage(0, 0, image));

            canvas.FillRectangle(0, 0, 13, 6, Rgb565.Black);
            Assert.False(canvas.Pixels.AsSpan().ContainsAnyExcept((byte)0), $"Round {round} drew beside the image.");
            if (error is null) continue;
            Assert.Contains("damaged or truncated", Assert.IsType<ArgumentException>(error).Message);
            refused++;
        }

        Assert.InRange(refused, 50, 2000);
    }

    [Fact]
    public void A_source_that_throws_leaves_the_display_usable()
    {
        using var sim = new Testing.SimulatedDisplay(NfLcm.Boards.Esp32DevKit.GetWiring(Modules.HT020SQV003NS));
        var socket = new Socket(Sample("run-length")) { BreaksAt = 6000 };
        var image = new Image(new StreamSource(socket), checkNow: false);

        Assert.Throws<IOException>(() => sim.Display.DrawImage(0, 0, image, 0, 0, 100, 150));
        sim.Display.Clear(Rgb565.Red);

        Assert.Equal((Rgb565.Red, Rgb565.Red), (sim.Capture().GetRgb565(5, 5), sim.Capture().GetRgb565(239, 319)));
        Assert.Empty(sim.Violations);
    }

    private static byte[] Sample(string form) => ImageDrawingTests.RandomImage(new Random(1), form, 120, 160, transparent: false).Data;
}
