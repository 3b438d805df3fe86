using System.Text.RegularExpressions;

namespace NfLcm.DeviceCheck;

/// <summary>Holds the project files, which only Visual Studio builds, against each other and against the files on disk.</summary>
internal static partial class ProjectRules
{
    // Every stock firmware with SPI has these. Any other reference would stop the core from deploying somewhere.
    private static readonly string[] CoreMayReference = ["mscorlib", "nanoFramework.Runtime.Events", "System.Device.Gpio", "System.Device.Spi"];

    public static IEnumerable<Problem> Check(Checkout checkout) =>
    [
        .. Sources(checkout),
        .. Solution(checkout),
        .. Versions(checkout),
        .. checkout.Projects.SelectMany(project => References(checkout, project).Select(fault => new Problem(project.FilePath, fault))),
    ];

    private static IEnumerable<Problem> Sources(Checkout checkout)
    {
        string[] onDisk = [.. checkout.DeviceFiles("*.cs"), .. checkout.DeviceFiles("*.resx")];
        var listed = checkout.Projects.ToDictionary(project => project, project => project.Sources.Concat(project.Items("EmbeddedResource")).ToList());
        foreach (string file in onDisk)
        {
            NfProject? owner = checkout.Projects
                .Where(project => file.StartsWith(project.Folder + Path.DirectorySeparatorChar, StringComparison.Ordinal))
                .MaxBy(project => project.Folder.Length);
            if (owner == null && !listed.Values.Any(files => files.Contains(file))) yield return new(file, "No .nfproj lists this file.");
            if (owner != null && !listed[owner].Contains(file)) yield return new(owner.FilePath, $"{checkout.Relative(file)} is not listed.");
        }

        foreach (var (project, files) in listed)
        {
            foreach (string file in files.Except(onDisk)) yield return new(project.FilePath, $"{checkout.Relative(file)} is listed, but is not among the device sources.");
            foreach (var twice in files.CountBy(file => file).Where(file => file.Value > 1)) yield return new(project.FilePath, $"{checkout.Relative(twice.Key)} is listed twice.");
        }
    }

    private static IEnumerable<Problem> Solution(Checkout checkout)
    {
        string path = checkout.PathOf("nf-lcm.sln"), text = File.ReadAllText(path);
        var entries = SolutionEntry().Matches(text).ToLookup(entry => checkout.PathOf(entry.Groups["path"].Value), entry => entry.Groups["guid"].Value);
        foreach (var entry in entries.Where(entry => checkout.ProjectAt(entry.Key) == null))
        {
            yield return new(path, $"{checkout.Relative(entry.Key)} is not a device project.");
        }

        var seen = new HashSet<string>();
        foreach (NfProject project in checkout.Projects)
        {
            string name = checkout.Relative(project.FilePath), guid = project.Property("ProjectGuid")?.Trim('{', '}').ToUpperInvariant() ?? "";
            if (!seen.Add(guid)) yield return new(project.FilePath, "Another project has the same ProjectGuid.");
            if (!entries[project.FilePath].SequenceEqual([guid], StringComparer.OrdinalIgnoreCase))
            {
                yield return new(path, $"{name} must be in the solution once, as {{{guid}}}.");
            }
            else if (!Builds("Debug") || !Builds("Release"))
            {
                yield return new(path, $"{name} must be built in Debug and in Release.");
            }

            bool Builds(string configuration) => text.Contains($"{{{guid}}}.{configuration}|Any CPU.Build.0", StringComparison.OrdinalIgnoreCase);
        }
    }

    // A device holds one version of each assembly.
    private static IEnumerable<Problem> Versions(Checkout checkout)
    {
        var first = new Dictionary<string, (string Version, string Where)>
        {
            ["nanoFramework.CoreLibrary"] = (DeviceCompiler.CoreLibraryVersion, "tools/DeviceCheck/DeviceCheck.csproj"),
        };
        foreach (NfProject project in checkout.Projects)
        {
            foreach (Package package in project.Packages)
            {
                first.TryAdd(package.Id, (package.Version, checkout.Relative(project.PackagesConfig)));
                var (version, where) = first[package.Id];
                if (package.Version != version) yield return new(project.PackagesConfig, $"{package.Id} is {package.Version} here and {version} in {where}.");
            }
        }
    }

    private static IEnumerable<string> References(Checkout checkout, NfProject project)
    {
        var unused = project.Packages.ToList();
        foreach (var (assembly, file) in project.References)
        {
            Package? source = project.Packages.FirstOrDefault(package =>
                Path.ChangeExtension(file, ".dll") == checkout.PathOf($"packages/{package.Id}.{package.Version}/lib/{assembly}.dll"));
            if (source == null) yield return $"The HintPath of {assembly} is not in a package of packages.config.";
            else unused.Remove(source);
        }

        // Build tools have no assembly to reference: the shared targets import them.
        string targets = File.ReadAllText(checkout.PathOf("nf-lcm.targets"));
        int tools = unused.RemoveAll(package => targets.Contains($"packages\\{package.Id}.{package.Version}\\", StringComparison.Ordinal));
        if (project.IsLibrary && tools == 0) yield return "A library's packages.config needs the Nerdbank.GitVersioning that nf-lcm.targets imports.";
        foreach (Package package in unused) yield return $"packages.config has {package.Id} {package.Version}, which is not referenced.";

        foreach (string path in project.ProjectReferences)
        {
            NfProject? other = checkout.ProjectAt(path);
            if (other == null) yield return $"{checkout.Relative(path)} is referenced, but is not a device project.";
            foreach (Package package in other?.Packages.Where(package => !package.IsForDevelopment).Except(project.Packages) ?? [])
            {
                yield return $"{other!.AssemblyName} needs {package.Id} {package.Version}, which packages.config lacks.";
            }
        }

        if (project.AssemblyName != "NfLcm") yield break;
        foreach (string extra in project.References.Select(reference => reference.Assembly).Except(CoreMayReference).Concat(project.ProjectReferences.Select(checkout.Relative)))
        {
            yield return $"The core may not reference {extra}: it must deploy to any stock firmware.";
        }
    }

    [GeneratedRegex("""^Project\(.*, "(?<path>[^"]+proj)", "\{(?<guid>[^}]+)\}""", RegexOptions.Multiline)]
    private static partial Regex SolutionEntry();
}
