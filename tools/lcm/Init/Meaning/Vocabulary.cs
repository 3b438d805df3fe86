using System.Globalization;
using System.Text.RegularExpressions;

namespace NfLcm.Cli.Init;

/// <summary>What the words in a name suggest. Patterns are matched against <see cref="Name.Words"/>.</summary>
internal static partial class Vocabulary
{
    public static Role RoleOf(Name name) =>
        Delay().IsMatch(name.Words) ? Role.Delay
        : IsForeign(name) ? Role.Unknown
        : Count().IsMatch(name.Words) ? Role.Count
        : Data().IsMatch(name.Words) ? Role.Data
        : SaysCommand(name) ? Role.Command
        : Role.Unknown;

    public static bool SaysCommand(Name name) => Command().IsMatch(name.Words);

    public static bool SaysWrite(Name name) => Write().IsMatch(name.Words);

    public static bool SaysSixteenBits(Name name) => SixteenBits().IsMatch(name.Words);

    public static bool SaysStartUp(Name name) => StartUp().IsMatch(name.Words);

    /// <summary>Whether it reads, draws, or talks to something other than the panel.</summary>
    public static bool IsForeign(Name name) => Foreign().IsMatch(name.Words);

    /// <summary>The role that an argument picks, as the first does in Write(Command, 0x11).</summary>
    public static Role RoleOfSelector(Name name) => CommandSelector().IsMatch(name.Words) ? Role.Command : DataSelector().IsMatch(name.Words) ? Role.Data : Role.Unknown;

    /// <summary>The unit of a delay function in microseconds. "Delays" counts milliseconds, and Delay10ms tens of them.</summary>
    public static long UnitOfDelay(Name name)
    {
        long unit = Micro().IsMatch(name.Words) ? 1 : Seconds().IsMatch(name.Words) ? 1_000_000 : 1000;
        return MultiplierOfDelay(name) is long times ? unit * times : unit;
    }

    public static long? MultiplierOfDelay(Name name) => Multiplier().Match(name.Words) is { Success: true } match ? long.Parse(match.Groups[1].ValueSpan, CultureInfo.InvariantCulture) : null;

    [GeneratedRegex(@"delay|dly|sleep(?! ?(in|out|mode|on|off))(?<!(set|enter|exit) ?sleep)|wait(?! ?(for|until|busy|idle))|pause")]
    private static partial Regex Delay();

    [GeneratedRegex(@"\b(us|usecs?|u (s|sec|delay|sleep))\b|micro|udelay|usleep|(delay|sleep|wait)n?us")]
    private static partial Regex Micro();

    [GeneratedRegex(@"(?<!\b(m|milli) )\b(s|secs?|seconds?)$|ssleep")]
    private static partial Regex Seconds();

    [GeneratedRegex(@"\b(\d{1,4}) (m ?s|u ?s|s)\b")]
    private static partial Regex Multiplier();

    [GeneratedRegex(@"read|\brd\b|\bget\b|\bi 2 c|\biic|gpio|digital|\bpin|pwm|backlight|bright|list$|table|touch|\bc?tp\b|uart|print|\blog|dbg|debug|fill|draw|clear|window|colou?r|pixel|cursor|\bshow|mem(set|cpy)")]
    private static partial Regex Foreign();

    [GeneratedRegex(@"\b(number|num|count|cnt|len|length|size)$")]
    private static partial Regex Count();

    [GeneratedRegex(@"(?<!up|vali)dat|\bpar\b|para(?!ll)|\b(val|value|wd|dta|dt)\b|\b(w|wr|write|send) d$")]
    private static partial Regex Data();

    [GeneratedRegex(@"cmd|comm(?!on|it)|com\b|reg(?!ion|ul)|index|\bidx\b|ctrl|\binst\b|instruction|\b(wc|cd|ins)\b|\b(w|wr|write|send) [ci]$")]
    private static partial Regex Command();

    [GeneratedRegex(@"write|\bwr?\b|send|\btx\b|\bout\b|dcs|dsi|dbi|mipi|\bgen|\bspi\b|\bssd\b|\bgp\b")]
    private static partial Regex Write();

    [GeneratedRegex(@"\b16\b")]
    private static partial Regex SixteenBits();

    [GeneratedRegex(@"(?<!\bde ?|\bun ?)init(?!ion)|\b(begin|setup|start ?up)\b")]
    private static partial Regex StartUp();

    [GeneratedRegex(@"^(\w+ ){0,3}(cmd|comm?|command|reg|register|index|instruction)$")]
    private static partial Regex CommandSelector();

    [GeneratedRegex(@"^(\w+ ){0,3}(data?|par|para|param|parameter)$")]
    private static partial Regex DataSelector();
}
