using System.CommandLine;
using System.Reflection;
using NuGet.Packaging.Core;

namespace NfLcm.Pack;

internal static class Program
{
    private static int Main(string[] args)
    {
        string root = typeof(Program).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(entry => entry.Key == "RepoRoot").Value!;
        var output = new Option<string>("--out") { Description = "Where the packages go.", HelpName = "DIR", DefaultValueFactory = _ => Path.Combine(root, "artifacts") };
        var command = new RootCommand("Packs the device libraries from the Release output of nf-lcm.sln.") { output };
        command.SetAction(parsed => Run(root, parsed.GetRequiredValue(output), Console.Out, Console.Error));
        return command.Parse(args).Invoke();
    }

    internal static int Run(string root, string folder, TextWriter output, TextWriter error)
    {
        try
        {
            // All are made before any is written: a package is of no use without the ones it depends on.
            var packer = new Packer(root);
            var packages = Directory.GetFiles(Path.Combine(root, "nuget"), "*.nuspec").Order(StringComparer.Ordinal).Select(packer.Pack).ToList();
            Directory.CreateDirectory(folder);
            foreach (var (name, content) in packages)
            {
                string path = Path.Combine(folder, name);
                File.WriteAllBytes(path + ".tmp", content);
                File.Move(path + ".tmp", path, overwrite: true);
                output.WriteLine(path);
            }

            return 0;
        }
        catch (Exception e) when (e is InvalidDataException or IOException or UnauthorizedAccessException or PackagingException)
        {
            error.WriteLine($"pack: {e.Message}");
            return 2;
        }
    }
}
