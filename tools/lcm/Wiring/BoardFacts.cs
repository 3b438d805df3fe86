namespace NfLcm.Cli;

/// <summary>What a person wiring a board needs to know, and the device does not.</summary>
internal sealed record BoardFacts
{
    private static readonly BoardFacts Esp32 = new()
    {
        Straps = new()
        {
            ["GPIO0"] = "held low at reset, it starts the boot loader",
            ["GPIO2"] = "held high at reset, it prevents flashing",
            ["GPIO5"] = "it only sets SDIO timing, so it is normally safe",
            ["GPIO12"] = "held high at reset, it sets the flash to 1.8 V and the board may not start",
            ["GPIO15"] = "held low at reset, it silences the boot messages",
        },
    };

    private static readonly Dictionary<string, BoardFacts> ByBoard = new()
    {
        ["Esp32DevKit"] = Esp32,
        ["Esp32WroverDevKit"] = Esp32,
        ["Esp32S3DevKit"] = new()
        {
            Straps = new()
            {
                ["GPIO0"] = "held low at reset, it starts the boot loader",
                ["GPIO3"] = "it selects the JTAG source only if an eFuse says so, so it is normally safe",
                ["GPIO45"] = "held high at reset, it sets the flash to 1.8 V and the board may not start",
                ["GPIO46"] = "held high at reset, it prevents flashing",
            },
        },
        ["Esp32C3DevKit"] = new()
        {
            Straps = new()
            {
                ["GPIO2"] = "it should be high at reset, so never pull it down",
                ["GPIO8"] = "held low at reset, it prevents flashing",
                ["GPIO9"] = "held low at reset, it starts the boot loader",
            },
        },
        ["NucleoF411"] = new()
        {
            Headers = Pairs("PA10:D2 PB5:D4 PB4:D5 PB10:D6 PA9:D8 PC7:D9 PB6:D10 PA6:D12 PC1:A4 PC0:A5 "
                + "PC10:CN7-1 PC11:CN7-2 PC12:CN7-3 PC2:CN7-35 PC3:CN7-37 PC9:CN10-1 PC8:CN10-2 PC6:CN10-4 PC5:CN10-6 "
                + "PB12:CN10-16 PB1:CN10-24 PB15:CN10-26 PB14:CN10-28 PB13:CN10-30 PC4:CN10-34"),
        },
        ["F769Discovery"] = new()
        {
            Headers = Pairs("PC7:D0 PC6:D1 PJ1:D2 PF6:D3 PJ0:D4 PC8:D5 PF7:D6 PJ3:D7 PJ4:D8 PH6:D9 PA11:D10 PB15:D11 PB14:D12 PA12:D13 "
                + "PB9:D14 PB8:D15 PA6:A0 PA4:A1 PC2:A2 PF10:A3 PF8:A4 PF9:A5"),
        },
    };

    /// <summary>For a pin that the chip samples at reset, what its level then does.</summary>
    public Dictionary<string, string> Straps { get; init; } = [];

    /// <summary>Where a pin is, if the board does not print its name.</summary>
    public Dictionary<string, string> Headers { get; init; } = [];

    /// <summary>Connections, by a connector pin's role, that a <see cref="Wiring"/> has no pin for. They override the usual ones.</summary>
    public Dictionary<string, Connection> Roles { get; init; } = [];

    public IReadOnlyList<string> Notes { get; init; } = [];

    public static BoardFacts Of(string board) => ByBoard.GetValueOrDefault(board) ?? new();

    private static Dictionary<string, string> Pairs(string pairs) => pairs.Split(' ').Select(pair => pair.Split(':')).ToDictionary(pair => pair[0], pair => pair[1]);
}
