using System.CommandLine;
using System.Numerics;
using System.Text.RegularExpressions;

namespace NfLcm.Cli;

/// <summary>Which of a capture's channels is which of the panel's pins. Each is a mask of one bit, or 0 if it was not captured.</summary>
internal sealed partial class ChannelMap
{
    private readonly IReadOnlyList<string> _names;

    /// <exception cref="InputException">A flag names no channel, or a name fits several.</exception>
    public ChannelMap(IReadOnlyList<string> names, CaptureOptions options, ParseResult parsed)
    {
        _names = names;

        // After a bar come names that count only if none before it is there: SCL may belong to an I2C bus beside SCK.
        (Option<string> Flag, string Usual)[] pins =
        [
            (options.Clock, "SCK SCLK CLK CLOCK | SCL"),
            (options.Data, "MOSI COPI DIN SDI | SDA | DATA SI DI"),
            (options.DataCommand, "DC DCX CD | RS | A0"),
            (options.ChipSelect, "CS CSX NCS CSN CSB SS NSS CHIPSELECT | CE ENABLE"),
            (options.Reset, "RESET RST RES RESX NRST NRESET RSTN RESETN"),
        ];
        ulong[] masks = new ulong[pins.Length];
        foreach (var (index, (flag, usual)) in pins.Index().OrderBy(pin => parsed.GetValue(pin.Item.Flag) is null))
        {
            masks[index] = parsed.GetValue(flag) is string given ? Find(flag.Name, given) : Guess(flag.Name, usual);
            if ((All & masks[index]) != 0) throw new InputException($"{flag.Name} names {NameOf(masks[index])}, which another flag names too.");
            All |= masks[index];
        }

        (Clock, Data, DataCommand, ChipSelect, Reset) = (masks[0], masks[1], masks[2], masks[3], masks[4]);
    }

    public ulong Clock { get; }

    public ulong Data { get; }

    public ulong DataCommand { get; }

    public ulong ChipSelect { get; }

    public ulong Reset { get; }

    public ulong All { get; }

    public string NameOf(ulong channel) => $"\"{_names[BitOperations.TrailingZeroCount(channel)]}\"";

    public override string ToString()
    {
        (string Pin, ulong Channel)[] pins = [("clock", Clock), ("data", Data), ("D/C", DataCommand), ("CS", ChipSelect), ("reset", Reset)];
        return string.Join(", ", pins.Select(pin => pin.Channel == 0 ? $"no {pin.Pin}" : $"{pin.Pin} {NameOf(pin.Channel)}"));
    }

    private static string Bare(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToUpperInvariant();

    // "LCD_D/C" is LCD and DC.
    private static IEnumerable<string> Words(string name) => Word().Matches(SplitDc().Replace(name, "DC")).Select(word => word.Value.ToUpperInvariant()).Append(Bare(name));

    private ulong Find(string flag, string given)
    {
        ulong found = Where(name => name == given);
        if (found == 0) found = Where(name => Bare(name) == Bare(given));
        if (found == 0 && Bare(given) == "NONE") return 0;
        if (found == 0) found = Where(name => Number().Match(name) is { Success: true } number && number.Value == given);
        return found != 0 ? One(flag, found) : throw new InputException($"{flag}: there is no channel \"{given}\". Choose from {List(ulong.MaxValue)}.");
    }

    private ulong Guess(string flag, string usual)
    {
        foreach (string[] rank in usual.Split('|').Select(rank => rank.Split(' ', StringSplitOptions.RemoveEmptyEntries)))
        {
            ulong found = Where(name => Words(name).Intersect(rank).Any()) & ~All;
            ulong panels = found & Where(name => Words(name).Any(word => word is "LCD" or "TFT" or "DISP" or "DISPLAY"));
            if (found != 0) return One(flag, panels != 0 ? panels : found);
        }

        return 0;
    }

    private ulong One(string flag, ulong found) =>
        BitOperations.IsPow2(found) ? found : throw new InputException($"{flag} could be any of {List(found)}. Name one with the flag, or rename the others.");

    private ulong Where(Func<string, bool> fits) => _names.Index().Where(name => fits(name.Item)).Aggregate(0UL, (mask, name) => mask | (1UL << name.Index));

    private string List(ulong channels) => string.Join(", ", _names.Where((_, index) => (channels & (1UL << index)) != 0).Select(name => $"\"{name}\""));

    [GeneratedRegex(@"[A-Za-z0-9]+")]
    private static partial Regex Word();

    [GeneratedRegex(@"(?<![A-Z])(D[/_-]CX?|C[/_-]D)(?![A-Z])", RegexOptions.IgnoreCase)]
    private static partial Regex SplitDc();

    [GeneratedRegex(@"[0-9]+$")]
    private static partial Regex Number();
}
