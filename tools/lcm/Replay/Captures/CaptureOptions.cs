using System.CommandLine;

namespace NfLcm.Cli;

/// <summary>The flags of <c>lcm replay</c> that describe a capture.</summary>
internal sealed class CaptureOptions
{
    public Option<string> Clock { get; } = Channel("--clock", "The clock's channel, by name or number. Channels with usual names, such as SCL, SDA, DC, CS and RESET, need no flag.");

    public Option<string> Data { get; } = Channel("--data", "The channel of SDA, which is the MCU's MOSI.");

    public Option<string> DataCommand { get; } = Channel("--dc", "The channel of D/C, or \"none\".");

    public Option<string> ChipSelect { get; } = Channel("--cs", "The channel of CS, or \"none\".");

    public Option<string> Reset { get; } = Channel("--reset", "The channel of RESET, or \"none\".");

    public Option<string> Bus { get; } = new("--bus") { HelpName = "spi4|spi3", Description = "A capture's bus. The default is told from the traffic." };

    public Option<string> SampleRate { get; } = new("--sample-rate") { HelpName = "RATE", Description = "The analyser's rate, such as 24MHz, if the capture does not state it." };

    public IEnumerable<Option<string>> All => [Clock, Data, DataCommand, ChipSelect, Reset, Bus, SampleRate];

    public double? GetSampleRate(ParseResult parsed) => parsed.GetValue(SampleRate) is string text
        ? CaptureReader.ParseRate(text) ?? throw new InputException($"--sample-rate \"{text}\" is not a rate, such as 24MHz or 500000.")
        : null;

    public BusKind? GetBus(ParseResult parsed) => parsed.GetValue(Bus) is string name
        ? Catalog.Find([BusKind.Spi4, BusKind.Spi3], Catalog.NameOf, name, "capture bus")
        : null;

    private static Option<string> Channel(string name, string description) => new(name) { HelpName = "CHANNEL", Description = description };
}
