using System.Text.RegularExpressions;
using static NfLcm.Cli.Init.Vocabulary;

namespace NfLcm.Cli.Init;

/// <summary>A pin of the panel's. A table has no use for the others, such as chip select.</summary>
internal enum Pin { Reset, DataCommand, Other }

/// <summary>Reads the many ways to set a pin: RES = 0, LCD_RST_Clr(), digitalWrite(TFT_RST, LOW), dc.off().</summary>
/// <param name="namedReset">Tells whether the user gave a name as the reset pin's.</param>
internal sealed class PinMoves(Func<string, bool> namedReset)
{
    private const int MostArguments = 4;

    private const string Level =
        @"\b(?<high>high|hi|h|1|set)$|\b(low|lo|l|0|clr|clear)$|(?<=\b(rst|res|cs|dc|rs) )reset$"
        + @"|\b(?<high>set)\b(?! (dir|mode|func|pull|level|value))|\b(clr|clear|reset(?= bits?\b))\b";

    /// <summary>The pin that a function, an assignment or a bare name moves, and its level; or null.</summary>
    public (Pin Pin, long Level)? Read(Name name, Value[] values)
    {
        if (values.Length > MostArguments) return null;
        string verb = name.Words, method = name.Text.Split('.')[^1];

        // In GPIO_SetBits the name gives the level, and a 0 or 1 among the arguments is a pin's number.
        bool namesLevel = Has(name, @"\b((re)?set|clear|clr) bits?\b");
        if (values is [.. var pins, var last] && !namesLevel && LevelOf(last) is long to) return Move(verb, pins, to);
        if (method is "on" or "off" && method != name.Text) return Move(verb, values, method == "on" ? 1 : 0);

        Match word = Find(verb, Level, RegexOptions.RightToLeft);
        if (!word.Success || values.Any(value => value is { IsHex: true, Text: ['0', ..] })) return null;
        return Move(verb.Remove(word.Index, word.Length), values, word.Groups["high"].Success ? 1 : 0);

        (Pin, long)? Move(string action, Value[] arguments, long level)
        {
            string[] texts = [.. arguments.Select(argument => argument.Text)];
            if (texts.Concat([name.Text, method, action]).Any(namedReset)) return (Pin.Reset, level);
            string words = string.Join(' ', texts.Select(text => new Name(text).Words).Prepend(action));
            return PinIn(words) is Pin pin ? (pin, level) : null;
        }
    }

    /// <summary>Whether an assignment such as IOCLR = LCD_RESET gives the reset pin's bit to a port.</summary>
    public bool WritesResetBit(Node assignment) =>
        !Has(new Name(assignment.Owner.Text), @"dir|ddr|tris|mode|sel|pull|conf|cfg|mask|enable|\b(pins?|num|oe|rcc)\b")
        && assignment.Parts[1].Tokens.Any(token => token.IsName
            && (namedReset(token.Text) || (char.IsAsciiLetterUpper(token.Text[0]) && IsReset(token.Text))));

    /// <summary>The level that such an assignment gives; null if the register's name does not tell.</summary>
    public static long? LevelOfBit(Node assignment)
    {
        var register = new Name(assignment.Owner.Text);
        string bits = assignment.Parts[1].Text;
        bool isInverted = Find(bits, @"~|<< ?16").Success;
        bool isPort = Has(register, @"port|out|odr|lat|^p \d$");
        return (assignment.Word, isInverted) switch
        {
            _ when bits.Contains('?') => null,
            ("=" or "|=", false) when Has(register, @"clr|clear|\b(brr|tc|pcor|bc)\b") => 0,
            ("=" or "|=", _) when Has(register, @"set|\b(bsrr|ts|psor|bop)\b") => isInverted ? 0 : 1,
            ("|=", false) when isPort => 1,
            ("&=", true) when isPort => 0,
            _ => null,
        };
    }

    private static bool IsReset(string name) => PinIn(new Name(name).Words) == Pin.Reset;

    private static Pin? PinIn(string words)
    {
        bool Names(string pattern) => Find(words, pattern).Success;

        // Neither another chip's pin, nor a call that sets the pin up rather than moves it.
        bool isLine = !Names(
            @"\b(c?tp|touch|dir|direction|mode|init|function|pull|config|ddr|tris|(?<!gpio )output|get|request)\b");
        if (isLine && Names(@"\b(n?(rst|res|reset|rest)[nbx]?|(lcd|tft|lcm)(rst|reset))\b")) return Pin.Reset;
        if (Names(@"\b(n?cs[nbx]?|bl|blk|backlight|led|rd|scl|sck|sclk|sda)\b|^(\w+ )?wr\s*$")) return Pin.Other;
        return !Names(@"\b(dcx?|rs|a 0)\b") ? null : isLine ? Pin.DataCommand : Pin.Other;
    }

    private static long? LevelOf(Value value)
    {
        if (value.Number is not null) return value.Number is 0 or 1 ? value.Number : null;
        var name = new Name(value.Missing ?? value.Text);
        if (Has(name, @"^(\w+ ){0,3}(?<!active )(high|set|true)$")) return 1;
        return Has(name, @"^(\w+ ){0,3}(?<!active )(low|false)$|\b(pin|bit) reset$|^reset$") ? 0 : null;
    }
}
