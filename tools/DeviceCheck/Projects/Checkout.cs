namespace NfLcm.DeviceCheck;

/// <summary>The repository, and the device projects found in it.</summary>
internal sealed class Checkout
{
    // The desktop builds take every .cs file under these.
    private static readonly string[] DeviceFolders = ["nf-lcm", "boards", "samples", "nf-lcm.Tests"];

    public Checkout(string root)
    {
        Root = root;
        Projects = [.. DeviceFiles("*.nfproj").Select(path => new NfProject(path))];
    }

    public string Root { get; }

    public IReadOnlyList<NfProject> Projects { get; }

    /// <summary>Gets the Markdown files that users read.</summary>
    public IEnumerable<string> Pages =>
        [.. Directory.GetFiles(Root, "*.md"), .. Files("docs", "*.md"), .. DeviceFiles("*.md")];

    public static Checkout Around(string start)
    {
        for (var folder = new DirectoryInfo(start); folder != null; folder = folder.Parent)
        {
            if (File.Exists(Path.Combine(folder.FullName, "nf-lcm.sln"))) return new Checkout(folder.FullName);
        }

        throw new FileNotFoundException($"There is no nf-lcm.sln in or above {start}.");
    }

    /// <summary>Makes a full path from one that may have MSBuild's backslashes.</summary>
    public static string Resolve(string folder, string relative) => Path.GetFullPath(relative.Replace('\\', '/'), folder);

    public string PathOf(string relative) => Resolve(Root, relative);

    public string Relative(string path) => Path.GetRelativePath(Root, path).Replace('\\', '/');

    public NfProject? ProjectAt(string path) => Projects.FirstOrDefault(project => project.FilePath == path);

    public IEnumerable<string> DeviceFiles(string pattern) =>
        DeviceFolders.SelectMany(folder => Files(folder, pattern)).Where(path => !IsBesideDesktopProject(path));

    /// <summary>Lists files under a folder, leaving out build output.</summary>
    public IEnumerable<string> Files(string folder, string pattern) => !Directory.Exists(PathOf(folder)) ? [] :
        Directory.EnumerateFiles(PathOf(folder), pattern, SearchOption.AllDirectories)
            .Where(path => !Relative(path).Split('/').Any(part => part is "bin" or "obj"))
            .Order(StringComparer.Ordinal);

    // Such as the starter's preview and tests.
    private static bool IsBesideDesktopProject(string path) =>
        Directory.EnumerateFiles(Path.GetDirectoryName(path)!, "*.csproj").Any();
}
