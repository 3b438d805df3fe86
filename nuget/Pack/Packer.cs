using System.Text.Json;
using System.Text.Json.Nodes;
using System.Xml;
using NuGet.Packaging;
using NuGet.Versioning;

namespace NfLcm.Pack;

/// <summary>Turns a nuspec into a package, once it has seen that the build output can be deployed.</summary>
internal sealed class Packer(string root)
{
    // Nerdbank.GitVersioning allows both in version.json.
    private static readonly JsonDocumentOptions Lenient = new() { CommentHandling = JsonCommentHandling.Skip, AllowTrailingCommas = true };

    private readonly NuGetVersion _version = ReadVersion(Path.Combine(root, "version.json"));
    private readonly Dictionary<string, DeviceAssembly> _seen = [];

    public (string Name, byte[] Content) Pack(string nuspec)
    {
        string folder = Path.GetDirectoryName(nuspec)!;
        Manifest manifest = Read(nuspec, firmware: "");
        string pe = manifest.Files.Select(file => Resolve(folder, file.Source!)).FirstOrDefault(path => path.EndsWith(".pe", StringComparison.Ordinal))
            ?? throw new InvalidDataException($"{nuspec} lists no .pe file.");

        var assembly = DeviceAssembly.Read(pe);
        if (assembly.Version != _version.Version) throw DeviceAssembly.Rebuild($"{pe} is version {assembly.Version}, and version.json says {_version.Version}.");
        if (NewerSource(pe) is { } source) throw DeviceAssembly.Rebuild($"{source} has changed since {Path.GetFileName(pe)} was built.");

        List<DeviceAssembly> deployed = [.. assembly.WithDependencies()];
        deployed.ForEach(RequireOneBuild);

        var natives = deployed.Where(needed => needed.NativeChecksum != 0)
            .Select(needed => $"{needed.Name} v{needed.NativeVersion} (checksum 0x{needed.NativeChecksum:X8})");
        manifest = Read(nuspec, $"Requires firmware with {string.Join(", ", natives)}.");

        var builder = new PackageBuilder();
        builder.Populate(manifest.Metadata);
        foreach (ManifestFile file in manifest.Files)
        {
            // NuGet passes over a pattern that matches nothing.
            int before = builder.Files.Count;
            builder.AddFiles(folder, file.Source!.Replace('\\', Path.DirectorySeparatorChar), file.Target, file.Exclude);
            if (builder.Files.Count == before) throw new InvalidDataException($"{nuspec}: there is no {file.Source}.");
        }

        using var content = new MemoryStream();
        builder.Save(content);
        return ($"{builder.Id}.{_version.ToNormalizedString()}.nupkg", content.ToArray());
    }

    private static NuGetVersion ReadVersion(string path) =>
        NuGetVersion.TryParse((Parse(path, stream => JsonNode.Parse(stream, documentOptions: Lenient)) as JsonObject)?["version"]?.ToString(), out NuGetVersion? version)
            ? version
            : throw new InvalidDataException($"{path} has no \"version\" such as \"1.2.3.0\".");

    private static T Parse<T>(string path, Func<Stream, T> parse)
    {
        using FileStream stream = File.OpenRead(path);
        try
        {
            return parse(stream);
        }
        catch (Exception e) when (e is JsonException or XmlException or InvalidDataException or InvalidOperationException or ArgumentException)
        {
            throw new InvalidDataException($"{path}: {e.Message}", e);
        }
    }

    private static string Resolve(string folder, string relative) => Path.GetFullPath(relative.Replace('\\', '/'), folder);

    private static string? NewerSource(string pe)
    {
        string project = Resolve(Path.GetDirectoryName(pe)!, "../..");
        DateTime built = File.GetLastWriteTimeUtc(pe);
        return Directory.EnumerateFiles(project, "*.cs", SearchOption.AllDirectories)
            .Where(path => Path.GetRelativePath(project, path).Split(Path.DirectorySeparatorChar)[0] is not ("bin" or "obj"))
            .FirstOrDefault(path => File.GetLastWriteTimeUtc(path) > built);
    }

    // The libraries share internals, so one that was built against another build of the core may fail to link.
    private void RequireOneBuild(DeviceAssembly assembly)
    {
        _seen.TryAdd(assembly.Name, assembly);
        DeviceAssembly first = _seen[assembly.Name];
        if (!first.Image.SequenceEqual(assembly.Image)) throw DeviceAssembly.Rebuild($"{first.PePath} and {assembly.PePath} are from different builds.");
    }

    private Manifest Read(string nuspec, string firmware) => Parse(nuspec, stream => Manifest.ReadFrom(stream, token => token switch
    {
        "version" => _version.ToNormalizedString(),
        "firmware" => firmware,
        _ => throw new InvalidDataException($"${token}$ is not $version$ or $firmware$."),
    }, validateSchema: true));
}
