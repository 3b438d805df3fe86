using System.Collections.Concurrent;
using System.Globalization;
using System.Text.RegularExpressions;

namespace NfLcm.Cli.Init;

/// <summary>What the words in a name suggest. Patterns are matched against <see cref="Name.Words"/>.</summary>
internal static class Vocabulary
{
    private static readonly ConcurrentDictionary<string, Regex> Patterns = [];

    public static Role RoleOf(Name name) =>
        SaysDelay(name) ? Role.Delay
        : IsForeign(name) ? Role.Unknown
        : Has(name, @"\b(number|num|count|cnt|len|length|size)$") ? Role.Count
        : SaysData(name) ? Role.Data
        : SaysCommand(name) ? Role.Command
        : Role.Unknown;

    public static bool SaysCommand(Name name) => Has(name,
        @"cmd|comm(?!on|it)|com\b|reg(?!ion|ul)|index|\bidx\b|ctrl|\binst\b|instruction|\b(wc|cd|ins)\b"
        + @"|\b(w|wr|write|send) [ci]$|\b(dcs|generic) write|write c 8|\btx param");

    public static bool SaysWrite(Name name) =>
        Has(name, @"writ|\bwr?\b|send|\btx\b|\bout\b|trans(fer|mit)|xfer|dcs|dsi|dbi|mipi|\bgen|\b(spi|ssd|gp)\b");

    public static bool SaysStartUp(Name name) =>
        Has(name, @"(?<!\bde ?|\bun ?)init(?!ion)|\b(begin|setup|start ?up)\b|\bprepare$");

    public static bool SaysRead(Name name) => Has(name, @"read|\brx\b|\bget\b|recei?v|pack|\bcopy");
    public static bool SaysSixteenBits(Name name) => Has(name, @"\b16\b");
    public static bool SaysProgram(Name name) => Has(name, @"\b(main|task|thread)\b|^setup$");
    public static bool SaysSleepOrWake(Name name) => Has(name, "sleep|wake|resume|suspend|stand ?by");
    public static bool SendsTable(Name name) => Has(name, @"\b(list|table|batch|cmds|commands|sequence)\b");

    /// <summary>Whether a list is named as a start-up table would be.</summary>
    public static bool NamesTable(Name name) =>
        SaysStartUp(name) || Has(name, @"cmd|command|\bseq|boot|\bstart|\bregs?\b|\blist\b");

    /// <summary>Whether a variable is named for what is sent, rather than for the device that it is sent to.</summary>
    public static bool NamesBytes(Name name) => Has(name,
        @"\b(cmd|comm|command|reg|addr|index|code|op|c|r|data?|val|value|buff?|buffer|len|params?|args?|gamma|table)$");

    public static bool NamesDevice(Name name) => Has(name,
        @"(dev|device|ctx|context|handle|\bpar|priv|this|lcd|lcm|tft|panel|disp|display"
        + @"|spi|\bbus|\bio|dsi|dbi|\bpio|host)( \d)?$");

    public static bool IsBusOrPin(Name name) =>
        Has(name, @"\b(spi|bus|wire|serial|i 2 c|cs|dc|rs|rst|reset|bl|backlight|pin|pwm)\b");

    /// <summary>Whether it reads, draws, or talks to something other than the panel.</summary>
    public static bool IsForeign(Name name) => Has(name,
        @"read|\brd\b|\bget\b|\bi 2 c|\biic|gpio|digital|\bpin|pwm|backlight|bright|list$|table|touch|\bc?tp\b|uart"
        + @"|print|\blog|dbg|debug|fill|draw|clear|window|colou?r|pixel|cursor|\bshow|mem(set|cpy)|drv ?data|^rcc"
        + @"|\brx\b|set value|(dev|device|driver|drm|panel|framebuffer) (un)?register|register (dri|dev)");

    /// <summary>Whether it logs, locks, allocates, or sets up a pin or a bus, none of which a table holds.</summary>
    public static bool IsHarmless(Name name) => Has(name,
        @"print|\blog|dbg|debug|assert|\b(dev|pr|drm) (err|warn|info)|error$|^(is|ptr) err|on false$"
        + @"|alloc|\bfree\b|gc collect|\b(un)?lock\b|mutex|semaphore|\brcc\b"
        + @"|^(gpio|pin|pwm|spi)$|\bpin mode|\bgpio (init|config|pad|reset pin|set (dir|func))|switch to output"
        + @"|\b(spi|cs|dc|rst|reset) (init|begin)|init spi|transaction|\b(start|begin|end) (tft )?write|\b(un)?select$"
        + @"|regulator|container ?of|drv ?data|^(panel )?to |\bto (panel|mipi)");

    /// <summary>The command that a function of this name usually sends, if any.</summary>
    public static string? LikelyCommand(Name name) =>
        Has(name, @"rotat|orient|direction|\bscan\b|mirror|madctl") ? "the address mode (0x36)"
        : Has(name, "inver") ? "inversion (0x21)"
        : Has(name, @"\bdisp(lay)? on\b") ? "display on (0x29)"
        : null;

    /// <summary>The role that an argument picks, as the first does in Write(Command, 0x11).</summary>
    public static Role RoleOfSelector(Name name) =>
        !name.Text.Any(char.IsAsciiLetterUpper) ? Role.Unknown
        : Has(name, @"^(\w+ ){0,3}(cmd|comm?|command|reg|register|index|instruction)$") ? Role.Command
        : Has(name, @"^(\w+ ){0,3}(data?|par|para|param|parameter)$") ? Role.Data
        : Role.Unknown;

    public static bool SaysUnit(Name name) =>
        UnitOfDelay(name) != 1000 || Has(name, "ms|milli|m (delay|sleep)|mdelay|^hal delay$");

    /// <summary>A delay's unit in microseconds. "Delays" counts milliseconds, and Delay10ms tens of them.</summary>
    public static long UnitOfDelay(Name name) => (MultiplierOfDelay(name) ?? 1) * (
        Has(name, @"\b(us|usecs?|u (s|sec|delay|sleep))\b|micro|udelay|usleep|fsleep|(delay|sleep|wait)n?us") ? 1
        : Has(name, @"(?<!\b(m|milli) )\b(s|secs?|seconds?)$|ssleep") ? 1_000_000
        : 1000);

    public static long? MultiplierOfDelay(Name name) =>
        Find(name.Words, @"\b\d{1,4}(?= (m ?s|u ?s|s)\b)") is { Success: true } match
            ? long.Parse(match.ValueSpan, CultureInfo.InvariantCulture)
            : null;

    /// <summary>The bits of each value that a name such as writeC8D16 spells out; none for other names.</summary>
    public static int[] Widths(Name name) => [.. Find(name.Words, @"\bc (?<bits>8)( d (?<bits>8|16))+( split)?$")
        .Groups["bits"].Captures.Select(bits => bits.Value == "8" ? 8 : 16)];

    public static Match Find(string words, string pattern, RegexOptions options = default) =>
        Patterns.GetOrAdd(pattern, (text, given) => new Regex(text, given), options).Match(words);

    public static bool Has(Name name, string pattern) => Find(name.Words, pattern).Success;

    private static bool SaysDelay(Name name) => Has(name,
        @"delay|dly|sleep(?! ?(in|out|mode|on|off))(?<!(set|enter|exit) ?sleep)"
        + @"|wait(?! ?(for|until|busy|idle|spi|dma|bus|ready|te\b))|pause");

    private static bool SaysData(Name name) => Has(name,
        @"(?<!up|vali)dat|\bpar\b|(?<!\btx )para(?!ll)|(?<!comm\w* )\bpa$"
        + @"|\b(val|value|wd|dta|dt)\b|\b(w|wr|write|send) d$");
}
