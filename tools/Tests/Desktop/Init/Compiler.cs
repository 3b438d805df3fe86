using System.ComponentModel;
using System.Diagnostics;

namespace NfLcm.Tools.Tests.Init;

/// <summary>Gets a listing's true trace by compiling it with gcc and running its function Init.</summary>
internal static class Compiler
{
    private const string Before = """
        #include <stdbool.h>
        #include <stddef.h>
        #include <stdint.h>
        #include <stdarg.h>
        #include <stdio.h>
        #include <stdlib.h>
        #include <string.h>
        static bool inData;
        static void Cmd(uint8_t c) { printf("|C %02X", c); inData = false; }
        static void Data(uint8_t d) { printf(inData ? " %02X" : "|D %02X", d); inData = true; }
        static void Delay(int ms) { if (ms) printf("|W %d", ms); inData &= !ms; }

        """;

    /// <summary>The trace, with "|" between its lines. Without gcc the test is skipped; CI has it.</summary>
    public static string Trace(string listing)
    {
        using var folder = new TempFolder();
        File.WriteAllText(folder["listing.c"], $"{Before}{listing}\nint main(void) {{ Init(); return 0; }}\n");
        try
        {
            Run("gcc", "-w", "-fwrapv", "-pipe", "-o", folder["listing.exe"], folder["listing.c"]);
        }
        catch (Win32Exception) when (Environment.GetEnvironmentVariable(Native.Cpp.RequireVariable) != "1")
        {
            throw new SkipException("gcc is not on the PATH.");
        }

        return Run(folder["listing.exe"])[1..];
    }

    private static string Run(string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using Process process = Process.Start(start)!;
        Task<string> errors = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        Assert.True(process.ExitCode == 0, $"{program} failed: {errors.Result}");
        return output;
    }
}
