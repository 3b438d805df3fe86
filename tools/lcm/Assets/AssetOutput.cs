using System.CommandLine;
using System.Text;
using SkiaSharp;

namespace NfLcm.Cli;

/// <summary>The options and files that <c>lcm font</c> and <c>lcm image</c> have in common.</summary>
internal sealed class AssetOutput
{
    // An assembly's array initialisers share 64 KB, and overflow without an error. This leaves the application a little.
    public const int MaxSourceBytes = 60 * 1024;
    private const int LargeBytes = 16 * 1024;

    // What nanoCLR takes for a Font and its array, besides the data.
    private const int FontObjectBytes = 156;

    private readonly Option<string> _out = Flags.Out("FILE", "A .cs file for C#, or a .bin file for a binary resource. The default is NAME.cs.");
    private readonly Option<string> _name = new("--name") { HelpName = "NAME", Description = "The generated class. The default comes from the file name." };
    private readonly Option<string> _namespace = new("--namespace") { HelpName = "NAME", Description = "The generated class's namespace. The default is none." };
    private readonly Option<string> _preview = new("--preview") { HelpName = "FILE.png", Description = "Also writes a picture of what the device will draw." };

    public AssetOutput(Command command)
    {
        foreach (Option option in new[] { _out, _name, _namespace, _preview }) command.Options.Add(option);
    }

    /// <param name="suffix">Added to a class name that comes from the input's name.</param>
    public void Write(ParseResult parsed, ConvertedAsset asset, string input, string suffix = "")
    {
        string? path = parsed.GetValue(_out), space = parsed.GetValue(_namespace), preview = parsed.GetValue(_preview);
        string name = parsed.GetValue(_name) ?? CSharpSource.NameFor(path == null ? Path.GetFileNameWithoutExtension(input) + suffix : Path.GetFileNameWithoutExtension(path), asset.Kind);
        CSharpSource.CheckNames(name, space);
        path ??= name + ".cs";
        bool source = HasExtension(path, ".cs");
        int bytes = asset.Glyphs?.Values.Sum(CSharpSource.BytesAsString) ?? asset.Data.Length;

        if (!source && !HasExtension(path, ".bin")) throw new InputException($"--out {path} must end in .cs, for C#, or .bin, for a binary resource.");
        if (asset.Glyphs != null) CheckSeparate(source, name, bytes);
        if (preview != null && !HasExtension(preview, ".png")) throw new InputException($"--preview {preview} must end in .png.");
        OutputFiles.Protect(input, path);
        OutputFiles.Protect(input, preview);
        if (source && bytes > MaxSourceBytes)
        {
            throw new InputException($"The data is {bytes:N0} bytes ({asset.Summary}): too much for C#, as an assembly's array initialisers share 64 KB. "
                + $"Write a binary resource with --out {Path.ChangeExtension(path, ".bin")}, or make it smaller.");
        }

        if (source && File.Exists(path) && new FileInfo(path).Length > 0 && !CSharpSource.IsGenerated(path))
        {
            throw new InputException($"{path} exists and was not made by lcm; delete it, or give --out another name.");
        }

        List<(string, byte[])> files = [(path, source ? Encoding.UTF8.GetBytes(CSharpSource.Write(asset, name, space, Path.GetFileName(input))) : asset.Data)];
        if (preview != null)
        {
            using SKBitmap picture = asset.Preview();
            using SKData png = picture.Encode(SKEncodedImageFormat.Png, 100);
            files.Add((preview, png.ToArray()));
        }

        OutputFiles.Write(files);

        TextWriter output = parsed.InvocationConfiguration.Output;
        output.WriteLine($"{path}: {asset.Summary}");
        output.WriteLine($"Flash: {bytes:N0} bytes");
        if (asset.Glyphs != null)
        {
            int each = (int)asset.Glyphs.Values.Average(glyph => glyph.Length) + FontObjectBytes;
            output.WriteLine($"RAM: about {each:N0} bytes for each character, from its first use");
            output.WriteLine($"Use: Sans.AddFallback({name}.Find), or font.WithFallback({name}.Find)");
            return;
        }

        output.WriteLine(source ? $"RAM: {bytes:N0} bytes, from its first use" : $"RAM: {asset.ResourceRam}");
        output.WriteLine($"Use: {Usage(asset, source, space == null || !source ? name : $"{space}.{name}")}");
        if (source && bytes > LargeBytes)
        {
            output.WriteLine($"Note: this takes {bytes * 100 / 65536}% of the 64 KB that all of an assembly's array initialisers share, and much of a small heap. "
                + $"A binary resource (--out {Path.ChangeExtension(path, ".bin")}) "
                + (asset.SmoothCall == null ? "takes neither." : "takes only the heap."));
        }
    }

    private static void CheckSeparate(bool source, string name, int bytes)
    {
        if (!source) throw new InputException("--separate writes C#; give --out a .cs file.");
        if (name is "Find" or "LoadGlyph")
        {
            throw new InputException($"The name {name} clashes with a member of the generated class; give --name.");
        }

        if (bytes > MaxSourceBytes)
        {
            throw new InputException($"The data is {bytes:N0} bytes: too much for --separate, as an assembly's "
                + "strings share 64 KB. Choose fewer characters or a smaller --size.");
        }
    }

    private static string Usage(ConvertedAsset asset, bool source, string name) => (source, asset.RawSize) switch
    {
        (true, _) when asset.SmoothCall is string call =>
            $"with NfLcm.Smooth, frame.{call.Replace("{0}", name + ".Image")}",
        (false, _) when asset.SmoothCall != null =>
            $"add the file to Resources.resx as {name}, "
            + $"then new SmoothImage(Resources.GetBytes(Resources.BinaryResources.{name}))",
        (true, null) => $"{name}.{asset.Kind}",
        (true, _) => $"display.BlitRgb666(x, y, {name}.Width, {name}.Height, {name}.Pixels)",
        (false, null) => $"add the file to Resources.resx as {name}, then new Resource{asset.Kind}(Resources.ResourceManager, Resources.BinaryResources.{name})",
        (false, _) => "add the file to Resources.resx, and pass whole rows from ResourceUtility.GetObject to display.BlitRgb666",
    };

    private static bool HasExtension(string path, string extension) => path.EndsWith(extension, StringComparison.OrdinalIgnoreCase);
}
