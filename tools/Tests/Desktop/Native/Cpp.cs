using System.ComponentModel;
using System.Diagnostics;
using System.Security.Cryptography;
using System.Text;

namespace NfLcm.Tools.Tests.Native;

/// <summary>Compiles the shipped C++ with the stand-in firmware of tools/Simulator/Native. A build is kept until a source changes.</summary>
internal static class Cpp
{
    /// <summary>CI sets this, which turns a skip into a failure.</summary>
    public const string RequireVariable = "NFLCM_REQUIRE_CPP";

    private const string Shipped = "nf-lcm/NfLcm.Native.Interop/cpp", Host = "tools/Simulator/Native";

    private static readonly string[] Flags =
    [
        "-std=c++17", "-g1", "-Wall", "-Wextra", "-Werror", "-Wno-missing-field-initializers", "-fno-rtti",
        "-ffp-contract=off", "-pthread",
    ];

    private static readonly string[] Sanitizers = ["-fsanitize=address,undefined", "-fno-sanitize-recover=all"];

    private static readonly Lazy<(string Command, string Version)?> Compiler = new(FindCompiler);

    /// <summary>Builds a shared library. Further folders, relative to the checkout, are compiled too and searched for headers.</summary>
    public static string Library(string name, params string[] folders) => Build(name + ".so", ["-O1", "-shared", "-fPIC"], folders);

    /// <summary>Builds a program in which AddressSanitizer and UndefinedBehaviorSanitizer end the run at the first fault.</summary>
    public static string Sanitized(string name, params string[] folders) => Build(name, Sanitizers, folders);

    /// <summary>Builds the library as the CMake option NFLCM_JPEG=OFF does.</summary>
    public static string LibraryWithoutJpeg() =>
        Build("no-jpeg.so", ["-O0", "-shared", "-fPIC", "-DNFLCM_JPEG=0"], [], file => !file.Contains("/nflcm/jpeg/"));

    /// <summary>Builds the JPEG decoder's fuzzer, sanitized, with no more than a canvas needs.</summary>
    public static string SanitizedJpeg()
    {
        const string Tests = "tools/Tests/Cpp/jpeg-fuzz";
        string[] needed = [Tests, "/nflcm/jpeg/", "/nflcm/invocation.", "/nflcm/pixels/", "/nflcm/targets/"];
        return Build("jpeg-fuzz", ["-O1", .. Sanitizers], [Tests], file => needed.Any(file.Contains));
    }

    /// <summary>Builds the buses alone, sanitized, with a register back end over a model of its chip.</summary>
    /// <param name="chip">The back end, and the model's folder in tools/Tests/Cpp/buses.</param>
    /// <param name="macros">What that chip's firmware defines.</param>
    public static string Buses(string chip, params string[] macros)
    {
        const string Tests = "tools/Tests/Cpp/buses";
        string[] shipped =
        [
            "nflcm_hal", "nflcm_parallel", "nflcm_spi_" + chip, "nflcm/buses/panel", "nflcm/buses/panel_target",
            "nflcm/buses/spi_targets", "nflcm/buses/parallel_target", "nflcm/pixels/pixels", "nflcm/invocation",
            "nflcm/targets/memory_target",
        ];
        string[] sources =
        [
            $"{Tests}/main.cpp", $"{Tests}/board.cpp", $"{Tests}/{chip}/chip.cpp",
            .. shipped.Select(file => $"{Shipped}/{file}.cpp"),
        ];
        return Build(
            "buses-" + chip,
            [.. Sanitizers, .. macros.Select(macro => "-D" + macro)],
            [Shipped, Host + "/include", Tests, $"{Tests}/{chip}"],
            [.. sources.Select(Repo.PathOf)]);
    }

    /// <summary>Runs a program and returns what it printed. It must succeed.</summary>
    public static string Run(string program, params IEnumerable<string> arguments)
    {
        var start = new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true };

        // Nothing here allocates, and the leak check does not work in every container.
        start.Environment["ASAN_OPTIONS"] = "detect_leaks=0";
        using Process process = Process.Start(start)!;
        Task<string> output = process.StandardOutput.ReadToEndAsync(), errors = process.StandardError.ReadToEndAsync();
        if (!process.WaitForExit(TimeSpan.FromMinutes(10))) process.Kill(entireProcessTree: true);
        process.WaitForExit();
        Assert.True(process.ExitCode == 0, $"{program} ended with {process.ExitCode}:\n{output.Result}{errors.Result}");
        return output.Result;
    }

    private static string Build(string name, string[] flags, string[] extraFolders, Func<string, bool>? takes = null)
    {
        string[] folders = [Shipped, Host, Host + "/include", .. extraFolders];
        string[] sources = [.. folders.Select(Repo.PathOf).SelectMany(FilesBelow).Where(IsSource).Distinct().Order()];
        return Build(name, flags, folders, [.. sources.Where(takes ?? (_ => true))]);
    }

    private static string Build(string name, string[] flags, string[] searched, string[] sources)
    {
        const string Missing = "The native tests need g++ or clang++ on Linux or macOS; set CXX to choose one.";
        Assert.False(Compiler.Value is null && Environment.GetEnvironmentVariable(RequireVariable) == "1", Missing);
        Skip.If(Compiler.Value is null, Missing);
        var (compiler, version) = Compiler.Value!.Value;

        string[] folders = [.. searched.Select(Repo.PathOf)];
        string[] files = [.. folders.SelectMany(FilesBelow).Distinct().Order()];
        string[] arguments = [.. Flags, .. flags, .. folders.Select(folder => "-I" + folder), .. sources];
        string inputs = string.Join('\n', [version, .. arguments, .. files.Select(File.ReadAllText)]);
        string cache = Directory.CreateDirectory(Repo.PathOf("tools/Tests/Desktop/obj/cpp")).FullName;
        string path = Path.Combine(cache, $"{Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(inputs)), 0, 8)}-{name}");
        if (File.Exists(path)) return path;

        foreach (string stale in Directory.GetFiles(cache, "????????????????-" + name)) File.Delete(stale);
        string partial = Path.Combine(cache, Path.GetRandomFileName());
        Run(compiler, [.. arguments, "-o", partial]);
        File.Move(partial, path, overwrite: true);
        return path;
    }

    private static bool IsSource(string file) => Path.GetExtension(file) == ".cpp";

    private static string[] FilesBelow(string folder) => Directory.GetFiles(folder, "*", SearchOption.AllDirectories);

    private static (string, string)? FindCompiler()
    {
        if (OperatingSystem.IsWindows()) return null;
        foreach (string command in Environment.GetEnvironmentVariable("CXX") is { Length: > 0 } chosen ? [chosen] : new[] { "g++", "clang++" })
        {
            try
            {
                return (command, Run(command, "--version"));
            }
            catch (Win32Exception)
            {
                // Not installed.
            }
        }

        return null;
    }
}
