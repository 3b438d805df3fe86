using NfLcm.Cli;
using NfLcm.Cli.Init;

namespace NfLcm.Tools.Tests.Init;

public class FuzzTests
{
    private static readonly string[] Splinters =
        ("( ) { } [ ] ; , : . = * & - ++ \" ' \\ \n \n#if \n#define \n#endif /* 0 255 0x80 4294967296 "
        + "if else for while switch case return goto sizeof def self").Split(' ');

    internal static string[] Seeds { get; } =
    [
        DatasheetTests.Datasheet,
        PythonTests.Driver,
        .. TableTests.Samples,
        .. ((IEnumerable<object[]>)EvaluationTests.Programs)
            .Select(row => $"{row[0]}\nvoid Init() {{ Cmd(0x11); {row[1]} Cmd(0x29); }}"),
    ];

    [Fact]
    public void A_mangled_listing_ends_in_a_result_or_a_message()
    {
        for (int seed = 0; seed < 2000; seed++) Try(Mangle(Seeds, new Random(seed)));
    }

    [Theory]
    [InlineData("void Init() {", "Cmd(0xB2); Data(1); ", "Cmd(0x11); }")]
    [InlineData("u8 init[] = {", "0xB2, 1, 7, ", "0x11, 0 }; void Init() { for (p = init; *p; p += p[1] + 2) Cmd(*p, "
        + "p + 2, p[1]); }")]
    [InlineData("", "{ Cmd(0xB2, 1); }\n", "Cmd(0x11);")]
    [InlineData("", "void Init() { Cmd(0xB2, 1); Init(); }\n", "")]
    [InlineData("", "#ifdef A\n#define B 1\nCmd(B);\n#endif\n", "Cmd(0x11);")]
    [InlineData("import time\nINIT = (", "b'\\xb2\\x01\\x07'\n", "b'\\x11\\x00')")]
    public void Twice_the_text_takes_about_twice_the_memory(string head, string part, string tail)
    {
        long Cost(int parts)
        {
            string text = head + string.Concat(Enumerable.Repeat(part, parts)) + tail;
            long before = GC.GetAllocatedBytesForCurrentThread();
            Try(text);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Cost(10);
        long small = Cost(1000);
        Assert.InRange(Cost(2000), 0, small * 2.5);
    }

    [Fact]
    public void Macros_that_grow_without_end_are_stopped()
    {
        string macros = string.Concat(Enumerable.Range(0, 40).Select(n => $"#define M{n} (M{n + 1} + M{n + 1})\n"));
        InitRun.On($"{macros}Cmd(0x11); Cmd(M0);").Fails(0, "expand without end");
    }

    internal static string Mangle(string[] seeds, Random random)
    {
        string text = seeds[random.Next(seeds.Length)];
        for (int edits = random.Next(1, 6); edits > 0; edits--)
        {
            string other = seeds[random.Next(seeds.Length)];
            int at = random.Next(text.Length + 1), from = random.Next(other.Length);
            text = random.Next(4) switch
            {
                0 => text.Remove(at, Math.Min(random.Next(1, 8), text.Length - at)),
                1 => text.Insert(at, other.Substring(from, Math.Min(random.Next(40), other.Length - from))),
                _ => text.Insert(at, Splinters[random.Next(Splinters.Length)]),
            };
        }

        return text;
    }

    internal static void Try(string text)
    {
        var report = new Report();
        try
        {
            var hints = new Hints([], new Dictionary<string, long>(), null, null);
            Listing? listing = new ListingReader(hints, report).Read("panel.txt", text);
            Assert.Equal(listing is null, report.HasErrors);
            if (listing is null) return;
            var facts = new ModuleFacts("panel.txt", text, listing, new Given(null, null, null, null, null));
            CSharpFormat.Write(listing.Steps, facts, report);
        }
        catch (Exception error) when (error is not InputException)
        {
            Assert.Fail($"{error}\n{text}");
        }
        catch (InputException refusal)
        {
            Assert.NotEmpty(refusal.Message);
        }
    }
}
