using Mono.Cecil;

namespace NfLcm.Pack;

/// <summary>A built assembly: the .pe that is deployed, and the .dll beside it that compilers see.</summary>
internal sealed record DeviceAssembly(string PePath, byte[] Image, string Name, Version Version, uint NativeChecksum, string? NativeVersion, string[] Dependencies)
{
    // Places in the header of a .pe file. The last of its table offsets is the file's length.
    private const int ChecksumAt = 20, VersionAt = 28, LengthAt = 100, HeaderBytes = 124;

    public static InvalidDataException Rebuild(string fault) => new($"{fault} Rebuild nf-lcm.sln in Release.");

    public static DeviceAssembly Read(string pe)
    {
        if (!File.Exists(pe))
        {
            throw new InvalidDataException(
                $"There is no {pe}.{Environment.NewLine}Only nanoFramework's project system makes .pe files. Install Visual Studio 2022 with the "
                + "\".NET nanoFramework Extension\" (or VS Code with the nanoFramework extension), and build nf-lcm.sln in Release.");
        }

        byte[] image = File.ReadAllBytes(pe);
        if (image.Length < HeaderBytes || !image.AsSpan().StartsWith("NFMRK1"u8) || BitConverter.ToUInt32(image, LengthAt) != image.Length)
        {
            throw Rebuild($"{pe} is damaged, or is not for nanoFramework 1.x.");
        }

        int Part(int i) => BitConverter.ToUInt16(image, VersionAt + (2 * i));
        var version = new Version(Part(0), Part(1), Part(2), Part(3));
        using AssemblyDefinition dll = ReadDll(Path.ChangeExtension(pe, ".dll"));
        if (dll.Name.Version != version) throw Rebuild($"{pe} is version {version}, and the .dll beside it {dll.Name.Version}.");

        return new DeviceAssembly(
            pe,
            image,
            dll.Name.Name,
            version,
            BitConverter.ToUInt32(image, ChecksumAt),
            dll.CustomAttributes.FirstOrDefault(attribute => attribute.AttributeType.Name == "AssemblyNativeVersionAttribute")?.ConstructorArguments[0].Value as string,
            [.. dll.MainModule.AssemblyReferences.Select(reference => Path.Combine(Path.GetDirectoryName(pe)!, reference.Name + ".pe"))]);
    }

    /// <summary>Returns all that is deployed with this assembly, from the copies that the build puts beside it.</summary>
    public IEnumerable<DeviceAssembly> WithDependencies() =>
        Dependencies.Select(Read).SelectMany(needed => needed.WithDependencies()).Append(this).DistinctBy(assembly => assembly.Name);

    private static AssemblyDefinition ReadDll(string path)
    {
        try
        {
            return AssemblyDefinition.ReadAssembly(new MemoryStream(File.ReadAllBytes(path)));
        }
        catch (Exception e) when (e is BadImageFormatException or FileNotFoundException or EndOfStreamException)
        {
            throw Rebuild($"{path} is missing or damaged.");
        }
    }
}
