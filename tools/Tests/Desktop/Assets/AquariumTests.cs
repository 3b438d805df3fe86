using Aquarium;

namespace NfLcm.Tools.Tests.Assets;

public class AquariumTests
{
    [Fact]
    public void Six_sprites_leave_no_trail_and_read_a_tenth_of_a_streamed_background_for_a_frame()
    {
        const int Frames = 400;
        byte[] photo = ImageDrawingTests.RandomImage(new Random(1), "rgb565", 240, 320, transparent: false).Data;
        var file = new CountedFile(photo);
        Canvas actual = new(240, 320), expected = new(240, 320);
        var tank = new Tank(actual, new Image(new StreamSource(file), checkNow: false), Fish.Image);
        file.BytesRead = 0;

        for (int frame = 0; frame < Frames; frame++)
        {
            tank.Step();
            expected.DrawImage(0, 0, new Image(photo));
            tank.DrawFish(expected);
            Assert.True(expected.Pixels.AsSpan().SequenceEqual(actual.Pixels), $"Frame {frame} differs.");
        }

        Assert.InRange(file.BytesRead / Frames, 1, photo.Length / 10);
    }

    private sealed class CountedFile(byte[] data) : MemoryStream(data)
    {
        public int BytesRead { get; set; }

        public override int Read(byte[] buffer, int offset, int count)
        {
            BytesRead += count;
            return base.Read(buffer, offset, count);
        }
    }
}
