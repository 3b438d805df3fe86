using System.Runtime.InteropServices;
using System.Text.RegularExpressions;
using NfLcm.Jpeg;
using NfLcm.Tools.Tests.Assets;
using NfLcm.Tools.Tests.Native;
using static NfLcm.Tools.Tests.Jpegs.JpegFiles;

namespace NfLcm.Tools.Tests.Jpegs;

public class NativeJpegTests
{
    [SkippableTheory]
    [MemberData(nameof(JpegPictureTests.AllKinds), MemberType = typeof(JpegPictureTests))]
    public void Both_decoders_give_the_same_pixels_however_the_data_arrives(string options)
    {
        using var twins = new Twins(Modules.HT020SQV003NS);
        byte[] stored = Libjpeg.Encode(107, 75, options);
        var random = new Random(stored.Length);
        for (int i = 0; i < 32; i++)
        {
            byte[] file = WithExif(stored, 1 + (i / 4));
            int scale = 1 << (i % 4), x = random.Next(-50, 50) / scale, y = random.Next(-50, 50) / scale;
            int segment = i % 3 == 0 ? 7 : 1460;
            twins.OnCanvases(
                100 / scale,
                90 / scale,
                surface => surface.DrawJpeg(x, y, new JpegImage(new StreamSource(new Socket(file, segment))), scale),
                $"case {i}");
        }

        Assert.Equal(0, twins.Firmware.Refusals);
        Assert.DoesNotContain("Blit", twins.Firmware.Calls);
    }

    [SkippableTheory]
    [InlineData(BusKind.Spi4)]
    [InlineData(BusKind.Spi3)]
    [InlineData(BusKind.Parallel8)]
    public void Each_bus_gets_the_picture(BusKind bus)
    {
        using var twins = new Twins(bus == BusKind.Spi4 ? Modules.HT020SQV003NS : Modules.TFT_H020A4QVIST6N40, bus);
        byte[] file = Libjpeg.Encode(70, 50);
        twins.Managed.Display.DrawJpeg(-3, 5, file);
        twins.Native.Display.DrawJpeg(-3, 5, file);
        Assert.Equal(twins.Managed.Capture().Pixels, twins.Native.Capture().Pixels);
        Assert.Empty(twins.Native.Violations);
    }

    [SkippableFact]
    public void Firmware_without_the_decoder_leaves_it_to_managed_code()
    {
        using var twins = new Twins(Modules.HT020SQV003NS);
        nint library = NativeLibrary.Load(Cpp.LibraryWithoutJpeg());
        var firmware = new NativeFirmware(twins.Native.Mcu, library);
        byte[] file = Libjpeg.Encode(40, 30);
        twins.OnDisplays(display => display.DrawJpeg(1, 2, file), "a JPEG");
        Assert.Equal(1, firmware.Refusals);
    }

    [SkippableFact]
    public void A_damaged_file_gets_the_same_pixels_or_a_clear_error_from_both_decoders()
    {
        using var twins = new Twins(Modules.HT020SQV003NS);
        byte[][] files = [.. Kinds.Select((options, i) => WithExif(Libjpeg.Encode(37, 29, options), 1 + (i % 8)))];
        var random = new Random(1);
        int drawn = 0, refused = 0;
        for (int round = 0; round < 12000; round++)
        {
            byte[] file = Damaged(files[round % files.Length], random);
            int scale = 1 << random.Next(4);
            Canvas managed = new(40, 40), native = twins.Native.Display.CreateCanvas(40, 40);
            Exception? first = Record.Exception(() => managed.DrawJpeg(0, 0, file, scale));
            Exception? second = Record.Exception(() => native.DrawJpeg(0, 0, file, scale));
            if (first is null && second is null)
            {
                Assert.True(managed.Pixels.AsSpan().SequenceEqual(native.Pixels), $"Round {round} differs.");
                drawn++;
                continue;
            }

            Assert.Contains("JPEG", Assert.IsType<ArgumentException>(first).Message);
            Assert.Contains("JPEG", Assert.IsType<ArgumentException>(second).Message);
            refused++;
        }

        Assert.True(drawn > 2000 && refused > 2000, $"{drawn} were drawn, and {refused} refused.");
    }

    [SkippableFact]
    public void Damaged_files_and_jobs_stay_in_bounds_under_the_sanitizers()
    {
        using var folder = new TempFolder();
        for (int i = 0; i < Kinds.Length; i++)
        {
            byte[] file = WithExif(Libjpeg.Encode(37, 29, Kinds[i]), 1 + (i % 8));
            var image = new JpegImage(file);
            int scale = i % 2 == 0 ? 1 : 2 << (i % 3);
            Canvas canvas = Draw(image, scale);
            int[] job = NativeDecoder.MakeJob(canvas, image.Header, new Layout(canvas, 0, 0, image, scale));
            byte[] tables = image.Input.Bytes[..Tables.Length], scan = file[image.Header.ScanStart..];
            (job[2], job[3]) = (tables.Length, tables.Length + scan.Length);
            File.WriteAllBytes(folder[$"{i}.job"], [.. MemoryMarshal.AsBytes(job.AsSpan()), .. tables, .. scan]);
        }

        string program = Cpp.SanitizedJpeg();
        string output = Cpp.Run(program, ["1", "40000", .. Directory.GetFiles(folder.Root).Order()]);
        var counts = Regex.Match(output, @"finished (\d+) damaged (\d+) starved (\d+) refused (\d+)").Groups;
        Assert.All(Enumerable.Range(1, 4), i => Assert.InRange(int.Parse(counts[i].Value), 1000, int.MaxValue));
    }

    private static byte[] Damaged(byte[] file, Random random)
    {
        List<byte> bytes = [.. file];
        for (int changes = random.Next(1, 4); changes > 0; changes--)
        {
            int at = random.Next(2, bytes.Count), how = random.Next(6);
            if (how == 0) bytes.RemoveRange(at, Math.Min(random.Next(1, 20), bytes.Count - at));
            else if (how == 1) bytes.Insert(at, 0xFF);
            else if (how == 2) bytes[at] = (byte)random.Next(256);
            else bytes[at] ^= (byte)(1 << random.Next(8));
        }

        return [.. bytes];
    }
}
