using System.Text.RegularExpressions;

namespace NfLcm.Cli.Init;

/// <summary>Reads the many ways to set a pin: RES = 0, LCD_RST_Clr(), digitalWrite(TFT_RST, LOW), GPIO_ResetBits(GPIOB, RST_PIN).</summary>
internal static partial class PinMoves
{
    /// <summary>A reset, or a move of a pin that a table has no use for; null for anything else.</summary>
    /// <param name="statement">A call, an assignment or a bare name.</param>
    /// <param name="namedReset">Tells whether the user gave this as the reset pin's name.</param>
    public static Meaning? Read(Statement statement, Func<string, bool> namedReset)
    {
        if (statement.Arguments.Length > 4) return null;
        string verb = statement.Name.Words;
        Argument[] pins = statement.Arguments;
        long? level = null;

        if (pins is [.. var others, var last] && !SetsOrClears().IsMatch(verb) && LevelOf(last) is long given)
        {
            (level, pins) = (given, others);
        }
        else if (Level().Match(verb) is { Success: true } match)
        {
            level = match.Groups["high"].Success ? 1 : 0;
            verb = verb.Remove(match.Index, match.Length);
        }

        if (level is null) return null;
        string words = string.Join(' ', pins.Select(pin => new Name(pin.Text).Words).Prepend(verb));
        bool named = namedReset(statement.Name.Text) || namedReset(verb) || pins.Any(pin => namedReset(pin.Text));
        if (named || (ResetPin().IsMatch(words) && !NotTheLine().IsMatch(words))) return new Meaning(Role.Reset, new Argument("", level));
        return OtherPin().IsMatch(words) ? Meaning.Ignore : null;
    }

    private static long? LevelOf(Argument argument)
    {
        if (argument.Value is not null) return argument.Value is 0 or 1 && argument.Text.Length > 0 ? argument.Value : null;
        Match match = LevelArgument().Match(new Name(argument.Text).Words);
        return match.Success ? (match.Groups["high"].Success ? 1 : 0) : null;
    }

    // Here the name gives the level, and a 0 or 1 among the arguments is a pin's number.
    [GeneratedRegex(@"\b((re)?set|clear|clr) bits?\b")]
    private static partial Regex SetsOrClears();

    [GeneratedRegex(@"\b(?<high>high|hi|h|1|set)$|\b(low|lo|l|0|clr|clear)$|(?<=\b(rst|res|cs|dc|rs) )reset$|\b(?<high>set)\b(?! (dir|mode|func|pull))|\b(clr|clear|reset(?= bits?\b))\b", RegexOptions.RightToLeft)]
    private static partial Regex Level();

    [GeneratedRegex(@"^(\w+ ){0,3}((?<high>high|set|true)|low|false)$|\b(pin|bit) reset$|^reset$")]
    private static partial Regex LevelArgument();

    [GeneratedRegex(@"\b(n?(rst|res|reset|rest)[nbx]?|(lcd|tft|lcm)(rst|reset))\b")]
    private static partial Regex ResetPin();

    // Another chip's reset, or a call that sets the pin up rather than moves it.
    [GeneratedRegex(@"\b(c?tp|touch|dir|direction|mode|init|function|pull|config|ddr|tris)\b")]
    private static partial Regex NotTheLine();

    [GeneratedRegex(@"\b(n?cs[nbx]?|dcx?|rs|a 0|bl|blk|backlight|led|rd|scl|sck|sclk|sda)\b|^(\w+ )?wr\s*$")]
    private static partial Regex OtherPin();
}
