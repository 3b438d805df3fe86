using System.CommandLine;

namespace NfLcm.Cli;

internal static class Program
{
    private static int Main(string[] args) => Run(args, Console.Out, Console.Error);

    internal static RootCommand CreateCommand()
    {
        var root = new RootCommand("Tools for nf-lcm, the TFT display library for .NET nanoFramework.");
        root.Subcommands.Add(new DemoCommand());
        root.Subcommands.Add(new WiringCommand());
        root.Subcommands.Add(new ReplayCommand());
        root.Subcommands.Add(new FontCommand());
        root.Subcommands.Add(new ImageCommand());
        root.Subcommands.Add(new BenchCommand());
        root.Subcommands.Add(new Init.InitCommand());

        return root;
    }

    internal static int Run(string[] args, TextWriter output, TextWriter error)
    {
        // No response files: --chars @ and logo files called @2x.png mean what they say.
        ParseResult parsed = CreateCommand().Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (Mistakes.In(parsed, args) is [_, ..] mistakes)
        {
            foreach (string mistake in mistakes) error.WriteLine($"lcm: {mistake}");
            error.WriteLine($"Run lcm {(parsed.CommandResult.Command is RootCommand ? "" : $"{parsed.CommandResult.Command.Name} ")}--help for usage.");
            return ExitCode.BadInput;
        }

        try
        {
            return parsed.Invoke(new InvocationConfiguration { Output = output, Error = error, EnableDefaultExceptionHandler = false });
        }
        catch (Exception e) when (e is InputException or InvalidDataException or IOException or UnauthorizedAccessException)
        {
            error.WriteLine($"lcm: {e.Message}");
            return ExitCode.BadInput;
        }
    }
}
