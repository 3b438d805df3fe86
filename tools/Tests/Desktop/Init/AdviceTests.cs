using System.Reflection;
using System.Text.RegularExpressions;

namespace NfLcm.Tools.Tests.Init;

/// <summary>Each flag that a message advises is accepted, and makes that message go away.</summary>
public partial class AdviceTests
{
    [Fact]
    public void Advice_works_when_it_is_followed()
    {
        string[] listings = [.. FuzzTests.Seeds, DriverTests.Component, DriverTests.TwoPanels, .. Cases()];
        var faults = new List<string>();
        int followed = 0;
        foreach (string listing in listings.Distinct())
        {
            foreach (string message in Messages(InitRun.On(listing)))
            {
                foreach (string[] flags in Advised(message))
                {
                    followed++;
                    Lcm after = InitRun.On(listing, flags);
                    bool isRejected = after.Error.StartsWith("lcm:", StringComparison.Ordinal)
                        || after.Error.Contains("panel.txt: error: --", StringComparison.Ordinal);
                    if (isRejected || Messages(after).Contains(message))
                    {
                        faults.Add($"{string.Join(' ', flags)} after {message}\n{listing}");
                    }
                }
            }
        }

        Assert.True(faults.Count == 0, string.Join("\n\n", faults));
        Assert.InRange(followed, 100, int.MaxValue);
    }

    // All the code in the other tests' rows, both alone and inside a start-up.
    private static IEnumerable<string> Cases() => typeof(AdviceTests).Assembly.GetTypes()
        .Where(type => type.Namespace == typeof(AdviceTests).Namespace)
        .SelectMany(type => type.GetMethods())
        .SelectMany(test => test.GetCustomAttributes<InlineDataAttribute>().SelectMany(row => row.GetData(test)))
        .SelectMany(row => row.OfType<string>())
        .Where(text => text.Contains(';', StringComparison.Ordinal))
        .SelectMany(code => new[] { code, $"void Start_Up() {{\nCmd(0xB0);\n{code}\nCmd(0x11); Cmd(0x29); }}" });

    private static string[] Messages(Lcm run) => run.Error.Split('\n', StringSplitOptions.RemoveEmptyEntries);

    // "--command or --data Put" advises two flags, and "--define N=VALUE" is tried with two values.
    private static IEnumerable<string[]> Advised(string message) =>
        from match in Advice().Matches(message)
        from flag in match.Groups["flag"].Captures
        from value in (string[])["0", "1"]
        let argument = match.Groups["argument"].Value
        where value == "0" || argument.EndsWith("=VALUE", StringComparison.Ordinal)
        select new[] { flag.Value, argument.Replace("=VALUE", $"={value}", StringComparison.Ordinal) };

    [GeneratedRegex(@"((?<flag>--[a-z]+) (or )?)+(?!and |chooses |sets )(?<argument>\w[\w=,.-]*(?<![,.]))")]
    private static partial Regex Advice();
}
