using System.CommandLine;
using System.Text.RegularExpressions;
using NfLcm.Cli;

namespace NfLcm.Tools.Tests;

/// <summary>What every verb has in common.</summary>
public sealed class CommandLineTests
{
    public static TheoryData<string> Verbs => [.. Program.CreateCommand().Subcommands.Select(verb => verb.Name)];

    [Theory]
    [InlineData("", "Give a verb. Choose from demo,")]
    [InlineData("dmo --out x", "There is no verb \"dmo\". Choose from demo,")]
    [InlineData("image --widht 3 a.png", "image has no flag --widht.")]
    [InlineData("demo --modul=x", "demo has no flag --modul.")]
    [InlineData("demo --module --board x", "--module needs a value.")]
    [InlineData("font a.ttf --chars --trim", "--chars needs a value.")]
    [InlineData("font a.ttf -o", "-o needs a value.")]
    [InlineData("font --trim", "font needs FILE.")]
    [InlineData("font a.ttf --size big", "--size \"big\" is not a whole number")]
    [InlineData("init a.c --format c", "There is no format \"c\". Choose from trace, csharp.")]
    [InlineData("image a.png --format c", "There is no format \"c\". Choose from auto,")]
    public void A_mistake_is_named(string line, string message)
    {
        var run = Lcm.Run(line.Split(' ', StringSplitOptions.RemoveEmptyEntries));
        Assert.Equal((2, ""), (run.ExitCode, run.Output));
        Assert.StartsWith($"lcm: {message}", run.Error);
    }

    [Theory]
    [InlineData("font a.ttf --chars @ab", "a.ttf")]
    [InlineData("font a.ttf --chars -.01", "a.ttf")]
    [InlineData("font a.ttf --chars=-o", "a.ttf")]
    [InlineData("image @2x.png", "@2x.png")]
    [InlineData("image -- -a.png", "-a.png")]
    [InlineData("init a.c --format CSharp", "a.c")]
    public void An_odd_value_is_not_a_mistake(string line, string file) => Assert.Equal($"lcm: {file}: no such file.\n", Lcm.Run(line.Split(' ')).Error);

    [Theory]
    [MemberData(nameof(Verbs))]
    public void Help_needs_no_other_argument(string verb)
    {
        var run = Lcm.Run(verb, "--help");
        Assert.Equal((0, ""), (run.ExitCode, run.Error));
        Assert.Contains(Find(verb).Description, run.Output);
    }

    [Theory]
    [MemberData(nameof(Verbs))]
    public void The_reference_lists_just_the_verbs_flags(string verb)
    {
        string synopsis = Regex.Match(File.ReadAllText(Repo.PathOf("docs/reference/lcm.md")), $@"```\n(?:[^`]*\n\n)?lcm {verb} (.*(?:\n    .*)*)").Groups[1].Value;
        Assert.Equal(Find(verb).Options.Select(option => option.Name).Order(), Regex.Matches(synopsis, "--[a-z-]+").Select(flag => flag.Value).Order());
        Assert.All(Find(verb).Options, option => Assert.Equal(option.Name == "--out" ? ["-o"] : [], option.Aliases));
    }

    [Fact]
    public void A_file_in_the_way_of_a_folder_is_named()
    {
        using var folder = new TempFolder();
        File.WriteAllText(folder["a"], "mine");
        var run = Lcm.Run("wiring", "--module", "HT020SQV003NS", "--board", "Esp32DevKit", "-o", folder["a/b/w.svg"]);
        Assert.Equal(2, run.ExitCode);
        Assert.Contains($"{folder["a"]} is a file, not a folder.", run.Error);
    }

    [Fact]
    public void Init_writes_a_file_but_not_over_the_users_work()
    {
        using var folder = new TempFolder();
        const string Listing = "void LCD_Init() { WriteComm(0x11); Delay(120); WriteComm(0x3A); WriteData(5); WriteComm(0x29); }";
        File.WriteAllText(folder["a.c"], Listing);
        string[] csharp = ["init", folder["a.c"], "--format", "csharp", "--controller", "ST7789", "--size", "240x320"];

        Assert.Equal(0, Lcm.Run([.. csharp, "-o", folder["new/A.cs"]]).ExitCode);
        Assert.Equal(Lcm.Run(csharp).Output, File.ReadAllText(folder["new/A.cs"]));
        Assert.Contains("may hold your edits", Lcm.Run([.. csharp, "-o", folder["new/A.cs"]]).Error);
        Assert.Contains("add --format csharp", Lcm.Run("init", folder["a.c"], "-o", folder["new/A.cs"]).Error);
        Assert.Contains("would be overwritten", Lcm.Run("init", folder["a.c"], "-o", folder["a.c"]).Error);
        Assert.Equal((Listing, Lcm.Run(csharp).Output), (File.ReadAllText(folder["a.c"]), File.ReadAllText(folder["new/A.cs"])));
    }

    private static Command Find(string verb) => Program.CreateCommand().Subcommands.Single(command => command.Name == verb);
}
