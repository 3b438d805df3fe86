using System.ComponentModel;
using System.Text;
using NfLcm.Tools.Tests.Native;

namespace NfLcm.Tools.Tests.Jpegs;

/// <summary>Makes and decodes files with libjpeg-turbo's cjpeg and djpeg. Without them a test is skipped.</summary>
internal static class Libjpeg
{
    /// <summary>Encodes gradients, hard edges between strong colours, and noise.</summary>
    public static byte[] Encode(int width, int height, string options = "")
    {
        var random = new Random(width + height);
        List<byte> file = [.. Encoding.ASCII.GetBytes($"P6 {width} {height} 255\n")];
        for (int y = 0; y < height; y++)
        {
            for (int x = 0; x < width; x++)
            {
                int patch = (x / 5) + (3 * (y / 7));
                int[] rgb = (((x / 19) + (y / 13)) % 3) switch
                {
                    0 => [255 * x / width, 255 * y / height, 255 - (255 * x / width)],
                    1 => [255 * (patch & 1), 255 * ((patch >> 1) & 1), 255 * ((patch >> 2) & 1)],
                    _ => [random.Next(256), random.Next(256), random.Next(256)],
                };
                file.AddRange(rgb.Select(channel => (byte)channel));
            }
        }

        return Convert("cjpeg", [.. file], options);
    }

    /// <summary>Checks a canvas against djpeg's picture, for which colour is repeated and not interpolated.</summary>
    /// <remarks>Each channel must be what RGB565 keeps of a value within 3 of djpeg's, of 255.</remarks>
    public static void AssertAgrees(byte[] jpeg, int scale, Canvas canvas)
    {
        const int Tolerance = 3;
        byte[] file = Convert("djpeg", jpeg, $"-rgb -nosmooth -scale 1/{scale}");
        string head = $"P6\n{canvas.Width} {canvas.Height}\n255\n";
        Assert.Equal(head, Encoding.ASCII.GetString(file, 0, head.Length));
        for (int i = 0; i < canvas.Width * canvas.Height; i++)
        {
            ushort color = canvas.GetPixel(i % canvas.Width, i / canvas.Width);
            Check(0, (color >> 11) * 8, 7);
            Check(1, ((color >> 5) & 63) * 4, 3);
            Check(2, (color & 31) * 8, 7);

            void Check(int channel, int least, int dropped)
            {
                int wanted = file[head.Length + (3 * i) + channel];
                if (wanted >= least - Tolerance && wanted <= least + dropped + Tolerance) return;
                Assert.Fail($"At 1/{scale}, channel {channel} of pixel {i} is {least}, and djpeg has {wanted}.");
            }
        }
    }

    private static byte[] Convert(string program, byte[] input, string options)
    {
        using var folder = new TempFolder();
        File.WriteAllBytes(folder["in"], input);
        string[] words = options.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        try
        {
            Cpp.Run(program, [.. words, "-outfile", folder["out"], folder["in"]]);
        }
        catch (Win32Exception) when (Environment.GetEnvironmentVariable("NFLCM_REQUIRE_LIBJPEG") != "1")
        {
            throw new SkipException($"The JPEG tests need libjpeg-turbo's {program} on the PATH.");
        }

        return File.ReadAllBytes(folder["out"]);
    }
}
