using NfLcm.Cli;

namespace NfLcm.Tools.Tests.Assets;

public class ResourceTests
{
    [Fact]
    public void A_full_screen_streams_in_small_slices_and_only_where_it_shows()
    {
        var resource = new OneResource(ImageDrawingTests.RandomImage(new Random(1), "rgb565", 240, 320, transparent: false).Data);
        var image = new ResourceImage(resource, OneResource.Id.Asset);
        Assert.InRange(image.Data.Length, 1, 200);
        Assert.All(Enumerable.Range(0, 40), index => Assert.InRange(image.GetSlice(index, out _).Length, 1, 4096));

        var canvas = new Canvas(240, 320);
        canvas.SetClip(0, 100, 240, 10);
        resource.Reads = 0;
        canvas.DrawImage(0, 0, image);
        Assert.Equal(2, resource.Reads);
    }

    [Fact]
    public void A_loaded_subset_draws_like_the_whole_font_and_holds_nothing_else()
    {
        const string Text = "b😀中 °zb\U0010FFFF\uD83D";
        byte[] data = FontEncoder.Encode(TextDrawingTests.RandomGlyphs(new Random(3), 12, 3), 2);
        Font subset = new ResourceFont(new OneResource(data), OneResource.Id.Asset).Load(Text);
        Canvas expected = new(200, 12), actual = new(200, 12);
        expected.DrawText(0, 0, Text, new Font(data), Rgb565.White, Rgb565.Blue);
        actual.DrawText(0, 0, Text, subset, Rgb565.White, Rgb565.Blue);
        Assert.Equal(expected.Pixels, actual.Pixels);
        Assert.False(subset.Contains('a'));
    }

    [Fact]
    public void A_font_that_goes_bad_after_it_was_opened_is_called_damaged_or_can_be_drawn()
    {
        byte[] sound = FontEncoder.Encode(TextDrawingTests.RandomGlyphs(new Random(3), 12, 3), 2);
        var random = new Random(1);
        int refused = 0;
        for (int round = 0; round < 1000; round++)
        {
            byte[] data = [.. sound];
            var font = new ResourceFont(new OneResource(data), OneResource.Id.Asset);
            for (int i = 0; i < 1 + (round % 50); i++) data[random.Next(data.Length)] = (byte)random.Next(256);

            Exception? error = Record.Exception(
                () => new Canvas(60, 12).DrawText(0, 0, "b中z", font.Load("b中z"), Rgb565.White, Rgb565.Blue));

            if (error is null) continue;
            Assert.Contains("damaged or truncated", Assert.IsType<ArgumentException>(error).Message);
            refused++;
        }

        Assert.InRange(refused, 100, 1000);
    }

    [Fact]
    public void A_wrong_or_missing_resource_is_refused()
    {
        var font = new OneResource(Fonts.Default.Data);
        Assert.Contains("lcm image", Assert.Throws<ArgumentException>(() => new ResourceImage(font, OneResource.Id.Asset)).Message);
        Assert.Throws<ArgumentException>(() => new ResourceFont(font, OneResource.Id.Missing));
        Assert.Throws<ArgumentNullException>(() => new ResourceFont(null, OneResource.Id.Asset));
    }
}
